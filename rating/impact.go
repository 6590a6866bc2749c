package rating

import (
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// basket is the lengths of the standard month's calls, in seconds. Each is made basketRepeats times.
var basket = [...]Seconds{5, 12, 19, 26, 33, 40, 47, 55, 62, 74, 89, 104, 128, 157, 191, 243, 316, 445, 682, 1270}

const (
	basketRepeats = 5
	basketMiles   = 10
)

// Basket prices the standard month under a plan: 100 daytime calls of 10 miles, with the plan's monthly charge.
func (p *Plan) Basket() (model.Amount, error) {
	biller, miles := p.tariff.NewBiller(0), basketMiles
	for range basketRepeats {
		for _, seconds := range basket {
			if _, err := biller.Add(p, Call{Seconds: seconds, Miles: &miles}, ""); err != nil {
				return "", err
			}
		}
	}
	bill, err := biller.Finish()
	if err != nil {
		return "", err
	}
	return bill.Total, nil
}

// BasketSeconds is the time that the standard month's calls are billed for.
func (t Timing) BasketSeconds() (seconds int) {
	for _, length := range basket {
		seconds += t.Billed(int(length)) * basketRepeats
	}
	return seconds
}

// Breach is a call that costs more under a plan than under its maximum plan, though every price is within its maximum.
type Breach struct {
	Plan, Limit     *Plan
	Seconds         int
	Charge, Ceiling model.Amount
}

// Breaches holds each plan against its maximum plan, for calls of up to ten minutes. maximums gives the maximum of each current price.
func (t *Tariff) Breaches(maximums map[*model.Rate]*model.Rate) (found []Breach) {
	limitOf, planOf := map[*model.Rate]*model.Rate{}, map[*model.Rate]*Plan{}
	var limits []*model.Rate
	for i := range t.doc.Rates {
		r := &t.doc.Rates[i]
		if limit := maximums[r]; limit != nil && isTimed(r) && !r.Value().GreaterThan(limit.Value()) {
			if limitOf[r] = limit; planOf[limit] == nil {
				planOf[limit], limits = &Plan{}, append(limits, limit)
			}
		}
	}
	for _, plan := range t.plansOf(limits) {
		for _, price := range plan.prices {
			planOf[price.Rate] = plan
		}
	}
	for _, plan := range t.Plans() {
		limit := planOf[limitOf[plan.prices[0].Rate]]
		if limit == nil || len(limit.prices) != len(plan.prices) || limit.Timing.String() == plan.Timing.String() ||
			plan.Timing.IncrementAssumed || limit.Timing.IncrementAssumed {
			continue
		}
		if breach, ok := worstBreach(plan, limit); ok {
			found = append(found, breach)
		}
	}
	return found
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
		if over := charge.Minus(most); err == nil && limitErr == nil && over.Compare(excess) > 0 {
			worst, found, excess = Breach{plan, limit, seconds, charge.Amount(), most.Amount()}, true, over
		}
	}
	return worst, found
}
