package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"corbel/drawing"
)

// label shows text with real subscripts, which Fyne's own widgets cannot.
type label struct {
	widget.BaseWidget
	text   string
	colour drawing.Colour
	bold   bool
	align  drawing.Align
	// wrapAt is the width at which lines break; at 0 the text is one line, cut to the room it gets.
	wrapAt float32
}

func newLabel(text string) *label {
	l := &label{text: text, colour: drawing.Ink}
	l.ExtendBaseWidget(l)
	return l
}

func newHeading(text string) *label {
	l := newLabel(text)
	l.bold = true
	return l
}

func newParagraph(text string, width float32) *label {
	l := newLabel(text)
	l.wrapAt = width
	return l
}

func (l *label) set(text string, colour drawing.Colour) {
	if text != l.text || colour != l.colour {
		l.text, l.colour = text, colour
		l.Refresh()
	}
}

func (l *label) font() drawing.Font {
	return drawing.Font{Size: float64(theme.TextSize()), Bold: l.bold}
}

func (l *label) lines(width float32) []string {
	const mostLines = 100 // a graphics card takes no picture of any height
	if l.wrapAt == 0 {
		return []string{l.font().Shorten(l.text, float64(width)+0.5)}
	}
	lines := l.font().Wrap(l.text, float64(l.wrapAt))
	if len(lines) > mostLines {
		return append(lines[:mostLines-1], "…")
	}
	return lines
}

// fitted returns the label in a container that is as wide as its text.
func (l *label) fitted() fyne.CanvasObject { return wide(float32(l.font().Width(l.text))+units(4), l) }

func (l *label) CreateRenderer() fyne.WidgetRenderer {
	text := newLettering()
	return &labelRenderer{label: l, text: text, objects: []fyne.CanvasObject{text.raster}}
}

type labelRenderer struct {
	label   *label
	text    *lettering
	objects []fyne.CanvasObject
}

func (r *labelRenderer) MinSize() fyne.Size {
	if r.label.wrapAt == 0 {
		return fyne.NewSize(0, lineHeight()+units(2))
	}
	return fyne.NewSize(r.label.wrapAt, lineHeight()*float32(len(r.label.lines(0)))+units(2))
}

func (r *labelRenderer) Layout(size fyne.Size) {
	l := r.label
	r.text.font, r.text.align, r.text.ink = l.font(), l.align, currentPalette()[l.colour]
	r.text.place(l.lines(size.Width), fyne.Position{}, size)
}

func (r *labelRenderer) Refresh() {
	r.Layout(r.label.Size())
	canvas.Refresh(r.label)
}

func (r *labelRenderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *labelRenderer) Destroy() {}
