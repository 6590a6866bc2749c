package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
)

// IsDigit reports whether c is an ASCII digit.
func IsDigit(c byte) bool { return c >= '0' && c <= '9' }

// IsLetter reports whether c is an ASCII letter.
func IsLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

// IsLower reports whether c is a small ASCII letter.
func IsLower(c byte) bool { return c >= 'a' && c <= 'z' }

// IsUpper reports whether c is a capital ASCII letter.
func IsUpper(c byte) bool { return c >= 'A' && c <= 'Z' }

// IsCapitals reports whether s is more than an abbreviation, and has no small letters.
func IsCapitals(s string) bool { return len(s) > 3 && HasLetter(s) && s == strings.ToUpper(s) }

// IsAlnum reports whether c is an ASCII letter or digit.
func IsAlnum(c byte) bool { return IsDigit(c) || IsLetter(c) }

// HasDigit reports whether s holds a digit.
func HasDigit(s string) bool {
	for i := range len(s) {
		if IsDigit(s[i]) {
			return true
		}
	}
	return false
}

// HasLetter reports whether s holds an ASCII letter.
func HasLetter(s string) bool {
	for i := range len(s) {
		if IsLetter(s[i]) {
			return true
		}
	}
	return false
}

// WordCount counts the words of squeezed text.
func WordCount(s string) int {
	if s == "" {
		return 0
	}
	return strings.Count(s, " ") + strings.Count(s, "\t") + 1
}

// LastWord returns the text after the last space or tab.
func LastWord(s string) string {
	start := len(s)
	for start > 0 && !isBlank(s[start-1]) {
		start--
	}
	return s[start:]
}

// FirstWord returns the text before the first space or tab.
func FirstWord(s string) string {
	end := 0
	for end < len(s) && !isBlank(s[end]) {
		end++
	}
	return s[:end]
}

func isBlank(c byte) bool { return c == ' ' || c == '\t' }

var verbs = words.Of(`shall will is are be may must means applies apply has have was were would should does
	include includes provides allows agrees reserves refers denotes can cannot see`)

// HasVerb reports whether s holds a word that labels and headings seldom do.
func HasVerb(s string) bool {
	for word := range strings.FieldsSeq(s) {
		if verbs.Has(word) {
			return true
		}
	}
	return false
}

var abbreviations = words.Of(`no nos inc co corp ltd sec st mr ms mrs vs etc e.g i.e a.m p.m u.s rev min max approx
	l.l.c f.c.c p.u.c p.s.c c.f.r u.s.c cal pa mo colo ave`)

// Sentences returns the start and end of each sentence of s.
func Sentences(s string) [][2]int {
	var spans [][2]int
	start := 0
	for from := 0; ; {
		i := strings.Index(s[from:], ". ")
		if i < 0 {
			break
		}
		i += from
		from = i + 2
		if word := strings.TrimLeft(LastWord(s[start:i]), "("); len(word) > 1 && !abbreviations.Has(word) {
			spans, start = append(spans, [2]int{start, i + 1}), from
		}
	}
	if start < len(s) {
		spans = append(spans, [2]int{start, len(s)})
	}
	return spans
}

// digitsAt returns the value and end of the run of digits at i. Long runs overflow harmlessly.
func digitsAt(s string, i int) (value, end int) {
	for end = i; end < len(s) && IsDigit(s[end]); end++ {
		value = (value*10 + int(s[end]-'0')) % 1e9
	}
	return value, end
}

func lettersEnd(s string, i int) int {
	for i < len(s) && IsLetter(s[i]) {
		i++
	}
	return i
}

func skip(s string, i int, set string) int {
	for i < len(s) && strings.IndexByte(set, s[i]) >= 0 {
		i++
	}
	return i
}
