package main

import (
	"embed"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/internal/config"
	"github.com/tariffcheck/tariffcheck/reports"
)

//go:embed starter
var starter embed.FS

const gitAttributes = "*.pdf diff=tariffcheck\n*.docx diff=tariffcheck\n"

func newInit() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "init [DIR]",
		Short:   "Write a starter config and GitHub workflow for a tariff repository",
		Long:    "Write a starter config, a GitHub workflow, and git attributes for readable diffs. No file that exists is replaced.",
		Example: "  tariffcheck init --action acme/tariffcheck@v1",
		Args:    needArgs(0, 1, "at most one folder"),
	}
	out := addOutput(cmd, "text", "json")
	action := cmd.Flags().String("action", "tariffcheck/tariffcheck@main", "the `OWNER/REPO@REF` of your copy of tariffcheck on GitHub")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		dir := append(args, ".")[0]
		var done struct {
			Written []string `json:"written,omitempty"`
			Kept    []string `json:"kept,omitempty"`
		}
		for _, file := range [...][2]string{{"config.yaml", config.FileName}, {"workflow.yml", ".github/workflows/tariffcheck.yml"}} {
			path := filepath.Join(dir, file[1])
			if exists(path) {
				done.Kept = append(done.Kept, path)
				continue
			}
			text, err := starter.ReadFile("starter/" + file[0])
			if err = errors.Join(err, os.MkdirAll(filepath.Dir(path), 0o755)); err == nil {
				err = writeText(path, strings.ReplaceAll(string(text), "ACTION", *action))
			}
			if err != nil {
				return err
			}
			done.Written = append(done.Written, path)
		}
		path := filepath.Join(dir, ".gitattributes")
		switch held, err := os.ReadFile(path); {
		case err != nil && !errors.Is(err, fs.ErrNotExist):
			return err
		case strings.Contains(string(held), "diff=tariffcheck"):
			done.Kept = append(done.Kept, path)
		default:
			if err := writeText(path, strings.TrimPrefix(strings.TrimSuffix(string(held), "\n")+"\n", "\n")+gitAttributes); err != nil {
				return err
			}
			done.Written = append(done.Written, path)
		}
		return out.write(cmd, writers{"json": jsonOf(done), "text": plain(func(w io.Writer) error {
			text := ""
			for _, path := range done.Written {
				text += "Wrote " + reports.Inert(path) + "\n"
			}
			for _, path := range done.Kept {
				text += "Kept " + reports.Inert(path) + ", which already exists\n"
			}
			_, err := io.WriteString(w, text+"\nTo have git diff show PDF and Word filings as text, run this in each clone:\n  git config diff.tariffcheck.textconv \"tariffcheck textconv\"\n")
			return err
		})})
	}
	return cmd
}

func writeText(path, text string) error {
	return writeWhole(path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}
