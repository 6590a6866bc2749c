package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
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
	start := len(text) - len(strings.TrimLeft(text[from:], " "))
	end := len(text) - len(strings.TrimLeftFunc(text[start:], layout.IsNoteMark))
	if end == start {
		end += levelMarkLength(text[start:], start == from)
	}
	if end == start {
		return from
	}
	v.notes = append(slices.Clip(v.notes), layout.PlainMark(strings.TrimSuffix(text[start:end], "/")))
	return v.readNotes(text, end)
}

// levelMark is a footnote mark that is not raised: "(1)", "(a)" or "1/".
var levelMark = scan.NewPattern(`^(?:\((?:\d{1,2}|[a-z])\)|\d{1,2}/)`)

// levelMarkLength measures the mark that s starts with. It must touch the amount or end the cell, as a clause's
// number does not.
func levelMarkLength(s string, touches bool) int {
	if s == "" || s[0] != '(' && !scan.IsDigit(s[0]) {
		return 0
	}
	m := levelMark.Index(s)
	if m == nil {
		return 0
	}
	if rest := s[m[1]:]; touches || rest == "" || scan.HasAnyPrefix(rest, "\t", "(") {
		return m[1]
	}
	return 0
}
