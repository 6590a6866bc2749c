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
		Short:   "Prepare, check, compare and rate the built-in tariff of an invented carrier",
		Example: "  tariffcheck demo\n  tariffcheck demo --format html -o report.html",
		Args:    needArgs(0, 0, "no arguments"),
	}
	out := addOutput(cmd, "text", "json", "html")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		old, oldErr := tariffcheck.Read(corpus.PreviousSample())
		revised, err := tariffcheck.Read(corpus.Sample())
		if err := cmp.Or(oldErr, err); err != nil {
			return err
		}
		call := rating.Request{Plan: "Summit InterLATA", Call: &rating.Call{Seconds: 61}}
		quote, err := rating.New(revised.File, revised.Tariff(), rating.Options{}).Quote(call)
		if err != nil {
			return err
		}
		options := rules.Options{Previous: old}
		result := tariffcheck.Check(revised, options)
		changes := tariffcheck.Diff(old, revised, diff.Options{})
		available := checkWriters(result, rules.Error)
		available["html"] = plain(func(w io.Writer) error {
			return reports.CheckHTML(w, result, []reports.Review{review.Of(revised, options)})
		})
		available["text"] = tour(
			preparingStep(cmd.Context()),
			step{
				lead:    "Its 2026 filing was made by hand instead, and has a few mistakes, on purpose.",
				command: fmt.Sprintf("check %s --previous %s", revised.File, old.File),
				write:   available["text"],
			},
			step{command: fmt.Sprintf("diff %s %s", old.File, revised.File), write: diffWriters(changes)["text"]},
			step{
				command: fmt.Sprintf("rate %s --plan %q --seconds %d", revised.File, call.Plan, call.Call.Seconds),
				write:   quoteWriters(quote)["text"],
			},
		)
		return out.write(cmd, available)
	}
	return cmd
}

// step is a command, with any words that lead up to it, and what it prints.
type step struct {
	lead, command string
	write         writer
}

func tour(steps ...step) writer {
	return func(w io.Writer, style reports.Style) error {
		gap := ""
		for _, s := range steps {
			if s.lead != "" {
				gap += s.lead + "\n\n"
			}
			if _, err := fmt.Fprintf(w, "%s$ tariffcheck %s\n\n", gap, s.command); err != nil {
				return err
			}
			if err := s.write(w, style); err != nil {
				return err
			}
			gap = "\n"
		}
		return nil
	}
}
