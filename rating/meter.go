package rating

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/tariffcheck/tariffcheck/model"
)

// meter is a plan with every term settled, ready to price calls.
type meter struct {
	*Plan
	surcharges     []*model.Rate
	byTime, byMile bool
	calendar       *calendar
	crossing       model.Crossing
	crossingTerm   *model.Term
	rounding       model.Rounding
	roundingTerm   *model.Term
	discounts      periodDiscounts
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
	t, set := p.tariff, p.tariff.options.Overrides
	added, err := t.added()
	m := &meter{Plan: p, surcharges: slices.DeleteFunc(added, func(r *model.Rate) bool { return r.Kind != model.PerCall })}
	if isTimed(p.prices[0].Rate) {
		if own, candidates := p.companion(model.PerCall); own != nil && !slices.Contains(m.surcharges, own) {
			m.surcharges = append(m.surcharges, own)
		} else if candidates > 1 && len(m.surcharges) == 0 {
			q.assume("add", "None of the %d charges per call in section %s applies", candidates, p.Section)
		}
	}
	if p.Timing.InitialAssumed {
		q.assume("initial", "The initial period is %d seconds", p.Timing.Initial)
	}
	if p.Timing.IncrementAssumed {
		q.assume("increment", "The increment is %d seconds", p.Timing.Increment)
	}
	if m.rounding = set.Round; m.rounding == "" {
		if m.roundingTerm = p.term(model.TermMoneyRounding); m.roundingTerm != nil {
			m.rounding = model.Rounding(m.roundingTerm.Text)
		} else {
			q.assume("round", "Calls are not rounded one by one; the total goes to the nearest cent")
		}
	}
	m.byMile = slices.ContainsFunc(p.prices, func(price price) bool { return price.Band != nil })
	m.discounts = p.periodDiscounts()
	differs := func(price price) bool { return !slices.Equal(price.periods, p.prices[0].periods) }
	m.byTime = len(m.discounts) > 0 || slices.ContainsFunc(p.prices, differs)
	if m.byTime {
		m.calendar, m.crossing = p.calendar(), set.Crossing
		if m.crossingTerm = t.first(model.TermCrossing); m.crossing == "" && m.crossingTerm != nil {
			m.crossing = model.Crossing(m.crossingTerm.Text)
		}
	}
	return m, err
}

// stretch is some billed seconds at one price.
type stretch struct {
	price   *price
	seconds int
	period  model.PeriodName
	term    *model.Term
	// discount is the rate period's, where it has no price of its own.
	discount *model.Term
}

// stretches divides a call's billed seconds among its prices, leaving out the first free ones.
func (m *meter) stretches(list []stretch, call *Call, billed, free int, q *Quote) ([]stretch, error) {
	miles, known := call.miles()
	if m.byMile && !known {
		return nil, errors.New("the plan's prices vary by distance: give the miles, or the V and H coordinates of both ends")
	}
	clocked := m.byTime && !call.Start.IsZero() && !call.Start.DayOnly
	switch {
	case clocked && m.calendar == nil:
		return nil, errors.New("the plan's prices vary by time of day, and the tariff's rate periods could not be read")
	case clocked && m.calendar.daysAssumed:
		q.assume("", "The chart of rate periods has the usual days: Day and Evening on weekdays")
	case m.byTime && !clocked:
		q.assume("start", "The call is in the %s period", slices.Concat(m.prices[0].periods, periodNames)[0])
	}
	for at := free; at < billed; {
		next := stretch{seconds: billed - at}
		if at < m.Timing.Initial {
			next.seconds = m.Timing.Initial - at
		}
		if clocked {
			m.place(&next, call.Start.Time, at, q)
		} else {
			next.period = slices.Concat(m.prices[0].periods, []model.PeriodName{""})[0]
		}
		next.price = m.priceFor(m.discounts.pricedAs(next.period), miles, at < m.Timing.Initial)
		next.discount = m.discounts.in(next.period, at < m.Timing.Initial)
		if next.price == nil {
			return nil, fmt.Errorf("the plan has no price for this call (%s)", describeUse(next.period, miles, m.byMile))
		}
		if next.price.Amount == "" {
			return nil, fmt.Errorf("%w: %s", ErrNotRateable, whyUnpriced(next.price.Rate))
		}
		if next.price.part == initialPart {
			next.seconds = m.Timing.Initial - at
		}
		if n := len(list) - 1; n >= 0 && list[n].price == next.price && list[n].discount == next.discount {
			list[n].seconds += next.seconds
		} else {
			list = append(list, next)
		}
		at += next.seconds
	}
	return list, nil
}

func describeUse(period model.PeriodName, miles int, byMile bool) string {
	text := cmp.Or(string(period), "no") + " rate period"
	if byMile {
		text += fmt.Sprintf(", %d miles", miles)
	}
	return text
}

// place finds the period of a stretch that starts some seconds into a call, and ends the stretch with the period.
func (m *meter) place(s *stretch, start time.Time, at int, q *Quote) {
	if m.crossing == model.CrossingStart {
		s.period, s.term = m.calendar.periodAt(start)
		return
	}
	start = start.Add(time.Duration(at) * time.Second)
	s.period, s.term = m.calendar.periodAt(start)
	for n := 60 - start.Second(); n < s.seconds; n += 60 {
		if period, _ := m.calendar.periodAt(start.Add(time.Duration(n) * time.Second)); period != s.period {
			if s.seconds = n; m.crossing == "" {
				q.assume("crossing", "A call that crosses into another rate period is split between them")
			}
		}
	}
}

// standsFor lists the names under which a period may be priced, as when one column is "Night/Weekend".
var standsFor = map[model.PeriodName][]model.PeriodName{
	"Day": {"Peak"}, "Peak": {"Day"}, "Evening": {"Off-Peak"}, "Night": {"Off-Peak"}, "Weekend": {"Night", "Off-Peak"},
}

func (m *meter) priceFor(period model.PeriodName, miles int, initial bool) (best *price) {
	bestFit := 0
	for i := range m.prices {
		p, fit := &m.prices[i], 0
		switch {
		case !inBand(p.Band, miles), p.part == initialPart && !initial:
			continue
		case slices.Contains(p.periods, period):
			fit = 6
		case slices.ContainsFunc(standsFor[period], func(name model.PeriodName) bool { return slices.Contains(p.periods, name) }):
			fit = 4
		case p.periods == nil:
			fit = 2
		default:
			continue
		}
		if p.part == initialPart {
			fit++
		}
		if fit > bestFit {
			best, bestFit = p, fit
		}
	}
	return best
}

// cost multiplies out a stretch.
func (m *meter) cost(s stretch) money {
	per := s.price.seconds
	switch {
	case !isTimed(s.price.Rate):
		return exactly(s.price.Value())
	case per == 0 && s.price.part == initialPart:
		per = m.Timing.Initial
	case per == 0:
		per = m.Timing.Increment
	}
	return exactly(s.price.Value()).times(s.seconds, per)
}

// sum is the exact charge for an answered call.
func (m *meter) sum(stretches []stretch) (total money) {
	for _, s := range stretches {
		total = total.plus(m.cost(s)).plus(discountOn(m.cost(s), s.discount))
	}
	for _, r := range m.surcharges {
		total = total.plus(exactly(r.Value()))
	}
	return total
}

// charge is the exact price of a call, before any rounding.
func (m *meter) charge(call Call) (money, error) {
	stretches, err := m.stretches(nil, &call, m.Timing.Billed(int(call.Seconds)), 0, &Quote{})
	if err != nil || call.Seconds == 0 {
		return money{}, err
	}
	return m.sum(stretches), nil
}
