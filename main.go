// Command corbel is the window program. "corbel FILE" opens a project.
package main

import (
	"os"

	"fyne.io/fyne/v2/app"

	"corbel/app/window"
	"corbel/internal/gcpause"
	"corbel/internal/opengl"
)

func main() {
	// A plain build does not embed FyneApp.toml, so the program states its identity itself.
	app.SetMetadata(window.Metadata())
	os.Exit(window.Run(window.Driver{NewApp: app.NewWithID, LoadGraphics: opengl.Load, Started: gcpause.End}, os.Args[1:]))
}
