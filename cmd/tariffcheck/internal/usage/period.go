package usage

import (
	"cmp"
	"regexp"
	"time"

	"github.com/tariffcheck/tariffcheck/model"
)

var (
	dayLayouts = []string{
		"2006-1-2", time.DateTime, "1/2/2006", "1/2/06", "1/2/2006 15:04", "2006/1/2", "1-2-2006", "20060102",
		"2-Jan-2006", "2-Jan-06", "2 Jan 2006", "2 January 2006", "Jan 2, 2006", "January 2, 2006",
	}
	monthLayouts = []string{"2006-1", "1/2006", "Jan 2006", "January 2006", "Jan-2006", "Jan-06", "200601"}
	// rangeMark may part the two ends of a period.
	rangeMark = regexp.MustCompile(`(?i)\s*(-|–|\bto\b|\bthru\b|\bthrough\b)\s*`)
)

// longestPeriod is in bytes.
const longestPeriod = 64

// period returns the first and last days of a line's usage.
func (r *row) period(otherwise model.Date) (first, last model.Date) {
	start, end := r.span(from), r.span(to)
	if start.first.IsZero() && end.first.IsZero() {
		start = r.span(date)
	}
	first, last = cmp.Or(start.first, end.first, otherwise), cmp.Or(end.last, start.last, otherwise)
	if last.Before(first) {
		r.line.Problem = cmp.Or(r.line.Problem, "the period ends before it begins")
	}
	return first, last
}

// span is a day, a month or a range of them.
type span struct{ first, last model.Date }

func (r *row) span(column int) span {
	if r.values[column] == "" {
		return span{}
	}
	s, ok := parseSpan(r.values[column])
	if !ok {
		r.fail(column, "is not a date, a month or a period, such as 2026-04-01")
	}
	return s
}

func parseSpan(text string) (span, bool) {
	if len(text) > longestPeriod {
		return span{}, false
	}
	if s, ok := parseDayOrMonth(text); ok {
		return s, true
	}
	for _, mark := range rangeMark.FindAllStringIndex(text, -1) {
		start, hasStart := parseDayOrMonth(text[:mark[0]])
		end, hasEnd := parseDayOrMonth(text[mark[1]:])
		if hasStart && hasEnd {
			return span{start.first, end.last}, true
		}
	}
	return span{}, false
}

func parseDayOrMonth(text string) (span, bool) {
	for _, layout := range dayLayouts {
		if day, err := time.Parse(layout, text); err == nil {
			return span{model.DateOf(day), model.DateOf(day)}, true
		}
	}
	for _, layout := range monthLayouts {
		if first, err := time.Parse(layout, text); err == nil {
			return span{model.DateOf(first), model.DateOf(first.AddDate(0, 1, -1))}, true
		}
	}
	return span{}, false
}
