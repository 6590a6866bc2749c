package prepare_test

import (
	"archive/zip"
	"bytes"
	"context"
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

// failer is what tests and properties share.
type failer interface {
	Helper()
	Fatal(args ...any)
}

func must[T any](t failer, value T, err error) T {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	return value
}

func readFiling(t failer, name string, data []byte) *model.Filing {
	t.Helper()
	filing, err := extract.Read(context.Background(), name, data, extract.Options{AssumeTariff: true})
	return must(t, filing, err)
}

func tryRedline(t failer, old, revised []byte, scope diff.Scope, options prepare.RedlineOptions) ([]byte, error) {
	t.Helper()
	before, after := readFiling(t, "old.docx", old), readFiling(t, "new.docx", revised)
	return prepare.Redline(old, revised, diff.Compare(before, after, diff.Options{Scope: scope}), options)
}

func redlineOf(t failer, old, revised []byte) []byte {
	t.Helper()
	marked, err := tryRedline(t, old, revised, diff.Whole, prepare.RedlineOptions{})
	return must(t, marked, err)
}

// printedPages returns the lines of each page as the reader lays them out, which accepts tracked changes.
func printedPages(t failer, file []byte) (pages []string) {
	t.Helper()
	read, err := extract.WordPages(file, extract.Limits{})
	for _, page := range must(t, read, err) {
		var lines []string
		for _, line := range page.Lines {
			lines = append(lines, line.Text)
		}
		pages = append(pages, strings.Join(lines, "\n"))
	}
	return pages
}

func rejected(t failer, file []byte) []byte {
	t.Helper()
	book, err := docx.Open(file, extract.Limits{}, docx.Reject)
	data, err := must(t, book, err).Bytes()
	return must(t, data, err)
}

// partsOf returns the content of every part of a Word file.
func partsOf(t failer, file []byte) map[string]string {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	parts := map[string]string{}
	for _, part := range must(t, archive, err).File {
		content, err := part.Open()
		data, err := io.ReadAll(must(t, content, err))
		parts[part.Name] = string(must(t, data, err))
	}
	return parts
}

var (
	trackedRuns = regexp.MustCompile(`<w:(ins|del) [^>]*[^/]>(.*?)</w:(?:ins|del)>`)
	anyTag      = regexp.MustCompile(`<[^>]*>`)
)

// changesIn lists the tracked text of some XML, as "-old" and "+new".
func changesIn(xml string) (changes []string) {
	for _, found := range trackedRuns.FindAllStringSubmatch(xml, -1) {
		sign := map[string]string{"ins": "+", "del": "-"}[found[1]]
		changes = append(changes, sign+anyTag.ReplaceAllString(found[2], ""))
	}
	return changes
}

func paragraph(text string) string { return fixture.WordParagraph("", text) }

func table(rows ...string) string {
	xml := `<w:tbl><w:tblPr/><w:tblGrid><w:gridCol w:w="4000"/><w:gridCol w:w="2000"/></w:tblGrid>`
	for _, row := range rows {
		xml += "<w:tr>"
		for cell := range strings.SplitSeq(row, "|") {
			xml += "<w:tc>" + paragraph(cell) + "</w:tc>"
		}
		xml += "</w:tr>"
	}
	return xml + "</w:tbl>"
}

func textBox(text string) string {
	const box = `<w:r><w:pict><v:rect xmlns:v="urn:schemas-microsoft-com:vml"><v:textbox>` +
		`<w:txbxContent>%s</w:txbxContent></v:textbox></v:rect></w:pict></w:r>`
	return fmt.Sprintf(box, paragraph(text))
}
