package rating_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

const withChoices = `3.1 Heron Plan
Calls are billed in full minute increments.
InterLATA, per minute: $0.20
IntraLATA, per minute: $0.10
Monthly charge: $3.00
3.2 Egret Plan
InterLATA, per minute: $0.07
IntraLATA, per minute: $0.07
3.3 Crane Plan
Zone 1, per minute: $0.03
Zone 2, per minute: $0.04
3.4 Stork Plan

| Term | Switched, per minute | Dedicated, per minute |
|---|---|---|
| Month-to-Month | $0.09 | $0.06 |
| One Year Term | $0.08 | $0.05 |
`

func callOfKind(plan, kind string) rating.Request {
	return rating.Request{Plan: plan, Call: &rating.Call{Seconds: 60, Kind: kind}}
}

func TestKindChoosesThePrice(t *testing.T) {
	tariff := open(t, withChoices, rating.Overrides{})
	for _, c := range []struct {
		plan, kind string
		want       model.Amount
	}{
		{"Heron", "InterLATA", "0.20"},
		{"Heron", "outbound INTRA-LATA", "0.10"},
		{"Heron IntraLATA", "", "0.10"},
		{"Egret", "", "0.07"},
		{"Crane", "zone 2", "0.04"},
		{"Crane", "1", "0.03"},
		{"Stork", "dedicated 12 months", "0.05"},
		{"Stork switched", "month to month", "0.09"},
	} {
		if got := quote(t, tariff, callOfKind(c.plan, c.kind)).Total; got != c.want {
			t.Errorf("%q, of the kind %q, costs %s, want %s", c.plan, c.kind, got, c.want)
		}
	}
}

func TestAnOpenChoiceIsListed(t *testing.T) {
	tariff := open(t, withChoices, rating.Overrides{})
	for _, c := range []struct{ plan, kind, want string }{
		{"Heron", "", "InterLATA, IntraLATA"},
		{"Crane", "Zone 3", "its choices are: Zone 1, Zone 2"},
		{"Stork", "dedicated", "Month-to-Month Dedicated, One Year Term Dedicated"},
	} {
		_, err := tariff.Quote(callOfKind(c.plan, c.kind))
		if err == nil || !strings.HasSuffix(err.Error(), c.want) {
			t.Errorf("%q, of the kind %q: got %v, want the choices %q", c.plan, c.kind, err, c.want)
		}
	}
}

func TestPlanWordsOverruleTheKindAndSaySo(t *testing.T) {
	q := quote(t, open(t, withChoices, rating.Overrides{}), callOfKind("Heron InterLATA", "IntraLATA"))
	if last := q.Assumptions[len(q.Assumptions)-1]; q.Total != "0.20" || last.Setting != "plan" {
		t.Errorf("got %s, assuming %v", q.Total, q.Assumptions)
	}
}

func TestAPlanIsListedOnceWithItsChoices(t *testing.T) {
	plans := open(t, withChoices, rating.Overrides{}).Catalog(0).Plans
	if len(plans) != 4 || plans[0].Choices == nil {
		t.Fatalf("got %+v", plans)
	}
	heron, second := plans[0], (*plans[0].Choices)[1]
	if heron.Price != "$0.10 to $0.20" || heron.Monthly != "3.00" || second.Kind != "IntraLATA" {
		t.Errorf("got %+v with %+v", heron, second)
	}
}

func TestHeadingsOfFirstAndAdditionalPeriods(t *testing.T) {
	// Each prices a call of 200 seconds at 50 cents for its first period and a cent for each other.
	for headings, want := range map[string]model.Amount{
		"1st 30 sec. | Ea. Add'l 6 Sec":                               "0.79",
		"Initial Period | Overtime":                                   "0.53",
		"First Minute or Fraction | Each minute thereafter":           "0.53",
		"First Three Minutes | Each Additional Minute":                "0.51",
		"Initial Period (18 seconds) | Additional Period (6 seconds)": "0.81",
		"Initial 1/2 Minute | Each Additional 1/10 Minute":            "0.79",
		"First thirty (30) seconds | Each subsequent ten seconds":     "0.67",
		"Initial Minute | Further 30 seconds":                         "0.55",
	} {
		body := "3.1 Heron Plan\n\n| Miles | " + headings + " |\n|---|---|---|\n" +
			"| 0-10 | $0.50 | $0.01 |\n| 11-20 | $0.60 | $0.02 |\n"
		request := rating.Request{Plan: "Heron", Call: &rating.Call{Seconds: 200, Miles: new(int)}}
		q, err := open(t, body, rating.Overrides{}).Quote(request)
		if err != nil || q.Total != want {
			t.Errorf("%s: got %+v, %v, want %s", headings, q, err, want)
		}
	}
}

func TestWordingsOfUnits(t *testing.T) {
	// Each prices a call of 70 seconds at 10 cents a unit.
	for sentences, want := range map[string]model.Amount{
		"One unit equals one minute.":                                        "0.20",
		"Each Telecom Unit is equal to thirty (30) seconds.":                 "0.30",
		"Cards are decremented one unit for each minute of use.":             "0.20",
		"A unit is 60 seconds. A surcharge of three units applies per call.": "0.50",
		"A unit is 60 seconds. Each call to an operator uses 5 extra units.": "0.20",
		"A unit is 60 seconds. Calls from payphones use 5 additional units.": "0.20",
		"A unit is 60 seconds. Each call is charged for at least one unit.":  "0.20",
	} {
		tariff := open(t, "3.1 Prepaid Card\n"+sentences+"\nPrice per unit: $0.10", rating.Overrides{})
		if q, err := tariff.Quote(call("Prepaid", 70)); err != nil || q.Total != want {
			t.Errorf("%s: got %+v, %v, want %s", sentences, q, err, want)
		}
	}
	if plans := open(t, "3.1 Prepaid Card\nPrice per unit: $0.10", rating.Overrides{}).Plans(); len(plans) != 0 {
		t.Errorf("a unit of no stated length made the plans %v", plans)
	}
}

func TestUnansweredCalls(t *testing.T) {
	for terms, want := range map[string]model.Amount{
		"Surcharge, per call: $0.40":                                   "0.00",
		"Unanswered calls are not billed, even after 60 seconds.":      "0.00",
		"An unanswered call is billed if it lasts 60 seconds or more.": "0.20",
		"An unanswered call is billed if it lasts 2 minutes or more.":  "0.00",
		"Uncompleted attempts, per call: $0.02":                        "0.02",
	} {
		tariff := open(t, "3.1 Heron Plan\nPer minute: $0.10\n"+terms, rating.Overrides{})
		attempt := rating.Call{Seconds: 70, Unanswered: true}
		alone := quote(t, tariff, rating.Request{Plan: "Heron", Call: &attempt})
		onBill := quote(
			t,
			tariff,
			rating.Request{Plan: "Heron", Bill: &rating.Statement{Calls: []rating.Call{attempt}}},
		)
		if alone.Total != want || onBill.Total != want {
			t.Errorf("%s: got %s, and %s on a bill, want %s", terms, alone.Total, onBill.Total, want)
		}
	}
}

func TestKindsOfCallShareTheirPlansMonthlyTerms(t *testing.T) {
	const prices = "InterLATA, per minute: $0.20\nIntraLATA, per minute: $0.10\n"
	const repeated = "\n| Call | Per Minute | Monthly Charge |\n|---|---|---|\n" +
		"| InterLATA | $0.20 | $3.00 |\n| IntraLATA | $0.10 | $3.00 |\n"
	calls := []rating.Call{{Seconds: 600, Kind: "InterLATA"}, {Seconds: 600, Kind: "IntraLATA"}}
	for body, want := range map[string]model.Amount{
		prices + "Monthly charge: $3.00": "6.00",
		repeated:                         "6.00",
		prices + "A monthly minimum of $5.00 applies.":        "5.00",
		"The plan includes 15 minutes each month.\n" + prices: "0.50",
	} {
		tariff := open(t, "3.1 Heron Plan\n"+body, rating.Overrides{})
		q := quote(t, tariff, rating.Request{Plan: "Heron", Bill: &rating.Statement{Calls: calls}})
		if q.Total != want {
			t.Errorf("%s\ngave %s, want %s", body, q.Total, want)
		}
	}
}
