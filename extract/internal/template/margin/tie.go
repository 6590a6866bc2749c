package margin

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// Tie lists the symbols of the pages, each a run of body lines. A symbol that stands
// alone moves to the line it most likely belongs to, and its own line is dropped.
func Tie(pages [][]*layout.Line) (marks []model.Mark, body [][]*layout.Line) {
	for p, lines := range pages {
		spans := spanBars(lines)
		for i, line := range lines {
			first := len(marks)
			switch {
			case line.Covered:
			case len(line.Cells) > 0:
				marks = appendMarks(marks, line)
			default:
				marks = append(marks, adopt(pages, p, i)...)
			}
			for j := first; j < len(marks) && spans[line] != nil; j++ {
				marks[j].Through = spans[line].At()
			}
		}
	}
	for _, lines := range pages {
		body = append(body, slices.DeleteFunc(lines, func(l *layout.Line) bool { return len(l.Cells) == 0 }))
	}
	slices.SortStableFunc(marks, func(a, b model.Mark) int { return a.At.Compare(b.At) })
	return slices.CompactFunc(marks, func(a, b model.Mark) bool { return a.Symbol == b.Symbol && a.At == b.At }), body
}

func appendMarks(marks []model.Mark, line *layout.Line) []model.Mark {
	offset := 0
	for _, cell := range line.Cells {
		for _, symbol := range cell.Symbols {
			marks = append(marks, model.Mark{Symbol: symbol, At: line.Locate(offset, offset+len(cell.Text))})
		}
		offset += len(cell.Text) + 1
	}
	for _, symbol := range line.Symbols {
		marks = append(marks, model.Mark{Symbol: symbol, At: line.At()})
	}
	return marks
}

// adopt finds a line for the symbols that stand alone on line i of page p.
func adopt(pages [][]*layout.Line, p, i int) (marks []model.Mark) {
	lone := pages[p][i]
	for _, symbol := range lone.Symbols {
		owner, sure := neighbour(pages[p], i)
		if priced := symbol == "I" || symbol == "R"; priced && !sure {
			owner = nearestPrice(pages, p, i, owner)
		}
		if owner == nil {
			marks = append(marks, model.Mark{Symbol: symbol, At: lone.At(), Displaced: true})
			continue
		}
		if !slices.Contains(owner.Symbols, symbol) {
			owner.Symbols = append(owner.Symbols, symbol)
		}
		marks = append(marks, model.Mark{Symbol: symbol, At: owner.At(), Displaced: !sure})
	}
	return marks
}

// neighbour returns the line of text nearest to line i, and whether geometry says so.
func neighbour(lines []*layout.Line, i int) (owner *layout.Line, sure bool) {
	var before, after *layout.Line
	for j := i - 1; j >= 0 && before == nil; j-- {
		if len(lines[j].Cells) > 0 {
			before = lines[j]
		}
	}
	for j := i + 1; j < len(lines) && after == nil; j++ {
		if len(lines[j].Cells) > 0 {
			after = lines[j]
		}
	}
	lone := lines[i]
	owner = before
	// A symbol between two lines usually heads the lower one.
	if before == nil || after != nil && lone.Geometry.HasRows() && after.Top-lone.Top <= 1.5*(lone.Top-before.Top) {
		owner = after
	}
	return owner, owner != nil && lone.Geometry.HasRows() && max(owner.Top-lone.Top, lone.Top-owner.Top) < lone.Bottom-lone.Top
}

// nearestPrice looks back through the page, then on into the next, for a line with a price.
func nearestPrice(pages [][]*layout.Line, p, i int, fallback *layout.Line) *layout.Line {
	priced := func(l *layout.Line) bool { return strings.Contains(l.Text, "$") }
	if pages[p][i].Geometry.HasRows() {
		return fallback
	}
	for _, line := range slices.Backward(pages[p][:i]) {
		if priced(line) {
			return line
		}
	}
	ahead := pages[p][i:]
	if p+1 < len(pages) {
		ahead = slices.Concat(ahead, pages[p+1])
	}
	if j := slices.IndexFunc(ahead, priced); j >= 0 {
		return ahead[j]
	}
	return fallback
}
