package pairing

import (
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Shares of a name's words, weighted by how rare they are.
const (
	all  = 0.99
	most = 0.75
	half = 0.5
	// farBetter is how much better another price's headings must fit a limit to take it away.
	farBetter = 0.2
)

// sectionTitles holds the titles that give a section over to the limits of each bound.
var sectionTitles = map[model.Bound][]string{
	model.Maximum: {"maximum rates", "maximum prices", "rate bands", "price ceilings"},
	model.Minimum: {"minimum rates", "minimum prices", "rate bands", "price floors"},
}

// hasSectionOfLimits reports whether a title says that the book keeps its limits apart from its prices.
func (b *book) hasSectionOfLimits() bool {
	for _, section := range b.doc.Sections {
		if words.Holds(section.Title, sectionTitles[b.bound]...) {
			return true
		}
	}
	return false
}

// match is a limit that may be a price's.
type match struct {
	limit               *model.Rate
	score, headingScore float64
	// covered is set when the two have the same headings but for what the price's own label says.
	covered bool
	general bool
}

// pairByLikeness fills the gaps in the list of each price's pair with limits from other sections that are worded alike.
func (b *book) pairByLikeness(pairs []Pair) {
	sets := make([]words.Set, len(b.limits))
	for i, limit := range b.limits {
		sets[i] = limit.full
	}
	index := words.NewIndex(sets)
	matches := make([]match, len(pairs))
	// bestFit holds the best heading score of any price paired with a limit.
	bestFit := map[*model.Rate]float64{}
	for i, price := range b.prices {
		switch {
		case pairs[i].Limit != nil:
			bestFit[pairs[i].Limit] = 1
		case len(b.limitsByLine[lineOf(price.rate)]) == 0:
			matches[i] = b.likest(index, price)
			bestFit[matches[i].limit] = max(bestFit[matches[i].limit], matches[i].headingScore)
		}
	}
	for i, m := range matches {
		// A limit that fits another service's price far better is that service's.
		taken := m.headingScore < bestFit[m.limit]-farBetter && !m.covered
		if m.limit != nil && !taken {
			pairs[i] = Pair{Current: b.prices[i].rate, Limit: m.limit, General: m.general}
		}
	}
}

func (b *book) likest(index *words.Index, price wording) (best match) {
	const candidates = 40
	for _, i := range index.Candidates(price.full, candidates) {
		limit := b.limits[i]
		standsApart := limit.rate.SectionID != price.rate.SectionID && b.pricesOn[lineOf(limit.rate)] == 0
		if !standsApart || !b.canGovern(price, limit) {
			continue
		}
		switch m, alike := compare(index, price, limit); {
		case !alike, !m.covered && !b.withinReach(price.rate, limit.rate):
		case m.score > best.score:
			best = m
		case m.score == best.score && looser(best.limit, m.limit) == m.limit:
			best = m
		}
	}
	return best
}

func compare(x *words.Index, price, limit wording) (m match, alike bool) {
	m = match{limit: limit.rate, headingScore: x.Similarity(price.headings, limit.headings)}
	headingCover, ownCover := x.Cover(limit.headings, price.full), x.Cover(limit.own, price.full)
	ownScore := x.Similarity(price.own, limit.own)
	m.covered = headingCover > all && x.Cover(price.headings, limit.full) > all
	m.general = holdsAll(price.full, limit.full)

	// Rows that each name something the other lacks are for different things.
	unlike := ownCover < most && x.Cover(price.own, limit.full) < most && ownScore < half
	unrelated := headingCover < half && ownCover < all || x.Cover(limit.full, price.full) < half
	if unrelated || unlike && !limit.rate.Unreadable {
		return m, false
	}
	// A row that lost its amount lost the end of its label too, so all that is left of it is a full match.
	const lostRowBonus = 2
	if limit.rate.Unreadable && ownCover > all && m.headingScore > all {
		ownCover += lostRowBonus
	}
	m.score = x.Similarity(price.full, limit.full) + m.headingScore + ownScore/2 + ownCover/4
	return m, true
}
