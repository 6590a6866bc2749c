// Package symbols holds the rules about margin symbols: their legend, and whether they tell what a revision changed.
package symbols

import "github.com/tariffcheck/tariffcheck/rules/internal/engine"

// pass adds what these rules work out once, and share.
type pass struct {
	*engine.Pass
	// verdicts is filled by audit.
	verdicts []verdict
}

func newPass(base *engine.Pass) *pass {
	return &pass{Pass: base}
}

// inPass lets the engine run a rule of this group.
func inPass(run func(*pass)) func(*engine.Pass) {
	return func(p *engine.Pass) { run(engine.Shared(p, newPass)) }
}
