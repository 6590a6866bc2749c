package pdf

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/pdfium"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/internal/words"
)

var testLimits = layout.Limits{Pages: 1000, Lines: 100_000, Depth: 20, Unpacked: 1 << 24}

// Our reader must find 99% of the words that PDFium does, or hand the page over.
// $TARIFFCHECK_PDFS can name more files to hold it to.
func TestAgreesWithPDFium(t *testing.T) {
	files := map[string][]byte{"built": fixture.PDF([]fixture.PDFPage{
		{Content: fixture.Text(72, 100, "Home line, per month") + fixture.Text(300, 100, "$5.00") + "BT /F2 10 Tf 72 600 Td <0001006C0065> Tj ET"},
		{Content: "0 1 -1 0 612 0 cm " + fixture.Text(72, 400, "Sideways text"), Entries: "/Rotate 90"},
	})}
	paths, _ := filepath.Glob(os.Getenv("TARIFFCHECK_PDFS"))
	for _, path := range paths {
		files[filepath.Base(path)] = fixture.Read(t, path)
	}
	for name, data := range files {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			found, total := agreement(t, data[Start(data):bytes.LastIndex(data, []byte("%%EOF"))+5])
			if t.Logf("%d of %d words", found, total); total == 0 || found*100 < total*99 {
				t.Fail()
			}
		})
	}
}

func agreement(t *testing.T, data []byte) (found, total int) {
	ours, err := open(data, "", testLimits)
	if err != nil {
		t.Skipf("handed over whole: %v", err)
	}
	theirs, err := pdfium.Open(data, "")
	if err != nil {
		t.Fatal(err)
	}
	defer theirs.Close()
	for i, o := range ours.readPages(t.Context(), Options{}) {
		text, err := theirs.Text(i)
		if o.err != nil || err != nil {
			continue
		}
		have := map[string]int{}
		for _, word := range wordsOf(o.page) {
			have[word]++
		}
		for _, word := range wordsOf(text.Layout()) {
			if total++; have[word] > 0 {
				have[word]--
				found++
			}
		}
	}
	return found, total
}

func wordsOf(page layout.Page) (list []string) {
	for _, line := range page.Lines {
		list = append(list, words.Split(line.Text)...)
	}
	return list
}

func TestHandsOverWhatItCannotDecode(t *testing.T) {
	data := fixture.PDF([]fixture.PDFPage{{Content: "BT /F3 10 Tf 72 700 Td (caf\x01) Tj ET", Resources: "/Font << /F3 6 0 R >>"}},
		"<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding << /Differences [1 /eacute] >> >>")
	ours, err := open(data, "", testLimits)
	if err != nil || ours.readPages(t.Context(), Options{})[0].err == nil {
		t.Fatalf("our reader should open the file and doubt the page: %v", err)
	}
	doc, err := Read(t.Context(), data, Options{Limits: testLimits})
	if err != nil || strings.Join(wordsOf(doc.Pages[0]), " ") != "café" {
		t.Errorf("got %+v, %v", doc, err)
	}
}
