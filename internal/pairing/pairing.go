// Package pairing ties each current price to the maximum or minimum that governs it. The two must be for the same
// thing: they share a row, or a key apart from the words of the bound.
package pairing

import "github.com/tariffcheck/tariffcheck/model"

// Pair ties a current price to the maximum or minimum that governs it.
type Pair struct {
	Current, Limit *model.Rate
	// Certain is unset when the two differ in wording or denomination, so that a person should confirm the match.
	Certain bool
	// General is set for an uncertain limit that says nothing which the price does not, as a plan's maximum does
	// for each of the plan's classes.
	General bool
}

// Find returns the limit of the given bound for each current price that has one, in the order of the prices.
func Find(doc *model.Document, bound model.Bound) []Pair {
	b := bookOf(doc, bound)
	if len(b.limits) == 0 {
		return nil
	}
	pairs := make([]Pair, len(b.prices))
	pairedApart := false
	for i, price := range b.prices {
		if beside := b.limitsByLine[lineOf(price.rate)]; len(beside) > 0 && !price.rate.InProse {
			pairs[i] = b.pairInRow(price, beside)
			continue
		}
		pairs[i] = b.pairBySubject(price)
		pairedApart = pairedApart || pairs[i].Limit != nil && pairs[i].Limit.SectionID != price.rate.SectionID
	}
	// Likeness is trusted only in a book that is seen to keep its limits in a section apart.
	if pairedApart || b.hasSectionOfLimits() {
		b.pairByLikeness(pairs)
	}
	var found []Pair
	for _, pair := range pairs {
		if pair.Limit != nil {
			if !sameDenomination(pair.Current, pair.Limit) {
				pair.Certain, pair.General = false, false
			}
			found = append(found, pair)
		}
	}
	return found
}

type line struct{ page, line int }

func lineOf(r *model.Rate) line { return line{r.At.Page, r.At.Line} }

// book holds a document's current prices, and its limits of one bound.
type book struct {
	doc            *model.Document
	bound          model.Bound
	prices, limits []wording
	// The limits are also listed by line, and by subject unless they belong to a price on their own line.
	limitsByLine    map[line][]wording
	limitsBySubject map[model.RateKey][]wording
	// pricesOn counts the current prices in the row on each line.
	pricesOn map[line]int
	// ambiguous holds the limits that could as well be prices.
	ambiguous map[*model.Rate]bool
}

func bookOf(doc *model.Document, bound model.Bound) *book {
	b := &book{
		doc: doc, bound: bound, pricesOn: map[line]int{}, ambiguous: map[*model.Rate]bool{},
		limitsByLine: map[line][]wording{}, limitsBySubject: map[model.RateKey][]wording{},
	}
	for i := range doc.Rates {
		if r := &doc.Rates[i]; r.Bound == bound {
			b.limits = append(b.limits, wordingOf(r))
		}
	}
	if len(b.limits) == 0 {
		return b
	}
	banded := map[line]bool{}
	for i := range doc.Rates {
		r := &doc.Rates[i]
		switch {
		case r.Bound == bound:
		case r.Bound != model.Current:
			banded[lineOf(r)] = true
		case r.Amount != "":
			b.prices = append(b.prices, wordingOf(r))
		}
		if r.Bound == model.Current && !r.InProse {
			b.pricesOn[lineOf(r)]++
		}
	}
	for _, limit := range b.limits {
		at := lineOf(limit.rate)
		// A row that has both a minimum and a maximum is a band, whatever it is for.
		b.ambiguous[limit.rate] = !banded[at] && mayBePrice(limit.rate)
		b.limitsByLine[at] = append(b.limitsByLine[at], limit)
		if b.pricesOn[at] == 0 {
			b.limitsBySubject[limit.subject] = append(b.limitsBySubject[limit.subject], limit)
		}
	}
	return b
}

// pairInRow picks a price's limit from those in its row.
func (b *book) pairInRow(price wording, beside []wording) Pair {
	var same, wider, narrower *model.Rate
	for _, limit := range beside {
		switch {
		case !b.canGovern(price, limit):
		case limit.subject == price.subject:
			same = looser(same, limit.rate)
		case holdsAll(price.full, limit.full):
			wider = looser(wider, limit.rate)
		case holdsAll(limit.full, price.full):
			narrower = looser(narrower, limit.rate)
		}
	}
	// Where the columns are headed differently, only the word "current" shows that the one limits the other.
	switch {
	case same != nil:
		return Pair{Current: price.rate, Limit: same, Certain: true}
	case wider != nil && (price.charged || b.pricesOn[lineOf(price.rate)] == 1):
		return Pair{Current: price.rate, Limit: wider, Certain: price.charged}
	case narrower != nil && price.charged:
		return Pair{Current: price.rate, Limit: narrower, Certain: true}
	}
	return Pair{}
}

// pairBySubject picks a price's limit from those with its subject. One in its own section comes first.
func (b *book) pairBySubject(price wording) Pair {
	// A subject that so many limits share says too little to choose among them.
	const mostAlike = 40
	alike := b.limitsBySubject[price.subject]
	if len(alike) > mostAlike {
		return Pair{}
	}
	var own, other *model.Rate
	for _, limit := range alike {
		switch {
		case !b.canGovern(price, limit):
		case len(price.headings) == 0 && !b.withinReach(price.rate, limit.rate):
		case limit.rate.SectionID == price.rate.SectionID:
			own = looser(own, limit.rate)
		case price.subject != "":
			other = looser(other, limit.rate)
		}
	}
	if own != nil {
		return Pair{Current: price.rate, Limit: own, Certain: true}
	}
	return Pair{Current: price.rate, Limit: other, Certain: true}
}

// withinReach reports whether a limit stands near enough to a price to govern it without a heading in common.
// Only a tariff with one outline keeps its limits far from its prices.
func (b *book) withinReach(price, limit *model.Rate) bool {
	pagesApart := max(price.At.Page-limit.At.Page, limit.At.Page-price.At.Page)
	return b.doc.Numbered || pagesApart <= 1
}

// looser returns the one of two limits that raises no false alarm. The first may be nil.
func looser(a, b *model.Rate) *model.Rate {
	switch {
	case a == nil, b.Unreadable:
		return b
	case a.Unreadable:
		return a
	case b.Value().GreaterThan(a.Value()) == (b.Bound == model.Maximum):
		return b
	}
	return a
}

// canGovern reports whether nothing shows a price and a limit to be for different things.
func (b *book) canGovern(price, limit wording) bool {
	if limit.rate.Unreadable {
		return true
	}
	if b.ambiguous[limit.rate] && !price.charged {
		return false
	}
	return sameMeasure(price.rate, limit.rate) && !AreRivals(price.own, limit.own)
}

func sameMeasure(a, b *model.Rate) bool {
	kindsDiffer := a.Kind != b.Kind && a.Kind != model.OtherCharge && b.Kind != model.OtherCharge
	unitsDiffer := a.Unit != b.Unit && a.Unit != "" && b.Unit != ""
	bandsDiffer := a.Band != nil && b.Band != nil && *a.Band != *b.Band
	// A limit with no number, such as ICB, suits a percentage as well.
	scalesDiffer := b.Amount != "" && a.Amount.IsPercent() != b.Amount.IsPercent()
	return !kindsDiffer && !unitsDiffer && !bandsDiffer && !scalesDiffer
}

func sameDenomination(a, b *model.Rate) bool {
	return a.Cents == b.Cents && !a.Undenominated && !b.Undenominated
}
