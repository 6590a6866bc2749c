package rating

import (
	"slices"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/pairing"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// ratingWords make up, with commonWords, the headings of rules on rating: "Volume Discounts", "Time of Day".
var ratingWords = words.Of(`discount discounted volume commitment surcharge day evening night weekend holiday peak off
	example rating fractional fraction cent calculating computing determining agreement option note`)

// remarks holds the discounts and provisos by the section that they govern. Unlike other terms, all that are in a
// plan's scope count, and not only the nearest.
type remarks struct {
	*scopes
	own map[model.SectionID][]*model.Term
	// nested holds those of a subsection that has a name and no prices, which may or may not be the plan's.
	nested map[model.SectionID][]*model.Term
	// footnoted holds those in footnotes, by the prices that carry their marks.
	footnoted map[*model.Rate][]*model.Term
	// named holds the priced sections whose titles a term's words hold.
	named map[*model.Term][]model.SectionID
	// found holds the groups already worked out, by the first price and the name of their plan.
	found sync.Map
}

func newRemarks(s *scopes) *remarks {
	r := &remarks{
		scopes:    s,
		own:       map[model.SectionID][]*model.Term{},
		nested:    map[model.SectionID][]*model.Term{},
		footnoted: map[*model.Rate][]*model.Term{},
		named:     map[*model.Term][]model.SectionID{},
	}
	for _, term := range s.doc.TermsOf(model.TermDiscount, model.TermProviso) {
		if r.attachToMarks(term) {
			continue
		}
		home := r.governed(term.SectionID)
		r.own[home] = append(r.own[home], term)
		r.named[term] = r.servicesIn(term.Subject)
		if outer := r.governed(s.parent(home)); !s.priced[home] && s.parent(outer) != model.NoSection {
			r.nested[outer] = append(r.nested[outer], term)
		}
	}
	return r
}

// attachToMarks gives a footnote's term to the prices that carry its mark, and reports whether there are any.
func (r *remarks) attachToMarks(term *model.Term) (attached bool) {
	block := r.doc.BlockAt(term.At)
	if block == nil || block.Kind != model.BlockFootnote {
		return false
	}
	holdsTerm := func(note string) bool { return note != "" && strings.Contains(block.Text, note) }
	for i := range r.doc.Rates {
		if rate := &r.doc.Rates[i]; slices.ContainsFunc(rate.Footnotes, holdsTerm) {
			r.footnoted[rate], attached = append(r.footnoted[rate], term), true
		}
	}
	return attached
}

// governed returns the nearest section around another that names a service or holds prices.
func (r *remarks) governed(id model.SectionID) model.SectionID {
	for id != model.NoSection && !r.namesService(id) && (!r.priced[id] || r.parent(id) == model.NoSection) {
		id = r.parent(id)
	}
	return id
}

func (r *remarks) namesService(id model.SectionID) bool {
	return words.Shared(r.title[id], ratingWords) < len(r.title[id])
}

func (r *remarks) servicesIn(text string) (ids []model.SectionID) {
	for i := range r.doc.Sections {
		id := model.SectionID(i + 1)
		if r.priced[id] && r.namesService(id) && words.Holds(text, strings.ToLower(r.doc.Sections[i].Title)) {
			ids = append(ids, id)
		}
	}
	return ids
}

// of returns a plan's discounts and provisos in groups, the nearest first.
func (r *remarks) of(p *Plan) [][]*model.Term {
	key := struct {
		first *model.Rate
		name  string
	}{p.prices[0].Rate, p.Name}
	known, _ := r.found.Load(key)
	groups, found := known.([][]*model.Term)
	if !found {
		groups = r.find(p)
		r.found.Store(key, groups)
	}
	return groups
}

func (r *remarks) find(p *Plan) [][]*model.Term {
	var marked []*model.Term
	for _, price := range p.prices {
		for _, term := range r.footnoted[price.Rate] {
			if !slices.Contains(marked, term) {
				marked = append(marked, term)
			}
		}
	}
	groups := [][]*model.Term{marked}
	isForOthers := func(term *model.Term) bool { return r.isForOthers(term, p) }
	for _, id := range p.around {
		groups = append(groups, slices.DeleteFunc(slices.Clone(r.own[id]), isForOthers))
	}
	return groups
}

// isForOthers reports whether a term names only other services, or only another kind of call.
func (r *remarks) isForOthers(term *model.Term, p *Plan) bool {
	named := r.named[term]
	isOurs := func(id model.SectionID) bool { return slices.Contains(p.around, id) }
	inOwnSection := term.SectionID == p.prices[0].SectionID
	if len(named) > 0 && !inOwnSection && !slices.ContainsFunc(named, isOurs) {
		return true
	}
	kinds := slices.DeleteFunc(words.Keywords(term.Subject, nil), func(w string) bool { return !callTypes.Has(w) })
	return words.Shared(kinds, p.keywords) == 0 && pairing.AreRivals(p.keywords, kinds)
}

// nestedIn returns the terms of the named subsections of a plan's own service.
func (r *remarks) nestedIn(p *Plan) []*model.Term {
	return r.nested[r.governed(p.prices[0].SectionID)]
}
