package main

import (
	"crypto/sha256"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/reports"
)

func newTextconv() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "textconv FILE",
		Short:   "Print a filing as plain text, for git diff",
		Long:    "Print a filing with one paragraph on each line. A file that is no readable tariff gives one line that says so, so that git goes on.",
		Example: `  git config diff.tariffcheck.textconv "tariffcheck textconv"`,
		Args:    needArgs(1, 1, "one file"),
	}
	in := addInput(cmd)
	out := addOutput(cmd, "text")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		_, data, err := in.content(args[0])
		if err != nil {
			return err
		}
		// Git gives each side a temporary name, which must not show as a change.
		filing, readErr := extract.Read(cmd.Context(), fmt.Sprintf("file %x", sha256.Sum256(data)), data, in.options())
		return out.write(cmd, writers{"text": plain(func(w io.Writer) error {
			if readErr != nil {
				_, err := fmt.Fprintln(w, reports.Inert(readErr.Error()))
				return err
			}
			return reports.FilingText(w, filing)
		})})
	}
	return cmd
}
