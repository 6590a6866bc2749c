package main

import (
	"cmp"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/review"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

func newDemo() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "demo",
		Short:   "Check, compare and rate the built-in tariff of an invented carrier",
		Example: "  tariffcheck demo\n  tariffcheck demo --format html -o report.html",
		Args:    needArgs(0, 0, "no arguments"),
	}
	out := addOutput(cmd, "text", "json", "html")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		old, oldErr := tariffcheck.Read(corpus.PreviousSample())
		filing, err := tariffcheck.Read(corpus.Sample())
		if err = cmp.Or(oldErr, err); err != nil {
			return err
		}
		quote, err := rating.New(filing.File, filing.Tariff(), rating.Options{}).Quote(rating.Request{Plan: "Summit InterLATA", Call: &rating.Call{Seconds: 61}})
		if err != nil {
			return err
		}
		options := rules.Options{Previous: old}
		result := tariffcheck.Check(filing, options)
		available := checkWriters(result, rules.Error)
		available["html"] = plain(func(w io.Writer) error {
			return reports.CheckHTML(w, result, []reports.Review{review.Of(filing, options)})
		})
		available["text"] = tour(
			step{fmt.Sprintf("check %s --previous %s", filing.File, old.File), available["text"]},
			step{fmt.Sprintf("diff %s %s", old.File, filing.File), diffWriters(tariffcheck.Diff(old, filing, diff.Options{}))["text"]},
			step{fmt.Sprintf(`rate %s --plan "Summit InterLATA" --seconds 61`, filing.File), quoteWriters(quote)["text"]},
		)
		return out.write(cmd, available)
	}
	return cmd
}

// step is a command, and what it prints.
type step struct {
	command string
	write   writer
}

func tour(steps ...step) writer {
	return func(w io.Writer, style reports.Style) error {
		_, err := fmt.Fprintln(w, "Larkspur is an invented carrier. Its 2026 filing has a few mistakes, on purpose.")
		for _, s := range steps {
			if err == nil {
				_, err = fmt.Fprintf(w, "\n$ tariffcheck %s\n\n", s.command)
			}
			if err == nil {
				err = s.write(w, style)
			}
		}
		return err
	}
}
