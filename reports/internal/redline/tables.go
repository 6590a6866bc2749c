package redline

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// longestLabel is the most bytes in a line of one cell that can stand inside a table. More is a paragraph.
const longestLabel = 70

// isFigure reports whether text is a price or other number, perhaps with a short unit or a footnote mark.
func isFigure(text string) bool {
	const mostLetters, longest = 3, 24
	digits, letters := 0, 0
	for _, r := range text {
		switch {
		case unicode.IsDigit(r):
			digits++
		case unicode.IsLetter(r) && digits == 0:
			return false
		case unicode.IsLetter(r):
			letters++
		}
	}
	return digits > 0 && letters <= mostLetters && len(text) <= longest
}

// afterNumber returns the cells of a piece that follow its section number.
func (p piece) afterNumber() []string {
	shown := p.shown()
	return strings.Split(shown.Text[shown.Body:], "\t")
}

func (p piece) hasFigure() bool { return slices.ContainsFunc(p.afterNumber(), isFigure) }

// isRow reports whether a piece is set in columns.
func (p piece) isRow() bool {
	if len(p.afterNumber()) == 1 || p.Kind == model.BlockFootnote {
		return false
	}
	isText := p.IsHeading() || p.Kind == model.BlockProse
	return !isText || p.heads || slices.ContainsFunc(p.afterNumber()[1:], isFigure)
}

// isLabel reports whether a piece could name a group of rows, or a group of columns.
func (p piece) isLabel() bool {
	shown := p.shown()
	opensSection := p.IsHeading() && shown.Body > 0
	return p.heads || len(shown.Text) <= longestLabel && !opensSection && p.Kind != model.BlockFootnote
}

// tableLength counts the pieces of the table that opens a list. It is 0 if none does.
func tableLength(pieces []piece) (length int) {
	hasFigures := false
	for i, p := range pieces {
		switch {
		case p.heads && hasFigures:
			return length
		case p.isRow():
			length = i + 1
			hasFigures = hasFigures || !p.heads && p.hasFigure()
		case p.heads:
		case length == 0 || !p.isLabel():
			return length
		case p.Kind == model.BlockRow && isFigure(p.shown().Text):
			length = i + 1
		}
	}
	return length
}

// withHeadings marks the rows of headings. In text that has no measures, they are known by the prices below them.
func withHeadings(pieces []piece) []piece {
	marked := slices.Clone(pieces)
	var below []*model.Rate
	for i, p := range slices.Backward(pieces) {
		shown := p.shown()
		cells := strings.Split(shown.Text, "\t")
		isUnder := func(r *model.Rate) bool { return slices.Contains(r.ColumnPath, cells[len(cells)-1]) }
		marked[i].heads = shown.HeadsColumns || len(shown.rates) == 0 && slices.ContainsFunc(below, isUnder)
		if len(shown.rates) > 0 || !p.isRow() && !p.isLabel() {
			below = shown.rates
		}
	}
	return marked
}

func blocksOf(pieces []piece, f frame) (blocks []Block) {
	pieces = withHeadings(pieces)
	for len(pieces) > 0 {
		n := tableLength(pieces)
		if n == 0 {
			blocks = append(blocks, Block{Paragraph: f.paragraph(pieces[0])})
		} else {
			blocks = append(blocks, Block{Rows: tableOf(pieces[:n], f)})
		}
		pieces = pieces[max(n, 1):]
	}
	return blocks
}

func tableOf(pieces []piece, f frame) []Row {
	var drafts, oldSide []rowDraft
	for _, p := range pieces {
		drafts = append(drafts, draftsOf(p)...)
		if len(p.old) > 0 {
			oldSide = append(oldSide, draftOf(piece{old: p.old, heads: p.heads}, replaced(p.old[0].Text, "").cells()))
		}
	}
	newSide := slices.DeleteFunc(slices.Clone(drafts), func(d rowDraft) bool { return d.Text.Op() == diff.Delete })
	oldColumns, newColumns := columnsOf(oldSide), columnsOf(newSide)
	// A removed row is placed by its own page, which may have been set differently, if the columns there are the same.
	if len(oldColumns) != len(newColumns) {
		newColumns = columnsOf(drafts)
		oldColumns = newColumns
	}
	count, leftmost := 0, drafts[0].entries[0].Left
	for i := range drafts {
		d, within := &drafts[i], newColumns
		if d.Text.Op() == diff.Delete {
			within = oldColumns
		}
		d.entries = within.place(d.entries)
		leftmost = min(leftmost, d.entries[0].Left)
		count = max(count, d.entries[len(d.entries)-1].last+1)
	}
	spreadHeadings(drafts, count)
	aligns := alignsOf(drafts, count)
	rows := make([]Row, len(drafts))
	for i, d := range drafts {
		rows[i] = d.row(aligns)
		if label := d.entries[0]; label.first == 0 && !d.HeadsColumns && !label.figure {
			rows[i].Cells[0].Indent = f.labelIndent(label.Left - leftmost)
		}
	}
	return rows
}

// alignsOf sets columns of figures to the right. Symbols would make that edge ragged, so those keep to the left.
func alignsOf(drafts []rowDraft, count int) []Align {
	lead, marked := make([]int, count), make([]bool, count)
	for _, d := range drafts {
		for _, e := range d.entries {
			marked[e.first] = marked[e.first] || len(e.symbols) > 0
			switch {
			case e.figure:
				lead[e.first]++
			case !d.HeadsColumns:
				lead[e.first]--
			}
		}
	}
	aligns := make([]Align, count)
	for i := 1; i < count; i++ {
		if lead[i] > 0 && !marked[i] && drafts[0].Kind != model.BlockListing {
			aligns[i] = Right
		}
	}
	return aligns
}

// row fills the columns that have no entry with empty cells.
func (d rowDraft) row(aligns []Align) Row {
	row, next := d.Row, 0
	fillTo := func(column int) {
		for ; next < column; next++ {
			row.Cells = append(row.Cells, Cell{Span: 1})
		}
	}
	for _, e := range d.entries {
		fillTo(e.first)
		if namesGroup := len(d.entries) == 1 && e.first == 0 && !e.figure; namesGroup {
			e.last = len(aligns) - 1
		}
		cell := Cell{Text: slices.Concat(e.text, e.symbols), Span: e.last - e.first + 1, Figure: e.figure}
		switch {
		case cell.Span == 1:
			cell.Align = aligns[e.first]
		case d.HeadsColumns && e.first > 0:
			cell.Align = Centre
		}
		row.Cells, next = append(row.Cells, cell), e.last+1
	}
	fillTo(len(aligns))
	return row
}
