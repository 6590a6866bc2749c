package labels

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// slot is where a new paragraph goes.
type slot struct {
	// after is the paragraph that it follows. An empty one in a cell is replaced.
	after *docx.Element
	// cell is a cell to put it at the top of, instead.
	cell *docx.Element
	// row, with column, is a row of another sheet to copy for it, under the row of after.
	row    *docx.Element
	column int
}

// counterpart finds the slot that is to a page's label as a paragraph is to the label of its own sheet.
func counterpart(paragraph, itsLabel, label *docx.Element) slot {
	cell, itsLabelCell := docx.Enclosing(paragraph, "tc"), docx.Enclosing(itsLabel, "tc")
	labelCell := docx.Enclosing(label, "tc")
	under := slot{after: label}
	if cell == nil || itsLabelCell == nil || labelCell == nil || cell == itsLabelCell {
		return under
	}
	row := docx.Enclosing(cell, "tr")
	itsRows := docx.Members(docx.Enclosing(itsLabelCell, "tbl"), "tr")
	rows := docx.Members(docx.Enclosing(labelCell, "tbl"), "tr")
	n, column := slices.Index(itsRows, row), slices.Index(docx.Members(row, "tc"), cell)
	switch {
	case n < 0:
		return under
	case len(rows) < len(itsRows):
		return slot{after: label, row: row.Copy(), column: column}
	}
	if cells := docx.Members(rows[n], "tc"); column < len(cells) {
		return slot{after: label, cell: cells[column]}
	}
	return under
}

// isFirstUnder reports whether nothing has yet been planned under a label, which several pages may share.
func (p *plan) isFirstUnder(label *docx.Element) bool {
	_, isKnown := p.latest[label]
	if !isKnown {
		p.latest[label] = nil
	}
	return !isKnown
}

// insert plans a new paragraph. Several for one slot keep their order.
func (p *plan) insert(paragraph *docx.Element, at slot, part *docx.Part) {
	p.touch(at.after, part)
	p.additions = append(p.additions, func() {
		if at.row != nil {
			at.cell = p.addRow(at, docx.Place{Book: p.book, Part: part})
		}
		key := at.after
		if at.cell != nil {
			key = at.cell
		}
		switch previous := p.latest[key]; {
		case previous != nil:
			docx.InsertAfter(previous, paragraph)
		case at.cell != nil:
			putInCell(at.cell, paragraph)
		default:
			docx.InsertAfter(at.after, paragraph)
			if end := docx.BreakIn(at.after); end != nil {
				docx.Remove(end)
				docx.Add(docx.Ensure(paragraph, "pPr"), end)
			}
		}
		p.latest[key] = paragraph
		if at.cell == nil || at.row != nil {
			p.takeUpSpace(at.after)
		}
	})
}

// addRow adds an empty row like the slot's, once, and returns the slot's cell in it.
func (p *plan) addRow(at slot, place docx.Place) *docx.Element {
	above := docx.Enclosing(at.after, "tr")
	if p.latest[above] == nil {
		row := place.Adopt(at.row, place)
		for _, paragraph := range docx.Find(row, "p") {
			for _, run := range docx.Runs(paragraph) {
				docx.Remove(run)
			}
		}
		docx.InsertAfter(above, row)
		p.latest[above] = row
	}
	cells := docx.Members(p.latest[above], "tc")
	return cells[min(at.column, len(cells)-1)]
}

// putInCell sets a paragraph in place of a cell's first empty one, or else at its end.
func putInCell(cell, paragraph *docx.Element) {
	blocks := docx.Blocks(cell)
	if n := slices.IndexFunc(blocks, isSpacer); n >= 0 {
		docx.InsertBefore(blocks[n], paragraph)
		docx.Remove(blocks[n])
		return
	}
	cell.AddChild(paragraph)
}

// makeRoom plans room for one more line in a paragraph.
func (p *plan) makeRoom(paragraph *docx.Element) {
	p.additions = append(p.additions, func() { p.takeUpSpace(paragraph) })
}

// takeUpSpace makes room for a line that was added at a paragraph. A text box grows. A typed page gives up an empty
// line, from its widest gap, so that its foot stays on it.
func (p *plan) takeUpSpace(paragraph *docx.Element) {
	if content := docx.Enclosing(paragraph, "txbxContent"); content != nil {
		growBox(content)
		return
	}
	page := p.book.PageOf(paragraph)
	if page == 0 {
		return
	}
	var spare *docx.Element
	gap, widest := 0, 0
	blocks := blocksOn(p.book, page)
	for i, block := range blocks {
		if !isSpacer(block) {
			gap = 0
			continue
		}
		gap++
		// A table needs a paragraph after it.
		endsTable := i > 0 && docx.Is(blocks[i-1], "tbl")
		if gap > widest && !endsTable {
			spare, widest = block, gap
		}
	}
	docx.Remove(spare)
}

// blocksOn returns the blocks of the body that begin on a page.
func blocksOn(book *docx.Book, page int) []*docx.Element {
	blocks := docx.Blocks(book.Body)
	pages := book.PagesOf(blocks)
	start, _ := slices.BinarySearch(pages, page)
	end, _ := slices.BinarySearch(pages, page+1)
	return blocks[start:end]
}
