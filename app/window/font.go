package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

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
	replace(theme.DefaultTextFont(), assets.FontRegular)
	replace(theme.DefaultTextBoldFont(), assets.FontBold)
	replace(theme.DefaultEmojiFont(), theme.DefaultSymbolFont().Content())
}
