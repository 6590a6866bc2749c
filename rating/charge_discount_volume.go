package rating

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

func (p *Plan) volumeSchedule() []*model.Term {
	if byDollars := p.schedule(model.ByDollars); len(byDollars) > 0 {
		return byDollars
	}
	return p.schedule(model.ByMinutes)
}

// monthlyVolume is the usage of a month that one schedule of discounts counts.
type monthlyVolume struct {
	tiers   []*model.Term
	charge  money.Exact
	seconds int
}

// discountLine is one discount of a month. Its amount is less than nothing.
type discountLine struct {
	amount money.Exact
	term   *model.Term
	text   string
}

// size returns the volume in the unit of its tiers.
func (v monthlyVolume) size() money.Exact {
	if v.tiers[0].Discount.Basis == model.ByMinutes {
		return money.Of(decimal.NewFromInt(int64(v.seconds))).Times(1, 60)
	}
	return v.charge
}

func (v monthlyVolume) describe(size money.Exact) string {
	if v.tiers[0].Discount.Basis == model.ByMinutes {
		return size.Nearest(countPlaces).String() + " minutes"
	}
	return size.String() + " of usage"
}

// lines works out the discounts, and notes what it had to assume.
func (v monthlyVolume) lines(q *Quote) []discountLine {
	slices.SortStableFunc(v.tiers, func(a, b *model.Term) int {
		return a.Discount.From.Decimal().Cmp(b.Discount.From.Decimal())
	})
	reached := v.reached()
	if reached == nil {
		return nil
	}
	if top := reached.Discount.To; top != "" && v.size().Compare(money.Of(top.Decimal().Add(oneUnit))) >= 0 {
		q.assume("", "The volume discount of %s goes on past the end of its tier", reached.Value)
	}
	switch {
	case reached.Discount.Reach == model.OnTier:
		return v.byTier(q)
	case reached.Value.Decimal().IsZero():
		return nil
	case reached.Discount.Reach == "":
		q.assume("", "The volume discount is on all usage, and not only on that within its tier")
	}
	text := fmt.Sprintf("The volume discount of %s on %s", reached.Value, v.describe(v.size()))
	return []discountLine{{discountOn(v.charge, reached), reached, text}}
}

// countPlaces is how finely minutes and seconds of use are counted.
const countPlaces = 2

var oneUnit = decimal.NewFromInt(1)

// reached returns the highest tier that the volume is in, or nil.
func (v monthlyVolume) reached() (highest *model.Term) {
	size := v.size().Rounded(model.RoundNearest)
	for _, tier := range v.tiers {
		order := size.Compare(money.Of(tier.Discount.From.Decimal()))
		if order > 0 || order == 0 && !tier.Discount.Over {
			highest = tier
		}
	}
	return highest
}

// floor returns the volume above which a tier's discount is earned: 100 for both "$100.00" and "$100.01".
func (v monthlyVolume) floor(i int) money.Exact {
	tier := v.tiers[i].Discount
	from := tier.From.Decimal().Floor()
	followsOn := i > 0 && v.tiers[i-1].Discount.To.Decimal().Add(oneUnit).Equal(from)
	endsInOne := from.Mod(decimal.NewFromInt(10)).Equal(oneUnit)
	if !tier.Over && (endsInOne || followsOn && tier.Basis == model.ByMinutes) {
		from = from.Sub(oneUnit)
	}
	return money.Of(from)
}

// byTier takes each tier's discount off the usage within it.
func (v monthlyVolume) byTier(q *Quote) (lines []discountLine) {
	for i, tier := range v.tiers {
		top := v.size()
		if i+1 < len(v.tiers) && v.floor(i+1).Compare(top) < 0 {
			top = v.floor(i + 1)
		}
		within := top.Minus(v.floor(i))
		if !within.IsPositive() || tier.Value.Decimal().IsZero() {
			continue
		}
		charge := within
		if tier.Discount.Basis == model.ByMinutes {
			q.assume("", "The minutes in each tier cost the month's average price")
			seconds := within.Times(60, 1).Nearest(countPlaces).IntPart()
			charge = v.charge.Times(int(seconds), v.seconds)
		}
		text := fmt.Sprintf("The volume discount of %s on the %s in its tier", tier.Value, v.describe(within))
		lines = append(lines, discountLine{discountOn(charge, tier), tier, text})
	}
	return lines
}
