package sheets_test

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func TestSheetRules(t *testing.T) {
	early := strings.ReplaceAll(ruletest.Sheets("Original Page 1", "Original Page 2", "Original Page 3", "Original Page 4"), "April 1, 2026", "April 1, 2025")
	ruletest.RunOutcomes(t, rules.Options{}, []ruletest.Outcome{
		{"no headers", "sheet-duplicate", ruletest.Sheets("", ""), "skipped"},
		{"pages of one sheet", "sheet-duplicate", ruletest.Sheets("Original Sheet 4\nPage 1 of 2", "Original Sheet 4\nPage 2 of 2"), ""},
		{"out of order", "sheet-sequence", ruletest.Sheets("Original Page 1", "Original Page 3", "Original Page 2", "Original Page 4"), "warning"},
		{"partial filing", "sheet-sequence", ruletest.Sheets("Original Page 14", "Original Page 30"), ""},
		{"mixed suffixes", "sheet-sequence", ruletest.Sheets("Original Page 14.1", "Original Page 30A"), "note"},
		{"skipped revision", "sheet-cancels", ruletest.Sheets("4th Revised Page 2\nCancels 2nd Revised Page 2"), "note"},
		{"later revision", "sheet-cancels", ruletest.Sheets("4th Revised Page 2\nCancels 4th Revised Page 2"), "error"},
		{"substitute", "sheet-cancels", ruletest.Sheets("Substitute 4th Revised Page 2\nCancels 4th Revised Page 2"), ""},
		{"cancels nothing", "sheet-cancels", ruletest.Sheets("4th Revised Page 2"), "warning"},
		{"every sheet early", "date-order", early, "note"},
		{"unstarred sheets of a partial filing", "check-sheet-absent", ruletest.Sheets("Original Page 1\nCHECK SHEET\n1 Original *\n2 Original\n3 Original"), ""},
		{"starred sheet of a partial filing", "check-sheet-absent", ruletest.Sheets("Original Page 1\nCHECK SHEET\n1 Original *\n2 Original\n3 Original *"), "error"},
		{"date far from its box", "date-missing", "Original Page 1\nBills are sent by mail.\nISSUE DATE\nAdvice 12\nDocket 7\nMarch 2, 2026\nEffective: April 1, 2026\n\f", "skipped"},
		{"empty box", "date-missing", "Original Page 1\nBills are sent by mail.\nISSUE DATE\nAdvice 12\nDocket 7\nEffective: April 1, 2026\n\f", "error"},
		{"statute number", "date-invalid", ruletest.Sheets("Original Page 1\nThe fee is allowed by Code 28-22-10 as amended."), ""},
	})
}

func TestSheetLabelMissing(t *testing.T) {
	ruletest.RequireAnswers(t, "sheet-label-missing", rules.Options{}, []ruletest.Answer{
		{"blank", ruletest.BookOf("1 ? 3").On(ruletest.Blank(model.FieldNumber), 2),
			ruletest.Says("warning, page 2: This page has no sheet label, though the pages like it do")},
		{"not found", ruletest.BookOf("1 ? ? 4 ? 6"), ruletest.Says("could not read a sheet label on pages 2-3, 5")},
		{"before the first label", ruletest.BookOf("? 1 2").On(ruletest.Blank(model.FieldNumber), 1), nil},
		{"cover", ruletest.BookOf("? 1 2").On(func(s *model.Sheet) { *s = model.Sheet{Start: s.Start, At: s.At} }, 1), nil},
	})
}

// copyOf makes a page say what the one before it does.
func copyOf(page int) func(*ruletest.Book) {
	return func(b *ruletest.Book) { b.Blocks[page].Text = b.Blocks[page-1].Text }
}

func TestSheetDuplicate(t *testing.T) {
	secondPart := func(s *model.Sheet) { s.Part = 2 }
	ruletest.RequireAnswers(t, "sheet-duplicate", rules.Options{}, []ruletest.Answer{
		{"one number twice", ruletest.BookOf("1 2 2 4"), ruletest.Says("error, page 3: Sheet 2 appears twice")},
		{"punctuated otherwise", ruletest.BookOf("1 2-A 2A"), ruletest.Says("error, page 3: Sheet 2A appears twice")},
		{"lettered, on another design", ruletest.BookOf("R7 R8 R7").On(func(s *model.Sheet) { s.Design = 2 }, 3),
			ruletest.Says("error, page 3: Sheet R7 appears twice")},
		{"a stray 1", ruletest.BookOf("1 2 3 1 5"), ruletest.Says("error, page 4: Sheet 1 appears twice")},
		{"cancelled revision left in", ruletest.BookOf("1 2 2").On(ruletest.Revision(1), 3),
			ruletest.Says("error, page 3: Sheet 2 appears twice, as Original and as 1st Revised")},
		{"successive revisions", ruletest.BookOf("8 8").On(ruletest.Revision(1), 2).With(ruletest.Partial), nil},
		{"printed twice in a partial filing", ruletest.BookOf("8 8 20").With(ruletest.Partial).With(copyOf(1)),
			ruletest.Says("error, page 2: Sheet 8 appears twice")},
		{"printed twice among unread pages", ruletest.BookOf("? ? 8 8 ?").With(copyOf(3)),
			ruletest.Says("error, page 4: Sheet 8 appears twice", "could not read a sheet label on pages 1-2, 5")},
		{"pages of one sheet", ruletest.BookOf("1 2 2").On(secondPart, 3), nil},
		{"two schedules", ruletest.BookOf("1 2 1 2").On(ruletest.Series("RS"), 1, 2).On(ruletest.Series("GS"), 3, 4), nil},
		{"schedules whose names were not read", ruletest.BookOf("1 2 3 1 2 3"),
			ruletest.Says("could not read what sets apart the parts whose numbers start afresh on page 4")},
		{"a reserved page in each", ruletest.BookOf("1 2 1 2").With(func(b *ruletest.Book) { b.Blocks[3].Text = b.Blocks[1].Text }),
			ruletest.Says("could not read what sets apart the parts whose numbers start afresh on page 3")},
		{"too many to believe", ruletest.BookOf("7 7 7 7 7"),
			ruletest.Says("could not read what sets apart the sheets that share a number on pages 2-5")},
	})
}

func TestSheetSequence(t *testing.T) {
	serial := func(numbers string, places ...model.SheetNumber) *ruletest.Book {
		b := ruletest.BookOf(numbers)
		for i, place := range places {
			b.Sheets[i].Serial, b.Sheets[i].Schedule, b.Sheets[i].InSchedule = true, "GS", place
		}
		return b
	}
	division := func(s *model.Sheet) { s.Division = "2" }
	ruletest.RequireAnswers(t, "sheet-sequence", rules.Options{}, []ruletest.Answer{
		{"swapped", ruletest.BookOf("1 3 2 4"), ruletest.Says("warning, page 3: Sheet 2 comes after sheet 3")},
		{"swapped, with no revisions", ruletest.BookOf("1 3 2").On(ruletest.NoRevision, 1, 2, 3),
			ruletest.Says("warning, page 3: Sheet 2 comes after sheet 3")},
		{"gap", ruletest.BookOf("1 2 4"), ruletest.Says("warning, page 3: Sheet 4 follows sheet 2, with no sheet 3")},
		{"gap that an unread page may fill", ruletest.BookOf("1 2 ? 4"), ruletest.Says("could not read a sheet label on page 3")},
		{"numbers in reserve", ruletest.BookOf("1 2 50"), ruletest.Says("note, page 3: Sheet 50 follows sheet 2, with no sheet 3")},
		{"a scheme not understood", ruletest.BookOf("9 8 7 6 5"),
			ruletest.Says("note, page 2: 4 sheets are out of order, perhaps by design; the first: Sheet 8 comes after sheet 9")},
		{"gap in a partial filing", ruletest.BookOf("14 30").With(ruletest.Partial), nil},
		{"mixed suffixes", ruletest.BookOf("1 1.1 2 2A"),
			ruletest.Says("note, page 4: Inserted sheets are numbered both like 2A and like 1.1")},
		{"front pages", ruletest.BookOf("viii ix 1 2 3 1-1 1-2 2-1"), nil},
		{"front pages before 1.1", ruletest.BookOf("1 2 3 1.1 1.2"), nil},
		{"each schedule from 1", ruletest.BookOf("1 2 1 2").On(ruletest.Series("RS"), 1, 2).On(ruletest.Series("GS"), 3, 4), nil},
		{"each part from 1", ruletest.BookOf("1 2 1 2").On(division, 3, 4), nil},
		{"serial numbers", serial("910-W 704-W 705-W", "1", "2", "3"), nil},
		{"serial sheets swapped", serial("704-W 705-W 910-W", "1", "3", "2"),
			ruletest.Says("warning, page 3: Sheet 2 of GS comes after sheet 3")},
	})
}

func TestSheetCancels(t *testing.T) {
	cancels := func(rev int, number model.SheetNumber) func(*model.Sheet) {
		return func(s *model.Sheet) { s.Revision, s.Cancels, s.CancelsNumber = model.Rev(3), model.Rev(rev), number }
	}
	serial := func(s *model.Sheet) { s.Serial = true }
	ruletest.RequireAnswers(t, "sheet-cancels", rules.Options{}, []ruletest.Answer{
		{"the one before", ruletest.BookOf("5").On(cancels(2, "5"), 1), nil},
		{"another page", ruletest.BookOf("5").On(cancels(2, "6"), 1),
			ruletest.Says("error, page 1: 3rd Revised Sheet 5 cancels sheet 6, a different page")},
		{"another serial number", ruletest.BookOf("905-W").On(cancels(2, "611-W"), 1).On(serial, 1), nil},
		{"nothing", ruletest.BookOf("5").On(ruletest.Revision(1), 1).On(ruletest.Blank(model.FieldCancels), 1),
			ruletest.Says("warning, page 1: 1st Revised Sheet 5 does not say what it cancels")},
		{"cancellation not found", ruletest.BookOf("5").On(ruletest.Revision(1), 1), ruletest.Says("could not read what is cancelled on page 1")},
		{"revision not found", ruletest.BookOf("5 6").On(ruletest.NoRevision, 2), ruletest.Says("could not read a revision on page 2")},
	})
	ruletest.RequireAnswers(t, "sheet-cancels", rules.Options{Previous: ruletest.BookOf("5 6").On(ruletest.Revision(2), 2).Filing()}, []ruletest.Answer{
		{"older than the one on file", ruletest.BookOf("5 6"),
			ruletest.Says("error, page 2: Original Sheet 6 is older than the previous filing's 2nd Revised")},
		{"unread is not older", ruletest.BookOf("5 6").On(ruletest.NoRevision, 2), ruletest.Says("could not read a revision on page 2")},
	})
}

func TestSheetIdentity(t *testing.T) {
	company := func(name string) func(*model.Sheet) { return func(s *model.Sheet) { s.Company = name } }
	officer := func(name string) func(*model.Sheet) { return func(s *model.Sheet) { s.Officer = name } }
	tariff := func(number string) func(*model.Sheet) { return func(s *model.Sheet) { s.Tariff = number } }
	issued := func(date string) func(*model.Sheet) { return func(s *model.Sheet) { s.Issued = ruletest.Day(date) } }
	five := func() *ruletest.Book { return ruletest.BookOf("1 2 3 4 5") }
	other := company("Plover Networks, Inc.")
	const stray = `The company is given as "Plover Networks, Inc." here, ` +
		`but as "Tern Valley Telephone Co." on other sheets`
	ruletest.RequireAnswers(t, "sheet-identity", rules.Options{}, []ruletest.Answer{
		{"another company", five().On(other, 4), ruletest.Says("warning, page 4: " + stray)},
		{"on two sheets", five().On(other, 2, 4),
			ruletest.Says("warning, page 2: Another company is given 2 times; the first: " + stray)},
		{"in a filing of two", five().On(issued("2027-01-04"), 1, 2).On(other, 1), ruletest.Says("warning, page 1: " + stray)},
		{"between two filings", five().On(issued("2026-06-01"), 4).On(issued("2027-01-04"), 5).On(other, 4),
			ruletest.Says("warning, page 4: " + stray)},
		{"renamed", five().On(issued("2027-01-04"), 4, 5).On(other, 4, 5), nil},
		{"spelt out", five().On(company("THE TERN VALLEY TELEPHONE COMPANY"), 4), nil},
		{"misspelt", five().On(company("Tern Valley Telehpone Co"), 4), nil},
		{"scanned", five().On(other, 4).On(func(s *model.Sheet) { s.At.OCR = true }, 4),
			ruletest.Says("could not read a tariff number, or a name and a date, on page 4")},
		{"title page", five().On(other, 1).On(func(s *model.Sheet) { s.Design = 2 }, 1), nil},
		{"another tariff number", five().On(tariff("14"), 5).On(issued("2027-01-04"), 5),
			ruletest.Says(`warning, page 5: The tariff number is given as "14" here, but as "4" on other sheets`)},
		{"a number for each schedule", five().On(tariff("5"), 5).On(ruletest.Series("5"), 5), nil},
		{"another officer", five().On(officer("Ben Oakes, President"), 3), ruletest.Says(
			`warning, page 3: The officer is given as "Ben Oakes, President" here, ` +
				`but as "Ada Marsh, President" on other sheets`)},
		{"with no issue dates", five().On(officer("Ben Oakes"), 3).On(ruletest.Without(model.FieldIssued), 1, 2, 3, 4, 5), ruletest.Says(
			`note, page 3: The officer is given as "Ben Oakes" here, but as "Ada Marsh, President" on other sheets`)},
		{"a new officer", five().On(officer("Ben Oakes, President"), 3).On(issued("2027-01-04"), 3), nil},
		{"a new title", five().On(officer("Ada J. Marsh, Chief Executive"), 3), nil},
	})
}
