package rating_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

// expectQuote compares a quote's total, and the sentences that it did not apply.
func expectQuote(t *testing.T, q *rating.Quote, total model.Amount, notApplied string) {
	t.Helper()
	var quoted []string
	for _, line := range q.NotApplied {
		quoted = append(quoted, line.Text)
	}
	if got := strings.Join(quoted, " "); q.Total != total || got != notApplied {
		t.Errorf("got %q without %q, want %q without %q", q.Total, got, total, notApplied)
	}
}

func TestOutageCreditWordings(t *testing.T) {
	const (
		halfHours = "An interruption is credited at 1/1440 of the monthly charge for each period of 30 minutes"
		major     = halfHours + " or major fraction thereof."
		tiers     = "After 72 hours, the credit for an interruption is doubled."
		inWords   = "The credit is two-thirtieths of the monthly rate for each twenty-four (24) hour period."
	)
	for name, c := range map[string]struct {
		text       string
		minutes    rating.Seconds
		total      model.Amount
		notApplied string
	}{
		"whole periods":  {halfHours + ".", 89, "2.00", ""},
		"half a period":  {major, 75, "2.00", ""},
		"major fraction": {major, 76, "3.00", ""},
		"any part":       {"The credit is 1/720 of the monthly rate per hour or part thereof.", 61, "4.00", ""},
		"half hour":      {"For each half hour, the credit is 1/1440th of the monthly rate.", 60, "2.00", ""},
		"in words":       {inWords, 3000, "192.00", ""},
		"percentage":     {"The credit is 5% of the monthly charge for each four (4) hours.", 480, "144.00", ""},
		"a day's credit": {"An outage earns one day's credit for each 8 hours.", 960, "96.00", ""},
		"too short":      {major + " No credit is given for an outage of less than 45 minutes.", 44, "0.00", ""},
		"long enough":    {major + " No credit is given for an outage of less than 45 minutes.", 45, "1.00", ""},
		"not over":       {major + " Credit is given for an outage of more than two hours.", 120, "0.00", ""},
		"capped":         {major + " The credit shall not exceed the monthly charge.", 50000, "1440.00", ""},
		"too small":      {major + " No credit of less than $2.00 is given.", 30, "0.00", ""},
		"raised":         {major + " The minimum credit is $2.00.", 30, "2.00", ""},
		"not understood": {major + " " + tiers, 60, "2.00", tiers},
		"none read":      {tiers, 60, "", tiers},
	} {
		t.Run(name, func(t *testing.T) {
			tariff := open(t, "2.1 Interruptions\n"+c.text, rating.Overrides{Monthly: "1440"})
			expectQuote(t, quote(t, tariff, rating.Request{Outage: new(60 * c.minutes)}), c.total, c.notApplied)
		})
	}
}

func TestLateFeeWordings(t *testing.T) {
	const (
		monthly = "A late payment charge of 2% per month applies."
		exempt  = "Schools are exempt from the late payment charge."
		lawful  = "The late factor is the lesser of:\n(a) the highest rate that may be levied by law, or\n" +
			"(b) 0.001 per day, compounded daily."
	)
	for name, c := range map[string]struct {
		text       string
		days       int
		total      model.Amount
		notApplied string
	}{
		"simple daily":      {"The late factor is 0.001 per day.", 10, "10.00", ""},
		"daily percentage":  {"A late payment charge of 0.05% per day applies.", 10, "5.00", ""},
		"compounded daily":  {"The late factor is .001 per day, compounded daily.", 10, "10.05", ""},
		"no days given":     {"The late factor is 0.001 per day.", 0, "30.00", ""},
		"the law's limit":   {lawful, 10, "10.05", ""},
		"three months":      {monthly, 61, "60.00", ""},
		"compounded months": {monthly + " The late charge is compounded monthly.", 90, "61.21", ""},
		"yearly":            {"A late payment charge of 18% per year applies.", 73, "36.00", ""},
		"greater":           {"The late fee is $25.00 or 2% per month, whichever is greater.", 60, "50.00", ""},
		"least":             {"A late fee of 1% applies, with a minimum charge of $12.00.", 0, "12.00", ""},
		"most":              {"A late fee of 1% applies, not to exceed $8.00.", 0, "8.00", ""},
		"small balance":     {"A late fee of 1% applies to balances over $1,000.00.", 0, "0.00", ""},
		"not understood":    {monthly + " " + exempt, 0, "20.00", exempt},
	} {
		t.Run(name, func(t *testing.T) {
			tariff := open(t, "2.1 Late Payment\n"+c.text, rating.Overrides{})
			expectQuote(t, quote(t, tariff, rating.Request{Late: "1000", DaysLate: c.days}), c.total, c.notApplied)
		})
	}
}

const flatRates = "3.1 Lines\nResidence line, per month\t$10.00\nBusiness line, per month\t$20.00\n" +
	"3.2 Features\nSpeed dialing, per month\t$3.00\n3.3 Lifeline\nLifeline credit, per month\t$12.00\n"

func TestCreditFloors(t *testing.T) {
	const other = "The Lifeline credit shall not exceed what the fund repays."
	for floor, c := range map[string]struct {
		total      model.Amount
		notApplied string
	}{
		"": {"1.00", ""},
		"The credit shall not exceed the rate for the line.":      {"3.00", ""},
		"The credit shall not reduce the basic rate below $2.50.": {"5.50", ""},
		other: {"1.00", other},
	} {
		tariff := open(t, flatRates+floor, rating.Overrides{Add: []string{"speed", "lifeline credit per month"}})
		bill := rating.Request{Plan: "residence", Bill: &rating.Statement{}}
		expectQuote(t, quote(t, tariff, bill), c.total, c.notApplied)
	}
}

func TestAdjustmentsRefused(t *testing.T) {
	tariff := open(t, flatRates, rating.Overrides{})
	for want, request := range map[string]rating.Request{
		"matches 2 monthly prices": {Plan: "line", Bill: &rating.Statement{}},
		"no monthly price matches": {Plan: "trunk", Bill: &rating.Statement{}},
		"go with a late balance":   {Plan: "business", Bill: &rating.Statement{}, DaysLate: 3},
		"must be from 1 to":        {Late: "10", DaysLate: -1},
	} {
		if _, err := tariff.Quote(request); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
