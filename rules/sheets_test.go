package rules_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

func TestSheetLabelMissing(t *testing.T) {
	requireAnswers(t, "sheet-label-missing", rules.Options{}, []answer{
		{"blank", bookOf("1 ? 3").on(blank(model.FieldNumber), 2),
			says("warning, page 2: This page has no sheet label, though the pages like it do")},
		{"not found", bookOf("1 ? ? 4 ? 6"), says("could not read a sheet label on pages 2-3, 5")},
		{"before the first label", bookOf("? 1 2").on(blank(model.FieldNumber), 1), nil},
		{"cover", bookOf("? 1 2").on(func(s *model.Sheet) { *s = model.Sheet{Start: s.Start, At: s.At} }, 1), nil},
	})
}

// copyOf makes a page say what the one before it does.
func copyOf(page int) func(*book) {
	return func(b *book) { b.Blocks[page].Text = b.Blocks[page-1].Text }
}

func TestSheetDuplicate(t *testing.T) {
	secondPart := func(s *model.Sheet) { s.Part = 2 }
	requireAnswers(t, "sheet-duplicate", rules.Options{}, []answer{
		{"one number twice", bookOf("1 2 2 4"), says("error, page 3: Sheet 2 appears twice")},
		{"punctuated otherwise", bookOf("1 2-A 2A"), says("error, page 3: Sheet 2A appears twice")},
		{"lettered, on another design", bookOf("R7 R8 R7").on(func(s *model.Sheet) { s.Design = 2 }, 3),
			says("error, page 3: Sheet R7 appears twice")},
		{"a stray 1", bookOf("1 2 3 1 5"), says("error, page 4: Sheet 1 appears twice")},
		{"cancelled revision left in", bookOf("1 2 2").on(revision(1), 3),
			says("error, page 3: Sheet 2 appears twice, as Original and as 1st Revised")},
		{"successive revisions", bookOf("8 8").on(revision(1), 2).with(partial), nil},
		{"printed twice in a partial filing", bookOf("8 8 20").with(partial).with(copyOf(1)),
			says("error, page 2: Sheet 8 appears twice")},
		{"printed twice among unread pages", bookOf("? ? 8 8 ?").with(copyOf(3)),
			says("error, page 4: Sheet 8 appears twice", "could not read a sheet label on pages 1-2, 5")},
		{"pages of one sheet", bookOf("1 2 2").on(secondPart, 3), nil},
		{"two schedules", bookOf("1 2 1 2").on(series("RS"), 1, 2).on(series("GS"), 3, 4), nil},
		{"schedules whose names were not read", bookOf("1 2 3 1 2 3"),
			says("could not read what sets apart the parts whose numbers start afresh on page 4")},
		{"a reserved page in each", bookOf("1 2 1 2").with(func(b *book) { b.Blocks[3].Text = b.Blocks[1].Text }),
			says("could not read what sets apart the parts whose numbers start afresh on page 3")},
		{"too many to believe", bookOf("7 7 7 7 7"),
			says("could not read what sets apart the sheets that share a number on pages 2-5")},
	})
}

func TestSheetSequence(t *testing.T) {
	serial := func(numbers string, places ...model.SheetNumber) *book {
		b := bookOf(numbers)
		for i, place := range places {
			b.Sheets[i].Serial, b.Sheets[i].Schedule, b.Sheets[i].InSchedule = true, "GS", place
		}
		return b
	}
	division := func(s *model.Sheet) { s.Division = "2" }
	requireAnswers(t, "sheet-sequence", rules.Options{}, []answer{
		{"swapped", bookOf("1 3 2 4"), says("warning, page 3: Sheet 2 comes after sheet 3")},
		{"swapped, with no revisions", bookOf("1 3 2").on(noRevision, 1, 2, 3),
			says("warning, page 3: Sheet 2 comes after sheet 3")},
		{"gap", bookOf("1 2 4"), says("warning, page 3: Sheet 4 follows sheet 2, with no sheet 3")},
		{"gap that an unread page may fill", bookOf("1 2 ? 4"), says("could not read a sheet label on page 3")},
		{"numbers in reserve", bookOf("1 2 50"), says("note, page 3: Sheet 50 follows sheet 2, with no sheet 3")},
		{"a scheme not understood", bookOf("9 8 7 6 5"),
			says("note, page 2: 4 sheets are out of order, perhaps by design; the first: Sheet 8 comes after sheet 9")},
		{"gap in a partial filing", bookOf("14 30").with(partial), nil},
		{"mixed suffixes", bookOf("1 1.1 2 2A"),
			says("note, page 4: Inserted sheets are numbered both like 2A and like 1.1")},
		{"front pages", bookOf("viii ix 1 2 3 1-1 1-2 2-1"), nil},
		{"front pages before 1.1", bookOf("1 2 3 1.1 1.2"), nil},
		{"each schedule from 1", bookOf("1 2 1 2").on(series("RS"), 1, 2).on(series("GS"), 3, 4), nil},
		{"each part from 1", bookOf("1 2 1 2").on(division, 3, 4), nil},
		{"serial numbers", serial("910-W 704-W 705-W", "1", "2", "3"), nil},
		{"serial sheets swapped", serial("704-W 705-W 910-W", "1", "3", "2"),
			says("warning, page 3: Sheet 2 of GS comes after sheet 3")},
	})
}

func TestSheetCancels(t *testing.T) {
	cancels := func(rev int, number model.SheetNumber) func(*model.Sheet) {
		return func(s *model.Sheet) { s.Revision, s.Cancels, s.CancelsNumber = model.Rev(3), model.Rev(rev), number }
	}
	serial := func(s *model.Sheet) { s.Serial = true }
	requireAnswers(t, "sheet-cancels", rules.Options{}, []answer{
		{"the one before", bookOf("5").on(cancels(2, "5"), 1), nil},
		{"another page", bookOf("5").on(cancels(2, "6"), 1),
			says("error, page 1: 3rd Revised Sheet 5 cancels sheet 6, a different page")},
		{"another serial number", bookOf("905-W").on(cancels(2, "611-W"), 1).on(serial, 1), nil},
		{"nothing", bookOf("5").on(revision(1), 1).on(blank(model.FieldCancels), 1),
			says("warning, page 1: 1st Revised Sheet 5 does not say what it cancels")},
		{"cancellation not found", bookOf("5").on(revision(1), 1), says("could not read what is cancelled on page 1")},
		{"revision not found", bookOf("5 6").on(noRevision, 2), says("could not read a revision on page 2")},
	})
	requireAnswers(t, "sheet-cancels", rules.Options{Previous: bookOf("5 6").on(revision(2), 2).filing()}, []answer{
		{"older than the one on file", bookOf("5 6"),
			says("error, page 2: Original Sheet 6 is older than the previous filing's 2nd Revised")},
		{"unread is not older", bookOf("5 6").on(noRevision, 2), says("could not read a revision on page 2")},
	})
}

func TestSheetIdentity(t *testing.T) {
	company := func(name string) func(*model.Sheet) { return func(s *model.Sheet) { s.Company = name } }
	officer := func(name string) func(*model.Sheet) { return func(s *model.Sheet) { s.Officer = name } }
	tariff := func(number string) func(*model.Sheet) { return func(s *model.Sheet) { s.Tariff = number } }
	issued := func(date string) func(*model.Sheet) { return func(s *model.Sheet) { s.Issued = day(date) } }
	five := func() *book { return bookOf("1 2 3 4 5") }
	other := company("Plover Networks, Inc.")
	const stray = `The company is given as "Plover Networks, Inc." here, ` +
		`but as "Tern Valley Telephone Co." on other sheets`
	requireAnswers(t, "sheet-identity", rules.Options{}, []answer{
		{"another company", five().on(other, 4), says("warning, page 4: " + stray)},
		{"on two sheets", five().on(other, 2, 4),
			says("warning, page 2: Another company is given 2 times; the first: " + stray)},
		{"in a filing of two", five().on(issued("2027-01-04"), 1, 2).on(other, 1), says("warning, page 1: " + stray)},
		{"between two filings", five().on(issued("2026-06-01"), 4).on(issued("2027-01-04"), 5).on(other, 4),
			says("warning, page 4: " + stray)},
		{"renamed", five().on(issued("2027-01-04"), 4, 5).on(other, 4, 5), nil},
		{"spelt out", five().on(company("THE TERN VALLEY TELEPHONE COMPANY"), 4), nil},
		{"misspelt", five().on(company("Tern Valley Telehpone Co"), 4), nil},
		{"scanned", five().on(other, 4).on(func(s *model.Sheet) { s.At.OCR = true }, 4),
			says("could not read a tariff number, or a name and a date, on page 4")},
		{"title page", five().on(other, 1).on(func(s *model.Sheet) { s.Design = 2 }, 1), nil},
		{"another tariff number", five().on(tariff("14"), 5).on(issued("2027-01-04"), 5),
			says(`warning, page 5: The tariff number is given as "14" here, but as "4" on other sheets`)},
		{"a number for each schedule", five().on(tariff("5"), 5).on(series("5"), 5), nil},
		{"another officer", five().on(officer("Ben Oakes, President"), 3), says(
			`warning, page 3: The officer is given as "Ben Oakes, President" here, ` +
				`but as "Ada Marsh, President" on other sheets`)},
		{"with no issue dates", five().on(officer("Ben Oakes"), 3).on(without(model.FieldIssued), 1, 2, 3, 4, 5), says(
			`note, page 3: The officer is given as "Ben Oakes" here, but as "Ada Marsh, President" on other sheets`)},
		{"a new officer", five().on(officer("Ben Oakes, President"), 3).on(issued("2027-01-04"), 3), nil},
		{"a new title", five().on(officer("Ada J. Marsh, Chief Executive"), 3), nil},
	})
}
