package glyphs

import "github.com/tariffcheck/tariffcheck/extract/internal/layout"

// Distances in ems.
const (
	sameBaseline = 0.4
	// raisedReach is how far a superscript may stand above its line.
	raisedReach     = 0.6
	ascent, descent = 0.8, 0.25
	// blankLine is the step from one baseline to the next that leaves white space between them.
	blankLine = 1.6
)

// mostLayers is how many times over a line is searched for text that lies on other text.
const mostLayers = 16

// lines groups the runs, which are in order down the page, by baseline.
func (v *view) lines(drawing *layout.Drawing) block {
	w := &v.writer
	w.begin(v)
	var lastY float32
	for runs := v.runs; len(runs) > 0; {
		n, base := sameLine(runs)
		line := layout.Line{
			Geometry: layout.Placed, Width: v.width, Height: v.height, Turn: v.turn, Drawing: drawing,
			Top: max(base.y-ascent*base.size, 0), Bottom: max(base.y+descent*base.size, 0.1),
			Gap: base.y-lastY > blankLine*base.size,
		}
		row := runs[:n]
		for layer := 0; layer < mostLayers && len(row) > 0; layer++ {
			var kept []run
			kept, row = v.peel(row)
			w.write(line, kept, base)
		}
		for i := range row {
			w.write(line, row[i:i+1], base)
		}
		runs, lastY = runs[n:], base.y
	}
	return w.finish()
}

// longestAside is the most glyphs in a run that may be a superscript, and so gives way to larger type.
const longestAside = 12

// sameLine counts the runs that share the first one's line, and returns the run that sets its baseline.
func sameLine(runs []run) (n int, base run) {
	const muchSmaller = 0.85
	base = runs[0]
	for n = 1; n < len(runs); n++ {
		next := &runs[n]
		reach := sameBaseline * min(base.size, next.size)
		if base.size < muchSmaller*next.size && base.length() <= longestAside {
			reach = raisedReach * next.size
		}
		if next.y-base.y > reach {
			break
		}
		if next.outweighs(&base) {
			base = *next
		}
	}
	return n, base
}

// outweighs reports whether a run has a better claim than another to set their line's baseline.
func (r *run) outweighs(other *run) bool {
	const longestOrnament = 3
	if r.noteMark {
		return false
	}
	isLarger := r.size > other.size*(1+runDrift)
	if isLarger && (r.length() > longestOrnament || other.length() <= longestAside) {
		return true
	}
	return r.size > other.size*(1-runDrift) && r.length() > other.length()
}
