package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/reports"
)

type lexiconResult struct {
	Meanings []extract.Meaning `json:"meanings"`
}

func newLexicon() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lexicon [MEANING]",
		Short: "List the words that the reader knows, by meaning",
		Long: `List each meaning with its wordings, or only one meaning, or those of one topic.
A config can add wordings to any of them.`,
		Example: `  tariffcheck lexicon
  tariffcheck lexicon sheets
  tariffcheck lexicon sheets.issued --format json`,
		Args:              needArgs(0, 1, "at most one meaning or topic"),
		ValidArgsFunction: completeMeanings,
	}
	out := addOutput(cmd, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		listed := extract.Meanings()
		if len(args) == 1 {
			listed = slices.DeleteFunc(listed, func(m extract.Meaning) bool {
				return !strings.HasPrefix(string(m.Name)+".", args[0]+".")
			})
			if len(listed) == 0 {
				return extract.MeaningName(args[0]).Validate()
			}
		}
		return out.write(cmd, writers{
			"text": styled(reports.LexiconText, listed),
			"json": jsonOf(lexiconResult{listed}),
		})
	}
	return cmd
}

func completeMeanings(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
	for _, meaning := range extract.Meanings() {
		names = append(names, string(meaning.Name)+"\t"+meaning.Description)
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}
