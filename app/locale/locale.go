// Package locale gives the messages and number formats of the three languages.
package locale

import (
	"slices"
	"strings"
	"time"

	"corbel/design/calc"
)

// Language is one of the languages that users see. It is a calc.Catalogue.
type Language string

// The languages.
const (
	German  Language = "de"
	English Language = "en"
	Dutch   Language = "nl"
)

// Languages returns all languages, in the order of the texts in the catalogue files.
func Languages() []Language { return []Language{German, English, Dutch} }

// Parse reads a tag such as "nl", "de-AT" or "en_GB.UTF-8".
func Parse(tag string) (Language, bool) {
	if end := strings.IndexAny(tag, "-_."); end >= 0 {
		tag = tag[:end]
	}
	l := Language(strings.ToLower(tag))
	return l, slices.Contains(Languages(), l)
}

// Name returns what the language calls itself.
func (l Language) Name() string { return l.Printer().T("language") }

// Printer returns a printer for the language.
func (l Language) Printer() calc.Printer { return calc.Printer{Catalogue: l} }

// DecimalMark returns the comma or the point.
func (l Language) DecimalMark() string {
	if l == English {
		return "."
	}
	return ","
}

// Date writes a day as readers of the language expect it.
func (l Language) Date(t time.Time) string {
	switch l {
	case German:
		return t.Format("02.01.2006")
	case Dutch:
		return t.Format("02-01-2006")
	default:
		return t.Format(time.DateOnly)
	}
}

// Message returns a key's text with its placeholders filled in.
func (l Language) Message(key string, args []string) (string, bool) {
	return catalogues[l]().message(key, args)
}
