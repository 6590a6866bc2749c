package extract_test

import (
	"bytes"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

var scannedBody = at(72, 300, "Service is furnished to homes and farms in the valley.") +
	at(72, 320, "The Company sends a bill to each Customer every month.") +
	at(72, 340, "Bills are due twenty days after they are mailed.") +
	at(72, 380, "Farm line, per month") + at(300, 380, "$37.45")

// scanned returns a book of one readable sheet and one page whose content can draw /Im, a picture of other content.
func scanned(t *testing.T, pictured string, page fixture.PDFPage) []byte {
	t.Helper()
	source := fixture.Write(t, t.TempDir(), "in.pdf", fixture.PDF([]fixture.PDFPage{{Content: pictured}}))
	_, pixels, _ := bytes.Cut(fixture.Run(t, "", "pdftoppm", "-r", "200", "-gray", source), []byte("255\n"))
	const entries = "/Subtype /Image /Width 1700 /Height 2200 /ColorSpace /DeviceGray /BitsPerComponent 8"
	page.Resources = fmt.Sprintf("/XObject << /Im %d 0 R >>", fixture.FirstExtra)
	return fixture.PDF([]fixture.PDFPage{pdfSheet(""), page}, fixture.Stream(entries, string(pixels)))
}

const wholePage = "q 612 0 0 792 0 0 cm /Im Do Q "

func describeProblem(p model.Problem) string {
	return fmt.Sprintf("page %d lost=%t: %s", p.At.Page, p.Lost, p.Message)
}

func rateAmount(r model.Rate) string { return strings.Fields(describeRate(r))[0] }

func TestScanIsReadWhicheverWayItLies(t *testing.T) {
	fixture.Need(t, "tesseract")
	const wide = "/MediaBox [0 0 792 612]"
	for name, c := range map[string]struct {
		page fixture.PDFPage
		// x and y are the middle of the amount, on the page as displayed.
		x, y float32
	}{
		"upright":       {fixture.PDFPage{Content: wholePage}, 315, 377},
		"clockwise":     {fixture.PDFPage{Content: "0 -612 792 0 0 612 cm /Im Do", Entries: wide}, 415, 315},
		"upside down":   {fixture.PDFPage{Content: "-612 0 0 -792 612 792 cm /Im Do"}, 297, 415},
		"anticlockwise": {fixture.PDFPage{Content: "0 612 -792 0 792 0 cm /Im Do", Entries: wide}, 377, 297},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			filing := read(t, string(scanned(t, scannedBody, c.page)))
			expect(t, filing.Problems, describeProblem, "")
			rates := filing.Documents[0].Rates
			expect(t, rates, rateAmount, "$37.45")
			for _, rate := range rates {
				box := rate.At.Box
				off := math.Hypot(float64((box.Left+box.Right)/2-c.x), float64((box.Top+box.Bottom)/2-c.y))
				if off > 4 || !rate.At.OCR {
					t.Errorf("the amount is at %+v", rate.At)
				}
			}
		})
	}
}

func TestScanBesideRealText(t *testing.T) {
	fixture.Need(t, "tesseract")
	header := at(72, 50, "Larkspur Valley Telephone Cooperative, Local Exchange Services Tariff") +
		at(450, 62, "Original Page 8") + at(72, 740, "Issued: March 2, 2026") +
		at(400, 740, "Effective: April 1, 2026") +
		at(72, 752, "Issued by the General Manager, 14 Orchard Road, Larkspur, under order of the Commission")
	for name, content := range map[string]string{
		"header": "q 400 0 0 518 90 140 cm /Im Do Q " + header,
		"stamp":  wholePage + at(450, 50, "Original Page 8"),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			doc := readOne(t, string(scanned(t, scannedBody, fixture.PDFPage{Content: content})))
			expect(t, doc.Rates, rateAmount, "$37.45")
			expect(t, doc.Sheets, func(s model.Sheet) string { return string(s.Number) }, "7\n8")
		})
	}
}

func TestPicturesWithNothingToRead(t *testing.T) {
	fixture.Need(t, "tesseract")
	for name, c := range map[string]struct{ pictured, want string }{
		"blank": {"", ""},
		"map": {
			"3 w 100 200 m 250 600 400 100 520 560 c 300 700 l 140 520 l s 200 300 m 330 420 l 240 470 l f",
			"page 2 lost=false: OCR found no writing in the page's picture, so it is taken for a map or a logo",
		},
		"mirrored writing": {
			"-1 0 0 1 612 0 cm " + scannedBody,
			"page 2 lost=true: the page is a scan that OCR cannot make out; " +
				"scan it again at 300 dpi, or use the original file",
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			filing := read(t, string(scanned(t, c.pictured, fixture.PDFPage{Content: wholePage})))
			expect(t, filing.Problems, describeProblem, c.want)
		})
	}
}

func TestWithoutTesseractOnlyALikelyScanIsLost(t *testing.T) {
	title := at(250, 300, "Local Exchange Tariff")
	books := map[bool][][]byte{
		true: {
			scanned(t, scannedBody, fixture.PDFPage{Content: "100 0 0 130 50 300 cm /Im Do"}),
			scanned(t, scannedBody, fixture.PDFPage{Content: wholePage + title}),
		},
		false: {
			scanned(t, "", fixture.PDFPage{}),
			scanned(t, "", fixture.PDFPage{Content: title + "200 0 0 200 200 150 cm /Im Do"}),
		},
	}
	t.Setenv("PATH", "")
	for lost, list := range books {
		for i, book := range list {
			problems := read(t, string(book)).Problems
			if got := len(problems) > 0 && problems[0].Lost; got != lost {
				t.Errorf("book %d should have lost=%t: %+v", i, lost, problems)
			}
		}
	}
}

func TestMissingLanguageFileIsNamed(t *testing.T) {
	fixture.Need(t, "tesseract")
	book := scanned(t, scannedBody, fixture.PDFPage{Content: wholePage})
	t.Setenv("TESSDATA_PREFIX", t.TempDir())
	problems := read(t, string(book)).Problems
	if len(problems) != 1 || !problems[0].Lost || !strings.Contains(problems[0].Message, "eng.traineddata") {
		t.Errorf("got %+v", problems)
	}
	const stripes = "300 0 0 9 90 400 cm BI /W 64 /H 1 /IM true ID UUUUUUUU EI"
	expectRefusal(t, fixture.PDF([]fixture.PDFPage{{Content: stripes}}), extract.Options{}, "eng.traineddata")
}
