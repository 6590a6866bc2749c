package glyphs

import (
	"cmp"
	"slices"
)

// run is glyphs drawn one after another along a baseline. Keeping them together
// stops a stamp that overlaps a line from being shuffled into it.
type run struct {
	// start and end are indexes of the view's glyphs. The first is never a space.
	start, end int
	// y is the baseline of the line that it belongs to, which for a note mark is below its own.
	left, right, y, size float32
	// spaced is set if it prints its own spaces, and noteMark if it was drawn as a mark on the run before.
	spaced, noteMark bool
}

func (r *run) length() int { return r.end - r.start }

func (v *view) glyphsOf(r *run) []Glyph { return v.glyphs[r.start:r.end] }

// Distances in ems.
const (
	runGap = 0.8
	// runDrift is how much the baseline and the size may vary along a run.
	runDrift = 0.1
	// backStep is how far a glyph may start before the space that it follows.
	backStep      = 0.3
	overprintSlip = 0.2
	// tuck is how far a run may start inside the one before, and still stand beside it.
	tuck = 0.6
)

// leastAdvance is the share of a glyph's width that the next must clear, or be printed over it.
const leastAdvance = 0.3

// cutRuns cuts the glyphs into runs.
func (v *view) cutRuns() {
	v.runs = v.runs[:0]
	for start := 0; start < len(v.glyphs); {
		if v.glyphs[start].Rune == ' ' {
			start++
			continue
		}
		r := v.runFrom(start)
		if n := len(v.runs); n > 0 && v.isMarkOn(&v.runs[n-1], &r) {
			r.y, r.noteMark = v.runs[n-1].y, true
		}
		v.runs, start = append(v.runs, r), r.end
	}
}

func (v *view) runFrom(start int) run {
	previous := &v.glyphs[start]
	r := run{start: start, left: previous.X, right: previous.X + previous.Width, y: previous.Y, size: previous.Size}
	drift, gap := runDrift*r.size, runGap*r.size
	for r.end = start + 1; r.end < len(v.glyphs); r.end++ {
		g := &v.glyphs[r.end]
		inLine := abs(g.Y-r.y) < drift && abs(g.Size-r.size) < drift
		if !inLine || g.X-r.right >= gap || !g.follows(previous) {
			break
		}
		if g.Rune == ' ' {
			r.spaced = true
		} else {
			r.right = g.X + g.Width
		}
		previous = g
	}
	return r
}

func (g *Glyph) follows(previous *Glyph) bool {
	return g.X > previous.X+previous.Width*leastAdvance || previous.Rune == ' ' && g.X >= previous.X-g.Size*backStep
}

// peel orders a line's runs from left to right. It drops those printed twice for a bold
// look, and hands back those that lie on top of other text, to make a line of their own.
func (v *view) peel(row []run) (kept, overlapping []run) {
	slices.SortStableFunc(row, func(a, b run) int { return cmp.Compare(a.left, b.left) })
	kept = row[:1]
	for _, r := range row[1:] {
		last := &kept[len(kept)-1]
		if r.left >= last.right-tuck*min(r.size, last.size) && r.left >= last.left+runDrift*r.size {
			kept = append(kept, r)
			continue
		}
		r.start += overprinted(v.glyphsOf(&r), v.glyphsOf(last))
		if r.length() == 0 {
			continue
		}
		r.left = v.glyphs[r.start].X
		switch {
		case r.left >= last.right-tuck*r.size:
			kept = append(kept, r)
		case isRuling(v.glyphsOf(&r)):
		case isRuling(v.glyphsOf(last)):
			*last = r
		default:
			overlapping = append(overlapping, r)
		}
	}
	return kept, overlapping
}

// overprinted counts the leading glyphs that repeat those under them.
func overprinted(glyphs, under []Glyph) int {
	// furthest bounds the search among glyphs that are piled on one spot.
	const furthest = 8
	for n, g := range glyphs {
		slip := overprintSlip * g.Size
		from, _ := slices.BinarySearchFunc(under, g.X-slip, func(u Glyph, x float32) int { return cmp.Compare(u.X, x) })
		repeats := func(u Glyph) bool { return u.Rune == g.Rune && abs(u.X-g.X) < slip }
		if g.Rune != ' ' && !slices.ContainsFunc(under[from:min(from+furthest, len(under))], repeats) {
			return n
		}
	}
	return len(glyphs)
}

// isRuling reports whether a run is the underscores that a value is typed over.
func isRuling(glyphs []Glyph) bool {
	return !slices.ContainsFunc(glyphs, func(g Glyph) bool { return g.Rune != '_' && g.Rune != ' ' })
}
