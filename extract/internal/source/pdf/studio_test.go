package pdf

import (
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

// fee is the text that most tests try to hide. It runs from 200 to 231 across, on a baseline 500 up the page.
const (
	fee     = "BT /F1 10 Tf 200 500 Td ($61.75) Tj ET "
	overFee = "195 495 60 16 re "
	// feeImage and wholeImage place an image over the fee, and over the page.
	feeImage   = "q 60 0 0 16 195 495 cm "
	wholeImage = "q 612 0 0 792 0 0 cm /Photo Do Q "
)

// studio builds a page that has every kind of resource to hand.
func studio(content, annotations string) []byte {
	const image = "/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray"
	const form = "/Subtype /Form /BBox [0 0 612 792]"
	const field = "/Subtype /Form /BBox [0 0 50 14] /Resources << /Font << /F1 3 0 R >> >>"
	page := fixture.PDFPage{
		Content: content,
		Entries: "/Annots [" + annotations + "]",
		Fonts:   "/Odd 18 0 R",
		Resources: `/ExtGState << /Clear << /ca 0 >> /Half << /ca 0.5 >> /Full << /ca 1 >>
			/Multiply << /BM /Multiply >> /Masked << /SMask << /S /Luminosity /G 13 0 R >> >>
			/Serif << /Font [4 0 R 10] >> >>
		/ColorSpace << /Spot [/Separation /Gold /DeviceGray << >>] >>
		/Properties << /Off 6 0 R /On 7 0 R /Screen 8 0 R /Docket 19 0 R
			/Either << /Type /OCMD /OCGs [6 0 R 7 0 R] >> /Both << /Type /OCMD /OCGs [6 0 R 7 0 R] /P /AllOn >>
			/Unless << /Type /OCMD /VE [/And 7 0 R [/Not 7 0 R]] >>
			/Mark << /Subtype /Watermark >> /Seven << /ActualText (7) >> >>
		/XObject << /Photo 9 0 R /Cutout 10 0 R /Stencil 11 0 R /Narrow 12 0 R /Group 13 0 R /Layered 14 0 R
			/Unbalanced 15 0 R >>`,
	}
	return fixture.PDFWithCatalog(
		"/OCProperties << /OCGs [6 0 R 7 0 R 8 0 R 19 0 R] /D << /OFF [6 0 R] >> >> /AcroForm << /Fields [] >>",
		[]fixture.PDFPage{page},
		"<< /Type /OCG /Name (Layer) >>",
		"<< /Type /OCG /Name (Layer) >>",
		"<< /Type /OCG /Name (Screen) /Usage << /Print << /PrintState /OFF >> >> >>",
		fixture.Stream(image, "\xff"),
		fixture.Stream(image+" /SMask 9 0 R", "\xff"),
		fixture.Stream("/Subtype /Image /Width 1 /Height 1 /ImageMask true", "\x00"),
		fixture.Stream("/Subtype /Form /BBox [0 0 150 792]", fee),
		fixture.Stream(form+" /Group << /S /Transparency >>", "/Full gs 1 g "+overFee+"f"),
		fixture.Stream(form+" /OC 6 0 R", fee),
		fixture.Stream(form, "Q Q EMC 1 g /OC /Off BDC"),
		fixture.Stream(field, "1 g 0 0 50 14 re f 0 g BT /F1 10 Tf 2 4 Td ($58.20) Tj ET"),
		fixture.Stream(field, "BT /Lost 10 Tf 2 4 Td (?) Tj ET"),
		"<< /Subtype /Type1 /BaseFont /Odd /FirstChar 1 /Widths [556] /Encoding << /Differences [1 /g9] >> >>",
		"<< /Type /OCG /Name (Docket) /Usage << /Print << /PrintState /OFF >> /PageElement << /Subtype /HF >> >> >>",
	)
}

func paintFirst(t *testing.T, file []byte) *painter {
	t.Helper()
	doc, err := open(file, "", testLimits)
	if err != nil {
		t.Fatal(err)
	}
	p := &painter{doc: doc}
	if err := p.paint(0); err != nil {
		t.Fatal(err)
	}
	return p
}

// printedText returns a page's lines, with a space for each break between lines or cells.
func printedText(p *painter) string {
	var words []string
	for _, line := range p.page.Layout().Lines {
		words = append(words, strings.Fields(line.Text)...)
	}
	return strings.Join(words, " ")
}

// paintCase is some content, and what it adds to a page that has a caption.
type paintCase struct{ name, content, want string }

var caption = fixture.Text(72, 60, "Fee")

func expectPrinted(t *testing.T, file []byte, want string) {
	t.Helper()
	want = strings.TrimSpace("Fee " + want)
	if got := printedText(paintFirst(t, file)); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
