package rating

import (
	"slices"
	"time"

	"github.com/tariffcheck/tariffcheck/model"
)

// quoteExample prices an example's call. It returns nil if the plan, a given or a term is in doubt.
func (t *Tariff) quoteExample(e *model.WorkedExample) *Quote {
	plan := t.planOfExample(e)
	if plan == nil {
		return nil
	}
	call, found := plan.callOfExample(e)
	if !found {
		return nil
	}
	q, err := plan.Price(call)
	if err != nil || !q.isCertainFor(call) {
		return nil
	}
	return q
}

// callOfExample makes the call that an example describes. It reports false if the plan has no such period.
func (p *Plan) callOfExample(e *model.WorkedExample) (call Call, found bool) {
	call.Seconds = Seconds(e.Given[0].Decimal().IntPart())
	if len(e.Given) > 1 {
		miles := int(e.Given[1].Decimal().IntPart())
		call.Miles = &miles
	}
	if e.Period == "" {
		return call, true
	}
	call.Start.Time, found = p.startIn(e.Period, call.Seconds)
	return call, found
}

// isCertainFor reports whether a call has a total that rests on nothing left out or assumed.
func (q *Quote) isCertainFor(call Call) bool {
	matters := func(a Assumption) bool {
		if a.Setting == "initial" || a.Setting == "increment" {
			return call.Seconds%secondsPerMinute != 0
		}
		return a.Setting == "start" || a.Setting == "add"
	}
	return q.Total != "" && len(q.NotApplied) == 0 && !slices.ContainsFunc(q.Assumptions, matters)
}

// planOfExample returns the one plan that an example's section governs, or nil.
func (t *Tariff) planOfExample(e *model.WorkedExample) (found *Plan) {
	home := t.remarks().Governed(e.SectionID)
	for _, plan := range t.Plans() {
		// The example's own result may have been taken for a price.
		if !slices.Contains(plan.around, home) || plan.prices[0].At.Excerpt.Text == e.At.Excerpt.Text {
			continue
		}
		if found != nil {
			return nil
		}
		found = plan
	}
	return found
}

// startIn finds a time, in a week with no holiday, at which a whole call is in a period.
func (p *Plan) startIn(period model.PeriodName, length Seconds) (start time.Time, found bool) {
	c := p.calendar()
	if c == nil {
		return start, false
	}
	monday := time.Date(2025, time.March, 10, 0, 0, 0, 0, time.UTC)
	for hour := range 7 * 24 {
		start = monday.Add(time.Duration(hour) * time.Hour)
		first, _ := c.PeriodAt(start)
		last, _ := c.PeriodAt(start.Add(time.Duration(length) * time.Second))
		if first == period && last == period {
			return start, true
		}
	}
	return start, false
}
