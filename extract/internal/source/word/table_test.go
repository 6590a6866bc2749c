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

func TestCellKeepsItsIndent(t *testing.T) {
	leftOf := func(paragraph string) float32 {
		doc := read(t, table(row(cell(set("gridSpan", "2"), paragraph), cell("", text("$1")))), nil)
		return doc.Pages[0].Lines[0].Left()
	}
	with := func(properties string) string { return p(tag("pPr", properties), run("", "Day")) }
	for _, e := range []struct{ name, paragraph, want string }{
		{"indent", with(`<w:ind w:left="240"/>`), "12.0"},
		{"hanging", with(`<w:ind w:left="240" w:hanging="240"/>`), "0.0"},
		{"outdent", with(`<w:ind w:left="-240"/>`), "0.0"},
		{"past the column", with(`<w:ind w:left="9000"/>`), "86.0"},
		{"tab", text("\tDay"), "36.0"},
		{"spaces", text("  Day"), "10.4"},
		{"many spaces", text("      Day"), "41.2"},
		{"centred", with(set("jc", "center")), "0.0"},
	} {
		t.Run(e.name, func(t *testing.T) {
			requireEqual(t, fmt.Sprintf("%.1f", leftOf(e.paragraph)-leftOf(text("Day"))), e.want)
		})
	}
}

func TestBoldCellHasBoldWords(t *testing.T) {
	doc := read(t, table(row(cell("", p(run("<w:b/>", "Day rate"))), cell("", text("$1")))), nil)
	var bold []string
	for _, c := range doc.Pages[0].Lines[0].Cells {
		for _, word := range c.Words {
			if word.Style&layout.Bold != 0 {
				bold = append(bold, word.Text)
			}
		}
	}
	requireEqual(t, strings.Join(bold, " "), "Day rate")
}
