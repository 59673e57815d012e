package window

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"

	"fyne.io/fyne/v2"
	"github.com/fyne-io/oksvg"
	"github.com/srwiley/rasterx"
)

type iconKey struct {
	name   string
	bounds image.Rectangle
}

// iconMasks holds each icon as it was drawn once. Fyne would parse its SVG twice at every refresh of a button.
var iconMasks = map[iconKey]*image.Alpha{}

// paintIcon returns one of the theme's icons in a colour.
func paintIcon(icon fyne.Resource, ink color.RGBA, width, height int) image.Image {
	target := image.NewRGBA(image.Rect(0, 0, width, height))
	key := iconKey{icon.Name(), target.Rect}
	mask := iconMasks[key]
	if mask == nil {
		mask = image.NewAlpha(target.Rect)
		iconMasks[key] = mask
		if paths, err := oksvg.ReadIconStream(bytes.NewReader(icon.Content())); err != nil {
			fyne.LogError("icon "+icon.Name(), err)
		} else {
			paths.SetTarget(0, 0, float64(width), float64(height))
			paths.Draw(rasterx.NewDasher(width, height, rasterx.NewScannerGV(width, height, mask, mask.Rect)), 1)
		}
	}
	draw.DrawMask(target, target.Rect, image.NewUniform(ink), image.Point{}, mask, image.Point{}, draw.Over)
	return target
}
