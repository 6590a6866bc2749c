// Package slip finds prices whose decimal point is in the wrong place.
package slip

import (
	"slices"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// A price is near others if it is at most somewhat less than the cheapest, or somewhat more than the dearest.
var (
	somewhatLess = decimal.New(75, -2)
	somewhatMore = decimal.New(130, -2)
)

const (
	// timesApart is the least ratio of an odd price to its nearest sibling.
	timesApart = 5
	// timesTogether is a ratio that the rest of its family must stay under.
	timesTogether = 4
)

// Onto returns a price with its point moved so that it equals another, or nothing.
func Onto(r, other *model.Rate) model.Amount { return shiftedInto(r, other.Value(), other.Value()) }

// Near returns a price with its point moved so that it is between or near two others, or nothing.
func Near(r, low, high *model.Rate) model.Amount {
	return shiftedInto(r, low.Value().Mul(somewhatLess), high.Value().Mul(somewhatMore))
}

func shiftedInto(r *model.Rate, low, high decimal.Decimal) model.Amount {
	for _, places := range [...]int32{-1, 1, -2, 2, -3, 3} {
		if v := r.Value().Shift(places); v.IsPositive() && !v.LessThan(low) && !v.GreaterThan(high) {
			return money.Of(r.Amount.Decimal().Shift(places)).Amount()
		}
	}
	return ""
}

// OddOneOut tests the dearest and the cheapest of a family against the rest, which must be close together.
// Of only two, the digits must be the same. meant is empty where no price has slipped.
func OddOneOut(family []*model.Rate) (odd, sibling *model.Rate, meant model.Amount) {
	byValue := func(a, b *model.Rate) int { return a.Value().Cmp(b.Value()) }
	rising := slices.SortedStableFunc(slices.Values(family), byValue)
	var rest []*model.Rate
	switch n := len(rising); {
	case n == 2:
		return rising[1], rising[0], Onto(rising[1], rising[0])
	case n > 2 && !within(rising[n-2], rising[n-1], timesApart):
		odd, sibling, rest = rising[n-1], rising[n-2], rising[:n-1]
	case n > 2 && !within(rising[0], rising[1], timesApart):
		odd, sibling, rest = rising[0], rising[1], rising[1:]
	default:
		return nil, nil, ""
	}
	low, high := rest[0], rest[len(rest)-1]
	if !within(low, high, timesTogether) {
		return nil, nil, ""
	}
	return odd, sibling, Near(odd, low, high)
}

func within(low, high *model.Rate, times int64) bool {
	return high.Value().LessThan(low.Value().Mul(decimal.NewFromInt(times)))
}
