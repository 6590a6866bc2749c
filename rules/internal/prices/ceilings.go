package prices

import (
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// Ceiling is the most that a price may be. rules.Ceiling describes the fields.
type Ceiling struct {
	Price, Citation string
	Exceeded        bool
}

// Ceilings returns the limits that the rules hold each price to.
func Ceilings(filing *model.Filing, options engine.Options) map[*model.Rate][]Ceiling {
	ceilings := map[*model.Rate][]Ceiling{}
	for _, doc := range filing.Documents {
		p := engine.Shared(engine.NewPass(filing, options.Describe(doc), &options, &engine.Record{}), newPass)
		p.Rule, p.ceilings = &RateAboveCap, ceilings
		for _, pair := range p.maximums() {
			if pair.Limit.Amount != "" {
				outside, _ := isOutside(pair)
				ceiling := Ceiling{Price: pair.Limit.Price(), Exceeded: outside}
				ceilings[pair.Current] = append(ceilings[pair.Current], ceiling)
			}
		}
		p.Rule.Run(p.Pass)
	}
	return ceilings
}
