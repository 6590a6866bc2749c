package rating

import (
	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
)

// Difference returns after less before, and that as a percentage of before's size, to two places.
// The percentage is empty when before is zero.
func Difference(before, after decimal.Decimal) (difference, percent model.Amount) {
	change := after.Sub(before)
	if !before.IsZero() {
		percent = model.Amount(change.Shift(2).DivRound(before.Abs(), 2).StringFixed(2) + "%")
	}
	return model.Amount(change.StringFixed(max(0, -change.Exponent()))), percent
}
