package rating

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/heading"
)

// Plan is one way to be billed for a call. Its prices differ by time of day, distance and part of the call.
// Where they also differ by the kind of call, it has a variant for each, and For picks among them.
type Plan struct {
	Section string
	Name    string
	Timing  Timing

	tariff   *Tariff
	prices   []price
	keywords words.Set
	around   []model.SectionID
	// earlier is the same plan before a partial filing, and supplies the terms that the filing leaves out.
	earlier *Plan

	// choices are those that the name speaks of, and label gives the ones that set a variant apart.
	choices  heading.Choices
	label    string
	variants []*Plan
	picks    *picks
	// monthly is the monthly charge of a variant, which it may share with others.
	monthly *model.Rate

	// unit is the length of a unit, where the prices are for units.
	unit         *model.Term
	fromPayphone bool
}

// planKey is what the prices of one plan have in common.
type planKey struct{ section, name string }

// Plans lists the plans that bill by time, in the order printed. Each variant is listed by itself.
func (t *Tariff) Plans() []*Plan { return t.plans() }

// Rates returns the plan's prices, with those of all its variants.
func (p *Plan) Rates() (rates []*model.Rate) {
	if len(p.variants) == 0 {
		return p.ownRates()
	}
	for _, variant := range p.variants {
		rates = append(rates, variant.Rates()...)
	}
	return rates
}

func (p *Plan) ownRates() (rates []*model.Rate) {
	for _, price := range p.prices {
		rates = append(rates, price.Rate)
	}
	return rates
}

// String gives the section and the name, which together pick the plan.
func (p *Plan) String() string { return strings.TrimSpace(p.Section + " " + p.Name) }

// plansOf gathers into plans the rates whose paths differ only by period, band and part of the call.
func (t *Tariff) plansOf(rates []*model.Rate) (plans []*Plan) {
	type pathKey struct {
		section string
		path    model.RateKey
	}
	rates = slices.DeleteFunc(slices.Clone(rates), func(r *model.Rate) bool { return !pricesTime(r) })
	hasBothParts := sectionsWithBothParts(rates)
	byKey := map[pathKey]*Plan{}
	var gathered []*Plan
	for _, r := range rates {
		price, parts := priceOf(r, hasBothParts[r.Section])
		key := pathKey{r.Section, model.RatePath{Row: parts}.Key()}
		if byKey[key] == nil || slices.ContainsFunc(byKey[key].prices, price.rivals) {
			byKey[key] = t.newPlan(r.Section, heading.Join(parts))
			gathered = append(gathered, byKey[key])
		}
		byKey[key].prices = append(byKey[key].prices, price)
	}
	for _, plan := range withLaterParts(gathered) {
		plan.around = t.scopes().Around(plan.prices[0].Rate)
		if plan.measureUnits() {
			plan.Timing = plan.timing()
			plans = append(plans, plan)
		}
	}
	return plans
}

func (t *Tariff) newPlan(section, name string) *Plan {
	return &Plan{
		Section: section, Name: name,
		tariff: t, keywords: words.Keywords(name, nil), choices: heading.ChoicesIn(name), picks: &picks{},
	}
}

// perCallPlan makes a plan of one price that does not depend on time.
func (t *Tariff) perCallPlan(r *model.Rate) *Plan {
	plan := &Plan{
		Section: r.Section, Name: r.Name, Timing: Timing{Initial: 1, Increment: 1},
		tariff: t, prices: []price{{Rate: r, perCall: true}}, picks: &picks{},
	}
	plan.around = t.scopes().Around(plan.prices[0].Rate)
	return plan
}

// changed returns a copy of the plan with a change made to it and to each of its variants.
func (p *Plan) changed(change func(*Plan)) *Plan {
	other := *p
	other.picks, other.variants = &picks{}, nil
	for _, variant := range p.variants {
		other.variants = append(other.variants, variant.changed(change))
	}
	change(&other)
	return &other
}

// WithTiming returns the plan under other increments.
func (p *Plan) WithTiming(timing Timing) *Plan {
	return p.changed(func(other *Plan) { other.Timing = timing })
}

// Inheriting returns the plan with an earlier revision's terms wherever its own filing is silent.
func (p *Plan) Inheriting(earlier *Plan) *Plan {
	return p.changed(func(other *Plan) {
		other.earlier = earlier
		if other.Timing.IncrementAssumed {
			other.Timing = earlier.Timing
		}
	})
}
