// Package coverage finds the gaps and overlaps in a tariff's bands of miles, hours and outages.
package coverage

import (
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// Flaw is a gap or an overlap between two bands.
type Flaw struct {
	Overlap bool
	// Range says what is left out or covered twice, such as "11 to 12 miles".
	Range     string
	At, Other model.Position
}

// Flaws checks a document's mileage bands, rate periods and outage table.
func Flaws(doc *model.Document) []Flaw {
	return slices.Concat(mileageFlaws(doc), periodFlaws(doc), outageFlaws(doc))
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

// mileageFlaws checks the bands of each section by themselves.
func mileageFlaws(doc *model.Document) (flaws []Flaw) {
	// "1 to 10" and "10 to 22" only repeat their boundary.
	const repeatedMile = 1
	for _, spans := range mileageTables(doc) {
		flaws = append(flaws, flawsIn(spans, repeatedMile, describeMiles)...)
	}
	return flaws
}

func mileageTables(doc *model.Document) (tables [][]span) {
	var section model.SectionID
	for i := range doc.Rates {
		r := &doc.Rates[i]
		if r.Band == nil {
			continue
		}
		if len(tables) == 0 || r.SectionID != section {
			tables = append(tables, nil)
			section = r.SectionID
		}
		last := len(tables) - 1
		tables[last] = append(tables[last], spanOf(r))
	}
	return tables
}

func spanOf(r *model.Rate) span {
	s := span{from: r.Band.From, at: r.At}
	if r.Band.Over {
		s.from++
	}
	if r.Band.To > 0 {
		s.end = r.Band.To + 1
	}
	return s
}

func describeMiles(from, end int) string {
	if end == from+1 {
		return fmt.Sprintf("%d miles", from)
	}
	return fmt.Sprintf("%d to %d miles", from, end-1)
}

func outageFlaws(doc *model.Document) []Flaw {
	var spans []span
	for _, term := range doc.TermsOf(model.TermOutageBand) {
		spans = append(spans, span{term.Outage.From, term.Outage.To, term.At})
	}
	return flawsIn(spans, 0, func(from, end int) string {
		if from%60 == 0 && end%60 == 0 {
			return fmt.Sprintf("outages of %d to %d hours", from/60, end/60)
		}
		return fmt.Sprintf("outages of %d to %d minutes", from, end)
	})
}
