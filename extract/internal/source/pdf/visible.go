package pdf

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
)

// keepWhatPrints takes from the finished page all that cannot be seen on it.
func (p *painter) keepWhatPrints() {
	p.canvas.index()
	if sights := p.sights(); sights != nil {
		p.keepSeen(sights)
	}
	p.page.Strokes, p.page.Shades = p.canvas.drawing()
}

// sights returns what becomes of each glyph, or nil if all are seen.
func (p *painter) sights() []sight {
	var sights []sight
	c, end := &p.canvas, len(p.page.Glyphs)
	for i := len(c.phrases) - 1; i >= 0; i-- {
		text := &c.phrases[i]
		nearby := c.near(text.bounds)
		if text.invisible || c.mayHide(text, nearby) {
			if sights == nil {
				sights = make([]sight, len(p.page.Glyphs))
			}
			for j := text.first; j < end; j++ {
				sights[j] = p.sightOf(&p.page.Glyphs[j], text, nearby)
			}
		}
		end = text.first
	}
	return sights
}

func (p *painter) sightOf(g *glyphs.Glyph, text *phrase, nearby []int32) sight {
	// wholePage is the share of a page that a scan takes up. A smaller image that lies over text is a cover.
	const wholePage = 0.8
	result := p.canvas.sightOf(core(g, text.along), text, nearby)
	switch {
	case text.invisible && result == seen:
		return unpainted
	case !text.invisible && result == unpainted && p.imageArea < wholePage:
		return unseen
	}
	return result
}

func (p *painter) keepSeen(sights []sight) {
	layer := p.ocrLayer(sights)
	kept, recognised := p.page.Glyphs[:0], 0
	for i, g := range p.page.Glyphs {
		switch {
		case sights[i] == seen:
			kept = append(kept, g)
		case sights[i] == unpainted && layer.holds(point{g.X, g.Y}):
			kept = append(kept, g)
			recognised++
		case g.Rune != ' ':
			p.amended = true
		}
	}
	p.page.Glyphs, p.page.OCR = kept, recognised*2 > len(kept)
}

// ocrLayer returns the area in which unpainted text stands for the writing in a picture. That is the whole page if it
// has no other text, and else the pictures, if the text that shows on them is no more than a stamp.
func (p *painter) ocrLayer(sights []sight) area {
	const (
		// smallestScan is the share of a page below which an image is a logo or a signature.
		smallestScan = 0.1
		// outweighs allows for a layer that repeats real text and adds some noise.
		outweighs = 1.5
		// margin, in points, takes in a baseline that lies just outside its picture.
		margin = 10
	)
	pictured := p.canvas.pictured.grown(margin, margin)
	var onPage, onPictures [unpainted + 1]float64
	for i, g := range p.page.Glyphs {
		if g.Rune == ' ' {
			continue
		}
		onPage[sights[i]]++
		if pictured.holds(point{g.X, g.Y}) {
			onPictures[sights[i]]++
		}
	}
	scanned := p.imageArea > smallestScan || p.canvas.outlines >= fewestOutlines
	switch {
	case onPage[seen] == 0:
		return area{Right: p.page.Width, Bottom: p.page.Height}.grown(margin, margin)
	case scanned && onPictures[unpainted] > outweighs*onPictures[seen]:
		return pictured
	}
	return nowhere
}

// betterHandedOver reports whether PDFium should read the page, since it may know glyphs that we do not. It would
// also bring back what does not print, so a page that we amended stays with us unless much of it is unknown.
func (p *painter) betterHandedOver() bool {
	if p.unknown == 0 {
		return false
	}
	const tolerableShare = 0.1
	undecoded := countRune(p.page.Glyphs, layout.Undecoded)
	return undecoded > 0 && (!p.amended || float64(undecoded) > tolerableShare*float64(len(p.page.Glyphs)))
}

func countRune(list []glyphs.Glyph, r rune) int {
	n := 0
	for i := range list {
		if list[i].Rune == r {
			n++
		}
	}
	return n
}
