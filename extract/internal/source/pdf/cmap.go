package pdf

import (
	"unicode/utf16"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// mostRangeCodes is two full ranges of two-byte codes. More is a table built to waste time.
const mostRangeCodes = 1 << 17

// readCMap reads a ToUnicode map.
func readCMap(data []byte) map[uint16]string {
	text := map[uint16]string{}
	l := lexer{data: data}
	budget := mostRangeCodes
	for t := l.next(); t.kind != tokenEnd; t = l.next() {
		switch string(t.text) {
		case "beginbfchar":
			for code := l.next(); code.kind == tokenString; code = l.next() {
				text[codeOf(code.text)] = fromUTF16(l.next().text, 0)
			}
		case "beginbfrange":
			for first := l.next(); first.kind == tokenString; first = l.next() {
				budget -= readRange(&l, text, int(codeOf(first.text)), budget)
			}
		}
	}
	return text
}

// readRange reads the rest of a range that starts at a code, and returns how much of the budget it spent.
func readRange(l *lexer, text map[uint16]string, first, budget int) int {
	last := int(codeOf(l.next().text))
	target := l.next()
	if target.kind == tokenOpen {
		code := first
		for item := l.next(); item.kind == tokenString; item = l.next() {
			text[uint16(code)] = fromUTF16(item.text, 0)
			code++
		}
		return 0
	}
	count := max(0, min(last-first+1, budget))
	for offset := range count {
		text[uint16(first+offset)] = fromUTF16(target.text, offset)
	}
	return count
}

func codeOf(b []byte) (code uint16) {
	for _, c := range b {
		code = code<<8 | uint16(c)
	}
	return code
}

// fromUTF16 decodes big-endian text, with its last unit raised by offset.
func fromUTF16(b []byte, offset int) string {
	const mostBytes = 16
	units := make([]uint16, 0, 4)
	for i := 0; i < min(len(b), mostBytes); i += 2 {
		units = append(units, codeOf(b[i:min(len(b), i+2)]))
	}
	if len(units) == 0 {
		return ""
	}
	units[len(units)-1] += uint16(offset)
	switch {
	case units[0] == 0:
		return ""
	case units[0] >= layout.Undecoded:
		return undecoded
	}
	return string(utf16.Decode(units))
}
