// Package scope tells which of a tariff's terms govern which prices. A term governs the nearest section around it
// that names a service or holds prices, and also the prices of a section elsewhere for the same service.
package scope

import (
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// commonWords make up the headings that name no service: "General", "Rates and Charges", "Timing of Calls".
var commonWords = words.Of(`general description rate charge price pricing list schedule service current maximum
	minimum monthly usage billing billed bill payment term condition regulation rule timing call calculation
	computation application increment rounding feature plan offering section cont d continued per minute initial
	period duration measurement applicability availability method time recurring nonrecurring chargeable determination
	additional overview`)

// Keywords returns the words of a heading that may name a service.
func Keywords(text string) words.Set { return words.Keywords(text, commonWords) }

// Plan is what decides the terms that govern a plan.
type Plan struct {
	// First is its first price.
	First *model.Rate
	// Keywords are those of its name.
	Keywords words.Set
	// Around is what Index.Around gives for its first price.
	Around []model.SectionID
}

// Index holds a document's terms by the sections that they govern.
type Index struct {
	doc *model.Document
	// title and path hold each section's own keywords, and those with its parents'.
	title, path []words.Set
	// priced marks the sections with a current price of calls inside.
	priced []bool
	// descriptions are the named sections with no such price, and byPath finds them by their words.
	descriptions []model.SectionID
	byPath       *words.Index
	// twins gives a priced section the description of its service, where that stands elsewhere.
	twins  map[model.SectionID]model.SectionID
	stated map[topic][]statement
}

// New indexes a document. pricesCalls tells the rates that plans are made of.
func New(doc *model.Document, pricesCalls func(*model.Rate) bool) *Index {
	s := &Index{doc: doc}
	s.markPriced(pricesCalls)
	s.readTitles()
	s.pairTwins()
	s.fileTerms()
	return s
}

func (s *Index) markPriced(pricesCalls func(*model.Rate) bool) {
	s.priced = make([]bool, len(s.doc.Sections)+1)
	for i := range s.doc.Rates {
		r := &s.doc.Rates[i]
		if r.Bound != model.Current || !pricesCalls(r) {
			continue
		}
		for id := r.SectionID; id != model.NoSection; id = s.parent(id) {
			s.priced[id] = true
		}
	}
}

// readTitles gives each section its keywords, and lists the descriptions. A chapter's title is in no path below it.
func (s *Index) readTitles() {
	s.title, s.path = make([]words.Set, len(s.priced)), make([]words.Set, len(s.priced))
	var paths []words.Set
	for i, section := range s.doc.Sections {
		id := model.SectionID(i + 1)
		s.title[id] = Keywords(section.Title)
		s.path[id] = s.title[id]
		if s.isSubsection(section.Parent) {
			s.path[id] = words.NewSet(slices.Concat(s.title[id], s.path[section.Parent]))
		}
		if s.isNamed(id) && !s.priced[id] {
			s.descriptions = append(s.descriptions, id)
			paths = append(paths, s.path[id])
		}
	}
	s.byPath = words.NewIndex(paths)
}

func (s *Index) pairTwins() {
	s.twins = map[model.SectionID]model.SectionID{}
	for id := range model.SectionID(len(s.priced)) {
		if s.priced[id] {
			s.twins[id] = s.describing(s.title[id], s.path[id], id)
		}
	}
}

// describing finds the section, outside a given one, that describes the service of a title.
func (s *Index) describing(title, path words.Set, outside model.SectionID) (found model.SectionID) {
	const candidates, alike = 20, 0.6
	best := alike
	for _, i := range s.byPath.Candidates(path, candidates) {
		id := s.descriptions[i]
		shared := words.Shared(title, s.title[id])
		if shared == 0 || shared < min(len(title), len(s.title[id])) || s.doc.Within(id, outside) {
			continue
		}
		if score := (words.Similarity(path, s.path[id]) + words.Similarity(title, s.title[id])) / 2; score > best {
			found, best = id, score
		}
	}
	return found
}

func (s *Index) parent(id model.SectionID) model.SectionID {
	if id == model.NoSection {
		return id
	}
	return s.doc.Section(id).Parent
}

func (s *Index) isSubsection(id model.SectionID) bool { return s.parent(id) != model.NoSection }

func (s *Index) isNamed(id model.SectionID) bool { return len(s.title[id]) > 0 }

// Home returns the nearest section around another that names a service or holds prices.
func (s *Index) Home(id model.SectionID) model.SectionID { return s.enclosing(id, s.isNamed) }

// enclosing climbs to a section that is named, or to a subsection that holds prices.
func (s *Index) enclosing(id model.SectionID, isNamed func(model.SectionID) bool) model.SectionID {
	for ; id != model.NoSection; id = s.parent(id) {
		if isNamed(id) || s.priced[id] && s.isSubsection(id) {
			break
		}
	}
	return id
}

// service returns the nearest section around a price that names a service, short of a whole chapter.
func (s *Index) service(r *model.Rate) model.SectionID {
	id := r.SectionID
	for !s.isNamed(id) && s.isSubsection(s.parent(id)) {
		id = s.parent(id)
	}
	return id
}

// RatesBeside returns the prices near one that are in the section of its service, and have its bound.
func (s *Index) RatesBeside(own *model.Rate) (rates []*model.Rate) {
	const reach = 40
	service, at := s.service(own), s.RatesBefore(own.At)
	for i := max(0, at-reach); i < min(len(s.doc.Rates), at+reach); i++ {
		if r := &s.doc.Rates[i]; r.Bound == own.Bound && s.doc.Within(r.SectionID, service) {
			rates = append(rates, r)
		}
	}
	return rates
}

// RatesBefore counts the rates that are printed before a position.
func (s *Index) RatesBefore(at model.Position) int {
	return sort.Search(len(s.doc.Rates), func(i int) bool { return s.doc.Rates[i].At.Compare(at) >= 0 })
}

// Around lists the sections whose terms can govern a price, nearest first. The last is the document as a whole.
func (s *Index) Around(r *model.Rate) (ids []model.SectionID) {
	label := Keywords(strings.Join(r.Path().Row, " "))
	for id := r.SectionID; id != model.NoSection; id = s.parent(id) {
		ids = append(ids, id)
		if s.isNamed(id) && len(label) > 0 {
			if twin, found := s.describingRow(label, id); found {
				ids = append(ids, twin)
			}
			label = nil
		}
		if twin := s.twins[id]; twin != model.NoSection {
			ids = append(ids, twin)
		}
	}
	return append(s.withParents(ids), model.NoSection)
}

// describingRow finds the description of a plan that is only a row of a section's table.
func (s *Index) describingRow(label words.Set, table model.SectionID) (twin model.SectionID, found bool) {
	twin = s.describing(label, words.NewSet(slices.Concat(label, s.path[table])), table)
	return twin, twin != model.NoSection && words.Shared(label, s.title[twin]) == len(s.title[twin])
}

// withParents adds the sections above some others: what a description inherits, its prices do too.
func (s *Index) withParents(ids []model.SectionID) []model.SectionID {
	all := slices.Clone(ids)
	for _, id := range ids {
		for ; id != model.NoSection; id = s.parent(id) {
			if !slices.Contains(all, id) {
				all = append(all, id)
			}
		}
	}
	return all
}
