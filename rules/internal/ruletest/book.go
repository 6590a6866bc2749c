package ruletest

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// Book is a tariff built as a model, so that a test says exactly what was read, blank or not found.
type Book struct{ model.Document }

// BookOf makes a page for each number: Original, dated, and with a body of its own. "?" is a label that was not found.
func BookOf(numbers string) *Book {
	b := &Book{model.Document{Kind: model.KindTariff, At: model.Position{Page: 1, Line: 1}}}
	for i, number := range strings.Fields(numbers) {
		line := func(n int) model.Position { return model.Position{Page: i + 1, Line: n} }
		s := model.Sheet{
			Start: line(1), At: line(1), IssuedAt: line(9), EffectiveAt: line(9),
			Issued: Day("2026-03-02"), Effective: Day("2026-04-01"),
			Company: "Tern Valley Telephone Co.", Tariff: "4", Officer: "Ada Marsh, President",
		}
		if number != "?" {
			s.Label = model.Label{Number: model.SheetNumber(number), Revision: model.Rev(0)}
		}
		block := model.Block{Kind: model.BlockProse, At: line(5), Text: fmt.Sprint("Rule ", i)}
		block.Lines = slices.Grow(block.Lines, 1)[:1]
		block.Lines[0].At = line(5)
		b.Sheets, b.Blocks = append(b.Sheets, s), append(b.Blocks, block)
	}
	return b
}

// On changes some pages, counted from 1.
func (b *Book) On(change func(*model.Sheet), pages ...int) *Book {
	for _, page := range pages {
		change(&b.Sheets[page-1])
	}
	return b
}

// With changes the whole book.
func (b *Book) With(change func(*Book)) *Book {
	change(b)
	return b
}

// Listing gives the book a check sheet on its first page, with each number as Original.
func (b *Book) Listing(extent model.Extent, numbers string) *Book {
	for i, number := range strings.Fields(numbers) {
		label := model.Label{Number: model.SheetNumber(number), Revision: model.Rev(0)}
		b.CheckSheet = append(b.CheckSheet, model.CheckEntry{Label: label, At: model.Position{Page: 1, Line: 10 + i}})
	}
	list := model.List{Role: model.RoleCheckSheet, Extent: extent, At: model.Position{Page: 1, Line: 2}}
	if extent == model.ListPartial {
		list.Unread = []model.Position{{Page: 1, Line: 40}}
	}
	b.Lists = append(b.Lists, list)
	return b
}

// Filing returns the book as a PDF would give it.
func (b *Book) Filing() *model.Filing {
	return &model.Filing{File: "book.pdf", Format: model.FormatPDF, Documents: []model.Document{b.Document}}
}

// Revision sets a sheet's revision.
func Revision(n int) func(*model.Sheet) {
	return func(s *model.Sheet) { s.Revision = model.Rev(n) }
}

// NoRevision leaves a sheet's revision not found.
func NoRevision(s *model.Sheet) { s.Revision = model.Revision{} }

// Series puts a sheet in a series.
func Series(name string) func(*model.Sheet) { return func(s *model.Sheet) { s.Series = name } }

// Blank marks a field as found, and empty.
func Blank(field model.Field) func(*model.Sheet) {
	return func(s *model.Sheet) { s.Blank = append(s.Blank, field) }
}

// Partial makes the book a part of its tariff.
func Partial(b *Book) { b.Partial = true }

// Answer is all that one rule says of a book: each finding as "error, page 3: Message", then each reason not checked.
type Answer = struct {
	Name string
	Book *Book
	Want []string
}

// Says lists the lines of an answer.
func Says(lines ...string) []string { return lines }

// RequireAnswers checks each book, and wants exactly its answer from one rule.
func RequireAnswers(t *testing.T, rule rules.Name, options rules.Options, answers []Answer) {
	t.Helper()
	for _, a := range answers {
		t.Run(a.Name, func(t *testing.T) {
			result := rules.Check(a.Book.Filing(), options)
			var got []string
			for _, f := range Only(result, rule) {
				got = append(got, fmt.Sprintf("%s, %s: %s", f.Severity, f.At, f.Message))
			}
			for _, n := range result.NotChecked {
				if n.Rule == rule {
					got = append(got, n.Reason)
				}
			}
			if !slices.Equal(got, a.Want) {
				t.Errorf("%s says\n%q, want\n%q", rule, got, a.Want)
			}
		})
	}
}
