package server

import (
	"os"
	"runtime/debug"
)

// TuneCollector tunes the garbage collector for a process that only serves, unless
// the environment has set it, and returns the way to undo that.
//
// Little outlives a request, so the heap is tiny and would be collected dozens of
// times a second. The limit makes it collect sooner when the budgets are in use.
func TuneCollector() (restore func()) {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return func() {}
	}
	percent, limit := debug.SetGCPercent(400), debug.SetMemoryLimit(320*megabyte)
	return func() {
		debug.SetGCPercent(percent)
		debug.SetMemoryLimit(limit)
	}
}
