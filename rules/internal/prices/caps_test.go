package prices_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

// requireMoney checks what a rule says of each text: "warning, line 3: Message", or a reason. Each want is a prefix.
func requireMoney(t *testing.T, rule rules.Name, options rules.Options, cases map[string]string) {
	t.Helper()
	for text, want := range cases {
		result := rules.Check(ruletest.Read(t, "Tariff No. 1\n4.1 Charges\n"+text+ruletest.Footer), options)
		var said []string
		for _, f := range ruletest.Only(result, rule) {
			said = append(said, fmt.Sprintf("%s, line %d: %s", f.Severity, f.At.Line, f.Message))
		}
		if i := slices.IndexFunc(result.NotChecked, func(n rules.NotChecked) bool { return n.Rule == rule }); i >= 0 {
			said = append(said, result.NotChecked[i].Reason)
		}
		if len(said) != min(1, len(want)) || !strings.HasPrefix(strings.Join(said, ""), want) {
			t.Errorf("%s\nsays %q, want %q", text, said, want)
		}
	}
}

func underEntry(entry string) rules.Options {
	pack := "version: 1\nname: Invented\nentries:\n  - {citation: Rule 1, " + entry + "}\n"
	packs := []*rules.Pack{ruletest.Must(rules.ParsePack("invented.yaml", []byte(pack)))}
	return rules.Options{Jurisdiction: "US", Service: model.ServiceLocal, Packs: packs}
}

var smallIncumbent = rules.Options{Jurisdiction: "US", Service: model.ServiceAccess, CarrierClass: model.RateOfReturn}

func TestAccessCapsBindTheRightElements(t *testing.T) {
	const switching = "8YY tandem switching%s, per minute: $0.0006\n"
	const termination = "8YY transport termination%s, per minute: $0.0005"
	requireMoney(t, "rate-above-cap", smallIncumbent, map[string]string{
		"Calling name query, per query: $0.0100":               "",
		"800 database query, per query: $0.0100":               "error, line 3: $0.0100 is above the cap of $0.0002",
		"Local switching, per minute: $0.0130":                 "warning, line 3: $0.0130 is above the cap of $0",
		"Non-8YY local switching, per minute: $0.0130":         "",
		"Terminating 8YY tandem switching, per minute: $0.004": "",
		fmt.Sprintf(switching+termination, "", ""): "error, line 3: Charges / 8YY tandem switching, per minute " +
			"and 1 other element add up to $0.0011",
		fmt.Sprintf(switching+termination, ", Zone 1", ", Zone 2"): "",
		fmt.Sprintf(switching+switching, ", Zone 1", ", Zone 2"):   "",
	})
}

func TestFederalLifelineCredit(t *testing.T) {
	requireMoney(t, "set-amount", smallIncumbent, map[string]string{
		"Federal Lifeline credit, per month: $7.25": "warning, line 3: $7.25 is not $9.25 or $5.25",
		"State Lifeline credit, per month: $3.50":   "",

		"Federal Lifeline line credit, per month: $6.50\nFederal Lifeline added credit, per month: $2.75": "",
	})
}

func TestTieredCaps(t *testing.T) {
	tiers := underEntry(
		`kind: rate-cap, charge: returned-check, max: "40", or_percent: 5%, tiers: [{up_to: "60", max: "22"}]`,
	)
	requireMoney(t, "rate-above-cap", tiers, map[string]string{
		"Returned check charge: $30.00":                   "error, line 3: $30.00 is above the cap of $22",
		"Returned check charge, checks over $60: $30.00":  "",
		"Returned check charge, checks over $900: $45.00": "",
		"Returned check charge: 6%":                       "error, line 3: 6% is above the cap of 5%",
	})
}

func TestLateFeeCapsKeepToTheirPeriodAndCustomers(t *testing.T) {
	const fee = "A late payment charge of 2% per month applies"
	monthly := underEntry("kind: rate-cap, charge: late-fee, max: 1%, per: month, binds: {customers: residential}")
	requireMoney(t, "rate-above-cap", monthly, map[string]string{
		fee + " to residential bills.":     "error, line 3: 2% is above the cap of 1%",
		fee + " to non-residential bills.": "",
		fee + " after ten business days.":  "Rule 1 depends on the class of customer",

		fee + ".\n4.2 Residential Service\nLine, per month: $14.00":            "error, line 3: 2% is above",
		"A one-time late payment charge of 4% applies to residential bills.":   "",
		"A late payment charge of 12% per year applies to residential bills.":  "",
		fee + " to residential bills, or the lawful rate, whichever is lower.": "",
	})
	requireMoney(t, "rate-above-cap", underEntry(`kind: rate-cap, charge: late-fee, max: "0"`), map[string]string{
		fee + ".": "error, line 3: 2% is above the cap of $0",
	})
}

func TestDaysBeforeALateFeeAreNotDaysToPay(t *testing.T) {
	requireMoney(t, "payment-period", underEntry("kind: late-fee-period, days: 24"), map[string]string{
		"Bills are due within 10 days of the date on the bill.":                "",
		"A late fee is added to a bill unpaid 20 days after the invoice date.": "error, line 3: A late fee starts",
	})
}

func TestAGeneralTermReachesOnlyThoseItCovers(t *testing.T) {
	const fee = "A late payment charge of 2% per month applies"
	const homes = "\n4.9 Residential Service\nLine, per month: $14.00"
	ban := underEntry(`kind: rate-cap, charge: late-fee, max: "0", binds: {customers: residential}`)
	requireMoney(t, "rate-above-cap", ban, map[string]string{
		fee + " under every schedule except Schedule H." + homes: "Rule 1 depends on the class of customer",
		"4.2 Supplier Billing\n" + fee + "." + homes:             "",
		"4.2 Schedule G, General Service\n" + fee + "." + homes:  "",
	})
	const due = "Bills are due within 10 days of the date on the bill."
	requireMoney(t, "payment-period", underEntry("kind: payment-period, days: 18"), map[string]string{
		due:                                    "error, line 3: A bill falls due after 10 days",
		"4.2 Line Extension Agreement\n" + due: "",
	})
}
