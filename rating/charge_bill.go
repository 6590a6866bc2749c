package rating

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// Bill is the calls of a file, account by account and month by month.
type Bill struct {
	Months []Month `json:"months"`
	// Accounts holds each account's total, where the calls name any.
	Accounts    []AccountTotal `json:"accounts,omitempty"`
	Assumptions []Assumption   `json:"assumptions,omitempty"`
	// NotApplied quotes the sentences that may bear on the bill, and that were not understood.
	NotApplied []Line `json:"not_applied,omitempty"`
	// Calls includes those that were Unanswered.
	Calls      int `json:"calls"`
	Unanswered int `json:"unanswered,omitempty"`
	// BilledSeconds includes the seconds that an allowance covered.
	BilledSeconds int          `json:"billed_seconds"`
	Unrounded     model.Amount `json:"unrounded"`
	Total         model.Amount `json:"total"`
	Overcharged   Tally        `json:"overcharged,omitzero"`
	Undercharged  Tally        `json:"undercharged,omitzero"`
}

// Month is one account's monthly bill. Its lines add up to its total.
type Month struct {
	Account string `json:"account,omitempty"`
	// Month is YYYY-MM, or empty for calls with no date.
	Month string       `json:"month,omitempty"`
	Lines []Line       `json:"lines"`
	Total model.Amount `json:"total"`
}

// AccountTotal is what one account owes for all its months.
type AccountTotal struct {
	Account string       `json:"account"`
	Calls   int          `json:"calls"`
	Total   model.Amount `json:"total"`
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

// Finish adds the monthly charges and returns the bill. Any plans given are billed even with no calls.
func (b *Biller) Finish(plans ...*Plan) (*Bill, error) {
	if len(b.usage) == 0 && len(plans) > 0 {
		if _, err := b.open(usageKey{plan: plans[0]}); err != nil {
			return nil, err
		}
	}
	added, err := b.tariff.added()
	if err != nil {
		return nil, err
	}
	if err := b.spendAllowances(); err != nil {
		return nil, err
	}
	bill := &Bill{Months: []Month{}, Unanswered: b.unanswered}
	var exact, total money.Exact
	keys := slices.SortedFunc(maps.Keys(b.usage), usageKey.compare)
	for _, account := range runsOf(keys, func(key usageKey) string { return key.account }) {
		accountExact, accountTotal := b.billAccount(bill, account, added)
		exact, total = exact.Plus(accountExact), total.Plus(accountTotal)
	}
	if len(bill.Accounts) == 1 && bill.Accounts[0].Account == "" {
		bill.Accounts = nil
	}
	bill.Unrounded, bill.Total = exact.Amount(), total.Amount()
	bill.Assumptions, bill.NotApplied = b.notes.Assumptions, b.notes.NotApplied
	bill.Overcharged, bill.Undercharged = b.over.tally(), b.under.tally()
	return bill, nil
}

// billAccount adds one account's months to a bill, and returns their sum before and after rounding.
func (b *Biller) billAccount(bill *Bill, keys []usageKey, added []*model.Rate) (exact, total money.Exact) {
	account := AccountTotal{Account: keys[0].account}
	for i, month := range runsOf(keys, func(key usageKey) int { return key.month }) {
		s := invoice{Biller: b, charged: map[*model.Rate]bool{}}
		s.Month = Month{Account: account.Account, Month: month[0].monthName()}
		for _, key := range month {
			u := b.usage[key]
			s.addUsage(u)
			account.Calls += u.calls
			bill.BilledSeconds += u.seconds
		}
		s.addFlat(added, i == 0)
		s.Total = s.total.Amount()
		bill.Months = append(bill.Months, s.Month)
		exact, total = exact.Plus(s.exact), total.Plus(s.total)
	}
	account.Total = total.Amount()
	bill.Accounts = append(bill.Accounts, account)
	bill.Calls += account.Calls
	return exact, total
}

// runsOf divides sorted keys wherever one of their parts changes.
func runsOf[Part comparable](keys []usageKey, partOf func(usageKey) Part) (runs [][]usageKey) {
	start := 0
	for i, key := range keys {
		if i+1 == len(keys) || partOf(keys[i+1]) != partOf(key) {
			runs = append(runs, keys[start:i+1])
			start = i + 1
		}
	}
	return runs
}

// usageKey names the calls of one account, in one month, under one plan.
type usageKey struct {
	account string
	// month is YYYYMM, or 0 for calls with no date.
	month int
	plan  *Plan
}

func keyOf(plan *Plan, call *Call) usageKey {
	key := usageKey{account: call.Account, plan: plan}
	if !call.Start.IsZero() {
		year, month, _ := call.Start.Date()
		key.month = year*100 + int(month)
	}
	return key
}

func (k usageKey) monthName() string {
	if k.month == 0 {
		return ""
	}
	return fmt.Sprintf("%04d-%02d", k.month/100, k.month%100)
}

func (k usageKey) compare(other usageKey) int {
	return cmp.Or(strings.Compare(k.account, other.account), k.month-other.month, comparePlans(k.plan, other.plan))
}

// comparePlans orders plans as they are printed.
func comparePlans(a, b *Plan) int {
	if a == b {
		return 0
	}
	return cmp.Or(a.prices[0].At.Compare(b.prices[0].At), strings.Compare(a.Name, b.Name))
}
