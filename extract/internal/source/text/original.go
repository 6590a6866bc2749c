package text

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/flow"
)

var insertion = scan.NewPattern(`(?is)<ins(?:\s[^<>]*)?>.*?</ins\s*>`)

// HasInsertions reports whether a text marks anything as inserted.
func HasInsertions(source string) bool {
	if !strings.Contains(source, "</ins") && !strings.Contains(source, "</INS") {
		return false
	}
	return insertion.Index(source) != nil
}

// Original rewrites a redline as it was before the changes that it shows. Every line keeps its number.
func Original(source string) string {
	source, _ = markStrikes(withoutInsertions(flow.Unmarked(source)))
	hasStrikes := strings.Contains(source, flow.StrikeOn)
	var out strings.Builder
	var u unmarker
	for line := range strings.Lines(source) {
		if hasStrikes {
			line = u.original(line)
		}
		out.WriteString(strings.ReplaceAll(line, omitted, ""))
	}
	return out.String()
}

// omitted stands where an insertion was, so that what follows is not taken for the replacement of what came before.
const omitted = "\uFDD2"

func withoutInsertions(source string) string {
	var out strings.Builder
	done := 0
	for m := insertion.Index(source); m != nil; m = insertion.Index(source[done:]) {
		out.WriteString(source[done:done+m[0]] + omitted)
		for _, r := range source[done+m[0] : done+m[1]] {
			if r == '\n' || r == '\f' {
				out.WriteRune(r)
			}
		}
		done += m[1]
	}
	return out.String() + source[done:]
}

// unmarker follows the strikes and underlines of a text from line to line.
type unmarker struct {
	strikes    int
	underlined bool
	insertions layout.Insertions
}

// original returns a line with its struck text live, and without the text that it underlines as new.
func (u *unmarker) original(line string) string {
	var text []byte
	var inks []layout.Ink
	// tagsAt holds the underline tags by their offset in text. They stay, since they also mark headings.
	tagsAt := map[int]string{}
	for line != "" {
		step := 1
		switch tag := underlineTagAt(line); {
		case strings.HasPrefix(line, flow.StrikeOn):
			u.strikes, step = u.strikes+1, len(flow.StrikeOn)
		case strings.HasPrefix(line, flow.StrikeOff):
			u.strikes, step = max(u.strikes-1, 0), len(flow.StrikeOff)
		case tag != "":
			u.underlined, step = !strings.Contains(tag, "/"), len(tag)
			tagsAt[len(text)] += tag
		default:
			text, inks = append(text, line[0]), append(inks, u.ink())
		}
		line = line[step:]
	}
	cells := strings.ReplaceAll(strings.TrimRight(string(text), "\n"), "|", "\t")
	inserted := u.insertions.In(cells, inks[:len(cells)])
	var out []byte
	for i, b := range text {
		out = append(out, tagsAt[i]...)
		if !layout.Holds(inserted, i) || b == '\f' {
			out = append(out, b)
		}
	}
	return string(slices.Concat(out, []byte(tagsAt[len(text)])))
}

func underlineTagAt(s string) string {
	for _, tag := range [...]string{"<u>", "</u>"} {
		if len(s) >= len(tag) && strings.EqualFold(s[:len(tag)], tag) {
			return tag
		}
	}
	return ""
}

func (u *unmarker) ink() layout.Ink {
	switch {
	case u.strikes > 0:
		return layout.CrossedOut
	case u.underlined:
		return layout.Underscored
	}
	return layout.Unmarked
}
