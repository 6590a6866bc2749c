package grid

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid/table"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

// origin is the paragraph that holds a line, and the line's offset in it.
type origin struct {
	*Paragraph
	offset int
}

// rowWriter gives the rows of a page their paragraphs.
type rowWriter struct {
	lex     *lexicon.Lexicon
	origins map[*layout.Line]origin
	// rowsOn counts the rows that have text on each line.
	rowsOn map[*layout.Line]int
}

// withRows returns the paragraphs of a page with its tables' values and labels. A row that wraps becomes one
// paragraph with its cells whole, so that it reads the same however its lines were broken.
func withRows(lex *lexicon.Lexicon, page []Paragraph, tables []*table.Table) []Paragraph {
	if len(tables) == 0 {
		return page
	}
	w := rowWriter{lex: lex, origins: map[*layout.Line]origin{}, rowsOn: map[*layout.Line]int{}}
	for i := range page {
		for j, line := range page[i].Sources {
			w.origins[line] = origin{&page[i], page[i].Lines[j].Offset}
		}
	}
	var rows []*table.Row
	for _, t := range tables {
		rows = append(rows, t.Rows...)
	}
	lines := make([][]*layout.Line, len(rows))
	for i, r := range rows {
		lines[i] = w.linesOf(r)
		for _, line := range lines[i] {
			w.rowsOn[line]++
		}
	}
	var rewritten []Paragraph
	used := map[*layout.Line][]table.Piece{}
	for i, r := range rows {
		switch {
		case len(lines[i]) == 0:
		case w.standsAsPrinted(r, lines[i]):
			w.attach(r, lines[i][0])
		default:
			rewritten = append(rewritten, w.paragraphOf(r, lines[i]))
			for _, c := range cellsOf(r) {
				for _, piece := range ownPieces(c) {
					used[piece.Line] = append(used[piece.Line], piece)
				}
			}
		}
	}
	if len(rewritten) == 0 {
		return page
	}
	return w.merged(page, rewritten, used)
}

// linesOf returns the page's lines that a row has text on, in order.
func (w *rowWriter) linesOf(r *table.Row) (lines []*layout.Line) {
	for _, c := range cellsOf(r) {
		for _, piece := range ownPieces(c) {
			if !slices.Contains(lines, piece.Line) {
				lines = append(lines, piece.Line)
			}
		}
	}
	slices.SortStableFunc(lines, func(a, b *layout.Line) int { return a.Number - b.Number })
	return lines
}

func cellsOf(r *table.Row) []table.Cell {
	if r.Marker == nil {
		return r.Cells
	}
	return append([]table.Cell{*r.Marker}, r.Cells...)
}

// ownPieces returns the text of a cell as the page has it, or nothing if it is printed in another row.
func ownPieces(c table.Cell) []table.Piece {
	if c.Shared {
		return nil
	}
	return c.Pieces
}

// standsAsPrinted reports whether the paragraphs that a row's lines are in will do for it.
func (w *rowWriter) standsAsPrinted(r *table.Row, lines []*layout.Line) bool {
	line := lines[0]
	if line.IsConverted() {
		return true // converted text is kept line for line
	}
	p := w.origins[line]
	if len(r.Values) == 0 && len(r.Cells) == 1 && r.Kind != table.Heading {
		return !slices.ContainsFunc(lines, func(l *layout.Line) bool { return w.rowsOn[l] > 1 })
	}
	first, last := line.Cells[0].Place, line.Cells[len(line.Cells)-1].Place
	repeatsLabel := first != nil && last != nil && first.Row < last.Row
	// A number that stands alone above the row is part of its paragraph.
	fillsParagraph := p.offset <= p.Body && line == p.Sources[len(p.Sources)-1]
	alone := len(lines) == 1 && w.rowsOn[line] == 1 && fillsParagraph
	return alone && (p.Kind == model.BlockRow || p.Kind == model.BlockListing) && !repeatsLabel
}

// attach gives a row's values and labels to the paragraphs that print them.
func (w *rowWriter) attach(r *table.Row, first *layout.Line) {
	p := w.origins[first]
	p.Labels = append(p.Labels, r.Labels...)
	p.HeadsColumns = r.Kind == table.Heading && first.Geometry.HasColumns()
	for _, v := range r.Values {
		at := w.origins[v.Line]
		at.Values = append(at.Values, Value{v, at.offset + v.Start, at.offset + v.End})
	}
}

// paragraphOf writes a row cell by cell.
func (w *rowWriter) paragraphOf(r *table.Row, lines []*layout.Line) Paragraph {
	p := Paragraph{Labels: r.Labels}
	p.HeadsColumns = r.Kind == table.Heading
	if r.Marker != nil {
		p.Marker = w.origins[r.Marker.Pieces[0].Line].Marker
	}
	var text strings.Builder
	for i, c := range cellsOf(r) {
		for j, piece := range ownPieces(c) {
			switch {
			case text.Len() == 0:
			case j > 0:
				text.WriteString(table.Glue(text.String(), piece.Text()))
			case c.Joined, i == 1 && r.Marker != nil && !isTabbed(piece):
				text.WriteByte(' ')
			default:
				text.WriteByte('\t')
			}
			if r.Marker != nil && i > 0 && p.Body == 0 {
				p.Body, p.Marker.End = text.Len(), text.Len()
			}
			if v := c.Value; v != nil && j == 0 {
				p.Values = append(p.Values, Value{v, text.Len(), text.Len() + v.End - v.Start})
			}
			p.addSource(text.Len(), lineOf(piece))
			text.WriteString(piece.Text())
		}
	}
	p.Kind, p.Text = model.BlockRow, text.String()
	if w.origins[lines[0]].Kind == model.BlockListing {
		p.Kind = model.BlockListing
	}
	p.Lower = layout.Lower(p.Text)
	// A block ends where its last source does, and the last cell may be shorter than another.
	if last := lines[len(lines)-1]; last.Number > p.Sources[len(p.Sources)-1].Number {
		p.addSource(len(p.Text), last)
	}
	p.At = lines[0].At()
	p.At.Excerpt = model.Excerpt{Text: p.Text, End: len(p.Text)}
	return p
}

func isTabbed(piece table.Piece) bool {
	return piece.Start > 0 && piece.Line.Text[piece.Start-1] == '\t'
}

func (p *Paragraph) addSource(offset int, line *layout.Line) {
	p.Sources = append(p.Sources, line)
	p.Lines = append(p.Lines, model.BlockLine{Offset: offset, At: line.At()})
}

// lineOf returns a piece as a line of its own.
func lineOf(piece table.Piece) *layout.Line {
	var cells []layout.Cell
	offset := 0
	for _, c := range piece.Line.Cells {
		start, end := max(piece.Start-offset, 0), min(piece.End-offset, len(c.Text))
		if start < end {
			cells = append(cells, c.Slice(start, end))
		}
		offset += len(c.Text) + 1
	}
	line := *piece.Line
	line.SetCells(cells)
	return &line
}
