package margin

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// piece is a cell or a part of one. It is either text or symbols.
type piece struct {
	layout.Cell
	// found is what the piece spells, and is nil for text.
	found []model.Symbol
	// attached is set on symbols that ended the cell of the piece before.
	attached bool
	// opens is set on symbols that began the cell of the piece after.
	opens bool
}

func (p piece) isText() bool     { return p.found == nil }
func (p piece) hasSymbols() bool { return p.found != nil || p.Symbols != nil }
func (p piece) isAmount() bool   { return p.isText() && endsInAmount(p.Text) }
func (p piece) isFigure() bool   { return p.isText() && startsWithFigure(p.Text) }
func (p piece) isSquare() bool   { return !p.isText() && p.Text[0] == '[' }

// row is the pieces of one line.
type row []piece

// giveTo makes the text the line's cells, and gives each symbol to its amount or else to the whole line.
func (r row) giveTo(line *layout.Line) {
	opened, closed := r.opensWithSymbol(), r.closesWithSymbol()
	var cells []layout.Cell
	var ahead []model.Symbol // waiting for the amount that they stand before
	amount, marked := -1, false
	for i, p := range r {
		// Square brackets stand before their amount, and the others after it, unless the row's ends say otherwise.
		leads := p.isSquare()
		if opened != closed {
			leads = opened
		}
		// Where the file itself parts the cells, one that opens with a symbol shows whose it is.
		leads = leads || p.opens && line.Geometry.HasColumns() && !line.Geometry.HasRows()
		switch {
		case p.isText():
			marked = marked || amount >= 0 && len(cells[amount].Symbols) > 0
			p.Symbols, ahead = append(ahead, p.Symbols...), nil
			if p.isAmount() {
				amount = len(cells)
			}
			cells = append(cells, p.Cell)
		case leads && r.standsBeforeFigure(i):
			ahead = append(ahead, p.found...)
		case amount >= 0 && (marked || r.marksAmount(line, i, cells[amount])):
			cells[amount].Symbols = slices.Concat(cells[amount].Symbols, p.found)
		default:
			line.Symbols = slices.Concat(line.Symbols, p.found)
		}
	}
	line.Cells = cells
}

// standsBeforeFigure reports whether the symbols of piece i have a number next, and did not end another cell.
func (r row) standsBeforeFigure(i int) bool {
	next := slices.IndexFunc(r[i:], piece.isText)
	if next < 0 || r[i].attached && !r[i].isSquare() {
		return false
	}
	return r[i+next].isFigure() || r[i].isSquare() && scan.HasDigit(scan.FirstWord(r[i+next].Text))
}

// opensWithSymbol reports whether a symbol stands before the row's first amount.
func (r row) opensWithSymbol() bool {
	first := slices.IndexFunc(r, piece.isAmount)
	return first > 0 && !r[first-1].isText() && r.standsBeforeFigure(first-1)
}

// closesWithSymbol reports whether a symbol follows the row's last amount, and that amount only.
func (r row) closesWithSymbol() bool {
	for i, p := range slices.Backward(r) {
		if p.isAmount() {
			return i+1 < len(r) && !r[i+1].isText() && !r.standsBeforeFigure(i+1)
		}
	}
	return false
}

// marksAmount tells the symbols of piece i that belong to the amount before them from those of the whole line.
func (r row) marksAmount(line *layout.Line, i int, amount layout.Cell) bool {
	// tableEnd is the share of the page's width at which a symbol stops belonging to the last column.
	const tableEnd = 0.88
	if i < len(r)-1 {
		return true
	}
	own := r[i].attached && r[i-1].isAmount()
	left := r[i].Left
	if own {
		left = amount.Left
	}
	return line.Geometry.HasColumns() && (own || touches(amount, r[i].Cell)) && left < tableEnd*line.Width
}

// touches reports whether one cell follows another with no more than a wide space between.
func touches(left, right layout.Cell) bool {
	const near = 14 // points
	return right.Left-left.Right < near
}
