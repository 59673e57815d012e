package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"corbel/drawing"
)

// choice is a drop-down list. Like button it behaves as Fyne's does, and draws its own face.
type choice struct {
	widget.Select
	manners
	quiet, hasFocus, hovered bool
}

func (w *window) newChoice(options []string, changed func(index int)) *choice {
	c := &choice{manners: manners{window: w}}
	c.Options, c.PlaceHolder = options, "–"
	c.OnChanged = func(string) {
		if !c.quiet && changed != nil {
			changed(c.SelectedIndex())
		}
	}
	c.ExtendBaseWidget(c)
	return c
}

// show selects an option, or none for −1, without reporting a change.
func (c *choice) show(index int) {
	if c.SelectedIndex() == index {
		return
	}
	c.quiet = true
	if index < 0 {
		c.ClearSelected()
	} else {
		c.SetSelectedIndex(index)
	}
	c.quiet = false
}

func (c *choice) FocusGained() {
	c.hasFocus = true
	c.Select.FocusGained()
	c.focused()
}

func (c *choice) FocusLost() {
	c.hasFocus = false
	c.Select.FocusLost()
}

func (c *choice) MouseIn(*desktop.MouseEvent) {
	c.hovered = true
	c.Refresh()
}

func (c *choice) MouseOut() {
	c.hovered = false
	c.Refresh()
}

func (c *choice) TypedKey(key *fyne.KeyEvent) {
	if !c.window.handleKey(key) {
		c.Select.TypedKey(key)
	}
}

func (c *choice) CreateRenderer() fyne.WidgetRenderer { return newFace(c) }

func (c *choice) dress(f *face) {
	palette := currentPalette()
	ink, fill, border := palette[drawing.Ink], palette[drawing.Paper], theme.Color(theme.ColorNameInputBorder)
	switch {
	case c.Disabled():
		ink = palette[drawing.Grey]
	case c.hasFocus:
		fill, border = palette[drawing.AccentTint], palette[drawing.Accent]
	case c.hovered:
		fill = palette[drawing.Band]
	}
	f.text.ink, f.ground.FillColor, f.ground.StrokeColor, f.ground.StrokeWidth = ink, fill, border, theme.InputBorderSize()
}

func (c *choice) leastWidth(*face) float32 { return 3 * theme.IconInlineSize() }

func (c *choice) arrange(f *face, size fyne.Size) {
	inset, text := theme.InnerPadding(), c.Selected
	if text == "" {
		text = c.PlaceHolder
	}
	arrowX := size.Width - theme.IconInlineSize() - inset
	f.icon.place(theme.MenuDropDownIcon(), arrowX, size.Height)
	f.text.place([]string{f.text.font.Shorten(text, float64(arrowX-inset))}, fyne.NewPos(inset, 0), size)
}
