package window

import (
	"image"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"corbel/drawing"
)

// picture is a raster that shows a page of shapes at the screen's real resolution.
type picture struct {
	*canvas.Raster
	content fyne.CanvasObject // what goes into a layout
	page    drawing.Page
	perMM   func() float32
	palette func() *drawing.Palette
	draw    func(*drawing.Page) // gets an empty page of the picture's size
}

func (w *window) newPicture(draw func(*drawing.Page)) *picture {
	p := &picture{perMM: w.look.perMM, palette: w.look.palette, draw: draw}
	p.Raster = newRaster(p.paint)
	p.content = container.New(wholePixels{w.frame.Canvas()}, p.Raster)
	return p
}

func (p *picture) paint(width, height int) image.Image {
	size := p.toMM(fyne.NewPos(max(p.Size().Width, 1), p.Size().Height))
	p.page = drawing.Page{Width: size.X, Height: size.Y, Shapes: p.page.Shapes[:0]}
	p.draw(&p.page)
	target := scratchImage(width, height)
	painter.Paint(target, &p.page, float64(width)/size.X, p.palette())
	return target
}

func (p *picture) toMM(at fyne.Position) drawing.Point {
	return drawing.P(float64(at.X/p.perMM()), float64(at.Y/p.perMM()))
}

// viewport scrolls through something tall and draws only what is in view.
type viewport struct {
	widget.BaseWidget
	manners
	picture  *picture
	scroller *container.Scroll
	extent   *extent
	hasFocus bool

	height     func(width float64) float64 // of the content at a width, in mm
	onKey      func(*fyne.KeyEvent) bool
	onClick    func(at drawing.Point, event *desktop.MouseEvent) // at is in the content
	onShortcut func(fyne.Shortcut)
	onScrolled func()
}

// newViewport returns a viewport whose draw function gets the height in the content at which the page starts.
func (w *window) newViewport(height func(width float64) float64, draw func(page *drawing.Page, top float64)) *viewport {
	v := &viewport{manners: manners{window: w}, height: height}
	v.picture = w.newPicture(func(page *drawing.Page) {
		draw(page, v.top())
		if v.hasFocus {
			page.Rect(drawing.Style{Stroke: drawing.Accent, Width: 0.25}, 0.1, 0.1, page.Width-0.3, page.Height-0.3)
		}
	})
	v.extent = &extent{viewport: v}
	v.extent.ExtendBaseWidget(v.extent)
	v.scroller = container.NewVScroll(v.extent)
	v.scroller.OnScrolled = func(fyne.Position) { v.scrolled() }
	v.ExtendBaseWidget(v)
	return v
}

func (v *viewport) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(v.picture.content, v.scroller))
}

func (v *viewport) top() float64 { return v.picture.toMM(v.scroller.Offset).Y }

func (v *viewport) size() drawing.Point {
	return v.picture.toMM(fyne.NewPos(v.Size().Width, v.Size().Height))
}

func (v *viewport) Resize(size fyne.Size) {
	if size != v.Size() {
		v.BaseWidget.Resize(size)
		v.update()
	}
}

// update takes up a change of the content.
func (v *viewport) update() {
	if height := float32(v.height(v.size().X)) * v.picture.perMM(); height != v.extent.height {
		v.extent.height = height
		v.extent.Resize(fyne.NewSize(v.Size().Width, max(height, v.Size().Height)))
		v.scroller.Refresh()
		v.scrollTo(v.top())
	}
	v.picture.Refresh()
}

func (v *viewport) scrollTo(top float64) {
	y := max(0, min(float32(top)*v.picture.perMM(), v.extent.height-v.Size().Height))
	v.scroller.ScrollToOffset(fyne.NewPos(0, y)) // which does not report it
	v.scrolled()
}

func (v *viewport) scrolled() {
	if v.picture.Refresh(); v.onScrolled != nil {
		v.onScrolled()
	}
}

func (v *viewport) FocusGained() {
	v.hasFocus = true
	v.picture.Refresh()
	v.focused()
}

func (v *viewport) FocusLost() {
	v.hasFocus = false
	v.picture.Refresh()
}

func (v *viewport) TypedRune(rune) {}

func (v *viewport) TypedShortcut(shortcut fyne.Shortcut) {
	if v.onShortcut != nil {
		v.onShortcut(shortcut)
	}
}

func (v *viewport) TypedKey(key *fyne.KeyEvent) {
	if (v.onKey != nil && v.onKey(key)) || v.window.handleKey(key) {
		return
	}
	const line, far = 12, 1e7
	page := 0.9 * v.size().Y
	steps := map[fyne.KeyName]float64{
		fyne.KeyUp: -line, fyne.KeyDown: line, fyne.KeyPageUp: -page, fyne.KeyPageDown: page, fyne.KeyHome: -far, fyne.KeyEnd: far,
	}
	v.scrollTo(v.top() + steps[key.Name])
}

// extent is the invisible content that gives the scroll bar its range and takes the clicks.
type extent struct {
	widget.BaseWidget
	viewport *viewport
	height   float32
}

func (e *extent) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(canvas.NewRectangle(color.Transparent))
}

func (e *extent) MinSize() fyne.Size { return fyne.NewSize(theme.Padding(), e.height) }

func (e *extent) MouseDown(event *desktop.MouseEvent) {
	if v := e.viewport; v.onClick != nil {
		v.onClick(v.picture.toMM(event.Position), event)
	}
}

func (e *extent) MouseUp(*desktop.MouseEvent) {}

// Tapped takes the focus; the driver would take it away again after MouseDown.
func (e *extent) Tapped(*fyne.PointEvent) { e.viewport.window.focus(e.viewport) }
