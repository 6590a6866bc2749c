package reports

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
	"github.com/tariffcheck/tariffcheck/reports/internal/terminal"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// DiffText writes a summary, the tables of changes, then the redline by section.
func DiffText(w io.Writer, r *diff.Result, style Style) error {
	s := newScreen(w, style)
	s.Line("%s -> %s", s.Paint(terminal.Bold, r.OldFile), s.Paint(terminal.Bold, r.NewFile))
	for _, notice := range append([]string{wording.DiffSummary(r)}, wording.DiffNotices(r)...) {
		s.Wrapped("", notice)
	}
	for _, t := range wording.DiffTables(r) {
		if t.Rows != nil {
			s.heading(t.Title, len(t.Rows)-1)
			s.Table("  ", t.Rows)
		}
	}
	s.furnitureChanges(r)
	heading := "\n"
	for i := range r.Redline {
		p := &r.Redline[i]
		if !p.Changed() {
			continue
		}
		if title := phrase.JoinKnown(", ", p.Heading, phrase.Labelled("sheet", p.Sheet)); title != heading {
			heading = title
			s.Blank()
			s.Line("%s", s.Paint(terminal.Bold, title))
		}
		s.Line("  %s %s", s.redline(p), s.Paint(terminal.Faint, phrase.Parenthesized(p.Note)))
	}
	return s.Flush()
}

// redline marks words with brackets as well as colour, and cuts long unchanged stretches.
func (s *screen) redline(p *diff.Passage) terminal.Painted {
	var text terminal.Painted
	for i, span := range p.Spans {
		words := strings.ReplaceAll(span.Text, "\t", "  ")
		switch span.Op {
		case diff.Delete:
			text += s.Paint(terminal.Red, "[-"+words+"-]")
		case diff.Insert:
			text += s.Paint(terminal.Green, "{+"+words+"+}")
		case diff.Equal:
			text += terminal.Painted(phrase.Inert(abridged(words, i == 0, i == len(p.Spans)-1)))
		}
	}
	return text
}

// abridged keeps of a long unchanged stretch the ends that touch a change.
func abridged(text string, opens, closes bool) string {
	const reach = 60
	if len(text) <= 3*reach {
		return text
	}
	head := phrase.Shorten(text, reach)
	_, tail, _ := strings.Cut(text[len(text)-reach:], " ")
	switch {
	case opens:
		head = "..."
	case closes:
		tail = ""
	}
	return head + " " + tail
}

// DiffMarkdown writes the changes for a pull request or a cover letter.
func DiffMarkdown(w io.Writer, r *diff.Result) error {
	var page strings.Builder
	old, revised := wording.FileNames(r)
	fmt.Fprintf(&page, "## Changes from %s to %s\n", markdownText(old), markdownText(revised))
	for _, notice := range append([]string{wording.DiffSummary(r)}, wording.NoticesToSend(r)...) {
		fmt.Fprintf(&page, "\n%s\n", markdownText(notice))
	}
	for _, t := range []wording.TitledRows{
		{Title: "Prices", Rows: wording.PriceRows(r)},
		{Title: "Bill impact", Rows: wording.ImpactRows(r)},
		{Title: "Text", Rows: wording.TextRows(r)},
		{Title: "Sheets", Rows: wording.SheetRows(r)},
	} {
		markdownTable(&page, t)
	}
	_, err := io.WriteString(w, page.String())
	return err
}

// DiffCSV writes one row for each price that changed, came or went.
func DiffCSV(w io.Writer, r *diff.Result) error { return priceChangesTable(r).WriteCSV(w) }

func priceChangesTable(r *diff.Result) *tabular.Table {
	t := tabular.New("Price changes", "change", "sheet", "section", "name", "unit", "old#", "new#", "currency",
		"difference#", "percent#", "required_symbol", "old_text", "new_text", "difference_cents#")
	for i := range r.Changes {
		c := &r.Changes[i]
		if !c.IsPrice() {
			continue
		}
		old, revised := cmp.Or(c.OldRate, &model.Rate{}), cmp.Or(c.NewRate, &model.Rate{})
		either := cmp.Or(c.NewRate, c.OldRate)
		t.Add(string(c.Meaning), c.Sheet, c.Section, c.Name, string(either.Unit),
			string(old.Amount), string(revised.Amount), currency(either), string(c.Difference), string(c.Percent),
			string(c.RequiredSymbol), old.Text, revised.Text, string(c.DifferenceCents))
	}
	return t
}
