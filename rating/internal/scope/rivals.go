package scope

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Rivals returns the term of a kind that governs a plan, and the others that claim to and give another value: one in
// the description of its service, and those beside it on the same subject.
func (s *Index) Rivals(p Plan, kind model.TermKind) (term *model.Term, rivals []*model.Term) {
	term, distance := s.Nearest(p, kind)
	if term == nil || p.Around[distance] == model.NoSection {
		return term, nil
	}
	id := p.Around[distance]
	if twin := s.twins[id]; twin != model.NoSection {
		if described := s.Within(twin, p, kind); described != nil && described.Value != term.Value {
			rivals = append(rivals, described)
		}
	}
	for _, other := range s.near(topic{id, kind}, term.At) {
		if other.onlyFor == nil && other.Value != term.Value && s.sameSubject(term, other.Term) {
			rivals = append(rivals, other.Term)
		}
	}
	return term, rivals
}

// sameSubject reports whether two sentences start alike, with no price between them that could make each a lead-in to
// its own table.
func (s *Index) sameSubject(a, b *model.Term) bool {
	subjectOf := func(term *model.Term) words.Set {
		subject, _, _ := strings.Cut(term.Subject, "billed")
		return Keywords(subject)
	}
	return s.RatesBefore(a.At) == s.RatesBefore(b.At) && slices.Equal(subjectOf(a), subjectOf(b))
}
