package rating

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// periodDiscounts holds the discount from the Day price for each rate period that has no price of its own.
type periodDiscounts map[model.PeriodName]*model.Term

// coveredBy lists the names under which a period's discount may be given.
var coveredBy = map[model.PeriodName][]model.PeriodName{
	"Evening":  {"Evening", "Off-Peak"},
	"Night":    {"Night", "Off-Peak"},
	"Weekend":  {"Weekend", "Night", "Off-Peak"},
	"Off-Peak": {"Off-Peak"},
}

func (p *Plan) periodDiscounts() periodDiscounts {
	stated := p.discounts(model.ByPeriod)
	if len(stated) == 0 || !isTimed(p.prices[0].Rate) || p.tariff.first(model.TermRatePeriod) == nil {
		return nil
	}
	found := periodDiscounts{}
	for period, names := range coveredBy {
		if p.hasPriceIn(names) {
			continue
		}
		if term := discountNamed(stated, names); term != nil {
			found[period] = term
		}
	}
	return found
}

func (p *Plan) hasPriceIn(names []model.PeriodName) bool {
	isNamed := func(period model.PeriodName) bool { return slices.Contains(names, period) }
	return slices.ContainsFunc(p.prices, func(price price) bool { return slices.ContainsFunc(price.periods, isNamed) })
}

// discountNamed returns the discount for the first of some periods that has any. Two that differ are none.
func discountNamed(stated []*model.Term, names []model.PeriodName) (found *model.Term) {
	for _, name := range names {
		for _, term := range stated {
			switch {
			case term.Discount.Period != name:
			case found == nil:
				found = term
			case found.Value != term.Value:
				return nil
			}
		}
		if found != nil {
			break
		}
	}
	return found
}

// pricedAs returns the period whose price is charged in another.
func (d periodDiscounts) pricedAs(period model.PeriodName) model.PeriodName {
	if d[period] != nil {
		return "Day"
	}
	return period
}

// in returns the discount on a part of a call in a period, or nil.
func (d periodDiscounts) in(period model.PeriodName, initial bool) *model.Term {
	term := d[period]
	if term != nil && initial && term.Discount.Reach == model.OnAdditional {
		return nil
	}
	return term
}

func (m *meter) explainDiscount(q *Quote, s stretch) {
	if s.discount != nil {
		off := discountOn(m.cost(s), s.discount)
		q.step(off.amount(), m.tariff.termSource(s.discount), "The %s discount of %s", s.period, s.discount.Value)
	}
}
