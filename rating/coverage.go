package rating

import (
	"fmt"
	"slices"
	"time"

	"github.com/tariffcheck/tariffcheck/model"
)

// Flaw is a gap or an overlap between two bands.
type Flaw struct {
	Overlap bool
	// Range says what is left out or covered twice, such as "11 to 12 miles".
	Range     string
	At, Other model.Position
}

// Flaws checks the tariff's mileage bands, rate periods and outage table.
func (t *Tariff) Flaws() []Flaw {
	return slices.Concat(t.mileageFlaws(), t.periodFlaws(), t.outageFlaws())
}

// span is a band in whole units, from its first up to but not including its end. An open band has no end.
type span struct {
	from, end int
	at        model.Position
}

// flawsIn compares each band with the one printed before it. slack is the overlap that only repeats a boundary.
func flawsIn(spans []span, slack int, describe func(from, end int) string) (flaws []Flaw) {
	for i := 1; i < len(spans); i++ {
		switch before, s := spans[i-1], spans[i]; {
		case s.from <= before.from || before.end == 0: // another table
		case s.from > before.end:
			flaws = append(flaws, Flaw{false, describe(before.end, s.from), s.at, before.at})
		case s.from < before.end-slack:
			flaws = append(flaws, Flaw{true, describe(s.from, before.end), s.at, before.at})
		}
	}
	return flaws
}

func (t *Tariff) mileageFlaws() (flaws []Flaw) {
	var spans []span
	var last *model.Rate
	check := func() {
		flaws = append(flaws, flawsIn(spans, 1, func(from, end int) string {
			if end == from+1 {
				return fmt.Sprintf("%d miles", from)
			}
			return fmt.Sprintf("%d to %d miles", from, end-1)
		})...)
	}
	for i := range t.doc.Rates {
		r := &t.doc.Rates[i]
		if r.Band == nil {
			continue
		}
		if last != nil && last.SectionID != r.SectionID {
			check()
			spans = nil
		}
		s := span{from: r.Band.From, at: r.At}
		last = r
		if r.Band.Over {
			s.from++
		}
		if r.Band.To > 0 {
			s.end = r.Band.To + 1
		}
		spans = append(spans, s)
	}
	check()
	return flaws
}

func (t *Tariff) outageFlaws() []Flaw {
	var spans []span
	for _, term := range t.doc.TermsOf(model.TermOutageBand) {
		spans = append(spans, span{term.Outage.From, term.Outage.To, term.At})
	}
	return flawsIn(spans, 0, func(from, end int) string {
		if from%60 == 0 && end%60 == 0 {
			return fmt.Sprintf("outages of %d to %d hours", from/60, end/60)
		}
		return fmt.Sprintf("outages of %d to %d minutes", from, end)
	})
}

// periodFlaws reports the first flaw in each set of rate periods.
func (t *Tariff) periodFlaws() (flaws []Flaw) {
	// Fewer periods than this are a discount on the usual rate, and need not fill the week.
	const fewestPeriods = 3
	seen := map[*model.Term]bool{}
	for _, first := range t.doc.TermsOf(model.TermRatePeriod) {
		if seen[first] {
			continue
		}
		terms := periodsBeside(t.doc, first)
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
	first, again [minutesPerWeek]*model.Term
	// from and end bound the minutes that can be judged.
	from, end int
	// hasRest is set when one period takes whatever time is left.
	hasRest bool
}

// coverageOf lays periods over the week. Only one midweek day can be judged where the days are not spelled out.
func coverageOf(terms []*model.Term) *weekCoverage {
	w := &weekCoverage{end: minutesPerWeek}
	for _, term := range terms {
		period := term.Period
		eachMinute(period, func(minute int) {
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
			w.from, w.end = int(time.Wednesday)*minutesPerDay, int(time.Thursday)*minutesPerDay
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
	flaw.Range = fmt.Sprintf("%s from %s to %s", time.Weekday(start/minutesPerDay), clockTime(start), clockTime(end))
	if flaw.Overlap {
		flaw.At, flaw.Other = w.again[start].At, w.first[start].At
	} else if next := w.first[end%minutesPerWeek]; next != nil {
		flaw.At = next.At
	}
	return flaw, true
}

func clockTime(minute int) string {
	return time.Time{}.Add(time.Duration(minute) * time.Minute).Format("3:04 PM")
}
