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
	stated := p.schedule(model.ByPeriod)
	if len(stated) == 0 {
		return nil
	}
	found := periodDiscounts{}
	for period, names := range coveredBy {
		if p.hasPriceIn(names) || !p.tariff.hasPeriod(period) {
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

// hasPeriod reports whether the tariff gives the hours of a period.
func (t *Tariff) hasPeriod(name model.PeriodName) bool {
	isNamed := func(term *model.Term) bool { return term.Period.Name == name }
	return slices.ContainsFunc(t.doc.TermsOf(model.TermRatePeriod), isNamed)
}

// discountNamed returns the discount for the first of some periods that has one.
func discountNamed(stated []*model.Term, names []model.PeriodName) *model.Term {
	for _, name := range names {
		for _, term := range stated {
			if term.Discount.Period == name {
				return term
			}
		}
	}
	return nil
}

// holds reports whether a discount is applied, under its own period's name or as "Night/Weekend".
func (d periodDiscounts) holds(term *model.Term) bool {
	for _, applied := range d {
		if applied.At == term.At {
			return true
		}
	}
	return false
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
		q.step(off.Amount(), m.tariff.termSource(s.discount), "The %s discount of %s", s.period, s.discount.Value)
	}
}
