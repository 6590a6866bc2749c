package rating

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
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
	choices  choices
	label    string
	variants []*Plan
	picks    *picks
}

// planKey is what the prices of one plan have in common.
type planKey struct{ section, name string }

// Timing is how a call's length is billed. A length with no term was assumed, set, or read from the prices' headings.
type Timing struct {
	Initial, Increment         int
	InitialTerm, IncrementTerm *model.Term
	// InitialAssumed and IncrementAssumed are set where the tariff is silent.
	InitialAssumed, IncrementAssumed bool

	rounding     model.Rounding
	roundingTerm *model.Term
}

// String gives "60/6".
func (t Timing) String() string { return fmt.Sprintf("%d/%d", t.Initial, t.Increment) }

// Billed returns the seconds that a call is billed for. An unanswered call has none.
func (t Timing) Billed(seconds int) int {
	if seconds <= t.Initial {
		return t.Initial * min(seconds, 1)
	}
	spare := t.Increment - 1
	switch t.rounding {
	case model.RoundNearest:
		spare = t.Increment / 2
	case model.RoundDown:
		spare = 0
	case model.RoundNone:
		return seconds
	case model.RoundUp:
	}
	return t.Initial + (seconds-t.Initial+spare)/t.Increment*t.Increment
}

// Plans lists the plans that bill by time, in the order printed. Each variant is listed by itself.
func (t *Tariff) Plans() []*Plan { return t.plans() }

// Rates returns the plan's prices.
func (p *Plan) Rates() (rates []*model.Rate) {
	for _, price := range p.prices {
		rates = append(rates, price.Rate)
	}
	return rates
}

// String gives the section and the name, which together pick the plan.
func (p *Plan) String() string { return strings.TrimSpace(p.Section + " " + p.Name) }

func (t *Tariff) plansOf(rates []*model.Rate) (plans []*Plan) {
	type pathKey struct {
		section string
		path    model.RateKey
	}
	byKey := map[pathKey]*Plan{}
	for _, r := range rates {
		if !isTimed(r) && (r.Kind != model.Usage || r.Unit != "" || r.Amount != "") {
			continue
		}
		price, parts := priceOf(r)
		name, key := joinPath(parts), pathKey{r.Section, model.RatePath{Row: parts}.Key()}
		plan := byKey[key]
		if plan == nil || slices.ContainsFunc(plan.prices, price.rivals) {
			plan = &Plan{Section: r.Section, Name: name, tariff: t, keywords: words.Keywords(name, nil)}
			plan.choices = choicesIn(name)
			byKey[key], plans = plan, append(plans, plan)
		}
		plan.prices = append(plan.prices, price)
	}
	for _, plan := range plans {
		plan.around = t.scopes().around(plan)
		plan.Timing = plan.timing()
	}
	return plans
}

// rivals reports whether two prices are for the same seconds, and so belong to different plans.
func (p price) rivals(q price) bool {
	sameMiles := p.Band == nil || q.Band == nil || *p.Band == *q.Band
	return p.part == q.part && slices.Equal(p.periods, q.periods) && sameMiles
}

func (p *Plan) term(kind model.TermKind) *model.Term {
	term, _ := p.tariff.scopes().nearest(p, kind)
	if term == nil && p.earlier != nil {
		return p.earlier.term(kind)
	}
	return term
}

func (p *Plan) timing() Timing {
	s, set := p.tariff.scopes(), p.tariff.options.Overrides
	initial, initialDistance := s.nearest(p, model.TermInitialSeconds)
	increment, distance := s.nearest(p, model.TermIncrementSeconds)
	// A plan billed by the minute does not inherit a shorter initial period from further away.
	if increment != nil && (initial == nil || initialDistance > distance && initial.Int() < increment.Int()) {
		initial = increment
	}
	t := Timing{InitialTerm: initial, IncrementTerm: increment, rounding: model.RoundUp}
	if initial != nil {
		t.Initial = initial.Int()
	}
	if increment != nil {
		t.Increment = increment.Int()
	}
	// "Initial 18 seconds" over a price is the nearest statement of all. "Additional minute" may be only the unit.
	for _, price := range p.prices {
		switch decisive := price.seconds != 60; {
		case !price.setsLength:
		case price.part == initialPart && (decisive || t.Initial == 0 || initial == increment):
			t.Initial, t.InitialTerm = price.seconds, nil
		case price.part != initialPart && (decisive || t.Increment == 0):
			t.Increment, t.IncrementTerm = price.seconds, nil
		}
	}
	if set.Initial > 0 {
		t.Initial, t.InitialTerm = set.Initial, nil
	}
	if set.Increment > 0 {
		t.Increment, t.IncrementTerm = set.Increment, nil
	}
	t.InitialAssumed, t.IncrementAssumed = t.Initial == 0, t.Increment == 0
	t.Increment = cmp.Or(t.Increment, min(t.Initial, 60), 60)
	t.Initial = cmp.Or(t.Initial, t.Increment)
	t.rounding, t.roundingTerm = p.timeRounding()
	return t
}

// timeRounding takes "the nearest full minute" at its word, unless the tariff also says that every fraction is rounded
// up.
func (p *Plan) timeRounding() (model.Rounding, *model.Term) {
	term := p.term(model.TermTimeRounding)
	if way := p.tariff.options.RoundTime; way != "" || term == nil {
		return cmp.Or(way, model.RoundUp), nil
	}
	for _, id := range p.around {
		other := p.tariff.scopes().within(id, p, model.TermTimeRounding)
		if other != nil && other.Text == string(model.RoundUp) && term.Text == string(model.RoundNearest) {
			term = other
		}
	}
	return model.Rounding(term.Text), term
}

// WithTiming returns the plan under other increments.
func (p *Plan) WithTiming(timing Timing) *Plan {
	other := *p
	other.Timing = timing
	return &other
}

// Inheriting returns the plan with an earlier revision's terms wherever its own filing is silent.
func (p *Plan) Inheriting(earlier *Plan) *Plan {
	other := *p
	other.earlier = earlier
	if p.Timing.IncrementAssumed {
		other.Timing = earlier.Timing
	}
	return &other
}
