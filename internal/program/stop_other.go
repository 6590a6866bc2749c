//go:build !unix

package program

import "os/exec"

// stopWithChildren keeps the default, which ends the program alone: there are no process groups here.
func stopWithChildren(*exec.Cmd) {}
