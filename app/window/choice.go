package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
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

func (c *choice) CreateRenderer() fyne.WidgetRenderer {
	r := &choiceRenderer{choice: c, ground: &canvas.Rectangle{}, arrow: newIcon(), text: newLettering()}
	r.objects = []fyne.CanvasObject{r.ground, r.text.raster, r.arrow.raster}
	r.takeLook()
	return r
}

type choiceRenderer struct {
	choice  *choice
	ground  *canvas.Rectangle
	arrow   *icon
	text    *lettering
	objects []fyne.CanvasObject
}

func (r *choiceRenderer) takeLook() {
	palette := currentPalette()
	ink, face, border := palette[drawing.Ink], palette[drawing.Paper], theme.Color(theme.ColorNameInputBorder)
	switch c := r.choice; {
	case c.Disabled():
		ink = palette[drawing.Grey]
	case c.hasFocus:
		face, border = palette[drawing.AccentTint], palette[drawing.Accent]
	case c.hovered:
		face = palette[drawing.Band]
	}
	r.text.font, r.text.ink, r.arrow.ink = drawing.Font{Size: float64(theme.TextSize())}, ink, ink
	r.ground.FillColor, r.ground.StrokeColor = face, border
	r.ground.StrokeWidth, r.ground.CornerRadius = theme.InputBorderSize(), theme.InputRadiusSize()
}

func (r *choiceRenderer) MinSize() fyne.Size {
	return fyne.NewSize(3*theme.IconInlineSize(), theme.IconInlineSize()+2*theme.InnerPadding())
}

func (r *choiceRenderer) Layout(size fyne.Size) {
	inset, text := theme.InnerPadding(), r.choice.Selected
	if text == "" {
		text = r.choice.PlaceHolder
	}
	arrowX := size.Width - theme.IconInlineSize() - inset
	r.ground.Resize(size)
	r.arrow.place(theme.MenuDropDownIcon(), arrowX, size.Height)
	r.text.place([]string{r.text.font.Shorten(text, float64(arrowX-inset))}, fyne.NewPos(inset, 0), size)
}

func (r *choiceRenderer) Refresh() {
	r.takeLook()
	r.Layout(r.choice.Size())
	canvas.Refresh(r.choice)
}

func (r *choiceRenderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *choiceRenderer) Destroy() {}
