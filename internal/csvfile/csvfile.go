// Package csvfile reads tables as spreadsheets and switches write them: CSV in any common encoding and separator,
// or an Excel workbook, with empty rows, and with a title above the header.
package csvfile

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
)

// Column is a column that may be present, with the headings that it goes by, the best first.
type Column struct {
	Headings []string
	Required bool
}

// Reader streams the rows under the header.
type Reader struct {
	// Separator is a semicolon where the comma is likely to be a decimal mark. A workbook's is a comma.
	Separator rune
	// Headings holds the heading found for each column, or nothing.
	Headings []string
	// Header is the header row, as the file has it.
	Header []string
	rows   rowSource
	index  []int
	cells  []string
	row    []string
}

// rowSource is a text file or a worksheet.
type rowSource interface {
	// next returns the cells of the next row that is not empty, and its line. The slice may be reused.
	next() (cells []string, line int, err error)
}

// headerReach is how many lines may stand above the header.
const headerReach = 50

var (
	// ErrRow is wrapped by an error that spoils only one row.
	ErrRow = errors.New("bad row")
	// ErrNoHeader is wrapped by the error for a table without the required columns.
	ErrNoHeader = errors.New("found no header row")
)

// NewReader finds the header: the first row, under any separator or on any worksheet, that has every required column.
// The content tells a workbook from text.
func NewReader(source io.Reader, columns []Column) (*Reader, error) {
	return NewReaderOr(source, columns, nil)
}

// NewReaderOr is NewReader for a file that may have no header. Each row at the top is first shown to headerFor.
// If that returns headings, they are the header, and the row is the first record.
func NewReaderOr(source io.Reader, columns []Column, headerFor func(cells []string) []string) (*Reader, error) {
	wanted := search{columns, headerFor}
	content, start, err := sniff(source)
	if err != nil {
		return nil, err
	}
	if err := refuseOtherFormat(start); err != nil {
		return nil, err
	}
	if isZip(start) {
		return wanted.inWorkbook(content)
	}
	return wanted.inText(content)
}

// search looks for a header.
type search struct {
	columns   []Column
	headerFor func(cells []string) []string
}

// try returns a reader of the rows if these cells begin the table, or else nil.
func (s search) try(cells []string, line int, rows rowSource) *Reader {
	if s.headerFor != nil {
		if header := s.headerFor(cells); header != nil {
			return s.under(header, &replay{slices.Clone(cells), line, rows})
		}
	}
	return s.under(cells, rows)
}

// under returns a reader of the rows under a header, or nil if that lacks a required column.
func (s search) under(header []string, rows rowSource) *Reader {
	count := len(s.columns)
	r := &Reader{Separator: ',', rows: rows, Headings: make([]string, count), row: make([]string, count)}
	keys := make([]string, len(header))
	for i, cell := range header {
		keys[i] = strings.ReplaceAll(words.Key(cell), " ", "")
		r.Header = append(r.Header, strings.TrimSpace(cell))
	}
	for c, column := range s.columns {
		at := -1
		for _, heading := range slices.Backward(column.Headings) {
			if i := slices.Index(keys, strings.ReplaceAll(heading, " ", "")); i >= 0 {
				at, r.Headings[c] = i, heading
			}
		}
		if column.Required && at < 0 {
			return nil
		}
		r.index = append(r.index, at)
	}
	return r
}

func (s search) notFound() error {
	var wanted []string
	for _, column := range s.columns {
		if column.Required {
			wanted = append(wanted, fmt.Sprintf("%q", column.Headings[0]))
		}
	}
	return fmt.Errorf("%w; it needs a column headed %s", ErrNoHeader, strings.Join(wanted, " and one headed "))
}

// replay puts a row that was already read back before the rest.
type replay struct {
	first []string
	line  int
	rest  rowSource
}

func (r *replay) next() (cells []string, line int, err error) {
	if r.first == nil {
		return r.rest.next()
	}
	cells, r.first = r.first, nil
	return cells, r.line, nil
}

// Next returns the next row that is not empty, in the order of the columns, and its line. The slice is reused.
func (r *Reader) Next() (row []string, line int, err error) {
	r.cells, line, err = r.rows.next()
	if err != nil {
		return nil, line, err
	}
	width := len(r.Header)
	if len(r.cells) > width && !isBlank(r.cells[width:]) {
		return nil, line, fmt.Errorf("%w: it has %d cells and the header has %d", ErrRow, len(r.cells), width)
	}
	for c, i := range r.index {
		r.row[c] = ""
		if i >= 0 && i < len(r.cells) {
			r.row[c] = strings.TrimSpace(r.cells[i])
		}
	}
	return r.row, line, nil
}

// Cells returns all the cells of the last row, in the file's order. They may be fewer or more than the header's.
// The slice is reused.
func (r *Reader) Cells() []string { return r.cells }

// Place returns where a column stands in Header and Cells, or -1.
func (r *Reader) Place(column int) int { return r.index[column] }

func isBlank(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return strings.TrimSpace(cell) != "" })
}
