package pdf

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

var smallLimits = layout.Limits{Pages: 20, Lines: 100, Depth: 20, Unpacked: 1 << 20}

func deflated(content string) string {
	var packed bytes.Buffer
	writer := zlib.NewWriter(&packed)
	_, _ = writer.Write([]byte(content))
	_ = writer.Close()
	return packed.String()
}

// paddedBook has pages that each unpack to a little less than smallLimits allows one page.
func paddedBook(count int) []byte {
	stream := fixture.Stream("/Filter /FlateDecode", deflated(caption+strings.Repeat(" ", 900_000)))
	var pages []fixture.PDFPage
	for i := range count {
		pages = append(pages, fixture.PDFPage{Entries: fmt.Sprintf("/Contents %d 0 R", fixture.FirstExtra+i)})
	}
	return fixture.PDF(pages, slices.Repeat([]string{stream}, count)...)
}

func expectLimit(t *testing.T, file []byte, want string) {
	t.Helper()
	_, err := Read(t.Context(), file, Options{Limits: smallLimits})
	if !layout.IsLimit(err) || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

func TestPagesShareOneLimit(t *testing.T) {
	const refusal = "the file's pages unpack to more than 4 MB in all; raise the limit with --max-unpacked-mb"
	if _, err := Read(t.Context(), paddedBook(4), Options{Limits: smallLimits}); err != nil {
		t.Errorf("four pages: %v", err)
	}
	expectLimit(t, paddedBook(5), refusal)

	forPDFium := bytes.Replace(paddedBook(5), []byte("/Count 5"), []byte("/Count 6"), 1)
	expectLimit(t, forPDFium, refusal)
}

func TestDeepArrays(t *testing.T) {
	nested := strings.Repeat("[", 5000) + strings.Repeat("]", 5000)
	inObject := fixture.PDF([]fixture.PDFPage{{Content: caption, Entries: "/Deep " + nested}})
	expectLimit(t, inObject, "the file nests more than 20 levels deep; raise the limit with --max-depth")

	// Content is read without recursion, so no depth is too much.
	inContent := fixture.PDF([]fixture.PDFPage{{Content: "BT /F1 10 Tf " + nested + " TJ ET " + caption}})
	expectPrinted(t, inContent, "")
}
