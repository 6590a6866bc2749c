// Package glyphs builds words, lines and cells from characters placed on a page.
// Our PDF reader, PDFium and OCR all feed it, so all three lay a page out alike.
package glyphs

import (
	"math"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// Glyph is one character. X and Y are the start of its baseline, from the top left of the page as displayed.
type Glyph struct {
	Rune              rune
	X, Y, Width, Size float32
	// Turn is the direction of writing in clockwise quarter turns, or Skewed.
	Turn uint8
	Bold bool
}

// Skewed is the Turn of a watermark or a crooked stamp.
const Skewed = 4

// TurnOf classifies the direction (dx, dy) of a baseline, with y downward.
func TurnOf(dx, dy float64) uint8 {
	const slope = 0.1
	switch {
	case math.Abs(dy) <= slope*dx:
		return 0
	case math.Abs(dx) <= slope*dy:
		return 1
	case math.Abs(dy) <= slope*-dx:
		return 2
	case math.Abs(dx) <= slope*-dy:
		return 3
	}
	return Skewed
}

// Page is what is drawn on one page.
type Page struct {
	Number        int
	Width, Height float32
	Glyphs        []Glyph
	// Strokes are the thin level and upright lines that show: rules, underlines and strikes alike.
	Strokes []model.Box
	// Shades are the wider filled rectangles that show and are not white.
	Shades []model.Box
	// StrikeOuts are the areas that an annotation crosses out.
	StrikeOuts []model.Box
	// OCR is set when the glyphs were recognised from an image.
	OCR bool
	// Original lays a redline out as it was: struck text is kept, and new text left out.
	Original bool
}

// Layout arranges the glyphs. Text that runs across the main direction, such as the
// upright header of a landscape table, goes above or below the rest.
func (p *Page) Layout() layout.Page {
	text, watermark := liftWatermarks(p.Glyphs)
	var counts [Skewed + 1]int
	for i := range text {
		counts[text[i].Turn]++
	}
	main := uint8(slices.Index(counts[:], slices.Max(counts[:Skewed])))
	all := p.read(text, main, counts[main])
	for turn := range uint8(Skewed) {
		if turn == main || counts[turn] == 0 {
			continue
		}
		above, below := p.read(text, turn, counts[turn]).cutHeader()
		all = above.then(all).then(below)
	}
	if counts[Skewed] > 0 {
		all.lines = appendStamp(all.lines, facing(text, Skewed))
	}
	all.lines = appendStamp(all.lines, watermark)
	for i := range all.lines {
		line := &all.lines[i]
		line.Page, line.Number, line.OCR, line.Wraps = p.Number, i+1, p.OCR, true
	}
	return layout.Page{Number: p.Number, Lines: all.lines, Struck: all.struck}
}

// block is lines in reading order, with the text struck from them. Struck text counts the block's lines from 1.
type block struct {
	lines  []layout.Line
	struck []layout.Struck
}

// then returns the block followed by another.
func (b block) then(next block) block {
	return block{
		lines:  slices.Concat(b.lines, next.lines),
		struck: slices.Concat(b.struck, renumbered(next.struck, len(b.lines))),
	}
}

// cutHeader parts the upright lines in the top quarter of the page from the rest.
func (b block) cutHeader() (header, rest block) {
	lines, struck := 0, 0
	for lines < len(b.lines) && b.lines[lines].Turn == 0 && b.lines[lines].Top < b.lines[lines].Height/4 {
		lines++
	}
	for struck < len(b.struck) && b.struck[struck].Line <= lines {
		struck++
	}
	return block{b.lines[:lines], b.struck[:struck]}, block{b.lines[lines:], renumbered(b.struck[struck:], -lines)}
}

func renumbered(struck []layout.Struck, by int) []layout.Struck {
	struck = slices.Clone(struck)
	for i := range struck {
		struck[i].Line += by
	}
	return struck
}

func abs(x float32) float32 { return math.Float32frombits(math.Float32bits(x) &^ (1 << 31)) }

func isCapital(r rune) bool { return r >= 'A' && r <= 'Z' }

func isDigit(r rune) bool { return r >= '0' && r <= '9' }
