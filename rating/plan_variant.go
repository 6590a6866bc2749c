package rating

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/heading"
)

// mostKinds bounds the kinds of call that a plan remembers, since a call file may hold any number.
const mostKinds = 1 << 10

// picks remembers the variant that each kind of call led to. The same variant is always the same pointer.
type picks struct {
	sync.Mutex
	byKind map[string]pick
	// fromPayphone holds each variant as it is for calls from a payphone.
	fromPayphone map[*Plan]*Plan
}

type pick struct {
	plan *Plan
	err  error
	// overruled is set where the plan has no choices left, and is for another kind of call.
	overruled bool
}

// For returns the variant of the plan that prices a call, as the call's Kind chooses it.
// Where that leaves several at different prices, the error lists them.
func (p *Plan) For(call Call) (*Plan, error) {
	if len(p.variants) == 0 && call.Kind == "" {
		return p, nil
	}
	picked := p.pick(call.Kind)
	if picked.err == nil {
		return picked.plan, nil
	}
	if seconds, _ := p.chargeable(call); seconds == 0 {
		return p, nil // a free call needs no choice
	}
	return nil, picked.err
}

func (p *Plan) pick(kind string) pick {
	p.picks.Lock()
	defer p.picks.Unlock()
	if known, found := p.picks.byKind[kind]; found {
		return known
	}
	if p.picks.byKind == nil {
		p.picks.byKind, p.picks.fromPayphone = map[string]pick{}, map[*Plan]*Plan{}
	}
	picked := pick{plan: p}
	if len(p.variants) > 0 {
		picked.plan, picked.err = p.variantFor(kind)
	} else {
		picked.overruled = p.choices.Contradict(heading.ChoicesIn(kind))
	}
	if picked.err == nil && !p.fromPayphone && speaksOfPayphones(kind) {
		picked.plan = p.picks.payphoneOf(picked.plan)
	}
	if len(p.picks.byKind) < mostKinds {
		p.picks.byKind[strings.Clone(kind)] = picked
	}
	return picked
}

func (k *picks) payphoneOf(plan *Plan) *Plan {
	if k.fromPayphone[plan] == nil {
		k.fromPayphone[plan] = plan.changed(func(other *Plan) {
			other.Name, other.fromPayphone = other.Name+", from a payphone", true
		})
	}
	return k.fromPayphone[plan]
}

func (p *Plan) variantFor(kind string) (*Plan, error) {
	fitting := bestFits(p.variants, kind)
	if len(fitting) == 0 {
		return nil, fmt.Errorf("%s has no price for a call of the kind %q; its choices are: %s",
			p, kind, labelsOf(p.variants))
	}
	differs := func(other *Plan) bool { return !fitting[0].chargesAs(other) }
	if slices.ContainsFunc(fitting[1:], differs) {
		return nil, fmt.Errorf("the prices of %s differ by the kind of call; "+
			"choose with --kind, or a column of the call records: %s", p, labelsOf(fitting))
	}
	if len(fitting) == len(p.variants) {
		return p, nil
	}
	return fitting[0], nil
}

// bestFits returns the variants that a kind of call does not contradict, and of those the ones that it names most of.
func bestFits(variants []*Plan, kind string) (best []*Plan) {
	asked, bare := heading.ChoicesIn(kind), words.Split(heading.BesideChoices(kind))
	for _, variant := range variants {
		asked = append(asked, variant.choices.CalledBy(bare)...)
	}
	bestScore := 0
	for _, variant := range variants {
		score := variant.choices.Agreement(asked)
		switch {
		case variant.choices.Contradict(asked):
		case score > bestScore:
			best, bestScore = []*Plan{variant}, score
		case score == bestScore:
			best = append(best, variant)
		}
	}
	return best
}

func labelsOf(variants []*Plan) string {
	var labels []string
	for _, variant := range variants {
		labels = append(labels, variant.label)
	}
	return strings.Join(labels, ", ")
}

// chargesAs reports whether two variants have the same prices and terms, so that the choice does not matter.
func (p *Plan) chargesAs(other *Plan) bool {
	if p.Timing.String() != other.Timing.String() || !slices.EqualFunc(p.prices, other.prices, price.equals) {
		return false
	}
	for _, kind := range []model.RateKind{model.Recurring, model.PerCall} {
		ours, _ := p.companion(kind)
		theirs, _ := other.companion(kind)
		if ours != theirs {
			return false
		}
	}
	governsOne := func(kind model.TermKind) bool {
		ours, theirs := p.term(kind), other.term(kind)
		if ours == nil || theirs == nil {
			return ours != theirs
		}
		return ours.Value != theirs.Value || ours.Text != theirs.Text
	}
	return !slices.ContainsFunc(p.tariff.termKinds(), governsOne)
}

func (t *Tariff) termKinds() (kinds []model.TermKind) {
	for i := range t.doc.Terms {
		if kind := t.doc.Terms[i].Kind; !slices.Contains(kinds, kind) {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}

func (p price) equals(q price) bool {
	sameAmount := p.Value().Equal(q.Value()) && p.Text == q.Text
	return sameAmount && p.seconds == q.seconds && p.rivals(q)
}

// wholePlans joins the variants whose names differ only by their choices, in the order printed.
func wholePlans(variants []*Plan) (plans []*Plan) {
	var groups [][]*Plan
	latest := map[planKey]int{}
	for _, variant := range variants {
		key := variant.wholeKey()
		repeats := func(other *Plan) bool { return slices.Equal(other.choices, variant.choices) }
		i, found := latest[key]
		if !found || slices.ContainsFunc(groups[i], repeats) {
			i = len(groups)
			latest[key] = i
			groups = append(groups, nil)
		}
		groups[i] = append(groups[i], variant)
	}
	for _, group := range groups {
		plans = append(plans, joined(group))
	}
	return plans
}

// wholeKey is the same for all the variants of a plan, though each may have a subsection of its own.
func (p *Plan) wholeKey() planKey {
	doc, id := p.tariff.doc, p.prices[0].SectionID
	section := p.Section
	for s := doc.Section(id); s != nil && isChoiceHeading(s.Title); s = doc.Section(s.Parent) {
		section = doc.SectionNumber(s.Parent)
	}
	rest := words.Keywords(heading.BesideChoices(p.Name), nil)
	return planKey{section: section, name: strings.Join(rest, " ")}
}

func isChoiceHeading(title string) bool { return len(heading.ChoicesIn(title)) > 0 }

// joined makes one plan of some variants. Its own prices and terms are those of the first.
func joined(variants []*Plan) *Plan {
	if len(variants) == 1 {
		return variants[0]
	}
	varies := func(c heading.Choice) bool {
		return slices.ContainsFunc(variants, func(variant *Plan) bool { return !variant.choices.Has(c) })
	}
	whole := *variants[0]
	whole.Name = heading.WithoutChoices(whole.Name, varies)
	whole.picks = &picks{}
	for _, variant := range variants {
		if variant.Section != whole.Section {
			whole.Section = variant.wholeKey().section
		}
		labelled := *variant
		labelled.label, labelled.picks = variant.choices.Label(varies), &picks{}
		labelled.monthly = variant.monthlyAmong(whole.variants)
		whole.variants = append(whole.variants, &labelled)
	}
	return &whole
}
