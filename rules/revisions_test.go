package rules_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/rules"
)

const (
	filedDates = "Issued: May 1, 2023   Effective: June 1, 2023"
	draftDates = "Issued: March 2, 2026   Effective: April 1, 2026"
	mailed     = "Bills are sent by mail."
	deposit    = "A deposit is returned with interest after one year."
	notice     = "Service may be ended on ten days of notice."
)

func leaf(label, dates string, body ...string) string {
	return label + "\n\n" + strings.Join(body, "\n\n") + "\n\n" + dates + "\n"
}

func filed(page int, body ...string) string {
	return leaf(fmt.Sprint("Original Page ", page), filedDates, body...)
}

func firstRevised(page int) string {
	return fmt.Sprintf("1st Revised Page %d\nCancels Original Page %[1]d", page)
}

func drafted(page int, body ...string) string { return leaf(firstRevised(page), draftDates, body...) }

func marked(text, symbol string) string { return fmt.Sprintf("%-70s(%s)", text, symbol) }

// slip is a pair of filings, and all that some rules say of it.
type slip struct {
	name, old, revised string
	want               []string
}

func requireSlips(t *testing.T, names []rules.Name, slips []slip) {
	t.Helper()
	for _, s := range slips {
		t.Run(s.name, func(t *testing.T) {
			var got []string
			for _, f := range rules.Check(read(t, s.revised), rules.Options{Previous: read(t, s.old)}).Findings {
				if slices.Contains(names, f.Rule) {
					got = append(got, fmt.Sprintf("%s, %s: %s", f.Severity, f.At, f.Message))
				}
			}
			if !slices.Equal(got, s.want) {
				t.Errorf("got\n%q, want\n%q", got, s.want)
			}
		})
	}
}

func TestRevisionDate(t *testing.T) {
	old := filed(4, mailed)
	dated := func(dates string) string { return leaf(firstRevised(4), dates, mailed) }
	undatedOld := leaf("Original Page 4", "Effective: June 1, 2023", mailed)
	requireSlips(t, []rules.Name{"revision-date"}, []slip{
		{"new dates", old, dated(draftDates), nil},
		{"old dates", old, dated(filedDates), says(
			"warning, line 6: 1st Revised Sheet 4 keeps the issued date of the sheet that it cancels, 2023-05-01")},
		{"issued earlier", old, dated("Issued: May 1, 2022   Effective: April 1, 2026"), says(
			"warning, line 6: 1st Revised Sheet 4 is issued 2022-05-01, before the sheet that it cancels, 2023-05-01")},
		{
			"effective earlier",
			old,
			dated("Issued: May 9, 2023   Effective: May 20, 2023"),
			says(
				"warning, line 6: 1st Revised Sheet 4 is effective 2023-05-20, " +
					"before the sheet that it cancels, 2023-06-01",
			),
		},
		{"replaced while pending", old, dated("Issued: May 9, 2023   Effective: June 1, 2023"), nil},
		{"no issue dates", undatedOld, dated("Effective: June 1, 2023"), says(
			"warning, line 6: 1st Revised Sheet 4 keeps the effective date of the sheet that it cancels, 2023-06-01")},
		{"substitute", old, "Substitute " + dated(filedDates), nil},
	})
}

func TestSheetNotRevised(t *testing.T) {
	list := func(rows string) string { return filed(1, "CHECK SHEET", "1 Original\n2 Original\n"+rows) }
	headed := func(company string, page func(int, ...string) string) (book string) {
		for i, text := range []string{mailed, deposit, notice} {
			book += company + "\n" + page(i+1, text)
		}
		return book
	}
	old := list("3 Original") + filed(2, mailed) + filed(3, notice)
	requireSlips(t, []rules.Name{"sheet-not-revised"}, []slip{
		{"the same", old, old, nil},
		{
			"redated",
			filed(4, mailed),
			leaf("Original Page 4", draftDates, mailed),
			says(
				"warning, line 5: Sheet 4 is still Original Sheet 4, " +
					"but its effective date went from 2023-06-01 to 2026-04-01",
			),
		},
		{
			"redated and edited",
			filed(4, mailed),
			leaf("Original Page 4", draftDates, "Bills are sent by courier."),
			says(
				`error, line 3: Sheet 4 changed, but is still Original Sheet 4. "mail." became "courier."`),
		},
		{
			"new name in every header",
			headed("Larch Telephone Company", filed),
			headed("Rowan Telephone Company", filed),
			says(
				"error, line 1: The header of 3 sheets changed under the same revision. " +
					`In the header, "Larch Telephone Company" became "Rowan Telephone Company", on sheets 1-3`),
		},
		{
			"new name on revised sheets",
			headed("Larch Telephone Company", filed),
			headed("Rowan Telephone Company", drafted),
			nil,
		},
		{"entry revised", old, list("3 1st Revised") + filed(2, mailed) + drafted(3, notice), says(
			"error, line 7: The check sheet changed, but is still Original Sheet 1. " +
				"It lists sheet 3 as 1st Revised, not Original")},
		{"entry added", old, list("3 Original\n4 Original") + filed(2, mailed) + filed(3, notice), says(
			"error, line 8: The check sheet changed, but is still Original Sheet 1. It adds sheet 4")},
	})
}

func TestSkippedRevision(t *testing.T) {
	third := func(page int) string {
		return leaf(fmt.Sprintf("3rd Revised Page %d\nCancels 2nd Revised Page %[1]d", page), draftDates, mailed)
	}
	var oldBook, laterBook string
	for page := 1; page <= 5; page++ {
		oldBook, laterBook = oldBook+filed(page, mailed), laterBook+third(page)
	}
	const pastFirst = "2nd Revised Page 4\nCancels Original Page 4"
	requireSlips(t, []rules.Name{"sheet-cancels"}, []slip{
		{"the next", filed(4, mailed), drafted(4, mailed), nil},
		{"cancels one not on file", filed(4, mailed), third(4), says(
			"warning, line 1: 3rd Revised Sheet 4 skips 2 revisions: the previous filing has Original")},
		{"cancels the one on file", filed(4, mailed), leaf(pastFirst, draftDates, mailed), says(
			"warning, line 1: 2nd Revised Sheet 4 skips 1 revision: the previous filing has Original")},
		{"editions apart", oldBook, laterBook, says(
			"note, line 1: 5 sheets are more than one revision after the previous filing; " +
				"the first: 3rd Revised Sheet 1 skips 2 revisions: the previous filing has Original")},
		{
			"passes over one in force",
			leaf(firstRevised(4), filedDates, mailed),
			leaf(pastFirst, draftDates, mailed),
			says(
				"warning, line 1: 2nd Revised Sheet 4 cancels Original, but the previous filing has 1st Revised"),
		},
		{"passes over one pending", drafted(4, mailed), leaf(pastFirst, draftDates, mailed), says(
			"note, line 1: 2nd Revised Sheet 4 cancels Original, but the previous filing has 1st Revised")},
	})
}

var symbolRules = []rules.Name{"symbol-missing", "symbol-wrong", "symbol-stale", "symbol-unpaired"}

func TestMoves(t *testing.T) {
	const taxes = "Taxes are shown as separate items."
	old := filed(4, mailed, deposit) + filed(5, notice, taxes)
	moved := func(left, joined string) string {
		return drafted(4, mailed, marked("", left)) + drafted(5, marked(deposit, joined), notice, taxes)
	}
	const note = "(M) Material now appears on Page 5."
	book := filed(1, taxes) + filed(2, mailed) + filed(3, deposit)
	requireSlips(t, symbolRules, []slip{
		{"both marked", old, moved("M", "M"), nil},
		{"two letters", old, moved("K", "M"), nil},
		{"numbered", old, moved("M1", "M1"), nil},
		{"reordered", old, drafted(4, mailed, marked("", "L")) + drafted(5, notice, taxes, marked(deposit, "L")), nil},
		{
			"with a note",
			old,
			drafted(4, mailed, marked("", "M"), note) + drafted(5, marked(deposit, "M"), notice, taxes),
			nil,
		},
		{"only where it went", old, drafted(4, mailed) + drafted(5, marked(deposit, "M"), notice, taxes), says(
			"warning, line 1: Text moved to sheet 5 is marked (M) there, but not on sheet 4")},
		{"only where it was", old, drafted(4, mailed, marked("", "M")) + drafted(5, deposit, notice, taxes), says(
			"warning, line 9: Text moved from sheet 4 is marked (M) there, but not on sheet 5")},
		{"other sheet not filed", old, drafted(5, marked(deposit, "M"), notice, taxes), nil},
		{
			"moved from nowhere",
			book,
			filed(1, taxes) + filed(2, mailed) + drafted(3, deposit, marked(notice, "M")),
			says(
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
			mailed,
		) + page(
			5,
			"SECTION 2 - RULES (Continued)",
			heading,
			deposit,
		)
	}
	opening := []string{"2.1 Billing", mailed}
	requireSlips(t, symbolRules, []slip{
		{
			"first and last line",
			filed(4, mailed),
			drafted(4, mailed, marked(deposit, "N"), "Taxes are extra.", marked(notice, "N")),
			nil,
		},
		{"typed bar", filed(4, "Home line     $20.00\nOffice line   $30.00\nTrunk         $40.00"),
			drafted(4, "Home line     $21.00     (I)\nOffice line   $31.00      |\nTrunk         $41.00     (I)"), nil},
		{"new section", filed(4, opening...),
			drafted(4, slices.Concat(opening, []string{marked("2.2 Wake-up Calls", "N")}, section)...), nil},
		{
			"new sheet",
			filed(4, mailed),
			filed(4, mailed) + leaf("Original Page 4.1", draftDates, marked(deposit, "N"), notice),
			nil,
		},
		{"own line", filed(4, mailed), drafted(4, mailed, marked("", "N")+"\n"+deposit), nil},
		{"heading renamed under a running title", titled(filed, "2.2 Other Items"),
			titled(drafted, marked("2.2 Security for Payment", "T")), nil},
		{"bare (D)", filed(4, mailed, deposit, notice), drafted(4, mailed, marked("", "D"), notice), nil},
		{"column heading", filed(4, table(heading, "$20.00", "$30.00")),
			drafted(4, table(row("Service", "Monthly (I)", "Setup"), "$21.00", "$31.00")), nil},
		{"row heading", filed(4, mailed, group("Home service", "$20.00", "$15.00")),
			drafted(4, mailed, group(marked("Home service", "I"), "$21.00", "$16.00")), nil},
		{"one for a paragraph", filed(4, fees("$5.00", "$8.00", "")), drafted(4, fees("$6.00", "$9.00", "(I)")), nil},
		{"one for two rows", filed(4, "Home line     $20.00\nOffice line   $30.00"),
			drafted(4, "Home line     $21.00     (I)\nOffice line   $31.00"), says(
				"error, line 5: This change has no symbol. Office line: $30.00 to $31.00")},
	})
}

func TestNewPricesUnderOneHeading(t *testing.T) {
	const home = "Home line           $20.00"
	const lines = "\n   First line       $30.00\n   Other lines      $25.00"
	const summer = "Service             Summer\nFirst 500 kWh       $0.1200\nOver 500 kWh        $0.1400"
	const both = "Service             Summer         Winter (N)\n" +
		"First 500 kWh       $0.1200        $0.1100\nOver 500 kWh        $0.1400        $0.1000"
	requireSlips(t, symbolRules, []slip{
		{"column", filed(4, "RATES", summer), drafted(4, "RATES", both), nil},
		{"group", filed(4, "RATES", home), drafted(4, "RATES", home, marked("Office service", "N")+lines), nil},
	})
}
