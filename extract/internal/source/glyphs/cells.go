package glyphs

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// Gaps in ems.
const (
	wordGap = 0.16
	// kernedGap replaces wordGap in text that prints its own spaces, so that loose kerning parts no word.
	kernedGap = 0.215
	// numberGap is enough to part two amounts, or a symbol from the text.
	numberGap = 0.7
	cellGap   = 1.35
)

// writer turns runs into the cells of a line, reusing its buffers.
type writer struct {
	pageWidth float32
	text      []byte
	cells     []layout.Cell
	cell      layout.Cell
	// unjustified is set once the line has shown a space of natural width, so that a wider one means a column.
	unjustified bool
}

func (w *writer) line(runs []run, base run) layout.Line {
	w.cells, w.text, w.unjustified = w.cells[:0], w.text[:0], false
	var line layout.Line
	var lead []byte
	allBold, leading := true, true
	spaced := false
	for i := range runs {
		r := &runs[i]
		raised := r.size < 0.88*base.size && base.y-r.y > 0.15*base.size && len(r.glyphs) <= 8
		ownSpaces, start := hasSpaces(r.glyphs), -1
		for j := range r.glyphs {
			g := &r.glyphs[j]
			if g.Rune == ' ' {
				spaced = true
				continue
			}
			before := len(w.text)
			w.separate(r.glyphs[j:], max(g.Size, min(base.size, g.Size*1.6)), spaced, ownSpaces && j > 0, i == len(runs)-1)
			if start < 0 || len(w.text) == 0 {
				start = len(w.text)
			}
			w.text, w.cell.Right, spaced = utf8.AppendRune(w.text, g.Rune), g.X+g.Width, false
			if leading = leading && g.Bold; leading && len(lead) < 100 {
				lead = append(lead, w.text[min(before, len(w.text)-utf8.RuneLen(g.Rune)):]...)
			}
			allBold = allBold && (g.Bold || raised)
		}
		if raised && start >= 0 {
			w.text = append(w.text[:start], layout.Superscript(string(w.text[start:]))...)
		}
	}
	w.endCell()
	line.Strong, line.Lead = allBold, layout.Normalize(string(lead))
	line.SetCells(append(make([]layout.Cell, 0, len(w.cells)), w.cells...))
	return line
}

func hasSpaces(glyphs []Glyph) bool {
	for i := range glyphs {
		if glyphs[i].Rune == ' ' {
			return true
		}
	}
	return false
}

// separate writes whatever the gap before the first of the glyphs calls for: nothing, a space or a new cell.
func (w *writer) separate(next []Glyph, em float32, spaced, ownSpaces, lastRun bool) {
	g := &next[0]
	if len(w.text) == 0 {
		w.cell.Left = g.X
		return
	}
	gap := (g.X - w.cell.Right) / em
	switch {
	case gap < 0.08, gap < wordGap && !spaced, gap < kernedGap && !spaced && ownSpaces:
	case bytes.Equal(w.text, []byte("$")) && gap < 12:
		w.text = append(w.text, ' ') // an accountant's dollar sign, at the far left of its column
	case gap > cellGap, gap > numberGap && (w.partsNumbers(g) || w.unjustified && bytes.IndexByte([]byte(".:;,?!)"), w.text[len(w.text)-1]) < 0), gap > 0.4 && lastRun && g.X > 0.86*w.pageWidth && isSymbol(next):
		w.endCell()
		w.cell.Left = g.X
	default:
		w.text, w.unjustified = append(w.text, ' '), w.unjustified || gap < 0.33
	}
}

func (w *writer) partsNumbers(g *Glyph) bool {
	last := w.text[len(w.text)-1]
	startsNumber := g.Rune >= '0' && g.Rune <= '9' || g.Rune == '('
	return g.Rune == '$' || startsNumber && (last >= '0' && last <= '9' || last == ')' || bytes.HasSuffix(w.text, []byte("¢")))
}

// isSymbol reports whether the rest of a run is a lone capital, as change symbols are.
func isSymbol(glyphs []Glyph) bool {
	letters := 0
	for _, g := range glyphs {
		switch {
		case g.Rune >= 'A' && g.Rune <= 'Z':
			letters++
		case g.Rune == '/':
			letters--
		case !strings.ContainsRune("() ", g.Rune):
			return false
		}
	}
	return letters == 1
}

func (w *writer) endCell() {
	text := layout.Normalize(string(w.text))
	if strings.Contains(text, "__") {
		text = strings.ReplaceAll(text, "_", " ")
	}
	w.cell.Text = layout.Squeeze(text)
	w.cells, w.text = append(w.cells, layout.SplitLeaders(w.cell)...), w.text[:0]
}
