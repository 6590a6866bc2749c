package pdfium

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"github.com/tariffcheck/tariffcheck/model"
)

// look is how one kind of annotation is stored and drawn.
type look struct {
	subtype                 enums.FPDF_ANNOTATION_SUBTYPE
	red, green, blue, alpha uint
	// outline is the shape that is filled in each box, in shares of its width and height from its top left.
	outline []point
}

const opaque = 255

var looks = map[model.AnnotationKind]look{
	model.AnnotationHighlight: {
		subtype: enums.FPDF_ANNOT_SUBTYPE_HIGHLIGHT,
		red:     255, green: 214, alpha: 85,
		outline: []point{{0, 0}, {1, 0}, {1, 1}, {0, 1}},
	},
	// PDFium cannot make an annotation of the Caret subtype. A stamp of that shape shows and opens alike.
	model.AnnotationCaret: {
		subtype: enums.FPDF_ANNOT_SUBTYPE_STAMP,
		red:     200, green: 30, blue: 25, alpha: opaque,
		outline: []point{{0.5, 0}, {1, 1}, {0.5, 0.7}, {0, 1}},
	},
	model.AnnotationNote: {
		subtype: enums.FPDF_ANNOT_SUBTYPE_TEXT,
		red:     245, green: 170, blue: 20, alpha: opaque,
		outline: []point{{0, 0}, {1, 0}, {1, 0.75}, {0.5, 0.75}, {0.2, 1}, {0.2, 0.75}, {0, 0.75}},
	},
}

// Annotate adds annotations to page i, counted from 0. The page's content stays as it is.
func (d *Document) Annotate(i int, annotations []model.Annotation) error {
	r := &reader{api: d.instance, text: &Text{}}
	return d.with(i, r, func() error {
		for _, a := range annotations {
			if a.Kind == model.AnnotationNote {
				a.Boxes = []model.Box{marginBox}
			}
			if err := d.add(r.page, r.display.inverse(), a); err != nil {
				return err
			}
		}
		return nil
	})
}

// marginBox is where a page's note stands: at the left edge, below the stamps that commissions put in the corner.
var marginBox = model.Box{Left: 6, Top: 72, Right: 22, Bottom: 88}

// add makes one annotation. toPage takes the page as displayed to the page's own space.
func (d *Document) add(page requests.Page, toPage matrix, a model.Annotation) error {
	if len(a.Boxes) == 0 {
		return fmt.Errorf("the annotation %q has no place", a.Subject)
	}
	style := looks[a.Kind]
	made, err := d.instance.FPDFPage_CreateAnnot(&requests.FPDFPage_CreateAnnot{Page: page, Subtype: style.subtype})
	if err != nil {
		return err
	}
	note := made.Annotation
	defer func() { _, _ = d.instance.FPDFPage_CloseAnnot(&requests.FPDFPage_CloseAnnot{Annotation: note}) }()
	return cmp.Or(d.describe(note, a), d.position(note, toPage, a), d.paint(note, style, toPage, a.Boxes))
}

func (d *Document) describe(note references.FPDF_ANNOTATION, a model.Annotation) error {
	set := func(key, value string) error {
		request := requests.FPDFAnnot_SetStringValue{Annotation: note, Key: key, Value: value}
		_, err := d.instance.FPDFAnnot_SetStringValue(&request)
		return err
	}
	printed := requests.FPDFAnnot_SetFlags{Annotation: note, Flags: enums.FPDF_ANNOT_FLAG_PRINT}
	_, err := d.instance.FPDFAnnot_SetFlags(&printed)
	return cmp.Or(err, set("T", a.Author), set("Subj", a.Subject), set("Contents", a.Text))
}

func (d *Document) position(note references.FPDF_ANNOTATION, toPage matrix, a model.Annotation) error {
	whole := a.Boxes[0]
	for _, box := range a.Boxes {
		whole = whole.Union(box)
		if a.Kind != model.AnnotationHighlight {
			continue
		}
		request := requests.FPDFAnnot_AppendAttachmentPoints{Annotation: note, AttachmentPoints: quadOf(box, toPage)}
		if _, err := d.instance.FPDFAnnot_AppendAttachmentPoints(&request); err != nil {
			return err
		}
	}
	// In the page's own space the lesser y is the bottom.
	own := toPage.box(whole.Left, whole.Top, whole.Right, whole.Bottom)
	rect := structs.FPDF_FS_RECTF{Left: own.Left, Bottom: own.Top, Right: own.Right, Top: own.Bottom}
	_, err := d.instance.FPDFAnnot_SetRect(&requests.FPDFAnnot_SetRect{Annotation: note, Rect: rect})
	return err
}

// quadOf lists a box's corners in the order that viewers expect.
func quadOf(box model.Box, toPage matrix) (q structs.FPDF_FS_QUADPOINTSF) {
	q.X1, q.Y1 = toPage.apply(box.Left, box.Top)
	q.X2, q.Y2 = toPage.apply(box.Right, box.Top)
	q.X3, q.Y3 = toPage.apply(box.Left, box.Bottom)
	q.X4, q.Y4 = toPage.apply(box.Right, box.Bottom)
	return q
}

// paint gives an annotation its appearance, without which some viewers and most printers show nothing.
func (d *Document) paint(note references.FPDF_ANNOTATION, style look, toPage matrix, boxes []model.Box) error {
	_, err := d.instance.FPDFAnnot_SetColor(&requests.FPDFAnnot_SetColor{
		Annotation: note, ColorType: enums.FPDFANNOT_COLORTYPE_Color,
		R: style.red, G: style.green, B: style.blue, A: style.alpha,
	})
	if err != nil {
		return err
	}
	_, err = d.instance.FPDFAnnot_SetAP(&requests.FPDFAnnot_SetAP{
		Annotation: note, AppearanceMode: enums.FPDF_ANNOT_APPEARANCEMODE_NORMAL,
		Value: new(style.drawing(toPage, boxes)),
	})
	return err
}

// drawing is the content stream that fills the look's outline in each box.
func (l look) drawing(toPage matrix, boxes []model.Box) string {
	var stream strings.Builder
	if l.alpha < opaque {
		stream.WriteString("/GS gs\n") // the graphics state that PDFium adds to a translucent annotation
	}
	fmt.Fprintf(&stream, "%.3f %.3f %.3f rg\n", float32(l.red)/255, float32(l.green)/255, float32(l.blue)/255)
	for _, box := range boxes {
		operator := "m"
		for _, p := range l.outline {
			x, y := toPage.apply(box.Left+p.x*(box.Right-box.Left), box.Top+p.y*(box.Bottom-box.Top))
			fmt.Fprintf(&stream, "%.2f %.2f %s ", x, y, operator)
			operator = "l"
		}
		stream.WriteString("h\n")
	}
	stream.WriteString("f\n")
	return stream.String()
}
