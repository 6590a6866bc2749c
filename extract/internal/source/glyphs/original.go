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

// undoRedline inks a line as it read before it was marked up: its struck text is live, and its new text struck.
func (w *writer) undoRedline(runs []run) {
	glyphs, inks := w.view.glyphs, w.view.inks
	var text []byte
	var marks []layout.Ink
	offsets := map[int]int{}
	var last *Glyph
	for _, r := range runs {
		for i := r.start; i < r.end; i++ {
			g := &glyphs[i]
			if g.Rune == ' ' {
				continue
			}
			text = append(text, gapBetween(last, g)...)
			offsets[i], last = len(text), g
			text = utf8.AppendRune(text, g.Rune)
			for len(marks) < len(text) {
				marks = append(marks, inks[i].mark())
			}
		}
	}
	inserted := w.insertions.In(string(text), marks)
	for i, offset := range offsets {
		inks[i] &^= struck
		if layout.Holds(inserted, offset) {
			inks[i] |= struck
		}
	}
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
