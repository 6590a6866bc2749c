package glyphs

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// cellDraft gathers the live text of one cell.
type cellDraft struct {
	left  float32
	text  []byte
	last  rune
	words []wordDraft
	// raised is set while the text from raisedStart on is a superscript that is still to be spelled.
	raised      bool
	raisedStart int
	raisedStyle layout.Style
	// inLeader is set within a row of dots, which is measured as a word of its own.
	inLeader bool
	// unusual is set by any character that may need a plainer spelling.
	unusual  bool
	measured []layout.Word
}

// wordDraft is a word that starts at an offset in its cell's text.
type wordDraft struct {
	start       int
	left, right float32
	style       layout.Style
}

// add writes the first of the glyphs. A word has the style of its first letter or digit, and is raised if it ends so.
func (c *cellDraft) add(glyphs []Glyph, parting parting, style layout.Style) {
	g := &glyphs[0]
	raised := style&layout.Raised != 0
	if c.raised && (!raised || parting != sameWord) {
		c.endRaised()
	}
	inLeader := isDot(g.Rune) && (c.inLeader || startsLeader(glyphs))
	if len(c.text) == 0 || parting != sameWord || inLeader != c.inLeader {
		if len(c.text) > 0 && parting != sameWord {
			c.text = append(c.text, ' ')
		}
		c.words = append(c.words, wordDraft{start: len(c.text), left: g.X, style: style})
	}
	word := &c.words[len(c.words)-1]
	if len(c.text) == word.start+1 && isOpening(c.last) {
		word.style = style
	}
	if raised && !c.raised {
		c.raised, c.raisedStart, c.raisedStyle = true, len(c.text), style
		word.style |= layout.Raised
	}
	c.extend(utf8.AppendRune(c.text, g.Rune), g)
	c.inLeader = inLeader
	c.unusual = c.unusual || g.Rune < ' ' || g.Rune > '~' || g.Rune == '_'
}

// extend takes a longer text, whose last word now ends with a glyph.
func (c *cellDraft) extend(text []byte, last *Glyph) {
	c.text, c.last, c.words[len(c.words)-1].right = text, last.Rune, last.X+last.Width
}

func isOpening(r rune) bool { return r == '$' || r == '(' || r == '[' }

func isDot(r rune) bool { return r == '.' || r == '…' }

func startsLeader(glyphs []Glyph) bool {
	return len(glyphs) > 2 && isDot(glyphs[1].Rune) && isDot(glyphs[2].Rune)
}

func (c *cellDraft) endRaised() {
	word := c.text[c.words[len(c.words)-1].start:c.raisedStart]
	spelled := spellRaised(word, string(c.text[c.raisedStart:]), c.raisedStyle&layout.Underlined != 0)
	c.text, c.raised = append(c.text[:c.raisedStart], spelled...), false
}

// finish returns the cell, but for its right edge, and leaves the draft empty.
func (c *cellDraft) finish(room *slab[layout.Word]) layout.Cell {
	if c.raised {
		c.endRaised()
	}
	text := string(c.text)
	c.measured = append(c.measured[:0], make([]layout.Word, len(c.words))...)
	words, end := c.measured, len(text)
	for i := len(words) - 1; i >= 0; i-- {
		draft := &c.words[i]
		if text[end-1] == ' ' {
			end--
		}
		words[i] = layout.Word{Text: text[draft.start:end], Left: draft.left, Right: draft.right, Style: draft.style}
		end = draft.start
	}
	if c.unusual {
		text, words = c.respell(words)
	}
	cell := layout.Cell{Text: text, Left: c.left, Words: room.copyOf(words)}
	*c = cellDraft{text: c.text[:0], words: c.words[:0], measured: c.measured}
	return cell
}

// respell gives each word its plain spelling, and takes out the underscores that draw a blank.
func (c *cellDraft) respell(printed []layout.Word) (text string, words []layout.Word) {
	hasBlank := bytes.Contains(c.text, []byte("__"))
	isBreak := func(r rune) bool { return r == ' ' || r == '\t' || r == '_' && hasBlank }
	var joined strings.Builder
	joined.Grow(len(c.text))
	words = make([]layout.Word, 0, len(printed))
	spaced := false
	for i, word := range printed {
		spaced = spaced || i > 0 && c.text[c.words[i].start-1] == ' '
		word.Text = layout.Normalize(word.Text)
		for start := 0; start < len(word.Text); {
			length := strings.IndexFunc(word.Text[start:], isBreak)
			if length == 0 {
				start, spaced = start+1, true
				continue
			}
			if length < 0 {
				length = len(word.Text) - start
			}
			if spaced && len(words) > 0 {
				joined.WriteByte(' ')
			}
			joined.WriteString(word.Text[start : start+length])
			words = append(words, word.Slice(start, start+length))
			start, spaced = start+length, false
		}
	}
	return joined.String(), words
}

// restoreBullet reads a lone unknown character that opens a line of text as a bullet from a symbol font.
// Just before an amount it may be a sign or a digit, and stays unknown.
func restoreBullet(row []layout.Cell) {
	const unknown, bullet = string(layout.Undecoded), "•"
	if len(row) == 0 || len(row[0].Words) == 0 || row[0].Words[0].Text != unknown {
		return
	}
	first := &row[0]
	if len(first.Words) == 1 && len(row) == 1 || len(first.Words) > 1 && isAmount(first.Words[1].Text) {
		return
	}
	first.Text, first.Words[0].Text = bullet+first.Text[len(unknown):], bullet
}

func isAmount(word string) bool {
	return word[0] == '$' || strings.ContainsAny(word, digits) && strings.ContainsAny(word, ".,¢")
}
