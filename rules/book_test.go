package rules_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// book is a tariff built as a model, so that a test says exactly what was read, blank or not found.
type book struct{ model.Document }

// bookOf makes a page for each number: Original, dated, and with a body of its own. "?" is a label that was not found.
func bookOf(numbers string) *book {
	b := &book{model.Document{Kind: model.KindTariff, At: model.Position{Page: 1, Line: 1}}}
	for i, number := range strings.Fields(numbers) {
		line := func(n int) model.Position { return model.Position{Page: i + 1, Line: n} }
		s := model.Sheet{
			Start: line(1), At: line(1), IssuedAt: line(9), EffectiveAt: line(9),
			Issued: day("2026-03-02"), Effective: day("2026-04-01"),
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

// on changes some pages, counted from 1.
func (b *book) on(change func(*model.Sheet), pages ...int) *book {
	for _, page := range pages {
		change(&b.Sheets[page-1])
	}
	return b
}

func (b *book) with(change func(*book)) *book {
	change(b)
	return b
}

// listing gives the book a check sheet on its first page, with each number as Original.
func (b *book) listing(extent model.Extent, numbers string) *book {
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

func (b *book) filing() *model.Filing {
	return &model.Filing{File: "book.pdf", Format: model.FormatPDF, Documents: []model.Document{b.Document}}
}

func revision(n int) func(*model.Sheet) {
	return func(s *model.Sheet) { s.Revision = model.Rev(n) }
}

func noRevision(s *model.Sheet) { s.Revision = model.Revision{} }

func series(name string) func(*model.Sheet) { return func(s *model.Sheet) { s.Series = name } }

func blank(field model.Field) func(*model.Sheet) {
	return func(s *model.Sheet) { s.Blank = append(s.Blank, field) }
}

func partial(b *book) { b.Partial = true }

// answer is all that one rule says of a book: each finding as "error, page 3: Message", then each reason not checked.
type answer struct {
	name string
	book *book
	want []string
}

func says(lines ...string) []string { return lines }

func requireAnswers(t *testing.T, rule rules.Name, options rules.Options, answers []answer) {
	t.Helper()
	for _, a := range answers {
		t.Run(a.name, func(t *testing.T) {
			result := rules.Check(a.book.filing(), options)
			var got []string
			for _, f := range only(result, rule) {
				got = append(got, fmt.Sprintf("%s, %s: %s", f.Severity, f.At, f.Message))
			}
			for _, n := range result.NotChecked {
				if n.Rule == rule {
					got = append(got, n.Reason)
				}
			}
			if !slices.Equal(got, a.want) {
				t.Errorf("%s says\n%q, want\n%q", rule, got, a.want)
			}
		})
	}
}
