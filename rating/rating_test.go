package rating_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

type fataler interface{ Fatal(...any) }

func filing(t fataler, title, body string) *model.Filing {
	f, err := tariffcheck.Read(
		"t.md",
		[]byte(title+"\nOriginal Page 1\n"+body+"\nIssued: March 2, 2026   Effective: April 1, 2026\n"),
	)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func open(t fataler, body string, set rating.Overrides) *rating.Tariff {
	return rating.New(
		"t.md",
		filing(t, "Idaho Long Distance Tariff No. 1", body).Tariff(),
		rating.Options{Overrides: set},
	)
}

func quote(t fataler, tariff *rating.Tariff, r rating.Request) *rating.Quote {
	q, err := tariff.Quote(r)
	if err != nil {
		t.Fatal(err)
	}
	return q
}

func call(plan string, seconds int) rating.Request {
	return rating.Request{Plan: plan, Call: &rating.Call{Seconds: rating.Seconds(seconds)}}
}

func TestWordingsOfIncrements(t *testing.T) {
	for _, c := range []struct{ want, sentence string }{
		{"30/6", "Calls are billed in six (6) second increments after an initial period, for " +
			"billing purposes, of thirty (30) seconds."},
		{"18/6", "Calls are billed in 6-second increments with an 18-second minimum."},
		{"30/6", "Calls are billed with an initial increment of 30 seconds and additional increments of six seconds."},
		{"60/6", "The minimum call duration is one minute. Usage is then measured in one-tenth " +
			"of a minute increments."},
		{"60/60", "Calls are billed in full minute increments."},
		{"60/60", "Calls are billed in whole minutes."},
		{"6/6", "The initial and additional billing increments are six (6) seconds."},
		{"18/6", "This plan has 18/6 second billing."},
		{"30/1", "Calls are billed for the first 30 seconds and in 1 second increments thereafter."},
		{"60/6", "Calls are billed an initial minute, and six (6) seconds thereafter."},
		{"60/60", "The length of each call is rounded up to the next full minute."},
		{"24/12", "Initial Period: 24 seconds\nAdditional Period: 12 seconds"},
		{"10/1", "Calls are billed by the second, with a minimum of ten (10) seconds."},
		{"60/60 assumed", "The line redials for up to 3 minutes."},
		{"60/60 assumed", "International calls are billed in thirty (30) second increments."},
	} {
		timing := open(t, "3.1 Meadow Plan\n"+c.sentence+"\nPer minute: $0.10", rating.Overrides{}).Plans()[0].Timing
		got := timing.String()
		if timing.IncrementAssumed {
			got += " assumed"
		}
		if got != c.want {
			t.Errorf("%s\ngave %s, want %s", c.sentence, got, c.want)
		}
	}
}

const services = `SECTION 3 - DESCRIPTION OF SERVICES
3.1 Timing of Calls
Unless a plan says otherwise, calls are billed in sixty (60) second increments.
3.2 Summit Plan
Calls are billed in six (6) second increments after an initial period of thirty (30) seconds.
3.3 Summit Plan II
This plan is for larger offices.
3.4 Calling Card
Calls are billed in thirty (30) second increments.
SECTION 4 - RATES
4.1 Summit Plan
Per minute: $0.006
4.2 Summit Plan II
Per minute: $0.05
4.3 Calling Card
Calls are billed in twelve (12) second increments.
Per minute: $0.25
Surcharge, per call: $0.50
4.4 Payphone Surcharge
Per call: $0.24
4.5 Harbor Plan
Plan	Initial 18 seconds	Each additional 6 seconds
Switched	$0.036	$0.010
4.6 Custom Plan
Per minute	ICB`

func TestCalls(t *testing.T) {
	for _, c := range []struct {
		plan    string
		seconds int
		set     rating.Overrides
		want    model.Amount
	}{
		{plan: "4.1", seconds: 32, want: "0.0036"},
		{plan: "4.1", seconds: 75, want: "0.0078"},
		{plan: "Summit -II", seconds: 0, want: "0.00"},
		{plan: "summit ii", seconds: 61, want: "0.10"},
		{plan: "Card", seconds: 13, want: "0.60"},
		{plan: "Card", seconds: 13, set: rating.Overrides{Add: []string{"payphone"}}, want: "0.84"},
		{plan: "Harbor", seconds: 25, want: "0.056"},
		{plan: "Payphone", seconds: 500, want: "0.24"},
		{plan: "4.2", seconds: 61, set: rating.Overrides{Increment: 1}, want: "0.0508333333"},
		{plan: "Custom", seconds: 61, want: ""},
	} {
		q := quote(t, open(t, services, c.set), call(c.plan, c.seconds))
		if q.Unrounded != c.want || (c.want == "") != (len(q.NotRateable) > 0) {
			t.Errorf("%s for %d s: %+v, want %q", c.plan, c.seconds, q, c.want)
		}
	}
	for _, query := range []string{"Summit", "Valley", "4"} {
		if _, err := open(
			t,
			services,
			rating.Overrides{},
		).Plan(query); err == nil ||
			!strings.Contains(err.Error(), "4.2 Summit Plan II") {
			t.Errorf("%q should list the candidates, not give %v", query, err)
		}
	}
}

const byTimeAndDistance = `3.1 Rate Periods
Day: 8:00 AM to 5:00 PM, Monday through Friday
Evening: 5:00 PM to 11:00 PM, Sunday through Friday
Night/Weekend: all other times
The evening rate applies on these holidays: Labor Day and Christmas Day.
3.2 Toll Service
Calls are billed in one minute increments.
Miles	Day, per minute	Evening, per minute	Night/Weekend, per minute
0 - 10	$0.20	$0.15	$0.10
11 - 22	$0.30	$0.25	$0.20
Over 22	$0.40	$0.35	$0.30`

func TestPeriodsAndMileage(t *testing.T) {
	for _, c := range []struct {
		start    string
		to       rating.Point
		crossing model.Crossing
		want     model.Amount
	}{
		{"2026-04-01 10:00", rating.Point{V: 30, H: 10}, "", "0.40"}, // exactly 10 miles
		{"2026-04-01 10:00", rating.Point{V: 30, H: 11}, "", "0.60"}, // rounded up to 11
		{"2026-04-01 16:59", rating.Point{V: 99}, "", "0.75"},
		{"2026-04-01 16:59", rating.Point{V: 99}, model.CrossingStart, "0.80"},
		{"2026-04-04 18:00", rating.Point{}, "", "0.20"}, // Saturday
		{"2026-04-05 18:00", rating.Point{}, "", "0.30"}, // Sunday evening
		{"2026-09-07 10:00", rating.Point{}, "", "0.30"}, // Labor Day
		{"2026-09-14 10:00", rating.Point{}, "", "0.40"},
	} {
		r := rating.Request{Call: &rating.Call{Seconds: 120, From: &rating.Point{}, To: &c.to}}
		if err := r.Call.Start.UnmarshalText([]byte(c.start)); err != nil {
			t.Fatal(err)
		}
		if q := quote(t, open(t, byTimeAndDistance, rating.Overrides{Crossing: c.crossing}), r); q.Total != c.want {
			t.Errorf("%s to %v: %+v, want %s", c.start, c.to, q, c.want)
		}
	}
	if _, err := open(t, byTimeAndDistance, rating.Overrides{}).Quote(call("", 60)); err == nil {
		t.Error("a call with no distance was priced")
	}
}

func TestBills(t *testing.T) {
	const plan = "2.1 Billing\nA month is considered to have thirty (30) days.\n3.1 Meadow Plan\n" +
		"Calls are billed in one minute increments. %s\nMonthly charge: $6.00\nPer minute: $0.10\n" +
		"3.2 Orders\nInstallation: $25.00"
	for _, c := range []struct {
		sentence string
		days     int
		add      []string
		want     model.Amount
	}{
		{want: "10.00"},
		{days: 10, want: "6.00"},
		{add: []string{"Installation"}, want: "35.00"},
		{sentence: "The plan includes thirty (30) minutes each month.", want: "7.00"},
		{sentence: "There is a monthly minimum of $5.00.", want: "11.00"},
	} {
		r := rating.Request{
			Plan: "Meadow minute",
			Bill: &rating.Statement{Calls: []rating.Call{{Seconds: 1141}, {Seconds: 1200}}, Days: c.days},
		}
		if q := quote(t, open(t, fmt.Sprintf(plan, c.sentence), rating.Overrides{Add: c.add}), r); q.Total != c.want {
			t.Errorf("%+v gave %+v", c, q)
		}
	}
}

func TestLateFeesAndCredits(t *testing.T) {
	const late = "2.1 Late Payment\n" +
		"A late payment charge of $5.00 or 2%% of the balance, whichever is %s, applies to each unpaid bill."
	const hours = "2.1 Interruptions\n" +
		"No credit is given for an interruption of less than four (4) hours. An interruption " +
		"is credited at 1/720th of the monthly charge for each hour."
	const table = "2.1 Credit for Interruptions\nLess than 30 minutes\tNone\n" +
		"30 minutes up to but not including 3 hours\t1/10 Day\n" +
		"3 hours up to but not including 15 hours\t2/5 Day\n" +
		"15 hours up to but not including 24 hours\tOne Day"
	outage := func(minutes rating.Seconds) rating.Request { return rating.Request{Outage: new(60 * minutes)} }
	for _, c := range []struct {
		body    string
		request rating.Request
		want    model.Amount
	}{
		{fmt.Sprintf(late, "greater"), rating.Request{Late: "100"}, "5.00"},
		{fmt.Sprintf(late, "greater"), rating.Request{Late: "333.33"}, "6.67"},
		{fmt.Sprintf(late, "less"), rating.Request{Late: "100"}, "2.00"},
		{hours, outage(239), "0.00"},
		{hours, outage(240), "1.67"},
		{table, outage(29), "0.00"},
		{table, outage(30), "1.00"},
		{table, outage(180), "4.00"},
		{table, outage(25 * 60), "11.00"},
	} {
		if q := quote(t, open(t, c.body, rating.Overrides{Monthly: "300"}), c.request); q.Total != c.want {
			t.Errorf("%s\ngave %+v, want %s", c.body, q, c.want)
		}
	}
}

func TestAccess(t *testing.T) {
	const rates = "2.1 Jurisdiction\nA default PIU of 50%% applies.\n4.1 Switched Access Rates\n" +
		"4.1.1 Originating, per minute\nLocal Switching\t$%s\nTandem Switching\t$0.002\n" +
		"Tandem Transport, per minute per mile\t$0.0001\n" +
		"4.1.2 Terminating Rates, per minute\n%s"
	state := filing(
		t,
		"Utah Access Tariff No. 1",
		fmt.Sprintf(rates, "0.01", "Terminating minutes are billed at interstate rates."),
	)
	federal := filing(t, "Access Tariff F.C.C. No. 1", fmt.Sprintf(rates, "0.001", "Local Switching\t$0.0007"))
	for _, c := range []struct {
		direction rating.Direction
		with      *model.Filing
		want      model.Amount
	}{
		{rating.Originating, nil, "351.00"},     // 27,000 at 0.013
		{rating.Originating, federal, "643.00"}, // and 73,000 at 0.004
		{rating.Terminating, nil, ""},
		{rating.Terminating, federal, "70.00"},
	} {
		access := &rating.Access{
			Route:   rating.Route{Direction: c.direction, Miles: 10},
			Minutes: "100000",
			PVUA:    "40",
			PVUB:    "10",
		}
		q := quote(
			t,
			rating.New("state", state.Tariff(), rating.Options{Supplement: c.with}),
			rating.Request{Access: access},
		)
		if q.Total != c.want || (c.with == nil) != (len(q.NotRateable) > 0) {
			t.Errorf("%s: %+v, want %q", c.direction, q, c.want)
		}
	}
}

func rat(t fataler, a model.Amount) *big.Rat {
	r, ok := new(big.Rat).SetString(string(a))
	if !ok {
		t.Fatal("not a number: ", a)
	}
	return r
}

// randomPlan draws a price and increments.
func randomPlan(t *rapid.T) (price model.Amount, set rating.Overrides) {
	return model.Amount(fmt.Sprintf("0.%06d", rapid.IntRange(1, 999999).Draw(t, "price"))), rating.Overrides{
		Initial:   rapid.IntRange(1, 180).Draw(t, "initial"),
		Increment: rapid.IntRange(1, 60).Draw(t, "increment"),
		Round: rapid.SampledFrom([]model.Rounding{model.RoundUp, model.RoundNearest, model.RoundDown, model.RoundNone}).
			Draw(t, "round"),
	}
}

func TestChargesAreExactAndNeverFallWithLength(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		price, set := randomPlan(t)
		tariff := open(t, "3.1 Meadow Plan\nPer minute: $"+string(price), set)
		seconds := rapid.IntRange(1, 5000).Draw(t, "seconds")
		q, longer := quote(
			t,
			tariff,
			call("", seconds),
		), quote(
			t,
			tariff,
			call("", seconds+rapid.IntRange(1, 90).Draw(t, "more")),
		)
		billed := set.Initial
		for billed < seconds {
			billed += set.Increment
		}
		want := new(big.Rat).Mul(rat(t, price), big.NewRat(int64(billed), 60))
		if *q.BilledSeconds != billed || rat(t, q.Unrounded).FloatString(10) != want.FloatString(10) {
			t.Fatalf("%+v, want %d seconds for %s", q, billed, want.FloatString(10))
		}
		if set.Round == model.RoundNearest && string(q.Total) != want.FloatString(2) {
			t.Fatalf("%s rounds to %s", q.Unrounded, q.Total)
		}
		if rat(t, longer.Total).Cmp(rat(t, q.Total)) < 0 {
			t.Fatalf("a longer call costs %s, less than %s", longer.Total, q.Total)
		}
	})
}

func TestSixtySecondsCostTheMinuteRate(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		price, _ := randomPlan(t)
		q := quote(
			t,
			open(
				t,
				"3.1 Meadow Plan\nCalls are billed by the second.\nPer minute: $"+string(price),
				rating.Overrides{},
			),
			call("", 60),
		)
		if rat(t, q.Unrounded).Cmp(rat(t, price)) != 0 {
			t.Fatalf("%s, not %s", q.Unrounded, price)
		}
	})
}

func TestBillLinesAddUp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		price, set := randomPlan(t)
		set.Minimum = "3"
		tariff := open(t, "3.1 Meadow Plan\nMonthly charge: $4.95\nPer minute: $"+string(price), set)
		bill, exact := &rating.Statement{Days: rapid.IntRange(0, 30).Draw(t, "days")}, new(big.Rat)
		for _, seconds := range rapid.SliceOf(rapid.IntRange(0, 900)).Draw(t, "calls") {
			bill.Calls = append(bill.Calls, rating.Call{Seconds: rating.Seconds(seconds)})
			exact.Add(exact, rat(t, quote(t, tariff, call("", seconds)).Total))
		}
		q, sum := quote(t, tariff, rating.Request{Bill: bill}), new(big.Rat)
		for _, line := range q.Working {
			sum.Add(sum, rat(t, line.Amount))
		}
		if sum.Cmp(rat(t, q.Total)) != 0 ||
			set.Round != model.RoundNone && exact.Cmp(rat(t, q.Working[0].Amount)) != 0 {
			t.Fatalf("the lines make %s and the calls %s: %+v", sum.FloatString(2), exact.FloatString(2), q)
		}
	})
}

func TestAllowanceGoesByWholeWords(t *testing.T) {
	const plan = "3.1 Meadow Plan\nThe plan includes thirty (30) minutes each month.\n%s, per minute: $0.10"
	totals := map[string]model.Amount{"Freedom": "1.00", "Halifax": "1.00", "Toll-Free": "4.00", "Fax": "4.00"}
	for name, want := range totals {
		r := rating.Request{Plan: name, Bill: &rating.Statement{Calls: []rating.Call{{Seconds: 2400}}}}
		if q := quote(t, open(t, fmt.Sprintf(plan, name), rating.Overrides{}), r); q.Total != want {
			t.Errorf("%s gave %s, want %s", name, q.Total, want)
		}
	}
}
