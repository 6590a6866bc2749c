package symbols_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func TestSymbolUndefined(t *testing.T) {
	marked := func(extent model.Extent, symbols ...model.Symbol) *ruletest.Book {
		b := ruletest.BookOf("1 2")
		b.Lists = []model.List{{Role: model.RoleSymbols, Extent: extent, At: b.At}}
		if extent != model.ListUnread {
			b.Legend = []model.LegendEntry{{Symbol: "I", Meaning: model.MeansIncrease, At: b.At}}
		}
		for _, symbol := range symbols {
			b.Marks = append(b.Marks, model.Mark{Symbol: symbol, At: b.Blocks[1].At})
		}
		return b
	}
	priced := func(b *ruletest.Book) {
		b.Rates = []model.Rate{{Amount: "4.00", Symbols: []model.Symbol{"Y"}, At: b.Marks[0].At}}
	}
	ruletest.RequireAnswers(t, "symbol-undefined", rules.Options{}, []ruletest.Answer{
		{"whole legend", marked(ruletest.Whole, "I", "N"), ruletest.Says("error, page 2: The symbol (N) is not in the legend")},
		{"perhaps a clause's letter", marked(ruletest.Whole, "Y"), ruletest.Says("warning, page 2: The symbol (Y) is not in the legend")},
		{"the same beside a price", marked(ruletest.Whole, "Y").With(priced),
			ruletest.Says("error, page 2: The symbol (Y) is not in the legend")},
		{"partial legend", marked(ruletest.InPart, "I", "N"), ruletest.Says("could not read all of the legend, which may explain (N)")},
		{"partial legend that is enough", marked(ruletest.InPart, "I"), nil},
		{"legend shorter than what it lacks", marked(ruletest.Whole, "N", "T"),
			ruletest.Says("could not read all of the legend, which may explain (N), (T)")},
		{"heading alone", marked(model.ListUnread, "N"),
			ruletest.Says("could not read the rows of the legend of symbols at page 1")},
	})
}

func marked(text, symbol string) string { return fmt.Sprintf("%-70s(%s)", text, symbol) }

var symbolRules = []rules.Name{"symbol-missing", "symbol-wrong", "symbol-stale", "symbol-unpaired"}

func TestMoves(t *testing.T) {
	const taxes = "Taxes are shown as separate items."
	old := ruletest.Filed(4, ruletest.Mailed, ruletest.Deposit) + ruletest.Filed(5, ruletest.Notice, taxes)
	moved := func(left, joined string) string {
		return ruletest.Drafted(4, ruletest.Mailed, marked("", left)) + ruletest.Drafted(5, marked(ruletest.Deposit, joined), ruletest.Notice, taxes)
	}
	const note = "(M) Material now appears on Page 5."
	book := ruletest.Filed(1, taxes) + ruletest.Filed(2, ruletest.Mailed) + ruletest.Filed(3, ruletest.Deposit)
	ruletest.RequireSlips(t, symbolRules, []ruletest.Slip{
		{"both marked", old, moved("M", "M"), nil},
		{"two letters", old, moved("K", "M"), nil},
		{"numbered", old, moved("M1", "M1"), nil},
		{"reordered", old, ruletest.Drafted(4, ruletest.Mailed, marked("", "L")) + ruletest.Drafted(5, ruletest.Notice, taxes, marked(ruletest.Deposit, "L")), nil},
		{
			"with a note",
			old,
			ruletest.Drafted(4, ruletest.Mailed, marked("", "M"), note) + ruletest.Drafted(5, marked(ruletest.Deposit, "M"), ruletest.Notice, taxes),
			nil,
		},
		{"only where it went", old, ruletest.Drafted(4, ruletest.Mailed) + ruletest.Drafted(5, marked(ruletest.Deposit, "M"), ruletest.Notice, taxes), ruletest.Says(
			"warning, line 1: Text moved to sheet 5 is marked (M) there, but not on sheet 4")},
		{"only where it was", old, ruletest.Drafted(4, ruletest.Mailed, marked("", "M")) + ruletest.Drafted(5, ruletest.Deposit, ruletest.Notice, taxes), ruletest.Says(
			"warning, line 9: Text moved from sheet 4 is marked (M) there, but not on sheet 5")},
		{"other sheet not filed", old, ruletest.Drafted(5, marked(ruletest.Deposit, "M"), ruletest.Notice, taxes), nil},
		{
			"moved from nowhere",
			book,
			ruletest.Filed(1, taxes) + ruletest.Filed(2, ruletest.Mailed) + ruletest.Drafted(3, ruletest.Deposit, marked(ruletest.Notice, "M")),
			ruletest.Says(
				"warning, line 16: Text is marked (M) as moved, but no other sheet marks a move"),
		},
	})
}

func TestWaysOfMarking(t *testing.T) {
	row := func(label string, cells ...any) string {
		return fmt.Sprintf("%-30s%-14s%s", append([]any{label}, cells...)...)
	}
	table := func(heading, home, office string) string {
		return heading + "\n" + row("Home line", home, "$40.00") + "\n" + row("Office line", office, "$60.00")
	}
	heading := row("Service", "Monthly", "Setup")
	group := func(heading, first, second string) string {
		return heading + "\n     First line          " + first + "\n     Each other line     " + second
	}
	fees := func(first, second, symbol string) string {
		return "A customer who pays late owes a fee for each month, and one who moves house owes another, so that\n" +
			fmt.Sprintf(
				"%-100s%s\n",
				"the account is charged a late fee of "+first+" for each bill that is not paid and a moving",
				symbol,
			) +
			"fee of " + second + " for each order that the customer places."
	}
	section := []string{
		"Wake-up calls are placed at the hour asked.",
		"Each call          $1.00",
		"Each month         $9.00",
	}
	titled := func(page func(int, ...string) string, heading string) string {
		return page(
			4,
			"SECTION 2 - RULES",
			"2.1 Billing",
			ruletest.Mailed,
		) + page(
			5,
			"SECTION 2 - RULES (Continued)",
			heading,
			ruletest.Deposit,
		)
	}
	opening := []string{"2.1 Billing", ruletest.Mailed}
	ruletest.RequireSlips(t, symbolRules, []ruletest.Slip{
		{
			"first and last line",
			ruletest.Filed(4, ruletest.Mailed),
			ruletest.Drafted(4, ruletest.Mailed, marked(ruletest.Deposit, "N"), "Taxes are extra.", marked(ruletest.Notice, "N")),
			nil,
		},
		{"typed bar", ruletest.Filed(4, "Home line     $20.00\nOffice line   $30.00\nTrunk         $40.00"),
			ruletest.Drafted(4, "Home line     $21.00     (I)\nOffice line   $31.00      |\nTrunk         $41.00     (I)"), nil},
		{"new section", ruletest.Filed(4, opening...),
			ruletest.Drafted(4, slices.Concat(opening, []string{marked("2.2 Wake-up Calls", "N")}, section)...), nil},
		{
			"new sheet",
			ruletest.Filed(4, ruletest.Mailed),
			ruletest.Filed(4, ruletest.Mailed) + ruletest.Leaf("Original Page 4.1", ruletest.DraftDates, marked(ruletest.Deposit, "N"), ruletest.Notice),
			nil,
		},
		{"own line", ruletest.Filed(4, ruletest.Mailed), ruletest.Drafted(4, ruletest.Mailed, marked("", "N")+"\n"+ruletest.Deposit), nil},
		{"heading renamed under a running title", titled(ruletest.Filed, "2.2 Other Items"),
			titled(ruletest.Drafted, marked("2.2 Security for Payment", "T")), nil},
		{"bare (D)", ruletest.Filed(4, ruletest.Mailed, ruletest.Deposit, ruletest.Notice), ruletest.Drafted(4, ruletest.Mailed, marked("", "D"), ruletest.Notice), nil},
		{"column heading", ruletest.Filed(4, table(heading, "$20.00", "$30.00")),
			ruletest.Drafted(4, table(row("Service", "Monthly (I)", "Setup"), "$21.00", "$31.00")), nil},
		{"row heading", ruletest.Filed(4, ruletest.Mailed, group("Home service", "$20.00", "$15.00")),
			ruletest.Drafted(4, ruletest.Mailed, group(marked("Home service", "I"), "$21.00", "$16.00")), nil},
		{"one for a paragraph", ruletest.Filed(4, fees("$5.00", "$8.00", "")), ruletest.Drafted(4, fees("$6.00", "$9.00", "(I)")), nil},
		{"one for two rows", ruletest.Filed(4, "Home line     $20.00\nOffice line   $30.00"),
			ruletest.Drafted(4, "Home line     $21.00     (I)\nOffice line   $31.00"), ruletest.Says(
				"error, line 5: This change has no symbol. Office line: $30.00 to $31.00")},
	})
}

func TestNewPricesUnderOneHeading(t *testing.T) {
	const home = "Home line           $20.00"
	const lines = "\n   First line       $30.00\n   Other lines      $25.00"
	const summer = "Service             Summer\nFirst 500 kWh       $0.1200\nOver 500 kWh        $0.1400"
	const both = "Service             Summer         Winter (N)\n" +
		"First 500 kWh       $0.1200        $0.1100\nOver 500 kWh        $0.1400        $0.1000"
	ruletest.RequireSlips(t, symbolRules, []ruletest.Slip{
		{"column", ruletest.Filed(4, "RATES", summer), ruletest.Drafted(4, "RATES", both), nil},
		{"group", ruletest.Filed(4, "RATES", home), ruletest.Drafted(4, "RATES", home, marked("Office service", "N")+lines), nil},
	})
}
