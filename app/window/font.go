package window

import (
	"bytes"
	"encoding/binary"
	"os"
	"slices"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"github.com/go-text/typesetting/fontscan"

	"corbel/assets"
)

// installFonts puts the program's typeface in the place of Fyne's own, which Fyne would otherwise parse too, as a fallback.
// The emoji give way to a small font: Fyne keeps a copy of their 4 MB for each text style, and sheets cannot print them.
var installFonts = sync.OnceFunc(func() {
	replace := func(font fyne.Resource, content []byte) {
		if resource, ok := font.(*fyne.StaticResource); ok {
			resource.StaticContent = content
		}
	}
	replace(theme.DefaultTextFont(), withoutLayoutTables(assets.FontRegular))
	replace(theme.DefaultTextBoldFont(), assets.FontBold)
	replace(theme.DefaultEmojiFont(), theme.DefaultSymbolFont().Content())
})

// withoutLayoutTables returns a copy of a TrueType file whose directory lists no kerning, ligatures or glyph names.
// Fyne would index them anew for each text. Without them a field's text is also as wide as drawing.Font says.
func withoutLayoutTables(font []byte) []byte {
	const countAt, headerSize, entrySize = 4, 12, 16
	unused := []string{"GDEF", "GPOS", "GSUB", "kern", "post"}
	lean, kept := bytes.Clone(font), 0
	for entry := range slices.Chunk(font[headerSize:][:entrySize*int(binary.BigEndian.Uint16(font[countAt:]))], entrySize) {
		if !slices.Contains(unused, string(entry[:4])) {
			copy(lean[headerSize+entrySize*kept:], entry)
			kept++
		}
	}
	binary.BigEndian.PutUint16(lean[countAt:], uint16(kept))
	return lean
}

// skipSystemFonts keeps Fyne from indexing the system's fonts at each start. It would use them for characters that the
// typeface lacks; those now show in a field as they will on the sheet, as replacement signs.
// Fyne has no switch for this. Its font library tries once, and gives up if there is no folder for caches.
// Call it before anything else reads the environment.
func skipSystemFonts() {
	for _, name := range []string{"HOME", "XDG_CACHE_HOME", "LocalAppData"} {
		if value, isSet := os.LookupEnv(name); isSet && os.Unsetenv(name) == nil {
			defer func() { _ = os.Setenv(name, value) }() // what could be unset can be set
		}
	}
	_, _ = fontscan.SystemFonts(nil, "")
}
