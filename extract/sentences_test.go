package extract_test

import (
	"fmt"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
)

func TestPricesInSentences(t *testing.T) {
	describe := func(r model.Rate) string { return fmt.Sprint(r.Price(), " ", r.Unit, " ", r.Purpose, " | ", r.Name) }
	for _, c := range []struct{ name, text, want string }{
		{
			"the unit after a bracket", "2.1 Meters\nThe rental is three dollars ($3.00) per month for a second meter.",
			"$3.00 month | Meters / Rental per month for a second meter",
		},
		{
			"a fraction of a cent", "2.1 Titles\nThe Carrier will charge a transfer fee of 1/4¢ per barrel.",
			"0.25¢ barrel | Titles / Transfer fee per barrel",
		},
		{
			"no space before the unit", "2.1 Demand\nThe charge for backup service is $3.30per kW of demand.",
			"$3.30 kW | Demand / Charge for backup service per kW of demand",
		},
		{
			"interest on deposits is no late fee",
			"2.1 Bills\nWe pay interest at 3% on deposits, calculated daily. A late fee of 1% is due on old bills.",
			"1% late-payment | Bills / Late fee is due on old bills",
		},
		{
			"a price left to the federal tariff",
			"2.1 Rates for Ports\nPorts are billed at the rates set forth in our F.C.C. tariff.",
			"at interstate rates | Rates for Ports",
		},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, readOne(t, c.text+footer).Rates, describe, c.want) })
	}
}

func TestAmountsSetAsideInSentences(t *testing.T) {
	doc := readOne(t, "2.1 Terms\nA fee of $2 applies to bills under $15.\n\nOur liability is limited to $400."+footer)
	describe := func(a model.SetAside) string { return fmt.Sprint(a.Printed, " ", a.Reason, " on line ", a.At.Line) }
	expect(t, doc.SetAside, describe, "$15 threshold on line 2\n$400 limit on line 4")
}
