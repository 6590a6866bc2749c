// Package glyphs builds words, lines and cells from characters placed on a page.
// Our PDF reader, PDFium and OCR all feed it, so all three lay a page out alike.
package glyphs

import (
	"math"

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
	// Bars are the thin upright lines, which may join margin symbols.
	Bars []model.Box
	// Strokes are the thin level and upright lines that show: rules, underlines and strikes alike.
	Strokes []model.Box
	// Shades are the wider filled rectangles that show and are not white.
	Shades []model.Box
	// StrikeOuts are the areas that an annotation crosses out.
	StrikeOuts []model.Box
	// OCR is set when the glyphs were recognised from an image.
	OCR bool
}

// Layout arranges the glyphs. Text that runs across the main direction, such as the
// upright header of a landscape table, goes above or below the rest.
func (p *Page) Layout() layout.Page {
	var counts [Skewed + 1]int
	for i := range p.Glyphs {
		counts[p.Glyphs[i].Turn]++
	}
	var main uint8
	for turn := range uint8(Skewed) {
		if counts[turn] > counts[main] {
			main = turn
		}
	}
	page := layout.Page{Number: p.Number, Lines: p.lines(main)}
	if main == 0 {
		page.Bars = p.Bars
	}
	for turn := range uint8(Skewed) {
		if turn == main || counts[turn] == 0 {
			continue
		}
		across := p.lines(turn)
		top := 0
		for top < len(across) && across[top].Top < across[top].Height/4 && turn == 0 {
			top++
		}
		page.Lines = append(append(across[:top:top], page.Lines...), across[top:]...)
	}
	if counts[Skewed] > 0 {
		page.Lines = append(page.Lines, p.skewedLine())
	}
	kept := page.Lines[:0]
	for _, line := range page.Lines {
		if len(line.Cells) > 0 {
			line.Page, line.Number, line.OCR, line.Wraps = p.Number, len(kept)+1, p.OCR, true
			kept = append(kept, line)
		}
	}
	page.Lines = kept
	return page
}

// upright returns a glyph's origin once the page is turned so that its text reads left to right.
func (p *Page) upright(g *Glyph) (x, y float32) {
	switch g.Turn {
	case 1:
		return g.Y, p.Width - g.X
	case 2:
		return p.Width - g.X, p.Height - g.Y
	case 3:
		return p.Height - g.Y, g.X
	}
	return g.X, g.Y
}

// skewedLine keeps slanted text, in the order drawn, apart from the body.
func (p *Page) skewedLine() layout.Line {
	var text []rune
	for _, g := range p.Glyphs {
		if g.Turn == Skewed {
			text = append(text, g.Rune)
		}
	}
	line := layout.Line{Zone: layout.ZoneStamp, Gap: true}
	line.SetCells([]layout.Cell{{Text: layout.Squeeze(layout.Normalize(string(text)))}})
	return line
}
