package symbols

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

const (
	drawingSchema = "http://schemas.openxmlformats.org/drawingml/2006/"
	shapeSchema   = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
	emusPerTwip   = 635
	boxHeight     = inch / 4

	// plainBox takes what its left edge is measured from, that edge, its width and its height.
	plainBox = `<w:r><w:drawing><wp:anchor xmlns:wp="` + drawingSchema + `wordprocessingDrawing" ` +
		`distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="1" behindDoc="0" locked="0" ` +
		`layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>` +
		`<wp:positionH relativeFrom="%[1]s"><wp:posOffset>%[2]d</wp:posOffset></wp:positionH>` +
		`<wp:positionV relativeFrom="line"><wp:posOffset>0</wp:posOffset></wp:positionV>` +
		`<wp:extent cx="%[3]d" cy="%[4]d"/><wp:wrapNone/><wp:docPr id="1" name="Symbol"/>` +
		`<a:graphic xmlns:a="` + drawingSchema + `main"><a:graphicData uri="` + shapeSchema + `">` +
		`<wps:wsp xmlns:wps="` + shapeSchema + `"><wps:cNvSpPr txBox="1"/><wps:spPr>` +
		`<a:xfrm><a:off x="0" y="0"/><a:ext cx="%[3]d" cy="%[4]d"/></a:xfrm>` +
		`<a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr>` +
		`<wps:txbx><w:txbxContent><w:p><w:pPr><w:spacing w:before="0" w:after="0"/>` +
		`<w:ind w:left="0" w:right="0" w:firstLine="0"/><w:jc w:val="left"/></w:pPr></w:p></w:txbxContent></wps:txbx>` +
		`<wps:bodyPr lIns="0" tIns="0" rIns="0" bIns="0"/></wps:wsp></a:graphicData></a:graphic></wp:anchor>` +
		`</w:drawing></w:r>`
)

// drawingOf returns the child of a run that holds a paragraph of a text box, in all its stored forms.
func drawingOf(p *docx.Element) *docx.Element {
	for p.Parent() != nil && !docx.Is(p.Parent(), "r") {
		p = p.Parent()
	}
	return p
}

// tagged returns the elements of a name in any namespace.
func tagged(root *docx.Element, tags ...string) (found []*docx.Element) {
	for e := range docx.Descendants(root) {
		if slices.Contains(tags, e.Tag) {
			found = append(found, e)
		}
	}
	return found
}

// twins returns a paragraph as each stored form of its text box has it.
func twins(p *docx.Element) []*docx.Element {
	drawing := drawingOf(p)
	if drawing.Tag != "AlternateContent" {
		return []*docx.Element{p}
	}
	index := -1
	for _, stored := range drawing.ChildElements() {
		index = max(index, slices.Index(docx.Find(stored, "p"), p))
	}
	var found []*docx.Element
	for _, stored := range drawing.ChildElements() {
		paragraphs := docx.Find(stored, "p")
		if index < len(paragraphs) && docx.Text(paragraphs[index]) == docx.Text(p) {
			found = append(found, paragraphs[index])
		}
	}
	return found
}

// patternBox returns a run with a copy of the box that holds a paragraph. It is nil if the drawing is more than one
// floating box.
func patternBox(p *docx.Element) *docx.Element {
	drawing := drawingOf(p)
	if len(tagged(drawing, "wgp", "wpc", "group", "inline", "blip", "imagedata")) > 0 {
		return nil
	}
	run := docx.New("r")
	run.AddChild(drawing.Copy())
	return run
}

// putInBox anchors a text box in the host's line: a copy of the book's, or else a plain one in the right margin.
func (m *marker) putInBox(h *habit, p *placement) bool {
	if docx.Enclosing(p.host.paragraph, "txbxContent") != nil {
		return false // Word allows no box within a box
	}
	text := h.brackets.spell(p.symbols)
	var run *docx.Element
	if h.holder == nil {
		run = m.marginBox(p.host)
	} else {
		run = h.holder.Copy()
		level(run, p.host.line > 0)
		widen(run, len(p.symbols))
	}
	for _, box := range docx.TextBoxes(run) {
		content := paragraphLike(docx.Child(box, "p"))
		content.AddChild(docx.NewRun(h.look, text))
		for _, old := range box.ChildElements() {
			docx.Remove(old)
		}
		box.AddChild(content)
	}
	m.rename(run)
	p.host.span().Precede(run)
	return true
}

// marginBox returns an empty text box that stands in the right margin, and moves no text.
func (m *marker) marginBox(beside host) *docx.Element {
	const clearance, narrowest = inch / 10, inch / 2
	paper := m.pages.paperOf(beside.paragraph)
	width := max(paper.right-2*clearance, narrowest)
	from, left := "page", paper.width-clearance-width
	if docx.Enclosing(beside.paragraph, "tc") != nil {
		from, left = "column", left-paper.left-m.pages.leftOf(beside.paragraph)
	}
	box := etree.NewDocument()
	// The XML is a constant, and always parses.
	_ = box.ReadFromString(fmt.Sprintf(plainBox, from, left*emusPerTwip, width*emusPerTwip, boxHeight*emusPerTwip))
	return box.Root()
}

// verticalStyle finds the settings of an older shape's style that say how far down the page it is.
var verticalStyle = lazy.Regexp(`(^|;)\s*(margin-top|top|mso-position-vertical(-relative)?):[^;]*`)

// level brings a copied box to the height of its new anchor, unless it was level with its old one.
func level(run *docx.Element, isLaterLine bool) {
	const nearly = inch / 10 * emusPerTwip
	from, olderFrom := "paragraph", "text"
	if isLaterLine {
		from, olderFrom = "line", "line"
	}
	for _, position := range tagged(run, "positionV") {
		offset := docx.Child(position, "posOffset")
		if offset != nil && docx.Attr(position, "relativeFrom") == from {
			if n, _ := strconv.Atoi(offset.Text()); max(n, -n) < nearly {
				return
			}
		}
		position.CreateAttr("relativeFrom", from)
		for _, old := range position.ChildElements() {
			docx.Remove(old)
		}
		position.CreateElement(position.Space + ":posOffset").SetText("0")
	}
	for _, shape := range olderShapes(run) {
		style := strings.Trim(verticalStyle().ReplaceAllString(docx.Attr(shape, "style"), ""), ";")
		shape.CreateAttr("style", style+";margin-top:0;mso-position-vertical-relative:"+olderFrom)
	}
}

// olderShapes returns the VML forms of a text box.
func olderShapes(run *docx.Element) (shapes []*docx.Element) {
	for _, box := range tagged(run, "textbox") {
		shapes = append(shapes, box.Parent())
	}
	return shapes
}

var widthStyle = lazy.Regexp(`(^|;)\s*width:[^;]*`)

// widen gives a box room for several symbols on one line.
func widen(drawing *docx.Element, symbols int) {
	const perSymbol, insets, twipsPerPoint = inch / 4, inch / 5, 20
	if symbols == 1 {
		return
	}
	width := symbols*perSymbol + insets
	for _, size := range tagged(drawing, "extent", "ext") {
		if old := number(size, "cx"); old > 0 {
			width = max(width, old/emusPerTwip)
			size.CreateAttr("cx", strconv.Itoa(width*emusPerTwip))
		}
	}
	for _, shape := range olderShapes(drawing) {
		style := widthStyle().ReplaceAllString(docx.Attr(shape, "style"), "")
		shape.CreateAttr("style", fmt.Sprintf("%s;width:%dpt", strings.Trim(style, ";"), width/twipsPerPoint))
	}
}

// rename gives a new box its own ID in each stored form, and drops what tied it to the box that it was copied from.
func (m *marker) rename(run *docx.Element) {
	id := m.Book.NextID()
	for _, properties := range tagged(run, "docPr") {
		properties.CreateAttr("id", id)
		properties.CreateAttr("name", "Symbol "+id)
	}
	for _, shape := range olderShapes(run) {
		shape.CreateAttr("id", "Symbol"+id)
	}
	for e := range docx.Descendants(run) {
		e.Attr = slices.DeleteFunc(e.Attr, func(a etree.Attr) bool {
			return slices.Contains([]string{"anchorId", "editId", "spid", "gfxdata"}, a.Key)
		})
	}
}
