package grid

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid/table"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// merged puts the rewritten rows in the place of the lines that they used.
func (w *rowWriter) merged(page, rewritten []Paragraph, used map[*layout.Line][]table.Piece) []Paragraph {
	all := append(make([]Paragraph, 0, len(rewritten)+len(page)), rewritten...)
	isUsed := func(line *layout.Line) bool { return used[line] != nil }
	for i := range page {
		p := &page[i]
		if !slices.ContainsFunc(p.Sources, isUsed) {
			all = append(all, *p)
			continue
		}
		for lines := p.Sources; len(lines) > 0; {
			count := slices.IndexFunc(lines, isUsed)
			if count < 0 {
				count = len(lines)
			}
			if count > 0 {
				all = append(all, w.remainder(p, lines[:count]))
				lines = lines[count:]
				continue
			}
			for _, piece := range leftOver(lines[0], used[lines[0]]) {
				all = append(all, w.remainder(p, []*layout.Line{lineOf(piece)}))
			}
			lines = lines[1:]
		}
	}
	slices.SortStableFunc(all, func(a, b Paragraph) int { return a.At.Line - b.At.Line })
	for i := range all {
		all[i].StartsPage = i == 0
	}
	return all
}

// leftOver returns the text of a line that no row took, so that none is ever lost.
func leftOver(line *layout.Line, taken []table.Piece) (pieces []table.Piece) {
	slices.SortFunc(taken, func(a, b table.Piece) int { return a.Start - b.Start })
	from := 0
	for _, next := range append(taken, table.Piece{Start: len(line.Text)}) {
		gap := line.Text[min(from, next.Start):next.Start]
		text := strings.TrimSpace(gap)
		if start := from + strings.Index(gap, text); text != "" && !repeatsMerged(line, start) {
			pieces = append(pieces, table.Piece{Line: line, Start: start, End: start + len(text)})
		}
		from = max(from, next.End)
	}
	return pieces
}

// repeatsMerged reports whether a line has, at an offset, the label that Word's reader prints in each row it spans.
func repeatsMerged(line *layout.Line, offset int) bool {
	place := line.Cells[0].Place
	return offset == 0 && place != nil && place.RowSpan > 1 && place.Column == 0
}

// remainder makes a paragraph of the lines that a table has left of one.
func (w *rowWriter) remainder(whole *Paragraph, lines []*layout.Line) Paragraph {
	p := join(lines)
	if lines[0] == whole.Sources[0] {
		p.Marker, p.Labels = whole.Marker, whole.Labels
		p.Marker.End = min(p.Marker.End, len(p.Text))
	}
	p.Body = p.Marker.End
	p.Kind = classify(w.lex, &p)
	if whole.PageTitle != nil && lines[0] == whole.Sources[0] {
		p.Kind, p.PageTitle = model.BlockHeading, whole.PageTitle[:len(lines)]
	}
	return p
}
