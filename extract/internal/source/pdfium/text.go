package pdfium

import (
	"cmp"
	"fmt"
	"math"
	"unicode"

	engine "github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/typeface"
)

// Text is what prints on one page.
type Text struct {
	glyphs.Page
	// Empty is set when nothing at all is drawn, seen or unseen.
	Empty bool
	// Marked is set when the page shows images, or shapes that could be letters.
	Marked bool
	// ImageArea is the share of the page that images cover.
	ImageArea float64
	// Layered is set when text lies in optional layers. PDFium does not tell which of them show.
	Layered bool
	// AnnotationsUnread is set when the fields and notes could not be merged into the page.
	AnnotationsUnread bool
}

// reader reads one page.
type reader struct {
	api  engine.Pdfium
	page requests.Page
	// display takes the page's own space to the page as displayed.
	display matrix
	text    *Text
	drawing
}

// Text reads page i, counted from 0.
func (d *Document) Text(i int) (*Text, error) {
	r := &reader{api: d.instance, text: &Text{Page: glyphs.Page{Number: i + 1}}}
	var typed []glyphs.Glyph
	// Annotations become part of the page's content, which shows only once it is loaded again.
	err := d.with(i, r, func() error {
		typed = r.flattenAnnotations()
		return nil
	})
	if err == nil {
		err = d.with(i, r, func() error { return r.readContent(d) })
	}
	if err != nil {
		return nil, fmt.Errorf("the page is damaged (%w)", err)
	}
	r.text.Glyphs = append(r.text.Glyphs, typed...)
	r.text.Empty = r.objects == 0 && len(typed) == 0
	return r.text, nil
}

// with loads and measures a page for the length of a call.
func (d *Document) with(i int, r *reader, read func() error) error {
	loaded, err := r.api.FPDF_LoadPage(&requests.FPDF_LoadPage{Document: d.handle, Index: i})
	if err != nil {
		return err
	}
	defer func() { _, _ = r.api.FPDF_ClosePage(&requests.FPDF_ClosePage{Page: loaded.Page}) }()
	r.page = requests.Page{ByReference: &loaded.Page}
	box, boxErr := r.api.FPDF_GetPageBoundingBox(&requests.FPDF_GetPageBoundingBox{Page: r.page})
	rotation, rotationErr := r.api.FPDFPage_GetRotation(&requests.FPDFPage_GetRotation{Page: r.page})
	if err := cmp.Or(boxErr, rotationErr); err != nil {
		return err
	}
	edges := box.Rect
	r.display, r.text.Width, r.text.Height = glyphs.Display(
		float64(edges.Left), float64(edges.Bottom), float64(edges.Right), float64(edges.Top),
		int(rotation.PageRotation))
	return read()
}

func (r *reader) readContent(d *Document) error {
	picture, dpi, err := d.render(r.page, proofDPI)
	if err != nil {
		return err
	}
	r.proof = proof{picture, float32(dpi) / 72}
	if err := r.readObjects(); err != nil {
		return err
	}
	loaded, err := r.api.FPDFText_LoadPage(&requests.FPDFText_LoadPage{Page: r.page})
	if err != nil {
		return err
	}
	defer func() { _, _ = r.api.FPDFText_ClosePage(&requests.FPDFText_ClosePage{TextPage: loaded.TextPage}) }()
	return r.readGlyphs(loaded.TextPage)
}

func (r *reader) readGlyphs(page references.FPDF_TEXTPAGE) error {
	count, err := r.api.FPDFText_CountChars(&requests.FPDFText_CountChars{TextPage: page})
	if err != nil {
		return err
	}
	var shown, invisible []glyphs.Glyph
	parted := false
	for i := range count.Count {
		generated, err := r.api.FPDFText_IsGenerated(&requests.FPDFText_IsGenerated{TextPage: page, Index: i})
		if err != nil {
			return err
		}
		if generated.IsGenerated {
			parted = true
			continue // spaces come from gaps, as in our own reader
		}
		g, err := r.glyph(page, i)
		if err != nil {
			return err
		}
		if parted && len(shown) > 0 {
			trimOverhang(&shown[len(shown)-1], g)
		}
		parted = false
		switch r.visibilityOf(page, i, g) {
		case prints:
			shown = appendGlyph(shown, g)
		case unpainted:
			invisible = appendGlyph(invisible, g)
		case hidden:
		}
	}
	r.text.Glyphs = shown
	// Invisible text on an image is an earlier OCR's reading of it.
	if r.text.ImageArea > 0 && len(invisible) > len(shown) {
		r.text.Glyphs = append(r.text.Glyphs, invisible...)
		r.text.OCR = true
	}
	return nil
}

func (r *reader) glyph(page references.FPDF_TEXTPAGE, i int) (glyphs.Glyph, error) {
	const boldWeight = 600
	character, characterErr := r.character(page, i)
	origin, originErr := r.api.FPDFText_GetCharOrigin(&requests.FPDFText_GetCharOrigin{TextPage: page, Index: i})
	box, boxErr := r.api.FPDFText_GetLooseCharBox(&requests.FPDFText_GetLooseCharBox{TextPage: page, Index: i})
	size, sizeErr := r.api.FPDFText_GetFontSize(&requests.FPDFText_GetFontSize{TextPage: page, Index: i})
	placed, placedErr := r.api.FPDFText_GetMatrix(&requests.FPDFText_GetMatrix{TextPage: page, Index: i})
	if err := cmp.Or(characterErr, originErr, boxErr, sizeErr, placedErr); err != nil {
		return glyphs.Glyph{}, err
	}
	own := matrixOf(placed.Matrix)
	m := own.times(r.display)
	g := glyphs.Glyph{
		Rune:  character,
		Turn:  glyphs.TurnOf(m[0], m[1]),
		Size:  float32(math.Abs(size.FontSize * m.determinant() / math.Hypot(m[0], m[1]))),
		Width: box.Rect.Right - box.Rect.Left,
	}
	g.X, g.Y = r.display.apply(float32(origin.X), float32(origin.Y))
	if math.Abs(own[1]) > math.Abs(own[0]) {
		g.Width = box.Rect.Top - box.Rect.Bottom
	}
	weight, err := r.api.FPDFText_GetFontWeight(&requests.FPDFText_GetFontWeight{TextPage: page, Index: i})
	g.Bold = err == nil && weight.FontWeight >= boldWeight
	return g, nil
}

func (r *reader) character(page references.FPDF_TEXTPAGE, i int) (rune, error) {
	code, codeErr := r.api.FPDFText_GetUnicode(&requests.FPDFText_GetUnicode{TextPage: page, Index: i})
	mapping, mappingErr := r.api.FPDFText_HasUnicodeMapError(
		&requests.FPDFText_HasUnicodeMapError{TextPage: page, Index: i})
	if err := cmp.Or(codeErr, mappingErr); err != nil {
		return 0, err
	}
	c := rune(code.Unicode)
	switch {
	case unicode.Is(unicode.Co, c):
		return r.face(page, i).Resolve(c), nil
	case mapping.HasUnicodeMapError && c != ' ':
		return unmapped(r.face(page, i)), nil
	case c == 2, c == 0xfffe:
		return '-', nil // PDFium's code for a hyphen that ends a line
	case unicode.IsSpace(c):
		return ' ', nil
	case c < ' ':
		return layout.Undecoded, nil
	}
	return c, nil
}

func unmapped(face typeface.Face) rune {
	if face.IsOrnament() {
		return '•'
	}
	return layout.Undecoded
}

func (r *reader) face(page references.FPDF_TEXTPAGE, i int) typeface.Face {
	font, err := r.api.FPDFText_GetFontInfo(&requests.FPDFText_GetFontInfo{TextPage: page, Index: i})
	if err != nil {
		return typeface.Letters
	}
	return typeface.Of(font.FontName)
}

// appendGlyph drops a glyph of no likely size, and spreads a ligature, whose letters all come with the whole's box.
func appendGlyph(all []glyphs.Glyph, g glyphs.Glyph) []glyphs.Glyph {
	const smallest, largest = 0.5, 2000
	if likely := g.Size > smallest && g.Size < largest; !likely {
		return all
	}
	if len(all) == 0 || g.Turn != 0 {
		return append(all, g)
	}
	if last := &all[len(all)-1]; last.X == g.X && last.Y == g.Y && last.Rune != ' ' {
		g.Width /= 2
		g.X += g.Width
		last.Width = g.Width
	}
	return append(all, g)
}

// trimOverhang reopens the gap between two words. PDFium's box for a letter takes in its overhang, as of an f.
func trimOverhang(last *glyphs.Glyph, next glyphs.Glyph) {
	const space = 0.22 // in ems
	room := next.X - last.X - space*last.Size
	follows := last.Turn == 0 && last.Y == next.Y && room > 0
	if follows && unicode.IsLetter(last.Rune) {
		last.Width = min(last.Width, room)
	}
}
