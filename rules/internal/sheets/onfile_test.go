package sheets_test

import (
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

func against(old *ruletest.Book) rules.Options { return rules.Options{Previous: old.Filing()} }

func TestSerialSheetAgainstTheOneOnFile(t *testing.T) {
	cancelling := func(number model.SheetNumber) func(*model.Sheet) {
		return func(s *model.Sheet) {
			s.Serial, s.Schedule, s.InSchedule = true, "Schedule A", "1"
			s.Revision, s.CancelsNumber = model.Revision{}, number
		}
	}
	ruletest.RequireAnswers(t, "sheet-cancels", against(ruletest.BookOf("500-G").On(cancelling("400-G"), 1)), []ruletest.Answer{
		{"the one on file", ruletest.BookOf("700-G").On(cancelling("500-G"), 1), nil},
		{"another", ruletest.BookOf("700-G").On(cancelling("600-G"), 1), ruletest.Says(
			"warning, page 1: Sheet 700-G cancels 600-G, but the previous filing has 500-G")},
	})
}

func TestDatesAgainstAStampedSheet(t *testing.T) {
	cancelledOn := func(date string) *ruletest.Book {
		return ruletest.BookOf("4").On(func(s *model.Sheet) {
			s.Issued, s.Stamps = model.Date{}, []model.Stamp{{Kind: model.StampCancelled, Date: ruletest.Day(date)}}
		}, 1)
	}
	revised := ruletest.BookOf("4").On(ruletest.Revision(1), 1)
	ruletest.RequireAnswers(t, "revision-date", against(cancelledOn("2026-04-01")), []ruletest.Answer{{"never in force", revised, nil}})
	ruletest.RequireAnswers(t, "revision-date", against(cancelledOn("2026-09-01")), []ruletest.Answer{{"in force", revised, ruletest.Says(
		"warning, page 1: 1st Revised Sheet 4 keeps the effective date of the sheet that it cancels, 2026-04-01")}})
}

func TestATariffThatReplacesAnotherStartsAfresh(t *testing.T) {
	old := ruletest.BookOf("1").With(func(b *ruletest.Book) { b.TariffNumber = "4" })
	later := func() *ruletest.Book {
		return ruletest.BookOf("1").On(func(s *model.Sheet) { s.Effective = ruletest.Day("2027-01-01") }, 1)
	}
	ruletest.RequireAnswers(t, "sheet-not-revised", against(old), []ruletest.Answer{
		{"a new tariff", later().With(func(b *ruletest.Book) { b.TariffNumber, b.Replaces = "5", "4" }), nil},
		{"the same tariff", later().With(func(b *ruletest.Book) { b.TariffNumber = "4" }), ruletest.Says(
			"warning, page 1: Sheet 1 is still Original Sheet 1, " +
				"but its effective date went from 2026-04-01 to 2027-01-01")},
	})
}

func TestSymbolBetweenCloseLines(t *testing.T) {
	// The symbol was tied to the line above a new footnote, whose top is given.
	withNote := func(top float32) *ruletest.Book {
		return ruletest.BookOf("4").On(ruletest.Revision(1), 1).With(func(b *ruletest.Book) {
			above := model.Position{Page: 1, Line: 5, Box: model.Box{Top: 100, Bottom: 109}}
			at := model.Position{Page: 1, Line: 6, Box: model.Box{Top: top, Bottom: top + 9}}
			note := model.Block{Kind: model.BlockProse, At: at, Text: "Rebates are paid in June."}
			note.Lines = []model.BlockLine{{At: at}}
			b.Blocks, b.Marks = append(b.Blocks, note), []model.Mark{{Symbol: "N", At: above}}
		})
	}
	ruletest.RequireAnswers(t, "symbol-missing", against(ruletest.BookOf("4")), []ruletest.Answer{
		{"set close", withNote(109), nil},
		{"a paragraph apart", withNote(125), ruletest.Says(
			"warning, page 1: This change has no symbol. Added: Rebates are paid in June.")},
	})
}
