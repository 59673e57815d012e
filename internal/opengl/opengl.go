// Package opengl loads the graphics driver while the window's goroutine does other work.
package opengl

// Load starts loading the driver, which takes about half of an empty window's start. It does so under X11 only.
// Call it on the main goroutine once Fyne has a window, and call wait before that window is first shown.
// A driver that fails is left for Fyne to report.
func Load() (wait func()) { return load() }
