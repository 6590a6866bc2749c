package scope

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// callTypes are the words by which a sentence limits itself to some of a service's calls.
var callTypes = words.Of(`interlata intralata intrastate free fax card switched dedicated inbound outbound
	residential business local operator`)

func callTypesIn(subject words.Set) words.Set {
	return slices.DeleteFunc(slices.Clone(subject), func(w string) bool { return !callTypes.Has(w) })
}

// statement is a term, with what limits it to some plans.
type statement struct {
	*model.Term
	// onlyFor is the title of the subsection that it comes from, which must fit the plan.
	onlyFor words.Set
	// callTypes holds the kinds of call that the sentence names.
	callTypes words.Set
	// abroad is set if it speaks only of calls out of the state.
	abroad bool
}

// topic is one kind of term in one section.
type topic struct {
	section model.SectionID
	kind    model.TermKind
}

func statementOf(term *model.Term) statement {
	subject := words.Keywords(term.Subject, nil)
	atHome := subject.HasAny([]string{"intrastate", "lata", "interlata", "intralata"})
	return statement{Term: term, abroad: leavesState(subject) && !atHome, callTypes: callTypesIn(subject)}
}

func leavesState(keywords words.Set) bool {
	return keywords.Has("interstate") || keywords.Has("international")
}

// fileTerms puts each term under its home. One whose home has no prices, here or elsewhere, also goes under the
// section above, for the plans there that its home's title fits.
func (s *Index) fileTerms() {
	isTwin := map[model.SectionID]bool{}
	for _, twin := range s.twins {
		isTwin[twin] = true
	}
	s.stated = map[topic][]statement{}
	for i := range s.doc.Terms {
		st := statementOf(&s.doc.Terms[i])
		home := s.Home(st.SectionID)
		s.file(home, st)
		if outer := s.Home(s.parent(home)); outer != model.NoSection && !s.priced[home] && !isTwin[home] {
			st.onlyFor = s.title[home]
			s.file(outer, st)
		}
	}
}

func (s *Index) file(id model.SectionID, st statement) {
	t := topic{id, st.Kind}
	s.stated[t] = append(s.stated[t], st)
}

// near returns the statements on a topic. Of a great many, it keeps the first and those around a position.
func (s *Index) near(t topic, at model.Position) []statement {
	const reach = 8
	all := s.stated[t]
	if len(all) <= 3*reach {
		return all
	}
	i, _ := slices.BinarySearchFunc(all, at, func(st statement, at model.Position) int { return st.At.Compare(at) })
	return slices.Concat(all[:reach], all[max(reach, i-reach):min(len(all), i+reach)])
}

// Nearest returns the term of a kind that governs a plan, if any, and the place of its section in the plan's Around.
func (s *Index) Nearest(p Plan, kind model.TermKind) (term *model.Term, distance int) {
	for distance, id := range p.Around {
		if term := s.Within(id, p, kind); term != nil {
			return term, distance
		}
	}
	return nil, len(p.Around)
}

// Within picks among one section's terms: the best fit to the plan's words, then the last before its price.
func (s *Index) Within(id model.SectionID, p Plan, kind model.TermKind) (best *model.Term) {
	var bestFit fit
	for _, st := range s.near(topic{id, kind}, p.First.At) {
		if !s.mayGovern(st, p) {
			continue
		}
		f := fit{
			title:     words.Shared(st.onlyFor, p.Keywords),
			callTypes: callTypeScore(st.callTypes, p.Keywords),
			leadsIn:   id != model.NoSection && st.At.Compare(p.First.At) <= 0 && s.doc.Within(p.First.SectionID, id),
		}
		if best == nil || f.displaces(bestFit) {
			best, bestFit = st.Term, f
		}
	}
	return best
}

// mayGovern asks that the plan have three in four of the words that a statement is only for, and make its calls.
func (s *Index) mayGovern(st statement, p Plan) bool {
	if words.Shared(st.onlyFor, p.Keywords)*4 < len(st.onlyFor)*3 {
		return false
	}
	return !st.abroad || s.doc.Jurisdiction == model.Federal || leavesState(p.Keywords)
}

// fit is how well a statement suits a plan, the weightiest measure first.
type fit struct {
	title, callTypes int
	// leadsIn is set on a statement that comes before the price, in a section around it.
	leadsIn bool
}

// displaces reports whether a statement is to be taken in place of one printed earlier.
func (f fit) displaces(earlier fit) bool {
	order := cmp.Or(cmp.Compare(f.title, earlier.title), cmp.Compare(f.callTypes, earlier.callTypes))
	return order > 0 || order == 0 && f.leadsIn
}

// callTypeScore counts for the kinds of call that a plan's name shares, and against the rest. Few names trouble to
// say "intrastate".
func callTypeScore(named, plan words.Set) (score int) {
	for _, w := range named {
		if plan.Has(w) {
			score += 2
		} else if w != "intrastate" {
			score--
		}
	}
	return score
}
