// Package xlsx writes tables as an Excel workbook.
package xlsx

import (
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/office"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
)

// The workbook is written here, and not by a library, so that no part of a draft filing passes through a
// temporary file.

const (
	sheetNamespace = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	sheetType      = "application/vnd.openxmlformats-officedocument.spreadsheetml."
	mostSheetRows  = 1 << 20
	longestCell    = 32000
	// widestColumn is in characters. Longer text wraps.
	widestColumn = 60
)

// workbook collects the number formats that its cells use.
type workbook struct{ formats []string }

// escapedCharacter is how Excel spells a character by its number. Text that looks like one must itself be escaped.
var escapedCharacter = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`_(x[0-9A-Fa-f]{4}_)`) })

// text is always an inline string in a text-formatted cell, which no spreadsheet runs as a formula.
func (*workbook) text(reference, cell string, style int) string {
	cell = phrase.Shorten(phrase.Inert(cell), longestCell)
	if strings.Contains(cell, "_x") {
		cell = escapedCharacter().ReplaceAllString(cell, "_x005F_$1")
	}
	const inlineString = `<c r="%s" s="%d" t="inlineStr"><is><t xml:space="preserve">%s</t></is></c>`
	return fmt.Sprintf(inlineString, reference, style, office.Text(cell))
}

// number shows as many decimal places as were printed.
func (b *workbook) number(reference string, a model.Amount) string {
	format, value := strings.TrimSuffix("0."+strings.Repeat("0", a.Places()), "."), a.Decimal()
	if a.IsPercent() {
		format, value = format+"%", value.Shift(-2)
	}
	if !slices.Contains(b.formats, format) {
		b.formats = append(b.formats, format)
	}
	style := firstNumberStyle + slices.Index(b.formats, format)
	return fmt.Sprintf(`<c r="%s" s="%d"><v>%s</v></c>`, reference, style, value)
}

func extent(t *tabular.Table) (lastColumn string, lastRow int) {
	return phrase.Letter(len(t.Columns) - 1), len(t.Rows) + 1
}

// frozenHeader keeps the first row in view.
const frozenHeader = `<sheetViews><sheetView workbookViewId="0">` +
	`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`

func (b *workbook) worksheet(t *tabular.Table) string {
	var out strings.Builder
	out.WriteString(`<worksheet ` + sheetNamespace + `>` + frozenHeader + `<cols>`)
	for i := range t.Columns {
		fmt.Fprintf(&out, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, columnWidth(t, i))
	}
	out.WriteString(`</cols><sheetData>`)
	for n, row := range append([][]string{t.Columns}, t.Rows...) {
		fmt.Fprintf(&out, `<row r="%d"%s>`, n+1, rowHeight(row))
		for i, text := range row {
			out.WriteString(b.cell(t, n, i, text))
		}
		out.WriteString(`</row>`)
	}
	column, row := extent(t)
	fmt.Fprintf(&out, `</sheetData><autoFilter ref="A1:%s%d"/></worksheet>`, column, row)
	return out.String()
}

// cell writes a heading, a number or text. Row 0 is the headings.
func (b *workbook) cell(t *tabular.Table, row, column int, text string) string {
	reference := fmt.Sprint(phrase.Letter(column), row+1)
	switch {
	case row == 0:
		return b.text(reference, phrase.Sentence(strings.ReplaceAll(text, "_", " ")), headerStyle)
	case text == "":
		return ""
	case t.Numeric[column]:
		return b.number(reference, model.Amount(text))
	}
	return b.text(reference, text, textStyle)
}

func columnWidth(t *tabular.Table, column int) int {
	const filterButton, padding = 3, 2 // characters
	width := len(t.Columns[column]) + filterButton
	for _, row := range t.Rows {
		width = max(width, utf8.RuneCountInString(row[column]))
	}
	return min(width, widestColumn) + padding
}

// rowHeight makes room for wrapped text, since not every spreadsheet does so when it opens a file.
func rowHeight(row []string) (attribute string) {
	const lineHeight, tallestRow = 15, 409 // points
	lines := 1
	for _, cell := range row {
		lines = max(lines, (utf8.RuneCountInString(cell)+widestColumn-1)/widestColumn)
	}
	if lines == 1 {
		return ""
	}
	return fmt.Sprintf(` ht="%d" customHeight="1"`, min(lines*lineHeight, tallestRow))
}

// Write writes a worksheet for each table.
func Write(w io.Writer, tables ...*tabular.Table) error {
	var b workbook
	links := []office.Link{{Kind: "styles", Target: "styles.xml"}}
	parts := []office.Part{{Name: "xl/workbook.xml", Kind: sheetType + "sheet.main+xml", Content: listOfSheets(tables)}}
	for i, t := range tables {
		if len(t.Rows) >= mostSheetRows {
			return fmt.Errorf("a worksheet cannot hold %d rows; use --format csv", len(t.Rows))
		}
		name := fmt.Sprintf("worksheets/sheet%d.xml", i+1)
		sheet := office.Part{Name: "xl/" + name, Kind: sheetType + "worksheet+xml", Content: b.worksheet(t)}
		links = append(links, office.Link{Kind: "worksheet", Target: name})
		parts = append(parts, sheet)
	}
	styles := office.Part{Name: "xl/styles.xml", Kind: sheetType + "styles+xml", Content: b.styles()}
	return office.Write(w, append(parts, styles, office.Relationships("xl/_rels/workbook.xml.rels", links...)))
}

// listOfSheets is the workbook's main part, which names each worksheet and the range of its filter.
func listOfSheets(tables []*tabular.Table) string {
	const (
		firstSheetLink = 2 // after that of the styles
		filter         = `<definedName name="_xlnm._FilterDatabase" localSheetId="%d" hidden="1">` +
			`'%s'!$A$1:$%s$%d</definedName>`
		whole = `<workbook %s xmlns:r="%s"><bookViews><workbookView/></bookViews>` +
			`<sheets>%s</sheets><definedNames>%s</definedNames></workbook>`
	)
	var sheets, filters strings.Builder
	for i, t := range tables {
		column, row := extent(t)
		fmt.Fprintf(&sheets, `<sheet name="%s" sheetId="%d" r:id="r%d"/>`, t.Name, i+1, firstSheetLink+i)
		fmt.Fprintf(&filters, filter, i, t.Name, column, row)
	}
	return fmt.Sprintf(whole, sheetNamespace, office.RelationSchema, &sheets, &filters)
}
