package flow

import (
	"strings"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// charWidth turns a column of fixed-pitch text into points.
const charWidth = 6

// Clean reduces the text of one cell to its words.
type Clean func(cell string) string

// Cells cuts a line at pipes, tabs or wide spaces. Indent is the column at which it starts.
func Cells(s string, indent int, clean Clean) []layout.Cell {
	trimmed := strings.TrimSpace(s)
	switch {
	case IsPipeRow(trimmed):
		return gridCells(SplitPipes(trimmed), clean)
	case strings.Contains(s, "\t"):
		return gridCells(strings.Split(s, "\t"), clean)
	case strings.Contains(trimmed, " | ") && len(trimmed) < longestPrinted:
		return gridCells(SplitPipes(trimmed), clean)
	}
	var cells []layout.Cell
	for column := indent; s != ""; {
		end := wideSpace(s)
		rest := strings.TrimLeft(s[end:], " ")
		width := printedWidth(s[:end])
		cell := layout.Cell{
			Text:  clean(s[:end]),
			Left:  float32(column * charWidth),
			Right: float32((column + width) * charWidth),
		}
		cells = append(cells, layout.SplitLeaders(cell)...)
		column += width + len(s) - end - len(rest)
		s = rest
	}
	return cells
}

func printedWidth(s string) int {
	return utf8.RuneCountInString(s) - strings.Count(s, StrikeOn) - strings.Count(s, StrikeOff)
}

// wideSpace finds the end of the first cell. Two spaces follow many a full stop,
// so they end a cell only beside a number.
func wideSpace(s string) int {
	for from := 0; ; {
		i := strings.Index(s[from:], "  ")
		if i < 0 {
			return len(s)
		}
		i += from
		if i == 0 || i+2 >= len(s) {
			return i
		}
		previous, next := s[i-1], s[i+2]
		betweenNumbers := scan.IsDigit(previous) && scan.IsDigit(next)
		if previous != '$' && (next == ' ' || next == '$' || betweenNumbers) {
			return i
		}
		from = len(s) - len(strings.TrimLeft(s[i:], " "))
	}
}

// IsPipeRow reports whether a trimmed line opens with a pipe and has another.
func IsPipeRow(s string) bool { return strings.HasPrefix(s, "|") && strings.Contains(s[1:], "|") }

// IsDelimiterRow reports whether a line is the "|---|---|" under the headings of a pipe table.
func IsDelimiterRow(s string) bool {
	return strings.Trim(s, " \t\n|:-") == "" && strings.Contains(s, "|") && strings.Contains(s, "-")
}

// SplitPipes returns the cells of a trimmed row.
func SplitPipes(row string) []string {
	const escaped = "\x00"
	parts := strings.Split(strings.ReplaceAll(strings.TrimPrefix(row, "|"), `\|`, escaped), "|")
	for i := range parts {
		parts[i] = strings.ReplaceAll(parts[i], escaped, "|")
	}
	return parts
}

func gridCells(parts []string, clean Clean) []layout.Cell {
	cells := make([]layout.Cell, 0, len(parts))
	for i, part := range parts {
		cells = append(cells, layout.SplitLeaders(layout.GridCell(clean(part), i, i))...)
	}
	return cells
}

// TableCells lays out one cell of a declared table. Dot leaders cut it into several, which share its place.
func TableCells(text string, place *layout.TablePlace) []layout.Cell {
	cells := layout.SplitLeaders(layout.GridCell(text, place.Column, place.Column+place.ColumnSpan-1))
	for i := range cells {
		cells[i].Place = place
	}
	return cells
}

// IsRule reports whether a line is blank, a horizontal rule or a code fence.
func IsRule(raw string) bool {
	trimmed := strings.TrimSpace(raw)
	onlyRuling := strings.Trim(raw, " \t-=_|:+`~") == ""
	return onlyRuling && trimmed != "|" || trimmed == "***"
}
