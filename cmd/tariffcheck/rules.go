package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

func newRules() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "rules [NAME]",
		Short: "List the rules, or explain one",
		Example: `  tariffcheck rules
  tariffcheck rules check-sheet-revision`,
		Args: needArgs(0, 1, "at most one rule name"),
		ValidArgsFunction: func(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
			for _, rule := range rules.All() {
				names = append(names, string(rule.Name)+"\t"+rule.Summary)
			}
			return names, cobra.ShellCompDirectiveNoFileComp
		},
	}
	out := addOutput(cmd, "text", "json", "markdown")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		listed := rules.All()
		text := func(w io.Writer, style reports.Style) error { return reports.RulesText(w, listed, style) }
		if len(args) == 1 {
			rule, known := rules.Lookup(rules.Name(args[0]))
			if !known {
				return fmt.Errorf("there is no rule %q; 'tariffcheck rules' lists them", args[0])
			}
			listed = []rules.Rule{rule}
			text = func(w io.Writer, style reports.Style) error { return reports.RuleText(w, rule, style) }
		}
		return out.write(cmd, writers{
			"text":     text,
			"markdown": plain(func(w io.Writer) error { return reports.RulesMarkdown(w, listed) }),
			"json":     jsonOf(rulesResult{listed}),
		})
	}
	return cmd
}

type rulesResult struct {
	Rules []rules.Rule `json:"rules"`
}
