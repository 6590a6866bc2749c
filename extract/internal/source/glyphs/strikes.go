package glyphs

import (
	"sort"

	"github.com/tariffcheck/tariffcheck/model"
)

// ink is what the lines drawn on a page do to a glyph.
type ink uint8

const (
	struck ink = 1 << iota
	underlined
)

// Heights above the baseline, in ems.
const (
	lowestUnderline  = -0.27
	highestUnderline = 0.05
	lowestStrike     = 0.13
	// highestBlank is how far up the line of a form may cut through a value that was typed too low on it.
	highestBlank = 0.22
	// waist is the middle of a small letter.
	waist = 0.3
	// highestStrike is below any overline, and below the bar over a denominator.
	highestStrike = 0.53
)

// How far a line runs on past its text, in ems.
const (
	// flush is the end of a line that was made from the text's own measure.
	flush = 0.12
	// spaceOver allows for a space or a bracket at the end.
	spaceOver = 0.7
	// handOver allows for a line drawn by hand.
	handOver = 2
	// tabOver allows for a struck tab.
	tabOver = 8
)

const (
	// thickestStrike is in ems. A thicker line is a highlight or a band.
	thickestStrike = 0.25
	// leastUnderlined is the share of an underline that has text on it. A rule under a row of cells has less.
	leastUnderlined = 0.7
	// corner is how near, in points, the end of a rule comes to the upright that it meets.
	corner = 1.2
	// mostAreas is far more strike-out annotations than a page has room for.
	mostAreas = 1000
)

// extent is the text along a stroke.
type extent struct {
	left, right float32
	// width leaves out the gaps between runs, and em is the largest size.
	width, em float32
}

func (e *extent) add(left, right, size float32) {
	if e.em == 0 {
		e.left, e.right = left, right
	}
	e.left, e.right = min(e.left, left), max(e.right, right)
	e.width, e.em = e.width+right-left, max(e.em, size)
}

// crossing is the glyphs from start to end, and a stroke that runs through or just below them.
type crossing struct {
	stroke     *stroke
	start, end int
	// height is the stroke's above their baseline, in ems.
	height float32
}

// markStrokes tells strikes and underlines from rules, and marks the glyphs that they touch.
func (v *view) markStrokes() {
	v.crossings = v.crossings[:0]
	for i := range v.runs {
		r := &v.runs[i]
		baseline := v.glyphs[r.start].Y
		for _, t := range v.level.between(baseline-highestStrike*r.size, baseline-lowestUnderline*r.size) {
			v.cross(r, t.after(r.left), (baseline-t.at)/r.size)
		}
	}
	for i := range v.level.all {
		switch s := &v.level.all[i]; {
		case v.isStrike(s):
			s.ink = struck
		case v.isUnderline(s):
			s.ink = underlined
		}
	}
	for _, c := range v.crossings {
		ink := c.ink(v.glyphs[c.start].Size)
		for i := c.start; i < c.end; i++ {
			v.inks[i] |= ink
		}
	}
}

// cross notes which glyphs of a run have their middles on each stroke of a track.
func (v *view) cross(r *run, along []stroke, height float32) {
	next := r.start
	for len(along) > 0 && next < r.end {
		s := &along[0]
		for next < r.end && v.glyphs[next].middle() < s.from {
			next++
		}
		start := next
		for next < r.end && v.glyphs[next].middle() <= s.to {
			next++
		}
		if next > start {
			v.note(crossing{s, start, next, height})
		}
		if next < r.end {
			along = (&track{strokes: along[1:]}).after(v.glyphs[next].middle())
		}
	}
}

func (g *Glyph) middle() float32 { return g.X + g.Width/2 }

func (v *view) note(c crossing) {
	first, last := &v.glyphs[c.start], &v.glyphs[c.end-1]
	switch {
	case c.height >= lowestStrike:
		c.stroke.through.add(first.X, last.X+last.Width, first.Size)
		c.stroke.height = max(c.stroke.height, c.height)
	case c.height <= highestUnderline:
		c.stroke.under.add(first.X, last.X+last.Width, first.Size)
	}
	v.crossings = append(v.crossings, c)
}

// ink returns what the stroke does to glyphs of a size.
func (c crossing) ink(size float32) ink {
	// A strike through a whole line passes along the foot of the line's superscripts.
	isSuperscript := size < smallerType*c.stroke.through.em
	switch {
	case c.stroke.ink == struck && (c.height >= lowestStrike || isSuperscript):
		return struck
	case c.stroke.ink == underlined && c.height <= highestUnderline:
		return underlined
	}
	return 0
}

// overhang returns how far a stroke runs on past some text, in ems, at its closer and its further end.
func (s *stroke) overhang(text extent) (closer, further float32) {
	left, right := (text.left-s.from)/text.em, (s.to-text.right)/text.em
	return min(left, right), max(left, right)
}

// isStrike reports whether a stroke was drawn for the text that it runs through.
// A rule is drawn for its table or box, so it ends at an upright, or takes no notice of where the text ends.
func (v *view) isStrike(s *stroke) bool {
	if s.through.em == 0 || s.far-s.near > thickestStrike*s.through.em {
		return false
	}
	closer, further := s.overhang(s.through)
	corners := v.corners(s)
	switch {
	case corners > 0:
		return corners == 1 && closer >= -flush && further <= flush
	case further <= spaceOver:
		return true
	case s.height < highestBlank:
		return false
	case closer <= naturalSpace:
		return further <= tabOver
	}
	return further <= handOver
}

func (v *view) isUnderline(s *stroke) bool {
	if s.under.em == 0 || s.under.width < leastUnderlined*(s.to-s.from) {
		return false
	}
	_, further := s.overhang(s.under)
	return further <= flush || further <= spaceOver && v.corners(s) == 0
}

// corners counts the ends of a level stroke that meet an upright one.
func (v *view) corners(s *stroke) (count int) {
	for _, x := range [...]float32{s.from, s.to} {
		if v.upright.spans(x-corner, x+corner, s.middle()+corner, s.middle()-corner) {
			count++
		}
	}
	return count
}

// markAreas strikes the glyphs whose middles lie in any of the areas. The runs are in order down the page.
func (v *view) markAreas(areas []model.Box) {
	for _, area := range areas[:min(len(areas), mostAreas)] {
		first := sort.Search(len(v.runs), func(i int) bool { return v.runs[i].y >= area.Top })
		lowest := area.Bottom + (area.Bottom - area.Top)
		for i := first; i < len(v.runs) && v.runs[i].y <= lowest; i++ {
			v.markArea(&v.runs[i], area)
		}
	}
}

func (v *view) markArea(r *run, area model.Box) {
	y := v.glyphs[r.start].Y - waist*r.size
	if y < area.Top || y > area.Bottom {
		return
	}
	for i := r.start; i < r.end; i++ {
		if x := v.glyphs[i].middle(); x >= area.Left && x <= area.Right {
			v.inks[i] |= struck
		}
	}
}
