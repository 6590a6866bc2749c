// Package prices holds the rules about money: maximums, legal caps, benchmarks, and the terms of billing and payment.
package prices

import (
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/pairing"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// pass adds what these rules work out once, and share.
type pass struct {
	*engine.Pass
	maximums func() []pairing.Pair
	tariff   func() *rating.Tariff
	// ceilings, if it is set, receives the caps that bind each price.
	ceilings map[*model.Rate][]Ceiling
}

func newPass(base *engine.Pass) *pass {
	p := &pass{Pass: base}
	p.maximums = sync.OnceValue(func() []pairing.Pair { return pairing.Find(p.Doc, model.Maximum) })
	p.tariff = sync.OnceValue(func() *rating.Tariff { return rating.New(p.File, p.Doc, rating.Options{}) })
	return p
}

// inPass lets the engine run a rule of this group.
func inPass(run func(*pass)) func(*engine.Pass) {
	return func(p *engine.Pass) { run(engine.Shared(p, newPass)) }
}
