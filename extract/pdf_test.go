package extract_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

var at = fixture.Text

// pdfSheet puts a label and dates around some content.
func pdfSheet(content string) fixture.PDFPage {
	return fixture.PDFPage{
		Content: at(
			450,
			50,
			"Original Page 7",
		) + content + at(
			72,
			740,
			"Issued: March 2, 2026",
		) + at(
			400,
			740,
			"Effective: April 1, 2026",
		),
	}
}

func readPDF(t *testing.T, page fixture.PDFPage, extra ...string) *model.Document {
	return readOne(t, string(fixture.PDF([]fixture.PDFPage{page}, extra...)))
}

func blockText(b model.Block) string { return strings.ReplaceAll(b.Text, "\t", " | ") }

func TestPDFText(t *testing.T) {
	for _, c := range []struct{ name, content, want string }{
		{"out of stream order", at(300, 100, "$5.00") + at(72, 100, "Home line"), "Home line | $5.00"},
		{"digits drawn backwards", at(311.12, 100, "5") + at(305.56, 100, "2") + at(300, 100, "$"), "$25"},
		{"spaces from gaps", "BT /F1 10 Tf 72 692 Td [(Ho) 20 (me) -280 (line)] TJ ET", "Home line"},
		{"overprinted bold", at(72, 100, "Home line") + at(72.3, 100, "Home line"), "Home line"},
		{"raised mark", at(72, 100, "$5.25") + "BT /F1 6 Tf 97.2 696 Td (1) Tj ET", "$5.25¹"},
		{"two-byte font and ligature", "BT /F2 10 Tf 72 692 Td <0001006C0065> Tj ET", "file"},
		{"inline image", "q BI /W 2 /H 1 /CS /G /BPC 8 ID (\xff EI Q " + at(72, 100, "After"), "After"},
		{"wrapped paragraph",
			at(72, 100, "The Company will send a bill to the Customer each month, by mail or by other") +
				at(72, 112, "means."),
			"The Company will send a bill to the Customer each month, by mail or by other means."},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, readPDF(t, pdfSheet(c.content)).Blocks, blockText, c.want) })
	}
}

func TestPDFPageGeometry(t *testing.T) {
	const want = "Original 7 2026-03-02 2026-04-01"
	sheet := pdfSheet(at(72, 100, "Home line") + at(300, 100, "$5.00"))
	for name, page := range map[string]fixture.PDFPage{
		"rotated": {Content: "0 1 -1 0 792 0 cm " + sheet.Content, Entries: "/Rotate 90 /MediaBox [0 0 792 612]"},
		"form":    {Content: "/Fm Do", Resources: fmt.Sprintf("/XObject << /Fm %d 0 R >>", fixture.FirstExtra)},
		"stamp":   {Content: sheet.Content + at(90, 741, "Received: 03/03/2026")},
	} {
		t.Run(name, func(t *testing.T) {
			doc := readPDF(t, page, fixture.Stream("/Subtype /Form /BBox [0 0 612 792]", sheet.Content))
			expect(t, doc.Sheets, describeSheet, want)
			expect(
				t,
				doc.Rates,
				func(r model.Rate) string { return fmt.Sprint(r.Name, " ", r.At.Box) },
				"Home line {300 92 325 102.5}",
			)
		})
	}
}

func TestPDFPricesAreThoseThatPrint(t *testing.T) {
	const whiteOut = "1 g 295 687 60 15 re f 0 g "
	page := pdfSheet(at(72, 100, "Home line") + at(300, 100, "$17.00") + whiteOut + at(300, 100, "$19.25") +
		at(72, 120, "Shop line") + "q 1 g " + at(72, 140, "Farm line") + at(300, 140, "$3.00") + "Q ")
	page.Entries = "/Annots [<< /Subtype /Widget /F 4 /FT /Tx /V ($31.50) /Rect [298 668 360 682] >>]"
	describe := func(r model.Rate) string { return fmt.Sprint(r.Name, " ", r.Amount) }
	expect(t, readPDF(t, page).Rates, describe, "Home line 19.25\nShop line 31.50")
}

func TestPDFTable(t *testing.T) {
	doc := readPDF(t, pdfSheet(at(250, 80, "HOME SERVICE")+at(72, 100, "RATE")+
		at(300, 112, "Summer")+at(400, 112, "Winter")+at(300, 124, "$/kWh")+at(400, 124, "$/kWh")+
		at(
			72,
			140,
			"Energy used on weekdays and",
		)+at(72, 152, "holidays")+at(300, 152, "0.21000")+at(400, 152, "(0.01000)")+at(560, 152, "I/R")))
	expect(t, doc.Rates, func(r model.Rate) string { return fmt.Sprint(describeRate(r), " ", r.Symbols) }, `
		$0.21000 usage kWh current | HOME SERVICE / RATE / Energy used on weekdays and holidays / Summer $/kWh [I R]
		-$0.01000 usage kWh current | HOME SERVICE / RATE / Energy used on weekdays and holidays / Winter $/kWh [I R]`)
}

func TestPDFChangeBar(t *testing.T) {
	var content string
	for i, name := range []string{"Home", "Shop", "Farm", "Mill"} {
		content += at(72, 100+20*float64(i), name+" line") + at(300, 100+20*float64(i), "$5.00")
	}
	doc := readPDF(t, pdfSheet(content+at(560, 100, "(I)")+"564.5 687 m 564.5 662 l S "+at(560, 140, "(I)")))
	expect(t, doc.Rates, func(r model.Rate) string { return fmt.Sprint(r.Symbols) }, "[I]\n[I]\n[I]\n[]")
}

func TestPDFWrappersAndDamage(t *testing.T) {
	good := fixture.PDF([]fixture.PDFPage{pdfSheet(""), {Content: at(72, 100, "Lost")}})
	if got := read(t, "HTTP/1.1 200 OK\r\n\r\n"+string(good)+"\x00\x00<html>"); got.Pages != 2 {
		t.Errorf("got %d pages", got.Pages)
	}
	expectRefusal(t, good[:len(good)/2], extract.Options{}, "truncated")
	expectRefusal(t, []byte("%PDF-1.4\nnothing\n%%EOF"), extract.Options{}, "damaged")

	badPage := fixture.PDF(
		[]fixture.PDFPage{pdfSheet(""), {Entries: fmt.Sprintf("/Contents %d 0 R", fixture.FirstExtra)}},
		fixture.Stream("/Filter /FlateDecode", "not flate"),
	)
	filing := read(t, string(badPage))
	if len(filing.Problems) != 1 || !filing.Problems[0].Lost || filing.Problems[0].At.Page != 2 ||
		len(filing.Documents[0].Sheets) != 1 {
		t.Errorf("got %+v", filing)
	}
}

func TestPDFEncryption(t *testing.T) {
	dir := t.TempDir()
	fixture.Write(t, dir, "in.pdf", fixture.PDF([]fixture.PDFPage{pdfSheet("")}))
	for _, key := range [][]string{{"128", "--use-aes=y"}, {"256"}} {
		encrypted := func(password string) []byte {
			return fixture.Run(
				t,
				dir,
				"qpdf",
				slices.Concat(
					[]string{"--object-streams=generate", "--encrypt", password, "owner"},
					key,
					[]string{"--", "in.pdf", "-"},
				)...)
		}
		expect(t, readOne(t, string(encrypted(""))).Sheets, describeSheet, "Original 7 2026-03-02 2026-04-01")
		expectRefusal(t, encrypted("sesame"), extract.Options{}, "--password")
		if _, err := extract.Read(
			t.Context(),
			"x",
			encrypted("sesame"),
			extract.Options{Password: "sesame"},
		); err != nil {
			t.Error(err)
		}
	}
}
