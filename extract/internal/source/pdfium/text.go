package pdfium

import (
	"cmp"
	"fmt"
	"math"
	"unicode"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
)

// Text is the glyphs of one page.
type Text struct {
	glyphs.Page
	// Unmapped counts the glyphs whose character is unknown.
	Unmapped int
	// ImageArea is the share of the page that images cover. It is measured only where there is little text.
	ImageArea float64
}

// Text reads page i, counted from 0.
func (d *Document) Text(i int) (*Text, error) {
	page := d.page(i)
	box, boxErr := d.instance.FPDF_GetPageBoundingBox(&requests.FPDF_GetPageBoundingBox{Page: page})
	rotation, rotationErr := d.instance.FPDFPage_GetRotation(&requests.FPDFPage_GetRotation{Page: page})
	loaded, loadErr := d.instance.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: page})
	if err := cmp.Or(boxErr, rotationErr, loadErr); err != nil {
		return nil, fmt.Errorf("the page is damaged (%w)", err)
	}
	defer func() { _, _ = d.instance.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: loaded.TextPage}) }()
	count, err := d.instance.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: loaded.TextPage})
	if err != nil {
		return nil, err
	}
	text := &Text{Page: glyphs.Page{Number: i + 1}}
	var display [6]float64
	display, text.Width, text.Height = glyphs.Display(float64(box.Rect.Left), float64(box.Rect.Bottom), float64(box.Rect.Right), float64(box.Rect.Top), int(rotation.PageRotation))
	for index := range count.Count {
		if err := d.addGlyph(text, loaded.TextPage, index, display); err != nil {
			return nil, err
		}
	}
	if count.Count < 1000 {
		text.ImageArea = d.imageArea(page) / float64(text.Width*text.Height)
	}
	return text, nil
}

func (d *Document) addGlyph(text *Text, page references.FPDF_TEXTPAGE, i int, m [6]float64) error {
	p := d.instance
	generated, err := p.FPDFText_IsGenerated(&requests.FPDFText_IsGenerated{TextPage: page, Index: i})
	if err != nil || generated.IsGenerated {
		return err // spaces come from gaps, as in our own reader
	}
	code, codeErr := p.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: page, Index: i})
	origin, originErr := p.FPDFText_GetCharOrigin(&requests.FPDFText_GetCharOrigin{TextPage: page, Index: i})
	box, boxErr := p.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: page, Index: i})
	size, sizeErr := p.FPDFText_GetFontSize(&requests.FPDFText_GetFontSize{TextPage: page, Index: i})
	matrix, matrixErr := p.FPDFText_GetMatrix(&requests.FPDFText_GetMatrix{TextPage: page, Index: i})
	unknown, unknownErr := p.FPDFText_HasUnicodeMapError(&requests.FPDFText_HasUnicodeMapError{TextPage: page, Index: i})
	if err := cmp.Or(codeErr, originErr, boxErr, sizeErr, matrixErr, unknownErr); err != nil {
		return err
	}
	a, b := float64(matrix.Matrix.A), float64(matrix.Matrix.B)
	g := glyphs.Glyph{
		Rune: rune(code.Unicode), Turn: glyphs.TurnOf(m[0]*a+m[2]*b, m[1]*a+m[3]*b),
		X: float32(m[0]*origin.X + m[2]*origin.Y + m[4]), Y: float32(m[1]*origin.X + m[3]*origin.Y + m[5]),
		Size: float32(math.Abs(size.FontSize * (a*float64(matrix.Matrix.D) - b*float64(matrix.Matrix.C)) / math.Hypot(a, b))),
	}
	if g.Width = box.Rect.Right - box.Rect.Left; math.Abs(b) > math.Abs(a) {
		g.Width = box.Rect.Top - box.Rect.Bottom
	}
	if weight, err := p.FPDFText_GetFontWeight(&requests.FPDFText_GetFontWeight{TextPage: page, Index: i}); err == nil {
		g.Bold = weight.FontWeight >= 600
	}
	switch {
	case g.Rune == 2, g.Rune == 0xfffe:
		g.Rune = '-' // PDFium's code for a hyphen that ends a line
	case unicode.Is(unicode.Co, g.Rune):
		g.Rune = '•'
	case unicode.IsSpace(g.Rune):
		g.Rune = ' '
	case unknown.HasUnicodeMapError, g.Rune < ' ':
		g.Rune = unicode.ReplacementChar
		text.Unmapped++
	}
	if n := len(text.Glyphs); n > 0 && text.Glyphs[n-1].X == g.X && text.Glyphs[n-1].Y == g.Y && g.Turn == 0 && text.Glyphs[n-1].Rune != ' ' {
		// The letters of a ligature all come with the box of the whole.
		text.Glyphs[n-1].Width, g.Width = g.Width/2, g.Width/2
		g.X += g.Width
	}
	if g.Size > 0.5 && g.Size < 2000 {
		text.Glyphs = append(text.Glyphs, g)
	}
	return nil
}

// imageArea adds up the images and forms on a page. A scan's image is often wrapped in a form.
func (d *Document) imageArea(page requests.Page) (area float64) {
	count, err := d.instance.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: page})
	for i := 0; err == nil && i < min(count.Count, 2000); i++ {
		object, err := d.instance.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: page, Index: i})
		if err != nil {
			continue
		}
		kind, kindErr := d.instance.FPDFPageObj_GetType(&requests.FPDFPageObj_GetType{PageObject: object.PageObject})
		bounds, boundsErr := d.instance.FPDFPageObj_GetBounds(&requests.FPDFPageObj_GetBounds{PageObject: object.PageObject})
		if cmp.Or(kindErr, boundsErr) == nil && (kind.Type == enums.FPDF_PAGEOBJ_IMAGE || kind.Type == enums.FPDF_PAGEOBJ_FORM) {
			area += float64((bounds.Right - bounds.Left) * (bounds.Top - bounds.Bottom))
		}
	}
	return area
}
