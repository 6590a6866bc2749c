package grid

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid/table"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// withTables finds the tables among some paragraphs, and returns the paragraphs with one for each row.
func withTables(lex *lexicon.Lexicon, all []Paragraph) []Paragraph {
	f := &figures{lex: lex, known: map[*layout.Line][]scan.AmountMatch{}}
	finder := table.NewFinder(lex, f.in)
	tabled := make([]Paragraph, 0, len(all))
	var title []string
	var lines []table.Line
	for len(all) > 0 {
		count := 1
		for count < len(all) && !all[count].StartsPage {
			count++
		}
		page := all[:count]
		lines = appendLines(lex, lines[:0], page, title)
		tables := finder.Page(lines)
		tabled = append(tabled, withWrappedKeys(lex, withRows(lex, page, tables))...)
		all, title = all[count:], page[0].PageTitle
		clear(f.known)
	}
	return tabled
}

// appendLines adds the lines of a page, with what their paragraphs say of them. title is that of the page before.
func appendLines(lex *lexicon.Lexicon, lines []table.Line, page []Paragraph, title []string) []table.Line {
	for i := range page {
		p := &page[i]
		part := partOf(lex, page[i:], title)
		for j, line := range p.Sources {
			lines = append(lines, table.Line{Line: line, Part: part})
			if j == 0 {
				lines[len(lines)-1].Body = min(p.Body, len(line.Text))
			}
			if part == table.Opening {
				part = table.Loose
			}
		}
	}
	return lines
}

// partOf says what part the first of some paragraphs can have in a table.
func partOf(lex *lexicon.Lexicon, from []Paragraph, title []string) table.Part {
	p := &from[0]
	switch {
	case p.Kind == model.BlockListing:
		return table.Taken
	case p.Kind == model.BlockFootnote:
		return table.Aside
	case p.Kind == model.BlockProse && isCellText(from):
		return table.Wording
	case p.Kind == model.BlockProse:
		return table.Text
	case isContinued(lex, p), p.PageTitle != nil && slices.Equal(p.PageTitle, title):
		return table.Aside
	case p.PageTitle != nil:
		return table.Text
	case p.Marker.Level != "" && p.Marker.Level != model.LevelItem:
		return table.Opening
	}
	return table.Loose
}

func isContinued(lex *lexicon.Lexicon, p *Paragraph) bool {
	return !strings.ContainsAny(p.Lower[p.Body:], "\t$") && scan.Continued(lex, p.Lower) != nil
}

// isCellText reports whether what reads as a sentence is set as a cell: in a column to the right, or as the first
// lines of a label whose last has the price.
func isCellText(from []Paragraph) bool {
	const rightOfLabels, mostLines = 0.45, 3 // the first is a share of the page's width
	p := &from[0]
	line := p.Sources[0]
	if !line.Geometry.HasColumns() || len(p.Sources) > mostLines {
		return false
	}
	if strings.Contains(p.Text, "$") || strings.Contains(p.Text, "¢") {
		return false
	}
	if line.Left() > line.Width*rightOfLabels {
		return true
	}
	if len(from) < 2 || endsSentence(p.Sources[len(p.Sources)-1]) || p.Marker.Level != "" {
		return false
	}
	next := from[1].Sources[0]
	return from[1].Kind == model.BlockRow && len(next.Cells) > 1 && !next.Gap && scan.IsLower(next.Text[0])
}

// withWrappedKeys joins the wrapped lines of a legend, whose rows each start with a short key.
func withWrappedKeys(lex *lexicon.Lexicon, page []Paragraph) []Paragraph {
	var listed []*layout.Line
	wraps := false
	for i := range page {
		if p := &page[i]; p.Kind == model.BlockListing {
			listed, wraps = append(listed, p.Sources[0]), wraps || scan.IsLower(p.Text[0])
		}
	}
	if !wraps {
		return page
	}
	return withRows(lex, page, table.Find(lex, listed, keyOf))
}

func keyOf(line *layout.Line, _ int) []scan.AmountMatch {
	const longest = len("(CT) -")
	key := line.Cells[0].Text
	if len(line.Cells) == 1 || len(key) > longest || scan.IsLower(key[0]) {
		return nil
	}
	return []scan.AmountMatch{{End: len(key)}}
}
