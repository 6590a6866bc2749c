// Package docx builds a Word file from sections, paragraphs and tables, with tracked changes.
// It chooses each section's paper, type size and column widths so that the content fits.
package docx

// Document is a Word file.
type Document struct {
	// Author is the name on the tracked changes.
	Author   string
	Sections []Section
}

// Change says whether something is tracked as inserted or as deleted.
type Change uint8

// Kept is not tracked.
const (
	Kept Change = iota
	Deleted
	Inserted
)

// Section starts a page, and has a header and footer of its own.
type Section struct {
	Header, Footer []Paragraph
	Body           []Block
	// OnePage allows smaller type, if that keeps the section to one page.
	OnePage bool
	// Change tracks the break that ends the section.
	Change Change
}

// Block is a Paragraph or a Table.
type Block interface {
	write(w *writer, f format)
	height(f format) twips
}

// Run is a stretch of text.
type Run struct {
	Text   string
	Change Change
}

// Plain returns some text that is not tracked.
func Plain(text string) []Run { return []Run{{Text: text}} }

// Align is the side that text keeps to.
type Align string

// The alignments.
const (
	Left   Align = ""
	Centre Align = "center"
	Right  Align = "right"
)

// Spacing is the room above a paragraph.
type Spacing uint8

// Close leaves none, and Open an empty line.
const (
	Usual Spacing = iota
	Close
	Open
)

// Paragraph is a paragraph. Tabs spread its text over the line, out to the right margin.
type Paragraph struct {
	Runs []Run
	// Margin stands in the right margin, beside the first line.
	Margin []Run
	// Indent counts steps from the left margin.
	Indent int
	Align  Align
	// Heading is bold and stays with what follows. Note is in smaller type.
	Heading, Note bool
	// Leads keeps the paragraph on one page with what follows.
	Leads   bool
	Spacing Spacing
	// Change tracks the end of the paragraph.
	Change Change
}

// Table is a table, as wide as its text needs.
type Table struct{ Rows []Row }

// Row is a row of a table. It may have fewer cells than the table has columns.
type Row struct {
	Cells []Cell
	// Margin stands in the right margin, beside the row.
	Margin  []Run
	Heading bool
	Change  Change
}

// Cell is a cell of a table.
type Cell struct {
	Runs []Run
	// Span is the number of columns that the cell covers, if it is more than one.
	Span   int
	Indent int
	Align  Align
	// Whole keeps the text on one line.
	Whole bool
}

func (c Cell) columns() int { return max(c.Span, 1) }
