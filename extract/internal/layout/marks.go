package layout

import "github.com/tariffcheck/tariffcheck/model"

// Word is one word of a cell, where the format gives each its own place or style.
type Word struct {
	Text        string
	Left, Right float32
	Style       Style
}

// Style is how a word is set.
type Style uint8

// The styles, which combine.
const (
	Bold Style = 1 << iota
	Underlined
	// Raised is set on a word that is, or ends in, a superscript.
	Raised
)

// Drawing is what a page shows besides its text. It is measured as the lines that point to it read.
type Drawing struct {
	// Rules are the thin level and upright lines, with those that touch end to end joined. None strikes or underlines.
	Rules []model.Box
	// Shades are the filled areas behind the text.
	Shades []model.Box
}

// TablePlace is a cell's place in a table that the format itself declares. The cells of one table cell share it.
type TablePlace struct {
	// Table counts the file's tables from 1. Row and Column count from 0, and name the top left of a span.
	Table, Row, Column  int
	RowSpan, ColumnSpan int
	// Heading is set where the format says that the cell heads its column or row.
	Heading bool
	Shaded  bool
}

// Struck is text that is crossed out. It is in no line.
type Struck struct {
	Text string
	// Line is the Number of the line that it stood in, or else of the next, and Offset its place in that line's Text.
	Line, Offset int
	// Alone is set when it had a line to itself.
	Alone bool
	// Box is zero where the format places nothing.
	Box model.Box
}

// Undecoded stands for a character that prints and whose meaning is unknown.
const Undecoded = '\uFFFD'
