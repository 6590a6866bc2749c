package reports

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/model"
)

// Style is how text is set on a terminal. The zero Style is plain.
type Style struct{ Color bool }

type ink string

const (
	bold   ink = "1"
	faint  ink = "2"
	red    ink = "1;31"
	green  ink = "32"
	yellow ink = "1;33"
	cyan   ink = "36"
)

// painted is text that is already safe and coloured.
type painted string

// screen writes lines. Every argument is made safe for a terminal, and the first error is kept for flush.
type screen struct {
	out *bufio.Writer
	Style
}

func newScreen(w io.Writer, style Style) *screen { return &screen{bufio.NewWriter(w), style} }

func (s *screen) line(format string, args ...any) {
	for i, arg := range args {
		switch arg.(type) {
		case painted, int:
		default:
			args[i] = Inert(fmt.Sprint(arg))
		}
	}
	text := strings.TrimRight(fmt.Sprintf(format, args...), " ")
	if strings.HasPrefix(strings.TrimSpace(text), "::") {
		text = strings.Replace(text, "::", ": :", 1) // a CI runner would take the line for a command
	}
	_, _ = s.out.WriteString(text + "\n")
}

func (s *screen) blank() { s.line("") }

func (s *screen) flush() error { return s.out.Flush() }

func (s *screen) paint(color ink, text string) painted {
	if text = Inert(text); s.Color && text != "" {
		text = "\x1b[" + string(color) + "m" + text + "\x1b[0m"
	}
	return painted(text)
}

// table writes rows in aligned columns.
func (s *screen) table(indent string, rows [][]string) {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for _, row := range rows {
		var text strings.Builder
		for i, cell := range row {
			if widths[i] > 0 {
				fmt.Fprintf(&text, "%-*s  ", widths[i], cell)
			}
		}
		s.line(indent+"%s", text.String())
	}
}

// wrapped writes a paragraph within the usual width.
func (s *screen) wrapped(indent, text string) {
	const width = 100
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && len(indent)+len(line)+len(word) >= width {
			s.line(indent+"%s", line)
			line = ""
		}
		line += word + " "
	}
	s.line(indent+"%s", line)
}

var logCommands = strings.NewReplacer("##[", "## [", "##vso[", "## vso[")

// Inert replaces the characters with which text could steer a terminal, start a new log line or command a CI runner.
func Inert(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t':
			return ' '
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r):
			return utf8.RuneError
		}
		return r
	}, logCommands.Replace(text))
}

// clip cuts an excerpt to its words and about reach bytes on each side.
func clip(e model.Excerpt, reach int) (before, words, after string) {
	before, words, after = e.Text[:e.Start], e.Words(), e.Text[e.End:]
	if len(before) > reach {
		_, rest, _ := strings.Cut(before[len(before)-reach:], " ")
		before = "..." + rest
	}
	if len(words) > 3*reach {
		return before, shorten(words, 3*reach), ""
	}
	return before, words, shorten(after, reach)
}

func shorten(text string, most int) string {
	if len(text) <= most {
		return text
	}
	return text[:max(0, strings.LastIndexByte(text[:most], ' '))] + "..."
}

// sentence gives text a capital.
func sentence(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// joinKnown joins the parts that are not empty.
func joinKnown(separator string, parts ...string) string {
	var known []string
	for _, part := range parts {
		if part != "" {
			known = append(known, part)
		}
	}
	return strings.Join(known, separator)
}

// labelled gives "section 2.1", or nothing when there is no value.
func labelled[T ~string](label string, value T) string {
	if value == "" {
		return ""
	}
	return label + " " + string(value)
}

// where gives file:line, which editors can open, or the page of a paged file.
func where(file string, at model.Position) string {
	switch {
	case at.IsZero():
		return file
	case at.Page > 0:
		return fmt.Sprintf("%s, page %d", file, at.Page)
	}
	return fmt.Sprintf("%s:%d", file, at.Line)
}
