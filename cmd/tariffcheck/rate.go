package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/internal/calls"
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
			job := calls.Job{File: flags.calls, Tariff: tariff, Plan: request.Plan, Days: flags.days}
			return rateCalls(cmd, out, job)
		case out.wants("csv", "xlsx"):
			return errors.New("--format csv goes with --calls or --usage, and xlsx with --usage")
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

// runJob rates the calls of a file, or of standard input for "-".
func runJob(cmd *cobra.Command, job calls.Job) (*rating.Audit, error) {
	if job.File == "-" {
		job.File = stdinName
		return job.Rate(cmd.InOrStdin())
	}
	file, err := os.Open(job.File)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", job.File, errors.Unwrap(err))
	}
	defer file.Close() //nolint:errcheck // it was only read
	return job.Rate(file)
}

func rateCalls(cmd *cobra.Command, out *output, job calls.Job) error {
	var result *rating.Audit
	run := func(each func(*rating.Record) error) (err error) {
		job.Each = func(r *rating.Record) error {
			if r.Problem != "" {
				complain(cmd.ErrOrStderr(), fmt.Errorf("%s:%d: %s", job.File, r.Line, r.Problem))
			}
			return each(r)
		}
		result, err = runJob(cmd, job)
		return err
	}
	available := writers{"csv": plain(func(w io.Writer) error {
		each, flush := reports.CallsCSV(w)
		if err := run(each); err != nil {
			return err
		}
		return flush()
	})}
	if out.wants("csv") && len(out.also) > 0 {
		return errors.New("the CSV of calls is streamed, so it cannot be written along with another format")
	}
	if out.format != "csv" {
		if err := run(func(*rating.Record) error { return nil }); err != nil {
			return err
		}
		available["json"], available["text"] = jsonOf(result), styled(reports.BillText, result)
	}
	if err := out.write(cmd, available); err != nil || result.BadRowCount+len(result.Mismatches) == 0 {
		return err
	}
	return exitCode(exitFindings)
}
