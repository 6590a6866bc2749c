// Package sheets holds the rules about a book's leaves: their labels, order and dates, the check sheet that lists
// them, and how each follows the one that it replaces.
package sheets

import (
	"sync"

	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// pass adds what these rules work out once, and share.
type pass struct {
	*engine.Pass
	numbering func() *numbering
	listing   func() *listing
}

func newPass(base *engine.Pass) *pass {
	p := &pass{Pass: base}
	p.numbering = sync.OnceValue(func() *numbering { return numberingOf(p.Doc, p.Labelled) })
	p.listing = sync.OnceValue(func() *listing { return listingOf(p.Doc, p.numbering()) })
	return p
}

// inPass lets the engine run a rule of this group.
func inPass(run func(*pass)) func(*engine.Pass) {
	return func(p *engine.Pass) { run(engine.Shared(p, newPass)) }
}
