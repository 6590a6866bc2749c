package reports

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

const partialNotice = "The new file holds only some sheets, so it was laid over the old one. " +
	"Use --partial=no to compare them whole."

// tallies are the kinds of change that a summary counts.
var tallies = [...]struct {
	noun, verb string
	test       func(*diff.Change) bool
}{
	{"price", "raised", repricedAs(model.MeansIncrease)},
	{"price", "cut", repricedAs(model.MeansReduction)},
	{"price", "restated", repricedAs(model.MeansChanged)},
	{"price", "added", func(c *diff.Change) bool { return c.Kind == diff.Added && c.IsPrice() }},
	{"price", "withdrawn", func(c *diff.Change) bool { return c.Kind == diff.Removed && c.IsPrice() }},
	{"text change", "", func(c *diff.Change) bool { return !c.IsPrice() }},
}

func repricedAs(meaning model.Meaning) func(*diff.Change) bool {
	return func(c *diff.Change) bool { return c.Kind == diff.Rate && c.Meaning == meaning }
}

// diffSummary counts the changes in a sentence.
func diffSummary(r *diff.Result) string {
	if !r.Differs() {
		return "No changes."
	}
	var parts []string
	for _, tally := range tallies {
		if n := r.Count(tally.test); n > 0 {
			parts = append(parts, joinKnown(" ", count(n, tally.noun), tally.verb))
		}
	}
	if len(r.Sheets) > 0 {
		parts = append(parts, count(len(r.Sheets), "sheet")+" affected")
	}
	return strings.Join(parts, ", ") + "."
}

func diffNotices(r *diff.Result) []string {
	var notices []string
	if r.Partial {
		notices = append(notices, partialNotice)
	}
	for _, caveat := range r.Caveats {
		notices = append(notices, "Note: "+caveat+".")
	}
	return notices
}

func priceOf(r *model.Rate) string {
	if r == nil {
		return "none"
	}
	return r.Price()
}

func signed(a model.Amount) string {
	if a == "" || a[0] == '-' {
		return string(a)
	}
	return "+" + string(a)
}

// priceRows is the table of price changes, under its headings, or nothing.
func priceRows(r *diff.Result) [][]string {
	rows := [][]string{{"Sheet", "Section", "Old", "New", "Change", "Percent", "Needs", "Price"}}
	for i := range r.Changes {
		c := &r.Changes[i]
		if !c.IsPrice() {
			continue
		}
		rows = append(rows, []string{
			c.Sheet, c.Section, priceOf(c.OldRate), priceOf(c.NewRate),
			c.SignedDifference(), signed(c.Percent), needs(c), c.Name,
		})
	}
	return unlessBare(rows)
}

func needs(c *diff.Change) string {
	if c.RequiredSymbol == "" {
		return ""
	}
	return "(" + string(c.RequiredSymbol) + ")"
}

func sheetRows(r *diff.Result) [][]string {
	describe := func(s *model.Sheet) string {
		if s == nil {
			return ""
		}
		name := s.Revision.String()
		if name == "" {
			name = string(s.Number)
		}
		return joinKnown(", ", name, labelled("issued", s.Issued.String()), labelled("effective", s.Effective.String()))
	}
	rows := [][]string{{"Sheet", "Status", "Old", "New"}}
	for _, s := range r.Sheets {
		rows = append(rows, []string{s.Name, string(s.Status), describe(s.Old), describe(s.New)})
	}
	return unlessBare(rows)
}

// impactRows is the table of what calls cost under each revision, or nothing.
func impactRows(r *diff.Result) [][]string {
	subject := "A month of 100 standard calls under"
	if len(r.Impact) > 0 && r.Impact[0].Own {
		subject = "Calls"
	}
	rows := [][]string{{"Section", "Old", "New", "Change", "Percent", subject}}
	for _, i := range r.Impact {
		rows = append(rows, []string{
			i.Section, dollars(i.Old), dollars(i.New), signed(i.Difference), signed(i.Percent), i.Name,
		})
	}
	return unlessBare(rows)
}

func textRows(r *diff.Result) [][]string {
	rows := [][]string{{"Sheet", "Section", "Needs", "Change"}}
	for i := range r.Changes {
		if c := &r.Changes[i]; !c.IsPrice() {
			rows = append(rows, []string{c.Sheet, c.Section, needs(c), c.Summary})
		}
	}
	return unlessBare(rows)
}

func unlessBare(rows [][]string) [][]string {
	if len(rows) == 1 {
		return nil
	}
	return rows
}

// titledRows is a table with its title. The first row is the headings.
type titledRows struct {
	Title string
	Rows  [][]string
}

// DiffText writes a summary, the tables of changes, then the redline by section.
func DiffText(w io.Writer, r *diff.Result, style Style) error {
	s := newScreen(w, style)
	s.line("%s -> %s", s.paint(bold, r.OldFile), s.paint(bold, r.NewFile))
	for _, notice := range append([]string{diffSummary(r)}, diffNotices(r)...) {
		s.wrapped("", notice)
	}
	tables := []titledRows{{"Prices", priceRows(r)}, {"Bill impact", impactRows(r)}, {"Sheets", sheetRows(r)}}
	for _, t := range tables {
		if t.Rows != nil {
			s.heading(t.Title, len(t.Rows)-1)
			s.table("  ", t.Rows)
		}
	}
	s.furnitureChanges(r)
	heading := "\n"
	for i := range r.Redline {
		p := &r.Redline[i]
		if !p.Changed() {
			continue
		}
		if title := joinKnown(", ", p.Heading, labelled("sheet", p.Sheet)); title != heading {
			heading = title
			s.blank()
			s.line("%s", s.paint(bold, title))
		}
		s.line("  %s %s", s.redline(p), s.paint(faint, parenthesized(p.Note)))
	}
	return s.flush()
}

func parenthesized(text string) string {
	if text == "" {
		return ""
	}
	return "(" + text + ")"
}

// redline marks words with brackets as well as colour, and cuts long unchanged stretches.
func (s *screen) redline(p *diff.Passage) painted {
	var text painted
	for i, span := range p.Spans {
		words := strings.ReplaceAll(span.Text, "\t", "  ")
		switch span.Op {
		case diff.Delete:
			text += s.paint(red, "[-"+words+"-]")
		case diff.Insert:
			text += s.paint(green, "{+"+words+"+}")
		case diff.Equal:
			text += painted(Inert(abridged(words, i == 0, i == len(p.Spans)-1)))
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
	head := shorten(text, reach)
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
	old, revised := FileNames(r)
	fmt.Fprintf(&page, "## Changes from %s to %s\n", markdownText(old), markdownText(revised))
	for _, notice := range append([]string{diffSummary(r)}, noticesToSend(r)...) {
		fmt.Fprintf(&page, "\n%s\n", markdownText(notice))
	}
	for _, t := range []titledRows{
		{"Prices", priceRows(r)}, {"Bill impact", impactRows(r)}, {"Text", textRows(r)}, {"Sheets", sheetRows(r)},
	} {
		markdownTable(&page, t)
	}
	_, err := io.WriteString(w, page.String())
	return err
}

// DiffCSV writes one row for each price that changed, came or went.
func DiffCSV(w io.Writer, r *diff.Result) error { return priceChangesTable(r).csv(w) }

func priceChangesTable(r *diff.Result) *table {
	t := newTable("Price changes", "change", "sheet", "section", "name", "unit", "old#", "new#", "currency",
		"difference#", "percent#", "required_symbol", "old_text", "new_text", "difference_cents#")
	for i := range r.Changes {
		c := &r.Changes[i]
		if !c.IsPrice() {
			continue
		}
		old, revised := cmp.Or(c.OldRate, &model.Rate{}), cmp.Or(c.NewRate, &model.Rate{})
		either := cmp.Or(c.NewRate, c.OldRate)
		t.add(string(c.Meaning), c.Sheet, c.Section, c.Name, string(either.Unit),
			string(old.Amount), string(revised.Amount), currency(either), string(c.Difference), string(c.Percent),
			string(c.RequiredSymbol), old.Text, revised.Text, string(c.DifferenceCents))
	}
	return t
}
