// Package calls streams call records from CSV or a workbook into a bill.
package calls

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/csvfile"
	"github.com/tariffcheck/tariffcheck/rating"
)

// mostKept bounds each list that would otherwise grow with the rows.
const mostKept = 1000

// Job is a file of calls to rate.
type Job struct {
	File   string
	Tariff *rating.Tariff
	// Plan and Kind are for the rows that name none.
	Plan, Kind string
	Days       int
	Columns    Columns
	Zone       Zone
	// UTC says that times which name no zone are UTC.
	UTC bool
	// Each sees every record, if it is set. The record is reused.
	Each func(*rating.Record) error
}

// rater is one pass over a file.
type rater struct {
	*parser
	job    Job
	biller *rating.Biller
	plans  map[string]chosen
	result *rating.Audit

	datedCalls   int
	datedSeconds rating.Seconds
}

type chosen struct {
	plan *rating.Plan
	name string
	err  error
}

// Rate reads the calls and bills them. A bad row is recorded, and the rest are rated.
func (job Job) Rate(source io.Reader) (*rating.Audit, error) {
	if job.UTC && job.Zone.location == nil {
		return nil, errors.New("--utc needs --zone, the caller's time zone")
	}
	biller, plans := job.Tariff.NewBiller(job.Days), map[string]chosen{}
	if !job.Tariff.IncludesMinutes() {
		return job.pass(source, biller, plans)
	}
	// Included minutes go to the earliest calls, which may stand anywhere, so a first pass finds them.
	rewind, err := rewinder(source)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", job.File, err)
	}
	silent := job
	silent.Each = nil
	first, err := silent.pass(rewind(), biller, plans)
	if err != nil {
		return nil, err
	}
	// The bill is right already. Only the charge of each call may not be.
	isBilled := func(c rating.Column) bool { return c.Use == uses[useBilled].name }
	comparesCalls := biller.HasIncludedMinutes() && slices.ContainsFunc(first.Columns, isBilled)
	if job.Each == nil && !comparesCalls {
		return first, nil
	}
	return job.pass(rewind(), biller.Again(), plans)
}

// rewinder returns a function that reads a source from its start. Only a pipe is held in memory.
func rewinder(source io.Reader) (func() io.Reader, error) {
	if file, ok := source.(interface {
		io.ReaderAt
		io.Seeker
	}); ok {
		if size, err := file.Seek(0, io.SeekEnd); err == nil {
			return func() io.Reader { return io.NewSectionReader(file, 0, size) }, nil
		}
	}
	data, err := io.ReadAll(source)
	return func() io.Reader { return bytes.NewReader(data) }, err
}

func (job Job) pass(source io.Reader, biller *rating.Biller, plans map[string]chosen) (*rating.Audit, error) {
	rows, layout, err := open(source, job.Columns)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", job.File, err)
	}
	result := &rating.Audit{File: job.File, Layout: layout.format}
	r := &rater{parser: job.newParser(rows, layout), job: job, biller: biller, plans: plans, result: result}
	var always []*rating.Plan
	if job.Plan != "" || !layout.has(usePlan) {
		usual := r.plan("")
		if usual.err != nil {
			return nil, usual.err
		}
		always = append(always, usual.plan)
	}
	if err := r.rateRows(); err != nil {
		return nil, err
	}
	result.Bill, err = biller.Finish(always...)
	if err != nil {
		return nil, err
	}
	result.Columns = layout.columns(r.units())
	result.Assumptions = slices.Concat(result.Assumptions, r.doubts(result.Bill))
	return result, nil
}

func (r *rater) rateRows() error {
	record, row := new(rating.Record), &rating.Row{Headings: r.header}
	for {
		_, line, err := r.rows.Next()
		row.Cells = r.rows.Cells()
		*record = rating.Record{Line: line}
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err == nil && r.isTotal(row.Cells):
			r.result.TotalRows++
			continue
		case err == nil:
			err = r.rate(row.Cells, record)
		case !errors.Is(err, csvfile.ErrRow):
			return fmt.Errorf("%s: %w", r.job.File, err)
		}
		r.keep(record, err)
		if r.job.Each == nil {
			continue
		}
		record.Row = row
		if err := r.job.Each(record); err != nil {
			return err
		}
	}
}

// isTotal reports whether a row sums up others. One with a time of day is a call, whoever the customer is.
func (r *rater) isTotal(cells []string) bool {
	date, start := r.cell(cells, useDate), r.cell(cells, useStart)
	if r.rows.IsTotal() {
		hasTime := func(cell string) bool { return beginsWithDigit(cell) && strings.Contains(cell, ":") }
		return !hasTime(date) && !hasTime(start)
	}
	// A sum with no label has no date, and its length is that of the dated calls above it.
	isUndated := date == "" && start == "" && r.answer(cells) == ""
	cell := r.cell(cells, useLength)
	if !isUndated || r.datedCalls < 2 || cell == "" {
		return false
	}
	length, err := r.length(cell)
	return err == nil && length > 0 && length == r.datedSeconds
}

// keep lists a record that could not be rated, or that was billed wrongly.
func (r *rater) keep(record *rating.Record, problem error) {
	result := r.result
	if problem == nil {
		if record.Difference != "" && len(result.Mismatches) < mostKept {
			result.Mismatches = append(result.Mismatches, *record)
		}
		return
	}
	// A list of plans is too long to repeat for each row.
	record.Problem, _, _ = strings.Cut(problem.Error(), "; the candidates")
	record.Problem, _, _ = strings.Cut(record.Problem, ":\n")
	result.BadRowCount++
	if len(result.BadRows) < mostKept {
		result.BadRows = append(result.BadRows, *record)
	}
}

func (r *rater) rate(cells []string, record *rating.Record) error {
	call, err := r.call(cells, record)
	if err != nil {
		return err
	}
	if record.Start != "" {
		r.datedCalls++
		r.datedSeconds += call.Seconds
	}
	call.Kind = cmp.Or(call.Kind, r.job.Kind)
	choice := r.plan(r.cell(cells, usePlan))
	if choice.err != nil {
		return choice.err
	}
	record.Plan = choice.name
	record.Charge, err = r.biller.Add(choice.plan, call, record.Billed)
	return err
}

// plan picks the plan that a row names, or else the job's.
func (r *rater) plan(query string) chosen {
	choice, known := r.plans[query]
	if known {
		return choice
	}
	words := cmp.Or(query, r.job.Plan)
	choice.plan, choice.err = r.job.Tariff.Plan(words)
	switch {
	case choice.err == nil:
		choice.name = choice.plan.String()
		choice.plan = r.same(choice)
	case words == "" && len(r.job.Tariff.Plans()) > 1:
		choice.err = planNeeded(r.job.Tariff)
	}
	if len(r.plans) < mostKept || choice.err == nil {
		r.plans[strings.Clone(query)] = choice
	}
	return choice
}

// same returns the plan already in use under other words, so that the two spellings share a line of the bill.
func (r *rater) same(choice chosen) *rating.Plan {
	for _, earlier := range r.plans {
		if earlier.name == choice.name && slices.Equal(earlier.plan.Rates(), choice.plan.Rates()) {
			return earlier.plan
		}
	}
	return choice.plan
}

func planNeeded(tariff *rating.Tariff) error {
	var list strings.Builder
	for _, plan := range tariff.Plans() {
		list.WriteString("\n" + plan.String())
	}
	return fmt.Errorf("a plan is needed: give --plan, or a column headed \"plan\"; the candidates are:%s", &list)
}
