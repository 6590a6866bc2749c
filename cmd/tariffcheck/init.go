package main

import (
	"embed"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/reports"
)

//go:embed starter
var starter embed.FS

// starterFiles says where each file of the starter goes.
var starterFiles = []struct{ source, target string }{
	{"starter/config.yaml", config.FileName},
	{"starter/workflow.yml", ".github/workflows/tariffcheck.yml"},
}

// binaryFilings are the patterns of the filings that git cannot show itself. Git matches them by case.
var binaryFilings = []string{
	"*.[pP][dD][fF]",
	"*.[dD][oO][cC][xX]",
	"*.[dD][oO][cC]",
	"*.[rR][tT][fF]",
	"*.[oO][dD][tT]",
}

// textconvSetup ends in "--", since git adds a file's name, which may start with a dash.
const textconvSetup = `git config diff.tariffcheck.textconv "tariffcheck textconv --"`

func newInit() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "init [DIR]",
		Short: "Write a starter config and GitHub workflow for a tariff repository",
		Long: "Write a starter config, a GitHub workflow, and git attributes for readable diffs. " +
			"No file that exists is replaced.",
		Example: "  tariffcheck init --action acme/tariffcheck@v1",
		Args:    needArgs(0, 1, "at most one folder"),
	}
	out := addOutput(cmd, "text", "json")
	action := cmd.Flags().String("action", "tariffcheck/tariffcheck@main",
		"the `OWNER/REPO@REF` of your copy of tariffcheck on GitHub")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		dir := "."
		if len(args) > 0 {
			dir = args[0]
		}
		var done setup
		for _, file := range starterFiles {
			if err := done.copyStarter(file.source, filepath.Join(dir, file.target), *action); err != nil {
				return err
			}
		}
		if err := done.addAttributes(filepath.Join(dir, ".gitattributes")); err != nil {
			return err
		}
		protect(cmd, slices.Concat(done.Written, done.Kept)...)
		return out.write(cmd, writers{"json": jsonOf(done), "text": plain(done.writeText)})
	}
	return cmd
}

// setup is what init did.
type setup struct {
	Written []string `json:"written,omitempty"`
	Kept    []string `json:"kept,omitempty"`
}

func (s *setup) copyStarter(source, path, action string) error {
	if exists(path) {
		s.Kept = append(s.Kept, path)
		return nil
	}
	text, err := starter.ReadFile(source)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	s.Written = append(s.Written, path)
	return writeText(path, strings.ReplaceAll(string(text), "ACTION", action))
}

// addAttributes appends the lines that a file of git attributes lacks.
func (s *setup) addAttributes(path string) error {
	data, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	held, missing := string(data), ""
	for _, pattern := range binaryFilings {
		if line := pattern + " diff=tariffcheck"; !strings.Contains(held, line) {
			missing += line + "\n"
		}
	}
	if missing == "" {
		s.Kept = append(s.Kept, path)
		return nil
	}
	if held != "" && !strings.HasSuffix(held, "\n") {
		held += "\n"
	}
	s.Written = append(s.Written, path)
	return writeText(path, held+missing)
}

func (s *setup) writeText(w io.Writer) error {
	var text strings.Builder
	for _, path := range s.Written {
		text.WriteString("Wrote " + reports.Inert(path) + "\n")
	}
	for _, path := range s.Kept {
		text.WriteString("Kept " + reports.Inert(path) + ", which already exists\n")
	}
	text.WriteString("\nTo have git diff show PDF and Word filings as text, run this in each clone:\n")
	text.WriteString("  " + textconvSetup + "\n")
	_, err := io.WriteString(w, text.String())
	return err
}

func writeText(path, text string) error {
	return writeWhole(path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}
