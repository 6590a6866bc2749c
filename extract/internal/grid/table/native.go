package table

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// nativeFrames returns the tables that the format itself declares.
func (f *Finder) nativeFrames(lines []Line) (frames []*frame) {
	var open *frame
	var boxes map[*layout.TablePlace]*box
	for _, line := range lines {
		place := line.Cells[0].Place
		if place == nil || line.Part == Taken || slices.ContainsFunc(line.Cells, isUnplaced) {
			open = nil
			continue
		}
		if open == nil || open.source != place.Table {
			open, boxes = &frame{source: place.Table}, map[*layout.TablePlace]*box{}
			frames = append(frames, open)
		}
		open.lines = append(open.lines, line)
		for _, part := range f.partsOf(line) {
			open.addNative(boxes, part)
		}
	}
	return slices.DeleteFunc(frames, func(fr *frame) bool { return !fr.hasColumns() })
}

func isUnplaced(c layout.Cell) bool { return c.Place == nil }

func (fr *frame) addNative(boxes map[*layout.TablePlace]*box, part Cell) {
	// A dollar sign may have a column of its own, which is then part of its amount's.
	start := printedCell(part.Pieces[0])
	cell := start
	if part.Value != nil {
		cell = printedCell(Piece{part.Value.Line, part.Value.End - 1, part.Value.End})
	}
	b := boxes[cell.Place]
	if b == nil {
		place := cell.Place
		b = &box{row: place.Row, rows: place.RowSpan, left: cell.Left, right: cell.Right, flagged: place.Heading}
		boxes[place], fr.boxes = b, append(fr.boxes, b)
	}
	// Word's reader prints a merged label again in each of its rows.
	if b.rows > 1 && len(b.parts) > 0 && b.parts[0].Text == part.Text {
		return
	}
	b.left, b.right = min(b.left, start.Left), max(b.right, cell.Right)
	b.parts = append(b.parts, part)
}

// hasColumns reports whether any two boxes stand side by side. A frame of one column is only a border.
func (fr *frame) hasColumns() bool {
	return slices.ContainsFunc(fr.boxes, func(b *box) bool {
		return b.left >= fr.boxes[0].right-slack || b.right <= fr.boxes[0].left+slack
	}) || fr.hasSecondColumn()
}

// hasSecondColumn looks past a first row that spans the table.
func (fr *frame) hasSecondColumn() bool {
	for i := 1; i < len(fr.boxes); i++ {
		if fr.boxes[i].row == fr.boxes[i-1].row {
			return true
		}
	}
	return false
}
