package extract_test

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

func findings(filing *model.Filing) (text string) {
	for _, f := range rules.Check(filing, rules.Options{}).Findings {
		text += fmt.Sprintln(f.Rule, f.Severity, f.Sheet, f.Section, f.Message)
	}
	return text
}

func TestSampleInEveryFormat(t *testing.T) {
	want := read(t, sampleText())
	word := fixture.Typeset([]byte(sampleText()))
	for _, format := range []string{"docx", "pdf", "pdftotext", "doc", "rtf", "odt"} {
		t.Run(format, func(t *testing.T) {
			t.Parallel()
			data := word
			switch format {
			case "docx":
			case "pdftotext":
				data = fixture.Run(t, "", "pdftotext", "-layout", fixture.Write(t, t.TempDir(), "in.pdf", fixture.Convert(t, word, "pdf")), "-")
			default:
				data = fixture.Convert(t, word, format)
			}
			got := read(t, string(data))
			expectText(t, gist(&got.Documents[0]), gist(&want.Documents[0]))
			expectText(t, findings(got), findings(want))
		})
	}
}

// scanOf makes a PDF of nothing but pictures of another's pages.
func scanOf(t *testing.T, pdf []byte, first, last int) []byte {
	dir := t.TempDir()
	fixture.Run(t, dir, "pdftoppm", "-r", "200", "-gray", "-f", fmt.Sprint(first), "-l", fmt.Sprint(last), fixture.Write(t, dir, "in.pdf", pdf), "page")
	paths, _ := filepath.Glob(filepath.Join(dir, "page*.pgm"))
	var pages []fixture.PDFPage
	var images []string
	for i, path := range paths {
		data := fixture.Read(t, path)
		pixels := data[bytes.Index(data, []byte("255\n"))+4:]
		images = append(images, fixture.Stream("/Subtype /Image /Width 1700 /Height 2200 /ColorSpace /DeviceGray /BitsPerComponent 8", string(pixels)))
		pages = append(pages, fixture.PDFPage{Content: "612 0 0 792 0 0 cm /Im Do", Resources: fmt.Sprintf("/XObject << /Im %d 0 R >>", fixture.FirstExtra+i)})
	}
	return fixture.PDF(pages, images...)
}

func TestScan(t *testing.T) {
	fixture.Need(t, "tesseract")
	got := read(t, string(scanOf(t, fixture.Convert(t, fixture.Typeset([]byte(sampleText())), "pdf"), 1, 15)))
	var want strings.Builder
	for _, r := range readOne(t, sampleText()).Rates {
		fmt.Fprintln(&want, describeRate(r), true)
	}
	expect(t, got.Documents[0].Rates, func(r model.Rate) string { return fmt.Sprint(describeRate(r), " ", r.At.OCR) }, squeezeLines(want.String()))
	if text := findings(got); !strings.Contains(text, "rate-above-maximum warning") || strings.Contains(text, " error ") {
		t.Errorf("errors that rest on OCR should be warnings:\n%s", text)
	}
}

func TestWithoutOutsidePrograms(t *testing.T) {
	t.Setenv("PATH", "")
	picture := fixture.PDFPage{Content: "612 0 0 792 0 0 cm BI /W 1 /H 1 /CS /G /BPC 8 ID \x80 EI"}
	filing := read(t, string(fixture.PDF([]fixture.PDFPage{pdfSheet(""), picture, picture})))
	if len(filing.Problems) != 1 || !filing.Problems[0].Lost || !strings.Contains(filing.Problems[0].Message, "pages 2-3 have no text, only an image; install Tesseract") {
		t.Errorf("got %+v", filing.Problems)
	}
	expectRefusal(t, fixture.PDF([]fixture.PDFPage{picture}), extract.Options{}, "install Tesseract")
	expectRefusal(t, []byte(`{\rtf1 text}`), extract.Options{}, "save the file as .docx")
}

func expectRefusal(t *testing.T, data []byte, options extract.Options, cause string) {
	t.Helper()
	if _, err := extract.Read(t.Context(), "x", data, options); err == nil || !strings.Contains(err.Error(), cause) {
		t.Errorf("got %v, want an error about %q", err, cause)
	}
}

func TestLimitsNameTheirFlags(t *testing.T) {
	page := fixture.PDFPage{Content: fixture.Text(72, 100, "Original Page 1")}
	large := strings.Repeat("q Q ", 1<<19)
	for _, c := range []struct {
		data   []byte
		limits extract.Limits
		flag   string
	}{
		{[]byte("Page 1\n" + strings.Repeat("words\n", 1<<18)), extract.Limits{FileMB: 1}, "--max-file-mb"},
		{[]byte(strings.Repeat("word ", 30)), extract.Limits{LineLength: 100}, "--max-line-length"},
		{[]byte("a\nb\nc"), extract.Limits{Lines: 2}, "--max-lines"},
		{fixture.PDF([]fixture.PDFPage{page, page, page}), extract.Limits{Lines: 2}, "--max-lines"},
		{fixture.Word(strings.Repeat("<w:p/>", 3), nil), extract.Limits{Lines: 2}, "--max-lines"},
		{fixture.Word(fixture.WordParagraph("", strings.Repeat("word ", 30)), nil), extract.Limits{LineLength: 100}, "--max-line-length"},
		{fixture.Word(strings.Repeat(`<w:p><w:r><w:br w:type="page"/></w:r></w:p>`, 3), nil), extract.Limits{Pages: 2}, "--max-pages"},
		{[]byte("a\fb\fc"), extract.Limits{Pages: 2}, "--max-pages"},
		{fixture.PDF([]fixture.PDFPage{page, page, page}), extract.Limits{Pages: 2}, "--max-pages"},
		{fixture.PDF([]fixture.PDFPage{{Content: large}}), extract.Limits{UnpackedMB: 1}, "--max-unpacked-mb"},
		{fixture.PDF([]fixture.PDFPage{{Content: "/X Do", Resources: "/XObject << /X 6 0 R >>"}}, fixture.Stream("/Subtype /Form", "/X Do")), extract.Limits{}, "--max-depth"},
		{fixture.Word(large, nil), extract.Limits{UnpackedMB: 1}, "--max-unpacked-mb"},
		{fixture.Word(strings.Repeat("<w:sdt>", 200)+strings.Repeat("</w:sdt>", 200), nil), extract.Limits{}, "--max-depth"},
	} {
		expectRefusal(t, c.data, extract.Options{Limits: c.limits}, c.flag)
	}
}
