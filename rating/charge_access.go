package rating

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// Access is a month's switched access traffic on one route. The factors are percentages.
type Access struct {
	Route
	Minutes model.Amount `yaml:"minutes"`
	Queries int          `yaml:"queries"`
	PIU     model.Amount `yaml:"piu"`
	// PVU is the effective VoIP share. Without it, that is worked out from the customer's share and the company's.
	PVU  model.Amount `yaml:"pvu"`
	PVUA model.Amount `yaml:"pvu_a"`
	PVUB model.Amount `yaml:"pvu_b"`
}

// Validate reports a factor that is no percentage, or a negative count.
func (a *Access) Validate() error {
	for _, factor := range [...]model.Amount{a.PIU, a.PVU, a.PVUA, a.PVUB} {
		if d := factor.Decimal(); d.IsNegative() || d.GreaterThan(hundred) {
			return fmt.Errorf("a PIU or PVU is a percentage from 0 to 100, not %s", factor)
		}
	}
	if a.Minutes.Decimal().IsNegative() || a.Miles < 0 || a.Queries < 0 {
		return errors.New("minutes, miles and queries cannot be negative")
	}
	if a.Terminations < 0 {
		return errors.New("terminations cannot be negative")
	}
	return nil
}

// accessBill gathers the charges for one route, under a tariff and its supplement.
type accessBill struct {
	*Quote
	route  Route
	exact  money.Exact
	priced bool
}

// priceAccess bills the share of the traffic that is this tariff's, and the rest under the supplement if there is one.
func (t *Tariff) priceAccess(a Access) (*Quote, error) {
	if err := a.Validate(); err != nil {
		return nil, err
	}
	q := &Quote{Working: []Line{}}
	if a.Direction == "" {
		a.Direction = Originating
		q.assume("direction", "The traffic is originating")
	}
	q.Title = fmt.Sprintf("%s minutes of %s", a.Minutes, a.Route)
	c, err := t.access().composite(a.Route)
	if err != nil {
		return nil, err
	}
	own, rest := t.divide(q, a)
	q.Minutes = model.Amount(own.minutes.String())
	mirrorsInterstate := len(c.Components) == 0 && t.other != nil && !t.isInterstate()
	if mirrorsInterstate {
		own.minutes, rest.minutes, c.Unpriced = decimal.Zero, a.Minutes.Decimal(), nil
	}
	b := &accessBill{Quote: q, route: a.Route}
	b.charge(t, c, own)
	if len(c.Components) > 0 && len(c.Unpriced) == 0 {
		q.PerMinute = money.Of(c.PerMinute).Amount()
	}
	c.Unpriced = b.supply(t.other, c, own.minutes)
	b.nameOmissions(t, c)
	if err := b.chargeRest(t, rest); err != nil {
		return nil, err
	}
	// Free elements alone do not make a price of nothing.
	if b.priced && (len(c.Unpriced) == 0 || b.exact.IsPositive()) {
		q.settle(b.exact, cmp.Or(t.options.Round, model.RoundNearest))
	}
	return q, nil
}

// chargeRest bills the traffic of the other jurisdiction, or says that it is not billed.
func (b *accessBill) chargeRest(t *Tariff, rest volume) error {
	if rest.minutes.IsZero() && rest.queries.IsZero() {
		return nil
	}
	if !t.billsRest() {
		traffic, tariff := t.restName()
		text := fmt.Sprintf("%s %s minutes", rest.minutes, traffic)
		if rest.queries.IsPositive() {
			text += fmt.Sprintf(" and %s queries", rest.queries)
		}
		b.NotRateable = append(b.NotRateable, Line{Text: text + " are billed under the " + tariff + " tariff"})
		return nil
	}
	c, err := t.other.access().composite(b.route)
	if err != nil {
		return fmt.Errorf("%s: %w", t.other.file, err)
	}
	b.charge(t.other, c, rest)
	b.nameOmissions(t.other, c)
	return nil
}

func (b *accessBill) add(cost decimal.Decimal, source Source, format string, args ...any) {
	b.step(money.Of(cost).Amount(), source, format, args...)
	b.exact, b.priced = b.exact.Plus(money.Of(cost)), true
}

// charge bills some traffic at a tariff's composite rate.
func (b *accessBill) charge(t *Tariff, c Composite, v volume) {
	for _, part := range c.Components {
		b.step("", t.rateSource(part.Rate), "%s a minute: %s", money.Of(part.PerMinute), b.describe(part.Rate))
	}
	if len(c.Components) > 0 {
		b.add(c.PerMinute.Mul(v.minutes), Source{}, "%s minutes at %s", v.minutes, money.Of(c.PerMinute))
	}
	for _, part := range c.Components {
		b.fillBlock(t, part, v.minutes)
	}
	switch {
	case v.queries.IsZero():
	case c.Query == nil || c.Query.Amount == "":
		b.NotRateable = append(b.NotRateable, Line{Text: v.queries.String() + " queries have no price on this route"})
	default:
		b.add(c.Query.Value().Mul(v.queries), t.rateSource(c.Query), "%s queries at %s", v.queries, c.Query.Price())
	}
}

// fillBlock charges for the unused part of a block that is sold whole.
func (b *accessBill) fillBlock(t *Tariff, part Component, minutes decimal.Decimal) {
	m := measureOf(part.Rate)
	used := minutes.Mod(m.minutes)
	if !m.wholeBlocks || used.IsZero() {
		return
	}
	unused := m.minutes.Sub(used)
	b.add(part.PerMinute.Mul(unused), t.rateSource(part.Rate), "%s minutes to fill the last %s", unused, m.minutes)
}

// describe names an element with what its price was multiplied by, and notes what that assumes.
func (b *accessBill) describe(r *model.Rate) string {
	name, m := elementName(r), measureOf(r)
	b.noteAssumptions(r, m)
	switch {
	case m.perMile > 1:
		return fmt.Sprintf("%s, %d miles at %d x %s", name, b.route.Miles, m.perMile, r.Price())
	case m.perMile == 1:
		return fmt.Sprintf("%s, %d miles at %s", name, b.route.Miles, r.Price())
	case m.perTermination:
		return fmt.Sprintf("%s, %d x %s", name, cmp.Or(b.route.Terminations, bothEnds), r.Price())
	}
	return name
}

// noteAssumptions says what a price depends on that neither the tariff nor the route gives.
func (b *accessBill) noteAssumptions(r *model.Rate, m measure) {
	if r.Unit == "" {
		b.assume("", "The price of %s is for one minute", elementName(r))
	}
	if !b.route.NonPremium && gradeIn(r.Path().Parts()) == premium {
		b.assume("non-premium", "The minutes take premium rates")
	}
	if b.route.Miles == 0 && m.perMile > 0 {
		b.assume("miles", "The transport has no mileage")
	}
	if b.route.Terminations == 0 && m.perTermination {
		b.assume("terminations", "The carrier provides both terminations of the transport")
	}
}

// nameOmissions lists the prices that the total leaves out.
func (b *accessBill) nameOmissions(t *Tariff, c Composite) {
	for _, r := range c.Unpriced {
		text := r.Name + ": " + cmp.Or(c.reasons[r], whyUnpriced(r))
		b.NotRateable = append(b.NotRateable, Line{Text: text, Source: t.rateSource(r)})
	}
	for _, r := range c.leftOut {
		b.step("", t.rateSource(r), "Left out, since %s: %s, %s", c.reasons[r], elementName(r), r.Price())
	}
}

// supply prices from the supplement those functions that a tariff leaves wholly to it, and returns what is unpriced.
func (b *accessBill) supply(supplement *Tariff, own Composite, minutes decimal.Decimal) []*model.Rate {
	if supplement == nil || len(own.Unpriced) == 0 {
		return own.Unpriced
	}
	theirs, err := supplement.access().composite(b.route)
	if err != nil {
		return own.Unpriced
	}
	wanted := own.functionsWithoutAmounts()
	taken, supplied := Composite{reasons: theirs.reasons}, map[Function]bool{}
	for _, part := range theirs.Components {
		if f := ElementOf(part.Rate).Function; wanted[f] {
			supplied[f] = true
			taken.add(part.Rate, b.route)
		}
	}
	isSupplied := func(r *model.Rate) bool { return supplied[ElementOf(r).Function] }
	for _, r := range theirs.Unpriced {
		if isSupplied(r) {
			taken.Unpriced = append(taken.Unpriced, r)
		}
	}
	b.charge(supplement, taken, volume{minutes: minutes})
	b.nameOmissions(supplement, taken)
	return slices.DeleteFunc(slices.Clone(own.Unpriced), isSupplied)
}

// functionsWithoutAmounts finds the functions none of whose elements has an amount.
func (c *Composite) functionsWithoutAmounts() map[Function]bool {
	functions := map[Function]bool{}
	for _, r := range c.Unpriced {
		if r.Amount == "" {
			functions[ElementOf(r).Function] = true
		}
	}
	for _, part := range c.Components {
		delete(functions, ElementOf(part.Rate).Function)
	}
	return functions
}
