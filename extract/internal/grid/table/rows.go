package table

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// step is the next thing down a page: a row, the end of any table, or both.
type step struct {
	row  *Row
	ends bool
	// opens is set at a numbered heading.
	opens bool
}

// steps makes the rows of a page.
func (f *Finder) steps(lines []Line) (steps []step) {
	lines = setUpright(lines)
	declared := f.declaredRows(lines)
	var above *Row
	for i, line := range lines {
		rows, isDeclared := declared[line.Line]
		switch {
		case isDeclared:
			for _, row := range rows {
				steps = append(steps, step{row: row})
			}
			above = nil
		case line.Part == Aside:
			steps = withoutStrays(steps)
		case line.Part == Text, line.Part == Taken:
			steps = append(steps, step{ends: true})
		default:
			row := f.rowOf(line)
			row.ruledOff = i > 0 && ruleBetween(lines[i-1].Line, line.Line)
			row.spaced = above == nil || row.ruledOff || isSpaced(lines[i-1].Line, line.Line)
			row.closed = i+1 == len(lines) || parted(line.Line, lines[i+1].Line)
			opens := line.Part == Opening
			steps, above = append(steps, step{row: row, ends: opens, opens: opens}), row
		}
	}
	return steps
}

// withoutStrays drops the lines above a page's repeated title, which are left over from its header.
func withoutStrays(steps []step) []step {
	isStray := func(s step) bool {
		return s.row != nil && s.row.measured() && len(s.row.Cells) == 1 && !s.row.hasValues()
	}
	if slices.ContainsFunc(steps, func(s step) bool { return !isStray(s) }) {
		return steps
	}
	return nil
}

// rowOf makes a row of one line.
func (f *Finder) rowOf(line Line) *Row {
	row := &Row{first: line.Line, last: line.Line}
	row.Marker = markerOf(line)
	var figures []scan.AmountMatch
	if line.Part != Wording {
		figures = f.figures(line.Line, line.Body)
	}
	row.setCells(cellsOf(line, figures))
	return row
}

func markerOf(line Line) *Cell {
	if line.Body == 0 {
		return nil
	}
	marker := textCell(Piece{line.Line, 0, len(strings.TrimRight(line.Text[:line.Body], " \t"))})
	return &marker
}

// cellsOf cuts a line at its tabs and before each figure. A figure may reach over a tab, from its dollar sign.
func cellsOf(line Line, figures []scan.AmountMatch) []Cell {
	cells := make([]Cell, 0, len(line.Cells)+1)
	for start := line.Body; start < len(line.Text); {
		startsFigure := len(figures) > 0 && figures[0].Start <= start
		var figure scan.AmountMatch
		if startsFigure {
			figure, figures = figures[0], figures[1:]
			figure.Start, figure.End = start, max(figure.End, start)
		}
		end := scan.CellEnd(line.Text, max(start, figure.End))
		if len(figures) > 0 {
			end = max(min(end, figures[0].Start), figure.End, start+1)
		}
		piece := Piece{line.Line, start, start + len(strings.TrimRight(line.Text[start:end], " "))}
		cell := textCell(piece)
		if startsFigure {
			cell.holdFigure(figure)
		}
		if line.turned != nil {
			cell.Pieces[0].Line, cell.stood = line.turned, line.Line
		}
		cell.Joined = len(cells) > 0 && line.Text[start-1] != '\t'
		cells = append(cells, cell)
		start = len(line.Text) - len(strings.TrimLeft(line.Text[max(end, start+1):], " \t"))
	}
	return cells
}

func textCell(piece Piece) Cell {
	left, right := edges(piece)
	return Cell{Text: piece.Text(), Pieces: []Piece{piece}, Left: left, Right: right, indent: left}
}

// holdFigure makes a cell that of a value, and as wide as its figure.
func (c *Cell) holdFigure(figure scan.AmountMatch) {
	line := c.Pieces[0].Line
	c.Value = &Value{AmountMatch: figure, Line: line}
	start := figure.Start + strings.LastIndexByte(line.Text[figure.Start:figure.End], '\t') + 1
	c.Left, c.Right = edges(Piece{line, start, figure.End})
}

// edges measures a piece. Where a line measures nothing, a piece is as wide as its column.
func edges(piece Piece) (left, right float32) {
	if !piece.Line.Geometry.HasColumns() {
		cell := printedCell(piece)
		return cell.Left, cell.Right
	}
	span := piece.Line.Span(piece.Start, piece.End)
	return span.Left, span.Right
}

// printedCell returns the cell of the layout in which a piece starts.
func printedCell(piece Piece) *layout.Cell {
	i, _ := piece.Line.CellAt(piece.Start)
	return &piece.Line.Cells[i]
}

func (r *Row) setCells(cells []Cell) {
	r.Cells, r.Values = cells, nil
	for _, c := range cells {
		if c.Value != nil {
			r.Values = append(r.Values, c.Value)
		}
	}
}

func (r *Row) hasValues() bool { return len(r.Values) > 0 }

func (r *Row) measured() bool { return r.first.Geometry.HasColumns() }

// counted reports whether the row's cells can only be counted, as in converted text.
func (r *Row) counted() bool { return !r.exact && !r.measured() }

// isConvertedHeading reports whether a row of converted text has words past its first column, and no value.
func (r *Row) isConvertedHeading() bool {
	return r.counted() && !r.hasValues() && len(r.Cells) > 0 && r.Cells[len(r.Cells)-1].Left > 0
}

// stub returns the cells before the first value.
func (r *Row) stub() []Cell {
	if i := slices.IndexFunc(r.Cells, isValue); i >= 0 {
		return r.Cells[:i]
	}
	return r.Cells
}

// left is where the row's text starts.
func (r *Row) left() float32 {
	if r.Marker != nil {
		return r.Marker.indent
	}
	return r.Cells[0].indent
}

func (r *Row) text() string { return textOf(r.Cells) }
