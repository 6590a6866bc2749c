package redline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// entry is a cell on its way to a column.
type entry struct {
	model.Edges
	text, symbols Text
	figure        bool
	// headings are those that the cell's price was read under.
	headings []string
	// first and last are the columns that it covers.
	first, last int
}

// rowDraft is a row whose cells are not yet in columns.
type rowDraft struct {
	Row
	entries []entry
}

// draftsOf gives a piece as one row with its changes inside the cells, or as two if it gained or lost a cell.
func draftsOf(p piece) []rowDraft {
	movesTab := func(s diff.Span) bool { return s.Op != diff.Equal && strings.Contains(s.Text, "\t") }
	if p.Text.Op() != diff.Equal || !slices.ContainsFunc(p.Text, movesTab) {
		return []rowDraft{draftOf(p, p.Text.cells())}
	}
	oldText, newText := p.Text.Old().String(), p.Text.New().String()
	old, revised := strings.Split(oldText, "\t"), strings.Split(newText, "\t")
	if len(old) == len(revised) {
		cells := make([]Text, len(old))
		for i := range cells {
			cells[i] = replaced(old[i], revised[i])
		}
		return []rowDraft{draftOf(p, cells)}
	}
	removed, added := p, p
	removed.Text, removed.new = replaced(oldText, ""), nil
	added.Text, added.old, added.Passage = replaced("", newText), nil, NoPassage
	return []rowDraft{draftOf(removed, removed.Text.cells()), draftOf(added, added.Text.cells())}
}

func draftOf(p piece, cells []Text) rowDraft {
	shown := p.shown()
	d := rowDraft{Row: Row{Line: p.Line, HeadsColumns: p.heads}}
	d.Symbols = p.symbols("", func(cell int) bool { return cell == inMargin || cell >= len(cells) })
	numberCells := strings.Count(shown.Text[:shown.Body], "\t")
	for i, text := range cells {
		e := entry{text: text, symbols: p.symbols(" ", func(cell int) bool { return cell == i })}
		e.figure = !d.HeadsColumns && (isFigure(text.New().String()) || isFigure(text.Old().String()))
		e.headings = shown.headingsOver(i)
		if len(shown.Cells) > 0 {
			e.Edges = shown.Cells[min(i, len(shown.Cells)-1)]
		}
		if i > 0 && i <= numberCells {
			d.entries[0].join(e)
			continue
		}
		d.entries = append(d.entries, e)
	}
	return d
}

// join adds the next cell of the row to this one.
func (e *entry) join(next entry) {
	op := append(slices.Clip(e.text), next.text...).Op()
	e.text = append(slices.Clip(e.text).plus(op, " "), next.text...)
	e.symbols = append(e.symbols, next.symbols...)
	e.Right = max(e.Right, next.Right)
	e.figure = isFigure(e.text.New().String())
}
