package extract_test

import (
	"fmt"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

func TestPrices(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"tab table with two heading lines", "4.1 Features\n\tMonthly\t\n\tResidence\tBusiness\nHold\t\\$1.00\tN/A", `
			$1.00 recurring month current | Features / Hold / Monthly Residence
			N/A recurring month current | Features / Hold / Monthly Business`},
		{"pipe table with bounds", "4.1 Toll, per minute\n| | Minimum | Maximum | Current |\n|-|-|-|-|\n| Day | $0.01 | $0.30 | $0.12 |", `
			$0.01 usage minute minimum | Toll, per minute / Day / Minimum
			$0.30 usage minute maximum | Toll, per minute / Day / Maximum
			$0.12 usage minute current | Toll, per minute / Day / Current`},
		{"rows merged into one", "4.1 Toll\nGold Monthly Charge: Calls, per minute:\t\\$3.00 \\$0.08", `
			$3.00 recurring month current | Toll / Gold Monthly Charge
			$0.08 usage minute current | Toll / Calls, per minute`},
		{"columns flattened", "4.1 Toll\nRate Per Minute:\n\nResidential Business \\$0.11 \\$0.14", `
			$0.11 usage minute current | Toll / Rate Per Minute / Residential
			$0.14 usage minute current | Toll / Rate Per Minute / Business`},
		{"pairs on one line", "4.1 Toll\nDay: $0.20 per minute Night: $0.10 per minute", `
			$0.20 usage minute current | Toll / Day
			$0.10 usage minute current | Toll / Night`},
		{"service carried to the next row", "4.1 Toll\nGold Plan Monthly Charge:\t$3.00\nIntrastate, per minute:\t$0.08", `
			$3.00 recurring month current | Toll / Gold Plan Monthly Charge
			$0.08 usage minute current | Toll / Gold Plan / Intrastate, per minute`},
		{"amounts parted from their labels", "4.1 Toll\nLine, per month\t$9.00\n\n$2.00\n\n$0.04\n\nNumber, per month\n\nCalls, per minute:", `
			$9.00 recurring month current | Toll / Line, per month
			$2.00 recurring month current | Toll / Number, per month
			$0.04 usage minute current | Toll / Calls, per minute`},
		{"commitment is no price", "4.1 Toll\nMonthly Commitment\tRate Per Minute\n\\$50.00\t\\$0.09", `
			$0.09 usage minute current | Toll / Monthly Commitment $50.00 / Rate Per Minute`},
		{"tier bounds are no prices", "4.1 Toll\nMonthly Billing\tPer Minute\n$0 - $99.99\t$0.09", `
			$0.09 usage minute current | Toll / Monthly Billing $0 - $99.99 / Per Minute`},
		{"no currency sign, and a credit", "4.1 Home\nEnergy Charge - $/kWh\nSummer\t0.21500\nBaseline Credit\t(0.04100)", `
			$0.21500 usage kWh current | Home / Energy Charge - $/kWh / Summer
			-$0.04100 usage kWh current | Home / Energy Charge - $/kWh / Baseline Credit`},
		{"dot leaders and cents", "4.1 Home\nEnergy, per kWh ............ 3.41¢", "3.41¢ usage kWh current | Home / Energy, per kWh"},
		{"no amount", "4.1 Trunks\nInstallation\tICB\nTerminating, per minute\tNote 2", `
			ICB nonrecurring current | Trunks / Installation
			Note 2 usage minute current | Trunks / Terminating, per minute`},
		{"late fee in prose", "2.1 Billing\nA late fee of \\$3.00 or 1.5% will be charged on a past due balance.", `
			$3.00 other current | Billing / Late fee
			1.5% other current | Billing / Late fee on a past due balance`},
		{"words before the digits", "2.1 Billing\nThe Customer is charged fifteen dollars ($15.00) for each returned check.",
			"$15.00 nonrecurring check current | Billing / Customer is charged for each returned check"},
		{"limits, thresholds and examples", `2.1 Terms
The Company's liability for any charge shall not exceed \$500.00 in all.

Service may be ended if the unpaid charges are more than \$75 at any time.

Example: a call at the rate of \$0.10 per minute costs $2 \times 0.10 = 0.20$.`, ""},
		{"footnote mark is no digit", "4.1 Toll\nCall, per minute\t\\$0.25<sup>1</sup>", "$0.25 usage minute current | Toll / Call, per minute"},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, readOne(t, c.text+footer).Rates, describeRate, c.want) })
	}
}

func TestPriceParticulars(t *testing.T) {
	doc := readOne(t, "4.1 Transport, per minute\n"+
		"\tNon-8YY\t8YY\nMileage Band 2 (over $8 - 25$)\t\\$0.000300 (I)\t\\$0.000100*\n\n"+
		"\tEffective\tEffective\n\t07/01/2022\t07/01/2023\nQuery\t\\$0.0020\t\\$0.0002\n\n"+
		"\\* Rate effective May 1, 2024, under a federal order."+footer)
	expect(t, doc.Rates, func(r model.Rate) string {
		return fmt.Sprint(r.Amount, " ", r.Qualifiers, r.Band, r.Symbols, " ", r.Effective, " ", len(r.Footnotes), " line ", r.At.Line)
	}, `
		0.000300 [Non-8YY] &{8 25 true} [I] 0 line 3
		0.000100 [8YY] &{8 25 true} [] 2024-05-01 1 line 3
		0.0020 [] <nil> [] 2022-07-01 0 line 7
		0.0002 [] <nil> [] 2023-07-01 0 line 7`)
}

func TestUnlabelledAmountsAreReported(t *testing.T) {
	filing := read(t, "4.1 Nonrecurring Charges\n\n$5.00\n$9.00"+footer)
	if len(filing.Problems) != 1 || len(filing.Documents[0].Rates) != 2 {
		t.Errorf("got problems %v and rates %v", filing.Problems, filing.Documents[0].Rates)
	}
}

func TestBoundHeadingsOneSpaceApart(t *testing.T) {
	doc := readOne(t, `
4.1 Lines
                 Minimum Maximum
Home line          $9.81  $12.62`+footer)
	expect(t, doc.Rates, func(r model.Rate) string { return r.Price() + " " + string(r.Bound) }, "$9.81 minimum\n$12.62 maximum")
}

func TestFlattenedHeadingsThatEndAlike(t *testing.T) {
	doc := readOne(t, "4.1 Calls\nMaximum Rate Current Rate\nDay, per minute $0.30 $0.10\nNight, per minute $0.20 $0.05"+footer)
	expect(t, doc.Rates, func(r model.Rate) string { return r.Price() + " " + string(r.Bound) }, "$0.30 maximum\n$0.10 current\n$0.20 maximum\n$0.05 current")
}
