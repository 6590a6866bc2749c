//go:build unix

package program

import (
	"os/exec"
	"syscall"
)

// stopWithChildren ends the whole process group, since LibreOffice's launcher starts the real program.
func stopWithChildren(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}
