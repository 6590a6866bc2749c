package main

import (
	"crypto/sha256"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
)

func newTextconv() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "textconv FILE",
		Short: "Print a filing as plain text, for git diff",
		Long: "Print a filing with one paragraph on each line. " +
			"A file that is no readable tariff gives one line that says so, so that git goes on.",
		Example: "  " + textconvSetup,
		Args:    needArgs(1, 1, "one file"),
	}
	in := addInput(cmd)
	out := addOutput(cmd, "text")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		_, data, err := in.content(args[0])
		if err != nil {
			return err
		}
		filing, readErr := readNameless(in, data)
		return out.write(cmd, writers{"text": plain(func(w io.Writer) error {
			if readErr != nil {
				_, err := fmt.Fprintln(w, reports.Inert(readErr.Error()))
				return err
			}
			// Git gives up on a converter that fails, so a loss is told in the text and the exit code stays 0.
			for _, problem := range lostFrom(filing) {
				notice := "not read: " + placed(problem)
				complain(cmd.ErrOrStderr(), fmt.Errorf("%s: %s", args[0], notice))
				if _, err := fmt.Fprintln(w, reports.Inert("["+notice+"]")); err != nil {
					return err
				}
			}
			return reports.FilingText(w, filing)
		})})
	}
	return cmd
}

// readNameless reads content without regard to its path. Git gives each side a temporary name, which must neither
// show as a change nor bring the two sides under different configs.
func readNameless(in *input, data []byte) (*model.Filing, error) {
	name := fmt.Sprintf("file %x", sha256.Sum256(data))
	options, err := in.optionsFor(name)
	if err != nil {
		return nil, err
	}
	return in.reviewed(in.extract(name, data, options))
}
