package pdf

import (
	lib "github.com/ledongthuc/pdf"

	"github.com/tariffcheck/tariffcheck/model"
)

// The flags of an annotation.
const (
	hiddenFlag = 1 << 1
	printFlag  = 1 << 2
	noViewFlag = 1 << 5
)

// drawAnnotations paints what was typed, stamped or drawn on top of the page. Notes, links and highlights add nothing.
func (p *painter) drawAnnotations(list lib.Value, start state, res *resources) {
	for i := range list.Len() {
		p.spend(0)
		p.state = start
		annotation := list.Index(i)
		switch annotation.Key("Subtype").Name() {
		case "StrikeOut":
			p.addStrikeOut(annotation)
		case "Widget", "FreeText", "Stamp", "Square", "Circle", "Line", "Polygon", "PolyLine", "Ink", "Underline":
			if p.annotationPrints(annotation) {
				p.drawAnnotation(annotation, res)
			}
		}
	}
}

// annotationPrints keeps an annotation with no flags at all, since it shows and nobody chose to leave it off the paper.
func (p *painter) annotationPrints(annotation lib.Value) bool {
	flags := annotation.Key("F")
	flagged := flags.IsNull() || flags.Int64()&(hiddenFlag|printFlag) == printFlag
	return flagged && p.layerPrints(annotation.Key("OC"))
}

// addStrikeOut counts a strike that shows on the screen or on paper: either way, the text is withdrawn.
func (p *painter) addStrikeOut(annotation lib.Value) {
	onScreen := annotation.Key("F").Int64()&(hiddenFlag|noViewFlag) == 0 && p.layerPrints(annotation.Key("OC"))
	if !onScreen && !p.annotationPrints(annotation) {
		return
	}
	p.amended = true
	const quadLength = 8
	quads := annotation.Key("QuadPoints")
	p.spend(quads.Len() * quadLength)
	if quads.Len() < quadLength {
		bounds, _ := p.ctm.bounds(rectangleOf(annotation.Key("Rect")))
		p.page.StrikeOuts = append(p.page.StrikeOuts, model.Box(bounds))
	}
	for i := 0; i+quadLength <= quads.Len(); i += quadLength {
		p.page.StrikeOuts = append(p.page.StrikeOuts, model.Box(p.boundsOf(quads, i, i+quadLength)))
	}
}

// boundsOf returns the area around the points whose coordinates are part of an array.
func (p *painter) boundsOf(array lib.Value, from, to int) area {
	bounds := nowhere
	for i := from; i < to; i += 2 {
		bounds = bounds.union(around(p.ctm.point(array.Index(i).Float64(), array.Index(i+1).Float64())))
	}
	return bounds
}

func (p *painter) drawAnnotation(annotation lib.Value, res *resources) {
	place := rectangleOf(annotation.Key("Rect"))
	if alpha := annotation.Key("CA"); !alpha.IsNull() {
		p.groupAlpha = float32(alpha.Float64())
	}
	appearance := annotation.Key("AP").Key("N")
	if appearance.Kind() == lib.Dict {
		appearance = appearance.Key(annotation.Key("AS").Name())
	}
	before := len(p.page.Glyphs)
	usable := appearance.Kind() == lib.Stream && !p.isStale(annotation)
	if !usable || !p.tryAppearance(appearance, place, res) {
		p.drawFromEntries(annotation, place)
	}
	p.amended = p.amended || len(p.page.Glyphs) > before
}

// tryAppearance draws an appearance, or leaves the page as it was if that cannot be read with certainty.
// Handing the page over would not help, since PDFium gives no text for annotations.
func (p *painter) tryAppearance(appearance lib.Value, place rectangle, res *resources) (drawn bool) {
	start, unknown := p.state, p.unknown
	glyphCount, phrases, patches := len(p.page.Glyphs), len(p.canvas.phrases), len(p.canvas.patches)
	defer func() {
		cause := recover()
		if _, doubted := cause.(doubt); cause != nil && !doubted {
			panic(cause)
		}
		if !drawn {
			p.state, p.unknown, p.depth, p.sequences = start, unknown, 0, sequences{}
			p.page.Glyphs = p.page.Glyphs[:glyphCount]
			p.canvas.phrases, p.canvas.patches = p.canvas.phrases[:phrases], p.canvas.patches[:patches]
			p.path.reset()
		}
	}()
	p.drawAppearance(appearance, place, res)
	return true
}

// drawAppearance fits a form to an annotation's rectangle.
func (p *painter) drawAppearance(appearance lib.Value, place rectangle, res *resources) {
	own := matrixOf(appearance.Key("Matrix"))
	box, _ := own.bounds(rectangleOf(appearance.Key("BBox")))
	if place.empty() || box.width() <= 0 || box.height() <= 0 {
		return
	}
	scaleX, scaleY := place.width()/float64(box.width()), place.height()/float64(box.height())
	fit := matrix{scaleX, 0, 0, scaleY, place[0] - float64(box.Left)*scaleX, place[1] - float64(box.Top)*scaleY}
	p.ctm = fit.times(&p.ctm)
	form := p.readObject(appearance)
	if form.own == nil {
		if shared := p.readCatalog().form.Key("DR"); shared.Kind() == lib.Dict {
			res = &resources{value: shared}
		}
	}
	if !form.hidden {
		p.drawForm(form, res)
	}
}

// drawFromEntries draws an annotation that has no usable appearance, as a viewer would.
func (p *painter) drawFromEntries(annotation lib.Value, place rectangle) {
	switch annotation.Key("Subtype").Name() {
	case "Square":
		p.fillRectangle(place, annotation.Key("IC"))
	case "Line":
		const halfWidth = 0.5
		p.strokeSegment(p.boundsOf(annotation.Key("L"), 0, 4), false, halfWidth, halfWidth)
	case "FreeText":
		p.fillRectangle(place, annotation.Key("C"))
		p.typeset(annotation, textOf(annotation.Key("Contents")), place, true)
	case "Widget":
		p.fillRectangle(place, annotation.Key("MK").Key("BG"))
		p.typeset(annotation, p.fieldValue(annotation), place, p.inherited(annotation, "Ff").Int64()&multilineFlag != 0)
	}
}

// fillRectangle paints in the colour that an array gives, if it gives one.
func (p *painter) fillRectangle(place rectangle, array lib.Value) {
	components := make([]float64, min(array.Len(), 4))
	for i := range components {
		components[i] = array.Index(i).Float64()
	}
	if tone := colourOf(components); tone.known {
		bounds, exact := p.ctm.bounds(place)
		p.addPatch(patch{area: bounds, plain: exact}, ink{colour: tone, alpha: 1})
	}
}
