// Package pairing ties each current price to the maximum or minimum that governs it, by what the two are called.
package pairing

import (
	"cmp"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Pair ties a current price to the maximum or minimum that governs it.
type Pair struct {
	Current, Limit *model.Rate
	// Certain is unset when the two are worded so differently that a person should confirm the match.
	Certain bool
}

// boundWords appear in one of a pair's names and not the other, or in every name.
var boundWords = words.Of(`maximum max minimum min current actual rate price charge list per service description will
	minute month monthly recurring`)

// rivals are words of which a price can have only one.
var rivals = [...]words.Set{
	words.Of("interlata intralata"),
	words.Of("residential residence business commercial"),
	words.Of("switched dedicated"),
	words.Of("originating terminating"),
	words.Of("day daytime evening night"),
	words.Of("initial additional"),
}

// synonyms holds the rivals that are only another word for one of their set.
var synonyms = map[string]string{"residence": "residential", "commercial": "business", "daytime": "day"}

// Shares of a name's words, weighted by how rare they are.
const (
	all  = 0.99
	most = 0.75
	half = 0.5
	// A match is certain when so much of the limit's headings, and of its own label, is in the price's name.
	certainHeadings = 0.7
	certainLabel    = 0.6
	// farBetter is how much better another price's headings must fit a limit to take it away.
	farBetter = 0.2
)

// wording is the words of a rate's headings, of its own label, and of both.
type wording struct {
	rate                *model.Rate
	headings, own, full words.Set
}

func wordingOf(r *model.Rate) wording {
	return wording{
		rate:     r,
		headings: words.Keywords(strings.Join(r.Headings, " "), boundWords),
		own:      words.Keywords(r.Label+" "+r.Column, boundWords),
		full:     words.Keywords(r.Name, boundWords),
	}
}

// Find returns the limit of the given bound for each current price that has one. They may
// share a row, or stand in sections with different numbers and wording.
func Find(doc *model.Document, bound model.Bound) []Pair {
	var limits []wording
	var sets []words.Set
	byLine := map[[2]int][]int{}
	for i := range doc.Rates {
		if r := &doc.Rates[i]; r.Bound == bound {
			byLine[lineOf(r)] = append(byLine[lineOf(r)], len(limits))
			limits = append(limits, wordingOf(r))
			sets = append(sets, limits[len(limits)-1].full)
		}
	}
	if len(limits) == 0 {
		return nil
	}
	m := matcher{numbered: doc.Numbered, limits: limits, index: words.NewIndex(sets), taken: map[*model.Rate]float64{}}
	m.shared = map[[2]int]bool{}
	for i := range doc.Rates {
		if r := &doc.Rates[i]; r.Bound == model.Current {
			m.shared[lineOf(r)] = true
		}
	}
	var matches []match
	for i := range doc.Rates {
		r := &doc.Rates[i]
		if r.Bound != model.Current || r.Amount == "" {
			continue
		}
		if best, ok := m.best(wordingOf(r), byLine[lineOf(r)]); ok {
			matches = append(matches, best)
			m.taken[best.Limit] = max(m.taken[best.Limit], best.headingScore)
		}
	}
	var pairs []Pair
	for _, found := range matches {
		// A limit that fits another service's price far better is that service's.
		if found.headingScore >= m.taken[found.Limit]-farBetter || found.covered {
			pairs = append(pairs, found.Pair)
		}
	}
	return pairs
}

func lineOf(r *model.Rate) [2]int { return [2]int{r.At.Page, r.At.Line} }

type matcher struct {
	numbered bool
	limits   []wording
	index    *words.Index
	// taken holds the best heading score of any price paired with a limit.
	taken map[*model.Rate]float64
	// shared marks the lines with a current price, whose limits belong to that line alone.
	shared map[[2]int]bool
}

type match struct {
	Pair
	score, headingScore float64
	// covered is set when the two have the same headings but for what the price's own label says.
	covered bool
}

func (m *matcher) best(current wording, sameRow []int) (best match, ok bool) {
	const candidates = 40
	pool := sameRow
	if len(pool) == 0 {
		pool = m.index.Candidates(current.full, candidates)
	}
	for _, i := range pool {
		limit := m.limits[i]
		if !canGovern(current, limit) || len(sameRow) == 0 && m.shared[lineOf(limit.rate)] {
			continue
		}
		found := m.compare(current, limit, len(sameRow) > 0)
		// Only a tariff with one outline keeps its maximums in a section apart.
		if !m.numbered && !found.covered && pagesApart(current.rate, limit.rate) > 1 {
			continue
		}
		// Of two limits that fit equally, the looser raises no false alarm.
		looser := ok && found.score == best.score && isLooser(limit.rate, best.Limit)
		if found.score > best.score || looser {
			best, ok = found, true
		}
	}
	return best, ok
}

func pagesApart(a, b *model.Rate) int { return max(a.At.Page-b.At.Page, b.At.Page-a.At.Page) }

func isLooser(limit, other *model.Rate) bool {
	return limit.Value().GreaterThan(other.Value()) == (limit.Bound == model.Maximum)
}

func canGovern(current, limit wording) bool {
	a, b := current.rate, limit.rate
	if b.Unreadable {
		return true
	}
	kindsDiffer := a.Kind != b.Kind && a.Kind != model.OtherCharge && b.Kind != model.OtherCharge
	bandsDiffer := a.Band != nil && b.Band != nil && *a.Band != *b.Band
	if kindsDiffer || bandsDiffer || a.Amount.IsPercent() != b.Amount.IsPercent() {
		return false
	}
	return !AreRivals(current.own, limit.own)
}

// AreRivals reports whether two names hold words that exclude each other, such as InterLATA and IntraLATA.
func AreRivals(a, b words.Set) bool {
	for _, set := range rivals {
		if words.Shared(set, a) == 1 && words.Shared(set, b) == 1 && rivalIn(set, a) != rivalIn(set, b) {
			return true
		}
	}
	return false
}

func rivalIn(set, name words.Set) string {
	for _, w := range set {
		if name.Has(w) {
			return cmp.Or(synonyms[w], w)
		}
	}
	return ""
}

func (m *matcher) compare(current, limit wording, sameRow bool) match {
	x := m.index
	found := match{Pair: Pair{Current: current.rate, Limit: limit.rate}}
	found.headingScore = x.Similarity(current.headings, limit.headings)
	headingCover, ownCover := x.Cover(limit.headings, current.full), x.Cover(limit.own, current.full)
	ownScore := x.Similarity(current.own, limit.own)
	found.covered = headingCover > all && x.Cover(current.headings, limit.full) > all
	found.Certain = sameRow || headingCover >= certainHeadings && ownCover >= certainLabel

	// Rows that each name something the other lacks are for different things.
	unlike := ownCover < most && x.Cover(current.own, limit.full) < most && ownScore < half
	unrelated := headingCover < half && ownCover < all || x.Cover(limit.full, current.full) < half
	if !sameRow && (unrelated || unlike && !limit.rate.Unreadable) {
		return found
	}
	// A row that lost its amount lost the end of its label too, so all that is left of it is a full match.
	const lostRowBonus = 2
	if limit.rate.Unreadable && ownCover > all && found.headingScore > all {
		ownCover += lostRowBonus
	}
	// Any match must score above none.
	const least = 0.01
	found.score = least + x.Similarity(current.full, limit.full) + found.headingScore + ownScore/2 + ownCover/4
	return found
}
