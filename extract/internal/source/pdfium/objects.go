package pdfium

import (
	"math"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"github.com/tariffcheck/tariffcheck/model"
)

// drawing is what the walk over a page's objects has found.
type drawing struct {
	proof proof
	// objects counts those seen so far, and so gives each its order.
	objects   int
	texts     []textObject
	textOrder map[textKey]int
	patches   []patch
	curves    int
}

// patch is an opaque white rectangle.
type patch struct {
	box   model.Box
	order int
}

// textObject is a run of text, in a page or form whose space outer takes to the page as displayed.
type textObject struct {
	handle references.FPDF_PAGEOBJECT
	outer  matrix
	order  int
}

// textKey tells text objects apart, since PDFium's handles are new at each call.
type textKey struct{ left, bottom, right, top float32 }

func (r *reader) keyOf(object references.FPDF_PAGEOBJECT) textKey {
	bounds, err := r.api.FPDFPageObj_GetBounds(&requests.FPDFPageObj_GetBounds{PageObject: object})
	if err != nil {
		return textKey{}
	}
	return textKey{bounds.Left, bounds.Bottom, bounds.Right, bounds.Top}
}

func (r *reader) readObjects() error {
	r.textOrder = map[textKey]int{}
	count, err := r.api.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: r.page})
	if err != nil {
		return err
	}
	for i := range count.Count {
		object, err := r.api.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: r.page, Index: i})
		if err != nil {
			return err
		}
		r.readObject(object.PageObject, r.display)
	}
	for _, text := range r.texts {
		r.setAsideIfHidden(text)
		r.textOrder[r.keyOf(text.handle)] = text.order
	}
	const wordOfCurves = 40
	r.text.Marked = r.text.ImageArea > 0 || r.curves >= wordOfCurves
	return nil
}

// readObject takes in one object. Outer takes the space of the page or form that holds it to the page as displayed.
func (r *reader) readObject(object references.FPDF_PAGEOBJECT, outer matrix) {
	r.objects++
	kind, kindErr := r.api.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object})
	own, ownErr := r.api.FPDFPageObj_GetMatrix(&requests.FPDFPageObj_GetMatrix{PageObject: object})
	if kindErr != nil || ownErr != nil {
		return // a shading has no matrix, and is only a ground
	}
	m := matrixOf(own.Matrix).times(outer)
	switch kind.Type {
	case enums.FPDF_PAGEOBJ_TEXT:
		r.texts = append(r.texts, textObject{object, outer, r.objects})
		r.text.Layered = r.text.Layered || r.isInLayer(object)
	case enums.FPDF_PAGEOBJ_IMAGE:
		r.text.ImageArea += math.Abs(m.determinant()) / float64(r.text.Width*r.text.Height)
	case enums.FPDF_PAGEOBJ_PATH:
		r.readPath(object, m)
	case enums.FPDF_PAGEOBJ_FORM:
		r.readForm(object, m)
	default:
	}
}

func (r *reader) readForm(form references.FPDF_PAGEOBJECT, m matrix) {
	count, err := r.api.FPDFFormObj_CountObjects(&requests.FPDFFormObj_CountObjects{PageObject: form})
	if err != nil {
		return
	}
	for i := range uint64(count.Count) {
		object, err := r.api.FPDFFormObj_GetObject(&requests.FPDFFormObj_GetObject{PageObject: form, Index: i})
		if err == nil {
			r.readObject(object.PageObject, m)
		}
	}
}

func (r *reader) isInLayer(object references.FPDF_PAGEOBJECT) bool {
	count, err := r.api.FPDFPageObj_CountMarks(&requests.FPDFPageObj_CountMarks{PageObject: object})
	if err != nil {
		return false
	}
	for i := range uint64(count.Count) {
		mark, err := r.api.FPDFPageObj_GetMark(&requests.FPDFPageObj_GetMark{PageObject: object, Index: i})
		if err != nil {
			continue
		}
		name, err := r.api.FPDFPageObjMark_GetName(&requests.FPDFPageObjMark_GetName{PageObjectMark: mark.Mark})
		if err == nil && name.Name == "OC" {
			return true
		}
	}
	return false
}

const darkestWhite = 250

func isWhite(c structs.FPDF_COLOR) bool { return min(c.R, c.G, c.B) >= darkestWhite }

func (r *reader) fillOf(object references.FPDF_PAGEOBJECT) (colour structs.FPDF_COLOR, known bool) {
	fill, err := r.api.FPDFPageObj_GetFillColor(&requests.FPDFPageObj_GetFillColor{PageObject: object})
	if err != nil {
		return colour, false
	}
	return fill.FillColor, true
}
