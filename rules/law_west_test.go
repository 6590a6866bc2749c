package rules_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

// westCase is a sheet filed in a state from Mississippi to Wyoming, and what one rule should make of it.
type westCase struct {
	name    string
	state   model.Jurisdiction
	service model.Service
	// facts holds words such as "dominant=no".
	facts string
	text  string
	// want is the severity of the one finding, or empty for none.
	want rules.Severity
}

func runWestCases(t *testing.T, rule rules.Name, cases []westCase) {
	for _, c := range cases {
		t.Run(string(c.state)+"/"+c.name, func(t *testing.T) {
			options := rules.Options{Jurisdiction: c.state, Service: c.service, CarrierClass: model.RateOfReturn}
			options.Facts = map[rules.Fact]bool{}
			for fact := range strings.FieldsSeq(c.facts) {
				name, answer, _ := strings.Cut(fact, "=")
				options.Facts[rules.Fact(name)] = answer == "yes"
			}
			const header = "Larch Valley Company Tariff No. 2\n1st Revised Page 7\nCancels Original Page 7\n"
			result := rules.Check(ruletest.Read(t, header+c.text), options)
			var got rules.Severity
			for _, f := range ruletest.Only(result, rule) {
				got += f.Severity
			}
			if got != c.want {
				t.Errorf("got %q, want %q\n%+v\n%+v", got, c.want, ruletest.Only(result, rule), result.NotChecked)
			}
		})
	}
}

func TestNoticeInTheWesternPacks(t *testing.T) {
	after := func(days int, line string) string {
		return line + dated("May 1, 2026", fmt.Sprintf("May %d, 2026", 1+days))
	}
	const (
		rise      = "Service charge, per month:   $14.00   (I)"
		cut       = "Service charge, per month:   $11.00   (R)"
		rule      = "Bills are sent every second month.   (C)"
		promotion = "4.2 Promotional Offering\nUntil June 15, 2026, this promotion waives the order charge.   (N)"
		priceCaps = "price-regulated=yes elected-deregulation=no"
	)
	runWestCases(t, "notice-period", []westCase{
		{"energy gives 30 days", "ND", "gas", "", after(29, rise), rules.Warning},
		{"30 days are enough", "ND", "gas", "", after(30, rise), ""},
		{"another section exempts telephone", "ND", "local", "", after(1, rise), ""},
		{"an excepted carrier's retail", "NH", "local", "excepted-carrier=yes", after(1, rise), ""},
		{"an excepted carrier's access", "NH", "access", "excepted-carrier=yes", after(1, rise), rules.Warning},
		{"any other carrier", "NH", "local", "excepted-carrier=no", after(1, rise), rules.Warning},
		{"retail is left to the market", "MS", "local", "", after(1, rise), ""},
		{"access is not", "MS", "access", "", after(1, rise), rules.Warning},
		{"energy is bound too", "OR", "electric", "", after(20, rule), rules.Warning},
		{"a large carrier", "OR", "local", "large-utility=yes", after(20, rule), rules.Warning},
		{"a small carrier", "OR", "local", "large-utility=no", after(20, rule), ""},
		{"an increase under price regulation", "NC", "local", priceCaps, after(13, rise), rules.Warning},
		{"a cut under price regulation", "NC", "local", priceCaps, after(7, cut), ""},
		{"a notice of intent is no period", "SC", "electric", "", after(1, rise), ""},
		{"the period is for rates alone", "RI", "water", "", after(1, rule), ""},
		{"a nondominant carrier", "TX", "local", "dominant=no", after(1, rise), ""},
		{"recalled law is a note", "TX", "gas", "", after(30, rise), rules.Note},
		{"a promotion", "WA", "local", "", after(1, promotion), ""},
		{"a plain cut", "WA", "local", "offsetting-increase=no", after(10, cut), ""},
		{"a cut that is offset", "WA", "local", "offsetting-increase=yes", after(10, cut), rules.Warning},
		{"a new service", "WA", "local", "new-service=yes", after(1, "Call Screening, per month:   $3.00   (N)"), ""},
	})
}

func TestCapsInTheWesternPacks(t *testing.T) {
	fee := func(amount string) string { return "A fee of " + amount + " is charged for each returned check." }
	late := func(rate string) string {
		return "Residential customers pay a late payment charge of " + rate + " per month on unpaid balances."
	}
	before := dated("May 1, 2019", "June 3, 2019")
	runWestCases(t, "rate-above-cap", []westCase{
		{"a statute is advisory", "TX", "local", "", fee("$31.00") + ruletest.Footer, rules.Warning},
		{"at the limit", "TX", "local", "", fee("$30.00") + ruletest.Footer, ""},
		{"before the limit rose", "NC", "local", "", fee("$30.00") + before, rules.Warning},
		{"after the limit rose", "NC", "local", "", fee("$30.00") + ruletest.Footer, ""},
		{"the limit is for collection agencies", "OH", "local", "", fee("$45.00") + ruletest.Footer, ""},
		{"a secondary source is a note", "VT", "local", "", fee("$40.00") + ruletest.Footer, rules.Note},
		{"a local carrier's late fee", "VA", "local", "", late("2%") + ruletest.Footer, rules.Error},
		{"access is not protected", "VA", "access", "", late("2%") + ruletest.Footer, ""},
		{"telephone has the lower limit", "PA", "local", "", late("1.5%") + ruletest.Footer, rules.Error},
		{"gas has the higher limit", "PA", "gas", "", late("1.5%") + ruletest.Footer, ""},
	})
}

func TestDaysToPayInTheWesternPacks(t *testing.T) {
	const terms = "Bills are due within fifteen (15) days." + ruletest.Footer
	runWestCases(t, "payment-period", []westCase{
		{"retail", "UT", "local", "", terms, rules.Warning},
		{"access is not protected", "UT", "access", "", terms, ""},
		{"a regulated carrier", "TX", "local", "elected-deregulation=no", terms, rules.Warning},
		{"a deregulated carrier", "TX", "local", "elected-deregulation=yes", terms, ""},
		{"water needs only 14", "OH", "water", "", terms, ""},
	})
}
