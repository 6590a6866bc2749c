package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

// readSuffix reads the footnote marks and unit after a value, and returns their end.
func (v *value) readSuffix(lex *lexicon.Lexicon, text, lower string) int {
	end := v.readNotes(text, v.End)
	stop := end + unitLength(lex, lower[end:])
	// Where a colon follows, "Per Minute:" is the next value's label.
	if stop == end || strings.HasPrefix(lower[stop:], ":") {
		return end
	}
	v.unit = strings.TrimSpace(text[end:stop])
	return v.readNotes(text, stop)
}

func (v *value) readNotes(text string, from int) int {
	start := from + len(text[from:]) - len(strings.TrimLeft(text[from:], " "))
	end := len(text) - len(strings.TrimLeftFunc(text[start:], layout.IsNoteMark))
	if end == start {
		return from
	}
	v.notes = append(slices.Clip(v.notes), layout.PlainMark(text[start:end]))
	return end
}
