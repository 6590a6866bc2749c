package rating

import (
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// isPerUnit reports whether a rate is the price of a unit of calling.
func isPerUnit(r *model.Rate) bool {
	if r.Kind != model.Usage && r.Kind != model.OtherCharge || isTimed(r) {
		return false
	}
	byUnit := r.Unit == "unit" || words.Holds(r.Name, "per unit", "each unit", "unit price", "unit rate", "unit value")
	return byUnit && words.Holds(r.Name, "card", "cards", "prepaid", "debit", "call", "calls", "calling")
}

// measureUnits gives prices per unit their length. It reports false if the tariff states none.
func (p *Plan) measureUnits() bool {
	if !isPerUnit(p.prices[0].Rate) {
		return true
	}
	p.unit = p.term(model.TermUnitSeconds)
	if p.unit == nil {
		return false
	}
	for i := range p.prices {
		p.prices[i].seconds, p.prices[i].setsLength = p.unit.Int(), false
	}
	return true
}

// unitsPerCall returns the terms that take units from a card for each call.
func (p *Plan) unitsPerCall() (terms []*model.Term) {
	if p.unit == nil {
		return nil
	}
	if term := p.term(model.TermCallUnits); term != nil {
		terms = append(terms, term)
	}
	if term := p.term(model.TermPayphoneUnits); term != nil && p.fromPayphone {
		terms = append(terms, term)
	}
	return terms
}

// costOfUnits prices the units of a term.
func (p *Plan) costOfUnits(term *model.Term) money.Exact {
	return money.Of(p.prices[0].Value()).Times(term.Int(), 1)
}
