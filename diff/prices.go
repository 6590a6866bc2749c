package diff

import (
	"cmp"
	"fmt"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

func printed(r *model.Rate) string { return cmp.Or(string(r.Amount), r.Text) }

// prices describes the prices of a link that changed, came or went, and returns them from both sides.
func (d *describer) prices(l *link) (touched []*model.Rate) {
	for _, u := range l.source() {
		for i, r := range u.rates {
			if u.partners[i] == nil && !r.Unreadable {
				at := d.last
				if len(l.new) > 0 {
					at = l.new[0].first().At
				}
				d.add(Change{Kind: Removed, Meaning: model.MeansDiscontinued, Name: r.Name, Old: printed(r), OldRate: r, At: at, OldAt: r.At,
					Summary: fmt.Sprintf("Withdrawn: %s, %s", r.Name, r.Price())}, u)
				touched = append(touched, r)
			}
		}
	}
	for _, u := range l.new {
		for i, r := range u.rates {
			change := Change{Kind: Added, Meaning: model.MeansNew, Name: r.Name, New: printed(r), NewRate: r, At: r.At, Summary: fmt.Sprintf("New: %s, %s", r.Name, r.Price())}
			if before := u.partners[i]; r.Unreadable || before != nil && samePrice(before, r) {
				continue
			} else if before != nil {
				reprice(&change, before, r)
				touched = append(touched, before)
			}
			d.add(change, u)
			touched = append(touched, r)
		}
	}
	return touched
}

func samePrice(a, b *model.Rate) bool {
	return a.Text == b.Text && a.Value().Equal(b.Value()) && a.Amount.IsPercent() == b.Amount.IsPercent()
}

func reprice(c *Change, before, after *model.Rate) {
	c.Kind, c.Meaning, c.Old, c.OldRate, c.OldAt = Rate, model.MeansChanged, printed(before), before, before.At
	c.Summary = fmt.Sprintf("%s: %s to %s", after.Name, before.Price(), after.Price())
	if before.Amount == "" || after.Amount == "" || before.Amount.IsPercent() != after.Amount.IsPercent() {
		return
	}
	c.Difference, c.Percent = rating.Difference(before.Value(), after.Value())
	if c.Meaning = model.MeansIncrease; c.Difference.Decimal().IsNegative() {
		c.Meaning = model.MeansReduction
	}
}
