package diff

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/sequence"
)

const (
	// longestStray is the length of a word that two unrelated texts may share by chance.
	longestStray = 3
	// strayDistance is how far such a word must be from the shared words on both sides of it.
	strayDistance = 3
)

// edit is one stretch of words replaced by another. Either may be empty.
type edit struct {
	old, new []token
	// near is the new word at or before the edit.
	near token
}

// wordDiff is the comparison of two passages in the making.
type wordDiff struct {
	old, revised []token
	spans        []Span
	edits        []edit
	// equal gathers the text that has been the same since the last span.
	equal strings.Builder
}

// diffWords compares two passages word by word. The spans rebuild both sides.
func diffWords(old, revised []token) (spans []Span, edits []edit) {
	d := wordDiff{old: old, revised: revised}
	matches := dropStrays(sequence.Common(keysOf(old), keysOf(revised)), old)
	sequence.Walk(sequence.Stretch{OldEnd: len(old), NewEnd: len(revised)}, matches, d.replace, d.keep)
	d.closeEqual()
	return d.spans, d.edits
}

func keysOf(tokens []token) []string {
	return sequence.Keys(tokens, func(t token) string { return t.key })
}

func (d *wordDiff) closeEqual() {
	if d.equal.Len() > 0 {
		d.spans = append(d.spans, Span{Equal, d.equal.String()})
		d.equal.Reset()
	}
}

// mark adds text that is on one side only.
func (d *wordDiff) mark(op Op, text string) {
	if text == "" {
		return
	}
	d.closeEqual()
	if n := len(d.spans); n > 0 && d.spans[n-1].Op == op {
		d.spans[n-1].Text += text
		return
	}
	d.spans = append(d.spans, Span{op, text})
}

func (d *wordDiff) replace(s sequence.Stretch) {
	removed, inserted := d.old[s.Old:s.OldEnd], d.revised[s.New:s.NewEnd]
	before, after := textOf(removed), textOf(inserted)
	if strings.Join(keysOf(removed), "") == strings.Join(keysOf(inserted), "") {
		d.equal.WriteString(after) // the same letters, spaced differently
		return
	}
	if len(d.revised) > 0 {
		d.edits = append(d.edits, edit{removed, inserted, d.revised[min(s.New, len(d.revised)-1)]})
	}
	shared := sharedEnd(before, after)
	d.mark(Delete, strings.TrimSuffix(before, shared))
	d.mark(Insert, strings.TrimSuffix(after, shared))
	d.equal.WriteString(shared)
}

// keep adds a word that both sides have. One that ends a side has no space after it there, though it may on the other.
func (d *wordDiff) keep(m sequence.Match) {
	before, after := d.old[m.Old], d.revised[m.New]
	oldEnds, newEnds := m.Old+1 == len(d.old), m.New+1 == len(d.revised)
	if oldEnds == newEnds {
		d.equal.WriteString(after.text)
		return
	}
	d.equal.WriteString(after.word())
	if oldEnds {
		d.mark(Insert, after.text[len(after.word()):])
	} else {
		d.mark(Delete, before.text[len(before.word()):])
	}
}

// sharedEnd returns the space or tab that ends both texts, which is no part of the change.
func sharedEnd(a, b string) string {
	for _, end := range [...]string{" ", "\t"} {
		if strings.HasSuffix(a, end) && strings.HasSuffix(b, end) {
			return end
		}
	}
	return ""
}

// dropStrays gives up a short word matched by chance between two replacements, which would chop up the redline.
func dropStrays(matches []sequence.Match, old []token) []sequence.Match {
	kept := make([]sequence.Match, 0, len(matches))
	for n, m := range matches {
		inner := n > 0 && n+1 < len(matches)
		isolated := inner && farApart(matches[n-1], m) && farApart(m, matches[n+1])
		endsCell := strings.Contains(old[m.Old].text, "\t")
		if !isolated || endsCell || len(old[m.Old].key) > longestStray {
			kept = append(kept, m)
		}
	}
	return kept
}

func farApart(a, b sequence.Match) bool {
	return b.Old-a.Old >= strayDistance && b.New-a.New >= strayDistance
}
