package rules_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

func against(old *book) rules.Options { return rules.Options{Previous: old.filing()} }

func TestSerialSheetAgainstTheOneOnFile(t *testing.T) {
	cancelling := func(number model.SheetNumber) func(*model.Sheet) {
		return func(s *model.Sheet) {
			s.Serial, s.Schedule, s.InSchedule = true, "Schedule A", "1"
			s.Revision, s.CancelsNumber = model.Revision{}, number
		}
	}
	requireAnswers(t, "sheet-cancels", against(bookOf("500-G").on(cancelling("400-G"), 1)), []answer{
		{"the one on file", bookOf("700-G").on(cancelling("500-G"), 1), nil},
		{"another", bookOf("700-G").on(cancelling("600-G"), 1), says(
			"warning, page 1: Sheet 700-G cancels 600-G, but the previous filing has 500-G")},
	})
}

func TestDatesAgainstAStampedSheet(t *testing.T) {
	cancelledOn := func(date string) *book {
		return bookOf("4").on(func(s *model.Sheet) {
			s.Issued, s.Stamps = model.Date{}, []model.Stamp{{Kind: model.StampCancelled, Date: day(date)}}
		}, 1)
	}
	revised := bookOf("4").on(revision(1), 1)
	requireAnswers(t, "revision-date", against(cancelledOn("2026-04-01")), []answer{{"never in force", revised, nil}})
	requireAnswers(t, "revision-date", against(cancelledOn("2026-09-01")), []answer{{"in force", revised, says(
		"warning, page 1: 1st Revised Sheet 4 keeps the effective date of the sheet that it cancels, 2026-04-01")}})
}

func TestATariffThatReplacesAnotherStartsAfresh(t *testing.T) {
	old := bookOf("1").with(func(b *book) { b.TariffNumber = "4" })
	later := func() *book { return bookOf("1").on(func(s *model.Sheet) { s.Effective = day("2027-01-01") }, 1) }
	requireAnswers(t, "sheet-not-revised", against(old), []answer{
		{"a new tariff", later().with(func(b *book) { b.TariffNumber, b.Replaces = "5", "4" }), nil},
		{"the same tariff", later().with(func(b *book) { b.TariffNumber = "4" }), says(
			"warning, page 1: Sheet 1 is still Original Sheet 1, " +
				"but its effective date went from 2026-04-01 to 2027-01-01")},
	})
}

func TestSymbolBetweenCloseLines(t *testing.T) {
	// The symbol was tied to the line above a new footnote, whose top is given.
	withNote := func(top float32) *book {
		return bookOf("4").on(revision(1), 1).with(func(b *book) {
			above := model.Position{Page: 1, Line: 5, Box: model.Box{Top: 100, Bottom: 109}}
			at := model.Position{Page: 1, Line: 6, Box: model.Box{Top: top, Bottom: top + 9}}
			note := model.Block{Kind: model.BlockProse, At: at, Text: "Rebates are paid in June."}
			note.Lines = []model.BlockLine{{At: at}}
			b.Blocks, b.Marks = append(b.Blocks, note), []model.Mark{{Symbol: "N", At: above}}
		})
	}
	requireAnswers(t, "symbol-missing", against(bookOf("4")), []answer{
		{"set close", withNote(109), nil},
		{"a paragraph apart", withNote(125), says(
			"warning, page 1: This change has no symbol. Added: Rebates are paid in June.")},
	})
}
