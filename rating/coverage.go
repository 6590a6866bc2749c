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
		if last = r; r.Band.Over {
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

// periodFlaws reports the first flaw in each set of rate periods. It looks at one midweek day where the days are not spelled out.
func (t *Tariff) periodFlaws() (flaws []Flaw) {
	seen := map[*model.Term]bool{}
	for _, first := range t.doc.TermsOf(model.TermRatePeriod) {
		if seen[first] {
			continue
		}
		var week, again [minutesPerWeek]*model.Term
		terms, from, end, covered := periodsBeside(t.doc, first), 0, minutesPerWeek, false
		for _, term := range terms {
			seen[term] = true
			eachMinute(term.Period, func(minute int) {
				if week[minute] == nil {
					week[minute] = term
				} else if week[minute].Period.Name != term.Period.Name {
					again[minute] = term
				}
			})
			if covered = covered || term.Period.Rest && term.Period.Days == nil; term.Period.DaysAssumed || term.Period.Rest {
				from, end = int(time.Wednesday)*minutesPerDay, int(time.Thursday)*minutesPerDay
			}
		}
		flawed := func(m int) bool { return again[m] != nil || week[m] == nil && !covered }
		for m := from; m < end && len(terms) > 2; m++ {
			if !flawed(m) {
				continue
			}
			last := m
			for last < end && flawed(last) {
				last++
			}
			flaw := Flaw{Overlap: again[m] != nil, Range: fmt.Sprintf("%s from %s to %s", time.Weekday(m/minutesPerDay), clockTime(m), clockTime(last)), At: first.At, Other: first.At}
			if flaw.Overlap {
				flaw.At, flaw.Other = again[m].At, week[m].At
			} else if next := week[last%minutesPerWeek]; next != nil {
				flaw.At = next.At
			}
			flaws = append(flaws, flaw)
			break
		}
	}
	return flaws
}

func clockTime(minute int) string {
	return time.Time{}.Add(time.Duration(minute) * time.Minute).Format("3:04 PM")
}
