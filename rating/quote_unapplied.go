package rating

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// extent is how much a result prices.
type extent int

const (
	oneCall extent = iota
	wholeMonth
)

// noteUnapplied quotes the sentences in the plan's scope that were not understood, or could not be applied.
func (p *Plan) noteUnapplied(q *Quote, of extent) {
	t := p.tariff
	inScope := slices.Concat(p.remarks()...)
	for _, term := range inScope {
		if p.leavesOut(term, of) {
			t.quoteUnapplied(q, term)
		}
	}
	for _, term := range t.remarks().NestedIn(p.scope()) {
		if !slices.Contains(inScope, term) && bearsOn(term, of) {
			t.quoteUnapplied(q, term)
		}
	}
}

func bearsOn(term *model.Term, of extent) bool {
	if term.Proviso == nil {
		return true
	}
	return !term.Proviso.OnAccess && (of == wholeMonth || !term.Proviso.OnBill)
}

// leavesOut reports whether a term in the plan's scope could change a result, and is not in it.
func (p *Plan) leavesOut(term *model.Term, of extent) bool {
	if term.Proviso != nil {
		return bearsOn(term, of) && (!term.Proviso.OnlySurcharge || !p.chargesSurchargeOf(term))
	}
	basis := term.Discount.Basis
	switch {
	case term.Value.Decimal().IsZero(), !slices.Contains(p.discounts(basis), term):
		return false // a nearer schedule replaces it
	case basis == model.ByPeriod:
		return !p.periodDiscounts().holds(term) && !p.hasPriceIn(coveredBy[term.Discount.Period])
	case basis.IsVolume():
		return !slices.Contains(p.volumeSchedule(), term)
	}
	return len(p.schedule(basis)) == 0
}

// chargesSurchargeOf reports whether the price that a sentence states is among those charged.
func (p *Plan) chargesSurchargeOf(term *model.Term) bool {
	m, err := p.meter(&Quote{})
	if err != nil {
		return false
	}
	added, _ := p.tariff.added() // meter has reported any error
	sentence := term.At.Excerpt
	isInSentence := func(r *model.Rate) bool {
		at := r.At.Excerpt
		return at.Text == sentence.Text && at.Start >= sentence.Start && at.Start < sentence.End
	}
	return slices.ContainsFunc(slices.Concat(m.surcharges, added, p.Rates()), isInSentence)
}

func (t *Tariff) quoteUnapplied(q *Quote, term *model.Term) {
	isQuoted := func(line Line) bool { return line.Text == term.Text }
	if slices.ContainsFunc(q.NotApplied, isQuoted) {
		return
	}
	q.NotApplied = append(q.NotApplied, Line{Text: term.Text, Source: t.termSource(term)})
	slices.SortStableFunc(q.NotApplied, func(a, b Line) int { return a.At.Compare(b.At) })
}

// quoteAccess prices access traffic, and quotes what the price leaves out.
func (t *Tariff) quoteAccess(a Access) (*Quote, error) {
	q, err := t.priceAccess(a)
	if err != nil {
		return nil, err
	}
	t.noteUnappliedToAccess(q)
	if t.other != nil {
		t.other.noteUnappliedToAccess(q)
	}
	return q, nil
}

// noteUnappliedToAccess quotes what is said around the prices in a quote's working, and of access minutes anywhere.
// No discount is taken off access, so each is quoted.
func (t *Tariff) noteUnappliedToAccess(q *Quote) {
	var inScope []*model.Term
	for _, line := range q.Working {
		i := t.scopes().RatesBefore(line.At)
		citesPrice := line.File == t.file && i < len(t.doc.Rates) && t.doc.Rates[i].At == line.At
		if citesPrice {
			plan := t.planAround(&t.doc.Rates[i])
			inScope = slices.Concat(inScope, slices.Concat(plan.remarks()...), t.remarks().NestedIn(plan.scope()))
		}
	}
	for _, term := range t.doc.TermsOf(model.TermDiscount, model.TermProviso) {
		if slices.Contains(inScope, term) || term.Proviso != nil && term.Proviso.OnAccess {
			t.quoteUnapplied(q, term)
		}
	}
}

// planAround makes a plan of one price, to find the terms that govern its place.
func (t *Tariff) planAround(r *model.Rate) *Plan {
	plan := &Plan{tariff: t, prices: []price{{Rate: r}}}
	plan.around = t.scopes().Around(plan.prices[0].Rate)
	return plan
}
