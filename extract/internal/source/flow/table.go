package flow

import "github.com/tariffcheck/tariffcheck/extract/internal/layout"

// mostColumns is the widest span that HTML allows. No span reaches past that column.
const mostColumns = 1000

// table is one that is being written.
type table struct {
	number int
	// row and column are the place of the next cell.
	row, column int
	// busyUntil holds, for each column, the first row that no cell from above reaches into.
	busyUntil []int
	// tall holds the cells of this group of rows that span several.
	tall []*layout.TablePlace
	// inHead is set among the rows that head the columns.
	inHead, inRow bool
	cell          *layout.TablePlace
	cells         []layout.Cell
	// Elements that are left open end with their cell, row or table, so each notes the depth at which it began.
	depth, rowDepth, cellDepth int
	// written is set once a row has made a line.
	written bool
}

func (w *Writer) table() *table {
	if len(w.tables) == 0 {
		return nil
	}
	return w.tables[len(w.tables)-1]
}

// InTable reports whether a table is open.
func (w *Writer) InTable() bool { return w.table() != nil }

func (w *Writer) inRow() bool { return w.table() != nil && w.table().inRow }

// OpenTable starts a table. One within a cell parts the row around it, and has lines of its own.
func (w *Writer) OpenTable() {
	if len(w.tables) >= w.pages.limits.Depth {
		w.pages.err = w.pages.limits.TooDeep()
		return
	}
	if w.inRow() {
		w.writeRow()
	} else {
		w.Break()
	}
	w.tables = append(w.tables, &table{number: w.pages.NextTable(), depth: w.Depth()})
}

// CloseTable ends the innermost table.
func (w *Writer) CloseTable() {
	t := w.table()
	if t == nil {
		return
	}
	w.startGroup(false)
	w.Break()
	w.CloseTo(t.depth, 0)
	w.tables = w.tables[:len(w.tables)-1]
}

// startGroup ends a group of rows, past which no cell reaches.
func (w *Writer) startGroup(head bool) {
	t := w.table()
	w.CloseRow()
	for _, place := range t.tall {
		place.RowSpan = min(place.RowSpan, t.row-place.Row)
	}
	t.tall, t.busyUntil, t.inHead = nil, nil, head
}

// OpenRow starts a row of the innermost table. As in a browser, a row or cell outside any table is ignored.
func (w *Writer) OpenRow() {
	if !w.InTable() {
		return
	}
	w.CloseRow()
	w.Break()
	t := w.table()
	t.inRow, t.column, t.rowDepth = true, 0, w.Depth()
}

// CloseRow writes the row, if one is open.
func (w *Writer) CloseRow() {
	if !w.inRow() {
		return
	}
	t := w.table()
	w.writeRow()
	w.CloseTo(t.rowDepth, 0)
	t.row++
	t.inRow, t.cell = false, nil
}

func (w *Writer) writeRow() {
	t := w.table()
	if t.cell == nil {
		t.cell = t.place(w.Depth(), 1, 1, false)
	}
	w.takeCell()
	if d := w.line; d.started {
		line := layout.Line{Wraps: w.pages.Wraps, Lead: Live(w.clean(string(d.lead))), Gap: !t.written}
		w.pages.Add(d.offset, line, t.cells)
		t.written = true
	}
	w.line, t.cells = draft{}, nil
}

// takeCell gives the text so far to the last cell that was opened.
func (w *Writer) takeCell() {
	t := w.table()
	t.cells = append(t.cells, TableCells(w.clean(w.takeText()), t.cell)...)
}

// OpenCell starts a cell of the innermost table, and a row if none is open.
func (w *Writer) OpenCell(rowSpan, columnSpan int, heading bool) {
	if !w.InTable() {
		return
	}
	if !w.inRow() {
		w.OpenRow()
	}
	t := w.table()
	if t.cell != nil {
		w.CloseTo(t.cellDepth, 0)
		w.takeCell()
		w.line.leadEnded = w.line.leadEnded || w.line.started
	}
	t.cell = t.place(w.Depth(), rowSpan, columnSpan, heading)
}

// place puts a cell in the next column that is free.
func (t *table) place(depth, rowSpan, columnSpan int, heading bool) *layout.TablePlace {
	for t.column < len(t.busyUntil) && t.busyUntil[t.column] > t.row {
		t.column++
	}
	place := &layout.TablePlace{
		Table:      t.number,
		Row:        t.row,
		Column:     t.column,
		RowSpan:    rowSpan,
		ColumnSpan: max(min(columnSpan, mostColumns-t.column), 1),
		Heading:    heading || t.inHead,
	}
	t.column, t.cellDepth = t.column+place.ColumnSpan, depth
	if rowSpan == 1 {
		return place
	}
	t.tall = append(t.tall, place)
	for column := place.Column; column < min(t.column, mostColumns); column++ {
		for len(t.busyUntil) <= column {
			t.busyUntil = append(t.busyUntil, 0)
		}
		t.busyUntil[column] = t.row + rowSpan
	}
	return place
}
