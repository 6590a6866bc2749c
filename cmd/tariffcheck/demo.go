package main

import (
	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/rules"
)

func newDemo() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "demo",
		Short:   "Check the built-in tariff of an invented carrier",
		Example: "  tariffcheck demo",
		Args:    needArgs(0, 0, "no arguments"),
	}
	out := addOutput(cmd, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		filing, err := tariffcheck.Read(corpus.Sample())
		if err != nil {
			return err
		}
		return out.write(cmd, checkWriters(tariffcheck.Check(filing, rules.Options{})))
	}
	return cmd
}
