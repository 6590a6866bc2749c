package prepare

import (
	"strconv"

	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// Column is a column of a table in a letter.
type Column struct {
	Heading string
	// Percent is its share of the width.
	Percent int
	// Figures keep to the right.
	Figures bool
}

// Word's measures for a letter's table.
const (
	// gridWidth is the text of a letter-size page, in twips. The table itself stretches to the page that it is on.
	gridWidth = 9360
	// perPercent is the units of a relative width in one percent.
	perPercent  = 50
	cellPadding = "40"
	cellMargin  = "70"
	// cellType is in half points, and ruleWeight in eighths of a point.
	cellType   = "19"
	ruleWeight = "4"
)

// putTable sets the table in the place of a placeholder that stands alone, and otherwise below its paragraph.
func (f Field) putTable(span docx.Span, alone bool) {
	p := span.Paragraph
	table := f.table(docx.Child(docx.Runs(p)[0], "rPr", "rFonts"))
	span.Replace("")
	if !alone {
		docx.InsertAfter(p, table)
		docx.InsertAfter(table, docx.New("p")) // a cell must end with a paragraph
		return
	}
	docx.InsertBefore(p, table)
}

func (f Field) table(font *docx.Element) *docx.Element {
	table := docx.New("tbl")
	setShare(docx.Ensure(table, "tblPr", "tblW"), 100)
	for _, side := range [...]string{"top", "bottom", "insideH"} {
		rule := docx.Ensure(table, "tblPr", "tblBorders", side)
		docx.Set(rule, "val", "single")
		docx.Set(rule, "sz", ruleWeight)
	}
	for _, side := range [...]string{"left", "right"} {
		margin := docx.Ensure(table, "tblPr", "tblCellMar", side)
		docx.Set(margin, "w", cellMargin)
		docx.Set(margin, "type", "dxa")
	}
	var headings []string
	for _, column := range f.Columns {
		line := docx.Add(docx.Ensure(table, "tblGrid"), docx.New("gridCol"))
		docx.Set(line, "w", strconv.Itoa(gridWidth*column.Percent/100))
		headings = append(headings, column.Heading)
	}
	top := f.row(headings, cellLook(font, true))
	docx.Ensure(top, "trPr", "tblHeader")
	for _, p := range docx.Find(top, "p") {
		docx.Ensure(p, "pPr", "keepNext")
	}
	table.AddChild(top)
	for _, texts := range f.Rows {
		table.AddChild(f.row(texts, cellLook(font, false)))
	}
	return table
}

func setShare(width *docx.Element, percent int) {
	docx.Set(width, "w", strconv.Itoa(percent*perPercent))
	docx.Set(width, "type", "pct")
}

// cellLook returns a run for a cell's text to be like. The font may be nil.
func cellLook(font *docx.Element, bold bool) *docx.Element {
	run := docx.New("r")
	look := docx.Ensure(run, "rPr")
	if font != nil {
		look.AddChild(font.Copy())
	}
	if bold {
		docx.Ensure(look, "b")
	}
	docx.Set(docx.Ensure(look, "sz"), "val", cellType)
	return run
}

func (f Field) row(texts []string, look *docx.Element) *docx.Element {
	row := docx.New("tr")
	docx.Ensure(row, "trPr", "cantSplit")
	for i, column := range f.Columns[:min(len(f.Columns), len(texts))] {
		cell := docx.Add(row, docx.New("tc"))
		setShare(docx.Ensure(cell, "tcPr", "tcW"), column.Percent)
		p := docx.Ensure(cell, "p")
		spacing := docx.Ensure(p, "pPr", "spacing")
		docx.Set(spacing, "before", cellPadding)
		docx.Set(spacing, "after", cellPadding)
		if column.Figures {
			docx.Set(docx.Ensure(p, "pPr", "jc"), "val", "right")
		}
		p.AddChild(docx.NewRun(look, texts[i]))
	}
	return row
}
