package rating

import (
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// Biller adds up calls as they come. It keeps sums, and only the calls that an allowance covers, so its memory grows
// with the accounts and not with the calls.
type Biller struct {
	tariff *Tariff
	// days is the days of service in each month, or 0 for all.
	days  int
	notes Quote
	lists map[*Plan]*priceList
	usage map[usageKey]*usage
	pools map[poolKey]*pool
	// foreseen holds the pools of an earlier pass over the same calls.
	foreseen    map[poolKey]*pool
	stretches   []stretch
	over, under difference
	unanswered  int
}

// usage is one account's calls in one month under one plan.
type usage struct {
	*priceList
	// pool is nil where no minutes are included.
	pool                 *pool
	calls, seconds, free int
	// exact and charged are whole only after flush.
	exact, charged           money.Exact
	exactTicks, chargedTicks ticks
}

// NewBiller starts a bill. Monthly charges are prorated to some days of service, unless that is 0.
func (t *Tariff) NewBiller(days int) *Biller {
	return &Biller{
		tariff: t,
		days:   days,
		lists:  map[*Plan]*priceList{},
		usage:  map[usageKey]*usage{},
		pools:  map[poolKey]*pool{},
	}
}

// Again starts the same bill afresh, knowing which calls the included minutes went to. Given the same calls, in any
// order, its Add returns the charge that each has on the finished bill.
func (b *Biller) Again() *Biller {
	again := b.tariff.NewBiller(b.days)
	again.foreseen = b.pools
	return again
}

// HasIncludedMinutes reports whether any call so far was under a plan that has them.
func (b *Biller) HasIncludedMinutes() bool { return len(b.pools) > 0 }

// VariesByTime reports whether the time of day bears on the price of any call so far.
func (b *Biller) VariesByTime() bool {
	for _, list := range b.lists {
		if list.byTime {
			return true
		}
	}
	return false
}

// open returns the usage under a key, and starts it if it is new.
func (b *Biller) open(key usageKey) (*usage, error) {
	if u := b.usage[key]; u != nil {
		return u, nil
	}
	list, err := b.priceList(key.plan)
	if err != nil {
		return nil, err
	}
	key.account = strings.Clone(key.account)
	u := &usage{priceList: list}
	if list.included > 0 {
		u.pool = b.pool(poolKey{key.account, key.month, list.includedTerm}, list.included)
	}
	b.usage[key] = u
	return u, nil
}

// Add prices a call, and compares the charge with what was billed for it, if that is given.
// Included minutes go to a month's earliest calls. The bill is the same in whatever order calls are added, but the
// charge returned counts them as going to the first added, unless the Biller came from Again.
func (b *Biller) Add(plan *Plan, call Call, billed model.Amount) (Charge, error) {
	plan, err := plan.For(call)
	if err != nil {
		return Charge{}, err
	}
	list, err := b.priceList(plan)
	if err != nil {
		return Charge{}, err
	}
	length, _ := plan.chargeable(call)
	seconds := plan.Timing.Billed(length)
	// A call that has no price must not open a month, which would owe its monthly charge.
	price, err := b.price(list, &call, seconds, 0)
	if err != nil {
		return Charge{}, err
	}
	u, err := b.open(keyOf(plan, &call))
	if err != nil {
		return Charge{}, err
	}
	u.calls++
	u.seconds += seconds
	if call.Unanswered {
		b.unanswered++
	}
	if u.pool == nil || seconds == 0 {
		u.count(price)
	} else {
		free := u.pool.admit(newClaim(u, &call, seconds, price))
		if free > 0 {
			price, err = b.price(list, &call, seconds, free)
		}
	}
	if err != nil {
		return Charge{}, err
	}
	charge := Charge{BilledSeconds: seconds, Amount: price.amount}
	if billed != "" && billed != price.amount {
		charge.Difference = b.compare(billed.Decimal().Sub(price.value), u.rounding == "")
	}
	return charge, nil
}

// difference sums the calls that were billed too high, or too low.
type difference struct {
	calls int
	sum   decimal.Decimal
}

// compare tallies a difference. Where the tariff does not say how to round, less than a cent is none.
func (b *Biller) compare(d decimal.Decimal, lenient bool) model.Amount {
	if d.IsZero() || lenient && d.Abs().LessThan(decimal.New(1, -2)) {
		return ""
	}
	tally := &b.over
	if d.IsNegative() {
		tally = &b.under
	}
	tally.calls++
	tally.sum = tally.sum.Add(d.Abs())
	if d.Exponent() >= -2 {
		return model.Amount(d.StringFixed(2))
	}
	return money.Of(d).Amount()
}

func (d difference) tally() Tally {
	if d.calls == 0 {
		return Tally{}
	}
	return Tally{d.calls, money.Of(d.sum).Amount()}
}
