package rules

import (
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/prices"
)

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
	for rate, limits := range prices.Ceilings(filing, options.forEngine()) {
		for _, limit := range limits {
			ceilings[rate] = append(ceilings[rate], Ceiling(limit))
		}
	}
	return ceilings
}
