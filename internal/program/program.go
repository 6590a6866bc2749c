// Package program runs outside programs: never through a shell, and never without a time limit.
package program

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// Command is one run of a program.
type Command struct {
	Path    string
	Args    []string
	Dir     string
	Env     []string
	Stdin   io.Reader
	Timeout time.Duration
}

// Output runs the program and returns what it wrote to standard output.
func (c Command) Output(ctx context.Context) ([]byte, error) {
	limited, cancel := context.WithTimeout(ctx, c.Timeout)
	defer cancel()
	cmd := exec.CommandContext(limited, c.Path, c.Args...)
	var stderr bytes.Buffer
	cmd.Dir, cmd.Env = c.Dir, append(os.Environ(), c.Env...)
	cmd.Stdin, cmd.Stderr = c.Stdin, &stderr
	cmd.WaitDelay = time.Second
	stopWithChildren(cmd)
	out, err := cmd.Output()
	switch name := filepath.Base(c.Path); {
	case err == nil:
		return out, nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case errors.Is(limited.Err(), context.DeadlineExceeded):
		return nil, fmt.Errorf("%s did not finish within %s", name, c.Timeout)
	default:
		return nil, &Failure{Stderr: stderr.String(), name: name, err: err}
	}
}

// Failure is the error of a program that did not succeed.
type Failure struct {
	// Stderr is all that the program complained of. The message gives only its first line.
	Stderr string
	name   string
	err    error
}

func (f *Failure) Error() string {
	cause, _, _ := strings.Cut(strings.TrimSpace(f.Stderr), "\n")
	return fmt.Sprintf("%s failed (%v): %s", f.name, f.err, cause)
}

func (f *Failure) Unwrap() error { return f.err }
