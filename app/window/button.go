package window

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"corbel/drawing"
)

// button behaves like Fyne's and also answers to Enter. It draws its own face, which is much quicker to make.
type button struct {
	widget.Button
	manners
	hasFocus, hovered, pressed bool
}

var alignments = map[drawing.Align]widget.ButtonAlign{drawing.Left: widget.ButtonAlignLeading, drawing.Right: widget.ButtonAlignTrailing}

func (w *window) newButton(text string, icon fyne.Resource, tapped func()) *button {
	b := &button{manners: manners{window: w}}
	b.Text, b.Icon, b.OnTapped = text, icon, tapped
	b.ExtendBaseWidget(b)
	return b
}

// newTool returns a button without a face of its own.
func (w *window) newTool(text string, icon fyne.Resource, tapped func()) *button {
	b := w.newButton(text, icon, tapped)
	b.Importance = widget.LowImportance
	return b
}

func (b *button) FocusGained() {
	b.hasFocus = true
	b.Refresh()
	b.focused()
}

func (b *button) FocusLost() {
	b.hasFocus = false
	b.Refresh()
}

func (b *button) MouseIn(*desktop.MouseEvent) {
	b.hovered = true
	b.Refresh()
}

func (b *button) MouseOut() {
	b.hovered, b.pressed = false, false
	b.Refresh()
}

func (b *button) MouseDown(event *desktop.MouseEvent) {
	b.pressed = event.Button == desktop.MouseButtonPrimary
	b.Refresh()
}

func (b *button) MouseUp(*desktop.MouseEvent) {
	b.pressed = false
	b.Refresh()
}

func (b *button) TypedKey(key *fyne.KeyEvent) {
	if isEnter(key) {
		b.Tapped(nil)
	} else if !b.window.handleKey(key) {
		b.Button.TypedKey(key)
	}
}

// colours returns those of the text and of the ground; the latter is nil for a tool at rest.
func (b *button) colours() (ink color.RGBA, ground color.Color) {
	named := func(name fyne.ThemeColorName) color.RGBA {
		return color.RGBAModel.Convert(theme.Color(name)).(color.RGBA)
	}
	palette := currentPalette()
	ink, fill, tint := palette[drawing.Ink], named(theme.ColorNameButton), palette[drawing.Accent]
	switch {
	case b.Disabled():
		ink = named(theme.ColorNameDisabled)
	case b.Importance == widget.HighImportance:
		ink, fill, tint = palette[drawing.Paper], palette[drawing.Accent], palette[drawing.Ink]
	}
	switch enabled := !b.Disabled(); {
	case enabled && b.pressed:
		return ink, mix(fill, palette[drawing.Grey])
	case enabled && b.hasFocus:
		return ink, mix(fill, mix(tint, fill))
	case enabled && b.hovered:
		return ink, mix(fill, mix(fill, palette[drawing.Grey]))
	case b.Importance == widget.LowImportance:
		return ink, nil
	}
	return ink, fill
}

func (b *button) CreateRenderer() fyne.WidgetRenderer { return newFace(b) }

func (b *button) dress(f *face) {
	f.text.font.Bold = true
	f.text.ink, f.ground.FillColor = b.colours()
	if f.ground.StrokeColor, f.ground.StrokeWidth = currentPalette()[drawing.Ink], 0; b.hasFocus {
		f.ground.StrokeWidth = units(1)
	}
}

// widths returns the room that the icon takes with its gap, and that of the text.
func (b *button) widths(f *face) (lead, text float32) {
	text = float32(f.text.font.Width(b.Text))
	if b.Icon != nil {
		if lead = theme.IconInlineSize(); text > 0 {
			lead += theme.Padding()
		}
	}
	return lead, text
}

func (b *button) leastWidth(f *face) float32 {
	lead, text := b.widths(f)
	return lead + text + 2*theme.InnerPadding()
}

func (b *button) arrange(f *face, size fyne.Size) {
	lead, text := b.widths(f)
	x := (size.Width - lead - text) / 2
	switch b.Alignment {
	case widget.ButtonAlignLeading:
		x = theme.InnerPadding()
	case widget.ButtonAlignTrailing:
		x = 2*x - theme.InnerPadding()
	case widget.ButtonAlignCenter:
	}
	f.icon.place(b.Icon, x, size.Height)
	f.text.place([]string{b.Text}, fyne.NewPos(x+lead, 0), fyne.NewSize(text, size.Height))
}
