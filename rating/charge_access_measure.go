package rating

import (
	"cmp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/heading"
)

// measure is what an access price is multiplied and divided by.
type measure struct {
	// minutes is how many the price buys. It is zero for a unit that is not of minutes.
	minutes decimal.Decimal
	// perMile is how many times the price is paid for a mile: 4 for a price per quarter mile.
	perMile        int
	perTermination bool
	// wholeBlocks is set where part of a block of minutes is paid for in full.
	wholeBlocks bool
}

var mileFractions = [...]struct {
	perMile int
	phrases []string
}{
	{2, []string{"half mile", "1/2 mile"}},
	{4, []string{"quarter mile", "1/4 mile", "quarter of a mile"}},
	{10, []string{"tenth mile", "1/10 mile", "tenth of a mile"}},
}

func measureOf(r *model.Rate) (m measure) {
	count, noun, counted := strings.Cut(string(r.Unit), " ")
	if !counted {
		count, noun = "1", string(cmp.Or(r.Unit, model.PerMinute))
	}
	unit := model.Unit(strings.TrimSuffix(noun, "s"))
	if unit != model.PerMinute && unit != model.PerMinuteMile {
		return m
	}
	m.minutes = model.Amount(count).Decimal()
	m.perMile = timesPerMile(r, unit)
	m.perTermination = m.perMile == 0 && words.Holds(r.Name, "per termination")
	m.wholeBlocks = counted && words.Holds(r.Name, "minutes or fraction", "minutes or any fraction")
	return m
}

// timesPerMile is 0 for a price that does not go by distance.
func timesPerMile(r *model.Rate, unit model.Unit) (times int) {
	path := r.Path()
	own := heading.Join(slices.Concat(path.Row, path.Column))
	isFixed := words.Holds(own, "fixed")
	if unit == model.PerMinuteMile || words.Holds(own, "per mile") && !isFixed {
		times = 1
	}
	for _, fraction := range mileFractions {
		if words.Holds(r.Name, fraction.phrases...) && !isFixed {
			times = fraction.perMile
		}
	}
	return times
}

// PerMinute returns what an access price comes to for one minute over one mile, if its unit says so exactly.
func PerMinute(r *model.Rate) (price decimal.Decimal, ok bool) {
	return shareOfMinute(r, Route{Miles: 1, Terminations: 1})
}

// shareOfMinute returns what an element costs for one minute of a route, if its amount and unit say so exactly.
func shareOfMinute(r *model.Rate, route Route) (share decimal.Decimal, ok bool) {
	m := measureOf(r)
	if r.Amount == "" || !m.minutes.IsPositive() {
		return share, false
	}
	times := 1
	switch {
	case m.perMile > 0:
		times = m.perMile * route.Miles
	case m.perTermination:
		times = cmp.Or(route.Terminations, bothEnds)
	}
	price := r.Value().Mul(decimal.NewFromInt(int64(times)))
	share = price.Div(m.minutes)
	return share, share.Mul(m.minutes).Equal(price)
}
