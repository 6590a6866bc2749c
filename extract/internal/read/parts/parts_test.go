package parts_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/parts"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

const (
	letter   = "May 4, 2026\nDear Clerk:\nA tariff is enclosed.\nVery truly yours,\nPat Doe\nEnclosures"
	contents = "Table of Contents"
	rules    = "1.1 Billing\nBills are due in ten days."
)

func titlePage(number string) string {
	return "Birch Run Telephone Company\nTariff No. " + number + "\nOriginal Title Page"
}

func linesOf(paged bool, pages []string) (lines []*layout.Line) {
	for i, page := range pages {
		for text := range strings.SplitSeq(page, "\n") {
			line := &layout.Line{Number: i + 1}
			if paged {
				line.Page = i + 1
			}
			line.SetCells([]layout.Cell{{Text: text}})
			lines = append(lines, line)
		}
	}
	return lines
}

// describe gives each part's kind, and the pages of its first and last lines.
func describe(all []parts.Part) string {
	var words []string
	for _, p := range all {
		kind := "tariff"
		if p.Letter {
			kind = "letter"
		}
		words = append(words, fmt.Sprintf("%s %d-%d", kind, p.Lines[0].Number, p.Lines[len(p.Lines)-1].Number))
	}
	return strings.Join(words, ", ")
}

func TestSplit(t *testing.T) {
	const header = "Birch Run Telephone Company\nPage 3\n"
	book := []string{titlePage("2"), contents, rules}
	for _, c := range []struct {
		name, want string
		pages      []string
	}{
		{"one book", "tariff 1-3", book},
		{"cover letter", "letter 1-1, tariff 2-4", slices.Concat([]string{letter}, book)},
		{"two books", "tariff 1-3, tariff 4-6", slices.Concat(book, []string{titlePage("5"), contents, rules})},
		{"inner title", "tariff 1-6", slices.Concat(book, book)},
		{"two versions", "tariff 1-3, tariff 4-6", slices.Concat(book, []string{titlePage("2"), "Check Sheet", rules})},
		{"title page mentioned", "tariff 1-5", slices.Concat(book, []string{"See the title page", rules})},
		{"labelled form letter", "tariff 1-5", slices.Concat(book, []string{"Original Sheet No. 9\n" + letter, rules})},
		{"unaddressed letter", "tariff 1-5", slices.Concat(book, []string{"Dear Customer:\nPay.\nSincerely,", rules})},
		{"form letter under the header", "tariff 1-3", []string{header + rules, header + letter, header + rules}},
		{"letter after a form letter", "tariff 1-4, letter 5-5", slices.Concat(book, []string{
			"Original Sheet No. 9\n" + letter, letter,
		})},
	} {
		if got := describe(parts.Split(lexicon.Builtin(), linesOf(true, c.pages))); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}

func TestSplitWithoutPages(t *testing.T) {
	pages := []string{letter, "Toll Tariff", contents, rules, titlePage("5"), contents, rules}
	got := describe(parts.Split(lexicon.Builtin(), linesOf(false, pages)))
	if want := "letter 1-1, tariff 2-4, tariff 5-7"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEveryLineIsInOnePart(t *testing.T) {
	kinds := []string{letter, contents, rules, titlePage("1"), titlePage("2"), "Dear Sir:", "Sincerely,", ""}
	rapid.Check(t, func(t *rapid.T) {
		lines := linesOf(rapid.Bool().Draw(t, "paged"), rapid.SliceOf(rapid.SampledFrom(kinds)).Draw(t, "pages"))
		var joined []*layout.Line
		for _, p := range parts.Split(lexicon.Builtin(), lines) {
			if len(p.Lines) == 0 {
				t.Fatal("a part is empty")
			}
			joined = append(joined, p.Lines...)
		}
		if !slices.Equal(joined, lines) {
			t.Fatalf("%d lines became %d", len(lines), len(joined))
		}
	})
}
