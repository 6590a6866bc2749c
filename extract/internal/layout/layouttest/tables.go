package layouttest

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

const ruleWidth = 0.5

var levelRule = regexp.MustCompile(`[+-]*---[+-]*`)

// Drawn lays out one page as Placed does, with its ruling lines. A "|" is a piece of an upright rule, "---" is a
// level one, and "+" is where they meet. A "^" in the first column sets its line half a line below the one before.
func Drawn(number int, page string) (lines []*layout.Line) {
	drawing := &layout.Drawing{}
	top, gap := float32(margin), true
	for row := range strings.SplitSeq(strings.Trim(page, "\n"), "\n") {
		if rest, raised := strings.CutPrefix(row, "^"); raised {
			row, top = " "+rest, top-lineHeight/2
		}
		line := lineOf(draw(drawing, row, top))
		if line.Text != "" {
			line.Page, line.Number, line.Gap = number, len(lines)+1, gap
			line.Geometry, line.Width, line.Height = layout.Placed, pageWidth, pageHeight
			line.Top, line.Bottom = top, top+lineHeight-2
			lines = append(lines, line)
		}
		top, gap = top+lineHeight, line.Text == ""
	}
	if len(drawing.Rules) > 0 {
		for _, line := range lines {
			line.Drawing = drawing
		}
	}
	return lines
}

// draw adds the rules of a row to a drawing, and returns the row without them.
func draw(drawing *layout.Drawing, row string, top float32) string {
	text := []byte(row)
	for _, at := range levelRule.FindAllStringIndex(row, -1) {
		y := top + lineHeight/2
		rule := model.Box{Left: middleOf(at[0]), Top: y, Right: middleOf(at[1] - 1), Bottom: y + ruleWidth}
		drawing.Rules = append(drawing.Rules, rule)
		copy(text[at[0]:], strings.Repeat(" ", at[1]-at[0]))
	}
	for column, c := range text {
		if c == '|' {
			text[column] = ' '
			drawUpright(drawing, middleOf(column), top)
		}
	}
	return string(text)
}

// drawUpright draws from the middle of the row above to that of the row below, as one with any rule that it meets.
func drawUpright(drawing *layout.Drawing, x, top float32) {
	rule := model.Box{Left: x, Top: top - lineHeight/2, Right: x + ruleWidth, Bottom: top + lineHeight*3/2}
	meets := func(r model.Box) bool { return r.Left == rule.Left && r.Right == rule.Right && r.Bottom >= rule.Top }
	if at := slices.IndexFunc(drawing.Rules, meets); at >= 0 {
		drawing.Rules[at].Bottom = rule.Bottom
		return
	}
	drawing.Rules = append(drawing.Rules, rule)
}

func middleOf(column int) float32 { return float32(margin + column*charWidth + charWidth/2) }

// Sideways returns a heading that reads upwards, from just above the given cell of a line.
func Sideways(text string, over *layout.Line, cell int) *layout.Line {
	const upwards = 3
	start, left := pageHeight-over.Top+2, over.Cells[cell].Left
	line := &layout.Line{Page: over.Page, Geometry: layout.Placed, Turn: upwards}
	line.Width, line.Height = pageHeight, pageWidth
	line.Top, line.Bottom = left, left+lineHeight-2
	line.SetCells([]layout.Cell{{Text: text, Left: start, Right: start + float32(len(text)*charWidth)}})
	return line
}

// Native lays out a page as Word has it. A "|" parts the cells of a table, and a line with none is a paragraph.
// A cell of "<" is merged with the one to its left, and a cell of "^" with the one above, whose text it repeats.
func Native(number int, page string) (lines []*layout.Line) {
	var above []layout.Cell
	place := layout.TablePlace{Table: 1, RowSpan: 1, ColumnSpan: 1}
	for row := range strings.SplitSeq(strings.Trim(page, "\n"), "\n") {
		line := lineOf(row)
		if strings.Contains(row, "|") {
			above = nativeCells(row, place, above)
			line.SetCells(slices.Clone(above))
			place.Row++
		} else {
			above, place.Table, place.Row = nil, place.Table+1, 0
		}
		if line.Text != "" {
			line.Page, line.Number, line.Wraps = number, len(lines)+1, false
			line.Geometry, line.Width = layout.Ruled, pageWidth
			lines = append(lines, line)
		}
	}
	return lines
}

// nativeCells returns a cell for each column of a row. Those that a span covers are empty.
func nativeCells(row string, first layout.TablePlace, above []layout.Cell) []layout.Cell {
	const columnWidth = 100
	texts := strings.Split(row, "|")
	cells := make([]layout.Cell, len(texts))
	latest := &cells[0]
	for i, text := range texts {
		text = strings.Join(strings.Fields(text), " ")
		left := float32(margin + i*columnWidth)
		right := left + columnWidth - charWidth
		switch {
		case text == "<" && latest.Place != nil:
			latest.Right = right
			latest.Place.ColumnSpan++
		case text == "^" && i < len(above) && above[i].Place != nil:
			cells[i] = above[i]
			cells[i].Place.RowSpan++
		default:
			place := first
			place.Column = i
			cells[i] = layout.Cell{Text: text, Left: left, Right: right, Place: &place}
			latest = &cells[i]
		}
	}
	return cells
}
