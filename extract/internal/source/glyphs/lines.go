package glyphs

import (
	"cmp"
	"math"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// run is glyphs drawn one after another along a baseline. Keeping them together
// stops a stamp that overlaps a line from being shuffled into it.
type run struct {
	glyphs               []Glyph
	left, right, y, size float32
}

// Distances are in ems.
const (
	sameBaseline  = 0.4
	raisedReach   = 0.6
	runGap        = 0.8
	overprintSlip = 0.2
)

// runs cuts the glyphs of one direction into runs, and turns them upright in place.
func (p *Page) runs(turn uint8) []run {
	runs := make([]run, 0, 128)
	open := -1 // where the last run starts in p.Glyphs, if it can grow
	for i := range p.Glyphs {
		g := &p.Glyphs[i]
		if g.Turn != turn {
			open = -1
			continue
		}
		g.X, g.Y = p.upright(g)
		if open >= 0 {
			r, previous := &runs[len(runs)-1], &p.Glyphs[i-1]
			follows := g.X > previous.X+previous.Width*0.3 || previous.Rune == ' ' && g.X >= previous.X-g.Size*0.3
			if follows && g.X-r.right < runGap*r.size && abs(g.Y-r.y) < 0.1*r.size && abs(g.Size-r.size) < 0.1*r.size {
				r.glyphs = p.Glyphs[open : i+1]
				if g.Rune != ' ' {
					r.right = g.X + g.Width
				}
				continue
			}
		}
		if open = -1; g.Rune != ' ' {
			runs, open = append(runs, run{p.Glyphs[i : i+1], g.X, g.X + g.Width, g.Y, g.Size}), i
		}
	}
	return runs
}

func abs(x float32) float32 { return math.Float32frombits(math.Float32bits(x) &^ (1 << 31)) }

// lines groups the runs of one direction by baseline.
func (p *Page) lines(turn uint8) []layout.Line {
	runs := p.runs(turn)
	slices.SortStableFunc(runs, func(a, b run) int { return cmp.Compare(a.y, b.y) })
	width, height := p.Width, p.Height
	if turn%2 == 1 {
		width, height = height, width
	}
	lines := make([]layout.Line, 0, 64)
	w := writer{pageWidth: width}
	var lastY float32
	for len(runs) > 0 {
		n, base := sameLine(runs)
		for row := runs[:n]; len(row) > 0; {
			var kept []run
			kept, row = peel(row)
			line := w.line(kept, base)
			line.Top, line.Bottom = max(base.y-0.8*base.size, 0), max(base.y+0.25*base.size, 0.1)
			line.Width, line.Height, line.Turn, line.Gap = width, height, turn, base.y-lastY > 1.6*base.size
			line.Geometry = layout.Placed
			lines = append(lines, line)
		}
		runs, lastY = runs[n:], base.y
	}
	return lines
}

// sameLine counts the runs that share the first one's line, and returns the run that sets its baseline.
func sameLine(runs []run) (n int, base run) {
	base = runs[0]
	for n = 1; n < len(runs); n++ {
		next := runs[n]
		reach := sameBaseline * min(base.size, next.size)
		if base.size < 0.85*next.size && len(base.glyphs) <= 12 {
			reach = raisedReach * next.size
		}
		if next.y-base.y > reach {
			break
		}
		if next.size > base.size*1.1 && (len(next.glyphs) > 3 || len(base.glyphs) <= 12) || next.size > base.size*0.9 && len(next.glyphs) > len(base.glyphs) {
			base = next
		}
	}
	return n, base
}

// peel orders a line's runs from left to right. It drops those printed twice for a bold
// look, and hands back those that lie on top of other text, to make a line of their own.
func peel(row []run) (kept, overlapping []run) {
	slices.SortStableFunc(row, func(a, b run) int { return cmp.Compare(a.left, b.left) })
	kept = row[:1]
	for _, r := range row[1:] {
		last := &kept[len(kept)-1]
		if r.left >= last.right-0.6*min(r.size, last.size) && r.left >= last.left+0.1*r.size {
			kept = append(kept, r)
			continue
		}
		if r.glyphs = withoutOverprint(r.glyphs, last); len(r.glyphs) == 0 {
			continue
		}
		switch r.left = r.glyphs[0].X; {
		case r.left >= last.right-0.6*r.size:
			kept = append(kept, r)
		case isRuling(r.glyphs):
		case isRuling(last.glyphs):
			*last = r
		default:
			overlapping = append(overlapping, r)
		}
	}
	return kept, overlapping
}

func withoutOverprint(glyphs []Glyph, under *run) []Glyph {
	from := 0
	for len(glyphs) > 0 {
		g := glyphs[0]
		i := slices.IndexFunc(under.glyphs[from:], func(u Glyph) bool { return u.Rune == g.Rune && abs(u.X-g.X) < overprintSlip*g.Size })
		if i < 0 && g.Rune != ' ' {
			break
		}
		from, glyphs = from+max(i, 0), glyphs[1:]
	}
	return glyphs
}

// isRuling reports whether a run is the underscores that a value is typed over.
func isRuling(glyphs []Glyph) bool {
	return !slices.ContainsFunc(glyphs, func(g Glyph) bool { return g.Rune != '_' && g.Rune != ' ' })
}
