package redline

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// draft is a page whose pieces are being gathered.
type draft struct {
	diff.SheetPair
	// paired is set if the comparison paired the sheets. It does not where they have no labels.
	paired bool
	// order is the pair's place among the pairs. Any other page takes that of the pair before it.
	order  int
	pieces []piece
	// number is that of the printed page, for one with no sheet.
	number int
}

// binder puts pieces on their pages.
type binder struct {
	drafts       []*draft
	byOld, byNew map[*model.Sheet]*draft
	// last is the page of the latest new text.
	last *draft
}

// Pages sets out a comparison, with a page for each pair of sheets.
func Pages(r *diff.Result) []Page {
	b := binder{byOld: map[*model.Sheet]*draft{}, byNew: map[*model.Sheet]*draft{}, last: &draft{order: -1}}
	b.drafts = []*draft{b.last}
	for i, pair := range r.Pairs {
		d := &draft{SheetPair: pair, paired: true, order: i}
		b.drafts = append(b.drafts, d)
		b.byOld[pair.Old], b.byNew[pair.New] = d, d
	}
	delete(b.byOld, nil)
	delete(b.byNew, nil)

	all := sourcesOf(r.Old, r.New)
	var removed []piece
	for i := range r.Redline {
		for _, p := range piecesOf(&r.Redline[i], i, all) {
			if len(p.new) == 0 {
				removed = append(removed, p)
				continue
			}
			next := b.pageOf(p.new[0])
			b.placeRemoved(removed, next)
			next.pieces = append(next.pieces, p)
			b.last, removed = next, nil
		}
	}
	b.placeRemoved(removed, b.drafts[len(r.Pairs)])
	return b.pages()
}

// pageOf returns the page of some new text.
func (b *binder) pageOf(s *source) *draft {
	if d := b.byNew[s.sheet]; d != nil {
		return d
	}
	if b.last.New == s.sheet && b.last.number == s.At.Page && len(b.last.pieces) > 0 {
		return b.last
	}
	d := &draft{SheetPair: diff.SheetPair{New: s.sheet}, order: b.last.order, number: s.At.Page}
	b.drafts = append(b.drafts, d)
	return d
}

// placeRemoved puts old text on its own sheet, unless that would take it out of order with the text around it.
func (b *binder) placeRemoved(removed []piece, next *draft) {
	for _, p := range removed {
		d := b.byOld[p.shown().sheet]
		switch {
		case d != nil && d.New == nil: // a cancelled sheet keeps all of its text
		case d == nil && len(b.last.pieces) == 0, d != nil && d.order > next.order:
			d = next
		case d == nil, d.order < b.last.order:
			d = b.last
		}
		d.pieces = append(d.pieces, p)
	}
}

func (b *binder) pages() (pages []Page) {
	slices.SortStableFunc(b.drafts, func(x, y *draft) int { return cmp.Compare(x.order, y.order) })
	for _, d := range b.drafts {
		if d.paired || len(d.pieces) > 0 {
			pages = append(pages, d.page())
		}
	}
	return pages
}

func (d *draft) page() Page {
	page := Page{Old: d.Old, New: d.New, Op: d.op()}
	header, footer := textsOf(d.Header), textsOf(d.Footer)
	if !d.paired {
		page.Old, header, footer = d.unpairedEnds()
	}
	frame := frameOf(d)
	page.Header = append(inferredLabel(page.Old, page.New), frame.lines(header, d.printed().Header)...)
	page.Footer = frame.lines(footer, d.printed().Footer)
	page.Body = blocksOf(d.pieces, frame)

	isChanged := func(p piece) bool { return p.Text.Changed() }
	endsChanged := !d.paired && slices.ContainsFunc(slices.Concat(header, footer), Text.Changed)
	page.Changed = d.Changed || endsChanged || slices.ContainsFunc(d.pieces, isChanged)
	return page
}

func (d *draft) op() diff.Op {
	switch {
	case d.paired && d.Old == nil:
		return diff.Insert
	case d.paired && d.New == nil:
		return diff.Delete
	}
	return diff.Equal
}

// printed returns the sheet whose layout the page takes: the new one, if there is one.
func (d *draft) printed() *model.Sheet { return cmp.Or(d.New, d.Old, &model.Sheet{}) }
