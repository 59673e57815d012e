//go:build !linux || wayland || gles1 || gles2 || gles3 || vulkan || ci

package opengl

func load() (wait func()) { return func() {} }
