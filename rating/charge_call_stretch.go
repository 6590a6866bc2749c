package rating

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/heading"
	"github.com/tariffcheck/tariffcheck/rating/internal/mileage"
)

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
	if billed == 0 && m.attempt != nil {
		return append(list, stretch{price: m.attempt}), nil
	}
	if billed == 0 {
		return list, nil
	}
	if call.Kind != "" && m.pick(call.Kind).overruled {
		q.assume("plan", "Calls of another kind are also priced under %s", m.Plan)
	}
	miles, known := call.miles()
	if m.byMile && !known {
		return nil, errors.New("the plan's prices vary by distance: " +
			"give the miles, or the V and H coordinates of both ends")
	}
	clocked, err := m.isClocked(call, q)
	if err != nil {
		return nil, err
	}
	for at := free; at < billed; {
		next := stretch{seconds: m.Timing.endOfPart(at, billed) - at}
		if clocked {
			m.place(&next, call.Start.Time, at, q)
		} else {
			next.period = m.firstPeriod()
		}
		if err := m.setPrice(&next, miles, at); err != nil {
			return nil, err
		}
		list = extended(list, next)
		at += next.seconds
	}
	return list, nil
}

// firstPeriod is the period of a call with no time of day: that of the plan's first price, if it has one.
func (m *meter) firstPeriod() model.PeriodName {
	if periods := m.prices[0].periods; len(periods) > 0 {
		return periods[0]
	}
	return ""
}

// isClocked reports whether a call's time of day is known and bears on its price.
func (m *meter) isClocked(call *Call, q *Quote) (bool, error) {
	switch {
	case !m.byTime:
		return false, nil
	case call.Start.IsZero() || call.Start.DayOnly:
		q.assume("start", "The call is in the %s period", slices.Concat(m.prices[0].periods, periodNames)[0])
		return false, nil
	case m.calendar == nil:
		return false, errors.New("the plan's prices vary by time of day, " +
			"and the tariff's rate periods could not be read")
	case m.calendar.DaysAssumed:
		q.assume("", "The chart of rate periods has the usual days: Day and Evening on weekdays")
	}
	return true, nil
}

// setPrice prices a stretch that starts some seconds into a call. An initial price buys the whole initial period.
func (m *meter) setPrice(s *stretch, miles, at int) error {
	initial := at < m.Timing.Initial
	s.price = m.priceFor(m.discounts.pricedAs(s.period), miles, initial)
	s.discount = m.discounts.in(s.period, initial)
	switch {
	case s.price == nil:
		return fmt.Errorf("the plan has no price for this call (%s)", describeUse(s.period, miles, m.byMile))
	case s.price.Amount == "":
		return fmt.Errorf("%w: %s", ErrNotRateable, whyUnpriced(s.price.Rate))
	case s.price.part == heading.Initial:
		s.seconds = m.Timing.Initial - at
	}
	return nil
}

// extended adds a stretch to a list, as part of the last if they are priced alike.
func extended(list []stretch, next stretch) []stretch {
	last := len(list) - 1
	if last < 0 || list[last].price != next.price || list[last].discount != next.discount {
		return append(list, next)
	}
	list[last].seconds += next.seconds
	return list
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
		s.period, s.term = m.calendar.PeriodAt(start)
		return
	}
	start = start.Add(time.Duration(at) * time.Second)
	s.period, s.term = m.calendar.PeriodAt(start)
	for n := secondsPerMinute - start.Second(); n < s.seconds; n += secondsPerMinute {
		if period, _ := m.calendar.PeriodAt(start.Add(time.Duration(n) * time.Second)); period == s.period {
			continue
		}
		s.seconds = n
		if m.crossing == "" {
			q.assume("crossing", "A call that crosses into another rate period is split between them")
		}
	}
}

// standsFor lists the names under which a period may be priced, as when one column is "Night/Weekend".
var standsFor = map[model.PeriodName][]model.PeriodName{
	"Day": {"Peak"}, "Peak": {"Day"}, "Evening": {"Off-Peak"}, "Night": {"Off-Peak"}, "Weekend": {"Night", "Off-Peak"},
}

// How well a price fits a rate period. An initial price adds one, to win over a price for the whole call.
const (
	fitsNoPeriod     = 0
	fitsAnyPeriod    = 2
	fitsByOtherName  = 4
	fitsPeriodByName = 6
)

func (m *meter) priceFor(period model.PeriodName, miles int, initial bool) (best *price) {
	bestFit := fitsNoPeriod
	for i := range m.prices {
		p := &m.prices[i]
		if !mileage.InBand(p.Band, miles) || p.part == heading.Initial && !initial {
			continue
		}
		fit := p.fitTo(period)
		if fit != fitsNoPeriod && p.part == heading.Initial {
			fit++
		}
		if fit > bestFit {
			best, bestFit = p, fit
		}
	}
	return best
}

func (p *price) fitTo(period model.PeriodName) int {
	isOwn := func(name model.PeriodName) bool { return slices.Contains(p.periods, name) }
	switch {
	case p.periods == nil:
		return fitsAnyPeriod
	case isOwn(period):
		return fitsPeriodByName
	case slices.ContainsFunc(standsFor[period], isOwn):
		return fitsByOtherName
	}
	return fitsNoPeriod
}
