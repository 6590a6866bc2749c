package rating

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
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

var hundred = decimal.NewFromInt(100)

// effectivePVU is A + B x (1 - A), in percent.
func effectivePVU(a, b decimal.Decimal) decimal.Decimal {
	return a.Add(b.Mul(hundred.Sub(a)).Shift(-2))
}

// Validate reports a factor that is no percentage.
func (a *Access) Validate() error {
	for _, factor := range [...]model.Amount{a.PIU, a.PVU, a.PVUA, a.PVUB} {
		if d := factor.Decimal(); d.IsNegative() || d.GreaterThan(hundred) {
			return fmt.Errorf("a PIU or PVU is a percentage from 0 to 100, not %s", factor)
		}
	}
	if a.Minutes.Decimal().IsNegative() || a.Miles < 0 || a.Queries < 0 {
		return fmt.Errorf("minutes, miles and queries cannot be negative")
	}
	return nil
}

// priceAccess bills the intrastate share under this tariff, and the rest under the supplement if there is one.
func (t *Tariff) priceAccess(a Access) (*Quote, error) {
	if err := a.Validate(); err != nil {
		return nil, err
	}
	q := &Quote{Working: []Line{}}
	if a.Day = t.options.Day; a.Direction == "" {
		a.Direction = Originating
		q.assume("direction", "The traffic is originating")
	}
	q.Title = fmt.Sprintf("%s minutes of %s", a.Minutes, a.Route)
	own, err := CompositeOf(t.doc, a.Route)
	if err != nil {
		return nil, err
	}
	minutes, queries := a.Minutes.Decimal(), decimal.NewFromInt(int64(a.Queries))
	intrastate, notVoIP := t.shares(q, a)
	rated := minutes.Mul(intrastate).Mul(notVoIP)
	q.Minutes = model.Amount(rated.String())
	elsewhere := minutes.Sub(rated)
	if len(own.Unpriced) > 0 && t.other != nil && len(own.Components) == 0 {
		rated, elsewhere, own.Unpriced = decimal.Zero, minutes, nil
	}
	exact, priced := t.billRoute(q, own, a.Route, rated, queries.Mul(intrastate))
	if len(own.Unpriced) > 0 && t.other != nil {
		own.Unpriced, exact = t.supply(q, own.Unpriced, a.Route, rated, exact)
	}
	for _, r := range own.Unpriced {
		q.NotRateable = append(q.NotRateable, Line{Text: r.Name + ": " + whyUnpriced(r), Source: t.rateSource(r)})
	}
	if priced && len(own.Unpriced) == 0 {
		q.PerMinute = exactly(own.PerMinute).amount()
	}
	switch {
	case elsewhere.IsZero():
	case t.other == nil:
		q.NotRateable = append(
			q.NotRateable,
			Line{Text: elsewhere.String() + " interstate and VoIP minutes are billed under the interstate tariff"},
		)
	default:
		other, err := CompositeOf(t.other.doc, a.Route)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", t.other.file, err)
		}
		more, supplied := t.other.billRoute(q, other, a.Route, elsewhere, queries.Sub(queries.Mul(intrastate)))
		exact, priced = exact.plus(more), priced || supplied
		for _, r := range other.Unpriced {
			q.NotRateable = append(
				q.NotRateable,
				Line{Text: r.Name + ": " + whyUnpriced(r), Source: t.other.rateSource(r)},
			)
		}
	}
	// Free elements alone do not make a price of nothing.
	if priced && (len(own.Unpriced) == 0 || exact.compare(money{}) > 0) {
		q.settle(exact, cmp.Or(t.options.Round, model.RoundNearest))
	}
	return q, nil
}

// shares returns the fractions of the traffic that are intrastate, and of that not VoIP.
func (t *Tariff) shares(q *Quote, a Access) (intrastate, notVoIP decimal.Decimal) {
	piu, pvu := a.PIU.Decimal(), a.PVU.Decimal()
	switch term := t.first(model.TermDefaultPIU); {
	case a.PIU != "":
		q.step("", Source{}, "A PIU of %s%% is interstate", piu)
	case term != nil:
		piu = term.Value.Decimal()
		q.step("", t.termSource(term), "The default PIU of %s%% is interstate", piu)
	default:
		q.assume("piu", "No minutes are billed under another jurisdiction's tariff")
	}
	switch {
	case a.PVU != "":
		q.step("", Source{}, "A PVU of %s%% of the rest is VoIP", pvu)
	case a.PVUA != "" || a.PVUB != "":
		pvu = effectivePVU(a.PVUA.Decimal(), a.PVUB.Decimal())
		q.step(
			"",
			Source{},
			"A PVU of %[1]s%% + %[2]s%% x (100%% - %[1]s%%) = %[3]s%% of the rest is VoIP",
			a.PVUA.Decimal(),
			a.PVUB.Decimal(),
			pvu,
		)
	default:
		q.assume("pvu", "No minutes are VoIP")
	}
	return hundred.Sub(piu).Shift(-2), hundred.Sub(pvu).Shift(-2)
}

func (t *Tariff) billRoute(
	q *Quote,
	c Composite,
	route Route,
	minutes, queries decimal.Decimal,
) (exact money, priced bool) {
	for _, part := range c.Components {
		text := elementName(part.Rate)
		if part.Rate.Unit == model.PerMinuteMile {
			text += fmt.Sprintf(", %d miles at %s", route.Miles, part.Rate.Price())
		}
		q.step("", t.rateSource(part.Rate), "%s a minute: %s", exactly(part.PerMinute), text)
	}
	if priced = len(c.Components) > 0; priced {
		exact = exactly(c.PerMinute.Mul(minutes))
		q.step(exact.amount(), Source{}, "%s minutes at %s", minutes, exactly(c.PerMinute))
	}
	switch {
	case queries.IsZero():
	case c.Query == nil || c.Query.Amount == "":
		q.NotRateable = append(q.NotRateable, Line{Text: queries.String() + " queries have no price on this route"})
	default:
		cost := exactly(c.Query.Value().Mul(queries))
		q.step(cost.amount(), t.rateSource(c.Query), "%s queries at %s", queries, c.Query.Price())
		exact, priced = exact.plus(cost), true
	}
	return exact, priced
}

// supply prices from the supplement those functions of a route that this tariff leaves to it, and returns the rest.
func (t *Tariff) supply(
	q *Quote,
	unpriced []*model.Rate,
	route Route,
	minutes decimal.Decimal,
	exact money,
) ([]*model.Rate, money) {
	other, err := CompositeOf(t.other.doc, route)
	own, _ := CompositeOf(t.doc, route)
	if err != nil {
		return unpriced, exact
	}
	wanted := map[Function]bool{}
	for _, r := range unpriced {
		wanted[ElementOf(r).Function] = true
	}
	for _, part := range own.Components {
		delete(wanted, ElementOf(part.Rate).Function)
	}
	var taken Composite
	supplied := map[Function]bool{}
	for _, part := range other.Components {
		if f := ElementOf(part.Rate).Function; wanted[f] {
			supplied[f] = true
			taken.Components = append(taken.Components, part)
			taken.PerMinute = taken.PerMinute.Add(part.PerMinute)
		}
	}
	more, _ := t.other.billRoute(q, taken, route, minutes, decimal.Zero)
	var rest []*model.Rate
	for _, r := range unpriced {
		if !supplied[ElementOf(r).Function] {
			rest = append(rest, r)
		}
	}
	return rest, exact.plus(more)
}

// elementName shortens a rate's name to the parts that name a function or a band.
func elementName(r *model.Rate) string {
	parts := r.Path().Parts()
	for i := len(parts) - 1; i >= 0; i-- {
		if lower := strings.ToLower(parts[i]); functionIn(lower) != "" {
			return joinPath(parts[i:])
		}
	}
	return r.Name
}

// String describes the route in a phrase.
func (route Route) String() string {
	traffic := NotTollFree
	if route.TollFree {
		traffic = TollFree
	}
	text := fmt.Sprintf("%s %s access", route.Direction, traffic)
	if route.Territory != "" {
		text += " in the " + route.Territory + " area"
	}
	if route.Direct {
		return text + ", direct to the end office"
	}
	return fmt.Sprintf("%s, through the tandem at %d miles", text, route.Miles)
}

// UnmarshalText accepts originating or terminating.
func (d *Direction) UnmarshalText(text []byte) error {
	if *d = Direction(strings.ToLower(string(text))); *d != Originating && *d != Terminating {
		return fmt.Errorf("%q is not originating or terminating", text)
	}
	return nil
}
