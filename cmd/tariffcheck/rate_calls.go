package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/calls"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/reports"
)

// addCallFileFlags adds the flags that say how to read a file of calls.
func addCallFileFlags(cmd *cobra.Command, job *calls.Job) {
	addTyped(cmd, &job.Columns, "columns", "name the columns of --calls, as `USE=COLUMN,...`: start=2,minutes=Length")
	addTyped(cmd, &job.Zone, "zone", "convert the times of --calls to the caller's `ZONE`, such as America/Boise")
	cmd.Flags().BoolVar(&job.UTC, "utc", false, "the times of --calls are UTC, though they do not say so")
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

// runJobAloud is runJob with each bad row told on standard error, and each record shown to a function.
func runJobAloud(cmd *cobra.Command, job calls.Job, each func(*rating.Record) error) (*rating.Audit, error) {
	job.Each = func(r *rating.Record) error {
		if r.Problem != "" {
			complain(cmd.ErrOrStderr(), fmt.Errorf("%s:%d: %s", job.File, r.Line, r.Problem))
		}
		return each(r)
	}
	return runJob(cmd, job)
}

func rateCalls(cmd *cobra.Command, out *output, job calls.Job) error {
	write := writeBill
	if out.wants("csv") {
		write = streamCalls
	}
	result, err := write(cmd, out, job)
	if err != nil || result.BadRowCount+len(result.Mismatches) == 0 {
		return err
	}
	return exitCode(exitFindings)
}

func writeBill(cmd *cobra.Command, out *output, job calls.Job) (*rating.Audit, error) {
	each, workbook := reports.CallsWorkbook()
	if !out.wants("xlsx") {
		each = func(*rating.Record) error { return nil }
	}
	result, err := runJobAloud(cmd, job, each)
	if err != nil {
		return nil, err
	}
	available := writers{
		"json": jsonOf(result),
		"text": styled(reports.BillText, result),
		"xlsx": bound(workbook, result),
	}
	return result, out.write(cmd, available)
}

// streamCalls writes each call as it is rated. CSV has no place for notes, so they go to standard error.
func streamCalls(cmd *cobra.Command, out *output, job calls.Job) (result *rating.Audit, err error) {
	if len(out.also) > 0 {
		return nil, errors.New("the CSV of calls is streamed, so it cannot be written along with another format")
	}
	stream := func(w io.Writer) (err error) {
		each, flush := reports.CallsCSV(w)
		result, err = runJobAloud(cmd, job, each)
		if err != nil {
			return err
		}
		return flush()
	}
	if err := out.write(cmd, writers{"csv": plain(stream)}); err != nil {
		return nil, err
	}
	for _, note := range reports.BillNotes(result) {
		complain(cmd.ErrOrStderr(), fmt.Errorf("%s: %s", result.File, note))
	}
	return result, nil
}
