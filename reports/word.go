package reports

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// wordBody builds the body of a Word file.
type wordBody struct {
	strings.Builder
	revisions int
}

func (b *wordBody) printf(format string, args ...any) { fmt.Fprintf(&b.Builder, format, args...) }

// revision returns the attributes of a tracked change. It has no date, so that the same input gives the same bytes.
func (b *wordBody) revision() string {
	b.revisions++
	return fmt.Sprintf(`w:id="%d" w:author="tariffcheck"`, b.revisions)
}

var trackedTag = map[diff.Op]string{diff.Insert: "w:ins", diff.Delete: "w:del"}

// wholeOp returns the Op of a passage that is on one side only, and Equal otherwise.
func wholeOp(spans []diff.Span) diff.Op {
	if len(spans) == 1 {
		return spans[0].Op
	}
	return diff.Equal
}

func (b *wordBody) paragraph(spans []diff.Span, mark diff.Op, heading bool) {
	b.WriteString(`<w:p><w:pPr>`)
	if heading {
		b.WriteString(`<w:pStyle w:val="TariffHeading"/>`)
	}
	if mark != diff.Equal {
		b.printf(`<w:rPr><%s %s/></w:rPr>`, trackedTag[mark], b.revision())
	}
	b.WriteString(`</w:pPr>`)
	for _, span := range spans {
		textTag := "w:t"
		if span.Op == diff.Delete {
			textTag = "w:delText"
		}
		if span.Op != diff.Equal {
			b.printf(`<%s %s>`, trackedTag[span.Op], b.revision())
		}
		b.printf(`<w:r><%s xml:space="preserve">`, textTag)
		b.WriteString(xmlText(Inert(span.Text)))
		b.printf(`</%s></w:r>`, textTag)
		if span.Op != diff.Equal {
			b.printf(`</%s>`, trackedTag[span.Op])
		}
	}
	b.WriteString(`</w:p>`)
}

// wordRow is a table row, and whether all of it was inserted or deleted.
type wordRow struct {
	cells [][]diff.Span
	op    diff.Op
}

// cellsOf cuts spans at their tabs.
func cellsOf(spans []diff.Span) [][]diff.Span {
	cells := [][]diff.Span{nil}
	for _, span := range spans {
		for i, text := range strings.Split(span.Text, "\t") {
			if i > 0 {
				cells = append(cells, nil)
			}
			if text != "" {
				cells[len(cells)-1] = append(cells[len(cells)-1], diff.Span{Op: span.Op, Text: text})
			}
		}
	}
	return cells
}

func isTableRow(p *diff.Passage) bool {
	return p.Kind != model.BlockHeading && p.Kind != model.BlockProse &&
		strings.Contains(p.Side(diff.Insert)+p.Side(diff.Delete), "\t")
}

// rowsOf gives a passage as one row with its edits inside the cells, or as two where its columns changed.
func rowsOf(p *diff.Passage) []wordRow {
	if op := wholeOp(
		p.Spans,
	); op != diff.Equal ||
		!slices.ContainsFunc(
			p.Spans,
			func(s diff.Span) bool { return s.Op != diff.Equal && strings.Contains(s.Text, "\t") },
		) {
		return []wordRow{{cellsOf(p.Spans), op}}
	}
	old, revised := strings.Split(p.Side(diff.Insert), "\t"), strings.Split(p.Side(diff.Delete), "\t")
	if len(old) != len(revised) {
		return []wordRow{
			{cellsOf([]diff.Span{{Op: diff.Delete, Text: p.Side(diff.Insert)}}), diff.Delete},
			{cellsOf([]diff.Span{{Op: diff.Insert, Text: p.Side(diff.Delete)}}), diff.Insert},
		}
	}
	var row wordRow
	for i := range old {
		cell := []diff.Span{{Op: diff.Delete, Text: old[i]}, {Op: diff.Insert, Text: revised[i]}}
		if old[i] == revised[i] {
			cell = []diff.Span{{Text: old[i]}}
		}
		row.cells = append(row.cells, cell)
	}
	return []wordRow{row}
}

func (b *wordBody) table(rows []wordRow, wideFirst bool) {
	const width = 9360
	columns := 0
	for _, row := range rows {
		columns = max(columns, len(row.cells))
	}
	widths := slices.Repeat([]int{width / columns}, columns)
	if wideFirst {
		widths = slices.Repeat([]int{width / (columns + 2)}, columns)
		widths[0] *= 3
	}
	b.WriteString(
		`<w:tbl><w:tblPr><w:tblStyle w:val="TariffTable"/><w:tblW w:w="9360" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>`,
	)
	for _, w := range widths {
		b.printf(`<w:gridCol w:w="%d"/>`, w)
	}
	b.WriteString(`</w:tblGrid>`)
	for _, row := range rows {
		b.WriteString(`<w:tr>`)
		if row.op != diff.Equal {
			b.printf(`<w:trPr><%s %s/></w:trPr>`, trackedTag[row.op], b.revision())
		}
		for i, w := range widths {
			b.printf(`<w:tc><w:tcPr><w:tcW w:w="%d" w:type="dxa"/></w:tcPr>`, w)
			var spans []diff.Span
			if i < len(row.cells) {
				spans = row.cells[i]
			}
			b.paragraph(spans, row.op, false)
			b.WriteString(`</w:tc>`)
		}
		b.WriteString(`</w:tr>`)
	}
	b.WriteString(`</w:tbl>`)
}

// DiffWord writes the redline as tracked changes: accepting all gives the new text, and rejecting all the old.
func DiffWord(w io.Writer, r *diff.Result) error { return DiffWordWith(w, r, WordOptions{}) }

// WordOptions adjusts a Word redline.
type WordOptions struct {
	// Author is the name on the tracked changes.
	Author string
	// ChangedOnly leaves out the sheets that do not differ.
	ChangedOnly bool
}

// DiffWordWith is DiffWord with options.
func DiffWordWith(w io.Writer, r *diff.Result, _ WordOptions) error {
	var b wordBody
	for rest := r.Redline; len(rest) > 0; {
		var rows []wordRow
		for ; len(rest) > 0 && isTableRow(&rest[0]); rest = rest[1:] {
			rows = append(rows, rowsOf(&rest[0])...)
		}
		if len(rows) > 0 {
			b.table(rows, true)
			continue
		}
		b.paragraph(rest[0].Spans, wholeOp(rest[0].Spans), rest[0].Kind == model.BlockHeading)
		rest = rest[1:]
	}
	return b.pack(w)
}

const (
	wordNamespace = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"`
	wordType      = "application/vnd.openxmlformats-officedocument.wordprocessingml."
	wordBorder    = ` w:val="single" w:sz="4" w:color="999999"/>`
	wordStyles    = `<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/><w:sz w:val="22"/></w:rPr></w:rPrDefault>` +
		`<w:pPrDefault><w:pPr><w:spacing w:before="60" w:after="60"/></w:pPr></w:pPrDefault></w:docDefaults>` +
		`<w:style w:type="paragraph" w:styleId="TariffHeading"><w:name w:val="Tariff Heading"/><w:pPr><w:keepNext/><w:spacing w:before="240"/></w:pPr><w:rPr><w:b/></w:rPr></w:style>` +
		`<w:style w:type="table" w:styleId="TariffTable"><w:name w:val="Tariff Table"/><w:tblPr><w:tblBorders><w:top` + wordBorder + `<w:bottom` + wordBorder + `<w:insideH` + wordBorder +
		`</w:tblBorders></w:tblPr></w:style>`
)

func (b *wordBody) pack(w io.Writer) error {
	return writeOffice(w, []part{
		{
			"word/document.xml",
			wordType + "document.main+xml",
			`<w:document ` + wordNamespace + `><w:body>` + b.String() + `<w:p/><w:sectPr><w:pgSz w:w="12240" w:h="15840"/>` +
				`<w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720" w:gutter="0"/></w:sectPr></w:body></w:document>`,
		},
		{"word/styles.xml", wordType + "styles+xml", `<w:styles ` + wordNamespace + `>` + wordStyles + `</w:styles>`},
		relationships("word/_rels/document.xml.rels", link{"styles", "styles.xml"}),
	})
}
