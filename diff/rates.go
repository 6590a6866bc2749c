package diff

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// slot is one rate of a unit.
type slot struct {
	unit *unit
	i    int
	link *link
	// key is the rate's, and column that of its column headings alone.
	key, column model.RateKey
	// unchanged is set if the passage reads the same on both sides, so that no price came to it or left it.
	unchanged bool
}

func (s slot) rate() *model.Rate { return s.unit.rates[s.i] }
func (s slot) isPaired() bool    { return s.unit.partners[s.i] != nil }

func (s slot) pairWith(other slot) {
	s.unit.partners[s.i], other.unit.partners[other.i] = other.rate(), s.rate()
}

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

// ratePairings are those ideas, from the strictest to the loosest. Each gives false for a rate that it does not fit.
var ratePairings = [...]func(slot) (traits, bool){
	sameKeyInPassage, sameKey, sameColumnInPassage, sameConditionsInPassage, sameAmountInPassage, sameSentence,
}

func sameKeyInPassage(s slot) (traits, bool) { return traits{link: s.link, key: s.key}, true }

func sameKey(s slot) (traits, bool) { return traits{key: s.key}, !s.unchanged }

func sameColumnInPassage(s slot) (traits, bool) {
	return traits{link: s.link, key: s.column, percent: s.rate().Amount.IsPercent()}, true
}

func sameConditionsInPassage(s slot) (traits, bool) {
	r := s.rate()
	qualifiers := strings.Join(r.Qualifiers, "\n")
	like := traits{link: s.link, percent: r.Amount.IsPercent(), effective: r.Effective, qualifiers: qualifiers}
	return like, !s.facesEmptyCell()
}

func sameAmountInPassage(s slot) (traits, bool) {
	return traits{link: s.link, key: s.column, amount: s.rate().Amount}, true
}

// sameSentence finds a price whose sentence went into another paragraph, under another heading.
func sameSentence(s slot) (traits, bool) {
	if s.unchanged || !s.rate().InProse {
		return traits{}, false
	}
	labels := s.rate().Path().Row
	return traits{key: keyIgnoring(labels, s.unit.ignore)}, len(wordsOf(labels)) >= tellingWords
}

// facesEmptyCell reports whether the row gained or lost prices, and the other table has this price's column too.
// The price then came or went, and is none of those in the other columns.
func (s slot) facesEmptyCell() bool {
	twin := s.unit.twin
	return twin != nil && len(twin.rates) != len(s.unit.rates) && s.column != "" && twin.row.table.columns[s.column]
}

// matchRates gives each rate its partner on the other side.
func matchRates(links []*link) {
	var old, revised []slot
	for _, l := range links {
		if l.to == nil {
			old = appendSlots(old, l, l.source())
			revised = appendSlots(revised, l, l.new)
		}
	}
	for _, traitsOf := range ratePairings {
		matchAlike(old, revised, traitsOf)
		old, revised = slices.DeleteFunc(old, slot.isPaired), slices.DeleteFunc(revised, slot.isPaired)
	}
	matchReworded(old, revised)
}

func appendSlots(slots []slot, l *link, units []*unit) []slot {
	if !slices.ContainsFunc(units, func(u *unit) bool { return len(u.rates) > 0 }) {
		return slots
	}
	unchanged := l.readsTheSame()
	for _, u := range units {
		for i, r := range u.rates {
			path := r.Path()
			slots = append(slots, slot{
				unit: u, i: i, link: l, unchanged: unchanged,
				key: keyIgnoring(path.Parts(), u.ignore), column: keyIgnoring(path.Column, u.ignore),
			})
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

// matchAlike pairs the rates of one bound and the same traits in order, where the two sides have as many.
func matchAlike(old, revised []slot, traitsOf func(slot) (traits, bool)) {
	withBound := func(s slot) (traits, bool) {
		like, fits := traitsOf(s)
		like.bound = s.rate().Bound
		return like, fits
	}
	eachGroup(old, revised, withBound, func(a, b []slot) {
		if len(a) != len(b) {
			return
		}
		for i := range a {
			a[i].pairWith(b[i])
		}
	})
}

// matchReworded pairs the prices under one caption and column whose labels were reworded as well as moved.
func matchReworded(old, revised []slot) {
	place := func(s slot) (traits, bool) {
		r := s.rate()
		path := r.Path()
		key := keyIgnoring(path.Caption, s.unit.ignore) + "\t" + s.column
		like := traits{key: key, bound: r.Bound, percent: r.Amount.IsPercent(), qualifiers: figuresOf(path.Row)}
		return like, !s.unchanged && !s.unit.hasTwin()
	}
	labels := func(s slot) words.Set { return wordsOf(s.rate().Path().Row) }
	eachGroup(old, revised, place, func(a, b []slot) {
		before, after := setsOf(a, labels), setsOf(b, labels)
		score := func(i, j int) float64 { return rewording(before[i], after[j]) }
		for _, m := range bestMatches(before, after, score) {
			a[m.Old].pairWith(b[m.New])
		}
	})
}

// rewording scores two labels of which one only adds to the other, or orders it anew.
// A word put in place of another, as "business" for "residence", may name another thing.
func rewording(a, b words.Set) float64 {
	const least = 0.65
	if score := words.Similarity(a, b); score >= least && eitherHolds(a, b) {
		return score
	}
	return 0
}
