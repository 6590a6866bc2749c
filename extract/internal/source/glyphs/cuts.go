package glyphs

import (
	"strings"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// cut is a stretch of struck text within one cell.
type cut struct {
	text        []byte
	left, right float32
	// before is the gap in front of it.
	before parting
	// vacates is set when no live text follows it in its cell.
	vacates bool
	// It stood at an offset within the first live word that starts at or after anchor.
	anchor float32
	within int
}

// cuts gathers the struck text of a line.
type cuts struct {
	all []cut
	// open is set while the last cut can grow.
	open bool
	// tookLine is set when all of the last line was struck.
	tookLine bool
}

// add takes a struck glyph, which follows the live text of a cell.
func (c *cuts) add(g *Glyph, parting parting, live *cellDraft) {
	if !c.open {
		next := cut{left: g.X, anchor: g.X, before: parting}
		if parting == sameWord && len(live.words) > 0 {
			word := live.words[len(live.words)-1]
			const longestWord = 100
			before := live.text[word.start:min(len(live.text), word.start+longestWord)]
			next.anchor, next.within = word.left, len(layout.Normalize(string(before)))
		}
		c.all, c.open = append(c.all, next), true
	}
	last := &c.all[len(c.all)-1]
	if parting == newWord {
		last.text = append(last.text, ' ')
	}
	last.text, last.right = utf8.AppendRune(last.text, g.Rune), g.X+g.Width
}

// closeUp ends a cut, and returns what parts the live characters on its two sides. after is the gap behind it.
func (c *cuts) closeUp(previous rune, after parting, next rune) parting {
	c.open = false
	last := &c.all[len(c.all)-1]
	mayOpenDecimal := next == '.' && last.isNumber()
	switch {
	case isOpening(previous) && last.before == sameWord:
		return sameWord
	case isClosing(next) && after == sameWord && !mayOpenDecimal:
		return sameWord
	case isDigit(previous) && isDigit(next) && !last.isNumber():
		return newWord
	}
	return max(last.before, after)
}

// endCell ends a cut with its cell.
func (c *cuts) endCell() {
	if c.open {
		c.all[len(c.all)-1].vacates, c.open = true, false
	}
}

// isNumber reports whether a cut could be some of the digits of one number.
func (c *cut) isNumber() bool {
	return strings.Trim(strings.TrimSpace(string(c.text)), digits+".,") == ""
}

// flush appends the cuts of a finished line, which has or would have had the number, and forgets them.
func (c *cuts) flush(struck []layout.Struck, line *layout.Line, number int) []layout.Struck {
	c.tookLine = len(c.all) > 0 && len(line.Cells) == 0
	if len(c.all) == 0 {
		return struck
	}
	var words []layout.Word
	for _, cell := range line.Cells {
		words = append(words, cell.Words...)
	}
	passed := 0 // how much of the line's text the words so far have taken
	for _, cut := range c.all {
		for len(words) > 0 && words[0].Left < cut.anchor {
			passed += strings.Index(line.Text[passed:], words[0].Text) + len(words[0].Text)
			words = words[1:]
		}
		offset := len(line.Text)
		if len(words) > 0 {
			offset = passed + strings.Index(line.Text[passed:], words[0].Text) + min(cut.within, len(words[0].Text))
		}
		text := layout.Squeeze(layout.Normalize(string(cut.text)))
		if text != "" {
			box := line.Box(cut.left, cut.right)
			struck = append(
				struck,
				layout.Struck{Text: text, Line: number, Offset: offset, Alone: c.tookLine, Box: box},
			)
		}
	}
	c.all = c.all[:0]
	return struck
}
