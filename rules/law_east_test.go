package rules_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

// stateCase is a filer, a few lines of its tariff, and what its state's law makes of them.
type stateCase struct {
	name string
	// filer is a state, a service, and then any class of carrier and any facts, as name=yes or name=no.
	filer string
	lines string
	want  string
}

func (c stateCase) options() rules.Options {
	given := strings.Fields(c.filer)
	options := rules.Options{Jurisdiction: model.Jurisdiction(given[0]), Service: model.Service(given[1])}
	options.Facts = map[rules.Fact]bool{}
	for _, word := range given[2:] {
		if fact, answer, isFact := strings.Cut(word, "="); isFact {
			options.Facts[rules.Fact(fact)] = answer == "yes"
		} else {
			options.CarrierClass = model.CarrierClass(word)
		}
	}
	return options
}

func runStateCases(t *testing.T, rule rules.Name, cases []stateCase) {
	t.Helper()
	for _, c := range cases {
		ruletest.RunOutcomes(t, c.options(), []ruletest.Outcome{{c.name, rule, "Tariff No. 4\n" + c.lines, c.want}})
	}
}

func TestNoticeFromAlaskaToMissouri(t *testing.T) {
	filedOn := func(issued model.Date, symbol string, gap int) string {
		const layout = "January 2, 2006"
		sheet := "1st Revised Page 7\nCancels Original Page 7\nService charge, per month: $14.00 (" + symbol + ")"
		return sheet + dated(issued.Time().Format(layout), issued.Time().AddDate(0, 0, gap).Format(layout))
	}
	filed := func(symbol string, gap int) string { return filedOn(ruletest.Day("2025-02-03"), symbol, gap) }
	const underTitle61 = "ID local rate-of-return elected-deregulation=no price-regulated=no"
	runStateCases(t, "notice-period", []stateCase{
		{"Alaska gas", "AK gas", filed("I", 44), "warning"},
		{"Alaska gas in time", "AK gas", filed("I", 45), ""},
		{"Alaska telephone in 2018", "AK local", filedOn(ruletest.Day("2018-02-05"), "I", 9), "warning"},
		{"Alaska telephone since 2019", "AK local inmate-service=no", filed("I", 9), ""},
		{"Alaska inmate service", "AK interexchange inmate-service=yes", filed("I", 9), "warning"},
		{"Colorado counts neither end", "CO electric", filed("I", 30), "warning"},
		{"Colorado in time", "CO electric", filed("I", 31), ""},
		{"Colorado toll", "CO interexchange", filed("I", 2), ""},
		{"Florida retail telephone", "FL local", filed("I", 1), ""},
		{"Hawaii retail telephone", "HI local", filed("I", 1), ""},
		{"Idaho Title 61", underTitle61, filed("I", 14), "warning"},
		{"Idaho Title 61 price cut", underTitle61, filed("R", 14), "warning"},
		{"Idaho unknown election", "ID local rate-of-return", filed("I", 14), "skipped"},
		{"Idaho elected out", "ID local rate-of-return elected-deregulation=yes", filed("I", 14), ""},
		{"Idaho competitor", "ID local competitive", filed("I", 10), ""},
		{"Idaho competitor's price cut", "ID local competitive", filed("R", 0), ""},
		{"Illinois noncompetitive", "IL local competitive-service=no", filed("I", 40), "warning"},
		{"Illinois competitive", "IL local competitive-service=yes", filed("I", 1), ""},
		{"Indiana is recalled", "IN water", filed("I", 5), "note"},
		{"Kentucky rule", "KY water", filed("C", 20), "warning"},
		{"Kentucky wording", "KY water", filed("T", 20), "warning"},
		{"Missouri competitive rise", "MO access competitive-service=yes", filed("I", 9), "warning"},
		{"Missouri competitive cut", "MO access competitive-service=yes", filed("R", 1), ""},
		{"Missouri noncompetitive cut", "MO access competitive-service=no", filed("R", 10), "warning"},
	})
}

func TestReturnedChecksFromAlaskaToMissouri(t *testing.T) {
	fee := func(amount string) string {
		return "A fee of " + amount + " is charged for each returned check." + ruletest.Footer
	}
	runStateCases(t, "rate-above-cap", []stateCase{
		{"Connecticut is advisory", "CT gas", fee("$21.00"), "warning"},
		{"Connecticut at the cap", "CT gas", fee("$20.00"), ""},
		{"Iowa is advisory though read whole", "IA gas", fee("$31.00"), "warning"},
		{"Kansas is secondary", "KS gas", fee("$31.00"), "note"},
		{"Florida above every tier", "FL gas", fee("$45.00"), "warning"},
		{"Florida within every tier", "FL gas", fee("$25.00"), ""},
		{"the District has no cap", "DC gas", fee("$75.00"), ""},
	})
}

func TestDaysToPayFromAlaskaToMissouri(t *testing.T) {
	const dueSoon = "2.1 Payment\nBills are due within twelve (12) days of the date on the bill." + ruletest.Footer
	runStateCases(t, "payment-period", []stateCase{
		{"Arizona access", "AZ access", dueSoon, ""},
		{"Illinois retail", "IL local", dueSoon, "warning"},
		{"Illinois access", "IL access", dueSoon, ""},
		{"Indiana gas", "IN gas", dueSoon, "warning"},
		{"Michigan electric", "MI electric", dueSoon, "warning"},
		{"Michigan telephone", "MI local", dueSoon, ""},
	})
}
