package window

import (
	"bytes"
	"image"

	"fyne.io/fyne/v2"
	"github.com/fyne-io/oksvg"
	"github.com/srwiley/rasterx"
)

type iconKey struct {
	name string
	side int
}

// iconMasks holds each icon as it was drawn once. Fyne would parse its SVG twice at every refresh of a button.
var iconMasks = map[iconKey]*image.Alpha{}

// iconMask returns the shape of one of the theme's icons, with a side in pixels.
func iconMask(icon fyne.Resource, side int) *image.Alpha {
	key := iconKey{icon.Name(), side}
	if mask := iconMasks[key]; mask != nil {
		return mask
	}
	mask := image.NewAlpha(image.Rect(0, 0, side, side))
	iconMasks[key] = mask
	paths, err := oksvg.ReadIconStream(bytes.NewReader(icon.Content()))
	if err != nil {
		fyne.LogError("icon "+icon.Name(), err)
		return mask
	}
	paths.SetTarget(0, 0, float64(side), float64(side))
	paths.Draw(rasterx.NewDasher(side, side, rasterx.NewScannerGV(side, side, mask, mask.Rect)), 1)
	return mask
}
