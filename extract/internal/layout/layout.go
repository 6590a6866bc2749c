// Package layout is the one shape that every format is read into: pages of
// lines, and lines of cells. The stages that follow know nothing else of a file.
package layout

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// Document is a whole file.
type Document struct {
	// Pages is a single page numbered 0 when the file has no page breaks.
	Pages    []Page
	Problems []model.Problem
	// Converted is set on text, which may have come through a PDF converter.
	Converted bool
	// Tracked is set when the format itself marks some text as inserted or deleted.
	Tracked bool
}

// Page is one physical page, its lines from top to bottom.
type Page struct {
	Number int
	Lines  []Line
	Struck []Struck
}

// Zone is the part of the page that a format says a line is in.
type Zone uint8

// Most formats cannot tell, and leave every line in ZoneBody.
const (
	ZoneBody Zone = iota
	ZoneHeader
	ZoneFooter
	ZoneStamp
)

// Opening is how a page came to begin, where the format records it.
type Opening uint8

const (
	// Afresh is a page that the drafter began, or one of which nothing is known.
	Afresh Opening = iota
	// Linked is a page that the drafter began, under the header and footer of the page before.
	Linked
	// Overflowed is a page that began because the one before was full.
	Overflowed
)

// Line is a printed line, or a whole paragraph where the format does not wrap.
type Line struct {
	Cells []Cell
	// Text is the cells joined by tabs, and Lower is Text in ASCII lower case,
	// so offsets in one hold in the other. SetCells keeps both.
	Text, Lower string

	Page, Number int
	// Geometry says which of the measures below, and of the cells' edges, are true.
	Geometry    Geometry
	Top, Bottom float32
	// Width and Height are those of the page.
	Width, Height float32
	// Turn is how many clockwise quarter turns the text makes with the page. All edges are measured as the text reads.
	Turn uint8
	Zone Zone
	// Opening says how the line's page came to begin.
	Opening Opening
	// Drawing is nil where the page has no rules or shading, or the format has none.
	Drawing *Drawing
	// OCR is set on text recognised from an image.
	OCR bool

	// Wraps is set where a paragraph may run on to the next line.
	Wraps bool
	// Gap is set after a blank line or a wide space.
	Gap bool
	// Strong is set on a heading or a wholly bold line.
	Strong bool
	// Lead is the first bold or underlined phrase.
	Lead string
	// Bullet is set on a list item.
	Bullet bool

	// Symbols are those in the margin beside the whole line.
	Symbols []model.Symbol
	// Barred is set beside a change bar, and Covered when the bar lent the line its Symbols.
	Barred, Covered bool
}

// Cell is a run of words with a clear gap on each side.
type Cell struct {
	Text        string
	Left, Right float32
	// Words is empty where the format does not measure them. Left and Right also take in struck text and blanks.
	Words []Word
	// Place is set in a table that the format declares.
	Place *TablePlace
	// Symbols are those printed against this cell's amount.
	Symbols []model.Symbol
}

// GridCell places text in the columns first to last of a table that has no geometry.
func GridCell(text string, first, last int) Cell {
	const columnWidth = 100
	return Cell{Text: text, Left: float32(first * columnWidth), Right: float32((last+1)*columnWidth - 10)}
}

// Overlap is the width that two cells share, negative for the gap between them.
func (c Cell) Overlap(d Cell) float32 { return min(c.Right, d.Right) - max(c.Left, d.Left) }

// SetCells replaces the line's cells, dropping empty ones.
func (l *Line) SetCells(cells []Cell) {
	kept := cells[:0]
	for _, c := range cells {
		if c.Text != "" {
			kept = append(kept, c)
		}
	}
	l.Cells = kept
	if len(kept) == 1 {
		l.Text = kept[0].Text
	} else {
		var joined strings.Builder
		for i, c := range kept {
			if i > 0 {
				joined.WriteByte('\t')
			}
			joined.WriteString(c.Text)
		}
		l.Text = joined.String()
	}
	l.Lower = Lower(l.Text)
}

// IsConverted reports whether a line has neither measures nor declared cells, as a converter leaves it.
func (l *Line) IsConverted() bool { return !l.Geometry.HasColumns() && l.Cells[0].Place == nil }

// Left is the left edge of the first cell.
func (l *Line) Left() float32 {
	if len(l.Cells) == 0 {
		return 0
	}
	return l.Cells[0].Left
}

// Right is the right edge of the last cell.
func (l *Line) Right() float32 {
	if len(l.Cells) == 0 {
		return 0
	}
	return l.Cells[len(l.Cells)-1].Right
}

// Lower lowers ASCII letters only, so that byte offsets do not move.
func Lower(s string) string {
	first := 0
	for first < len(s) && !isUpper(s[first]) {
		first++
	}
	if first == len(s) {
		return s
	}
	var room [256]byte // holds most lines, which saves an allocation
	lower := append(room[:0], s...)
	for i, b := range lower {
		lower[i] = lowerCase[b]
	}
	return string(lower)
}

func isUpper(b byte) bool { return b >= 'A' && b <= 'Z' }

var lowerCase = func() (table [256]byte) {
	for i := range table {
		table[i] = byte(i)
		if isUpper(byte(i)) {
			table[i] += 'a' - 'A'
		}
	}
	return table
}()
