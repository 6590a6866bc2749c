package coverage

import (
	"fmt"
	"time"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/calendar"
)

// periodFlaws reports the first flaw in each set of rate periods.
func periodFlaws(doc *model.Document) (flaws []Flaw) {
	// Fewer periods than this are a discount on the usual rate, and need not fill the week.
	const fewestPeriods = 3
	seen := map[*model.Term]bool{}
	for _, first := range doc.TermsOf(model.TermRatePeriod) {
		if seen[first] {
			continue
		}
		terms := calendar.PeriodsBeside(doc, first)
		for _, term := range terms {
			seen[term] = true
		}
		if len(terms) < fewestPeriods {
			continue
		}
		if flaw, found := coverageOf(terms).firstFlaw(first.At); found {
			flaws = append(flaws, flaw)
		}
	}
	return flaws
}

// weekCoverage is the period that first covers each minute of the week, and any other that covers it again.
type weekCoverage struct {
	first, again [calendar.MinutesPerWeek]*model.Term
	// from and end bound the minutes that can be judged.
	from, end int
	// hasRest is set when one period takes whatever time is left.
	hasRest bool
}

// coverageOf lays periods over the week. Only one midweek day can be judged where the days are not spelled out.
func coverageOf(terms []*model.Term) *weekCoverage {
	w := &weekCoverage{end: calendar.MinutesPerWeek}
	for _, term := range terms {
		period := term.Period
		calendar.EachMinute(period, func(minute int) {
			if w.first[minute] == nil {
				w.first[minute] = term
			} else if w.first[minute].Period.Name != period.Name {
				w.again[minute] = term
			}
		})
		if period.Rest && period.Days == nil {
			w.hasRest = true
		}
		if period.DaysAssumed || period.Rest {
			w.from, w.end = int(time.Wednesday)*calendar.MinutesPerDay, int(time.Thursday)*calendar.MinutesPerDay
		}
	}
	return w
}

func (w *weekCoverage) isFlawed(minute int) bool {
	isGap := w.first[minute] == nil && !w.hasRest
	return isGap || w.again[minute] != nil
}

// firstFlaw finds the earliest gap or overlap. The periods are first stated at a position.
func (w *weekCoverage) firstFlaw(at model.Position) (flaw Flaw, found bool) {
	start := w.from
	for start < w.end && !w.isFlawed(start) {
		start++
	}
	if start == w.end {
		return flaw, false
	}
	end := start
	for end < w.end && w.isFlawed(end) {
		end++
	}
	flaw = Flaw{Overlap: w.again[start] != nil, At: at, Other: at}
	day := time.Weekday(start / calendar.MinutesPerDay)
	flaw.Range = fmt.Sprintf("%s from %s to %s", day, clockTime(start), clockTime(end))
	if flaw.Overlap {
		flaw.At, flaw.Other = w.again[start].At, w.first[start].At
	} else if next := w.first[end%calendar.MinutesPerWeek]; next != nil {
		flaw.At = next.At
	}
	return flaw, true
}

func clockTime(minute int) string {
	return time.Time{}.Add(time.Duration(minute) * time.Minute).Format("3:04 PM")
}
