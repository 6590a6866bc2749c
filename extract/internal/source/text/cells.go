package text

import (
	"strings"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// splitCells cuts a line at pipes, tabs or wide spaces.
func splitCells(s string, indent int) []layout.Cell {
	trimmed := strings.TrimSpace(s)
	switch {
	case len(trimmed) > 1 && trimmed[0] == '|' && strings.Count(trimmed, "|") > 1:
		return gridCells(splitPipes(trimmed[1:]))
	case strings.Contains(s, "\t"):
		return gridCells(strings.Split(s, "\t"))
	case strings.Contains(trimmed, " | ") && len(trimmed) < 200:
		return gridCells(splitPipes(trimmed))
	}
	var cells []layout.Cell
	for column := indent; s != ""; {
		end := wideSpace(s)
		if isBoundHeadings(s[:end]) {
			end = strings.IndexByte(s, ' ')
		}
		rest := strings.TrimLeft(s[end:], " ")
		width := utf8.RuneCountInString(s[:end])
		cell := layout.Cell{Text: stripInline(s[:end]), Left: float32(column * charWidth), Right: float32((column + width) * charWidth)}
		cells = append(cells, layout.SplitLeaders(cell)...)
		column += width + len(s) - end - len(rest)
		s = rest
	}
	return cells
}

// isBoundHeadings spots "Minimum Maximum" over columns so narrow that one space parts their headings.
func isBoundHeadings(cell string) bool {
	count := 0
	for word := range strings.SplitSeq(cell, " ") {
		if count++; !strings.EqualFold(word, "minimum") && !strings.EqualFold(word, "maximum") && !strings.EqualFold(word, "current") {
			return false
		}
	}
	return count > 1 && !strings.EqualFold(cell, "current maximum") && !strings.EqualFold(cell, "current minimum")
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
		afterSign := s[i-1] == '$'
		if next := s[i+2]; !afterSign && (next == ' ' || next == '$' || isDigit(next) && isDigit(s[i-1])) {
			return i
		}
		from = len(s) - len(strings.TrimLeft(s[i:], " "))
	}
}

func splitPipes(s string) []string {
	const escaped = "\x00"
	parts := strings.Split(strings.ReplaceAll(s, `\|`, escaped), "|")
	for i := range parts {
		parts[i] = strings.ReplaceAll(parts[i], escaped, "|")
	}
	return parts
}

func gridCells(parts []string) []layout.Cell {
	cells := make([]layout.Cell, 0, len(parts))
	for i, part := range parts {
		cells = append(cells, layout.SplitLeaders(layout.GridCell(stripInline(part), i, i))...)
	}
	return cells
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }
