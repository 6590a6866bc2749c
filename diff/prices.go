package diff

import (
	"cmp"
	"fmt"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

func printed(r *model.Rate) string { return cmp.Or(string(r.Amount), r.Text) }

// prices describes the prices of a link that changed, came or went, and returns them from both sides.
func (d *describer) prices(l *link) []*model.Rate {
	withdrawn := d.withdrawnPrices(l)
	return append(withdrawn, d.revisedPrices(l)...)
}

func (d *describer) withdrawnPrices(l *link) (touched []*model.Rate) {
	for _, u := range l.source() {
		for i, r := range u.rates {
			if u.partners[i] != nil || r.Unreadable {
				continue
			}
			at := d.last
			if len(l.new) > 0 {
				at = l.new[0].first().At
			}
			d.add(Change{
				Kind: Removed, Meaning: model.MeansDiscontinued, Name: r.Name, Old: printed(r), OldRate: r,
				At: at, OldAt: r.At, Summary: fmt.Sprintf("Withdrawn: %s, %s", r.Name, r.Price()),
			}, u)
			touched = append(touched, r)
		}
	}
	return touched
}

func (d *describer) revisedPrices(l *link) (touched []*model.Rate) {
	for _, u := range l.new {
		for i, r := range u.rates {
			before := u.partners[i]
			if r.Unreadable || before != nil && samePrice(before, r) {
				continue
			}
			change := Change{
				Kind: Added, Meaning: model.MeansNew, Name: r.Name, New: printed(r), NewRate: r,
				At: r.At, Summary: fmt.Sprintf("New: %s, %s", r.Name, r.Price()),
			}
			if before != nil {
				reprice(&change, before, r)
				touched = append(touched, before)
			}
			d.add(change, u)
			touched = append(touched, r)
		}
	}
	return touched
}

// valueBeside returns a price in dollars. An undenominated one is taken to be printed as its partner is.
func valueBeside(r, partner *model.Rate) decimal.Decimal {
	if r.Undenominated {
		alike := model.Rate{Amount: r.Amount, Cents: partner.Cents}
		return alike.Value()
	}
	return r.Value()
}

func samePrice(a, b *model.Rate) bool {
	sameValue := valueBeside(a, b).Equal(valueBeside(b, a))
	return a.Text == b.Text && sameValue && a.Amount.IsPercent() == b.Amount.IsPercent()
}

func reprice(c *Change, before, after *model.Rate) {
	c.Kind, c.Meaning, c.Old, c.OldRate, c.OldAt = Rate, model.MeansChanged, printed(before), before, before.At
	c.Summary = fmt.Sprintf("%s: %s to %s", after.Name, before.Price(), after.Price())
	if before.Amount == "" || after.Amount == "" || before.Amount.IsPercent() != after.Amount.IsPercent() {
		return
	}
	c.Difference, c.Percent = rating.Difference(valueBeside(before, after), valueBeside(after, before))
	c.Meaning = model.MeansIncrease
	if c.Difference.Decimal().IsNegative() {
		c.Meaning = model.MeansReduction
	}
}
