package diff

import (
	"cmp"
	"fmt"
	"slices"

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
			if u.partners[i] != nil || r.Unreadable || printedUnread(r, u, l.new) {
				continue
			}
			at := d.placeOfRemoval(u)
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
			unchanged := before != nil && samePrice(before, r)
			if r.Unreadable || unchanged || before == nil && printedUnread(r, u, l.source()) {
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

// printedUnread reports whether the other side of a passage prints a price's very amount, but not as a price.
// It was then read in another way, and neither came nor went.
func printedUnread(r *model.Rate, u *unit, other []*unit) bool {
	if len(other) == 0 || r.Amount == "" {
		return false
	}
	own := tokensOf([]*unit{u})
	i := slices.IndexFunc(own, func(t token) bool { return t.prints(r) })
	if i < 0 {
		return false
	}
	key := own[i].key
	return countUnpriced(other, key) > countUnpriced([]*unit{u}, key)
}

// countUnpriced counts the times that some units print a word as no price.
func countUnpriced(units []*unit, key string) (n int) {
	for _, u := range units {
		for _, t := range tokensOf([]*unit{u}) {
			if t.key == key && !slices.ContainsFunc(u.rates, t.prints) {
				n++
			}
		}
	}
	return n
}

// beside returns a price as it reads beside its partner. An undenominated one is taken to be printed as the partner is.
func beside(r, partner *model.Rate) *model.Rate {
	if r.Undenominated && partner.Cents {
		return &model.Rate{Amount: r.Amount, Cents: true}
	}
	return r
}

func samePrice(a, b *model.Rate) bool {
	sameValue := beside(a, b).Value().Equal(beside(b, a).Value())
	return a.Text == b.Text && sameValue && a.Amount.IsPercent() == b.Amount.IsPercent()
}

// reprice makes the addition of a price the change of an old one.
func reprice(c *Change, old, revised *model.Rate) {
	before, after := beside(old, revised), beside(revised, old)
	c.Kind, c.Meaning = Rate, model.MeansChanged
	c.Old, c.OldRate, c.OldAt = printed(old), old, old.At
	c.Summary = fmt.Sprintf("%s: %s to %s", revised.Name, before.Price(), after.Price())
	if before.Amount == "" || after.Amount == "" || before.Amount.IsPercent() != after.Amount.IsPercent() {
		return
	}
	c.Difference, c.Percent = rating.Difference(before.Value(), after.Value())
	c.Meaning = model.MeansIncrease
	if c.Difference.Decimal().IsNegative() {
		c.Meaning = model.MeansReduction
	}
	if after.Cents && !after.Amount.IsPercent() {
		const centPlaces = 2
		c.DifferenceCents, _ = rating.Difference(before.Value().Shift(centPlaces), after.Value().Shift(centPlaces))
		c.Summary += " (" + c.SignedDifference() + ")"
	}
}
