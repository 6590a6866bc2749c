package word_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/word"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

type parts = map[string]string

var (
	run    = fixture.WordRun
	field  = fixture.WordField
	limits = layout.Limits{Unpacked: 1 << 20, Pages: 50, Lines: 1000, Depth: 20, LineLength: 1000}
)

const (
	pageBreak = `<w:p><w:r><w:br w:type="page"/></w:r></w:p>`
	ranOut    = `<w:r><w:lastRenderedPageBreak/></w:r>`
	headed    = `<w:headerReference w:type="default" r:id="header1"/>`
)

// tag wraps content in an element of Word's.
func tag(name string, content ...string) string {
	return "<w:" + name + ">" + strings.Join(content, "") + "</w:" + name + ">"
}

func set(name, value string) string { return fmt.Sprintf(`<w:%s w:val="%s"/>`, name, value) }

func p(content ...string) string { return tag("p", content...) }

func text(words string) string { return p(run("", words)) }

func endSection(properties ...string) string { return p(tag("pPr", tag("sectPr", properties...))) }

func style(id string, content ...string) string {
	return `<w:style w:styleId="` + id + `">` + strings.Join(content, "") + "</w:style>"
}

func open(t *testing.T, body string, more parts) (*layout.Document, error) {
	t.Helper()
	data := fixture.Word(body, more)
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	return word.Read(files, limits)
}

func read(t *testing.T, body string, more parts) *layout.Document {
	t.Helper()
	doc, err := open(t, body, more)
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

// printed spells a document with " | " between pages, " / " between lines, and struck text in square brackets.
func printed(doc *layout.Document) string {
	var pages []string
	for _, page := range doc.Pages {
		lines := make([]string, len(page.Lines)+1)
		for i, line := range page.Lines {
			lines[i] = line.Text
		}
		for i := len(page.Struck) - 1; i >= 0; i-- {
			s := page.Struck[i]
			line := &lines[s.Line-1]
			if s.Alone {
				*line = "[" + s.Text + "] / " + *line
			} else {
				*line = (*line)[:s.Offset] + "[" + s.Text + "]" + (*line)[s.Offset:]
			}
		}
		pages = append(pages, strings.TrimSuffix(strings.Join(lines, " / "), " / "))
	}
	return strings.Join(pages, " | ")
}

type example struct{ name, body, want string }

func requirePrinted(t *testing.T, more parts, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) { requireEqual(t, printed(read(t, e.body, more)), e.want) })
	}
}

func requireEqual(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func problems(doc *layout.Document) string {
	var all []string
	for _, problem := range doc.Problems {
		all = append(all, fmt.Sprint(problem.Lost, " ", problem.Message))
	}
	return strings.Join(all, "\n")
}
