package glyphs

import (
	"cmp"
	"slices"
	"sync"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// frame turns a page so that the text of one direction reads from left to right.
type frame struct {
	turn uint8
	// width and height are those of the turned page.
	width, height float32
}

func (p *Page) frame(turn uint8) frame {
	if turn%2 == 1 {
		return frame{turn, p.Height, p.Width}
	}
	return frame{turn, p.Width, p.Height}
}

func (f frame) point(pageX, pageY float32) (x, y float32) {
	switch f.turn {
	case 1:
		return pageY, f.height - pageX
	case 2:
		return f.width - pageX, f.height - pageY
	case 3:
		return f.width - pageY, pageX
	}
	return pageX, pageY
}

func (f frame) box(b model.Box) model.Box {
	x0, y0 := f.point(b.Left, b.Top)
	x1, y1 := f.point(b.Right, b.Bottom)
	return model.Box{Left: min(x0, x1), Top: min(y0, y1), Right: max(x0, x1), Bottom: max(y0, y1)}
}

func (f frame) boxes(onPage []model.Box) []model.Box {
	turned := slices.Clone(onPage)
	for i, b := range turned {
		turned[i] = f.box(b)
	}
	return turned
}

// facing returns a copy of the glyphs of one direction.
func facing(glyphs []Glyph, turn uint8) (kept []Glyph) {
	for _, g := range glyphs {
		if g.Turn == turn {
			kept = append(kept, g)
		}
	}
	return kept
}

// view is the text of one direction, and the lines drawn about it, as that text reads.
type view struct {
	frame
	glyphs []Glyph
	// inks has an entry for each glyph.
	inks           []ink
	runs           []run
	level, upright strokes
	crossings      []crossing
	original       bool
	writer         writer
}

// views keeps working room from one page to the next.
var views = sync.Pool{New: func() any { return new(view) }}

// read lays out those of the glyphs that are written in one direction, of which there are count.
func (p *Page) read(glyphs []Glyph, turn uint8, count int) block {
	v, _ := views.Get().(*view)
	v.frame, v.glyphs, v.original = p.frame(turn), glyphs, p.Original
	if turn != 0 || count < len(glyphs) {
		v.glyphs = facing(glyphs, turn)
		for i, g := range v.glyphs {
			v.glyphs[i].X, v.glyphs[i].Y = v.point(g.X, g.Y)
		}
	}
	v.inks = append(v.inks[:0], make([]ink, count)...)
	v.cutRuns()
	slices.SortFunc(v.runs, func(a, b run) int { return cmp.Or(cmp.Compare(a.y, b.y), a.start-b.start) })
	v.joinStrokes(p.Strokes)
	v.markStrokes()
	v.markAreas(v.boxes(p.StrikeOuts))
	lines := v.lines(v.drawing(p.Shades))
	v.glyphs = nil
	views.Put(v)
	return lines
}

// drawing returns the strokes that neither strike nor underline, with the shades. It is nil if there are none.
func (v *view) drawing(shades []model.Box) *layout.Drawing {
	var rules []model.Box
	for i := range v.level.all {
		if s := &v.level.all[i]; s.ink == 0 {
			rules = append(rules, model.Box{Left: s.from, Top: s.near, Right: s.to, Bottom: s.far})
		}
	}
	for i := range v.upright.all {
		s := &v.upright.all[i]
		rules = append(rules, model.Box{Left: s.near, Top: s.from, Right: s.far, Bottom: s.to})
	}
	if len(rules) == 0 && len(shades) == 0 {
		return nil
	}
	return &layout.Drawing{Rules: rules, Shades: v.boxes(shades)}
}
