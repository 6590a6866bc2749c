package rating

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// Price prices one call and shows the working.
func (p *Plan) Price(call Call) (*Quote, error) {
	p, err := p.For(call)
	if err != nil {
		return nil, err
	}
	if call.Unanswered {
		call.Seconds = 0
	}
	q := &Quote{Title: fmt.Sprintf("A call of %d seconds under %s", call.Seconds, p), Working: []Line{}}
	m, err := p.meter(q)
	if err != nil {
		return nil, err
	}
	billed := p.Timing.Billed(int(call.Seconds))
	stretches, err := m.stretches(nil, &call, billed, 0, q)
	if r := p.unpriced(); r != nil || errors.Is(err, ErrNotRateable) {
		r = cmp.Or(r, p.prices[slices.IndexFunc(p.prices, func(price price) bool { return price.Amount == "" })].Rate)
		return &Quote{Title: q.Title, Working: []Line{}, NotRateable: []Line{{Text: whyUnpriced(r), Source: p.tariff.rateSource(r)}}}, nil
	} else if err != nil {
		return nil, err
	}
	var exact money
	if q.BilledSeconds = &billed; billed == 0 {
		q.step("", Source{}, "An unanswered call is free")
	} else {
		exact = m.sum(stretches)
		m.explain(q, &call, stretches)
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

func (m *meter) explain(q *Quote, call *Call, stretches []stretch) {
	t, timing := m.tariff, m.Timing
	if isTimed(m.prices[0].Rate) {
		cite := func(term *model.Term, set int, assumed bool) Source {
			if term == nil && set == 0 && !assumed {
				return t.rateSource(m.prices[0].Rate)
			}
			return t.termSource(term)
		}
		q.step("", cite(timing.InitialTerm, t.options.Initial, timing.InitialAssumed), "The initial period is %d seconds", timing.Initial)
		q.step("", cite(timing.IncrementTerm, t.options.Increment, timing.IncrementAssumed), "The increment is %d seconds, so %d are billed", timing.Increment, *q.BilledSeconds)
		if timing.roundingTerm != nil {
			q.step("", t.termSource(timing.roundingTerm), "Time is rounded %s", roundingWords(timing.rounding, "increment"))
		}
	}
	if miles, known := call.miles(); known {
		if q.Miles = &miles; call.Miles == nil {
			q.step("", t.termSource(t.first(model.TermMileage)), "The V&H distance is %d miles", miles)
		}
	}
	for i, s := range stretches {
		if s.term != nil && (i == 0 || s.period != stretches[i-1].period) {
			q.step("", t.termSource(s.term), "The %s period applies%s", s.period, map[bool]string{true: " on a holiday"}[s.term.Kind == model.TermHolidayPeriod])
		}
		text := fmt.Sprintf("%d seconds at %s for %s", s.seconds, s.price.Price(), map[bool]string{true: "each period", false: fmt.Sprint(s.price.seconds, " seconds")}[s.price.seconds == 0])
		if !isTimed(s.price.Rate) {
			text = "The charge per call"
		} else if s.price.seconds == 60 {
			text = fmt.Sprintf("%d seconds at %s a minute", s.seconds, s.price.Price())
		}
		q.step(m.cost(s).amount(), t.rateSource(s.price.Rate), "%s", text)
		m.explainDiscount(q, s)
	}
	for _, r := range m.surcharges {
		q.step(exactly(r.Value()).amount(), t.rateSource(r), "%s", r.Name)
	}
}
