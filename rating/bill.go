package rating

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Bill is the calls of a file, month by month.
type Bill struct {
	Months      []Month      `json:"months"`
	Assumptions []Assumption `json:"assumptions,omitempty"`
	Calls       int          `json:"calls"`
	// BilledSeconds includes the seconds that an allowance covered.
	BilledSeconds int          `json:"billed_seconds"`
	Unrounded     model.Amount `json:"unrounded"`
	Total         model.Amount `json:"total"`
	Overcharged   Tally        `json:"overcharged,omitzero"`
	Undercharged  Tally        `json:"undercharged,omitzero"`
}

// Month is one monthly bill. Its lines add up to its total.
type Month struct {
	// Month is YYYY-MM, or empty for calls with no date.
	Month string       `json:"month,omitempty"`
	Lines []Line       `json:"lines"`
	Total model.Amount `json:"total"`
}

// Tally is a number of calls and an amount.
type Tally struct {
	Calls  int          `json:"calls"`
	Amount model.Amount `json:"amount"`
}

// Charge is the price of one call on a bill.
type Charge struct {
	BilledSeconds int          `json:"billed_seconds"`
	Amount        model.Amount `json:"charge,omitempty"`
	// Difference is what was billed less what should have been, where they differ.
	Difference model.Amount `json:"difference,omitempty"`
}

// Biller adds up calls as they come. It keeps counts, not calls, so its memory does not grow with them.
type Biller struct {
	tariff *Tariff
	// days is the days of service in each month, or 0 for all.
	days   int
	notes  Quote
	meters map[*Plan]*meter
	usage  map[account]*usage
	// spent is the seconds of each allowance that a month has used.
	spent       map[allowance]int
	stretches   []stretch
	over, under difference
}

type difference struct {
	calls int
	sum   decimal.Decimal
}

type account struct {
	month int
	plan  *Plan
}

type allowance struct {
	month int
	term  *model.Term
}

// usage is one plan's calls in one month.
type usage struct {
	*meter
	included             int
	includedTerm         *model.Term
	calls, seconds, free int
	exact, charged       money
	// known holds the charges already worked out, each with the number of calls not yet added to the sums.
	known map[[2]stretch]*knownCharge
}

type knownCharge struct {
	exact, charged money
	amount         model.Amount
	value          decimal.Decimal
	calls          int
}

// NewBiller starts a bill. Monthly charges are prorated to some days of service, unless that is 0.
func (t *Tariff) NewBiller(days int) *Biller {
	return &Biller{
		tariff: t,
		days:   days,
		meters: map[*Plan]*meter{},
		usage:  map[account]*usage{},
		spent:  map[allowance]int{},
	}
}

func (b *Biller) open(key account) (u *usage, err error) {
	if b.meters[key.plan] == nil {
		m, err := key.plan.meter(&b.notes)
		if err != nil {
			return nil, err
		}
		b.meters[key.plan] = m
	}
	u = &usage{meter: b.meters[key.plan], known: map[[2]stretch]*knownCharge{}}
	if set := b.tariff.options.Included; set != nil {
		u.included = 60 * *set
	} else if term := key.plan.allowance(); term != nil {
		u.includedTerm, u.included = term, 60*term.Int()
	}
	b.usage[key] = u
	return u, nil
}

// allowance returns the included minutes that cover the plan.
// Toll-free calls and fax lines have them only where it says so.
func (p *Plan) allowance() *model.Term {
	term := p.term(model.TermIncludedMinutes)
	if term == nil || !isTimed(p.prices[0].Rate) {
		return nil
	}
	// The outermost heading names a family of services.
	parts := p.prices[0].Path().Parts()
	if len(parts) > 1 {
		parts = parts[1:]
	}
	own := strings.Join(parts, " ")
	if words.Holds(own, "toll free", "tollfree") && !words.Holds(term.Subject, "toll free", "tollfree") {
		return nil
	}
	if words.Holds(own, "fax") {
		home := p.tariff.doc.Section(p.tariff.scopes().home(term.SectionID))
		if home == nil || !words.Holds(home.Title, "fax") {
			return nil
		}
	}
	return term
}

// Add prices a call, and compares the charge with what was billed for it, if that is given.
func (b *Biller) Add(plan *Plan, call Call, billed model.Amount) (charge Charge, err error) {
	key := account{plan: plan}
	if !call.Start.IsZero() {
		year, month, _ := call.Start.Date()
		key.month = year*100 + int(month)
	}
	u := b.usage[key]
	if u == nil {
		u, err = b.open(key)
		if err != nil {
			return charge, err
		}
	}
	seconds, free := plan.Timing.Billed(int(call.Seconds)), 0
	pool := allowance{key.month, u.includedTerm}
	if u.included > 0 {
		free = min(seconds, u.included-b.spent[pool])
	}
	b.stretches, err = u.stretches(b.stretches[:0], &call, seconds, free, &b.notes)
	if err != nil {
		return charge, err
	}
	if free > 0 {
		b.spent[pool] += free
	}
	u.calls, u.seconds, u.free = u.calls+1, u.seconds+seconds, u.free+free
	known := &knownCharge{amount: "0.00"}
	if seconds > 0 {
		known = u.count(b.stretches)
	}
	charge = Charge{BilledSeconds: seconds, Amount: known.amount}
	if billed != "" && billed != known.amount {
		charge.Difference = b.compare(billed.Decimal().Sub(known.value), u.rounding == "")
	}
	return charge, nil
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
	tally.calls, tally.sum = tally.calls+1, tally.sum.Add(d.Abs())
	if d.Exponent() >= -2 {
		return model.Amount(d.StringFixed(2))
	}
	return exactly(d).amount()
}

func (u *usage) count(stretches []stretch) *knownCharge {
	const mostKnown = 1 << 12
	var key [2]stretch
	if copy(key[:], stretches); len(stretches) > len(key) {
		key = [2]stretch{{seconds: -u.calls}} // too rare to look up again
	}
	known := u.known[key]
	if known == nil {
		if len(u.known) == mostKnown {
			u.flush()
		}
		known = &knownCharge{exact: u.sum(stretches)}
		known.charged = known.exact.rounded(cmp.Or(u.rounding, model.RoundNone))
		known.amount = known.charged.amount()
		known.value, u.known[key] = known.amount.Decimal(), known
	}
	known.calls++
	return known
}

func (u *usage) flush() {
	for _, known := range u.known {
		u.exact = u.exact.plus(known.exact.times(known.calls, 1))
		u.charged = u.charged.plus(known.charged.times(known.calls, 1))
	}
	clear(u.known)
}

// Finish adds the monthly charges and returns the bill. Any plans given are billed even with no calls.
func (b *Biller) Finish(plans ...*Plan) (*Bill, error) {
	for _, plan := range plans {
		if len(b.usage) == 0 {
			if _, err := b.open(account{plan: plan}); err != nil {
				return nil, err
			}
		}
	}
	added, err := b.tariff.added()
	if err != nil {
		return nil, err
	}
	keys := slices.SortedFunc(maps.Keys(b.usage), func(x, y account) int {
		byPlace := x.plan.prices[0].At.Compare(y.plan.prices[0].At)
		return cmp.Or(x.month-y.month, byPlace, strings.Compare(x.plan.Name, y.plan.Name))
	})
	bill := &Bill{Months: []Month{}}
	var exact, total money
	for len(keys) > 0 {
		s := invoice{Biller: b, charged: map[*model.Rate]bool{}}
		for month := keys[0].month; len(keys) > 0 && keys[0].month == month; keys = keys[1:] {
			u := b.usage[keys[0]]
			if s.addUsage(u); month > 0 {
				s.Month.Month = fmt.Sprintf("%04d-%02d", month/100, month%100)
			}
			bill.Calls, bill.BilledSeconds = bill.Calls+u.calls, bill.BilledSeconds+u.seconds
		}
		s.addFlat(added, len(bill.Months) == 0)
		s.Total = s.total.amount()
		bill.Months, exact, total = append(bill.Months, s.Month), exact.plus(s.exact), total.plus(s.total)
	}
	bill.Unrounded, bill.Total, bill.Assumptions = exact.amount(), total.amount(), b.notes.Assumptions
	bill.Overcharged, bill.Undercharged = b.over.tally(), b.under.tally()
	return bill, nil
}

func (d difference) tally() Tally {
	if d.calls == 0 {
		return Tally{}
	}
	return Tally{d.calls, exactly(d.sum).amount()}
}
