package rating

import (
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// Breach is a call that costs more under a plan than under its maximum plan, though every price is within its maximum.
type Breach struct {
	Plan, Limit     *Plan
	Seconds         int
	Charge, Ceiling model.Amount
}

// Breaches holds each plan against its maximum plan, for calls of up to ten minutes.
// maximums gives the maximum of each current price.
func (t *Tariff) Breaches(maximums map[*model.Rate]*model.Rate) (found []Breach) {
	limits := t.maximumPlans(maximums)
	for _, plan := range t.Plans() {
		first := plan.prices[0].Rate
		if !isWithinMaximum(first, maximums[first]) {
			continue
		}
		limit := limits[maximums[first]]
		if limit == nil || !plan.isTimedUnlike(limit) {
			continue
		}
		if breach, ok := worstBreach(plan, limit); ok {
			found = append(found, breach)
		}
	}
	return found
}

func isWithinMaximum(r, maximum *model.Rate) bool {
	return maximum != nil && isTimed(r) && !r.Value().GreaterThan(maximum.Value())
}

// maximumPlans gathers into plans the maximums that are kept to, and returns the plan of each.
func (t *Tariff) maximumPlans(maximums map[*model.Rate]*model.Rate) map[*model.Rate]*Plan {
	var kept []*model.Rate
	seen := map[*model.Rate]bool{}
	for i := range t.doc.Rates {
		r := &t.doc.Rates[i]
		if maximum := maximums[r]; isWithinMaximum(r, maximum) && !seen[maximum] {
			seen[maximum] = true
			kept = append(kept, maximum)
		}
	}
	planOf := map[*model.Rate]*Plan{}
	for _, plan := range t.plansOf(kept) {
		for _, price := range plan.prices {
			planOf[price.Rate] = plan
		}
	}
	return planOf
}

// isTimedUnlike reports whether two plans with as many prices state different increments.
func (p *Plan) isTimedUnlike(other *Plan) bool {
	bothStated := !p.Timing.IncrementAssumed && !other.Timing.IncrementAssumed
	return bothStated && len(p.prices) == len(other.prices) && p.Timing.String() != other.Timing.String()
}

// worstBreach tries the first second of each of the plan's increments, where it is dearest against any other.
func worstBreach(plan, limit *Plan) (worst Breach, found bool) {
	const longest = 600
	miles, excess := basketMiles, money.Exact{}
	current, ceiling := &meter{Plan: plan}, &meter{Plan: limit}
	for seconds := 1; seconds <= longest; seconds = max(seconds, plan.Timing.Billed(seconds)) + 1 {
		call := Call{Seconds: Seconds(seconds), Miles: &miles}
		charge, err := current.charge(call)
		most, limitErr := ceiling.charge(call)
		if err != nil || limitErr != nil {
			continue
		}
		if over := charge.Minus(most); over.Compare(excess) > 0 {
			worst = Breach{plan, limit, seconds, charge.Amount(), most.Amount()}
			found, excess = true, over
		}
	}
	return worst, found
}
