package rating

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/calendar"
	"github.com/tariffcheck/tariffcheck/rating/internal/heading"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// meter is a plan with every term settled, ready to price calls.
type meter struct {
	*Plan
	surcharges     []*model.Rate
	units          []*model.Term
	byTime, byMile bool
	calendar       *calendar.Calendar
	crossing       model.Crossing
	crossingTerm   *model.Term
	rounding       model.Rounding
	roundingTerm   *model.Term
	discounts      periodDiscounts
	// attempt is the price of a call that has no billed time, or nil if that is free.
	attempt *price
}

// unpriced returns the first of the plan's prices, if none has an amount.
func (p *Plan) unpriced() *model.Rate {
	if slices.ContainsFunc(p.prices, func(price price) bool { return price.Amount != "" }) {
		return nil
	}
	return p.prices[0].Rate
}

// meter settles the plan's terms, and notes on a quote those that it had to assume.
func (p *Plan) meter(q *Quote) (*meter, error) {
	surcharges, err := p.surcharges(q)
	if err != nil {
		return nil, err
	}
	m := &meter{Plan: p, surcharges: surcharges, units: p.unitsPerCall(), discounts: p.periodDiscounts()}
	if p.Timing.InitialAssumed {
		q.assume("initial", "The initial period is %d seconds", p.Timing.Initial)
	}
	if p.Timing.IncrementAssumed {
		q.assume("increment", "The increment is %d seconds", p.Timing.Increment)
	}
	m.attempt = p.attemptPrice()
	m.settleRounding(q)
	m.byMile = slices.ContainsFunc(p.prices, func(price price) bool { return price.Band != nil })
	differs := func(price price) bool { return !slices.Equal(price.periods, p.prices[0].periods) }
	m.byTime = len(m.discounts) > 0 || slices.ContainsFunc(p.prices, differs)
	if m.byTime {
		m.settlePeriods()
	}
	return m, nil
}

func (m *meter) settleRounding(q *Quote) {
	m.rounding = m.tariff.options.Round
	if m.rounding != "" {
		return
	}
	m.roundingTerm = m.term(model.TermMoneyRounding)
	if m.roundingTerm == nil {
		q.assume("round", "Calls are not rounded one by one; the total goes to the nearest cent")
		return
	}
	m.rounding = model.Rounding(m.roundingTerm.Text)
}

func (m *meter) settlePeriods() {
	m.calendar, m.crossing = m.Plan.calendar(), m.tariff.options.Crossing
	m.crossingTerm = cmp.Or(m.term(model.TermCrossing), m.tariff.first(model.TermCrossing))
	if m.crossing == "" && m.crossingTerm != nil {
		m.crossing = model.Crossing(m.crossingTerm.Text)
	}
}

// cost multiplies out a stretch.
func (m *meter) cost(s stretch) money.Exact {
	per := s.price.seconds
	switch {
	case s.price.perCall:
		return money.Of(s.price.Value())
	case per == 0 && s.price.part == heading.Initial:
		per = m.Timing.Initial
	case per == 0:
		per = m.Timing.Increment
	}
	return money.Of(s.price.Value()).Times(s.seconds, per)
}

// sum is the exact charge for an answered call, or for an attempt that has a price.
func (m *meter) sum(stretches []stretch) (total money.Exact) {
	if len(stretches) == 1 && stretches[0].price == m.attempt {
		return m.cost(stretches[0])
	}
	for _, s := range stretches {
		total = total.Plus(m.cost(s)).Plus(discountOn(m.cost(s), s.discount))
	}
	for _, term := range m.units {
		total = total.Plus(m.costOfUnits(term))
	}
	for _, r := range m.surcharges {
		total = total.Plus(money.Of(r.Value()))
	}
	return total
}

// charge is the exact price of a call, before any rounding.
func (m *meter) charge(call Call) (money.Exact, error) {
	stretches, err := m.stretches(nil, &call, m.Timing.Billed(int(call.Seconds)), 0, &Quote{})
	if err != nil || call.Seconds == 0 {
		return money.Exact{}, err
	}
	return m.sum(stretches), nil
}
