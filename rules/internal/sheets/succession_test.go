package sheets_test

import (
	"fmt"
	"testing"

	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func TestRevisionDate(t *testing.T) {
	old := ruletest.Filed(4, ruletest.Mailed)
	dated := func(dates string) string { return ruletest.Leaf(ruletest.FirstRevised(4), dates, ruletest.Mailed) }
	undatedOld := ruletest.Leaf("Original Page 4", "Effective: June 1, 2023", ruletest.Mailed)
	ruletest.RequireSlips(t, []rules.Name{"revision-date"}, []ruletest.Slip{
		{"new dates", old, dated(ruletest.DraftDates), nil},
		{"old dates", old, dated(ruletest.FiledDates), ruletest.Says(
			"warning, line 6: 1st Revised Sheet 4 keeps the issued date of the sheet that it cancels, 2023-05-01")},
		{"issued earlier", old, dated("Issued: May 1, 2022   Effective: April 1, 2026"), ruletest.Says(
			"warning, line 6: 1st Revised Sheet 4 is issued 2022-05-01, before the sheet that it cancels, 2023-05-01")},
		{
			"effective earlier",
			old,
			dated("Issued: May 9, 2023   Effective: May 20, 2023"),
			ruletest.Says(
				"warning, line 6: 1st Revised Sheet 4 is effective 2023-05-20, " +
					"before the sheet that it cancels, 2023-06-01",
			),
		},
		{"replaced while pending", old, dated("Issued: May 9, 2023   Effective: June 1, 2023"), nil},
		{"no issue dates", undatedOld, dated("Effective: June 1, 2023"), ruletest.Says(
			"warning, line 6: 1st Revised Sheet 4 keeps the effective date of the sheet that it cancels, 2023-06-01")},
		{"substitute", old, "Substitute " + dated(ruletest.FiledDates), nil},
	})
}

func TestSheetNotRevised(t *testing.T) {
	list := func(rows string) string { return ruletest.Filed(1, "CHECK SHEET", "1 Original\n2 Original\n"+rows) }
	headed := func(company string, page func(int, ...string) string) (book string) {
		for i, text := range []string{ruletest.Mailed, ruletest.Deposit, ruletest.Notice} {
			book += company + "\n" + page(i+1, text)
		}
		return book
	}
	old := list("3 Original") + ruletest.Filed(2, ruletest.Mailed) + ruletest.Filed(3, ruletest.Notice)
	ruletest.RequireSlips(t, []rules.Name{"sheet-not-revised"}, []ruletest.Slip{
		{"the same", old, old, nil},
		{
			"redated",
			ruletest.Filed(4, ruletest.Mailed),
			ruletest.Leaf("Original Page 4", ruletest.DraftDates, ruletest.Mailed),
			ruletest.Says(
				"warning, line 5: Sheet 4 is still Original Sheet 4, " +
					"but its effective date went from 2023-06-01 to 2026-04-01",
			),
		},
		{
			"redated and edited",
			ruletest.Filed(4, ruletest.Mailed),
			ruletest.Leaf("Original Page 4", ruletest.DraftDates, "Bills are sent by courier."),
			ruletest.Says(
				`error, line 3: Sheet 4 changed, but is still Original Sheet 4. "mail." became "courier."`),
		},
		{
			"new name in every header",
			headed("Larch Telephone Company", ruletest.Filed),
			headed("Rowan Telephone Company", ruletest.Filed),
			ruletest.Says(
				"error, line 1: The header of 3 sheets changed under the same revision. " +
					`In the header, "Larch Telephone Company" became "Rowan Telephone Company", on sheets 1-3`),
		},
		{
			"new name on revised sheets",
			headed("Larch Telephone Company", ruletest.Filed),
			headed("Rowan Telephone Company", ruletest.Drafted),
			nil,
		},
		{"entry revised", old, list("3 1st Revised") + ruletest.Filed(2, ruletest.Mailed) + ruletest.Drafted(3, ruletest.Notice), ruletest.Says(
			"error, line 7: The check sheet changed, but is still Original Sheet 1. " +
				"It lists sheet 3 as 1st Revised, not Original")},
		{"entry added", old, list("3 Original\n4 Original") + ruletest.Filed(2, ruletest.Mailed) + ruletest.Filed(3, ruletest.Notice), ruletest.Says(
			"error, line 8: The check sheet changed, but is still Original Sheet 1. It adds sheet 4")},
	})
}

func TestSkippedRevision(t *testing.T) {
	third := func(page int) string {
		return ruletest.Leaf(fmt.Sprintf("3rd Revised Page %d\nCancels 2nd Revised Page %[1]d", page), ruletest.DraftDates, ruletest.Mailed)
	}
	var oldBook, laterBook string
	for page := 1; page <= 5; page++ {
		oldBook, laterBook = oldBook+ruletest.Filed(page, ruletest.Mailed), laterBook+third(page)
	}
	const pastFirst = "2nd Revised Page 4\nCancels Original Page 4"
	ruletest.RequireSlips(t, []rules.Name{"sheet-cancels"}, []ruletest.Slip{
		{"the next", ruletest.Filed(4, ruletest.Mailed), ruletest.Drafted(4, ruletest.Mailed), nil},
		{"cancels one not on file", ruletest.Filed(4, ruletest.Mailed), third(4), ruletest.Says(
			"warning, line 1: 3rd Revised Sheet 4 skips 2 revisions: the previous filing has Original")},
		{"cancels the one on file", ruletest.Filed(4, ruletest.Mailed), ruletest.Leaf(pastFirst, ruletest.DraftDates, ruletest.Mailed), ruletest.Says(
			"warning, line 1: 2nd Revised Sheet 4 skips 1 revision: the previous filing has Original")},
		{"editions apart", oldBook, laterBook, ruletest.Says(
			"note, line 1: 5 sheets are more than one revision after the previous filing; " +
				"the first: 3rd Revised Sheet 1 skips 2 revisions: the previous filing has Original")},
		{
			"passes over one in force",
			ruletest.Leaf(ruletest.FirstRevised(4), ruletest.FiledDates, ruletest.Mailed),
			ruletest.Leaf(pastFirst, ruletest.DraftDates, ruletest.Mailed),
			ruletest.Says(
				"warning, line 1: 2nd Revised Sheet 4 cancels Original, but the previous filing has 1st Revised"),
		},
		{"passes over one pending", ruletest.Drafted(4, ruletest.Mailed), ruletest.Leaf(pastFirst, ruletest.DraftDates, ruletest.Mailed), ruletest.Says(
			"note, line 1: 2nd Revised Sheet 4 cancels Original, but the previous filing has 1st Revised")},
	})
}
