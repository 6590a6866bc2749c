package pdf

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	lib "github.com/ledongthuc/pdf"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
)

// marks is what a page shows that could be writing, and is not text.
type marks struct {
	// shown is set for images, and for letters drawn as outlines.
	shown bool
	// imageArea is the share of the page that images cover.
	imageArea float64
	// inColour is asked only of a page with little text.
	inColour func() bool
	// sole is the page's one image, if that is all there is for OCR to see.
	sole *placedImage
}

// scan is a page that OCR should look at.
type scan struct {
	// text is the real text, such as a header or a filing stamp, which stays as it is.
	text glyphs.Page
	// likely is set when the page is lost without OCR. Otherwise its image may well be an illustration.
	likely bool
	// obstacle is why OCR has not been run.
	obstacle error
	// sole is set when the page can be drawn without PDFium.
	sole *placedImage
	// tried is set once OCR has had the page.
	tried bool
}

var errNoTesseract = errors.New("install Tesseract to read scans (apt install tesseract-ocr, brew install tesseract, " +
	"or winget install tesseract-ocr.tesseract)")

const unreadPicture = "the page's picture was not read, and is taken for an illustration"

// Shares of the page that images cover.
const (
	logoArea      = 0.05
	excerptArea   = 0.25
	halfPageArea  = 0.5
	wholePageArea = 0.8
)

// judge lays out a page's text, and decides whether the page has more to read.
func judge(page *glyphs.Page, m marks) outcome {
	unknown := markUndecoded(page.Glyphs)
	nothing := glyphs.Page{Number: page.Number, Width: page.Width, Height: page.Height}
	const mostUnknown = 0.25
	if float64(unknown) > mostUnknown*float64(len(page.Glyphs)) {
		// The fonts hide their characters, so the page is read as a picture.
		return outcome{scan: &scan{text: nothing, likely: true, obstacle: errNoTesseract}}
	}
	o := outcome{page: page.Layout()}
	if unknown > 0 {
		o.note(fmt.Sprintf("%d of the page's characters could not be decoded", unknown))
	}
	if !m.shown || !isBare(page, m) {
		return o
	}
	waiting := &scan{text: nothing, obstacle: errNoTesseract, sole: m.sole}
	if !page.OCR {
		waiting.text.Glyphs = slices.Clone(page.Glyphs) // the painter reuses its own
	}
	outlined := m.imageArea == 0
	switch {
	case !slices.ContainsFunc(page.Glyphs, isInk), outlined, m.imageArea > halfPageArea:
		waiting.likely = true
	case m.imageArea < logoArea:
		return o
	case m.inColour():
		// A small colour image beside real text is a specimen bill, a seal or a chart.
		o.note(unreadPicture)
		return o
	default:
		waiting.likely = m.imageArea > excerptArea
	}
	o.scan = waiting
	return o
}

func isInk(g glyphs.Glyph) bool { return g.Rune != ' ' }

// stampGlyphs is as much text as a filing stamp adds to a scanned page.
const stampGlyphs = 150

// isBare reports whether a page has no more text than a stamp, or a header, a title and a footer.
func isBare(page *glyphs.Page, m marks) bool {
	const titleGlyphs = 60
	const frameShare = 0.2 // of the page's height, at its top and at its bottom
	var all, body int
	for _, g := range page.Glyphs {
		if !isInk(g) {
			continue
		}
		all++
		if g.Y > frameShare*page.Height && g.Y < (1-frameShare)*page.Height {
			body++
		}
	}
	if m.imageArea > wholePageArea && all < stampGlyphs {
		return true
	}
	if page.OCR {
		return all == 0 // an earlier OCR has read it
	}
	return body < titleGlyphs
}

// hasColourImage reports whether a page names an image that is not in shades of grey, as most scans of print are.
func hasColourImage(node pageNode) bool {
	own := node.page.Key("Resources")
	if own.IsNull() {
		own = node.resources
	}
	objects := own.Key("XObject")
	return slices.ContainsFunc(objects.Keys(), func(name string) bool {
		return isColourSpace(objects.Key(name).Key("ColorSpace"))
	})
}

func isColourSpace(space lib.Value) bool {
	switch space.Name() + space.Index(0).Name() {
	case "", "DeviceGray", "CalGray":
		return false
	case "ICCBased":
		return space.Index(1).Key("N").Int64() > 1
	case "Indexed":
		return space.Index(2).Int64() > 1
	}
	return true
}

// markUndecoded counts the glyphs of unknown meaning. A bullet inside an amount is one: it stands for a digit.
func markUndecoded(all []glyphs.Glyph) (count int) {
	for i := range all {
		if all[i].Rune == '•' && isInsideAmount(all, i) {
			all[i].Rune = layout.Undecoded
		}
		if all[i].Rune == layout.Undecoded {
			count++
		}
	}
	return count
}

func isInsideAmount(all []glyphs.Glyph, at int) bool {
	before, after := figures(all, at, -1), figures(all, at, 1)
	isAmount := strings.Contains(before, "$") || strings.Contains(before+after, ".")
	return isAmount && before != "" && after != ""
}

// figures returns the characters of an amount that touch a glyph on one side, the nearest first.
func figures(all []glyphs.Glyph, at, step int) string {
	const longest = 12
	var text []rune
	for i := at + step; i >= 0 && i < len(all) && len(text) < longest; i += step {
		g, neighbour := all[i], all[i-step]
		dx, dy := g.X-neighbour.X, g.Y-neighbour.Y
		touches := dx*dx+dy*dy <= g.Size*g.Size
		if !touches || !strings.ContainsRune("0123456789$,.•", g.Rune) {
			break
		}
		text = append(text, g.Rune)
	}
	return strings.Trim(string(text), "•")
}
