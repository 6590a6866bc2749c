package pdf

import (
	"bytes"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

// FuzzTextLayer varies a page's content and a font's character map.
// Damage must show as doubt, not as a fault that was caught.
func FuzzTextLayer(f *testing.F) {
	const content = `q 2 0 0 2 0 0 cm BT /F2 9 Tf 3 Tr 80 Tz [<0041> -300 (\101\n)] TJ T* (a) ' 1 2 (b) " ET Q
		500 1 1 40 re BI /W 1 ID x EI /X Do % note`
	const cmap = `1 beginbfchar <0041> <00660069> endbfchar
		2 beginbfrange <01> <05> <0030> <06> <07> [<41> <42>] endbfrange`
	f.Add(fee+content, cmap)
	for _, c := range slices.Concat(hiddenCases, shownCases, spellingCases) {
		f.Add(c.content, "")
	}
	f.Fuzz(func(t *testing.T, content, cmap string) {
		readCMap([]byte(cmap))
		expectNoFault(t, studio(content, ""))
	})
}

func expectNoFault(t *testing.T, file []byte) {
	doc, err := open(file, "", testLimits)
	if err != nil {
		return
	}
	var fault runtime.Error
	if err := doc.readPages(t.Context(), Options{})[0].err; errors.As(err, &fault) {
		t.Error(err)
	}
}

// FuzzAnnotations varies the annotations of a page.
func FuzzAnnotations(f *testing.F) {
	for _, c := range annotationCases {
		f.Add(c.content)
	}
	f.Fuzz(func(t *testing.T, annotations string) {
		expectNoFault(t, studio(fee, annotations))
	})
}

// packedPDF has its objects in an object stream, found through a cross-reference stream.
func packedPDF() []byte {
	objects := []string{
		"<</Type/Catalog/Pages 2 0 R>>",
		"<</Type/Pages/Count 1/Kids[3 0 R]>>",
		"<</Type/Page/MediaBox[0 0 612 792]/Contents 4 0 R" +
			"/Resources<</Font<</F1<</Subtype/Type1/BaseFont/Helvetica>>>>>>>>",
	}
	index := fmt.Sprintf("1 0 2 %d 3 %d ", len(objects[0]), len(objects[0]+objects[1]))
	file := "%PDF-1.5\n4 0 obj" + fixture.Stream("", fixture.Text(72, 100, "Packed away")) + "\nendobj\n"
	holder := len(file)
	file += "5 0 obj" + fixture.Stream(
		fmt.Sprint("/Type/ObjStm/N 3/First ", len(index)),
		index+strings.Join(objects, ""),
	) + "\nendobj\n"
	rows := []byte{0, 0, 0, 2, 5, 0, 2, 5, 1, 2, 5, 2, 1, 9, 0, 1, byte(holder), 0}
	return fmt.Appendf(
		nil,
		"%s6 0 obj%s\nendobj\nstartxref\n%d\n%%%%EOF",
		file,
		fixture.Stream("/Type/XRef/Size 6/W[1 1 1]/Root 1 0 R", string(rows)),
		len(file),
	)
}

func TestObjectStreams(t *testing.T) {
	doc, err := open(packedPDF(), "", testLimits)
	if err != nil {
		t.Fatal(err)
	}
	if page := doc.readPages(t.Context(), Options{})[0]; page.err != nil || page.page.Lines[0].Text != "Packed away" {
		t.Errorf("read %+v", page)
	}
}

func TestNumbersThatWouldExhaustMemoryOrStack(t *testing.T) {
	for name, c := range map[string]struct {
		file         []byte
		right, wrong string
	}{
		"size":           {packedPDF(), "/Size 6", "/Size 99999999999"},
		"width":          {packedPDF(), "/W[1 1 1]", "/W[1 99999999999 1]"},
		"index":          {packedPDF(), "/Size 6", "/Size 6/Index[99999999999 1]"},
		"first object":   {fixture.PDF([]fixture.PDFPage{{}}), "xref\n0 ", "xref\n99999999999 "},
		"its own holder": {packedPDF(), "\x02\x05\x00", "\x02\x01\x00"},
	} {
		if _, err := open(
			bytes.Replace(c.file, []byte(c.right), []byte(c.wrong), 1),
			"",
			testLimits,
		); err == nil ||
			!strings.Contains(err.Error(), "cross-reference table") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

// FuzzFile varies the whole file. It must neither hang nor end the program.
func FuzzFile(f *testing.F) {
	f.Add(packedPDF())
	f.Add(studio("/OC /Either BDC /Group Do EMC /Serif gs /Photo Do", annotationCases[0].content))
	f.Add(
		fixture.PDF(
			[]fixture.PDFPage{
				{Content: fixture.Text(72, 100, "Text") + "BT /F2 10 Tf <0001> Tj ET", Entries: "/Rotate 90"},
			},
		),
	)
	f.Fuzz(func(t *testing.T, data []byte) {
		if doc, err := open(data, "", testLimits); err == nil && len(doc.readPages(t.Context(), Options{})) == 0 {
			t.Error("a file opened with no pages")
		}
	})
}
