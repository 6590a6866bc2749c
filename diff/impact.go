package diff

import (
	"fmt"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

// Impact is what the same calls cost under each revision.
type Impact struct {
	Section string `json:"section,omitempty"`
	// Name is a plan, for the standard month of calls, or the user's own file of calls.
	Name       string       `json:"name"`
	Own        bool         `json:"own_calls,omitempty"`
	Old        model.Amount `json:"old"`
	New        model.Amount `json:"new"`
	Difference model.Amount `json:"difference"`
	Percent    model.Amount `json:"percent,omitempty"`
}

func impactOf(name string, before, after model.Amount) Impact {
	difference, percent := rating.Difference(before.Decimal(), after.Decimal())
	return Impact{Name: name, Old: before, New: after, Difference: difference, Percent: percent}
}

// SetImpact puts the bills for the user's own calls in place of the standard month.
func (r *Result) SetImpact(file string, before, after *rating.Bill) {
	r.Impact = []Impact{impactOf(file, before.Total, after.Total)}
	r.Impact[0].Own = true
	if before.Calls != after.Calls {
		r.caveat("the old tariff rates %d of the calls and the new one %d, so the bills are not alike",
			before.Calls, after.Calls)
	}
}

// retime reads the increments in each reworded paragraph. One that changes them is an increase or a reduction.
// It returns what each old statement of an increment now says.
func (c *comparison) retime(changes []Change) map[*model.Term]rating.Timing {
	now := map[*model.Term]rating.Timing{}
	oldTerms, newTerms := timingsByBlock(c.old), timingsByBlock(c.new)
	for i := range changes {
		change := &changes[i]
		before, after := oldTerms[c.old.BlockAt(change.OldAt)], newTerms[c.new.BlockAt(change.At)]
		bothTimed := before.Increment != 0 && after.Increment != 0
		if change.Kind != Text || !bothTimed || before.String() == after.String() {
			continue
		}
		now[before.IncrementTerm] = after
		change.Meaning = model.MeansIncrease
		if after.BasketSeconds() < before.BasketSeconds() {
			change.Meaning = model.MeansReduction
		}
		change.RequiredSymbol = symbolFor(c.new, change.Meaning)
		change.Summary = fmt.Sprintf("Billing went from %s to %s seconds: %s", before, after, change.Summary)
	}
	return now
}

func timingsByBlock(doc *model.Document) map[*model.Block]rating.Timing {
	timings := map[*model.Block]rating.Timing{}
	for _, term := range doc.TermsOf(model.TermInitialSeconds, model.TermIncrementSeconds) {
		block := doc.BlockAt(term.At)
		t := timings[block]
		if term.Kind == model.TermInitialSeconds || t.InitialTerm == nil {
			t.Initial = term.Int()
		}
		if term.Kind == model.TermInitialSeconds {
			t.InitialTerm = term
		}
		if term.Kind == model.TermIncrementSeconds || t.Increment == 0 {
			t.Increment, t.IncrementTerm = term.Int(), term
		}
		timings[block] = t
	}
	return timings
}

// impact prices the standard month under each plan that both revisions have.
func (c *comparison) impact(old []*unit, changes []Change, overlay bool) {
	retimed := c.retime(changes)
	if len(changes) == 0 || !maySellCalls(c.new.Service) {
		return
	}
	successors := successorsOf(old)
	plans := byFirstRate(rating.New(c.NewFile, c.new, rating.Options{}).Plans())
	for _, before := range rating.New(c.OldFile, c.old, rating.Options{}).Plans() {
		successor, compared := successors[before.Rates()[0]]
		after := plans[successor]
		// A partial filing may hold the prices without the increments, or the increments without the prices.
		if timing, changed := retimed[before.Timing.IncrementTerm]; overlay && !compared && changed {
			after = before.WithTiming(timing)
		} else if overlay && after != nil {
			after = after.Inheriting(before)
		}
		if after != nil {
			c.compareBaskets(before, after)
		}
	}
}

func maySellCalls(service model.Service) bool {
	return service == "" || service.IsTelephone() && service != model.ServiceAccess
}

// successorsOf gives what became of each old price that was compared: a new price, or nil.
func successorsOf(old []*unit) map[*model.Rate]*model.Rate {
	successors := map[*model.Rate]*model.Rate{}
	for _, u := range old {
		for i, r := range u.rates {
			successors[r] = u.partners[i]
		}
	}
	return successors
}

func byFirstRate(plans []*rating.Plan) map[*model.Rate]*rating.Plan {
	byRate := map[*model.Rate]*rating.Plan{}
	for _, plan := range plans {
		byRate[plan.Rates()[0]] = plan
	}
	return byRate
}

// compareBaskets records an impact if the standard month can be priced under both plans, and differs.
func (c *comparison) compareBaskets(before, after *rating.Plan) {
	oldCost, oldErr := before.Basket()
	newCost, newErr := after.Basket()
	if oldErr != nil || newErr != nil || oldCost == newCost {
		return
	}
	impact := impactOf(after.Name, oldCost, newCost)
	impact.Section = after.Section
	c.Impact = append(c.Impact, impact)
}
