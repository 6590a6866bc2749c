//go:build !windows

package main

import "os"

// enableColor has nothing to do: terminals here show colour unasked.
func enableColor(...*os.File) {}
