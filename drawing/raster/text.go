package raster

import (
	"image"
	"image/color"
	"math"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"corbel/drawing"
)

const (
	subpixels  = 4
	mostGlyphs = 20000
)

// glyphKey names one rasterised character.
type glyphKey struct {
	char   rune
	size   fixed.Int26_6
	angle  float32
	dx, dy uint8 // position inside the pixel
	bold   bool
}

func (p *Painter) text(shape *drawing.Shape, at drawing.Point, c color.RGBA) {
	size := shape.Size * p.zoom
	along := drawing.Polar(1, -shape.Angle)
	for run := range drawing.Runs(shape.Text) {
		font := drawing.Font{Size: size * run.Scale, Bold: shape.Bold}
		for _, char := range drawing.Printable(run.Text, shape.Bold) {
			origin := at.Sub(along.Left().Mul(run.Rise * size))
			if shape.Angle == 0 {
				origin.Y = math.Round(origin.Y)
			}
			x, y := math.Floor(origin.X), math.Floor(origin.Y)
			key := glyphKey{
				char: char, size: fixed.Int26_6(font.Size * 64), angle: float32(shape.Angle), bold: shape.Bold,
				dx: uint8((origin.X - x) * subpixels), dy: uint8((origin.Y - y) * subpixels),
			}
			p.stamp(p.glyph(key), image.Pt(int(x), int(y)), c)
			at = at.Add(along.Mul(font.Width(string(char))))
		}
	}
}

func (p *Painter) glyph(key glyphKey) *image.Alpha {
	if mask, ok := p.glyphs[key]; ok {
		return mask
	}
	if p.glyphs == nil || len(p.glyphs) > mostGlyphs {
		p.glyphs = map[glyphKey]*image.Alpha{}
	}
	mask := p.rasterise(key)
	p.glyphs[key] = mask
	return mask
}

func (p *Painter) rasterise(key glyphKey) *image.Alpha {
	face := drawing.Typeface(key.bold)
	index, err := face.GlyphIndex(&p.outline, key.char)
	if err != nil {
		return &image.Alpha{}
	}
	segments, err := face.LoadGlyph(&p.outline, index, key.size, nil)
	if err != nil || len(segments) == 0 {
		return &image.Alpha{}
	}
	along := drawing.Polar(1, -float64(key.angle))
	shift := drawing.P(float64(key.dx), float64(key.dy)).Mul(1.0 / subpixels)
	place := func(q fixed.Point26_6) drawing.Point {
		return along.Mul(float64(q.X) / 64).Add(along.Left().Mul(float64(q.Y) / 64)).Add(shift)
	}
	b := segments.Bounds()
	area := pixelsAround(drawing.BoxAround(place(b.Min), place(b.Max),
		place(fixed.Point26_6{X: b.Min.X, Y: b.Max.Y}), place(fixed.Point26_6{X: b.Max.X, Y: b.Min.Y})))
	local := func(q fixed.Point26_6) (x, y float32) {
		at := place(q)
		return float32(at.X) - float32(area.Min.X), float32(at.Y) - float32(area.Min.Y)
	}
	p.filler.Reset(area.Dx(), area.Dy())
	for _, segment := range segments {
		x, y := local(segment.Args[0])
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			p.filler.MoveTo(x, y)
		case sfnt.SegmentOpLineTo:
			p.filler.LineTo(x, y)
		case sfnt.SegmentOpQuadTo, sfnt.SegmentOpCubeTo: // TrueType has quadratic curves only
			endX, endY := local(segment.Args[1])
			p.filler.QuadTo(x, y, endX, endY)
		}
	}
	mask := image.NewAlpha(p.filler.Bounds())
	p.filler.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	mask.Rect = area
	return mask
}
