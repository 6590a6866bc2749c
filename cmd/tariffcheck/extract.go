package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
)

func newExtract() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "extract FILE",
		Short: "Print what was read: outline, sheets and rates",
		Example: `  tariffcheck extract tariff.pdf
  tariffcheck extract tariff.pdf --format csv -o rates.csv
  pdftotext -layout tariff.pdf - | tariffcheck extract - --format json`,
		Args: needArgs(1, 1, "one file, or - for standard input"),
	}
	in := addInput(cmd)
	out := addOutput(cmd, "text", "json", "csv", "xlsx")
	in.runs(func(cmd *cobra.Command, args []string) error {
		filing, err := in.read(args[0])
		if err != nil {
			return err
		}
		if out.wants("csv") {
			tellRedline(cmd, filing)
			tellNotUnderstood(cmd, filing)
		}
		return out.write(cmd, writers{
			"text": styled(reports.ExtractText, filing),
			"json": jsonOf(filing),
			"xlsx": bound(reports.ExtractWorkbook, filing),
			"csv":  bound(reports.PricesCSV, corpus.Prices(filing, "")),
		})
	})
	return cmd
}

// tellNotUnderstood says when a table of prices may lack some, since it has no place for the amounts set aside.
func tellNotUnderstood(cmd *cobra.Command, filing *model.Filing) {
	count := 0
	for i := range filing.Documents {
		for _, aside := range filing.Documents[i].SetAside {
			if aside.Reason == model.AsideNotUnderstood {
				count++
			}
		}
	}
	if count > 0 {
		const notice = "%s: amounts not understood, and left out: %d; the other formats list them"
		complain(cmd.ErrOrStderr(), fmt.Errorf(notice, filing.File, count))
	}
}
