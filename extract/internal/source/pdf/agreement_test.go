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

var testLimits = layout.Limits{Pages: 2000, Lines: 200_000, Depth: 20, Unpacked: 1 << 24}

// Our reader and PDFium must agree on 99% of the words, and on which are struck, wherever ours keeps the page.
// $TARIFFCHECK_PDFS can name more files to hold it to.
func TestAgreesWithPDFium(t *testing.T) {
	const ligature = "BT /F2 10 Tf 72 600 Td <0001006C0065> Tj ET "
	files := map[string][]byte{"built": fixture.PDF([]fixture.PDFPage{
		{Content: fixture.Text(72, 100, "Home line, per month") + fixture.Text(300, 100, "$5.00") + ligature},
		{Content: "0 1 -1 0 612 0 cm " + fixture.Text(72, 400, "Sideways text"), Entries: "/Rotate 90"},
		{Content: fixture.Text(72, 100, "Struck") + "72 695 m 102 695 l S 1 g " + fixture.Text(72, 200, "White")},
	})}
	paths, _ := filepath.Glob(os.Getenv("TARIFFCHECK_PDFS"))
	for _, path := range paths {
		files[filepath.Base(path)] = fixture.Read(t, path)
	}
	for name, data := range files {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			agreed, total := agreement(t, data[Start(data):bytes.LastIndex(data, []byte("%%EOF"))+5])
			t.Logf("%d of %d words", agreed, total)
			if total == 0 || agreed*100 < total*99 {
				t.Fail()
			}
		})
	}
}

// agreement counts the words that both readers find, of those that the fuller of the two finds on each page.
func agreement(t *testing.T, data []byte) (agreed, total int) {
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
		if o.err != nil {
			continue
		}
		text, err := theirs.Text(i)
		if err != nil {
			t.Fatalf("page %d: %v", i+1, err)
		}
		found, wanted := wordsOf(o.page), wordsOf(text.Layout())
		missed := without(wanted, found)
		agreed += len(wanted) - len(missed)
		total += max(len(found), len(wanted))
		if extra := without(found, wanted); len(missed)+len(extra) > len(wanted)/50 {
			t.Logf("page %d: only PDFium has %.200s; only ours has %.200s", i+1,
				strings.Join(missed, " "), strings.Join(extra, " "))
		}
	}
	return agreed, total
}

// without removes from a list one of each word of another.
func without(list, other []string) (rest []string) {
	count := map[string]int{}
	for _, word := range other {
		count[word]++
	}
	for _, word := range list {
		count[word]--
		if count[word] < 0 {
			rest = append(rest, word)
		}
	}
	return rest
}

// wordsOf lists a page's words, with a tilde before each that is struck.
func wordsOf(page layout.Page) (list []string) {
	for _, line := range page.Lines {
		list = append(list, words.Split(line.Text)...)
	}
	for _, struck := range page.Struck {
		for _, word := range words.Split(struck.Text) {
			list = append(list, "~"+word)
		}
	}
	return list
}

func TestHandsOverWhatItCannotDecode(t *testing.T) {
	data := fixture.PDF(
		[]fixture.PDFPage{{Content: "BT /F3 10 Tf 72 700 Td (caf\x01) Tj ET", Resources: "/Font << /F3 6 0 R >>"}},
		"<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding << /Differences [1 /eacute] >> >>",
	)
	ours, err := open(data, "", testLimits)
	if err != nil || ours.readPages(t.Context(), Options{})[0].err == nil {
		t.Fatalf("our reader should open the file and doubt the page: %v", err)
	}
	doc, err := Read(t.Context(), data, Options{Limits: testLimits})
	if err != nil || strings.Join(wordsOf(doc.Pages[0]), " ") != "café" {
		t.Errorf("got %+v, %v", doc, err)
	}
}
