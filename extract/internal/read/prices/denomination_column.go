package prices

import (
	"slices"
	"sort"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// columnSign is a cell of a table that shows dollars or cents for those under it: an amount, or a heading.
type columnSign struct {
	at           model.Position
	cell         layout.Cell
	denomination scan.Denomination
	// until is where its table ends. It is nil for a table that ends the document.
	until *model.Position
}

func readColumnSigns(lex *lexicon.Lexicon, paragraphs []outline.Paragraph) (signs []columnSign) {
	open := 0
	for i := range paragraphs {
		p := &paragraphs[i]
		if endsTable(p) {
			for ; open < len(signs); open++ {
				signs[open].until = &p.At
			}
		}
		if p.Kind == model.BlockProse || p.Kind == model.BlockFootnote {
			continue
		}
		for _, line := range p.Sources {
			signs = appendSigns(lex, signs, line)
		}
	}
	return signs
}

func endsTable(p *outline.Paragraph) bool {
	return p.Kind == model.BlockProse || p.Opens && p.Marker.Level != "" && p.Marker.Level != model.LevelItem
}

func appendSigns(lex *lexicon.Lexicon, signs []columnSign, line *layout.Line) []columnSign {
	if !mentionsMoney(lex, line.Lower) {
		return signs
	}
	at := model.Position{Page: line.Page, Line: line.Number}
	for _, m := range scan.Amounts(lex, line.Lower, true) {
		if m.Denomination == scan.Dollars || m.Denomination == scan.Cents {
			signs = append(signs, columnSign{at: at, cell: line.Span(m.Start, m.End), denomination: m.Denomination})
		}
	}
	for _, cell := range line.Cells {
		// A lone sign belongs to the amount beside it, and a line of one cell is a caption.
		if len(line.Cells) == 1 || cell.Text == "$" {
			continue
		}
		if named := denominationIn(lex, layout.Lower(cell.Text)); named != scan.Bare {
			signs = append(signs, columnSign{at: at, cell: cell, denomination: named})
		}
	}
	return signs
}

// signAbove returns the nearest sign over a price in its own column, as where only the first row has a "$".
func (d denominations) signAbove(p *price) scan.Denomination {
	const reach = 500 // signs, which is more than a page holds
	if p.inProse() {
		return scan.Bare
	}
	line, offset := p.paragraph.Source(p.Start)
	at := model.Position{Page: line.Page, Line: line.Number}
	span := line.Span(min(p.Start-offset, len(line.Text)), min(p.End-offset, len(line.Text)))
	signs := d.signs()
	above := signs[:sort.Search(len(signs), func(i int) bool { return signs[i].at.Compare(at) >= 0 })]
	for _, sign := range slices.Backward(above[max(len(above)-reach, 0):]) {
		if sign.until != nil && sign.until.Compare(at) <= 0 || sign.at.Page < at.Page-1 {
			break
		}
		if sign.cell.Overlap(span) > 0 {
			return sign.denomination
		}
	}
	return scan.Bare
}
