package rating

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// Conflict is two statements that bill one service in different increments.
type Conflict struct{ First, Second *model.Term }

// Conflicts compares what is said beside each plan's prices with what its description says, and with itself.
func (t *Tariff) Conflicts() (found []Conflict) {
	seen := map[conflictKey]bool{}
	for _, p := range t.Plans() {
		for _, c := range p.conflicts() {
			if !seen[c.key()] {
				seen[c.key()] = true
				found = append(found, c)
			}
		}
	}
	slices.SortStableFunc(found, func(a, b Conflict) int {
		return cmp.Or(a.Second.At.Compare(b.Second.At), a.First.At.Compare(b.First.At))
	})
	return found
}

func (p *Plan) conflicts() (found []Conflict) {
	for _, kind := range [...]model.TermKind{model.TermIncrementSeconds, model.TermInitialSeconds} {
		term, rivals := p.tariff.scopes().Rivals(p.scope(), kind)
		for _, rival := range rivals {
			if term.At.Compare(rival.At) > 0 {
				found = append(found, Conflict{rival, term})
			} else {
				found = append(found, Conflict{term, rival})
			}
		}
	}
	return found
}

// conflictKey makes one conflict of two lines, however many terms each states.
type conflictKey struct{ firstPage, firstLine, secondPage, secondLine int }

func (c Conflict) key() conflictKey {
	return conflictKey{c.First.At.Page, c.First.At.Line, c.Second.At.Page, c.Second.At.Line}
}
