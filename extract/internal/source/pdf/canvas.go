package pdf

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// canvas is all that was painted on a page, in order. What shows is known only once the page is finished.
type canvas struct {
	patches []patch
	phrases []phrase
	// stencils are the phrases that clip, and have had nothing painted through them yet.
	stencils []int
	// pictured bounds the images and outlines, which may hold writing.
	pictured area
	outlines int

	// bands lists the patches that reach into each level strip of the page.
	bands      [bandCount][]int32
	bandHeight float32
	// effort is how many more comparisons the page may have. Once it is spent, everything counts as showing.
	effort int
	nearby []int32
}

// patch is paint other than text.
type patch struct {
	area
	colour colour
	// plain is set when the paint fills the area, and solid when it also hides what lies beneath.
	plain, solid bool
	image        bool
}

// phrase is the glyphs that one operator showed, from first up to the next phrase.
type phrase struct {
	first  int
	bounds area
	along  point
	// order is how many patches were painted before it.
	order     int
	colour    colour
	invisible bool
}

const (
	bandCount   = 64
	mostPatches = 100_000
	mostEffort  = 20_000_000
)

// reset empties the canvas and keeps its memory.
func (c *canvas) reset(height float32) {
	c.patches, c.phrases, c.stencils = c.patches[:0], c.phrases[:0], c.stencils[:0]
	c.pictured, c.outlines = nowhere, 0
	c.bandHeight, c.effort = height/bandCount, mostEffort
}

// addPatch records paint, and reports whether any of it reaches the page.
func (p *painter) addPatch(added patch, with ink) bool {
	c := &p.canvas
	added.area = added.intersect(p.clip)
	if added.empty() || !p.shows(with) || p.sequences.hidden() {
		return false
	}
	if p.stenciled {
		c.paintThroughStencils()
	}
	if len(c.patches) == mostPatches {
		c.effort = 0
		return true
	}
	added.colour = with.colour
	// A dark line that crosses a narrow letter does not take it away.
	added.solid = added.plain && p.hides(with) && (!added.thin() || with.colour.matches(white))
	c.patches = append(c.patches, added)
	return true
}

func (c *canvas) paintThroughStencils() {
	for _, i := range c.stencils {
		if i < len(c.phrases) {
			c.phrases[i].invisible, c.phrases[i].colour = false, colour{}
		}
	}
	c.stencils = c.stencils[:0]
}

// index sorts the patches into bands. Where none is solid, they matter only as the ground of white text.
func (c *canvas) index() {
	for i := range c.bands {
		c.bands[i] = c.bands[i][:0]
	}
	anySolid := slices.ContainsFunc(c.patches, func(p patch) bool { return p.solid })
	if !anySolid && !slices.ContainsFunc(c.phrases, func(p phrase) bool { return p.colour.matches(white) }) {
		return
	}
	for i := range c.patches {
		for band := c.band(c.patches[i].Top); band <= c.band(c.patches[i].Bottom); band++ {
			c.bands[band] = append(c.bands[band], int32(i))
		}
	}
}

func (c *canvas) band(y float32) int { return min(max(int(y/c.bandHeight), 0), bandCount-1) }

// near returns the patches that overlap an area, in the order painted. The list lasts until the next call.
func (c *canvas) near(a area) []int32 {
	c.nearby = c.nearby[:0]
	top, bottom := c.band(a.Top), c.band(a.Bottom)
	for band := top; band <= bottom && c.effort > 0; band++ {
		c.effort -= len(c.bands[band])
		for _, i := range c.bands[band] {
			if c.patches[i].overlaps(a) {
				c.nearby = append(c.nearby, i)
			}
		}
	}
	if top != bottom && len(c.nearby) > 1 {
		slices.Sort(c.nearby)
		c.nearby = slices.Compact(c.nearby)
	}
	return c.nearby
}

// sight is what becomes of a mark.
type sight uint8

const (
	seen sight = iota
	unseen
	// unpainted text is invisible or lies under an image, as a scan's OCR layer does.
	unpainted
)

// mayHide is a quick test of whether any of some patches, or the paper, could hide part of a phrase.
func (c *canvas) mayHide(text *phrase, nearby []int32) bool {
	for _, i := range nearby {
		if p := &c.patches[i]; p.solid && (int(i) >= text.order || p.colour.matches(text.colour)) {
			return true
		}
	}
	return text.colour.matches(white)
}

// sightOf looks at the centre and the corners of a glyph's core. The glyph is seen if any of them is.
func (c *canvas) sightOf(a area, text *phrase, nearby []int32) sight {
	c.effort -= len(nearby)
	if c.effort <= 0 {
		return seen
	}
	result := seen
	samples := [...]point{{a.Left, a.Top}, {a.Right, a.Top}, {a.Left, a.Bottom}, {a.Right, a.Bottom}, a.centre()}
	for _, at := range samples {
		result = c.sightAt(at, text, nearby)
		if result == seen {
			break
		}
	}
	return result
}

// sightAt goes down through the paint at a point: what lies over the text, then what lies under it, then the paper.
func (c *canvas) sightAt(at point, text *phrase, nearby []int32) sight {
	for _, i := range slices.Backward(nearby) {
		p := &c.patches[i]
		over := int(i) >= text.order
		switch {
		case !p.holds(at):
		case over && p.image && (p.solid || text.invisible):
			return unpainted
		case over && !p.solid:
		case over:
			return unseen
		case !p.colour.matches(text.colour):
			return seen
		case p.solid:
			return unseen
		}
	}
	if text.colour.matches(white) {
		return unseen
	}
	return seen
}

// drawing returns the lines and the shaded areas that show.
func (c *canvas) drawing() (strokes, shades []model.Box) {
	for i := range c.patches {
		switch p := &c.patches[i]; {
		case !p.plain, p.image, p.colour.matches(white):
		case p.isLine():
			strokes = c.appendUncovered(strokes, p.area, i)
		case !p.thin() && !c.isCovered(p.area, i):
			shades = append(shades, model.Box(p.area))
		}
	}
	return strokes, shades
}

func (c *canvas) isCovered(a area, order int) bool {
	return slices.ContainsFunc(c.near(a), func(i int32) bool {
		return int(i) > order && c.patches[i].solid && c.patches[i].contains(a)
	})
}

// appendUncovered adds the stretches of a line that no later paint hides.
func (c *canvas) appendUncovered(strokes []model.Box, line area, order int) []model.Box {
	first := len(strokes)
	strokes = append(strokes, model.Box(line))
	for _, i := range c.near(line) {
		cover := &c.patches[i]
		if int(i) <= order || !cover.solid || c.effort <= 0 {
			continue
		}
		c.effort -= len(strokes) - first
		for j, end := first, len(strokes); j < end; j++ {
			if before, after, ok := cut(area(strokes[j]), cover.area); ok {
				strokes[j] = model.Box(before)
				strokes = append(strokes, model.Box(after))
			}
		}
		left := slices.DeleteFunc(
			strokes[first:],
			func(b model.Box) bool { return area(b).empty() || !area(b).isLine() },
		)
		strokes = strokes[:first+len(left)]
	}
	return strokes
}

// cut returns what is left of a line on each side of a cover, if that hides its whole thickness.
func cut(line, cover area) (before, after area, ok bool) {
	before, after = line, line
	if line.width() > line.height() {
		before.Right, after.Left = cover.Left, cover.Right
		ok = cover.Top <= line.Top && line.Bottom <= cover.Bottom
	} else {
		before.Bottom, after.Top = cover.Top, cover.Bottom
		ok = cover.Left <= line.Left && line.Right <= cover.Right
	}
	if before.width()*before.height() <= 0 {
		before = nowhere
	}
	if after.width()*after.height() <= 0 {
		after = nowhere
	}
	return before, after, ok && line.overlaps(cover)
}
