package rating

import (
	"cmp"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// priceList is a plan's meter with the prices already worked out, since most calls in a file repeat a few lengths.
type priceList struct {
	*meter
	// included is the seconds that are free each month.
	included     int
	includedTerm *model.Term
	known        map[[2]stretch]*callPrice
}

// mostKnown bounds the prices kept for each plan.
const mostKnown = 1 << 13

// callPrice is the charge for a call, in each form that a bill needs.
type callPrice struct {
	exact, charged money.Exact
	amount         model.Amount
	value          decimal.Decimal
	// inTicks is set where both amounts are whole numbers of ticks.
	inTicks                  bool
	exactTicks, chargedTicks ticks
}

var noCharge = &callPrice{amount: "0.00", inTicks: true}

func (b *Biller) priceList(plan *Plan) (*priceList, error) {
	if list := b.lists[plan]; list != nil {
		return list, nil
	}
	m, err := plan.meter(&b.notes)
	if err != nil {
		return nil, err
	}
	plan.noteUnapplied(&b.notes, wholeMonth)
	list := &priceList{meter: m, known: map[[2]stretch]*callPrice{}}
	if set := b.tariff.options.Included; set != nil {
		list.included = 60 * *set
	} else if term := plan.allowance(); term != nil {
		list.includedTerm, list.included = term, 60*term.Int()
	}
	b.lists[plan] = list
	return list, nil
}

// price works out the charge for a call's billed seconds, of which the first may be free.
func (b *Biller) price(list *priceList, call *Call, seconds, free int) (*callPrice, error) {
	if seconds == 0 && list.attempt == nil {
		return noCharge, nil
	}
	stretches, err := list.stretches(b.stretches[:0], call, seconds, free, &b.notes)
	if err != nil {
		return nil, err
	}
	b.stretches = stretches
	var key [2]stretch
	if len(stretches) > len(key) {
		return list.workOut(stretches), nil // too rare to look up again
	}
	copy(key[:], stretches)
	price := list.known[key]
	if price == nil {
		if len(list.known) == mostKnown {
			clear(list.known)
		}
		price = list.workOut(stretches)
		list.known[key] = price
	}
	return price, nil
}

func (list *priceList) workOut(stretches []stretch) *callPrice {
	price := &callPrice{exact: list.sum(stretches)}
	price.charged = price.exact.Rounded(cmp.Or(list.rounding, model.RoundNone))
	price.amount = price.charged.Amount()
	price.value = price.amount.Decimal()
	exact, exactFits := ticksOf(price.exact)
	charged, chargedFits := ticksOf(price.charged)
	price.exactTicks, price.chargedTicks, price.inTicks = exact, charged, exactFits && chargedFits
	return price
}

// ticks is money in a unit so small that nearly every charge is a whole number of them, and can be added quickly.
type ticks int64

// A tick is a 180th of the eighth decimal place, which divides by the usual increments. mostTicks keeps a sum of two
// from overflowing.
const (
	tickPlaces  = 8
	tickDivisor = 180
	mostTicks   = 1 << 61
)

func ticksOf(m money.Exact) (t ticks, fits bool) {
	whole, isWhole := m.InUnits(tickPlaces, tickDivisor)
	fits = isWhole && !whole.IsNegative() && whole.LessThan(decimal.NewFromInt(mostTicks))
	return ticks(whole.IntPart()), fits
}

func (t ticks) asMoney() money.Exact {
	return money.Fraction(decimal.New(int64(t), -tickPlaces), tickDivisor)
}

// count adds a call's price to the sums.
func (u *usage) count(price *callPrice) {
	if !price.inTicks {
		u.exact, u.charged = u.exact.Plus(price.exact), u.charged.Plus(price.charged)
		return
	}
	u.exactTicks += price.exactTicks
	u.chargedTicks += price.chargedTicks
	if max(u.exactTicks, u.chargedTicks) >= mostTicks {
		u.flush()
	}
}

// flush moves the ticks into the sums of money.
func (u *usage) flush() {
	u.exact, u.charged = u.exact.Plus(u.exactTicks.asMoney()), u.charged.Plus(u.chargedTicks.asMoney())
	u.exactTicks, u.chargedTicks = 0, 0
}
