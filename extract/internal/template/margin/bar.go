package margin

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// markBars flags the lines that a change bar runs beside. A drawn line counts only
// if it starts or ends at a symbol, which a table's border does not.
func markBars(page layout.Page) {
	for i := range page.Lines {
		line := &page.Lines[i]
		if last := len(line.Cells) - 1; last >= 0 && line.Cells[last].Text == "|" {
			line.Barred = true
			line.SetCells(line.Cells[:last])
		} else if last >= 0 && strings.HasSuffix(line.Cells[last].Text, " |") {
			line.Barred, line.Cells[last].Text = true, strings.TrimSuffix(line.Cells[last].Text, " |")
			line.SetCells(line.Cells)
		}
	}
	for _, bar := range page.Bars {
		if !slices.ContainsFunc(page.Lines, func(l layout.Line) bool { return caps(&l, bar) }) {
			continue
		}
		for i := range page.Lines {
			line := &page.Lines[i]
			middle := (line.Top + line.Bottom) / 2
			line.Barred = line.Barred || middle > bar.Top && middle < bar.Bottom
		}
	}
}

// caps reports whether a line ends in a symbol that stands at one end of a bar.
func caps(line *layout.Line, bar model.Box) bool {
	const reach = 14
	if len(line.Cells) == 0 {
		return false
	}
	cell := line.Cells[len(line.Cells)-1]
	if bar.Left < cell.Left-1 || bar.Right > cell.Right+1 || len(cell.Text) > 12 {
		return false
	}
	_, bracketed := trailing(cell.Text)
	_, plain := bare(cell.Text)
	near := func(a, b float32) bool { return max(a-b, b-a) < reach }
	return (bracketed != nil || plain != nil) && (near(bar.Top, line.Bottom) || near(bar.Bottom, line.Top))
}

// spanBars gives the symbol at the head of each bar to the lines that the bar covers.
// It returns the last line covered, for each line that opens a span.
func spanBars(lines []*layout.Line) map[*layout.Line]*layout.Line {
	var spans map[*layout.Line]*layout.Line
	for i, head := range lines {
		if len(head.Symbols) == 0 || head.Covered {
			continue
		}
		end := i + 1
		for end < len(lines) && lines[end].Barred && len(lines[end].Symbols) == 0 {
			lines[end].Symbols, lines[end].Covered = head.Symbols, true
			end++
		}
		if end == i+1 {
			continue
		}
		if end < len(lines) && slices.Equal(lines[end].Symbols, head.Symbols) {
			end++
		}
		if spans == nil {
			spans = map[*layout.Line]*layout.Line{}
		}
		spans[head] = lines[end-1]
	}
	return spans
}
