package stated_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/prices/stated"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

func read(text string) []stated.Amount {
	return stated.Read(lexicon.Builtin(), text, layout.Lower(text))
}

// expect compares a description of each text's amounts, joined by bars, with the one given.
func expect(t *testing.T, describe func(stated.Amount) string, cases [][2]string) {
	t.Helper()
	for _, c := range cases {
		var described []string
		for _, amount := range read(c[0]) {
			described = append(described, describe(amount))
		}
		if got := strings.Join(described, " | "); got != c[1] {
			t.Errorf("%s\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func verdict(a stated.Amount) string { return fmt.Sprint(a.Amount, " ", cmp.Or(a.Reason, "price")) }

func label(a stated.Amount) string { return cmp.Or(a.Label, "-") }

func TestNoWordElsewhereDropsAPrice(t *testing.T) {
	expect(t, verdict, [][2]string{
		{"A Storm Bond Charge of $0.44 applies to every meter.", "0.44 price"},
		{"The fee for filing a bond is $12.", "12 price"},
		{"Pager insurance is $4.00 per month.", "4.00 price"},
		{"Sample analysis is billed at $61.", "61 price"},
		{"Features (for example, call hold) are charged at $2.", "2 price"},
		{"If a deposit is not paid, a fee of $8 applies.", "8 price"},
		{"Besides any damages, Shipper owes a $3 per barrel penalty.", "3 price"},
		{"The termination liability is $140.", "140 price"},
		{"The charge will not exceed $6.", "6 price"},
		{"Opening a valve - $31.00.", "31.00 price"},
	})
}

func TestReasons(t *testing.T) {
	expect(t, verdict, [][2]string{
		{"A fee of $4 applies to orders of less than sixty dollars ($60).", "4 price | 60 threshold"},
		{"Bills between $10 and $90 are charged $1.", "10 threshold | 90 threshold | 1 price"},
		{"No fee is due unless the balance is $30.", "30 threshold"},
		{"Service ends if charges exceed the lesser of $700 or two bills.", "700 threshold"},
		{"The customer pays $0.31 for each $0.02 per therm of the fuel factor.", "0.31 price | 0.02 threshold"},
		{"Our liability for any charge is limited to $800 for homes and $900 for shops.", "800 limit | 900 limit"},
		{"The applicant shall pay a $250 deposit and a $20 fee.", "250 limit | 20 price"},
		{"The carrier shall hold insurance of $40,000.", "40000 limit"},
		{"Total credits shall not exceed $9,000 in a year.", "9000 limit"},
		{"The rider collects $4 million.", "4 limit"},
		{"The fee is $3. For example, two visits cost $6. Three cost $9.", "3 price | 6 example | 9 example"},
		{"A fee (for example, $6 for two) of $3 applies.", "6 example | 3 price"},
		{"Charge = $0.20 x 40 = $8.00", "0.20 example | 8.00 example"},
		{"A fee of $7 applies. The $7 fee is billed once.", "7 price | 7 example"},
		{"The opening value shall be $75.", "75 not-understood"},
	})
}

func TestPercentagesAndBareNumbers(t *testing.T) {
	expect(t, verdict, [][2]string{
		{"A late charge of 1.25% applies to overdue bills.", "1.25% price"},
		{"The Company pays interest at 4% on deposits, calculated yearly.", ""},
		{"A fee of 2% is taken from each deposit.", "2% price"},
		{"The charge applies when 40% of calls are local, under Rule 2.4.", ""},
		{"The rate is 0.0377 per therm.", "0.0377 price"},
	})
}

func TestBrackets(t *testing.T) {
	expect(t, verdict, [][2]string{
		{"The fuel charge of ($0.0021) per kWh is included.", "-0.0021 price"},
		{"The fuel charge is $(0.0021) per kWh.", "-0.0021 price"},
		{"A fee of nine dollars ($9.00) applies.", "9.00 price"},
		{"A fee of nine dollars [I] ($9.00) applies.", "9.00 price"},
		{"The penalty shall be ($9.00) per day.", "9.00 price"},
		{"The usual fee ($9.00) applies.", "9.00 price"},
	})
}

func TestNames(t *testing.T) {
	expect(t, label, [][2]string{
		{
			"A rate of [I] 2.20 cents per gallon will be charged when gas moves from Elm Spur to Oak Yard.⁽²⁾",
			"Rate per gallon when gas moves from Elm Spur to Oak Yard",
		},
		{
			"If revenue is at least $5,000, the rate reduction shall be $0.10 per barrel; and",
			"- | Rate reduction per barrel, if revenue is at least $5,000",
		},
		{
			"When a seal is broken, the customer shall pay a resealing fee of Ten Dollars and Five Cents ($10.05).",
			"Resealing fee, when a seal is broken",
		},
		{
			"Barge Loading: In addition to other rates, oil loaded at Reed Dock is subject to a fee of 4¢/barrel.",
			"Barge Loading: oil loaded at Reed Dock is subject to a fee per barrel",
		},
		{"The rebate is six dollars per lamp ($6/lamp).", "Rebate per lamp"},
		{"The trip fee is $30 by day. • The trip fee is $50 by night.", "Trip fee by day | Trip fee by night"},
	})
}

func TestEachItemOfAListHasItsOwnName(t *testing.T) {
	expect(t, label, [][2]string{
		{
			"The jack fee is $6 for the first jack, $4 for each other jack and $1 for a cover.",
			"Jack fee for the first jack | Jack fee for each other jack | Jack fee for a cover",
		},
		{"$90.00 Meter Charge plus $2.10 per kW of demand, plus taxes.", "Meter Charge | Per kW of demand"},
		{
			"There is a setup fee of $15, and a Parts and Labor Fee of $3 per visit.",
			"There is a setup fee | Parts and Labor Fee per visit",
		},
		{
			"There shall be a pole charge as follows: for wood, $2 per pole; for steel, $7 per pole.",
			"Pole charge: for wood, per pole | Pole charge: for steel, per pole",
		},
		{"The penalty is $2.00 ($2.14 with tax) per therm.", "Penalty per therm | Penalty per therm, with tax"},
		{"The late fee is $4 or the balance times 2%.", "Late fee | Late fee: balance times"},
	})
}

func TestACapStaysWithItsOwnPrice(t *testing.T) {
	expect(t, label, [][2]string{
		{"A late fee of 1% a month or the maximum rate allowed by law is due.", "Late fee a month"},
		{"The fee is $2 per line not to exceed $20 per bill.", "Fee per line | Fee: not to exceed per bill"},
		{
			"A setup fee of $4 (capped at $40) and a port fee of $1 per line.",
			"Setup fee | Setup fee: capped | Port fee per line",
		},
		{"A fee of no more than $9 on each visit.", "Fee (no more than) on each visit"},
	})
}

func TestALongNameStopsAtTheEndOfAPhrase(t *testing.T) {
	text := "A fee of $5 is due" + strings.Repeat(" at the north gate", 20) + "."
	want := "Fee is due" + strings.Repeat(" at the north gate", 7)
	expect(t, label, [][2]string{{text, want}})
}

func TestNamesOutliveAChangeOfPrice(t *testing.T) {
	const form = "A fee of %s per line and a surcharge of %s per trunk apply to resellers."
	before := read(fmt.Sprintf(form, "[U] two dollars ($2.00)", "$1"))
	after := read(fmt.Sprintf(form, "[I] twenty-one and one-half cents ($0.215)", "[D]$0.90"))
	sameName := func(a, b stated.Amount) bool { return a.Label == b.Label }
	if len(before) != 2 || !slices.EqualFunc(before, after, sameName) {
		t.Errorf("%v became %v", before, after)
	}
}

func TestEveryDollarAmountIsAccountedFor(t *testing.T) {
	pieces := strings.Fields(`$5 ($6.10) $(7) ($8 [$9 2% the a fee deposit of is shall pay and or if per each month
		five dollars exceeds [I] (i) 1) ( ) ] , ; : . • / = É`)
	rapid.Check(t, func(t *rapid.T) {
		text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 60).Draw(t, "words"), " ")
		signs := 0
		for _, amount := range read(text) {
			signs += strings.Count(text[amount.Start:amount.End], "$")
		}
		if want := strings.Count(text, "$"); signs != want {
			t.Errorf("%q: %d amounts of %d", text, signs, want)
		}
	})
}
