package word

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// filler is what placing a line may drop or add: white space and dot leaders. The other bytes, its ink, stay in
// order, so counting them leads from a span to its place in the line.
const filler = " \t."

func isInk(b byte) bool { return strings.IndexByte(filler, b) < 0 }

func inkIn(text string) (n int) {
	for i := range len(text) {
		if isInk(text[i]) {
			n++
		}
	}
	return n
}

// styleWords gives the cells their words, if any of them is bold, underlined or raised.
func styleWords(cells []layout.Cell, spans []span) {
	if !slices.ContainsFunc(spans, func(s span) bool { return s.style != 0 && s.shows() }) {
		return
	}
	var styles []layout.Style
	for _, s := range spans {
		if !s.struck {
			styles = append(styles, slices.Repeat([]layout.Style{s.style}, inkIn(layout.Normalize(s.text)))...)
		}
	}
	for i := range cells {
		for text := range strings.SplitSeq(cells[i].Text, " ") {
			word := layout.Word{Text: text}
			n := min(inkIn(text), len(styles))
			if n > 0 {
				word.Style = styles[0]&^layout.Raised | styles[n-1]&layout.Raised
			}
			styles = styles[n:]
			cells[i].Words = append(cells[i].Words, word)
		}
	}
}

// measureWords spreads a cell's words between its edges, once those are settled.
func measureWords(c *layout.Cell) {
	perByte := (c.Right - c.Left) / float32(len(c.Text))
	offset := 0
	for i := range c.Words {
		word := &c.Words[i]
		word.Left = c.Left + perByte*float32(offset)
		word.Right = word.Left + perByte*float32(len(word.Text))
		offset += len(word.Text) + 1
	}
}

// struckIn returns the struck phrases among a line's spans, each with its place in the line's text.
func struckIn(line string, spans []span) (found []layout.Struck) {
	if !slices.ContainsFunc(spans, func(s span) bool { return s.struck }) {
		return nil
	}
	var phrase strings.Builder
	offset := 0
	endPhrase := func() {
		if text := layout.Squeeze(layout.Normalize(phrase.String())); text != "" {
			found = append(found, layout.Struck{Text: text, Offset: offset})
		}
		phrase.Reset()
	}
	for _, s := range spans {
		switch {
		case s.struck:
			phrase.WriteString(s.text)
		case s.text != "":
			endPhrase()
			offset = advance(line, offset, layout.Normalize(s.text))
		}
	}
	endPhrase()
	return found
}

// advance returns the offset in a line after live text that starts at the given one.
func advance(line string, offset int, live string) int {
	for ink := inkIn(live); ink > 0 && offset < len(line); offset++ {
		if isInk(line[offset]) {
			ink--
		}
	}
	tail := live[len(strings.TrimRight(live, filler)):]
	rest := line[offset:]
	if strings.Contains(tail, ".") {
		rest = strings.TrimLeft(rest, ".")
	}
	endsInLeader := strings.HasSuffix(tail, "....")
	if endsInLeader || strings.ContainsAny(tail, " \t") {
		rest = strings.TrimLeft(rest, " \t")
	}
	return len(line) - len(rest)
}
