package extract_test

import (
	"fmt"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

// expectOnSheets reads each text as the body of a tariff, and compares its rates. A form feed turns the page.
func expectOnSheets(t *testing.T, describe func(model.Rate) string, cases []sheetCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			text := ""
			for i, body := range c.pages {
				if i > 0 {
					text += "\f"
				}
				text += fmt.Sprintf(
					"Wrenfield Carriers, Inc.          Original Sheet No. %d\n\n%s%s",
					i+1,
					body,
					footer,
				)
			}
			expect(t, readOne(t, text).Rates, describe, c.want)
		})
	}
}

type sheetCase struct {
	name  string
	pages []string
	want  string
}

// haul is a table whose one price has no sign.
func haul(amount string) string {
	return "\n\n     Route                    Rate\n     Elm to Oak               " + amount + "\n\n"
}

func TestDollarsOrCents(t *testing.T) {
	const terms = "Bills are due in ten days, and may be paid by mail."
	describe := func(r model.Rate) string {
		if r.Undenominated {
			return string(r.Amount) + "?"
		}
		return r.Price()
	}
	expectOnSheets(t, describe, []sheetCase{
		{"nothing said", []string{"1. RATES" + haul("41.20")}, "41.20?"},
		{"heading", []string{"1. RATES (in U.S. cents per barrel)" + haul("41.20")}, "41.20¢"},
		{"page before", []string{"Rates are in cents per barrel." + haul("41.20"), haul("52.30")}, "41.20¢\n52.30¢"},
		{
			"not past a page of text",
			[]string{"Rates are in cents." + haul("41.20"), terms, haul("2.30")},
			"41.20¢\n2.30?",
		},
		{"foot of the page", []string{"1. RATES" + haul("41.20") + "All rates are shown in cents."}, "41.20¢"},
		{
			"whole tariff",
			[]string{
				"The rates in this tariff are stated in U.S. cents per barrel.",
				terms,
				"7. RATES" + haul("41.20"),
			},
			"41.20¢",
		},
		{
			"nearer dollars",
			[]string{"The rates in this tariff are in cents.", "7. RATES (dollars per barrel)" + haul("1.20")},
			"$1.20",
		},
		{
			"another section's table",
			[]string{"1. HAULING\n\nRates are in cents per barrel." + haul("41.20") + "2. STORAGE" + haul("3.10")},
			"41.20¢\n3.10?",
		},
		{
			"another sentence's amount",
			[]string{"1. RATES\n\nThe loading fee is a sum, stated in cents, that the parties agree." + haul("3.10")},
			"3.10?",
		},
		{
			"another unit",
			[]string{"Rates are in cents per barrel." + haul("41.20\n     Meter rent, per month    25.00")},
			"41.20¢\n25.00?",
		},
		{
			"volume per day",
			[]string{"(Rates in cents per barrel)" + haul("41.20\n     Barrels per day          38.00")},
			"41.20¢\n38.00¢",
		},
		{
			"sign on the first row",
			[]string{"1. RATES" + haul("4.20¢\n     Elm to Ash               5.30")},
			"4.20¢\n5.30¢",
		},
	})
}

func TestUnitOfTheNearestStatement(t *testing.T) {
	row := func(label string) []string { return []string{"1. RATES\n\n     " + label + "          $4.20"} }
	describe := func(r model.Rate) string { return fmt.Sprint(r.Kind, " ", r.Unit) }
	expectOnSheets(t, describe, []sheetCase{
		{"hundred minutes", row("Switching, per 100 access minutes"), "usage 100 minutes"},
		{"hundred calls", row("Lookups, per hundred queries"), "usage 100 queries"},
		{"thousand gallons", row("Water, per 1,000 gallons"), "usage 1000 gallons"},
		{"cubic feet", row("Gas, per 100 cubic feet"), "usage Ccf"},
		{"barrel", row("Haul, per Bbl"), "usage barrel"},
		{"heat", row("Gas, $/MMBtu"), "usage MMBtu"},
		{"month of days", row("Meter, per 30 day month"), "recurring month"},
		{"kind of demand", row("Wires, per 4 CP kW"), "usage kW"},
		{"period of a call", row("For each additional 3 minutes"), "usage minute"},
		{"page", []string{"Rates are in dollars per barrel." + haul("$1.20")}, "usage barrel"},
		{
			"row before column",
			[]string{
				"                        Monthly Rate\n   Wires ($/kW)         $6.10\n   Meter                $9.00",
			},
			"usage kW\nrecurring month",
		},
	})
}

func TestOnlyABoundOnAPriceIsABound(t *testing.T) {
	under := func(heading, label string) []string {
		return []string{"1. " + heading + "\n\n     " + label + "          $4.20"}
	}
	columns := func(left, right string) []string {
		return []string{fmt.Sprintf("1. RATES\n\n%20s%-20s%s\n   Hold%13s%-20s$3.00", "", left, right, "", "$1.00")}
	}
	expectOnSheets(t, func(r model.Rate) string { return string(r.Bound) }, []sheetCase{
		{"rate", under("CALL HOLD", "Maximum monthly rate"), "maximum"},
		{"rate of a service", under("RATES", "Maximum Call Trace Charge"), "maximum"},
		{"no noun", under("CALL HOLD", "Maximum"), "maximum"},
		{"no noun under demand", under("DEMAND CHARGES", "Maximum"), "current"},
		{"rate under demand", under("DEMAND CHARGES", "Maximum rate"), "maximum"},
		{"demand", under("RATES", "Maximum Demand Charge"), "current"},
		{"kilowatts", under("RATES", "On-Peak Max kW"), "current"},
		{"bill", under("RATES", "Maximum monthly bill"), "current"},
		{"credit", under("RATES", "Maximum credit"), "current"},
		{"band", columns("Min.", "Max."), "minimum\nmaximum"},
		{"band of demand rates", columns("Minimum per kW", "Maximum per kW"), "minimum\nmaximum"},
		{"beside demand", columns("Minimum Charge", "Maximum Demand"), "current\ncurrent"},
		{
			"sentence",
			[]string{"The charge is set between a floor price of $0.10 per therm and, in any month of the year " +
				"when gas is short, a ceiling price of $0.30 per therm."},
			"minimum\nmaximum",
		},
	})
}

func TestFootnoteMarksAreNoLabels(t *testing.T) {
	describe := func(r model.Rate) string { return fmt.Sprint(r.Price(), " ", r.Name, " ", r.Footnotes) }
	expectOnSheets(t, describe, []sheetCase{
		{"brackets", []string{"   Hold          $4.20(1)"}, "$4.20 Hold [1]"},
		{"slash", []string{"   Hold          $4.20 2/"}, "$4.20 Hold [2]"},
	})
}
