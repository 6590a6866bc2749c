package rating_test

import (
	"reflect"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

const heronPlan = `
# SECTION 4 - RATES

## 4.1 Rate Periods

Day: 8:00 a.m. to 5:00 p.m., Monday through Friday.

Evening: 5:00 p.m. to 11:00 p.m., Monday through Friday.

Night: all other times.

## 4.2 Heron Plan

Calls are billed in six (6) second increments after an initial period of thirty (30) seconds.

| | Day | Evening | Night |
|---|---|---|---|
| Per minute | $0.25 | $0.17 | $0.07 |
`

func heron(t fataler, set rating.Overrides) (*rating.Tariff, *rating.Plan) {
	tariff := open(t, heronPlan, set)
	plan, err := tariff.Plan("Heron")
	if err != nil {
		t.Fatal(err)
	}
	return tariff, plan
}

// billOf returns the bill for some calls, and the sum of the charges that Add gave them.
func billOf(t fataler, b *rating.Biller, plan *rating.Plan, calls []rating.Call) (*rating.Bill, decimal.Decimal) {
	var sum decimal.Decimal
	for _, call := range calls {
		charge, err := b.Add(plan, call, "")
		if err != nil {
			t.Fatal(err)
		}
		sum = sum.Add(charge.Amount.Decimal())
	}
	bill, err := b.Finish()
	if err != nil {
		t.Fatal(err)
	}
	return bill, sum
}

func inJune(day, hour int) rating.Moment {
	return rating.Moment{Time: time.Date(2026, time.June, day, hour, 0, 0, 0, time.UTC)}
}

func TestEachAccountHasItsOwnAllowanceForItsEarliestCalls(t *testing.T) {
	included := 3
	tariff, plan := heron(t, rating.Overrides{Included: &included, Monthly: "2.00"})
	bill, _ := billOf(t, tariff.NewBiller(0), plan, []rating.Call{
		{Account: "A", Start: inJune(2, 10), Seconds: 120}, // one minute free, and one at 0.25
		{Account: "A", Start: inJune(1, 2), Seconds: 120},
		{Account: "B", Start: inJune(3, 10), Seconds: 180},
		{Account: "B", Start: inJune(1, 10), Seconds: 40, Unanswered: true},
	})
	want := []rating.AccountTotal{{Account: "A", Calls: 2, Total: "2.25"}, {Account: "B", Calls: 2, Total: "2.00"}}
	if !reflect.DeepEqual(bill.Accounts, want) || bill.Unanswered != 1 {
		t.Errorf("%+v", bill)
	}
}

func randomCalls(t *rapid.T) []rating.Call {
	return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) rating.Call {
		return rating.Call{
			Account:    rapid.SampledFrom([]string{"", "007", "B"}).Draw(t, "account"),
			Start:      inJune(rapid.IntRange(29, 32).Draw(t, "day"), rapid.IntRange(15, 18).Draw(t, "hour")),
			Seconds:    rating.Seconds(rapid.SampledFrom([]int{0, 20, 61, 300, 4000}).Draw(t, "seconds")),
			Unanswered: rapid.IntRange(0, 9).Draw(t, "unanswered") == 9,
		}
	}), 1, 40).Draw(t, "calls")
}

func TestAccountsAddUpInAnyOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		included := rapid.IntRange(0, 12).Draw(t, "included")
		tariff, plan := heron(t, rating.Overrides{Included: &included, Monthly: "3.10", Minimum: "1.00"})
		calls := randomCalls(t)
		bill, _ := billOf(t, tariff.NewBiller(0), plan, calls)
		shuffled, _ := billOf(t, tariff.NewBiller(0), plan, rapid.Permutation(calls).Draw(t, "order"))
		if !reflect.DeepEqual(bill.Months, shuffled.Months) || bill.Unrounded != shuffled.Unrounded {
			t.Fatalf("%+v\n%+v", bill, shuffled)
		}
		var total decimal.Decimal
		owed := map[string]decimal.Decimal{}
		for _, month := range bill.Months {
			for _, line := range month.Lines {
				total = total.Add(line.Amount.Decimal())
				owed[month.Account] = owed[month.Account].Add(line.Amount.Decimal())
			}
		}
		if !total.Equal(bill.Total.Decimal()) {
			t.Fatalf("the lines come to %s: %+v", total, bill)
		}
		for _, account := range bill.Accounts {
			if !owed[account.Account].Equal(account.Total.Decimal()) {
				t.Fatalf("the lines come to %s: %+v", owed[account.Account], account)
			}
		}
	})
}

func TestASecondPassGivesChargesThatAddUpToTheBill(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		included := rapid.IntRange(1, 12).Draw(t, "included")
		tariff, plan := heron(t, rating.Overrides{Included: &included, Round: model.RoundUp})
		calls, first := randomCalls(t), tariff.NewBiller(0)
		bill, _ := billOf(t, first, plan, calls)
		again, sum := billOf(t, first.Again(), plan, rapid.Permutation(calls).Draw(t, "order"))
		if again.Total != bill.Total || !sum.Equal(bill.Total.Decimal()) {
			t.Fatalf("first %s, then %s, and call by call %s", bill.Total, again.Total, sum)
		}
	})
}
