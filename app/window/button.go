package window

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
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
	ink, face, tint := palette[drawing.Ink], named(theme.ColorNameButton), palette[drawing.Accent]
	switch {
	case b.Disabled():
		ink = named(theme.ColorNameDisabled)
	case b.Importance == widget.HighImportance:
		ink, face, tint = palette[drawing.Paper], palette[drawing.Accent], palette[drawing.Ink]
	}
	switch enabled := !b.Disabled(); {
	case enabled && b.pressed:
		return ink, mix(face, palette[drawing.Grey])
	case enabled && b.hasFocus:
		return ink, mix(face, mix(tint, face))
	case enabled && b.hovered:
		return ink, mix(face, mix(face, palette[drawing.Grey]))
	case b.Importance == widget.LowImportance:
		return ink, nil
	}
	return ink, face
}

func (b *button) CreateRenderer() fyne.WidgetRenderer {
	r := &buttonRenderer{button: b, ground: &canvas.Rectangle{}, text: newLettering()}
	r.icon = newRaster(r.paintIcon)
	r.objects = []fyne.CanvasObject{r.ground, r.icon, r.text.raster}
	r.takeLook()
	return r
}

type buttonRenderer struct {
	button  *button
	ground  *canvas.Rectangle
	icon    *canvas.Raster
	shape   *image.Alpha // of the icon
	text    *lettering
	objects []fyne.CanvasObject
}

func (r *buttonRenderer) takeLook() {
	r.text.font = drawing.Font{Size: float64(theme.TextSize()), Bold: true}
	r.text.ink, r.ground.FillColor = r.button.colours()
	r.ground.CornerRadius, r.icon.Hidden = theme.InputRadiusSize(), r.button.Icon == nil
	if r.ground.StrokeColor, r.ground.StrokeWidth = currentPalette()[drawing.Ink], 0; r.button.hasFocus {
		r.ground.StrokeWidth = units(1)
	}
}

// widths returns the room that the icon takes with its gap, and that of the text.
func (r *buttonRenderer) widths() (icon, text float32) {
	text = float32(r.text.font.Width(r.button.Text))
	if r.button.Icon != nil {
		if icon = theme.IconInlineSize(); text > 0 {
			icon += theme.Padding()
		}
	}
	return icon, text
}

func (r *buttonRenderer) MinSize() fyne.Size {
	icon, text := r.widths()
	return fyne.NewSize(icon+text+2*theme.InnerPadding(), theme.IconInlineSize()+2*theme.InnerPadding())
}

func (r *buttonRenderer) Layout(size fyne.Size) {
	icon, text := r.widths()
	x := (size.Width - icon - text) / 2
	switch r.button.Alignment {
	case widget.ButtonAlignLeading:
		x = theme.InnerPadding()
	case widget.ButtonAlignTrailing:
		x = 2*x - theme.InnerPadding()
	case widget.ButtonAlignCenter:
	}
	r.ground.Resize(size)
	if side, scale := theme.IconInlineSize(), screenScale(); r.button.Icon != nil {
		r.shape = iconMask(r.button.Icon, int(side*scale+0.5))
		placeRaster(r.icon, fyne.NewPos(x, (size.Height-side)/2), fyne.NewSquareSize(side+1), scale, math.Ceil)
	}
	r.text.place([]string{r.button.Text}, fyne.NewPos(x+icon, 0), fyne.NewSize(text, size.Height))
}

func (r *buttonRenderer) paintIcon(width, height int) image.Image {
	target := image.NewRGBA(image.Rect(0, 0, width, height))
	if r.shape != nil {
		draw.DrawMask(target, target.Rect, image.NewUniform(r.text.ink), image.Point{}, r.shape, image.Point{}, draw.Over)
	}
	return target
}

func (r *buttonRenderer) Refresh() {
	r.takeLook()
	r.Layout(r.button.Size())
	canvas.Refresh(r.button)
}

func (r *buttonRenderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *buttonRenderer) Destroy() {}
