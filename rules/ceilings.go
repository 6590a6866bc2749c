package rules

import "github.com/tariffcheck/tariffcheck/model"

// Ceiling is the most that a price may be: the tariff's own maximum, or a legal cap.
type Ceiling struct {
	// Price is as a reader would write it.
	Price string
	// Citation is empty for the tariff's own maximum.
	Citation string
	Exceeded bool
}

// Ceilings returns the limits that the rules hold each price to.
func Ceilings(filing *model.Filing, options Options) map[*model.Rate][]Ceiling {
	ceilings := map[*model.Rate][]Ceiling{}
	for _, doc := range filing.Documents {
		p := newPass(filing, options.describe(doc), &options, NewResult())
		p.rule, p.ceilings = &rateAboveCap, ceilings
		for _, pair := range p.maximums() {
			if pair.Limit.Amount != "" {
				outside, _ := isOutside(pair)
				ceiling := Ceiling{Price: pair.Limit.Price(), Exceeded: outside}
				ceilings[pair.Current] = append(ceilings[pair.Current], ceiling)
			}
		}
		p.rule.run(p)
	}
	return ceilings
}
