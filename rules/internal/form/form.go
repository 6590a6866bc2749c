// Package form holds the rules about what the law wants a tariff to print, or forbids it to.
package form

import (
	"sync"

	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// pass adds what these rules work out once, and share.
type pass struct {
	*engine.Pass
	wording func() *wording
}

func newPass(base *engine.Pass) *pass {
	p := &pass{Pass: base}
	p.wording = sync.OnceValue(func() *wording { return wordingIn(p.Doc) })
	return p
}

// inPass lets the engine run a rule of this group.
func inPass(run func(*pass)) func(*engine.Pass) {
	return func(p *engine.Pass) { run(engine.Shared(p, newPass)) }
}
