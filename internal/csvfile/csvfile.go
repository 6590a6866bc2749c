// Package csvfile reads CSV as spreadsheets and switches write it: in any common
// encoding and separator, with empty rows, and with a title above the header.
package csvfile

import (
	"bufio"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/charset"
	"github.com/tariffcheck/tariffcheck/internal/words"
)

// Column is a column that may be present, with the headings that it goes by.
type Column struct {
	Headings []string
	Required bool
}

// Reader streams the rows under the header.
type Reader struct {
	// Separator is a semicolon where the comma is likely to be a decimal mark.
	Separator rune
	// Headings holds the heading found for each column, or nothing.
	Headings []string
	lines    *bufio.Reader
	index    []int
	width    int
	line     int
	fields   []string
	row      []string
}

const (
	headerReach = 50
	longestRow  = 1 << 20
)

// NewReader finds the header: the first row, under any separator, that has every required column.
func NewReader(source io.Reader, columns []Column) (*Reader, error) {
	text, err := charset.NewReader(source)
	if err != nil {
		return nil, err
	}
	r := &Reader{lines: bufio.NewReaderSize(text, longestRow), row: make([]string, len(columns))}
	for r.line < headerReach {
		line, err := r.readLine()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		var best *Reader
		for _, r.Separator = range ",;\t|" {
			if fields, err := r.split(line); err == nil && r.match(fields, columns) && (best == nil || r.width > best.width) {
				found := *r
				best = &found
			}
		}
		if best != nil {
			return best, nil
		}
	}
	var wanted []string
	for _, column := range columns {
		if column.Required {
			wanted = append(wanted, fmt.Sprintf("%q", column.Headings[0]))
		}
	}
	return nil, fmt.Errorf("found no header row; it needs a column headed %s", strings.Join(wanted, " and one headed "))
}

func (r *Reader) match(fields []string, columns []Column) bool {
	r.index, r.Headings, r.width = make([]int, len(columns)), make([]string, len(columns)), len(fields)
	keys := make([]string, len(fields))
	for i, field := range fields {
		keys[i] = strings.ReplaceAll(words.Key(field), " ", "")
	}
	for c, column := range columns {
		r.index[c] = -1
		for _, heading := range slices.Backward(column.Headings) {
			if i := slices.Index(keys, strings.ReplaceAll(heading, " ", "")); i >= 0 {
				r.index[c], r.Headings[c] = i, heading
			}
		}
		if column.Required && r.index[c] < 0 {
			return false
		}
	}
	return true
}

func (r *Reader) readLine() (string, error) {
	line, err := r.lines.ReadSlice('\n')
	if errors.Is(err, bufio.ErrBufferFull) {
		return "", fmt.Errorf("line %d is longer than %d bytes", r.line+1, longestRow)
	}
	if len(line) == 0 {
		return "", err
	}
	r.line++
	return strings.TrimSuffix(string(line), "\n"), nil
}

// split parts a row. Most rows have no quotes, and for those the csv package is the larger part of the work.
func (r *Reader) split(line string) ([]string, error) {
	if !strings.Contains(line, `"`) {
		r.fields = slices.AppendSeq(r.fields[:0], strings.SplitSeq(line, string(r.Separator)))
		return r.fields, nil
	}
	parser := csv.NewReader(strings.NewReader(line))
	parser.Comma, parser.LazyQuotes, parser.TrimLeadingSpace = r.Separator, true, r.Separator != '\t'
	return parser.Read()
}

// ErrRow is wrapped by an error that spoils only one row.
var ErrRow = errors.New("bad row")

// Next returns the next row that is not empty, in the order of the columns, and its line. The slice is reused.
func (r *Reader) Next() (row []string, line int, err error) {
	for {
		text, err := r.readLine()
		if err != nil {
			return nil, r.line, err
		}
		line = r.line
		// A quoted cell may hold line breaks. A stray quote must not swallow the rows that follow.
		for strings.Count(text, `"`)%2 == 1 && r.closesSoon() {
			more, _ := r.readLine()
			text += " " + more
		}
		if strings.TrimLeft(text, " \t\u00a0\",;|") == "" {
			continue
		}
		fields, err := r.split(text)
		if err != nil {
			return nil, line, fmt.Errorf("%w: %w", ErrRow, err)
		}
		if len(fields) > r.width && strings.TrimSpace(strings.Join(fields[r.width:], "")) != "" {
			return nil, line, fmt.Errorf("%w: it has %d cells and the header has %d", ErrRow, len(fields), r.width)
		}
		for c, i := range r.index {
			if r.row[c] = ""; i >= 0 && i < len(fields) {
				r.row[c] = strings.TrimSpace(fields[i])
			}
		}
		return r.row, line, nil
	}
}

// closesSoon reports whether the next quote is near, and ends a cell.
func (r *Reader) closesSoon() bool {
	ahead, _ := r.lines.Peek(1024)
	before, after, found := strings.Cut(strings.ReplaceAll(string(ahead), `""`, ""), `"`)
	opens := strings.HasSuffix(before, string(r.Separator)) || strings.HasSuffix(before, "\n") || before == "" && len(after) > 0 && after[0] != '\n' && rune(after[0]) != r.Separator
	return found && !opens && (after == "" || after[0] == '\n' || rune(after[0]) == r.Separator)
}

// Number rewrites a spreadsheet's number as plain digits. Semicolons come from places where the comma is the
// decimal mark, so in such a file 1,234 and 1.234 could each mean two things.
func (r *Reader) Number(cell string) (string, error) {
	if strings.ContainsAny(cell, "$ \u00a0(") {
		cell = strings.NewReplacer("$", "", " ", "", "\u00a0", "", "(", "-", ")", "").Replace(cell)
	}
	comma, point := strings.LastIndexByte(cell, ','), strings.LastIndexByte(cell, '.')
	whole := strings.TrimPrefix(cell[:max(comma, point, 0)], "-")
	thousands := min(comma, point) < 0 && len(cell)-max(comma, point) == 4 && whole != "" && whole[0] != '0' && !strings.Contains(whole, ":")
	switch {
	case thousands && r.Separator == ';':
		return "", fmt.Errorf("the mark in %q could be a decimal or a thousands mark; save the file with commas between its cells", cell)
	case comma < 0:
		return cell, nil
	case point > comma || thousands:
		return strings.ReplaceAll(cell, ",", ""), nil
	}
	return strings.Replace(strings.ReplaceAll(cell, ".", ""), ",", ".", 1), nil
}
