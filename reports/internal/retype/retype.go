// Package retype turns the pages of a redline into the sections of a Word file, with tracked changes.
package retype

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/docx"
	"github.com/tariffcheck/tariffcheck/reports/internal/redline"
)

var (
	changes = [...]docx.Change{diff.Equal: docx.Kept, diff.Delete: docx.Deleted, diff.Insert: docx.Inserted}
	aligns  = [...]docx.Align{redline.Left: docx.Left, redline.Centre: docx.Centre, redline.Right: docx.Right}
)

// Section returns a page as a section with its own header and footer.
func Section(page *redline.Page) docx.Section {
	section := docx.Section{OnePage: true, Change: changes[page.Op]}
	for _, line := range page.Header {
		section.Header = append(section.Header, paragraph(line))
	}
	for _, line := range page.Footer {
		section.Footer = append(section.Footer, paragraph(line))
	}
	for _, block := range page.Body {
		if block.Rows == nil {
			section.Body = append(section.Body, paragraph(block.Paragraph))
		} else {
			section.Body = append(section.Body, table(block.Rows))
		}
	}
	return section
}

func runs(text redline.Text) []docx.Run {
	list := make([]docx.Run, len(text))
	for i, span := range text {
		list[i] = docx.Run{Text: span.Text, Change: changes[span.Op]}
	}
	return list
}

func paragraph(line redline.Line) docx.Paragraph {
	return docx.Paragraph{
		Runs:    runs(line.Text),
		Margin:  runs(line.Symbols),
		Indent:  line.Indent,
		Align:   aligns[line.Align],
		Heading: line.IsHeading(),
		Note:    line.Kind == model.BlockFootnote,
		Change:  changes[line.Text.Op()],
	}
}

func table(rows []redline.Row) (t docx.Table) {
	for _, row := range rows {
		cells := make([]docx.Cell, len(row.Cells))
		for i, cell := range row.Cells {
			cells[i] = docx.Cell{
				Runs:   runs(cell.Text),
				Span:   cell.Span,
				Indent: cell.Indent,
				Align:  aligns[cell.Align],
				Whole:  cell.Figure,
			}
		}
		t.Rows = append(t.Rows, docx.Row{
			Cells:   cells,
			Margin:  runs(row.Symbols),
			Heading: row.HeadsColumns || row.IsHeading(),
			Change:  changes[row.Text.Op()],
		})
	}
	return t
}
