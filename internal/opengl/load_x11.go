//go:build linux && !wayland && !gles1 && !gles2 && !gles3 && !vulkan && !ci

package opengl

/*
#cgo LDFLAGS: -lGL -lX11
#include <GL/glx.h>

// The first questions that GLFW asks when it makes a window. GLX loads the driver to answer them, once per display.
static void load(void *display) {
	int first, second;
	if (glXQueryExtension(display, &first, &second) && glXQueryVersion(display, &first, &second))
		glXQueryExtensionsString(display, XDefaultScreen(display));
}
*/
import "C"

import (
	"unsafe"

	"github.com/go-gl/glfw/v3.3/glfw"
)

func load() (wait func()) {
	display, done := unsafe.Pointer(glfw.GetX11Display()), make(chan struct{})
	go func() {
		defer close(done)
		if display != nil {
			C.load(display) // GLFW has made Xlib safe for threads
		}
	}()
	return func() { <-done }
}
