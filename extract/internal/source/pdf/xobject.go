package pdf

import lib "github.com/ledongthuc/pdf"

// xObject is an image or a form.
type xObject struct {
	value  lib.Value
	hidden bool
	isForm bool
	image  imageKind
	// own is nil in a form that uses the resources of what draws it.
	own *resources
}

// imageKind says how much of what lies beneath an image shows.
type imageKind uint8

const (
	opaqueImage imageKind = iota
	sheerImage
	// stencilImage lets the fill colour through some of its pixels.
	stencilImage
)

func (p *painter) readObject(v lib.Value) *xObject {
	object := &xObject{value: v, isForm: v.Key("Subtype").Name() == "Form", hidden: !p.layerPrints(v.Key("OC"))}
	switch {
	case object.isForm:
		if own := v.Key("Resources"); own.Kind() == lib.Dict {
			object.own = &resources{value: own}
		}
	case v.Key("ImageMask").Bool():
		object.image = stencilImage
	case v.IsNull(), !v.Key("SMask").IsNull(), !v.Key("Mask").IsNull(), v.Key("SMaskInData").Int64() != 0:
		object.image = sheerImage
	}
	return object
}

func (p *painter) drawObject(object *xObject, res *resources) {
	switch {
	case object.hidden || p.sequences.hidden():
		p.amended = true
	case object.isForm:
		p.drawForm(object, res)
	default:
		p.drawImage(object.image, object.value)
	}
}

func (p *painter) drawForm(form *xObject, res *resources) {
	if p.depth >= p.doc.limits.Depth {
		panic(p.doc.limits.TooDeep())
	}
	// The form gets stacks of its own, so that it cannot unbalance those of what draws it.
	outer, saved, floor := p.state, p.saved, p.sequences.floor
	p.saved, p.sequences.floor = p.saved[len(p.saved):], len(p.sequences.open)
	m := matrixOf(form.value.Key("Matrix"))
	p.ctm = m.times(&p.ctm)
	if box := form.value.Key("BBox"); box.Len() == len(rectangle{}) {
		p.clipTo(p.ctm.bounds(rectangleOf(box)))
	}
	if !form.value.Key("Group").IsNull() {
		p.enterGroup()
	}
	if form.own != nil {
		res = form.own
	}
	p.depth++
	p.run(p.doc.content(nil, form.value), res)
	p.depth--
	p.endSequences()
	p.state, p.saved, p.sequences.floor = outer, saved, floor
}

// drawImage records an image. An inline one has a null stream.
func (p *painter) drawImage(kind imageKind, stream lib.Value) {
	bounds, exact := p.ctm.bounds(rectangle{0, 0, 1, 1})
	if kind == stencilImage && bounds.isLine() {
		p.addPatch(patch{area: bounds, plain: true}, p.fill)
		return
	}
	if p.addPatch(patch{area: bounds, plain: exact && kind == opaqueImage, image: true}, ink{alpha: p.fill.alpha}) {
		p.marked = true
		p.imageArea += p.ctm.scale() / float64(p.page.Width*p.page.Height)
		p.canvas.pictured = p.canvas.pictured.union(bounds)
		if p.ctm.keepsUpright() && !stream.IsNull() {
			p.upright = &placedImage{stream: stream, area: bounds}
		}
	}
}

// drawInlineImage draws the image whose entries are the operands, and moves past its data.
func (p *painter) drawInlineImage(l *lexer) {
	kind := opaqueImage
	if string(p.entry("IM", "ImageMask")[0].text) == "true" {
		kind = stencilImage
	}
	if !l.skipImage(p.inlineLength(kind)) {
		panic(doubt("an inline image has no end"))
	}
	p.drawImage(kind, lib.Value{})
}

// inlineLength returns the length of an inline image's data, or the least that it can be.
func (p *painter) inlineLength(kind imageKind) int {
	if stated := p.entry("L", "Length")[0].number; stated > 0 {
		return int(stated)
	}
	if filtered := p.entry("F", "Filter")[0].kind != tokenEnd; filtered {
		return 0
	}
	bits := p.entry("BPC", "BitsPerComponent")[0].number
	switch string(p.entry("CS", "ColorSpace")[0].text) {
	case "RGB", "DeviceRGB":
		bits *= 3
	case "CMYK", "DeviceCMYK":
		bits *= 4
	}
	if kind == stencilImage {
		bits = 1
	}
	row := int(p.entry("W", "Width")[0].number*bits+7) / 8
	return row * int(p.entry("H", "Height")[0].number)
}
