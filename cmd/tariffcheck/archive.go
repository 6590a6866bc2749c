package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports"
)

func newInEffect() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "in-effect DIR --date YYYY-MM-DD",
		Short: "List the revision of each sheet that was in force on a day",
		Example: `  tariffcheck in-effect archive --date 2019-06-15
  tariffcheck in-effect archive --date 2019-06-15 --format tariff -o as-it-stood.txt`,
		Args: needArgs(1, 1, "one folder or file"),
	}
	in := addInput(cmd)
	in.addFolderFlags()
	in.out = addOutput(cmd, "text", "json", "csv", "tariff")
	in.runs(func(cmd *cobra.Command, args []string) error {
		dir, day := in.dated(args[0])
		if day.IsZero() {
			return errors.New("in-effect needs a day, as --date 2026-04-01")
		}
		books, err := in.books(dir)
		if books == nil {
			return err
		}
		snapshot := corpus.InEffect(books, day)
		return cmp.Or(in.out.write(cmd, writers{
			"text": styled(reports.InEffectText, snapshot),
			"json": jsonOf(snapshot),
			"csv":  bound(reports.InEffectCSV, snapshot),
			"tariff": plain(func(w io.Writer) error {
				filing, err := in.assemble(dir, day)
				if err != nil {
					return err
				}
				return reports.FilingText(w, filing)
			}),
		}), err)
	})
	return cmd
}

func newHistory() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "history DIR",
		Short: "Follow a sheet or a price through its revisions",
		Example: `  tariffcheck history archive --sheet 14
  tariffcheck history archive --sheet 14 --rate "per minute" --format html -o chart.html`,
		Args: needArgs(1, 1, "one folder or file"),
	}
	in := addInput(cmd)
	in.addTariffFlag()
	in.addHistoryFlag()
	in.out = addOutput(cmd, "text", "json", "csv", "html")
	sheet := cmd.Flags().String("sheet", "", "follow only the sheet with this `NUMBER`")
	rate := cmd.Flags().String("rate", "", "follow only the prices whose names hold these `WORDS`")
	in.runs(func(cmd *cobra.Command, args []string) error {
		books, err := in.books(args[0])
		if books == nil {
			return err
		}
		history := corpus.Follow(books, model.SheetNumber(*sheet), *rate)
		if len(history.Sheets) == 0 {
			return fmt.Errorf("%s: no sheet matches; without --sheet and --rate, history lists them all", args[0])
		}
		return cmp.Or(in.out.write(cmd, writers{
			"text": styled(reports.HistoryText, history),
			"json": jsonOf(history),
			"csv":  bound(reports.HistoryCSV, history),
			"html": bound(reports.HistoryHTML, history),
		}), err)
	})
	return cmd
}

type ratesResult struct {
	Rates []corpus.Price `json:"rates"`
}

func newRates() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "rates DIR [WORDS]",
		Short: "List matching prices across all the filings in a folder",
		Example: `  tariffcheck rates tariffs returned check
  tariffcheck rates archive late payment --date 2026-04-01 --format csv`,
		Args: needArgs(1, -1, "a folder, and any words to look for"),
	}
	in := addInput(cmd)
	in.addFolderFlags()
	in.out = addOutput(cmd, "text", "json", "csv", "xlsx")
	in.runs(func(cmd *cobra.Command, args []string) error {
		found, err := findPrices(in, args[0], strings.Join(append(args[1:], in.tariff), " "))
		if found == nil && err != nil {
			return err
		}
		prices := append([]corpus.Price{}, slices.Concat(found...)...)
		return cmp.Or(in.out.write(cmd, writers{
			"text": styled(reports.PricesText, prices),
			"csv":  bound(reports.PricesCSV, prices),
			"xlsx": bound(reports.PricesWorkbook, prices),
			"json": jsonOf(ratesResult{prices}),
		}), err)
	})
	return cmd
}

// findPrices looks in every filing or, given a day, only in the sheets then in force.
func findPrices(in *input, path, query string) (found [][]corpus.Price, err error) {
	dir, day := in.dated(path)
	if day.IsZero() {
		return readFolder(in, dir, func(f *model.Filing) []corpus.Price { return corpus.Prices(f, query) })
	}
	books, err := in.books(dir)
	for _, book := range books {
		found = append(found, book.Prices(day, query))
	}
	return found, err
}
