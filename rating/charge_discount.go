package rating

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// discountOn returns what a discount adds to a charge, which is less than nothing. A nil discount adds nothing.
func discountOn(charge money.Exact, discount *model.Term) money.Exact {
	if discount == nil {
		return money.Exact{}
	}
	share := discount.Value.Decimal().Shift(-2)
	return charge.Scaled(share.Neg())
}

// discounts returns the nearest schedule of discounts on a basis that governs the plan.
func (p *Plan) discounts(basis model.DiscountBasis) []*model.Term {
	if !isTimed(p.prices[0].Rate) {
		return nil
	}
	onAnother := func(term *model.Term) bool { return term.Discount == nil || term.Discount.Basis != basis }
	for _, group := range p.remarks() {
		found := slices.DeleteFunc(slices.Clone(group), onAnother)
		if len(found) > 0 {
			return found
		}
	}
	return nil
}

// contradicts reports whether a schedule gives two percentages for the same thing.
func contradicts(schedule []*model.Term) bool {
	given := map[model.Discount]model.Amount{}
	for _, term := range schedule {
		if earlier, found := given[*term.Discount]; found && earlier != term.Value {
			return true
		}
		given[*term.Discount] = term.Value
	}
	return false
}

// schedule returns the plan's discounts on a basis, unless they contradict each other.
func (p *Plan) schedule(basis model.DiscountBasis) []*model.Term {
	found := p.discounts(basis)
	if contradicts(found) {
		return nil
	}
	return found
}
