package prices

import (
	"cmp"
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
	// stacked is set on the second of two amounts that a converter put in one cell.
	stacked bool
}

var (
	standIn   = scan.NewPattern(`(?:^|\t)(icb|i\.c\.b\.|n/a|na|n/c|no charge|none|tbd|included|individual case basis|(?:see )?note \(?\d\)?|\*{1,4}|†)\**(?:\t|$)|[ :](icb|(?:see )?note \d|no charge|n/c)\**$`)
	unitAfter = scan.NewPattern(`^[ \t]*(?:(?:/ ?|per )(?:(?:access|billing|conversation|additional|completed|occurrence|of use|kilowatt|\d[\d,]*) )*[a-z][a-z-]*\.?(?: of use)?(?:,? ?(?:per |/)[a-z-]+\.?)*|each\b|monthly\b|a (?:month|minute|call)\b)`)
)

func readRow(p *outline.Paragraph) row {
	r := row{Paragraph: p}
	if p.Kind != model.BlockRow && p.Kind != model.BlockHeading {
		return r
	}
	s := p.Lower
	for _, m := range scan.Amounts(lexicon.Builtin(), s[p.Body:], true) {
		m.Start, m.End = m.Start+p.Body, m.End+p.Body
		if v := (value{AmountMatch: m}); m.Denomination == scan.Dollars || m.Denomination == scan.Cents || endsCell(s, &v, p.Body) {
			r.values = append(r.values, v)
		}
	}
	r.addStandIns()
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
		from = v.readSuffix(p.Text[:max(limit, v.End)], s[:max(limit, v.End)])
	}
	if len(r.values) > 0 {
		r.trailing = layout.Squeeze(p.Text[from:])
	}
	return r
}

// endsCell reports whether a number with no currency sign sits in a cell as a price would.
func endsCell(s string, v *value, body int) bool {
	before := s[body:v.Start]
	if !strings.HasSuffix(before, "\t") && (before != "" || v.Denomination == scan.Bare && !strings.Contains(s[v.End:], "\t") && len(v.Amount) < 4) && v.Denomination != scan.Percent {
		previous := strings.TrimRight(before, " ")
		afterFigure := previous != "" && scan.IsDigit(previous[len(previous)-1]) && strings.Contains(scan.LastWord(previous), ".")
		if !afterFigure && !leadsFigures(s, v) {
			return false
		}
	}
	probe := *v
	rest, _, _ := strings.Cut(s[probe.readSuffix(s, s):], "\t")
	return !scan.HasLetter(rest)
}

// leadsFigures spots the first of a row of like figures, set so close to its label that the two came as one cell.
func leadsFigures(s string, v *value) bool {
	rest, tabbed := strings.CutPrefix(s[v.End:], "\t")
	next := scan.Amounts(lexicon.Builtin(), rest, true)
	return tabbed && v.Amount.Places() >= 3 && len(next) > 0 && next[0].Start == 0 && next[0].Amount.Places() == v.Amount.Places()
}

func (r *row) addStandIns() {
	s := r.Lower
	for from := r.Body; from < len(s); {
		m := standIn.Index(s[from:])
		if m == nil {
			break
		}
		start, end := from+max(m[2], m[4]), from+max(m[3], m[5])
		alone := start == r.Body && strings.Trim(s[end:], "*") == ""
		if start > r.Body && (s[start-1] == '\t' || m[4] >= 0) || alone && scan.HasAnyPrefix(s[start:], "icb", "note", "see") {
			r.values = append(r.values, value{AmountMatch: scan.AmountMatch{Start: start, End: end}, text: r.Text[start:end]})
		}
		from = end
	}
	slices.SortFunc(r.values, func(a, b value) int { return cmp.Compare(a.Start, b.Start) })
}

// readSuffix reads the footnote marks and unit after a value, and returns their end.
func (v *value) readSuffix(text, lower string) int {
	end := v.readNotes(text, v.End)
	if m := unitAfter.Index(lower[end:]); m != nil {
		// Where a colon follows, "Per Minute:" is the next value's label.
		if stop := end + m[1]; !strings.HasPrefix(lower[stop:], ":") {
			v.unit, end = strings.TrimSpace(text[end:stop]), v.readNotes(text, stop)
		}
	}
	return end
}

func (v *value) readNotes(text string, from int) int {
	start := from + len(text[from:]) - len(strings.TrimLeft(text[from:], " "))
	end := len(text) - len(strings.TrimLeftFunc(text[start:], layout.IsNoteMark))
	if end == start {
		return from
	}
	v.notes = append(slices.Clip(v.notes), layout.PlainMark(text[start:end]))
	return end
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

// firstColumn returns the index of the first of some cells that stands over this row's values.
func (r *row) firstColumn(cells []layout.Cell) int {
	labelLeft, valueLeft := r.Sources[0].Left(), r.values[0].span.Left
	if len(r.Sources[0].Cells) == 1 && !r.Sources[0].Geometry.HasColumns() {
		return slices.IndexFunc(cells, func(c layout.Cell) bool { return c.Left >= 100 || len(cells) > 1 && c.Left > cells[0].Left })
	}
	if r.values[0].lead == "" && scan.HasLetter(r.trailing) && len(r.Sources[0].Cells) == 1 {
		return -1 // the label follows the amount, so there are no columns
	}
	if r.values[0].lead == "" && len(cells) > 1 {
		return slices.IndexFunc(cells, func(c layout.Cell) bool { return c.Right > valueLeft-20 })
	}
	return slices.IndexFunc(cells, func(c layout.Cell) bool {
		return c.Right > valueLeft-20 && c.Left > labelLeft+(valueLeft-labelLeft)*0.4 && scan.WordCount(c.Text) <= 9
	})
}

func joinCells(cells []layout.Cell) string {
	texts := make([]string, len(cells))
	for i, c := range cells {
		texts[i] = c.Text
	}
	return strings.Join(texts, " ")
}
