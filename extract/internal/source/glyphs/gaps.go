package glyphs

import "strings"

// parting is what the gap between two glyphs means.
type parting uint8

const (
	sameWord parting = iota
	newWord
	newCell
)

// Gaps in ems.
const (
	// hairGap is the least that has room for a rule.
	hairGap = 0.04
	// leastSpace is the least that a printed space leaves.
	leastSpace = 0.08
	wordGap    = 0.16
	// kernedGap replaces wordGap in text that prints its own spaces, so that loose kerning parts no word.
	kernedGap = 0.215
	// naturalSpace is the most that a space takes in text that is not justified.
	naturalSpace = 0.33
	// symbolGap is enough to part a symbol in the margin from the text.
	symbolGap = 0.4
	// numberGap is enough to part two amounts, or the columns of a line that is not justified.
	numberGap = 0.7
	cellGap   = 1.35
	// dollarGap is how far an accountant's dollar sign, at the left of its column, may stand from its amount.
	dollarGap = 12
)

// marginStart is the share of the page's width beyond which a lone capital is a change symbol.
const marginStart = 0.86

// pen follows the glyphs of a line as they print, struck or not, and judges the gaps between them.
type pen struct {
	// last is the glyph before, which ends at right. It is zero at the start of a line.
	last  rune
	right float32
	// spaced is set after a printed space, and loneDollar after a dollar sign that opens a cell.
	spaced, loneDollar bool
	// unjustified is set once the line has shown a space of natural width, so that a wider one means a column.
	unjustified bool
	// rules are the upright tracks that it has yet to pass.
	rules []track
}

// partingAt judges the gap before glyph i, of run r.
func (w *writer) partingAt(r *run, i int) parting {
	g := &w.view.glyphs[i]
	// Small type is spaced as the rest of its line is, within reason.
	const mostEnlarged = 1.6
	gap := (g.X - w.pen.right) / max(g.Size, min(w.base.size, g.Size*mostEnlarged))
	switch {
	case w.pen.last == 0, w.isRuledOff(g):
		return newCell
	case gap < w.pen.narrowestSpace(r.spaced && i > r.start):
		return sameWord
	case w.pen.loneDollar && gap < dollarGap:
		return newWord
	case gap > cellGap, gap > numberGap && w.pen.endsColumn(g.Rune):
		return newCell
	case gap > symbolGap && w.isMarginSymbol(r, i):
		return newCell
	}
	w.pen.unjustified = w.pen.unjustified || gap < naturalSpace
	return newWord
}

func (p *pen) narrowestSpace(printsSpaces bool) float32 {
	switch {
	case p.spaced:
		return leastSpace
	case printsSpaces:
		return kernedGap
	}
	return wordGap
}

// isRuledOff reports whether an upright rule stands in the gap before a glyph, as high as the text.
func (w *writer) isRuledOff(g *Glyph) bool {
	for len(w.pen.rules) > 0 && w.pen.rules[0].at < w.pen.right-sameTrack {
		w.pen.rules = w.pen.rules[1:]
	}
	if len(w.pen.rules) == 0 || w.pen.rules[0].at > g.X+sameTrack {
		return false
	}
	top := w.base.y - highestStrike*w.base.size
	return w.view.upright.spans(w.pen.right-sameTrack, g.X+sameTrack, top, w.base.y)
}

// endsColumn reports whether a gap that justified text could also have parts two cells.
func (p *pen) endsColumn(next rune) bool {
	endsNumber := isDigit(p.last) || p.last == ')' || p.last == '¢'
	if next == '$' || endsNumber && (isDigit(next) || next == '(') {
		return true
	}
	return p.unjustified && !isClosing(p.last)
}

func isClosing(r rune) bool { return strings.ContainsRune(".:;,?!)", r) }

// isMarginSymbol reports whether the rest of a line, from glyph i of run r, is a lone capital in the margin.
func (w *writer) isMarginSymbol(r *run, i int) bool {
	const longestSymbol = 16
	if r.start != w.lastRun || r.end-i > longestSymbol || w.view.glyphs[i].X <= marginStart*w.view.width {
		return false
	}
	letters := 0
	for _, g := range w.view.glyphs[i:r.end] {
		switch {
		case isCapital(g.Rune):
			letters++
		case g.Rune == '/':
			letters--
		case !strings.ContainsRune("() ", g.Rune):
			return false
		}
	}
	return letters == 1
}
