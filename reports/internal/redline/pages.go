package redline

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// piece is the part of a passage that one block prints.
type piece struct {
	Line
	old, new []*source
}

// shown returns the block whose layout the piece takes: the new one, if there is one.
func (p piece) shown() *source {
	switch {
	case len(p.new) > 0:
		return p.new[0]
	case len(p.old) > 0:
		return p.old[0]
	}
	return &source{Block: &model.Block{}}
}

// piecesOf cuts a passage where its blocks end, so that a paragraph that runs over a page stays on both.
func piecesOf(passage *diff.Passage, index int, all sources) (pieces []piece) {
	whole := piece{
		Line: Line{Passage: index, Kind: passage.Kind, Text: passage.Spans, Note: passage.Note},
		old:  all.of(passage.Old, passage.OldSheet),
		new:  all.of(passage.New, passage.NewSheet),
	}
	switch whole.Text.Op() {
	case diff.Delete:
		whole.new = nil
	case diff.Insert:
		whole.old = nil
	case diff.Equal:
	}
	for len(whole.new) > 1 || len(whole.new) == 0 && len(whole.old) > 1 {
		var first piece
		first, whole = whole.cut()
		pieces = append(pieces, first)
	}
	return append(pieces, whole)
}

// cut parts the first block of a piece from the rest.
func (p piece) cut() (first, rest piece) {
	first, rest = p, p
	otherSide := diff.Insert
	if len(p.new) > 0 {
		otherSide = diff.Delete
		first.new, rest.new = p.new[:1], p.new[1:]
	}
	n := min(len(p.old), 1)
	first.old, rest.old = p.old[:n], p.old[n:]
	first.Text, rest.Text = p.Text.cutAfter(lettersIn(p.shown().Text), otherSide)
	rest.Passage, rest.Note, rest.Kind = NoPassage, "", rest.shown().Kind
	return first, rest
}

// draft is a page whose pieces are being gathered.
type draft struct {
	diff.SheetPair
	// order is the pair's place among the pairs. A page with no sheet takes that of the sheet before it.
	order  int
	pieces []piece
	// number is that of the printed page, for one with no sheet.
	number int
}

func (d *draft) isSheet() bool { return d.Old != nil || d.New != nil }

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
		d := &draft{SheetPair: pair, order: i}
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
	if !b.last.isSheet() && b.last.number == s.At.Page {
		return b.last
	}
	d := &draft{order: b.last.order, number: s.At.Page}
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
		if d.isSheet() || len(d.pieces) > 0 {
			pages = append(pages, d.page())
		}
	}
	return pages
}

func (d *draft) page() Page {
	frame := frameOf(d)
	page := Page{
		Old:    d.Old,
		New:    d.New,
		Header: append(d.inferredLabel(), frame.lines(d.Header, d.printed().Header)...),
		Footer: frame.lines(d.Footer, d.printed().Footer),
		Body:   blocksOf(d.pieces, frame),
	}
	page.Changed = d.Changed || slices.ContainsFunc(d.pieces, func(p piece) bool { return p.Text.Changed() })
	return page
}

// printed returns the sheet whose layout the page takes: the new one, if there is one.
func (d *draft) printed() *model.Sheet { return cmp.Or(d.New, d.Old, &model.Sheet{}) }

// inferredLabel names a sheet whose label is known only from the check sheet. Brackets show that it is not quoted.
func (d *draft) inferredLabel() []Line {
	label := func(s *model.Sheet) string {
		if s == nil || !s.Inferred {
			return ""
		}
		return "[" + Label(s) + "]"
	}
	text := replaced(label(d.Old), label(d.New))
	if len(text) == 0 {
		return nil
	}
	return []Line{{Passage: NoPassage, Text: text, Align: Right}}
}

// Label names a sheet with its revision, or returns nothing if it has no name.
func Label(s *model.Sheet) string {
	if s == nil || s.Name() == "" {
		return ""
	}
	if revision := s.Revision.String(); revision != "" {
		return "Sheet " + s.Name() + ", " + revision
	}
	return "Sheet " + s.Name()
}
