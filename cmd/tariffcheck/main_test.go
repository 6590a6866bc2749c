package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"tariffcheck": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Values["T"] = env.T()
			for _, who := range [...]string{"AUTHOR", "COMMITTER"} {
				env.Setenv("GIT_"+who+"_NAME", "test")
				env.Setenv("GIT_"+who+"_EMAIL", "test@example.com")
			}
			return os.CopyFS(filepath.Join(env.WorkDir, "samples"), os.DirFS("../../corpus/samples"))
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits":   exits,
			"replace": replace,
			"need":    need,
			"typeset": typeset,
		},
	})
}

// exits runs a command and requires one exit code: exits 2 tariffcheck check absent.md
func exits(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	if err := ts.Exec(args[1], args[2:]...); err != nil {
		var exit *exec.ExitError
		if !errors.As(err, &exit) {
			ts.Fatalf("%v", err)
		}
		got = exit.ExitCode()
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit code %d, want %s", got, args[0])
	}
}

// replace edits a file: replace FILE OLD NEW, where \n in NEW is a line break.
func replace(ts *testscript.TestScript, _ bool, args []string) {
	text := ts.ReadFile(args[0])
	if !strings.Contains(text, args[1]) {
		ts.Fatalf("%s does not hold %q", args[0], args[1])
	}
	ts.Check(
		os.WriteFile(
			ts.MkAbs(args[0]),
			[]byte(strings.Replace(text, args[1], strings.ReplaceAll(args[2], `\n`, "\n"), 1)),
			0o644,
		),
	)
}

// need skips a script without an outside program, or fails it under CI.
func need(ts *testscript.TestScript, _ bool, args []string) {
	if _, err := exec.LookPath(args[0]); err != nil && os.Getenv("CI") != "" {
		ts.Fatalf("%v", err)
	} else if err != nil {
		ts.Value("T").(testscript.T).Skip(args[0] + " is not installed")
	}
}

// typeset makes a Word file from a sample: typeset FROM.md TO.docx
func typeset(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(os.WriteFile(ts.MkAbs(args[1]), fixture.Typeset([]byte(ts.ReadFile(args[0]))), 0o644))
}

func TestAFaultBecomesAnErrorThatNamesTheFile(t *testing.T) {
	err := func() (err error) {
		defer survive("odd.pdf", &err)
		panic("unforeseen")
	}()
	if err == nil || !strings.HasPrefix(err.Error(), "odd.pdf: ") || !strings.Contains(err.Error(), "unforeseen") {
		t.Errorf("got %v", err)
	}
}
