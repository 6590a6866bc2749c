package diff

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/sequence"
)

// edit is one stretch of words replaced by another. Either may be empty.
type edit struct {
	old, new []token
	// near is the new word at or before the edit.
	near token
}

// diffWords compares two passages word by word. The spans rebuild both sides.
func diffWords(old, revised []token) (spans []Span, edits []edit) {
	keys := func(tokens []token) []string {
		list := make([]string, len(tokens))
		for i, t := range tokens {
			list[i] = t.key
		}
		return list
	}
	add := func(op Op, text string) {
		if n := len(spans); n > 0 && spans[n-1].Op == op {
			spans[n-1].Text += text
		} else if text != "" {
			spans = append(spans, Span{op, text})
		}
	}
	i, j := 0, 0
	matches := dropStrays(sequence.Common(keys(old), keys(revised)), old)
	for n := 0; n <= len(matches); n++ {
		m := sequence.Match{Old: len(old), New: len(revised)}
		if n < len(matches) {
			m = matches[n]
		}
		removed, inserted := old[i:m.Old], revised[j:m.New]
		before, after := textOf(removed), textOf(inserted)
		switch {
		case strings.Join(keys(removed), "") == strings.Join(keys(inserted), ""):
			add(Equal, after) // the same letters, spaced differently
		case len(revised) > 0:
			edits = append(edits, edit{removed, inserted, revised[min(j, len(revised)-1)]})
			fallthrough
		default:
			shared := sharedEnd(before, after)
			add(Delete, strings.TrimSuffix(before, shared))
			add(Insert, strings.TrimSuffix(after, shared))
			add(Equal, shared)
		}
		if n == len(matches) {
			break
		}
		for n+1 < len(matches) && matches[n+1] == (sequence.Match{Old: matches[n].Old + 1, New: matches[n].New + 1}) {
			n++
		}
		i, j = matches[n].Old+1, matches[n].New+1
		// A run that ends one side has no space after it there, though it may on the other.
		text := textOf(revised[m.New:j])
		word := strings.TrimRight(text, " \t")
		switch oldEnds, newEnds := i == len(old), j == len(revised); {
		case oldEnds == newEnds:
			add(Equal, text)
		case oldEnds:
			add(Equal, word)
			add(Insert, text[len(word):])
		default:
			add(Equal, word)
			add(Delete, old[i-1].text[len(strings.TrimRight(old[i-1].text, " \t")):])
		}
	}
	return spans, edits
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

func textOf(tokens []token) string {
	var text strings.Builder
	for _, t := range tokens {
		text.WriteString(t.text)
	}
	return text.String()
}

// dropStrays gives up a short word matched by chance between two replacements, which would chop up the redline.
func dropStrays(matches []sequence.Match, old []token) []sequence.Match {
	all := slices.Clone(matches)
	kept := matches[:0]
	for n, m := range all {
		stray := n > 0 && n+1 < len(all) && len(old[m.Old].key) <= 3 && !strings.Contains(old[m.Old].text, "\t") &&
			m.Old-all[n-1].Old > 2 && m.New-all[n-1].New > 2 && all[n+1].Old-m.Old > 2 && all[n+1].New-m.New > 2
		if !stray {
			kept = append(kept, m)
		}
	}
	return kept
}
