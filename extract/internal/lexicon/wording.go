package lexicon

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
)

// These stop a wording with many choices from expanding without end.
const (
	mostSpellings  = 2000
	longestWording = 500
)

// spellings expands the choices of a wording. It returns nothing if they are malformed or too many.
func spellings(wording string) []string {
	before, rest, opened := strings.Cut(wording, "(")
	if !opened {
		return []string{wording}
	}
	alternatives, after, closed := bracketed(rest)
	if !closed {
		return nil
	}
	if len(alternatives) == 1 {
		alternatives = append(alternatives, "")
	}
	var choices []string
	for _, alternative := range alternatives {
		inner := spellings(alternative)
		if len(inner) == 0 {
			return nil
		}
		choices = append(choices, inner...)
	}
	tails := spellings(after)
	if len(choices)*len(tails) > mostSpellings {
		return nil
	}
	var all []string
	for _, choice := range choices {
		for _, tail := range tails {
			all = append(all, before+choice+tail)
		}
	}
	return all
}

// bracketed cuts the text after an opening bracket at the one that closes it, and parts the inside at its own bars.
func bracketed(s string) (alternatives []string, after string, closed bool) {
	depth, start := 0, 0
	for i := range len(s) {
		switch {
		case s[i] == '(':
			depth++
		case s[i] == ')' && depth > 0:
			depth--
		case s[i] == ')':
			return append(alternatives, s[start:i]), s[i+1:], true
		case s[i] == '|' && depth == 0:
			alternatives = append(alternatives, s[start:i])
			start = i + 1
		}
	}
	return nil, "", false
}

// CheckWording says what is wrong with a wording, if anything.
func CheckWording(wording string) error {
	if len(wording) > longestWording {
		return fmt.Errorf("the wording that starts %q is longer than %d bytes", wording[:20], longestWording)
	}
	all := spellings(wording)
	if len(all) == 0 {
		return fmt.Errorf("the wording %q has brackets that do not pair up, or too many choices", wording)
	}
	for _, spelling := range all {
		switch {
		case strings.Contains(spelling, ")"):
			return fmt.Errorf("the wording %q has brackets that do not pair up", wording)
		case strings.Contains(spelling, "|"):
			return fmt.Errorf("the wording %q has a | outside brackets; write a choice as (one|other)", wording)
		case !hasWords(spelling):
			return fmt.Errorf("the wording %q has no words", wording)
		}
	}
	return nil
}

// group is the wordings of one meaning, ready for matching.
type group struct {
	// byFirstWord holds the words that may follow each first word, the longest run first.
	byFirstWord map[string][][]string
	// lengths has, for each first byte, a bit for the length of each first word. It spares most words the map.
	lengths [256]uint32
	// starts finds the first words in a text. Many meanings are never searched for, so it is made on first use.
	starts func() *sieve
}

func lengthBit(word string) uint32 { return 1 << min(len(word), 31) }

func compile(wordings []string) *group {
	g := &group{byFirstWord: map[string][][]string{}}
	for _, wording := range wordings {
		for _, spelling := range spellings(wording) {
			g.add(split(spelling))
		}
	}
	for _, tails := range g.byFirstWord {
		slices.SortStableFunc(tails, func(a, b []string) int { return cmp.Compare(len(b), len(a)) })
	}
	g.starts = sync.OnceValue(func() *sieve { return newSieve(maps.Keys(g.byFirstWord)) })
	return g
}

func (g *group) add(words []string) {
	if len(words) == 0 {
		return
	}
	first := words[0]
	g.byFirstWord[first] = append(g.byFirstWord[first], words[1:])
	g.lengths[first[0]] |= lengthBit(first)
}

func split(spelling string) (words []string) {
	s := strings.ToLower(spelling)
	for start, end := nextWord(s, 0); start < end; start, end = nextWord(s, end) {
		words = append(words, s[start:end])
	}
	return words
}

// class tells the bytes that join into words.
type class uint8

const (
	separator class = iota
	letter
	digit
	// sign is a mark that is a word by itself.
	sign
)

const centSign = "¢"

var classes = func() (classes [256]class) {
	for c := 'a'; c <= 'z'; c++ {
		classes[c], classes[c-'a'+'A'] = letter, letter
	}
	for c := '0'; c <= '9'; c++ {
		classes[c] = digit
	}
	for _, c := range "$%&#" {
		classes[c] = sign
	}
	return classes
}()

// nextWord returns the first word at or after an offset: a run of letters, a run of digits, or a sign.
func nextWord(s string, from int) (start, end int) {
	for start = from; start < len(s) && classes[s[start]] == separator; start++ {
		if s[start] == centSign[0] && strings.HasPrefix(s[start:], centSign) {
			return start, start + len(centSign)
		}
	}
	if start >= len(s) {
		return len(s), len(s)
	}
	kind := classes[s[start]]
	if kind == sign {
		return start, start + 1
	}
	for i, c := range []byte(s[start:]) {
		if classes[c] != kind {
			return start, start + i
		}
	}
	return start, len(s)
}
