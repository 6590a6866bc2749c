package labels

import (
	"slices"
	"strconv"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// box is the content of a text box that is being edited.
type box struct {
	content *docx.Element
	place   docx.Place
}

// touch notes the text box that a paragraph is in, if any.
func (p *plan) touch(paragraph *docx.Element, part *docx.Part) {
	b := box{docx.Enclosing(paragraph, "txbxContent"), docx.Place{Book: p.book, Part: part}}
	if b.content != nil && !slices.Contains(p.boxes, b) {
		p.boxes = append(p.boxes, b)
	}
}

// forms returns the content of a text box in each form that Word stores it in.
func forms(content *docx.Element) (all []*docx.Element) {
	stored := docx.Enclosing(content, "AlternateContent")
	if stored == nil {
		return []*docx.Element{content}
	}
	n := -1
	for _, form := range stored.ChildElements() {
		n = max(n, slices.Index(docx.TextBoxes(form), content))
	}
	for _, form := range stored.ChildElements() {
		if boxes := docx.TextBoxes(form); n >= 0 && n < len(boxes) {
			all = append(all, boxes[n])
		}
	}
	return all
}

// mirror makes the other form of a box say the same.
func (b box) mirror() {
	for _, other := range forms(b.content) {
		if other != b.content {
			docx.InsertBefore(other, b.place.Adopt(b.content, b.place))
			docx.Remove(other)
		}
	}
}

const (
	// linePoints is the height of a line of 12-point type.
	linePoints   = 14
	unitsInPoint = 12700
)

var styledHeight = lazy.Regexp(`((?:^|;)height:)([\d.]+)pt`)

// growBox makes a text box one line taller, since Word hides what does not fit.
func growBox(content *docx.Element) {
	for _, form := range forms(content) {
		shape := form.Parent().Parent()
		style := docx.Attr(shape, "style")
		if found := styledHeight().FindStringSubmatch(style); found != nil {
			points, _ := strconv.ParseFloat(found[2], 64)
			taller := strconv.FormatFloat(points+linePoints, 'f', -1, 32)
			shape.CreateAttr("style", styledHeight().ReplaceAllString(style, "${1}"+taller+"pt"))
		}
		growExtent(docx.Child(shape, "spPr", "xfrm", "ext"))
		if docx.Enclosing(form, "wgp") == nil { // a group would stretch all its shapes
			growExtent(docx.Child(docx.Enclosing(form, "anchor"), "extent"))
		}
	}
}

func growExtent(extent *docx.Element) {
	if height, err := strconv.Atoi(docx.Attr(extent, "cy")); err == nil {
		extent.CreateAttr("cy", strconv.Itoa(height+linePoints*unitsInPoint))
	}
}
