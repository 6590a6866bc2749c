package reports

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
)

// The workbook is written here, and not by a library, so that no part of a draft filing passes through a temporary file.

const (
	sheetNamespace = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	sheetType      = "application/vnd.openxmlformats-officedocument.spreadsheetml."
	mostSheetRows  = 1 << 20
	longestCell    = 32000
	// widestColumn is in characters. Longer text wraps.
	widestColumn = 60
)

// The first cell styles. Each number format gets one after them.
const (
	headerStyle = iota + 1
	textStyle
	firstNumberStyle
)

// workbook collects the number formats that its cells use.
type workbook struct{ formats []string }

// escapedCharacter is how Excel spells a character by its number. Text that looks like one must itself be escaped.
var escapedCharacter = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`_(x[0-9A-Fa-f]{4}_)`) })

// text is always an inline string in a text-formatted cell, which no spreadsheet runs as a formula.
func (*workbook) text(reference, cell string, style int) string {
	if cell = shorten(Inert(cell), longestCell); strings.Contains(cell, "_x") {
		cell = escapedCharacter().ReplaceAllString(cell, "_x005F_$1")
	}
	return fmt.Sprintf(`<c r="%s" s="%d" t="inlineStr"><is><t xml:space="preserve">%s</t></is></c>`, reference, style, office.Text(cell))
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
	return fmt.Sprintf(`<c r="%s" s="%d"><v>%s</v></c>`, reference, firstNumberStyle+slices.Index(b.formats, format), value)
}

func (t *table) extent() (lastColumn string, lastRow int) {
	return letterOf(len(t.columns) - 1), len(t.rows) + 1
}

func (b *workbook) worksheet(t *table) string {
	var out strings.Builder
	out.WriteString(`<worksheet ` + sheetNamespace + `><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>`)
	for i, title := range t.columns {
		width := len(title) + 3
		for _, row := range t.rows {
			width = max(width, utf8.RuneCountInString(row[i]))
		}
		fmt.Fprintf(&out, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, min(width, widestColumn)+2)
	}
	out.WriteString(`</cols><sheetData>`)
	for n, row := range append([][]string{t.columns}, t.rows...) {
		fmt.Fprintf(&out, `<row r="%d"%s>`, n+1, rowHeight(row))
		for i, cell := range row {
			switch reference := fmt.Sprint(letterOf(i), n+1); {
			case n == 0:
				out.WriteString(b.text(reference, sentence(strings.ReplaceAll(cell, "_", " ")), headerStyle))
			case cell == "":
			case t.numeric[i]:
				out.WriteString(b.number(reference, model.Amount(cell)))
			default:
				out.WriteString(b.text(reference, cell, textStyle))
			}
		}
		out.WriteString(`</row>`)
	}
	column, row := t.extent()
	fmt.Fprintf(&out, `</sheetData><autoFilter ref="A1:%s%d"/></worksheet>`, column, row)
	return out.String()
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

func (b *workbook) styles() string {
	const firstCustomFormat = 164
	var formats, styles strings.Builder
	for i, format := range b.formats {
		fmt.Fprintf(&formats, `<numFmt numFmtId="%d" formatCode="%s"/>`, firstCustomFormat+i, format)
		fmt.Fprintf(&styles, `<xf numFmtId="%d" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top"/></xf>`, firstCustomFormat+i)
	}
	return fmt.Sprintf(`<styleSheet %s><numFmts count="%d">%s</numFmts>`, sheetNamespace, len(b.formats), &formats) +
		`<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
		`<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill><fill><patternFill patternType="solid"><fgColor rgb="FFE8F0FB"/></patternFill></fill></fills>` +
		`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>` +
		fmt.Sprintf(`<cellXfs count="%d"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>`, firstNumberStyle+len(b.formats)) +
		`<xf numFmtId="49" fontId="1" fillId="2" borderId="0" xfId="0" applyFont="1" applyFill="1"/>` +
		`<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>` +
		styles.String() + `</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`
}

func writeWorkbook(w io.Writer, tables ...*table) error {
	var b workbook
	var sheets, filters strings.Builder
	links := []office.Link{{Kind: "styles", Target: "styles.xml"}}
	parts := []office.Part{{Name: "xl/workbook.xml", Kind: sheetType + "sheet.main+xml"}}
	for i, t := range tables {
		if len(t.rows) >= mostSheetRows {
			return fmt.Errorf("a worksheet cannot hold %d rows; use --format csv", len(t.rows))
		}
		name := fmt.Sprintf("worksheets/sheet%d.xml", i+1)
		links = append(links, office.Link{Kind: "worksheet", Target: name})
		parts = append(parts, office.Part{Name: "xl/" + name, Kind: sheetType + "worksheet+xml", Content: b.worksheet(t)})
		column, row := t.extent()
		fmt.Fprintf(&sheets, `<sheet name="%s" sheetId="%d" r:id="r%d"/>`, t.name, i+1, len(links))
		fmt.Fprintf(&filters, `<definedName name="_xlnm._FilterDatabase" localSheetId="%d" hidden="1">'%s'!$A$1:$%s$%d</definedName>`, i, t.name, column, row)
	}
	parts[0].Content = fmt.Sprintf(`<workbook %s xmlns:r="%s"><bookViews><workbookView/></bookViews><sheets>%s</sheets><definedNames>%s</definedNames></workbook>`,
		sheetNamespace, office.RelationSchema, &sheets, &filters)
	styles := office.Part{Name: "xl/styles.xml", Kind: sheetType + "styles+xml", Content: b.styles()}
	return office.Write(w, append(parts, styles, office.Relationships("xl/_rels/workbook.xml.rels", links...)))
}
