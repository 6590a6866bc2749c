package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
)

func newCheckSheet() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "checksheet NEW",
		Short: "Write the correct check sheet for a filing",
		Example: `  tariffcheck checksheet draft.docx
  tariffcheck checksheet revised-sheets.docx --previous filed.pdf --format docx -o check-sheet.docx`,
		Args: needArgs(1, 1, "one file"),
	}
	in := addInput(cmd)
	out := addOutput(cmd, "text", "json", "csv", "docx")
	previous := cmd.Flags().String("previous", "",
		"star the sheets that differ from those in `OLD`, and list its other sheets")
	in.runs(func(cmd *cobra.Command, args []string) error {
		filing, err := in.read(args[0])
		if err != nil {
			return err
		}
		var old *model.Document
		if *previous != "" {
			before, err := in.read(*previous)
			if err != nil {
				return err
			}
			old = before.Tariff()
		}
		entries := diff.CheckSheet(old, filing.Tariff())
		if len(entries) == 0 {
			return fmt.Errorf("%s: its pages show no sheet labels to list; use the PDF or Word original", filing.File)
		}
		for _, s := range diff.Unrevised(old, filing.Tariff()) {
			const notice = "%s: sheet %s changed, but is still %s; its label must be revised"
			complain(cmd.ErrOrStderr(), fmt.Errorf(notice, filing.File, s.Name(), s.Label))
		}
		return out.write(cmd, writers{
			"text": bound(reports.CheckSheetText, entries),
			"csv":  bound(reports.CheckSheetCSV, entries),
			"docx": bound(reports.CheckSheetWord, entries),
			"json": jsonOf(checkSheetResult{entries}),
		})
	})
	return cmd
}

type checkSheetResult struct {
	Entries []model.CheckEntry `json:"check_sheet"`
}
