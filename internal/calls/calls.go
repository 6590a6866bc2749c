// Package calls streams call records from CSV into a bill.
package calls

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/internal/csvfile"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

const (
	lengthColumn = iota
	dateColumn
	timeColumn
	planColumn
	billedColumn
	milesColumn
	fromV
	fromH
	toV
	toH
)

// Of two headings that are both present, the earlier is used.
var columns = []csvfile.Column{
	lengthColumn: {Required: true, Headings: []string{"seconds", "billsec", "duration seconds", "duration sec", "duration secs", "duration s", "duration hh mm ss", "duration h mm ss",
		"duration", "call duration", "length", "call length", "talk time", "secs", "sec", "minutes", "duration minutes", "duration min", "mins"}},
	dateColumn:   {Headings: []string{"date", "call date", "start date", "day"}},
	timeColumn:   {Headings: []string{"start", "start time", "date time", "timestamp", "call start", "started", "answer time", "answer", "connect time", "call time", "time"}},
	planColumn:   {Headings: []string{"plan", "rate plan", "plan name"}},
	billedColumn: {Headings: []string{"billed", "billed amount", "amount billed", "amount", "charged", "charge", "cost", "price"}},
	milesColumn:  {Headings: []string{"miles", "mileage", "distance"}},
	fromV:        {Headings: []string{"from v", "orig v", "v1"}},
	fromH:        {Headings: []string{"from h", "orig h", "h1"}},
	toV:          {Headings: []string{"to v", "term v", "v2"}},
	toH:          {Headings: []string{"to h", "term h", "h2"}},
}

const mostKept = 1000

// Job is a file of calls to rate.
type Job struct {
	File   string
	Tariff *rating.Tariff
	// Plan is for the rows that name none.
	Plan string
	Days int
	// Each sees every record, if it is set. The record is reused.
	Each func(*rating.Record) error
}

type rater struct {
	Job
	rows   *csvfile.Reader
	biller *rating.Biller
	plans  map[string]chosen
	clock  clock
	miles  int
}

type chosen struct {
	plan *rating.Plan
	name string
	err  error
}

// Rate reads the calls and bills them. A bad row is recorded, and the rest are rated.
func (job Job) Rate(source io.Reader) (*rating.Audit, error) {
	rows, err := csvfile.NewReader(source, columns)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", job.File, err)
	}
	r := &rater{Job: job, rows: rows, biller: job.Tariff.NewBiller(job.Days), plans: map[string]chosen{}}
	var always []*rating.Plan
	if job.Plan != "" || rows.Headings[planColumn] == "" {
		plan, err := job.Tariff.Plan(job.Plan)
		if err != nil {
			return nil, err
		}
		always = append(always, plan)
	}
	result := &rating.Audit{File: job.File}
	if err := r.rateRows(result); err != nil {
		return nil, err
	}
	if result.Bill, err = r.biller.Finish(always...); err == nil && r.clock.sawSlashes {
		result.Assumptions = append(result.Assumptions, rating.Assumption{Text: "Dates with slashes are month/day/year"})
	}
	return result, err
}

func (r *rater) rateRows(result *rating.Audit) error {
	for record := new(rating.Record); ; {
		row, line, err := r.rows.Next()
		switch *record = (rating.Record{Line: line}); {
		case errors.Is(err, io.EOF):
			return nil
		case err == nil:
			err = r.rate(row, record)
		case !errors.Is(err, csvfile.ErrRow):
			return fmt.Errorf("%s: %w", r.File, err)
		}
		if err != nil {
			record.Problem, _, _ = strings.Cut(err.Error(), "; the candidates")
			record.Problem, _, _ = strings.Cut(record.Problem, ":\n")
			if result.BadRowCount++; len(result.BadRows) < mostKept {
				result.BadRows = append(result.BadRows, *record)
			}
		} else if record.Difference != "" && len(result.Mismatches) < mostKept {
			result.Mismatches = append(result.Mismatches, *record)
		}
		if r.Each != nil {
			if err := r.Each(record); err != nil {
				return err
			}
		}
	}
}

func (r *rater) rate(row []string, record *rating.Record) (err error) {
	var call rating.Call
	if call.Seconds, err = r.length(row[lengthColumn]); err != nil {
		return err
	}
	record.Seconds = call.Seconds
	if record.Start, call.Start, err = r.clock.read(row[dateColumn], row[timeColumn]); err != nil {
		return err
	}
	if cell := row[billedColumn]; cell != "" {
		if record.Billed, err = r.amount(cell); err != nil {
			return err
		}
	}
	if err := r.distance(row, &call); err != nil {
		return err
	}
	choice := r.plan(row[planColumn])
	if record.Plan = choice.name; choice.err != nil {
		return choice.err
	}
	record.Charge, err = r.biller.Add(choice.plan, call, record.Billed)
	return err
}

func (r *rater) plan(query string) chosen {
	choice, known := r.plans[query]
	if known {
		return choice
	}
	words := query
	if words == "" {
		words = r.Plan
	}
	if choice.plan, choice.err = r.Tariff.Plan(words); choice.err == nil {
		choice.name = choice.plan.String()
	}
	if len(r.plans) < mostKept {
		r.plans[strings.Clone(query)] = choice
	}
	return choice
}

func (r *rater) amount(cell string) (model.Amount, error) {
	text, err := r.rows.Number(cell)
	if err != nil {
		return "", err
	}
	if _, exponent, found := strings.Cut(strings.ToUpper(text), "E"); found && len(exponent) <= 3 {
		if d, err := decimal.NewFromString(text); err == nil {
			text = d.String()
		}
	}
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	if digits := whole + fraction; digits == "" || len(digits) > 24 || strings.Trim(digits, "0123456789") != "" {
		return "", fmt.Errorf("%q is not a plain number", cell)
	}
	return model.Amount(text), nil
}

func (r *rater) length(cell string) (length rating.Seconds, err error) {
	if strings.Contains(r.rows.Headings[lengthColumn], "min") && !strings.Contains(cell, ":") {
		minutes, err := r.amount(cell)
		if err != nil {
			return 0, err
		}
		// Spreadsheets cut 61 seconds to 1.0167 minutes, so the nearest second is the true one.
		cell = minutes.Decimal().Mul(decimal.NewFromInt(60)).Round(0).String()
	} else if !strings.Contains(cell, " ") {
		if cell, err = r.rows.Number(cell); err != nil {
			return 0, err
		}
	}
	return length, length.UnmarshalText([]byte(cell))
}

func (r *rater) distance(row []string, call *rating.Call) (err error) {
	if cell := row[milesColumn]; cell != "" {
		if r.miles, err = strconv.Atoi(cell); err != nil {
			miles, err := r.amount(cell)
			if err != nil {
				return err
			}
			r.miles = int(miles.Decimal().Ceil().IntPart())
		}
		if call.Miles = &r.miles; r.miles < 0 {
			return fmt.Errorf("%q is not a distance", cell)
		}
	} else if row[fromV] != "" {
		call.From, call.To = new(rating.Point), new(rating.Point)
		return errors.Join(call.From.UnmarshalText([]byte(row[fromV]+","+row[fromH])), call.To.UnmarshalText([]byte(row[toV]+","+row[toH])))
	}
	return nil
}
