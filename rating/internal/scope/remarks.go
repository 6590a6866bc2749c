package scope

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/pairing"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// ratingWords make up, with commonWords, the headings of rules on rating: "Volume Discounts", "Time of Day".
var ratingWords = words.Of(`discount discounted volume commitment surcharge day evening night weekend holiday peak off
	example rating fractional fraction cent calculating computing determining agreement option note`)

// Remarks holds the discounts and provisos by the section that they govern. Unlike other terms, all that are in a
// plan's scope count, and not only the nearest.
type Remarks struct {
	*Index
	own map[model.SectionID][]*model.Term
	// nested holds those of a subsection that has a name and no prices, which may or may not be the plan's.
	nested map[model.SectionID][]*model.Term
	// footnoted holds those in footnotes, by the prices that carry their marks.
	footnoted map[*model.Rate][]*model.Term
	// named holds the priced sections whose titles a term's words hold.
	named map[*model.Term][]model.SectionID
}

// NewRemarks gathers the discounts and provisos of an indexed document.
func NewRemarks(s *Index) *Remarks {
	r := &Remarks{
		Index:     s,
		own:       map[model.SectionID][]*model.Term{},
		nested:    map[model.SectionID][]*model.Term{},
		footnoted: map[*model.Rate][]*model.Term{},
		named:     map[*model.Term][]model.SectionID{},
	}
	for _, term := range s.doc.TermsOf(model.TermDiscount, model.TermProviso) {
		if r.attachToMarks(term) {
			continue
		}
		home := r.Governed(term.SectionID)
		r.own[home] = append(r.own[home], term)
		r.named[term] = r.servicesIn(term.Subject)
		if outer := r.Governed(s.parent(home)); !s.priced[home] && s.isSubsection(outer) {
			r.nested[outer] = append(r.nested[outer], term)
		}
	}
	return r
}

// attachToMarks gives a footnote's term to the prices that carry its mark, and reports whether there are any.
func (r *Remarks) attachToMarks(term *model.Term) (attached bool) {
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

// Governed is like Index.Home, but also passes over the headings of rules on rating.
func (r *Remarks) Governed(id model.SectionID) model.SectionID {
	return r.enclosing(id, r.namesService)
}

func (r *Remarks) namesService(id model.SectionID) bool {
	return words.Shared(r.title[id], ratingWords) < len(r.title[id])
}

func (r *Remarks) servicesIn(text string) (ids []model.SectionID) {
	for i := range r.doc.Sections {
		id := model.SectionID(i + 1)
		if r.priced[id] && r.namesService(id) && words.Holds(text, strings.ToLower(r.doc.Sections[i].Title)) {
			ids = append(ids, id)
		}
	}
	return ids
}

// Of returns the remarks on a plan with some prices, in groups, the nearest first.
func (r *Remarks) Of(p Plan, prices []*model.Rate) [][]*model.Term {
	var marked []*model.Term
	for _, price := range prices {
		for _, term := range r.footnoted[price] {
			if !slices.Contains(marked, term) {
				marked = append(marked, term)
			}
		}
	}
	groups := [][]*model.Term{marked}
	isForOthers := func(term *model.Term) bool { return r.isForOthers(term, p) }
	for _, id := range p.Around {
		groups = append(groups, slices.DeleteFunc(slices.Clone(r.own[id]), isForOthers))
	}
	return groups
}

// isForOthers reports whether a term names only other services, or only another kind of call.
func (r *Remarks) isForOthers(term *model.Term, p Plan) bool {
	named := r.named[term]
	isOurs := func(id model.SectionID) bool { return slices.Contains(p.Around, id) }
	inOwnSection := term.SectionID == p.First.SectionID
	if len(named) > 0 && !inOwnSection && !slices.ContainsFunc(named, isOurs) {
		return true
	}
	kinds := callTypesIn(words.Keywords(term.Subject, nil))
	return words.Shared(kinds, p.Keywords) == 0 && pairing.AreRivals(p.Keywords, kinds)
}

// NestedIn returns the terms of the named subsections of a plan's own service.
func (r *Remarks) NestedIn(p Plan) []*model.Term {
	return r.nested[r.Governed(p.First.SectionID)]
}
