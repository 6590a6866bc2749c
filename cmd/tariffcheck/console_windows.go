package main

import (
	"os"

	"golang.org/x/sys/windows"
)

// enableColor asks each stream's console to act on colour codes, which it would otherwise print.
func enableColor(streams ...*os.File) {
	const showsColor = windows.ENABLE_PROCESSED_OUTPUT | windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING
	for _, stream := range streams {
		console := windows.Handle(stream.Fd())
		var mode uint32
		if windows.GetConsoleMode(console, &mode) != nil {
			continue // a file or a pipe
		}
		if windows.SetConsoleMode(console, mode|showsColor) != nil {
			// A legacy console refuses, and gets plain text.
			_ = os.Setenv("NO_COLOR", "1")
		}
	}
}
