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
)

const (
	separators = ",;\t|"
	longestRow = 1 << 20
	// quoteReach is how many bytes of further lines a quoted cell may take.
	quoteReach = 1024
)

// textRows is the rows of a CSV file.
type textRows struct {
	lines     *bufio.Reader
	separator rune
	line      int
	cells     []string
}

func (s search) inText(source io.Reader) (*Reader, error) {
	text, err := charset.NewReader(source)
	if err != nil {
		return nil, err
	}
	rows := &textRows{lines: bufio.NewReaderSize(text, longestRow)}
	for rows.line < headerReach {
		line, err := rows.readLine()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		if r := s.widest(line, rows); r != nil {
			rows.separator = r.Separator
			return r, nil
		}
	}
	return nil, s.notFound()
}

// widest tries a line under each separator, and keeps the one that gives the most columns.
func (s search) widest(line string, rows *textRows) (best *Reader) {
	for _, separator := range separators {
		cells, err := rows.split(line, separator)
		if err != nil {
			continue
		}
		r := s.try(cells, rows.line, rows)
		if r != nil && (best == nil || len(r.Header) > len(best.Header)) {
			r.Separator, best = separator, r
		}
	}
	return best
}

func (t *textRows) readLine() (string, error) {
	line, err := t.lines.ReadSlice('\n')
	if errors.Is(err, bufio.ErrBufferFull) {
		return "", fmt.Errorf("line %d is longer than %d bytes", t.line+1, longestRow)
	}
	if len(line) == 0 {
		return "", err
	}
	t.line++
	return strings.TrimSuffix(string(line), "\n"), nil
}

// split parts a row. Most rows have no quotes, and for those the csv package is the larger part of the work.
func (t *textRows) split(line string, separator rune) ([]string, error) {
	if !strings.Contains(line, `"`) {
		t.cells = slices.AppendSeq(t.cells[:0], strings.SplitSeq(line, string(separator)))
		return t.cells, nil
	}
	if t.splitQuoted(line, byte(separator)) {
		return t.cells, nil
	}
	parser := csv.NewReader(strings.NewReader(line))
	parser.Comma, parser.LazyQuotes, parser.TrimLeadingSpace = separator, true, separator != '\t'
	return parser.Read()
}

// splitQuoted parts a row whose quotes are all in order, as a switch writes them, and reports whether they were.
func (t *textRows) splitQuoted(line string, separator byte) bool {
	t.cells = t.cells[:0]
	for {
		cell, rest, ok := cutCell(line, separator)
		if !ok {
			return false
		}
		t.cells = append(t.cells, cell)
		if rest == "" {
			return true
		}
		line = rest[1:]
	}
}

// cutCell takes the first cell of a line. The rest is empty, or begins with the separator.
func cutCell(line string, separator byte) (cell, rest string, ok bool) {
	if !strings.HasPrefix(line, `"`) {
		end := strings.IndexByte(line, separator)
		if end < 0 {
			end = len(line)
		}
		return line[:end], line[end:], !strings.Contains(line[:end], `"`)
	}
	for i := 1; i < len(line); i++ {
		switch {
		case line[i] != '"':
		case i+1 == len(line) || line[i+1] == separator:
			return strings.ReplaceAll(line[1:i], `""`, `"`), line[i+1:], true
		case line[i+1] == '"':
			i++
		default:
			return "", "", false
		}
	}
	return "", "", false
}

func (t *textRows) next() (cells []string, line int, err error) {
	for {
		text, err := t.readLine()
		if err != nil {
			return nil, t.line, err
		}
		line = t.line
		// A quoted cell may hold line breaks. A stray quote must not swallow the rows that follow.
		for strings.Count(text, `"`)%2 == 1 && t.closesSoon() {
			more, _ := t.readLine()
			text += " " + more
		}
		if strings.TrimLeft(text, " \t\u00a0\",;|") == "" {
			continue
		}
		cells, err = t.split(text, t.separator)
		if err != nil {
			return nil, line, fmt.Errorf("%w: %w", ErrRow, err)
		}
		return cells, line, nil
	}
}

// closesSoon reports whether the next quote is near, and ends a cell.
func (t *textRows) closesSoon() bool {
	ahead, _ := t.lines.Peek(quoteReach)
	before, after, found := strings.Cut(strings.ReplaceAll(string(ahead), `""`, ""), `"`)
	startsCell := strings.HasSuffix(before, string(t.separator)) || strings.HasSuffix(before, "\n")
	endsCell := after == "" || after[0] == '\n' || rune(after[0]) == t.separator
	return found && endsCell && !startsCell
}
