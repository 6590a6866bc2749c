package text

import (
	"strings"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// splitCells cuts a line at pipes, tabs or wide spaces.
func splitCells(s string, indent int) []layout.Cell {
	trimmed := strings.TrimSpace(s)
	switch {
	case len(trimmed) > 1 && trimmed[0] == '|' && strings.Count(trimmed, "|") > 1:
		return gridCells(splitPipes(trimmed[1:]))
	case strings.Contains(s, "\t"):
		return gridCells(strings.Split(s, "\t"))
	case strings.Contains(trimmed, " | ") && len(trimmed) < longestPrinted:
		return gridCells(splitPipes(trimmed))
	}
	var cells []layout.Cell
	for column := indent; s != ""; {
		end := wideSpace(s)
		rest := strings.TrimLeft(s[end:], " ")
		width := utf8.RuneCountInString(s[:end])
		cell := layout.Cell{
			Text:  stripInline(s[:end]),
			Left:  float32(column * charWidth),
			Right: float32((column + width) * charWidth),
		}
		cells = append(cells, layout.SplitLeaders(cell)...)
		column += width + len(s) - end - len(rest)
		s = rest
	}
	return cells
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
