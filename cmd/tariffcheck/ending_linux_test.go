package main

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

// start runs the program itself, which TestMain puts on PATH. wait returns how it ended and what it said.
func start(t *testing.T, stdin io.Reader, stdout io.Writer, args ...string) (process *os.Process, wait func() string) {
	t.Helper()
	var stderr strings.Builder
	cmd := exec.CommandContext(t.Context(), "tariffcheck", args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = stdin, stdout, &stderr
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	return cmd.Process, func() string {
		_ = cmd.Wait()
		return strings.TrimSpace(cmd.ProcessState.String() + " " + stderr.String())
	}
}

func pipe(t *testing.T) (r, w *os.File) {
	t.Helper()
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = r.Close(), w.Close() })
	return r, w
}

func TestFullDisk(t *testing.T) {
	_, wait := start(t, nil, nil, "check", newSample, "-o", "/dev/full")
	if got := wait(); got != "exit status 2 tariffcheck: cannot write /dev/full: no space left on device" {
		t.Error(got)
	}
}

func TestClosedPipe(t *testing.T) {
	r, w := pipe(t)
	_ = r.Close()
	_, wait := start(t, nil, w, "extract", newSample)
	if got := wait(); got != "signal: broken pipe" {
		t.Error(got)
	}
}

func TestInterruptWhileWaitingForInput(t *testing.T) {
	r, w := pipe(t)
	dir := t.TempDir()
	process, wait := start(t, r, nil, "check", "-", "-o", dir+"/report.txt")
	// This is more than a pipe holds, so it returns only once the program is reading.
	if _, err := w.Write(make([]byte, 4<<20)); err != nil {
		t.Fatal(err)
	}
	if err := process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	got := wait()
	if left, _ := os.ReadDir(dir); got != "exit status 130" || len(left) > 0 {
		t.Errorf("%s, leaving %v", got, left)
	}
}

func TestFailedWriteKeepsTheOldFile(t *testing.T) {
	dir := t.TempDir()
	path := fixture.Write(t, dir, "report.txt", []byte("old"))
	err := writeWhole(path, func(w io.Writer) error {
		_, _ = io.WriteString(w, "half")
		return io.ErrShortWrite
	})
	left, _ := os.ReadDir(dir)
	if !errors.Is(err, io.ErrShortWrite) || len(left) != 1 ||
		string(fixture.Read(t, path)) != "old" {
		t.Errorf("%v, leaving %v", err, left)
	}
}
