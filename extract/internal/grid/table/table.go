// Package table finds the tables among some lines, and the words that name each value in them.
//
// Rows come from the format's own cells, else from ruling lines, else from alignment. From there on there is one
// way: rows are parted into tables at their headings, wrapped text is joined, and each value is given its paths.
package table

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// Table is one table, or as much of one as a page holds. A line such as "Late fee: $5" is a table of one row.
type Table struct {
	// Rows holds the captions, the headings and the body, in order.
	Rows []*Row
	// Headings is every word that heads a column, for what is said of the table as a whole.
	Headings string
}

// Kind is what a row does in its table.
type Kind uint8

// The kinds of row.
const (
	// Body is a row of values, or of words in their place.
	Body Kind = iota
	// Group labels the rows under it.
	Group
	// Heading heads the columns.
	Heading
	// Caption stands above the headings.
	Caption
)

// Row is a row with its wrapped lines joined.
type Row struct {
	Kind Kind
	// Marker is the number that opens the row, if any. It is not among Cells.
	Marker *Cell
	Cells  []Cell
	// Values are those of Cells, from left to right.
	Values []*Value
	// Labels are the captions and groups that this row prints.
	Labels []*Label

	// source tells one declared table from the next, and is 0 where only alignment makes the row.
	source int
	// exact is set when the cells are whole and their edges are those of their columns.
	exact bool
	// flagged is set where the format calls the row a heading.
	flagged     bool
	first, last *layout.Line
	// spaced and closed are set when white space or a rule parts the row from the line above, and from that below.
	spaced, closed bool
	// ruledOff is set under a rule.
	ruledOff bool
}

// Cell is the text of one cell. A printed cell that holds a label and a value, or two values, is cut before each value.
type Cell struct {
	Text   string
	Pieces []Piece
	// Left and Right are the edges of the column where it is declared, and else of the text or the figure.
	Left, Right float32
	// Value is set when the text starts with one.
	Value *Value
	// Joined is set when the cell was cut from the one before.
	Joined bool
	// Shared is set on the repeats of a cell that spans rows.
	Shared bool

	// centred is set on a label that was moved to its rows from beside their middle.
	centred bool
	// isMarker is set on the number that opens a line.
	isMarker bool
	// stood is the upright copy of a line that is printed on its side.
	stood *layout.Line
	// indent is where the text starts.
	indent float32
	// cover is the columns of values that a heading stands over.
	cover cover
}

// Piece is the part of a cell that one line holds: Line.Text[Start:End].
type Piece struct {
	Line       *layout.Line
	Start, End int
}

// Text returns the piece's words.
func (p Piece) Text() string { return p.Line.Text[p.Start:p.End] }

// Label is a caption or a group. The values that it governs share it.
type Label struct {
	Text string
	// Indents is set when its rows are set further in than it is.
	Indents bool
}

// Value is a figure with the words that name it.
type Value struct {
	// The offsets of AmountMatch are in Line.Text.
	scan.AmountMatch
	Line  *layout.Line
	Table *Table

	// Caption and Groups run from the outside in.
	Caption, Groups []*Label
	// Labels are the row's own, with those that it takes over from the row above.
	Labels []string
	// Column holds the headings over the value, from the top down.
	Column []string
	// Position is the index of the value's column among the table's columns of values.
	Position int
	// Rest is what follows the figure in its cell, and Beside the row's other cells of text after its labels.
	Rest   string
	Beside []string
	// Stacked is set when the value shares its printed cell with the one before.
	Stacked bool
	// Block is the label of the first row since the last white space.
	Block string
}
