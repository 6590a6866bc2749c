package extract_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

var paragraph = fixture.WordParagraph

const wordSection = `<w:sectPr><w:headerReference w:type="default" r:id="header1"/>` +
	`<w:footerReference w:type="default" r:id="footer1"/><w:pgNumType w:start="7"/></w:sectPr>`

func readWord(t *testing.T, body string, parts map[string]string) *model.Filing {
	all := map[string]string{
		"header1": "<w:p>" + fixture.WordRun("", "Original Page ") + fixture.WordField("PAGE", "99") + "</w:p>",
		"footer1": paragraph("", "Issued: March 2, 2026\tEffective: April 1, 2026"),
	}
	for name, part := range parts {
		all[name] = part
	}
	if !strings.Contains(body, "sectPr") {
		body += wordSection
	}
	return read(t, string(fixture.Word(body, all)))
}

func TestWordPages(t *testing.T) {
	body := paragraph(
		"",
		"One",
	) + `<w:p><w:r><w:br w:type="page"/><w:lastRenderedPageBreak/><w:t>Two</w:t></w:r></w:p>` +
		paragraph(
			wordSection,
			"",
		) + paragraph(
		"",
		"Three, under the inherited header",
	) + "<w:sectPr/>"
	expect(t, readWord(t, body, nil).Documents[0].Sheets, describeSheet, `
		Original 7 2026-03-02 2026-04-01
		Original 8 2026-03-02 2026-04-01
		Original 9 2026-03-02 2026-04-01`)
}

func TestWordNumbering(t *testing.T) {
	level := func(i int, format, text, more string) string {
		const form = `<w:lvl w:ilvl="%d">%s<w:start w:val="1"/><w:numFmt w:val="%s"/><w:lvlText w:val="%s"/></w:lvl>`
		return fmt.Sprintf(form, i, more, format, text)
	}
	item := func(list, level int, text string) string {
		const form = `<w:numPr><w:ilvl w:val="%d"/><w:numId w:val="%d"/></w:numPr>`
		return paragraph(fmt.Sprintf(form, level, list), text)
	}
	const lists = `<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>
		<w:num w:numId="2"><w:abstractNumId w:val="0"/>
		<w:lvlOverride w:ilvl="1"><w:startOverride w:val="5"/></w:lvlOverride></w:num>`
	levels := level(0, "decimal", "SECTION %1 -", `<w:start w:val="2"/>`) +
		level(1, "decimal", "%1.%2", `<w:pStyle w:val="Sub"/>`) +
		level(2, "upperLetter", "%3.", "") +
		level(3, "none", "%4", "")
	parts := map[string]string{
		"styles":    `<w:style w:styleId="Sub"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>`,
		"numbering": `<w:abstractNum w:abstractNumId="0">` + levels + `</w:abstractNum>` + lists,
	}
	body := item(1, 0, "RULES") + paragraph(`<w:pStyle w:val="Sub"/>`, "Use") +
		item(1, 2, "Homes") + item(1, 3, "Plain") + item(1, 2, "Shops") +
		item(2, 1, "Bills") + item(1, 2, "Due")
	const want = "SECTION 2 - RULES\n2.1 Use\nA. Homes\nPlain\nB. Shops\n2.5 Bills\nA. Due"
	expect(t, readWord(t, body, parts).Documents[0].Blocks, blockText, want)
}

func TestWordTablesBoxesAndNotes(t *testing.T) {
	const double, merged, mergeTop = `<w:gridSpan w:val="2"/>`, `<w:vMerge/>`, `<w:vMerge w:val="restart"/>`
	cell := func(properties, text string) string {
		return "<w:tc><w:tcPr>" + properties + "</w:tcPr>" + paragraph("", text) + "</w:tc>"
	}
	row := func(cells ...string) string { return "<w:tr>" + strings.Join(cells, "") + "</w:tr>" }
	table := `<w:tbl><w:tblGrid>` + strings.Repeat(`<w:gridCol w:w="2000"/>`, 4) + `</w:tblGrid>` +
		row(cell(double, ""), cell(double, "Monthly")) +
		row(cell(double, ""), cell("", "Residence"), cell("", "Business")) +
		row(cell(mergeTop, "Line"), cell("", "Urban"), cell("", "$1.00"), cell("", "$2.00")) +
		row(cell(merged, ""), cell("", "Rural"), cell("", ""), cell("", "$3.00")) + "</w:tbl>"
	box := `<w:r><w:pict><w:txbxContent>` + paragraph("", "(I)") + `</w:txbxContent></w:pict></w:r>`
	change := "<w:del>" + fixture.WordRun("", "$0.20") + "</w:del><w:ins>" + fixture.WordRun("", "$0.25") + "</w:ins>"
	perCall := "<w:p>" + box + fixture.WordRun("", "Per call\t") + change +
		`<w:r><w:footnoteReference w:id="2"/></w:r></w:p>`
	body := table + paragraph("", "4.2 Calls") + perCall +
		paragraph("<w:framePr/>", "(R)") + paragraph("", "Per minute\t$0.05")
	note := `<w:footnote w:id="2">` + paragraph("", "Two calls a month are free.") + "</w:footnote>"
	filing := readWord(t, body, map[string]string{"footnotes": note})
	describe := func(r model.Rate) string { return fmt.Sprint(r.Price(), " ", r.Name, " ", r.Symbols, r.Footnotes) }
	expect(t, filing.Documents[0].Rates, describe, `
		$1.00 Line / Urban / Monthly Residence [] []
		$2.00 Line / Urban / Monthly Business [] []
		$3.00 Line / Rural / Monthly Business [] []
		$0.25 Calls / Per call [I] [Two calls a month are free.]
		$0.05 Calls / Per minute [R] []`)
	const tracked = "the file has tracked changes (2), which were read as accepted"
	expect(t, filing.Problems, func(p model.Problem) string { return p.Message }, tracked)
}

func TestWordDamage(t *testing.T) {
	whole := fixture.Word(paragraph("", "Text"), nil)
	expectRefusal(t, whole[:len(whole)/2], extract.Options{}, "truncated or damaged")
	expectRefusal(t, fixture.Word("<w:p>", nil), extract.Options{}, "word/document.xml")
}

func TestWordWithEverySheetTypedIntoOnePage(t *testing.T) {
	var body, want strings.Builder
	for n := 1; n <= 60; n++ {
		label := fmt.Sprint("Original Page ", n)
		for _, line := range []string{label, "The Company sends each bill by mail.", strings.TrimSpace(footer)} {
			body.WriteString(fixture.WordParagraph("", line))
		}
		fmt.Fprintf(&want, "Original %d 2026-03-02 2026-04-01\n", n)
	}
	expect(t, readOne(t, string(fixture.Word(body.String(), nil))).Sheets, describeSheet, want.String())
}

func TestWordSheetThatRunsOnStartsNoSeries(t *testing.T) {
	var body strings.Builder
	parts := map[string]string{}
	for i, name := range []string{"A", "B", "C"} {
		header := fmt.Sprint("header", i)
		parts[header] = paragraph("", "Original Sheet No. 1")
		title := paragraph("", "Rate Schedule "+name)
		section := `<w:sectPr><w:headerReference w:type="default" r:id="` + header + `"/></w:sectPr>`
		body.WriteString(title + paragraph("", "Bills are due monthly.") + paragraph(section, ""))
		if name == "B" {
			body.WriteString(title + paragraph("", "Deposits earn interest.") + paragraph("<w:sectPr/>", ""))
		}
	}
	describe := func(s model.Sheet) string { return fmt.Sprint(s.Series, " ", s.Overflow) }
	expect(t, readWord(t, body.String(), parts).Documents[0].Sheets, describe, `
		Rate Schedule A false
		Rate Schedule B false
		Rate Schedule B true
		Rate Schedule C false`)
}

func TestWordSheetsThatRunOn(t *testing.T) {
	const (
		ranOut = `<w:p><w:r><w:lastRenderedPageBreak/><w:t>Deposits earn interest.</w:t></w:r></w:p>`
		broken = `<w:p><w:r><w:br w:type="page"/></w:r></w:p>`
	)
	first, second := paragraph("", "Bills are due monthly."), paragraph("", "Deposits earn interest.")
	label, ended := paragraph("", "Original Page 4"), paragraph(wordSection, "")
	const ownHeader = `<w:sectPr><w:headerReference w:type="default" r:id="header2"/></w:sectPr>`
	for _, c := range []struct{ name, header, body, want string }{
		{"recorded", label, first + ranOut, "4 false\n4 true"},
		{"page break", label, first + broken + second, "4 false\n4 true"},
		{"linked header", label, first + ended + second + "<w:sectPr/>", "4 false\n4 true"},
		{"label in the body", "", label + first + ranOut, "4 false\n4 true"},
		{"numbered twice", "<w:p>" + fixture.WordField(`IF 1 = 1 "Original Page {PAGE}"`, "") + "</w:p>",
			first + ended + second + wordSection, "7 false\n7 false"},
		{"printed twice", label, first + broken + first, "4 false\n4 false"},
		{"typed twice", "", label + first + broken + label + second, "4 false\n4 false"},
		{"a header of its own", label, first + ended + second + ownHeader, "4 false\n4 false"},
	} {
		t.Run(c.name, func(t *testing.T) {
			filing := readWord(t, c.body, map[string]string{"header1": c.header, "header2": label})
			describe := func(s model.Sheet) string { return fmt.Sprint(s.Number, " ", s.Overflow) }
			expect(t, filing.Documents[0].Sheets, describe, c.want)
		})
	}
}
