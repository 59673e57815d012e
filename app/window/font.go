package window

import (
	"os"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"github.com/go-text/typesetting/fontscan"

	"corbel/assets"
)

// installFonts puts the program's typeface in the place of Fyne's own, which Fyne would otherwise parse too, as a fallback.
// The emoji give way to a small font: Fyne keeps a copy of their 4 MB for each text style, and sheets cannot print them.
func installFonts() {
	replace := func(font fyne.Resource, content []byte) {
		if resource, ok := font.(*fyne.StaticResource); ok {
			resource.StaticContent = content
		}
	}
	replace(theme.DefaultTextFont(), assets.FontFields)
	replace(theme.DefaultTextBoldFont(), assets.FontBold)
	replace(theme.DefaultEmojiFont(), theme.DefaultSymbolFont().Content())
}

// skipSystemFonts keeps Fyne from indexing the system's fonts at each start. It would use them for characters that the
// typeface lacks; without them a field shows those as replacement signs.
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
