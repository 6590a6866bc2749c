package rating

import (
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/coverage"
)

// Flaw is a gap or an overlap between two bands.
type Flaw struct {
	Overlap bool
	// Range says what is left out or covered twice, such as "11 to 12 miles".
	Range     string
	At, Other model.Position
}

// Flaws checks the tariff's mileage bands, rate periods and outage table.
func (t *Tariff) Flaws() (flaws []Flaw) {
	for _, flaw := range coverage.Flaws(t.doc) {
		flaws = append(flaws, Flaw(flaw))
	}
	return flaws
}
