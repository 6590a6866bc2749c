package rating

import (
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Slip is a price that would fit among its siblings with its decimal point moved.
type Slip struct {
	Rate, Sibling *model.Rate
	Meant         model.Amount
}

// shiftedInto returns the amount with its point moved so that it lies in a range, or nothing.
func shiftedInto(r *model.Rate, low, high decimal.Decimal) model.Amount {
	for _, places := range [...]int32{-1, 1, -2, 2, -3, 3} {
		if v := r.Value().Shift(places); v.IsPositive() && !v.LessThan(low) && !v.GreaterThan(high) {
			return exactly(r.Amount.Decimal().Shift(places)).amount()
		}
	}
	return ""
}

var (
	somewhatLess = decimal.New(75, -2)
	somewhatMore = decimal.New(130, -2)
)

// SlippedFrom returns what a new price was likely meant to be, if it is a power of ten off the old.
// Unless loose is set, the digits must be the same.
func SlippedFrom(revised, old *model.Rate, loose bool) model.Amount {
	if v := old.Value(); loose {
		return shiftedInto(revised, v.Mul(somewhatLess), v.Mul(somewhatMore))
	}
	return shiftedInto(revised, old.Value(), old.Value())
}

// variantWords tell apart prices that are otherwise for one thing, and so are of one size.
var variantWords = words.Of(`interlata intralata residential residence business commercial switched dedicated
	inbound outbound day daytime evening night weekend`)

// Slips compares each price with the same charge for other bands, periods and kinds of call, then each price per
// minute with the rest of its table.
func Slips(doc *model.Document) (slips []Slip) {
	families := map[string][]*model.Rate{}
	var order []string
	join := func(key string, r *model.Rate) {
		if families[key] == nil {
			order = append(order, key)
		}
		families[key] = append(families[key], r)
	}
	for i := range doc.Rates {
		r := &doc.Rates[i]
		if r.InProse || r.Amount.IsPercent() || !r.Value().IsPositive() {
			continue
		}
		p, parts := priceOf(r, false)
		kind := fmt.Sprint(r.SectionID, r.Bound, r.Kind, r.Unit, r.Effective, p.part, p.seconds)
		join(fmt.Sprint(kind, words.Keywords(joinPath(parts), variantWords)), r)
		if isTimed(r) && doc.Service != model.ServiceAccess && ElementOf(r).Function == "" {
			join(kind, r)
		}
	}
	seen := map[*model.Rate]bool{}
	for _, key := range order {
		if slip, found := oddOneOut(families[key]); found && !seen[slip.Rate] {
			seen[slip.Rate], slips = true, append(slips, slip)
		}
	}
	return slips
}

// oddOneOut tests the dearest and the cheapest against the rest, which must be close together. Of only two, the digits
// must be the same.
func oddOneOut(family []*model.Rate) (Slip, bool) {
	const apart, together = 5, 4
	slices.SortStableFunc(family, func(a, b *model.Rate) int { return a.Value().Cmp(b.Value()) })
	n := len(family)
	within := func(low, high *model.Rate, times int64) bool {
		return high.Value().LessThan(low.Value().Mul(decimal.NewFromInt(times)))
	}
	var odd, near *model.Rate
	var rest []*model.Rate
	switch {
	case n == 2:
		meant := SlippedFrom(family[1], family[0], false)
		return Slip{family[1], family[0], meant}, meant != ""
	case n > 2 && !within(family[n-2], family[n-1], apart):
		odd, near, rest = family[n-1], family[n-2], family[:n-1]
	case n > 2 && !within(family[0], family[1], apart):
		odd, near, rest = family[0], family[1], family[1:]
	default:
		return Slip{}, false
	}
	low, high := rest[0], rest[len(rest)-1]
	meant := shiftedInto(odd, low.Value().Mul(somewhatLess), high.Value().Mul(somewhatMore))
	return Slip{odd, near, meant}, meant != "" && within(low, high, together)
}
