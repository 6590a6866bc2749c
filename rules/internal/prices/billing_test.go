package prices_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/corpus"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func TestBillingRules(t *testing.T) {
	tariff := func(body string) string {
		return "Idaho Long Distance Tariff No. 1\nOriginal Page 1\n" + body + ruletest.Footer
	}
	periods := func(evening string) string {
		return tariff("3.1 Rate Periods\nDay: 8:00 AM to 4:59 PM daily\nEvening: " + evening + " to 11:00 PM daily\nNight: 11:00 PM to 8:00 AM daily")
	}
	outages := func(from string) string {
		return tariff("2.1 Credit for Interruptions\n30 minutes up to but not including 3 hours\t1/10 Day\n" + from + " hours up to but not including 6 hours\t1/5 Day")
	}
	timed := func(billed string) string {
		return tariff("3.1 Meadow Plan\nCalls are billed in six second increments. For example, a call lasting 61 seconds is billed as " + billed + " seconds.")
	}
	ruletest.RunOutcomes(t, rules.Options{}, []ruletest.Outcome{
		{"periods meet", "band-coverage", periods("5:00 PM"), ""},
		{"periods leave a gap", "band-coverage", periods("6:00 PM"), "warning"},
		{"periods overlap", "band-coverage", periods("4:00 PM"), "warning"},
		{"outage bands meet", "band-coverage", outages("3"), ""},
		{"outage bands leave a gap", "band-coverage", outages("4"), "warning"},
		{"bands share a mile", "band-coverage", tariff("3.1 Toll\nMiles\tPer minute\n0 - 10\t$0.10\n10 - 22\t$0.12"), ""},
		{"bands overlap", "band-coverage", tariff("3.1 Toll\nMiles\tPer minute\n0 - 10\t$0.10\n8 - 22\t$0.12"), "warning"},
		{"duration", "example-arithmetic", timed("66"), ""},
		{"wrong duration", "example-arithmetic", timed("72"), "warning"},
		{"rounded equation", "example-arithmetic", tariff("2.1 Credits\nFor example, the credit is 9/720 x $30.00 = $0.38 in that month."), ""},
		{"wrong equation", "example-arithmetic", tariff("2.1 Credits\nFor example, the credit is 9/720 x $30.00 = $0.48 in that month."), "warning"},
		{"one wrong result said twice", "example-arithmetic", tariff("2.1 VoIP\nThe PVU-A is 40% and the PVU-B is 10%. The PVU is 40% + (10% x 60%) = 50%. The Company will bill 50% of the minutes."), "error"},
		{"a plan overrides its section", "increment-conflict", tariff("3.1 Outbound\nCalls are billed in one minute increments.\n3.1.1 Summit\nCalls are billed in six second increments.\nPer minute: $0.10"), ""},
		{"said twice", "increment-conflict", tariff("3.1 Summit\nCalls are billed in one minute increments.\nCalls are billed in six second increments.\nPer minute: $0.10"), "warning"},
		{"two kinds of call", "increment-conflict", tariff("3.1 Summit\nCard calls are billed in one minute increments.\nDirect calls are billed in six second increments.\nPer minute: $0.10"), ""},
		{"unlike charges", "rate-implausible", tariff("3.1 Features, monthly\nCall Waiting\t$3.00\nCaller ID\t$3.50\nEvery feature\t$30.00"), ""},
		{"a pair", "rate-implausible", tariff("3.1 Toll, per minute\nInterLATA\t$0.13\nIntraLATA\t$1.30"), "warning"},
	})
}

func TestRevisedBilling(t *testing.T) {
	_, data := corpus.PreviousSample()
	revise := func(symbol string) string {
		return strings.NewReplacer("Original Page 10", "1st Revised Page 10\nCancels Original Page 10",
			"six (6) second increments after an initial period of thirty (30) seconds.", "sixty (60) second increments after an initial period of thirty (30) seconds. "+symbol).Replace(string(data))
	}
	ruletest.RunOutcomes(t, rules.Options{Previous: ruletest.Read(t, string(data))}, []ruletest.Outcome{
		{"longer increments as an increase", "symbol-wrong", revise("(I)"), ""},
		{"longer increments as a change", "symbol-wrong", revise("(C)"), ""},
		{"longer increments as text", "symbol-wrong", revise("(T)"), "warning"},
		{"longer increments as a cut", "symbol-wrong", revise("(R)"), "warning"},
		{"slipped point", "rate-implausible", strings.Replace(string(data), "$1.25", "$13.00", 1), "warning"},
		{"steep rise", "rate-implausible", strings.Replace(string(data), "$1.25", "$5.00", 1), ""},
	})
}
