package prices

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// needPrices reports whether the rules about prices can be checked. They cannot when a tariff prints amounts and none
// was read as a price.
func (p *pass) needPrices() bool {
	hasAmount := func(r model.Rate) bool { return r.Amount != "" }
	stands := func(s model.SetAside) bool { return s.Reason != model.AsideStruck }
	if slices.ContainsFunc(p.Doc.Rates, hasAmount) || !slices.ContainsFunc(p.Doc.SetAside, stands) {
		return true
	}
	p.Skip("the tariff prints amounts, but none was read as a price; the extract command lists them")
	return false
}

// AmountDoubts tells, once for the tariff, of the amounts that were not understood and of those with no denomination.
func AmountDoubts(doc *model.Document) (doubts []model.Problem) {
	if doc.Kind != model.KindTariff {
		return nil
	}
	var unknown, undenominated []model.Position
	for _, aside := range doc.SetAside {
		if aside.Reason == model.AsideNotUnderstood {
			unknown = append(unknown, aside.At)
		}
	}
	for i := range doc.Rates {
		if r := &doc.Rates[i]; r.Undenominated {
			undenominated = append(undenominated, r.At)
		}
	}
	tell := func(places []model.Position, format string) {
		if len(places) == 0 {
			return
		}
		slices.SortStableFunc(places, model.Position.Compare)
		first := places[0]
		first.Excerpt = model.Excerpt{}
		message := fmt.Sprintf(format, words.Counted(len(places), "amount"), placeList(places))
		doubts = append(doubts, model.Problem{Message: message, At: first})
	}
	tell(unknown, "%s on %s could not be understood, and went unchecked; the extract command lists each")
	tell(undenominated, "%s on %s may be in dollars or in cents; dollars were assumed")
	return doubts
}

// placeList names ordered places as "pages 3, 7", or by line in a file with no pages.
func placeList(places []model.Position) string {
	const mostNamed = 8
	unit, numbers := "page", make([]string, len(places))
	for i, at := range places {
		numbers[i] = strconv.Itoa(at.Page)
		if at.Page == 0 {
			unit, numbers[i] = "line", strconv.Itoa(at.Line)
		}
	}
	numbers = slices.Compact(numbers)
	switch {
	case len(numbers) == 1:
		return unit + " " + numbers[0]
	case len(numbers) > mostNamed:
		return fmt.Sprintf("%ss %s and %d more", unit, strings.Join(numbers[:mostNamed], ", "), len(numbers)-mostNamed)
	}
	return unit + "s " + strings.Join(numbers, ", ")
}

// assumedDollars lowers a finding that rests on a price which may be in cents.
func assumedDollars(f engine.Finding, rates ...*model.Rate) engine.Finding {
	if !slices.ContainsFunc(rates, func(r *model.Rate) bool { return r.Undenominated }) {
		return f
	}
	f.Message += " (taken as dollars)"
	return f.AtMost(engine.Warning)
}
