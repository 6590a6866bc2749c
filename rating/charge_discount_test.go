package rating_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

const ibisPlan = `2.1 Rate Periods
The Day period is 7:00 a.m. to 6:00 p.m., Monday through Friday.
The Evening period is 6:00 p.m. to 10:00 p.m., Monday through Friday.
The Night period is all other times.
3.1 Ibis Plan
Calls are billed in one minute increments.
Per minute: $0.20
`

// ibisCall is a call that starts on a Tuesday.
func ibisCall(hour, minute, minutes int) rating.Call {
	call := rating.Call{Seconds: rating.Seconds(60 * minutes)}
	call.Start.Time = time.Date(2026, time.June, 9, hour, minute, 0, 0, time.UTC)
	return call
}

func ibisBill(t fataler, text string, set rating.Overrides, calls ...rating.Call) *rating.Quote {
	return quote(t, open(t, ibisPlan+text, set), rating.Request{Plan: "Ibis", Bill: &rating.Statement{Calls: calls}})
}

func assumes(q *rating.Quote, words string) bool {
	return slices.ContainsFunc(q.Assumptions, func(a rating.Assumption) bool { return strings.Contains(a.Text, words) })
}

func TestWordingsOfPeriodDiscounts(t *testing.T) {
	for _, text := range []string{
		"Evening calls receive a 25% discount. Night calls receive a 50% discount.",
		"A discount of 25% applies in the Evening period and 50% in the Night period.",
		"Evening calls are discounted twenty-five percent (25%), and Night/Weekend calls fifty percent.",
		"The Evening and Night discounts are 25% and 50%, respectively.",
		"Evening rates are 25% less than Day rates. Night rates are reduced by 50%.",
		"Period\tDiscount\nDay\t0%\nEvening\t25%\nNight/Weekend\t50%",
		"\tEvening\tNight\nDiscount\t25%\t50%",
		"3.1.1 Time of Day Discounts\nEvening\t25%\nNight\t50%",
	} {
		// One minute by day, 240 in the evening and two at night: 0.20 + 36.00 + 0.20.
		call := ibisCall(17, 59, 243)
		q := quote(t, open(t, ibisPlan+text, rating.Overrides{}), rating.Request{Plan: "Ibis", Call: &call})
		if q.Total != "36.40" || len(q.NotApplied) > 0 {
			t.Errorf("%s\ngave %s, leaving %v", text, q.Total, q.NotApplied)
		}
	}
}

const ibisTiers = "Monthly Usage\tDiscount\n$0 - $49.99\t0%\n$50.00 - $99.99\t5%\n$100.00 and over\t10%\n"

const ibisTerms = "3.1.2 Term Discounts\nTerm\tDiscount\nMonth-to-month\t0%\n1 Year\t3%\n2 Years\t7.5%\n"

func TestDiscountsOfAMonth(t *testing.T) {
	// Each bill has 600 minutes, which cost $120.
	for _, c := range []struct {
		text       string
		commitment rating.Months
		total      model.Amount
		assumed    string
	}{
		{ibisTiers, 0, "108.00", "on all usage"},
		{"The discount applies to all usage.\n" + ibisTiers, 0, "108.00", ""},
		{ibisTiers + "Each discount applies only to the usage within that tier.", 0, "115.50", ""},
		{"A 10% discount applies to monthly usage over $100.", 0, "118.00", ""},
		{"Customers whose monthly usage exceeds $120 receive a 10% discount on all usage.", 0, "120.00", ""},
		{"Monthly Minutes\tDiscount\n0 - 500\t0%\n501 - 1,000\t15%", 0, "102.00", ""},
		{"A 15% discount applies to minutes in excess of 500 minutes per month.", 0, "117.00", "average price"},
		{ibisTerms, 0, "120.00", "3% for 12 months, 7.5% for 24 months"},
		{ibisTerms, 18, "116.40", ""},
		{ibisTiers + ibisTerms, 24, "99.90", "what the volume discount leaves"},
		{"Customers who sign a two (2) year agreement receive a 5% discount.", 24, "114.00", ""},
		{"Discounts:\nMonthly Usage\t1 Year\t2 Years\n$0 - $99.99\t1%\t2%\n$100 +\t4%\t8%", 24, "110.40", ""},
		{"3.2 Egret Plan\nPer minute: $0.30\n" + ibisTiers, 0, "120.00", ""},
		{"3.2 Egret Plan\nPer minute: $0.30\n3.3 Volume Discounts\n" + ibisTiers, 0, "108.00", ""},
	} {
		q := ibisBill(t, c.text, rating.Overrides{Commitment: c.commitment}, ibisCall(7, 0, 600))
		if q.Total != c.total || len(q.NotApplied) > 0 || c.assumed != "" && !assumes(q, c.assumed) {
			t.Errorf("%s\ngave %s, want %s; assumed %v, left %v", c.text, q.Total, c.total, q.Assumptions, q.NotApplied)
		}
	}
}

func TestWordingsOfMoneyRounding(t *testing.T) {
	for sentence, want := range map[string]model.Amount{
		"Fractions of a cent are dropped.":                                         "0.12",
		"Any fractional cent is disregarded.":                                      "0.12",
		"A charge with a fraction of a cent is rounded down.":                      "0.12",
		"A fraction of a cent is treated as a whole cent.":                         "0.13",
		"Fractions under one-half cent are dropped, and others are rounded up.":    "0.13",
		"Time is rounded up to a minute, and the charge rounded down to the cent.": "0.12",
	} {
		q := quote(t, open(t, "3.1 Ibis Plan\nPer minute: $0.127\n"+sentence, rating.Overrides{}), call("Ibis", 60))
		if q.Total != want || len(q.NotApplied) > 0 || assumes(q, "not rounded") {
			t.Errorf("%s\ngave %s, want %s; left %v", sentence, q.Total, want, q.NotApplied)
		}
	}
}

func TestWhatIsNotUnderstoodIsQuoted(t *testing.T) {
	for _, sentence := range []string{
		"Certified relay users receive a 30% discount on Evening calls.",
		"A 25% discount applies to Evening calls between adjoining counties.",
		"Discounts of up to 20% apply to Evening calls.",
		"A 35% discount applies in the Weekend period.",
		"A surcharge of 4% applies to all usage.",
		"Charges are rounded to the nearest nickel.",
		"A minimum monthly charge of $5.00 applies unless the bill is sent by email.",
	} {
		q := ibisBill(t, sentence, rating.Overrides{}, ibisCall(9, 0, 1))
		if len(q.NotApplied) != 1 || q.NotApplied[0].Text != sentence || q.NotApplied[0].Section != "3.1" {
			t.Errorf("%s\nwas quoted as %v", sentence, q.NotApplied)
		}
	}
}

func TestWhatCannotChangeTheTotalIsNotQuoted(t *testing.T) {
	for _, text := range []string{
		"The Company does not offer holiday discounts.",
		"There is no monthly minimum.",
		"The minimum call duration is one minute.",
		"A surcharge of $0.30 per call applies.",
		"3.2 Conference Bridge\nA surcharge of 4% applies to all usage.",
	} {
		if q := ibisBill(t, text, rating.Overrides{}, ibisCall(9, 0, 1)); len(q.NotApplied) > 0 {
			t.Errorf("%s\nwas quoted as %v", text, q.NotApplied)
		}
	}
}

func TestAccessQuotesWhatItLeavesOut(t *testing.T) {
	const sentence = "A discount of 5% applies above one million minutes."
	body := "3.1 Switched Access\nLocal Switching, originating, per minute: $0.01\n" + sentence
	tariff := rating.New("t.md", filing(t, "Idaho Access Tariff No. 1", body).Tariff(), rating.Options{})
	q := quote(t, tariff, rating.Request{Access: &rating.Access{Minutes: "100", PIU: "0", PVU: "0"}})
	if len(q.NotApplied) != 1 || q.NotApplied[0].Text != sentence {
		t.Errorf("quoted %v", q.NotApplied)
	}
}

func TestDiscountedBillsAddUpInAnyOrder(t *testing.T) {
	const evenings = "Evening calls receive a 33% discount.\n"
	rapid.Check(t, func(t *rapid.T) {
		reach := rapid.SampledFrom([]string{"", "Each discount applies within that tier.\n"}).Draw(t, "reach")
		set := rating.Overrides{Commitment: rating.Months(rapid.IntRange(0, 30).Draw(t, "months"))}
		calls := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) rating.Call {
			call := ibisCall(rapid.IntRange(0, 23).Draw(t, "hour"), 50, rapid.IntRange(0, 300).Draw(t, "minutes"))
			call.Account = rapid.SampledFrom([]string{"north", "south"}).Draw(t, "account")
			return call
		}), 1, 12).Draw(t, "calls")
		text := evenings + ibisTiers + reach + ibisTerms
		q := ibisBill(t, text, set, calls...)
		var sum decimal.Decimal
		for _, line := range q.Working {
			sum = sum.Add(line.Amount.Decimal())
		}
		if !sum.Equal(q.Total.Decimal()) {
			t.Fatalf("the lines make %s, and the total is %s", sum, q.Total)
		}
		shuffled := ibisBill(t, text, set, rapid.Permutation(calls).Draw(t, "order")...)
		if !reflect.DeepEqual(q.Working, shuffled.Working) {
			t.Fatalf("%v became %v", q.Working, shuffled.Working)
		}
	})
}

func TestMonthsOfACommitment(t *testing.T) {
	for text, want := range map[string]rating.Months{"18": 18, "2y": 24, "3 Years": 36, "-1": 0, "2 weeks": 0, "": 0} {
		var got rating.Months
		err := got.UnmarshalText([]byte(text))
		if got != want || (err != nil) != (want == 0) {
			t.Errorf("%q gave %d, %v", text, got, err)
		}
	}
}
