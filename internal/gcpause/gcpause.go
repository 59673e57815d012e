// Package gcpause holds garbage collection off from the moment that it is initialised, which comes early because it
// imports so little. Most of what the window program allocates before its first frame stays in use.
package gcpause

import "runtime/debug"

var usual = debug.SetGCPercent(-1)

// End lets collection run as before.
func End() { debug.SetGCPercent(usual) }
