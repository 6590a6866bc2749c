package main

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/calls"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/reports"
)

func newRate() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "rate FILE",
		Short: "List a tariff's plans, or price calls, access, a late fee or an outage",
		Long: `List a tariff's plans, or price something from them and show the working.
The exit code is 1 when a price is not rateable, or a call or a line was billed wrongly or could not be rated.`,
		Example: `  tariffcheck rate tariff.pdf
  tariffcheck rate tariff.pdf --plan "Summit InterLATA" --seconds 61
  tariffcheck rate tariff.pdf --plan "Summit InterLATA" --calls march.csv
  tariffcheck rate access.pdf --minutes 100000 --miles 10 --piu 50 --pvu 46
  tariffcheck rate archive --usage access-bill.xlsx --format xlsx -o dispute.xlsx
  tariffcheck rate archive --date 2024-06-01 --plan "Summit InterLATA" --seconds 61
  tariffcheck rate tariff.pdf --late 350
  tariffcheck rate tariff.pdf --outage 9h --monthly 30`,
		Args: needArgs(1, 1, "one tariff"),
	}
	in := addInput(cmd)
	in.addFolderFlags()
	out := addOutput(cmd, "text", "json", "csv", "xlsx")
	in.out = out
	flags := addRateFlags(cmd)
	accessBill := addUsageFlags(cmd)
	var job calls.Job
	addCallFileFlags(cmd, &job)
	in.runs(func(cmd *cobra.Command, args []string) error {
		request, err := flags.request()
		if err != nil {
			return err
		}
		if accessBill.file != "" {
			return accessBill.audit(in, flags, args[0])
		}
		tariff, err := flags.open(in, args[0])
		switch {
		case err != nil:
			return err
		case flags.calls != "":
			job.File, job.Tariff, job.Days = flags.calls, tariff, flags.days
			job.Plan, job.Kind = request.Plan, flags.call.Kind
			return rateCalls(cmd, out, job)
		case out.wants("csv", "xlsx"):
			return errors.New("--format csv or xlsx goes with --calls or --usage")
		case request.Kinds() == 0:
			catalog := tariff.Catalog(flags.access.Miles)
			return out.write(cmd, writers{"json": jsonOf(catalog), "text": styled(reports.CatalogText, catalog)})
		}
		quote, err := tariff.Quote(request)
		if err != nil {
			return fmt.Errorf("%s: %w", args[0], err)
		}
		rated := quote.Total != "" && len(quote.NotRateable) == 0
		if err := out.write(cmd, quoteWriters(quote)); err != nil || rated {
			return err
		}
		return exitCode(exitFindings)
	})
	return cmd
}

func quoteWriters(quote *rating.Quote) writers {
	return writers{"json": jsonOf(quote), "text": styled(reports.QuoteText, quote)}
}
