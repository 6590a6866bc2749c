package glyphs

import (
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// Gaps between glyphs, in ems.
const (
	leastWordGap = 0.15
	leastCellGap = 1.5
)

// redline is a line's text with an ink for each byte. Its buffers serve one line after another.
type redline struct {
	text   []byte
	marks  []layout.Ink
	placed []placedGlyph
}

// placedGlyph says where in a line's text a glyph of the page stands.
type placedGlyph struct{ index, offset int }

// undoRedline inks a line as it read before it was marked up: its struck text is live, and its new text struck.
func (w *writer) undoRedline(runs []run) {
	glyphs, inks := w.view.glyphs, w.view.inks
	text, marks, placed := w.redline.text[:0], w.redline.marks[:0], w.redline.placed[:0]
	var last *Glyph
	for _, r := range runs {
		for i := r.start; i < r.end; i++ {
			g := &glyphs[i]
			if g.Rune == ' ' {
				continue
			}
			text = append(text, gapBetween(last, g)...)
			placed, last = append(placed, placedGlyph{index: i, offset: len(text)}), g
			text = utf8.AppendRune(text, g.Rune)
			for len(marks) < len(text) {
				marks = append(marks, inks[i].mark())
			}
		}
	}
	inserted := w.insertions.In(string(text), marks)
	for _, g := range placed {
		inks[g.index] &^= struck
		if layout.Holds(inserted, g.offset) {
			inks[g.index] |= struck
		}
	}
	w.redline = redline{text, marks, placed}
}

func gapBetween(last, next *Glyph) string {
	if last == nil {
		return ""
	}
	switch gap := (next.X - last.X - last.Width) / next.Size; {
	case gap > leastCellGap:
		return "\t"
	case gap > leastWordGap:
		return " "
	}
	return ""
}

func (i ink) mark() layout.Ink {
	switch {
	case i&struck != 0:
		return layout.CrossedOut
	case i&underlined != 0:
		return layout.Underscored
	}
	return layout.Unmarked
}
