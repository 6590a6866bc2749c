package prices_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

// chargeLines states each charge as a tariff would, with a place for its price.
var chargeLines = map[law.Charge]string{
	law.TerminatingEndOffice: "Terminating local switching, per minute: %s",
	law.TerminatingOwnTandem: "Terminating tandem switching, affiliated tandem, per minute: %s",
	law.TollFreeEndOffice:    "Originating 8YY local switching, per minute: %s",
	law.TollFreeTandem:       "Originating 8YY tandem switching, per minute: %s",
	law.TollFreeQuery:        "Toll free database query, per query: %s",
	law.SingleLineCharge:     "Subscriber line charge, primary residence, per month: %s",
	law.NonPrimaryLineCharge: "Subscriber line charge, non-primary residence, per month: %s",
	law.MultiLineCharge:      "Subscriber line charge, multi-line business, per month: %s",
	law.LifelineCredit:       "Federal Lifeline credit, per month: %s",
	law.TribalLifelineCredit: "Federal Tribal Lifeline credit, per month: %s",
	law.ElectronicPICChange:  "Electronic PIC change charge: %s",
	law.ManualPICChange:      "Manual PIC change charge: %s",
	law.InmateAudio:          "Inmate calls, per minute: %s",
	law.InmateVideo:          "Inmate video calls, per minute: %s",
	law.ReturnedCheck:        "Returned check charge: %s",
	law.LateFee:              "A late payment charge of %s applies to an unpaid bill.",
}

// moneyTariff makes a one-page tariff for the customers of an entry.
func moneyTariff(t *testing.T, e *law.Entry, day model.Date, line string) *model.Filing {
	t.Helper()
	heading := "Charges"
	if len(e.Binds.Customers) > 0 {
		heading = fmt.Sprintf("Charges to %s customers", e.Binds.Customers[0])
	}
	date := day.Time().Format("January 2, 2006")
	text := fmt.Sprintf("Tariff No. 1\n4.1 %s\n%s\nIssued: %s   Effective: %s\n", heading, line, date, date)
	filing, err := extract.Read(t.Context(), "entry.md", []byte(text), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	filing.Tariff().Partial = false
	return filing
}

func TestEveryMoneyEntryBindsOnlyItsOwn(t *testing.T) {
	kinds := []law.Kind{
		law.RateCap, law.SetAmount, law.PaymentPeriod, law.LateFeePeriod, law.Benchmark, law.MaximumRates,
	}
	ruletest.EachEntry(t, kinds, func(t *testing.T, e *law.Entry, bound, free ruletest.Subject) {
		unlawful, lawful := linesFor(e)
		// said leaves out the day, and tells apart the dated steps of one provision by their words.
		said := func(s ruletest.Subject, line string) string {
			if e.Kind == law.Benchmark {
				s.Options.Benchmark = moneyTariff(t, e, s.Day, lawful)
			}
			for _, f := range rules.Check(moneyTariff(t, e, s.Day, line), s.Options).Findings {
				if f.Citation == e.Cite() {
					return strings.ReplaceAll(f.Message, s.Day.String(), "") + f.Fix
				}
			}
			return ""
		}
		fault := said(bound, unlawful)
		if fault == "" {
			t.Fatalf("quiet on %q", unlawful)
		}
		if got := said(bound, lawful); got != "" {
			t.Errorf("on %q: %s", lawful, got)
		}
		if said(free, unlawful) == fault {
			t.Errorf("binds %+v", free)
		}
	})
}

// linesFor returns a line that just breaks an entry, and one that just meets it.
func linesFor(e *law.Entry) (unlawful, lawful string) {
	priced := func(amount model.Amount) (string, string) {
		format := "$%s"
		if amount.IsPercent() {
			format = "%s%%"
		}
		line := func(d decimal.Decimal) string { return fmt.Sprintf(chargeLines[e.Charge], fmt.Sprintf(format, d)) }
		return line(amount.Decimal().Add(decimal.New(1, -2))), line(amount.Decimal())
	}
	timed := func(format string) (string, string) {
		return fmt.Sprintf(format, *e.Days-1), fmt.Sprintf(format, *e.Days)
	}
	switch {
	case e.Kind == law.PaymentPeriod:
		return timed("Bills are due within %d days of the date on the bill.")
	case e.Kind == law.LateFeePeriod:
		return timed("A late fee is added to a bill unpaid %d days after the invoice date.")
	case e.Kind == law.Benchmark:
		return "Originating local switching, per minute: $0.02", "Originating local switching, per minute: $0.01"
	case e.Kind == law.MaximumRates:
		return "Redial, per month: $2.00", "\tMaximum\tCurrent\nRedial, per month\t$3.00\t$2.00"
	case e.Kind == law.SetAmount:
		return priced(e.Amounts[0])
	case len(e.Tiers) > 0:
		return priced(e.Tiers[0].Max)
	}
	return priced(e.Max)
}
