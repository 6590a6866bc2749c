package pdfium

import (
	"image"
	"math"
	"slices"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
	"github.com/tariffcheck/tariffcheck/model"
)

type visibility uint8

const (
	prints visibility = iota
	// unpainted is text in the invisible mode, which an OCR layer uses.
	unpainted
	hidden
)

// visibilityOf decides whether a character shows. One that PDFium cannot tell about is kept.
func (r *reader) visibilityOf(page references.FPDF_TEXTPAGE, i int, g glyphs.Glyph) visibility {
	owner, ownerErr := r.api.FPDFText_GetTextObject(&requests.FPDFText_GetTextObject{TextPage: page, Index: i})
	tight, tightErr := r.api.FPDFText_GetCharBox(&requests.FPDFText_GetCharBox{TextPage: page, Index: i})
	if ownerErr != nil || tightErr != nil {
		return prints
	}
	object := owner.TextObject
	if r.modeOf(object) == enums.FPDF_TEXTRENDERMODE_INVISIBLE {
		return unpainted
	}
	box := r.display.box(float32(tight.Left), float32(tight.Bottom), float32(tight.Right), float32(tight.Top))
	const thinnest = 0.1 // a glyph that the font lacks has no shape, and leaves no trace to judge it by
	if g.Rune == ' ' || thickness(box) < thinnest {
		return prints
	}
	if r.isCovered(object, box) || !r.proof.shows(box) {
		return hidden
	}
	return prints
}

func (r *reader) modeOf(object references.FPDF_PAGEOBJECT) enums.FPDF_TEXT_RENDERMODE {
	mode, err := r.api.FPDFTextObj_GetTextRenderMode(&requests.FPDFTextObj_GetTextRenderMode{PageObject: object})
	if err != nil {
		return enums.FPDF_TEXTRENDERMODE_UNKNOWN
	}
	return mode.TextRenderMode
}

// setAsideIfHidden gets hidden text out of the way of what is typed in its place. PDFium takes a character that
// repeats an earlier one on the same spot for overprinting, and would drop the one that shows.
func (r *reader) setAsideIfHidden(text textObject) {
	bounds := r.keyOf(text.handle)
	box := text.outer.box(bounds.left, bounds.bottom, bounds.right, bounds.top)
	var touched, covered bool
	for _, p := range r.patches {
		if p.order > text.order && isWithin(p.box, (box.Top+box.Bottom)/2, box.Left, box.Right) {
			touched = true
			covered = covered || p.box.Left <= box.Left && p.box.Right >= box.Right
		}
	}
	mode := r.modeOf(text.handle)
	invisible := mode == enums.FPDF_TEXTRENDERMODE_INVISIBLE && r.text.ImageArea == 0
	inkless := mode == enums.FPDF_TEXTRENDERMODE_FILL && r.isInkless(text.handle, box)
	// If either call fails, the characters are still judged one by one.
	switch {
	case covered, invisible, inkless:
		_, _ = r.api.FPDFPageObj_SetIsActive(&requests.FPDFPageObj_SetIsActive{PageObject: text.handle, Active: false})
	case touched:
		const nudge = 0.9 // in points: more than PDFium takes for the same spot, and too little to leave the line
		shift := structs.FPDF_FS_MATRIX{A: 1, D: 1, F: nudge / float32(math.Sqrt(math.Abs(text.outer.determinant())))}
		_, _ = r.api.FPDFPageObj_Transform(&requests.FPDFPageObj_Transform{PageObject: text.handle, Transform: shift})
	}
}

// isWithin reports whether any of a level line lies in a box.
func isWithin(box model.Box, y, left, right float32) bool {
	return y > box.Top && y < box.Bottom && right > box.Left && left < box.Right
}

// isInkless reports text that is clear, or white on white. The proof misses it where it lies on other text.
func (r *reader) isInkless(object references.FPDF_PAGEOBJECT, box model.Box) bool {
	fill, known := r.fillOf(object)
	return known && (fill.A == 0 || isWhite(fill) && r.proof.isOnWhite(box))
}

// isCovered reports text under a later white patch. The proof misses it where the patch is typed over.
func (r *reader) isCovered(object references.FPDF_PAGEOBJECT, box model.Box) bool {
	x, y := (box.Left+box.Right)/2, (box.Top+box.Bottom)/2
	return slices.ContainsFunc(r.patches, func(p patch) bool {
		if !isWithin(p.box, y, x, x) {
			return false
		}
		order, known := r.textOrder[r.keyOf(object)]
		return known && order < p.order
	})
}

// proofDPI is enough for a full stop to leave a trace.
const proofDPI = 100

// proof is the page as PDFium draws it. What leaves no trace there is clipped, covered, in a hidden layer or in the
// colour of its ground, none of which the text interface tells.
type proof struct {
	picture *image.Gray
	// scale is in pixels to the point.
	scale float32
}

// shades returns the pixels of a box, with a margin of some pixels around it.
func (p proof) shades(box model.Box, margin int) (all []uint8) {
	down := func(v float32) int { return int(math.Floor(float64(v * p.scale))) }
	area := image.Rect(down(box.Left), down(box.Top), down(box.Right)+1, down(box.Bottom)+1)
	area = area.Inset(-margin).Intersect(p.picture.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		all = append(all, p.picture.Pix[p.picture.PixOffset(area.Min.X, y):][:area.Dx()]...)
	}
	return all
}

// shows reports whether anything in a box stands out. A dot or a dash can fill its box, so it needs a margin.
func (p proof) shows(box model.Box) bool {
	const faintest, solid = 8, 3
	margin := 0
	if thickness(box) < solid {
		margin = 1
	}
	shades := p.shades(box, margin)
	return len(shades) > 0 && slices.Max(shades)-slices.Min(shades) >= faintest
}

// isOnWhite reports whether a good part of the ground in and around a box is bare paper.
func (p proof) isOnWhite(box model.Box) bool {
	const margin = 3
	shades := p.shades(box, margin)
	paper := 0
	for _, shade := range shades {
		if shade >= darkestWhite {
			paper++
		}
	}
	return paper*2 > len(shades)
}
