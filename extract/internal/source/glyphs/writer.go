package glyphs

import (
	"slices"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// writer turns runs into lines, reusing its buffers.
type writer struct {
	view *view
	done block
	// gap carries the white space above a wholly struck line to the next live one.
	gap        bool
	cells      slab[layout.Cell]
	words      slab[layout.Word]
	insertions layout.Insertions
	redline    redline

	// The rest is the line being written. lastRun is where its last run starts.
	base    run
	lastRun int
	pen     pen
	row     []layout.Cell
	cell    cellDraft
	cuts    cuts
	// lead is the bold text that opens the line, and grows while leading is set. bold is set while all of it is.
	lead          []byte
	leading, bold bool
}

func (w *writer) begin(v *view) {
	w.view, w.gap, w.insertions = v, false, layout.Insertions{}
	w.done = block{lines: w.done.lines[:0]}
}

func (w *writer) finish() block {
	return block{lines: slices.Clone(w.done.lines), struck: w.done.struck}
}

// write adds a line, which comes with its measures, and fills it from its runs.
func (w *writer) write(line layout.Line, runs []run, base run) {
	if w.view.original {
		w.undoRedline(runs)
	}
	w.base, w.lastRun, w.pen = base, runs[len(runs)-1].start, pen{rules: w.view.upright.tracks}
	w.row, w.lead, w.leading, w.bold = w.row[:0], w.lead[:0], true, true
	for i := range runs {
		w.writeRun(&runs[i], w.view.isRaised(runs, i, &base))
	}
	w.endCell()
	restoreBullet(w.row)
	line.Strong, line.Lead, line.Gap = w.bold, layout.Normalize(string(w.lead)), line.Gap || w.gap
	w.takeCorrection(&line)
	line.SetCells(w.cells.copyOf(w.row))
	w.done.struck = w.cuts.flush(w.done.struck, &line, len(w.done.lines)+1)
	if len(line.Cells) == 0 {
		w.gap = line.Gap && w.cuts.tookLine
		return
	}
	w.done.lines, w.gap = append(w.done.lines, line), false
}

func (w *writer) writeRun(r *run, raised bool) {
	glyphs, inks := w.view.glyphs[:r.end], w.view.inks[:r.end]
	for i := r.start; i < len(glyphs); i++ {
		g := &glyphs[i]
		if g.Rune == ' ' {
			w.pen.spaced = true
			continue
		}
		parting := sameWord
		if g.X-w.pen.right > hairGap*g.Size || w.pen.last == 0 {
			parting = w.partingAt(r, i)
		}
		if parting == newCell {
			w.endCell()
			w.cell.left = g.X
		}
		if inks[i]&struck != 0 {
			w.cuts.add(g, parting, &w.cell)
		} else {
			w.writeGlyph(glyphs[i:], parting, styleOf(g, inks[i], raised))
			i += w.writePlain(glyphs[i:], inks[i:])
			g = &glyphs[i]
		}
		w.pen.last, w.pen.right, w.pen.spaced = g.Rune, g.X+g.Width, false
		w.pen.loneDollar = g.Rune == '$' && parting == newCell
	}
}

func styleOf(g *Glyph, ink ink, raised bool) (style layout.Style) {
	if g.Bold {
		style |= layout.Bold
	}
	if ink&underlined != 0 {
		style |= layout.Underlined
	}
	if raised {
		style |= layout.Raised
	}
	return style
}

// writeGlyph adds the first of the glyphs to the live text.
func (w *writer) writeGlyph(glyphs []Glyph, parting parting, style layout.Style) {
	const longestLead = 100
	g := &glyphs[0]
	if w.cuts.open {
		parting = w.cuts.closeUp(w.cell.last, parting, g.Rune)
	}
	w.leading = w.leading && g.Bold
	if w.leading && len(w.lead) < longestLead {
		if parting == newWord && len(w.cell.text) > 0 {
			w.lead = append(w.lead, ' ')
		}
		w.lead = utf8.AppendRune(w.lead, g.Rune)
	}
	w.bold = w.bold && style&(layout.Bold|layout.Raised) != 0
	w.cell.add(glyphs, parting, style)
}

// writePlain is the quick way for most glyphs. After the first, which is written, it adds the letters and digits
// that go on with its word and change nothing else, and returns their count.
func (w *writer) writePlain(glyphs []Glyph, inks []ink) int {
	last := &glyphs[0]
	if w.leading || !isPlain(last.Rune) {
		return 0
	}
	text, hair, n := w.cell.text, hairGap*last.Size, 1
	for ; n < len(glyphs); n++ {
		g := &glyphs[n]
		isAlike := inks[n] == inks[0] && g.Bold == last.Bold
		if !isPlain(g.Rune) || !isAlike || g.X-last.X-last.Width > hair {
			break
		}
		text, last = append(text, byte(g.Rune)), g
	}
	w.cell.extend(text, last)
	return n - 1
}

func isPlain(r rune) bool { return r >= 'a' && r <= 'z' || isCapital(r) || isDigit(r) }

// endCell adds the cell to the row. Its edges take in its struck text, so that it lines up as it does in print.
func (w *writer) endCell() {
	w.cuts.endCell()
	if len(w.cell.text) == 0 {
		return
	}
	cell := w.cell.finish(&w.words)
	cell.Right = w.pen.right
	if layout.HasLeader(cell.Text) {
		w.row = append(w.row, layout.SplitLeaders(cell)...)
		return
	}
	w.row = append(w.row, cell)
}

// slab hands out small slices from larger ones, to save an allocation for each.
type slab[T any] struct{ free []T }

func (s *slab[T]) copyOf(items []T) []T {
	const chunk = 256
	n := len(items)
	if n > len(s.free) {
		s.free = make([]T, max(n, chunk))
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	copy(taken, items)
	return taken
}
