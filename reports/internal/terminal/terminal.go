// Package terminal sets lines, paragraphs and tables on a screen, where a filing's text can give no command.
package terminal

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
)

// Ink is a colour or weight, as a terminal's escape code gives it.
type Ink string

// The inks that reports use.
const (
	Bold   Ink = "1"
	Faint  Ink = "2"
	Red    Ink = "1;31"
	Green  Ink = "32"
	Yellow Ink = "1;33"
	Cyan   Ink = "36"
)

// Painted is text that is already safe and coloured.
type Painted string

// Screen writes lines. Every argument is made safe for a terminal, and the first error is kept for Flush.
type Screen struct {
	out   *bufio.Writer
	Color bool
}

// New starts a screen, in colour or plain.
func New(w io.Writer, color bool) *Screen { return &Screen{bufio.NewWriter(w), color} }

// Line writes one line, formatted as by fmt.Printf.
func (s *Screen) Line(format string, args ...any) {
	for i, arg := range args {
		switch arg.(type) {
		case Painted, int:
		default:
			args[i] = phrase.Inert(fmt.Sprint(arg))
		}
	}
	text := strings.TrimRight(fmt.Sprintf(format, args...), " ")
	if strings.HasPrefix(strings.TrimSpace(text), "::") {
		text = strings.Replace(text, "::", ": :", 1) // a CI runner would take the line for a command
	}
	_, _ = s.out.WriteString(text + "\n")
}

// Blank writes an empty line.
func (s *Screen) Blank() { s.Line("") }

// Flush writes what is buffered, and returns the first error.
func (s *Screen) Flush() error { return s.out.Flush() }

// Paint makes text safe, and colours it if the screen has colour.
func (s *Screen) Paint(color Ink, text string) Painted {
	text = phrase.Inert(text)
	if s.Color && text != "" {
		text = "\x1b[" + string(color) + "m" + text + "\x1b[0m"
	}
	return Painted(text)
}

// Table writes rows in aligned columns.
func (s *Screen) Table(indent string, rows [][]string) {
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
		s.Line(indent+"%s", text.String())
	}
}

// Wrapped writes a paragraph within the usual width.
func (s *Screen) Wrapped(indent, text string) {
	const width = 100
	line := ""
	for word := range strings.FieldsSeq(text) {
		if line != "" && len(indent)+len(line)+len(word) >= width {
			s.Line(indent+"%s", line)
			line = ""
		}
		line += word + " "
	}
	s.Line(indent+"%s", line)
}
