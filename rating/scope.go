package rating

import (
	"slices"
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

// scopes knows which statements govern which prices. A statement governs the nearest section around it
// that names a service or holds prices, and also the prices of a section elsewhere for the same service.
type scopes struct {
	doc *model.Document
	// title and path hold each section's own keywords, and those with its parents'.
	title, path []words.Set
	// priced marks the sections with a current usage rate inside.
	priced []bool
	stated map[topic][]statement
	// descriptions are the named sections with no current usage rate.
	descriptions []model.SectionID
	index        *words.Index
	twins        map[model.SectionID]model.SectionID
}

// statement is a term. One from a subsection holds only for plans that the subsection's title fits.
type statement struct {
	*model.Term
	onlyFor words.Set
	// callTypes holds the kinds of call that the sentence names. abroad is set if it speaks only of calls out of the
	// state.
	callTypes words.Set
	abroad    bool
}

// topic is one kind of term in one section.
type topic struct {
	section model.SectionID
	kind    model.TermKind
}

func statementOf(term *model.Term) statement {
	subject := words.Keywords(term.Subject, nil)
	atHome := subject.HasAny([]string{"intrastate", "lata", "interlata", "intralata"})
	abroad := (subject.Has("interstate") || subject.Has("international")) && !atHome
	named := slices.DeleteFunc(subject, func(w string) bool { return !callTypes.Has(w) })
	return statement{Term: term, abroad: abroad, callTypes: named}
}

// near returns the statements on a topic. Of a great many, it keeps the first and those around a position.
func (s *scopes) near(t topic, at model.Position) []statement {
	const reach = 8
	all := s.stated[t]
	if len(all) <= 3*reach {
		return all
	}
	i, _ := slices.BinarySearchFunc(all, at, func(st statement, at model.Position) int { return st.At.Compare(at) })
	return slices.Concat(all[:reach], all[max(reach, i-reach):min(len(all), i+reach)])
}

func newScopes(doc *model.Document) *scopes {
	n := len(doc.Sections) + 1
	s := &scopes{doc: doc, title: make([]words.Set, n), path: make([]words.Set, n), priced: make([]bool, n),
		stated: map[topic][]statement{}, twins: map[model.SectionID]model.SectionID{}}
	for i := range doc.Rates {
		if r := &doc.Rates[i]; r.Bound == model.Current && (isTimed(r) || isPerUnit(r)) {
			for id := r.SectionID; id != model.NoSection; id = s.parent(id) {
				s.priced[id] = true
			}
		}
	}
	var paths []words.Set
	for i, section := range doc.Sections {
		id := model.SectionID(i + 1)
		s.title[id] = words.Keywords(section.Title, commonWords)
		s.path[id] = s.title[id]
		if s.parent(section.Parent) != model.NoSection {
			s.path[id] = words.NewSet(slices.Concat(s.title[id], s.path[section.Parent]))
		}
		if len(s.title[id]) > 0 && !s.priced[id] {
			s.descriptions, paths = append(s.descriptions, id), append(paths, s.path[id])
		}
	}
	s.index = words.NewIndex(paths)
	claimed := map[model.SectionID]bool{}
	for id := range model.SectionID(n) {
		if s.priced[id] {
			s.twins[id] = s.describing(s.title[id], s.path[id], id)
			claimed[s.twins[id]] = true
		}
	}
	for i := range doc.Terms {
		st := statementOf(&doc.Terms[i])
		home := topic{s.home(st.SectionID), st.Kind}
		s.stated[home] = append(s.stated[home], st)
		outer := topic{s.home(s.parent(home.section)), st.Kind}
		if outer.section != model.NoSection && !s.priced[home.section] && !claimed[home.section] {
			st.onlyFor = s.title[home.section]
			s.stated[outer] = append(s.stated[outer], st)
		}
	}
	return s
}

func (s *scopes) parent(id model.SectionID) model.SectionID {
	if id == model.NoSection {
		return id
	}
	return s.doc.Section(id).Parent
}

func (s *scopes) home(id model.SectionID) model.SectionID {
	for id != model.NoSection && len(s.title[id]) == 0 && (!s.priced[id] || s.parent(id) == model.NoSection) {
		id = s.parent(id)
	}
	return id
}

// describing finds the section, outside a given one, that describes the service of a title.
func (s *scopes) describing(title, path words.Set, outside model.SectionID) (found model.SectionID) {
	const candidates, alike = 20, 0.6
	best := alike
	for _, i := range s.index.Candidates(path, candidates) {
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

// around lists the sections whose statements can govern a plan, nearest first.
func (s *scopes) around(p *Plan) (ids []model.SectionID) {
	r := p.prices[0].Rate
	label := words.Keywords(strings.Join(r.Path().Row, " "), commonWords)
	for id := r.SectionID; id != model.NoSection; id = s.parent(id) {
		ids = append(ids, id)
		// A row of a table may be a plan with a description of its own.
		if len(s.title[id]) > 0 && len(label) > 0 {
			twin := s.describing(label, words.NewSet(slices.Concat(label, s.path[id])), id)
			if twin != model.NoSection && words.Shared(label, s.title[twin]) == len(s.title[twin]) {
				ids = append(ids, twin)
			}
			label = nil
		}
		if twin := s.twins[id]; twin != model.NoSection {
			ids = append(ids, twin)
		}
	}
	// What a description inherits, its prices do too.
	for _, id := range slices.Clone(ids) {
		for ; id != model.NoSection; id = s.parent(id) {
			if !slices.Contains(ids, id) {
				ids = append(ids, id)
			}
		}
	}
	return append(ids, model.NoSection)
}

// nearest returns the statement of a kind that governs a plan, and how far away it is.
func (s *scopes) nearest(p *Plan, kind model.TermKind) (*model.Term, int) {
	for distance, id := range p.around {
		if term := s.within(id, p, kind); term != nil {
			return term, distance
		}
	}
	return nil, len(p.around)
}

// callTypes are the words by which a sentence limits itself to some of a service's calls.
var callTypes = words.Of(`interlata intralata intrastate free fax card switched dedicated inbound outbound
	residential business local operator`)

// within picks among one section's statements: the best fit to the plan's words, then the last before its price.
func (s *scopes) within(id model.SectionID, p *Plan, kind model.TermKind) *model.Term {
	var best *model.Term
	var bestRank [3]int
	r := p.prices[0].Rate
	leavesState := s.doc.Jurisdiction == model.Federal || p.keywords.HasAny([]string{"interstate", "international"})
	for _, st := range s.near(topic{id, kind}, r.At) {
		rank := [3]int{words.Shared(st.onlyFor, p.keywords)}
		forOtherPlans := rank[0]*4 < len(st.onlyFor)*3
		if forOtherPlans || st.abroad && !leavesState {
			continue
		}
		for _, w := range st.callTypes {
			if p.keywords.Has(w) {
				rank[1] += 2
			} else if w != "intrastate" {
				rank[1]--
			}
		}
		if st.At.Compare(r.At) <= 0 && s.doc.Within(r.SectionID, id) && id != model.NoSection {
			rank[2] = 1
		}
		if c := slices.Compare(rank[:], bestRank[:]); best == nil || c > 0 || c == 0 && rank[2] == 1 {
			best, bestRank = st.Term, rank
		}
	}
	return best
}
