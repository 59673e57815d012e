package raster

import (
	"image"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"

	"corbel/drawing"
)

// inked returns how many pixels' worth of ink a page of 50 × 30 mm takes at 4 pixels per mm, and where.
func inked(shapes ...drawing.Shape) (area float64, bounds image.Rectangle) {
	target, palette := image.NewRGBA(image.Rect(0, 0, 200, 120)), drawing.LightPalette()
	new(Painter).Paint(target, &drawing.Page{Shapes: shapes}, 4, palette)
	for y := range 120 {
		for x := range 200 {
			if dark := 255 - float64(target.RGBAAt(x, y).R); dark > 0 {
				area, bounds = area+dark/(255-float64(palette[drawing.Ink].R)), bounds.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return area, bounds
}

func TestShapesCoverTheirArea(t *testing.T) {
	filled, pen := drawing.Style{Fill: drawing.Ink}, drawing.Style{Stroke: drawing.Ink, Width: 0.5}
	area, bounds := inked(drawing.Shape{Kind: drawing.Polygon, Style: filled, Points: drawing.BoxAround(drawing.P(5, 10), drawing.P(25, 15)).Corners()})
	assert.InDelta(t, 80*20, area, 1)
	assert.Equal(t, image.Rect(20, 40, 100, 60), bounds)

	area, _ = inked(drawing.Shape{Kind: drawing.Circle, Style: filled, Points: []drawing.Point{{X: 0, Y: 15}}, Radius: 10})
	assert.InEpsilon(t, math.Pi*40*40/2, area, 0.01, "half of it is off the page")

	line := drawing.Shape{Kind: drawing.Polyline, Style: pen, Points: []drawing.Point{{X: 2, Y: 2}, {X: 34, Y: 26}}}
	area, _ = inked(line)
	assert.InEpsilon(t, 160*2, area, 0.03)
	line.Dash = drawing.Dashed
	dashed, _ := inked(line)
	assert.Less(t, dashed, 0.9*area)
}

// A corner more sends the same rectangle through the general rasteriser.
func TestUprightRectanglesMatchOtherPolygons(t *testing.T) {
	for _, box := range []drawing.Box{
		drawing.BoxAround(drawing.P(5.1, 10.07), drawing.P(25.2, 15.3)), drawing.BoxAround(drawing.P(-3, 2.1), drawing.P(7.1, 44)),
		drawing.BoxAround(drawing.P(5.05, 10), drawing.P(5.2, 20)),
	} {
		corners := box.Corners()
		assert.True(t, isUpright(append(corners, corners[0])))
		area, bounds := inked(drawing.Shape{Kind: drawing.Polygon, Style: drawing.Style{Fill: drawing.Ink}, Points: corners})
		wantArea, wantBounds := inked(drawing.Shape{Kind: drawing.Polygon, Style: drawing.Style{Fill: drawing.Ink}, Points: append(corners, corners[3])})
		assert.InDelta(t, wantArea, area, 1)
		assert.Equal(t, wantBounds, bounds)
	}
}

func TestTextIsAsWideAsMeasured(t *testing.T) {
	text := drawing.Shape{Kind: drawing.Text, Style: drawing.Style{Stroke: drawing.Ink}, Points: []drawing.Point{{X: 10, Y: 25}}, Text: "HHHH", Size: 5}
	width := 4 * drawing.Font{Size: 5}.Width(text.Text)
	_, bounds := inked(text)
	assert.InDelta(t, width, bounds.Dx(), 4)
	assert.Equal(t, 100, bounds.Max.Y)
	text.Angle = math.Pi / 2
	_, bounds = inked(text)
	assert.InDelta(t, 100-width, bounds.Min.Y, 4, "it runs upwards")
}

func TestWhatIsNotFiniteIsLeftOut(t *testing.T) {
	area, _ := inked(drawing.Shape{Kind: drawing.Polyline, Style: drawing.Outline, Points: []drawing.Point{{}, {X: math.NaN()}, {Y: math.Inf(1)}}})
	assert.Zero(t, area)
}
