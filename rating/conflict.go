package rating

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Conflict is two statements that bill one service in different increments.
type Conflict struct{ First, Second *model.Term }

// Conflicts compares what is said beside each plan's prices with what its description says, and with itself.
func (t *Tariff) Conflicts() (found []Conflict) {
	s, seen := t.scopes(), map[[2][2]int]bool{}
	note := func(a, b *model.Term) {
		if a == nil || b == nil || a.Value == b.Value {
			return
		}
		if a.At.Compare(b.At) > 0 {
			a, b = b, a
		}
		if key := [2][2]int{{a.At.Page, a.At.Line}, {b.At.Page, b.At.Line}}; !seen[key] {
			seen[key], found = true, append(found, Conflict{a, b})
		}
	}
	for _, p := range t.Plans() {
		for _, kind := range [...]model.TermKind{model.TermIncrementSeconds, model.TermInitialSeconds} {
			term, distance := s.nearest(p, kind)
			if term == nil {
				continue
			}
			id := p.around[distance]
			if twin := s.twins[id]; twin != model.NoSection {
				note(term, s.within(twin, p, kind))
			}
			for _, other := range s.near(topic{id, kind}, term.At) {
				if other.onlyFor == nil && id != model.NoSection && s.sameSubject(term, other.Term) {
					note(term, other.Term)
				}
			}
		}
	}
	slices.SortStableFunc(found, func(a, b Conflict) int {
		return cmp.Or(a.Second.At.Compare(b.Second.At), a.First.At.Compare(b.First.At))
	})
	return found
}

// sameSubject reports whether two sentences start alike, with no price between them that could make each a lead-in to its own table.
func (s *scopes) sameSubject(a, b *model.Term) bool {
	subjectOf := func(term *model.Term) words.Set {
		subject, _, _ := strings.Cut(term.Subject, "billed")
		return words.Keywords(subject, commonWords)
	}
	return a.Value != b.Value && ratesBefore(s.doc, a.At) == ratesBefore(s.doc, b.At) && slices.Equal(subjectOf(a), subjectOf(b))
}
