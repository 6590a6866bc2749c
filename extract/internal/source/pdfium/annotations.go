package pdfium

import (
	"cmp"
	"strings"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/responses"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
	"github.com/tariffcheck/tariffcheck/model"
)

// flattenAnnotations notes what is struck out, and merges the annotations' appearances into the page.
// It returns the text of the fields and typed notes that have no appearance.
func (r *reader) flattenAnnotations() (typed []glyphs.Glyph) {
	count, err := r.api.FPDFPage_GetAnnotCount(&requests.FPDFPage_GetAnnotCount{Page: r.page})
	if err != nil {
		return nil
	}
	drawn := false
	for i := range count.Count {
		found, err := r.api.FPDFPage_GetAnnot(&requests.FPDFPage_GetAnnot{Page: r.page, Index: i})
		if err != nil {
			continue
		}
		switch note, kind := found.Annotation, r.shownKind(found.Annotation); {
		case kind == enums.FPDF_ANNOT_SUBTYPE_UNKNOWN:
		case kind == enums.FPDF_ANNOT_SUBTYPE_STRIKEOUT:
			r.text.StrikeOuts = append(r.text.StrikeOuts, r.areas(note)...)
		case r.hasAppearance(note):
			drawn = true
		case kind == enums.FPDF_ANNOT_SUBTYPE_WIDGET:
			typed = append(typed, r.typeset(note, "V")...)
		case kind == enums.FPDF_ANNOT_SUBTYPE_FREETEXT:
			typed = append(typed, r.typeset(note, "Contents")...)
		}
		_, _ = r.api.FPDFPage_CloseAnnot(&requests.FPDFPage_CloseAnnot{Annotation: found.Annotation})
	}
	if drawn {
		flat, err := r.api.FPDFPage_Flatten(&requests.FPDFPage_Flatten{Page: r.page})
		r.text.AnnotationsUnread = err != nil || flat.Result == responses.FPDFPage_FlattenResultFail
	}
	return typed
}

// shownKind returns an annotation's subtype, or the unknown one if it is hidden.
func (r *reader) shownKind(note references.FPDF_ANNOTATION) enums.FPDF_ANNOTATION_SUBTYPE {
	kind, kindErr := r.api.FPDFAnnot_GetSubtype(&requests.FPDFAnnot_GetSubtype{Annotation: note})
	flags, flagsErr := r.api.FPDFAnnot_GetFlags(&requests.FPDFAnnot_GetFlags{Annotation: note})
	if cmp.Or(kindErr, flagsErr) != nil || flags.Flags&enums.FPDF_ANNOT_FLAG_HIDDEN != 0 {
		return enums.FPDF_ANNOT_SUBTYPE_UNKNOWN
	}
	return kind.Subtype
}

func (r *reader) hasAppearance(note references.FPDF_ANNOTATION) bool {
	found, err := r.api.FPDFAnnot_HasKey(&requests.FPDFAnnot_HasKey{Annotation: note, Key: "AP"})
	return err == nil && found.HasKey
}

// areas returns the stretches of text that an annotation marks, or else its whole rectangle.
func (r *reader) areas(note references.FPDF_ANNOTATION) (all []model.Box) {
	for i := uint64(0); ; i++ {
		request := requests.FPDFAnnot_GetAttachmentPoints{Annotation: note, Index: i}
		found, err := r.api.FPDFAnnot_GetAttachmentPoints(&request)
		if err != nil {
			break
		}
		q := found.QuadPoints
		own := boxOf(point{q.X1, q.Y1}, point{q.X2, q.Y2}, point{q.X3, q.Y3}, point{q.X4, q.Y4})
		all = append(all, r.display.box(own.Left, own.Top, own.Right, own.Bottom))
	}
	if len(all) == 0 {
		all = append(all, r.rectangle(note))
	}
	return all
}

func (r *reader) rectangle(note references.FPDF_ANNOTATION) model.Box {
	found, err := r.api.FPDFAnnot_GetRect(&requests.FPDFAnnot_GetRect{Annotation: note})
	if err != nil {
		return model.Box{}
	}
	return r.display.box(found.Rect.Left, found.Rect.Bottom, found.Rect.Right, found.Rect.Top)
}

// typeset sets an annotation's string in its rectangle, about as a viewer would.
func (r *reader) typeset(note references.FPDF_ANNOTATION, key string) (all []glyphs.Glyph) {
	const size, width, leading, inset = 10, 5, 12, 2
	kind, kindErr := r.api.FPDFAnnot_GetValueType(&requests.FPDFAnnot_GetValueType{Annotation: note, Key: key})
	found, foundErr := r.api.FPDFAnnot_GetStringValue(&requests.FPDFAnnot_GetStringValue{Annotation: note, Key: key})
	if cmp.Or(kindErr, foundErr) != nil || kind.ValueType != enums.FPDF_OBJECT_TYPE_STRING {
		return nil // a check box's value is a name, which does not print
	}
	box := r.rectangle(note)
	g := glyphs.Glyph{Y: min(box.Top+leading, box.Bottom-inset), Size: size, Width: width}
	for line := range strings.FieldsFuncSeq(found.Value, func(c rune) bool { return c == '\r' || c == '\n' }) {
		g.X = box.Left + inset
		for _, g.Rune = range line {
			all = append(all, g)
			g.X += width
		}
		g.Y += leading
	}
	return all
}
