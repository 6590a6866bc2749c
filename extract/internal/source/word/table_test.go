package word_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

func table(rows ...string) string { return tag("tbl", rows...) }

func row(cells ...string) string { return tag("tr", cells...) }

func cell(properties string, content ...string) string {
	return tag("tc", tag("tcPr", properties), strings.Join(content, ""))
}

// places lists each cell with its table, row, column, spans, heading and shading.
func places(doc *layout.Document) string {
	var all []string
	for _, line := range doc.Pages[0].Lines {
		for _, c := range line.Cells {
			all = append(all, fmt.Sprint(c.Text, *c.Place))
		}
	}
	return strings.Join(all, " ")
}

func TestCellsKnowTheirPlace(t *testing.T) {
	const grey = `<w:shd w:val="clear" w:fill="DDDDDD"/>`
	doc := read(t, table(
		row(tag("trPr", "<w:tblHeader/>"), cell(grey+set("gridSpan", "2"), text("Zone")), cell("", text("Fee"))),
		row(cell(set("vMerge", "restart"), text("East")), cell("", text("Day"), text("only")), cell("", text("$1"))),
		row(cell("<w:vMerge/>", p()), cell(set("hMerge", "restart"), text("Free")), cell("<w:hMerge/>", p())),
	), nil)
	requireEqual(t, places(doc), "Zone{1 0 0 1 2 true true} Fee{1 0 2 1 1 true false} "+
		"East{1 1 0 2 1 false false} Day{1 1 1 1 1 false false} $1{1 1 2 1 1 false false} "+
		"only{1 1 1 1 1 false false} East{1 1 0 2 1 false false} Free{1 2 1 1 2 false false}")
	if lines := doc.Pages[0].Lines; lines[1].Cells[1].Place != lines[2].Cells[0].Place {
		t.Error("the paragraphs of one cell do not share a place")
	}
}

func TestNestedTableKeepsItsOwnPlaces(t *testing.T) {
	inner := table(row(cell("", text("Line")), cell("", text("$4"))))
	requireEqual(t, places(read(t, table(row(cell("", text("Rates"), inner))), nil)),
		"Rates{1 0 0 1 1 false false} Line{2 0 0 1 1 false false} $4{2 0 1 1 1 false false}")
}

func TestRows(t *testing.T) {
	fee := cell("", text("Fee"))
	split := func(a, b string) string { return cell("", text(a), p(ranOut, run("", b))) }
	requirePrinted(t, nil, []example{
		{"struck", table(row(fee, cell("", p(run("<w:strike/>", "$1"), run("", "$2"))))), "Fee\t[$1]$2"},
		{"deleted", table(row(tag("trPr", "<w:del/>"), fee), row(cell("", text("Tax")))), "[Fee] / Tax"},
		{"over two pages", table(row(split("a", "b"), split("c", "d"))), "a\tc | b\td"},
	})
}
