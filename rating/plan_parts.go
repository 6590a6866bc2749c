package rating

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/rating/internal/heading"
)

// withLaterParts gives a plan that has only initial prices the one other column of its rows, whatever that is called.
func withLaterParts(plans []*Plan) []*Plan {
	var kept []*Plan
	for i := 0; i < len(plans); i++ {
		plan := plans[i]
		kept = append(kept, plan)
		completes := func(j int) bool { return j < len(plans) && plans[j].completes(plan) }
		if !completes(i+1) || completes(i+2) {
			continue
		}
		i++
		for _, later := range plans[i].prices {
			plan.prices = append(plan.prices, later.asAdditional())
		}
	}
	return kept
}

// completes reports whether a plan's prices stand beside those of one that has only initial prices.
func (p *Plan) completes(opening *Plan) bool {
	isBeside := func(first, later price) bool {
		sameRow := first.Section == later.Section && slices.Equal(first.RowPath, later.RowPath)
		return sameRow && first.part == heading.Initial && later.part == heading.WholeCall
	}
	return strings.HasPrefix(p.Name, opening.Name) && slices.EqualFunc(opening.prices, p.prices, isBeside)
}

// asAdditional takes a price as that of each increment, unless it says what time it buys.
func (p price) asAdditional() price {
	p.part = heading.Additional
	if p.setsLength || isByTheMinute(p.Rate) {
		return p
	}
	p.seconds = 0
	for _, column := range p.ColumnPath {
		if seconds := heading.LengthIn(column); seconds > 0 {
			p.seconds, p.setsLength = seconds, true
			break
		}
	}
	return p
}
