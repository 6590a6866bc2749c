package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

func newCheck() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check PATH...",
		Short: "Run the rules on filings",
		Example: `  tariffcheck check tariff.pdf
  tariffcheck check tariff.pdf --fail-on warning --format json -o findings.json`,
		Args: needArgs(1, -1, "one or more files, or - for standard input"),
	}
	in := addInput(cmd)
	out := addFindingsOutput(cmd)
	failOn := cmd.Flags().String("fail-on", "error", "exit 1 on findings of this `SEVERITY` or worse: error, warning, note or never")
	settings, baseline := addSettings(cmd, in), addBaseline(cmd)
	previous := cmd.Flags().String("previous", "", "audit the change symbols against the filing `OLD`")
	completeFrom(cmd, "fail-on", "error", "warning", "note", "never")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		threshold, err := rules.ParseSeverity(*failOn)
		if err != nil && *failOn != "never" {
			return fmt.Errorf("--fail-on: %w, or never", err)
		}
		if *previous != "" {
			if len(paths) > 1 {
				return errors.New("--previous goes with one filing")
			}
			if settings.base.Previous, err = in.read(*previous); err != nil {
				return err
			}
		}
		result := rules.NewResult()
		unread := false
		for _, path := range paths {
			options, err := settings.optionsFor(path)
			if err != nil {
				return err
			}
			filing, err := in.read(path)
			if err != nil {
				complain(cmd.ErrOrStderr(), err)
				unread = true
				continue
			}
			result.Add(rules.Check(filing, options))
		}
		result.ReviewWaivers(settings.base.Today, func(*rules.Waiver) bool { return !unread })
		if err := baseline.apply(cmd, result); err != nil {
			return err
		}
		if len(result.Documents) > 0 {
			if err := out.write(cmd, checkWriters(result)); err != nil {
				return err
			}
		}
		switch {
		case unread, result.Incomplete():
			return exitCode(exitFailure)
		case threshold != "" && result.Fails(threshold):
			return exitCode(exitFindings)
		}
		return nil
	}
	return cmd
}

func checkWriters(result *rules.Result) writers {
	return writers{
		"text": styled(reports.CheckText, result),
		"json": jsonOf(result),
	}
}

func addFindingsOutput(cmd *cobra.Command) *output { return addOutput(cmd, "text", "json") }
