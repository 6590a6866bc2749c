// Command tariffcheck reads tariff filings and checks them.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/reports"
)

const (
	exitClean    = 0
	exitFindings = 1
	exitFailure  = 2
	// exitInterrupted is what a shell reports after Ctrl-C.
	exitInterrupted = 130
)

// exitCode ends a command that has already said all there is to say.
type exitCode int

func (c exitCode) Error() string { return fmt.Sprintf("exit status %d", int(c)) }

// version is set by release builds.
var version = ""

func main() {
	tuneCollector()
	enableColor(os.Stdout, os.Stderr)
	// The PDF library prints to standard output on some damaged files, which would corrupt a result.
	results := os.Stdout
	os.Stdout = os.Stderr
	os.Exit(run(interruptible(), os.Args[1:], os.Stdin, results, os.Stderr))
}

// tuneCollector trades some memory for speed, unless the user has chosen otherwise.
func tuneCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(400)
		debug.SetMemoryLimit(700 << 20)
	}
}

func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRoot()
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	err := func() (err error) {
		defer survive("this command", &err)
		return root.ExecuteContext(ctx)
	}()
	var code exitCode
	switch {
	case err == nil:
		return exitClean
	case ctx.Err() != nil:
		return exitInterrupted
	case errors.As(err, &code):
		return int(code)
	}
	complain(stderr, err)
	return exitFailure
}

// survive, when deferred, turns a fault of ours into an error, so that one odd file does not end the run of
// a whole folder.
func survive(subject string, err *error) {
	if fault := recover(); fault != nil {
		*err = fmt.Errorf("%s: stopped by a fault in tariffcheck itself (%v)", subject, fault)
	}
}

func complain(stderr io.Writer, err error) {
	prefix := "tariffcheck: "
	for line := range strings.Lines(err.Error()) {
		_, _ = fmt.Fprintln(stderr, prefix+reports.Inert(strings.TrimSuffix(line, "\n")))
		prefix = "  "
	}
}

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "tariffcheck",
		Short: "Read tariff filings and check them",
		Long: `tariffcheck reads the tariffs that carriers and utilities file with regulators, and checks them.

Exit codes: 0 clean; 1 findings at or above --fail-on; 2 wrong usage or a file that could not be read.`,
		Example: `  tariffcheck demo
  tariffcheck check tariff.md
  tariffcheck extract tariff.md --format csv -o rates.csv`,
		Version:       buildVersion(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w\nsee '%s --help'", err, cmd.CommandPath())
	})
	takingFiles := []*cobra.Command{
		newPrepare(), newCheck(), newExtract(), newDiff(), newCheckSheet(), newRate(), newTest(),
		newInEffect(), newHistory(),
	}
	for _, cmd := range takingFiles {
		root.AddCommand(expandingPatterns(cmd))
	}
	root.AddCommand(newRates(), newServe(), newInit(), newTextconv(), newRules(), newLaw(), newLexicon(), newDemo())
	return root
}

func buildVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
