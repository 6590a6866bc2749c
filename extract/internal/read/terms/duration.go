package terms

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// duration matches, as one group, a length of time in text that maskDurations has been over.
const duration = `(@+)`

var timeUnit = scan.NewPattern(`(?:sec(?:ond)?|min(?:ute)?)s?\b(?: \(\d+\))?`)

// maskDurations overwrites each length of time, such as "six (6) seconds", "one-tenth of a minute"
// or "full minute". Offsets stay the same, and the patterns around them stay small and fast.
func maskDurations(s string) string {
	masked := []byte(s)
	for _, m := range timeUnit.All(s) {
		if m[0] > 0 && scan.IsLetter(s[m[0]-1]) {
			continue
		}
		if start := durationStart(s[:m[0]]); start < m[0] {
			copy(masked[start:], strings.Repeat("@", m[1]-start))
		}
	}
	return string(masked)
}

// durationStart walks back over the words that say how many.
func durationStart(s string) int {
	start, linked := len(s), false
	for {
		s = strings.TrimRight(s, " -")
		i := strings.LastIndexAny(s, " -\t") + 1
		word := s[i:]
		s = s[:i]
		inBrackets := strings.HasSuffix(word, ")") && scan.HasDigit(word)
		switch {
		case word == "a" || word == "an" || word == "of":
			linked = true
		case scan.HasAnyPrefix(word, "tenth", "half", "1/10", "(1/10"):
			start, linked = i, false
		case linked || word == "":
			return start
		case word == "full" || word == "whole" || scan.IsNumberWord(word) || inBrackets:
			start = i
		case strings.Trim(word, "0123456789") == "":
			return i
		default:
			return start
		}
	}
}

var wholeWords = strings.NewReplacer("full", "", "whole", "")

// secondsIn reads the words of a duration.
func secondsIn(text string) int {
	length, _, inMinutes := strings.Cut(text, "min")
	switch {
	case !inMinutes:
		length, _, _ = strings.Cut(text, "sec")
		return max(1, valueOf(strings.TrimRight(length, " -")))
	case strings.Contains(text, "tenth") || strings.Contains(text, "1/10"):
		return secondsPerMinute / 10
	case strings.Contains(text, "half"):
		return secondsPerMinute / 2
	}
	return secondsPerMinute * max(1, valueOf(strings.TrimRight(wholeWords.Replace(length), " -")))
}
