package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// row is a paragraph with the numbers in it that may be prices.
type row struct {
	*outline.Paragraph
	values []value
	// trailing is a label left over after the last value.
	trailing string
}

// value is one amount, or the words that stand in for one.
type value struct {
	scan.AmountMatch
	text string
	// lead is the text since the previous value, and ownCellLead the part of it in this value's cell.
	lead, ownCellLead string
	// unit is what follows the amount: "per minute", "/hour".
	unit    string
	notes   []string
	heading string
	cell    int
	span    layout.Cell
	// stacked is set on the second of two amounts that share a cell.
	stacked bool
}

func readRow(lex *lexicon.Lexicon, p *outline.Paragraph) row {
	r := row{Paragraph: p}
	if p.Kind != model.BlockRow && p.Kind != model.BlockHeading {
		return r
	}
	s := p.Lower
	for _, m := range scan.Amounts(lex, s[p.Body:], true) {
		m.Start, m.End = m.Start+p.Body, m.End+p.Body
		v := value{AmountMatch: m}
		if m.Denomination == scan.Dollars || m.Denomination == scan.Cents || endsCell(lex, s, v, p.Body) {
			r.values = append(r.values, v)
		}
	}
	r.addStandIns(lex)
	from := p.Body
	for i := range r.values {
		v := &r.values[i]
		limit := len(s)
		if i+1 < len(r.values) {
			limit = r.values[i+1].Start
		}
		lead := p.Text[min(from, v.Start):v.Start]
		v.lead = layout.Squeeze(lead)
		if strings.HasPrefix(lead, "\t") && strings.Trim(v.lead, "- ") == "" && i > 0 {
			v.lead = "" // a dash in a cell of its own is an empty cell, not a range
		}
		if tab := strings.LastIndexByte(lead, '\t'); tab >= 0 || i == 0 && scan.WordCount(v.lead) == 1 {
			v.ownCellLead = strings.TrimSpace(lead[tab+1:])
		}
		line, offset := p.Source(v.Start)
		v.cell, _ = line.CellAt(v.Start - offset)
		v.span = line.Span(min(v.Start-offset, len(line.Text)), min(v.End-offset, len(line.Text)))
		from = v.readSuffix(lex, p.Text[:max(limit, v.End)], s[:max(limit, v.End)])
	}
	if len(r.values) > 0 {
		r.trailing = layout.Squeeze(p.Text[from:])
	}
	return r
}

// endsCell reports whether a number with no currency sign sits in a cell as a price would.
func endsCell(lex *lexicon.Lexicon, s string, v value, body int) bool {
	inColumn := opensCell(s, v, body) || followsFigure(s[body:v.Start]) || leadsFigures(lex, s, v)
	if !inColumn && v.Denomination != scan.Percent {
		return false
	}
	rest, _, _ := strings.Cut(s[v.readSuffix(lex, s, s):], "\t")
	return !scan.HasLetter(rest)
}

// opensCell reports whether a number starts its cell. A short one alone on its line is a paragraph's number.
func opensCell(s string, v value, body int) bool {
	const shortest = 4
	if v.Start > body {
		return s[v.Start-1] == '\t'
	}
	return len(v.Amount) >= shortest || strings.Contains(s[v.End:], "\t")
}

func followsFigure(before string) bool {
	word := scan.LastWord(strings.TrimRight(before, " "))
	return strings.Contains(word, ".") && scan.IsDigit(word[len(word)-1])
}

// leadsFigures spots the first of a row of like figures, set so close to its label that the two came as one cell.
func leadsFigures(lex *lexicon.Lexicon, s string, v value) bool {
	const fewestPlaces = 3
	rest, tabbed := strings.CutPrefix(s[v.End:], "\t")
	if !tabbed || v.Amount.Places() < fewestPlaces {
		return false
	}
	next := scan.Amounts(lex, rest, true)
	return len(next) > 0 && next[0].Start == 0 && next[0].Amount.Places() == v.Amount.Places()
}

// cells returns the row's cells after any section marker.
func (r *row) cells() []layout.Cell {
	line := r.Sources[0]
	if len(r.Sources) > 1 {
		return []layout.Cell{{Text: layout.Squeeze(r.Text[r.Body:]), Left: line.Left(), Right: line.Right()}}
	}
	first, start := line.CellAt(r.Body)
	if r.Body == start {
		return line.Cells[first:]
	}
	cells := slices.Clone(line.Cells[first:])
	cells[0].Text = cells[0].Text[min(r.Body-start, len(cells[0].Text)):]
	return cells
}

// secondColumn is the left edge of the second column of a table that has no geometry.
var secondColumn = layout.GridCell("", 1, 1).Left

func isPastFirstColumn(c layout.Cell) bool { return c.Left >= secondColumn }

// firstColumn returns the index of the first of some cells that stands over this row's values.
func (r *row) firstColumn(cells []layout.Cell) int {
	const (
		overhang       = 20  // points by which a heading may end short of its column
		labelShare     = 0.4 // of the way from the label to the values, within which a cell is a label too
		longestHeading = 9   // words
	)
	line, unlabelled := r.Sources[0], r.values[0].lead == ""
	labelLeft, valueLeft := line.Left(), r.values[0].span.Left
	reaches := func(c layout.Cell) bool { return c.Right > valueLeft-overhang }
	switch {
	case len(line.Cells) == 1 && !line.Geometry.HasColumns():
		return slices.IndexFunc(cells, func(c layout.Cell) bool {
			return isPastFirstColumn(c) || c.Left > cells[0].Left
		})
	case len(line.Cells) == 1 && unlabelled && scan.HasLetter(r.trailing):
		return -1 // the label follows the amount, so there are no columns
	case unlabelled && len(cells) > 1:
		return slices.IndexFunc(cells, reaches)
	}
	labelEnd := labelLeft + (valueLeft-labelLeft)*labelShare
	return slices.IndexFunc(cells, func(c layout.Cell) bool {
		return reaches(c) && c.Left > labelEnd && scan.WordCount(c.Text) <= longestHeading
	})
}

func joinCells(cells []layout.Cell) string {
	texts := make([]string, len(cells))
	for i, c := range cells {
		texts[i] = c.Text
	}
	return strings.Join(texts, " ")
}
