package cue

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Date is a day or a month in a line. Both are zero where the calendar has no such day.
type Date struct {
	Day        model.Date
	Month      model.Month
	Start, End int
}

var billingCycle = lexicon.Means("sheets.billing-cycle")

func datesIn(lex *lexicon.Lexicon, s string) (dates []Date) {
	if !scan.HasDigit(s) {
		return nil
	}
	for _, day := range scan.Dates(s) {
		countsCycle := day.Spelled && scan.IsDigit(s[day.Start]) && lex.Ends(billingCycle, s[:day.Start])
		if !countsCycle {
			dates = append(dates, Date{Day: day.Date, Start: day.Start, End: day.End})
		}
	}
	days := len(dates)
	for _, month := range scan.Months(s) {
		endsDay := slices.ContainsFunc(
			dates[:days],
			func(d Date) bool { return d.Start < month.End && month.Start < d.End },
		)
		if !endsDay {
			dates = append(dates, Date{Month: month.Month, Start: month.Start, End: month.End})
		}
	}
	slices.SortFunc(dates, func(a, b Date) int { return a.Start - b.Start })
	return dates
}

// dateIn returns the first date that starts in Lower[from:to].
func (l *Line) dateIn(from, to int) *Date {
	for i, date := range l.Dates {
		if date.Start >= from && date.Start < to {
			return &l.Dates[i]
		}
	}
	return nil
}

var brokenDate = scan.NewPattern(`\b(?:\d{1,2} )?([a-z]+)\.?(?: \d{1,2},?)?$`)

// brokenDateStart returns where a text ends in the first half of a date that wraps, or else its length.
func brokenDateStart(s string) int {
	if m := brokenDate.Index(s); m != nil && scan.Month(scan.Group(s, m, 1)) > 0 {
		return m[0]
	}
	if day := scan.LastWord(s); len(day) <= 2 && scan.HasDigit(day) {
		return len(s) - len(day)
	}
	return len(s)
}
