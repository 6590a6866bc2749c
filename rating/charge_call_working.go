package rating

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// Price prices one call and shows the working.
func (p *Plan) Price(call Call) (*Quote, error) {
	p, err := p.For(call)
	if err != nil {
		return nil, err
	}
	q := &Quote{Title: fmt.Sprintf("A call of %d seconds under %s", call.Seconds, p), Working: []Line{}}
	m, err := p.meter(q)
	if err != nil {
		return nil, err
	}
	seconds, presumed := p.chargeable(call)
	billed := p.Timing.Billed(seconds)
	stretches, err := m.stretches(nil, &call, billed, 0, q)
	if p.unpriced() != nil || errors.Is(err, ErrNotRateable) {
		return p.notRateable(q.Title), nil
	}
	if err != nil {
		return nil, err
	}
	q.BilledSeconds = &billed
	if presumed != nil {
		q.step("", p.tariff.termSource(presumed), "An unanswered call of %d seconds or more is billed", presumed.Int())
	}
	var exact money.Exact
	if billed == 0 {
		exact = m.explainUnanswered(q)
	} else {
		exact = m.sum(stretches)
		m.explain(q, &call, stretches)
		exact = m.lessTermDiscount(q, exact)
	}
	if m.rounding != "" && m.rounding != model.RoundNone {
		q.step("", p.tariff.termSource(m.roundingTerm), "The charge is rounded %s", roundingWords(m.rounding, "cent"))
	}
	p.noteUnapplied(q, oneCall)
	q.settle(exact, cmp.Or(m.rounding, model.RoundNearest))
	return q, nil
}

func roundingWords(way model.Rounding, unit string) string {
	if way == model.RoundNearest {
		return "to the nearest " + unit
	}
	return string(way) + " to a whole " + unit
}

// notRateable quotes the first of the plan's prices that has no amount.
func (p *Plan) notRateable(title string) *Quote {
	r := p.prices[slices.IndexFunc(p.prices, func(price price) bool { return price.Amount == "" })].Rate
	why := Line{Text: whyUnpriced(r), Source: p.tariff.rateSource(r)}
	return &Quote{Title: title, Working: []Line{}, NotRateable: []Line{why}}
}

// explainUnanswered returns the charge for a call that has no billed time.
func (m *meter) explainUnanswered(q *Quote) money.Exact {
	if m.attempt == nil {
		q.step("", Source{}, "An unanswered call is free")
		return money.Exact{}
	}
	charge := money.Of(m.attempt.Value())
	q.step(charge.Amount(), m.tariff.rateSource(m.attempt.Rate), "%s", m.attempt.Name)
	return charge
}

func (m *meter) explain(q *Quote, call *Call, stretches []stretch) {
	t := m.tariff
	if !m.prices[0].perCall {
		m.explainTiming(q)
	}
	if miles, known := call.miles(); known {
		q.Miles = &miles
		if call.Miles == nil {
			q.step("", t.termSource(t.first(model.TermMileage)), "The V&H distance is %d miles", miles)
		}
	}
	for i, s := range stretches {
		if s.term != nil && (i == 0 || s.period != stretches[i-1].period) {
			q.step("", t.termSource(s.term), "%s", s.periodText())
		}
		q.step(m.cost(s).Amount(), t.rateSource(s.price.Rate), "%s", m.priceText(s))
		m.explainDiscount(q, s)
	}
	for _, term := range m.units {
		q.step(m.costOfUnits(term).Amount(), t.termSource(term), "%s", m.unitsText(term))
	}
	for _, r := range m.surcharges {
		q.step(money.Of(r.Value()).Amount(), t.rateSource(r), "%s", r.Name)
	}
}

func (m *meter) explainTiming(q *Quote) {
	t, timing := m.tariff, m.Timing
	cite := func(term *model.Term, set int, assumed bool) Source {
		if term == nil && set == 0 && !assumed {
			return t.rateSource(m.prices[0].Rate)
		}
		return t.termSource(term)
	}
	if m.unit != nil {
		q.step("", t.termSource(m.unit), "A unit is %d seconds", m.unit.Int())
	}
	q.step("", cite(timing.InitialTerm, t.options.Initial, timing.InitialAssumed),
		"The initial period is %d seconds", timing.Initial)
	q.step("", cite(timing.IncrementTerm, t.options.Increment, timing.IncrementAssumed),
		"The increment is %d seconds, so %d are billed", timing.Increment, *q.BilledSeconds)
	if timing.roundingTerm != nil {
		q.step("", t.termSource(timing.roundingTerm), "Time is rounded %s", roundingWords(timing.rounding, "increment"))
	}
}

func (s stretch) periodText() string {
	if s.term.Kind == model.TermHolidayPeriod {
		return fmt.Sprintf("The %s period applies on a holiday", s.period)
	}
	return fmt.Sprintf("The %s period applies", s.period)
}

func (m *meter) priceText(s stretch) string {
	spent := fmt.Sprintf("%d seconds at %s", s.seconds, s.price.Price())
	switch {
	case s.price.perCall:
		return "The charge per call"
	case m.unit != nil:
		return spent + " a unit"
	case s.price.seconds == secondsPerMinute:
		return spent + " a minute"
	case s.price.seconds == 0:
		return spent + " for each period"
	}
	return fmt.Sprintf("%s for %d seconds", spent, s.price.seconds)
}

func (m *meter) unitsText(term *model.Term) string {
	occasion := "each call"
	if term.Kind == model.TermPayphoneUnits {
		occasion = "a call from a payphone"
	}
	return fmt.Sprintf("Units for %s: %d at %s", occasion, term.Int(), m.prices[0].Price())
}
