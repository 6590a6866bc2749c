package rating

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// discountOn returns what a discount adds to a charge, which is less than nothing. A nil discount adds nothing.
func discountOn(charge money, discount *model.Term) money {
	if discount == nil {
		return money{}
	}
	share := discount.Value.Decimal().Shift(-2)
	return money{charge.numerator.Mul(share).Neg(), charge.divisor}
}

// discounts returns the nearest schedule of discounts on a basis that governs the plan.
func (p *Plan) discounts(basis model.DiscountBasis) []*model.Term {
	onAnother := func(term *model.Term) bool { return term.Discount.Basis != basis }
	for _, id := range p.around {
		found := slices.DeleteFunc(p.statedIn(id, model.TermDiscount), onAnother)
		if len(found) > 0 {
			return found
		}
	}
	return nil
}

// statedIn returns all the terms of a kind that one section states for the plan.
func (p *Plan) statedIn(id model.SectionID, kind model.TermKind) (terms []*model.Term) {
	for _, st := range p.tariff.scopes().stated[topic{id, kind}] {
		if len(st.onlyFor) == 0 {
			terms = append(terms, st.Term)
		}
	}
	return terms
}
