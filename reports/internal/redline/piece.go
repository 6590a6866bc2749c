package redline

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// piece is the part of a passage that one block prints.
type piece struct {
	Line
	old, new []*source
	// heads is set on a row of a table's headings.
	heads bool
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
		Line: Line{
			Passage: index,
			Kind:    passage.Kind,
			Section: passage.Heading,
			Text:    passage.Spans,
			Note:    passage.Note,
		},
		old: all.of(passage.Old, passage.OldSheet),
		new: all.of(passage.New, passage.NewSheet),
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
