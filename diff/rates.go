package diff

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// slot is one rate of a unit.
type slot struct {
	unit *unit
	i    int
	link *link
	// key is the rate's, and column that of its column headings alone.
	key, column model.RateKey
}

func (s slot) rate() *model.Rate { return s.unit.rates[s.i] }

// traits are what two rates must share to be partners, under one idea of what a price is for.
type traits struct {
	link       *link
	key        model.RateKey
	bound      model.Bound
	percent    bool
	effective  model.Date
	qualifiers string
	amount     model.Amount
}

// ratePairings are those ideas, from the strictest to the loosest.
var ratePairings = [...]func(slot) traits{
	func(s slot) traits { return traits{link: s.link, key: s.key} },
	func(s slot) traits { return traits{key: s.key} },
	func(s slot) traits {
		return traits{link: s.link, key: s.column, percent: s.rate().Amount.IsPercent()}
	},
	func(s slot) traits {
		r := s.rate()
		qualifiers := strings.Join(r.Qualifiers, "\n")
		return traits{link: s.link, percent: r.Amount.IsPercent(), effective: r.Effective, qualifiers: qualifiers}
	},
	func(s slot) traits { return traits{link: s.link, key: s.column, amount: s.rate().Amount} },
}

// matchRates gives each rate its partner on the other side.
func matchRates(links []*link, ignore []Substitution) {
	var old, revised []slot
	for _, l := range links {
		if l.to == nil {
			old, revised = appendSlots(old, l, l.source(), ignore), appendSlots(revised, l, l.new, ignore)
		}
	}
	for _, traitsOf := range ratePairings {
		matchAlike(old, revised, traitsOf)
	}
}

func appendSlots(slots []slot, l *link, units []*unit, ignore []Substitution) []slot {
	for _, u := range units {
		for i, r := range u.rates {
			path := r.Path()
			slots = append(slots, slot{u, i, l, keyIgnoring(path.Parts(), ignore), keyIgnoring(path.Column, ignore)})
		}
	}
	return slots
}

// keyIgnoring returns the key of some headings, with both names of each substitution taken as one.
func keyIgnoring(parts []string, ignore []Substitution) model.RateKey {
	if len(ignore) > 0 {
		parts = []string{keyFor(strings.Join(parts, " "), ignore)}
	}
	return model.RatePath{Row: parts}.Key()
}

// matchAlike pairs the free rates of one bound and the same traits in order, where the two sides have as many.
func matchAlike(old, revised []slot, traitsOf func(slot) traits) {
	groups := map[traits]*[2][]slot{}
	for side, slots := range [...][]slot{old, revised} {
		for _, s := range slots {
			if s.unit.partners[s.i] != nil {
				continue
			}
			like := traitsOf(s)
			like.bound = s.rate().Bound
			if groups[like] == nil {
				groups[like] = new([2][]slot)
			}
			groups[like][side] = append(groups[like][side], s)
		}
	}
	for _, sides := range groups {
		if len(sides[0]) != len(sides[1]) {
			continue
		}
		for i, a := range sides[0] {
			b := sides[1][i]
			a.unit.partners[a.i], b.unit.partners[b.i] = b.rate(), a.rate()
		}
	}
}
