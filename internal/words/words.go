// Package words compares short passages by the words that matter in them.
package words

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Split returns the lower-case words and numbers of s. A point between
// digits stays, so that 4.9 and 5.9 are different words.
func Split(s string) []string {
	const usualWord = len("word ")
	s = strings.ToLower(s)
	start, end := nextWord(s, 0)
	if start == end {
		return nil
	}
	out := make([]string, 0, len(s)/usualWord+1)
	for ; start < end; start, end = nextWord(s, end) {
		out = append(out, s[start:end])
	}
	return out
}

// nextWord returns the bounds of the first word at or after an offset of lower-case text. They are equal at its end.
func nextWord(s string, from int) (start, end int) {
	start = from
	for start < len(s) && letterOrDigitAt(s, start) == 0 {
		start++
	}
	for end = start; end < len(s); {
		size := letterOrDigitAt(s, end)
		if size == 0 && !isDecimalPoint(s, end) {
			break
		}
		end += max(size, 1)
	}
	return start, end
}

// letterOrDigitAt returns the size of the Latin letter or the digit at an offset, or 0 if there is none.
func letterOrDigitAt(s string, i int) int {
	const afterLatin = 0x2b0
	switch c := s[i]; {
	case c >= 'a' && c <= 'z', isDigit(c):
		return 1
	case c < utf8.RuneSelf:
		return 0
	}
	if r, size := utf8.DecodeRuneInString(s[i:]); r < afterLatin && unicode.IsLetter(r) {
		return size
	}
	return 0
}

// isDecimalPoint reports whether a byte, which is not the first, is a point between digits.
func isDecimalPoint(s string, i int) bool {
	return s[i] == '.' && isDigit(s[i-1]) && i+1 < len(s) && isDigit(s[i+1])
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// Set is a sorted list of distinct words.
type Set []string

// NewSet returns the set of the given words, reordering them in place.
func NewSet(list []string) Set {
	slices.Sort(list)
	return slices.Compact(list)
}

// Of returns the set of words in a space-separated list.
func Of(list string) Set { return NewSet(strings.Fields(list)) }

// Has reports whether the set holds a word.
func (s Set) Has(word string) bool {
	// Testing for equality is far cheaper than ordering, so a short set is searched from end to end.
	const short = 64
	if len(s) <= short {
		return slices.Contains(s, word)
	}
	_, found := slices.BinarySearch(s, word)
	return found
}

// HasAny reports whether the set holds any of the words.
func (s Set) HasAny(list []string) bool { return slices.ContainsFunc(list, s.Has) }

var function = Of(`a an and any are as at be by each for from has have if in is it its may must not of on or
	s shall such that the their these this those to under upon was were when where which will with`)

// Keywords returns the singular content words of s, less those in ignore.
func Keywords(s string, ignore Set) Set {
	list := Split(s)
	kept := list[:0]
	for _, w := range list {
		if function.Has(w) {
			continue
		}
		if w = Singular(w); !ignore.Has(w) {
			kept = append(kept, w)
		}
	}
	return NewSet(kept)
}

// Singular strips a regular plural ending.
func Singular(w string) string {
	switch {
	case len(w) > 4 && strings.HasSuffix(w, "ies"):
		return w[:len(w)-3] + "y"
	case len(w) > 4 && strings.HasSuffix(w, "xes"):
		return w[:len(w)-2]
	case len(w) > 3 && strings.HasSuffix(w, "s") && !strings.HasSuffix(w, "ss") && !strings.HasSuffix(w, "us"):
		return w[:len(w)-1]
	}
	return w
}

// Key reduces s to its words, so that case, spacing and punctuation do not count.
func Key(s string) string {
	s = strings.ToLower(s)
	var key strings.Builder
	key.Grow(len(s))
	for start, end := nextWord(s, 0); start < end; start, end = nextWord(s, end) {
		if key.Len() > 0 {
			key.WriteByte(' ')
		}
		key.WriteString(s[start:end])
	}
	return key.String()
}

// Holds reports whether s holds any of some phrases as whole words. Case and punctuation do not count.
func Holds(s string, phrases ...string) bool {
	s = strings.ToLower(s)
	return slices.ContainsFunc(phrases, func(phrase string) bool { return holds(s, strings.ToLower(phrase)) })
}

func holds(s, phrase string) bool {
	// Most texts lack the phrase's first word, which is quick to see.
	start, end := nextWord(phrase, 0)
	return strings.Contains(s, phrase[start:end]) && strings.Contains(" "+Key(s)+" ", " "+Key(phrase)+" ")
}

// Shared counts the words in both sets.
func Shared(a, b Set) int {
	n := 0
	eachShared(a, b, func(string) { n++ })
	return n
}

// Similarity is the Dice coefficient of two sets, from 0 to 1.
func Similarity(a, b Set) float64 {
	if len(a)+len(b) == 0 {
		return 1
	}
	return 2 * float64(Shared(a, b)) / float64(len(a)+len(b))
}

func eachShared(a, b Set, visit func(string)) {
	for len(a) > 0 && len(b) > 0 {
		switch c := strings.Compare(a[0], b[0]); {
		case c < 0:
			a = a[1:]
		case c > 0:
			b = b[1:]
		default:
			visit(a[0])
			a, b = a[1:], b[1:]
		}
	}
}
