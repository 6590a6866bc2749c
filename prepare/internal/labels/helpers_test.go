package labels_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func same[T any](t *testing.T, got, want T) {
	t.Helper()
	if d := cmp.Diff(want, got); d != "" {
		t.Fatal(d)
	}
}

func source(t *testing.T, data []byte) prepare.Source {
	t.Helper()
	filing, err := extract.Read(context.Background(), "book.docx", data, extract.Options{AssumeTariff: true})
	check(t, err)
	return prepare.Source{Content: data, Filing: filing}
}

func day(t *testing.T, text string) model.Date {
	date, err := model.ParseDate(text)
	check(t, err)
	return date
}

func reviseOn(t *testing.T, draft, filed []byte, issued, effective string) *prepare.Revision {
	t.Helper()
	opened, err := prepare.Open(source(t, draft), source(t, filed), extract.Limits{})
	check(t, err)
	revision, err := opened.Revise(prepare.Options{Issued: day(t, issued), Effective: day(t, effective)})
	check(t, err)
	return revision
}

// revise prepares a draft, and makes sure that preparing the result would change no label or date.
func revise(t *testing.T, draft, filed []byte) *prepare.Revision {
	t.Helper()
	const issued, effective = "2027-01-04", "2027-02-08"
	revision := reviseOn(t, draft, filed, issued, effective)
	same(t, labelEdits(reviseOn(t, revision.Tariff, filed, issued, effective)), nil)
	return revision
}

func labelEdits(revision *prepare.Revision) (edits []string) {
	for _, e := range revision.Edits {
		if e.Kind != job.Symbol && e.Kind != job.CheckSheet {
			edits = append(edits, fmt.Sprintf("%s %s: %s > %s", e.Sheet, e.Kind, e.Old, e.New))
		}
	}
	return edits
}

// edges returns the lines of each page that are not of its body, with a bar between lines.
func edges(t *testing.T, file []byte) (pages []string) {
	t.Helper()
	read, err := extract.WordPages(file, extract.Limits{})
	check(t, err)
	for _, page := range read {
		var lines []string
		for _, line := range page.Lines {
			if !strings.HasPrefix(line.Text, "The ") && !strings.HasPrefix(line.Text, "(") {
				lines = append(lines, line.Text)
			}
		}
		pages = append(pages, strings.Join(lines, "|"))
	}
	return pages
}

// xmlOf returns the XML of the part that prints the first line of a page.
func xmlOf(t *testing.T, file []byte, page int) string {
	t.Helper()
	book, err := docx.Open(file, extract.Limits{}, docx.Accept)
	check(t, err)
	return string(book.Line(model.Position{Page: page, Line: 1}).Part.Content())
}

const (
	rightTab  = `<w:tabs><w:tab w:val="right" w:pos="9360"/></w:tabs>`
	pageBreak = `<w:p><w:r><w:br w:type="page"/></w:r></w:p>`
	oldDates  = "Issued: March 2, 2020\tEffective: April 1, 2020"
	newDates  = "Issued: January 4, 2027\tEffective: February 8, 2027"
)

// lines makes a paragraph of each line between bars. XML is left as it is.
func lines(text string) (xml string) {
	if strings.HasPrefix(text, "<") {
		return text
	}
	for line := range strings.SplitSeq(text, "|") {
		xml += fixture.WordParagraph(rightTab, line)
	}
	return xml
}

func paragraph(runs ...string) string { return "<w:p>" + strings.Join(runs, "") + "</w:p>" }
func run(text string) string          { return fixture.WordRun("", text) }

// sheet is a page of an invented book. With no head, it is linked to the one before.
type sheet struct{ head, body, foot, properties string }

type book []sheet

var subjects = []string{"farm line", "shop trunk", "cabin hookup", "school circuit", "barge radio", "mill alarm"}

// bookOf has a sheet under each head, all with one foot.
func bookOf(foot string, heads ...string) (b book) {
	for i, head := range heads {
		body := fmt.Sprintf("The Company charges $%d.00 a month for each %s.", i+10, subjects[i])
		b = append(b, sheet{head: head, body: body, foot: foot})
	}
	return b
}

// raising returns a draft with a higher price on some pages.
func (b book) raising(pages ...int) book {
	b = slices.Clone(b)
	for _, page := range pages {
		b[page-1].body = strings.Replace(b[page-1].body, ".00", ".50", 1)
	}
	return b
}

func (b book) withHeaders() []byte {
	body, parts := "", map[string]string{}
	for i, s := range b {
		references := ""
		if s.head != "" {
			parts[fmt.Sprint("header", i)], parts[fmt.Sprint("footer", i)] = lines(s.head), lines(s.foot)
			references = fmt.Sprintf(`<w:headerReference w:type="default" r:id="header%d"/>`+
				`<w:footerReference w:type="default" r:id="footer%[1]d"/>`, i)
		}
		section := "<w:sectPr>" + references + s.properties + "</w:sectPr>"
		if i < len(b)-1 {
			section = "<w:p><w:pPr>" + section + "</w:pPr></w:p>"
		}
		body += lines(s.body) + section
	}
	return fixture.Word(body, parts)
}

const spacer = "<w:p/>"

func (b book) typed() []byte {
	var pages []string
	for _, s := range b {
		page := lines(s.body)
		if s.head != "" {
			page = lines(s.head) + spacer + page + strings.Repeat(spacer, 4) + lines(s.foot)
		}
		pages = append(pages, page)
	}
	return fixture.Word(strings.Join(pages, pageBreak), nil)
}
