package diff

import (
	"fmt"

	"github.com/tariffcheck/tariffcheck/model"
)

// slot is one rate of a unit.
type slot struct {
	unit *unit
	i    int
	link *link
}

func (s slot) rate() *model.Rate { return s.unit.rates[s.i] }

// matchRates gives each rate its partner on the other side. It tries ever looser ideas of
// what a price is for, and under each pairs the rates in order where the two sides have as many.
func matchRates(links []*link, normalize func(string) string) {
	var old, revised []slot
	slots := func(list []slot, units []*unit, l *link) []slot {
		for _, u := range units {
			for i := range u.rates {
				list = append(list, slot{u, i, l})
			}
		}
		return list
	}
	for _, l := range links {
		if l.to == nil {
			old, revised = slots(old, l.source(), l), slots(revised, l.new, l)
		}
	}
	type key struct {
		link *link
		text string
	}
	for _, keyOf := range []func(slot) key{
		func(s slot) key { return key{s.link, string(s.rate().Bound) + normalize(s.rate().Name)} },
		func(s slot) key { return key{nil, string(s.rate().Bound) + normalize(s.rate().Name)} },
		func(s slot) key {
			return key{s.link, fmt.Sprint(s.rate().Bound, s.rate().Amount.IsPercent(), normalize(s.rate().Column))}
		},
		func(s slot) key {
			return key{s.link, fmt.Sprint(s.rate().Bound, s.rate().Amount.IsPercent(), s.rate().Effective, s.rate().Qualifiers)}
		},
		func(s slot) key {
			return key{s.link, string(s.rate().Bound) + normalize(s.rate().Column) + string(s.rate().Amount)}
		},
	} {
		groups := map[key]*[2][]slot{}
		for side, list := range [...][]slot{old, revised} {
			for _, s := range list {
				if s.unit.partners[s.i] != nil {
					continue
				}
				k := keyOf(s)
				if groups[k] == nil {
					groups[k] = new([2][]slot)
				}
				groups[k][side] = append(groups[k][side], s)
			}
		}
		for _, g := range groups {
			for i := 0; len(g[0]) == len(g[1]) && i < len(g[0]); i++ {
				a, b := g[0][i], g[1][i]
				a.unit.partners[a.i], b.unit.partners[b.i] = b.rate(), a.rate()
			}
		}
	}
}
