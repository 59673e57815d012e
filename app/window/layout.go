package window

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// columns sets objects side by side at fixed widths. The columns of width 0 share what is left.
type columns []float32

func (c columns) widths(total float32) []float32 {
	widths, flexible := make([]float32, len(c)), float32(0)
	total -= theme.Padding() * float32(len(c)-1)
	for i, width := range c {
		if widths[i] = units(width); width == 0 {
			flexible++
		}
		total -= widths[i]
	}
	for i, width := range c {
		if width == 0 {
			widths[i] = max(0, total/flexible)
		}
	}
	return widths
}

func (c columns) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	x := float32(0)
	for i, width := range c.widths(size.Width) {
		objects[i].Move(fyne.NewPos(x, 0))
		objects[i].Resize(fyne.NewSize(width, size.Height))
		x += width + theme.Padding()
	}
}

func (c columns) MinSize(objects []fyne.CanvasObject) (size fyne.Size) {
	for i, object := range objects {
		size.Width += units(c[i]) + theme.Padding()
		size.Height = max(size.Height, object.MinSize().Height)
	}
	return size
}

// wholePixels cuts the size of its one object, a raster, to whole pixels of a canvas.
type wholePixels struct{ canvas fyne.Canvas }

func (w wholePixels) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	placeRaster(objects[0], fyne.Position{}, size, w.canvas.Scale(), math.Floor)
}

func (wholePixels) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

// placeRaster gives a raster a size of whole pixels. Fyne rounds a raster's image, its start and its end apart, and
// where they disagree it drops or doubles a row in the middle, which can turn an 8 into a 0.
func placeRaster(raster fyne.CanvasObject, at fyne.Position, size fyne.Size, scale float32, round func(float64) float64) {
	const nudge = 0.013 // off the middle of a pixel, where start and end could round different ways
	whole := func(length float32) float32 { return float32(round(float64(length*scale))) / scale }
	raster.Move(at.AddXY(nudge, nudge))
	raster.Resize(fyne.NewSize(whole(size.Width), whole(size.Height)))
}

// newRaster returns a raster that placeRaster lets show pixel for pixel.
func newRaster(paint func(width, height int) image.Image) *canvas.Raster {
	raster := canvas.NewRaster(paint)
	raster.ScaleMode = canvas.ImageScalePixels
	return raster
}

// screenScale returns the pixels per unit of the program's one window. Fyne lays all out anew when that changes.
func screenScale() float32 {
	if windows := fyne.CurrentApp().Driver().AllWindows(); len(windows) > 0 {
		return windows[len(windows)-1].Canvas().Scale()
	}
	return 1
}

// atLeast gives its one object a least size.
type atLeast fyne.Size

func (a atLeast) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (a atLeast) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return objects[0].MinSize().Max(fyne.Size(a))
}

func wide(width float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(atLeast{Width: width}, object)
}

// setShown shows or hides an object, and reports whether that changed anything.
func setShown(object fyne.CanvasObject, shown bool) bool {
	if object.Visible() == shown {
		return false
	}
	if shown {
		object.Show()
	} else {
		object.Hide()
	}
	return true
}

func setEnabled(object fyne.Disableable, enabled bool) {
	switch {
	case enabled && object.Disabled():
		object.Enable()
	case !enabled && !object.Disabled():
		object.Disable()
	}
}

// relayout arranges containers anew, innermost first. A Refresh would also redraw all that they hold.
func relayout(containers ...*fyne.Container) {
	for _, c := range containers {
		c.Layout.Layout(c.Objects, c.Size())
	}
}
