package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// undecoded may be any character, so the number that it touches is not known.
const undecoded = string(layout.Undecoded)

// HasUndecoded reports whether a text holds a character that could not be decoded.
func HasUndecoded(s string) bool { return strings.Contains(s, undecoded) }

// runsIntoUndecoded reports whether the text after a number may hold more of it, at once or after a point or hyphen.
func runsIntoUndecoded(after string) bool {
	return HasAnyPrefix(after, undecoded, "."+undecoded, "-"+undecoded)
}

// figureTouchesUndecoded reports whether s[start:end] opens or ends with a digit that may not be the whole number.
func figureTouchesUndecoded(s string, start, end int) bool {
	opens := IsDigit(s[start]) && strings.HasSuffix(s[:start], undecoded)
	ends := IsDigit(s[end-1]) && strings.HasPrefix(s[end:], undecoded)
	return opens || ends
}

// figureEnd returns the end of the digits and undecoded characters from i on, with the points and commas among them.
func figureEnd(s string, i int) int {
	for end := i; ; {
		next := end
		if next < len(s) && (s[next] == '.' || s[next] == ',' && end > i) {
			next++
		}
		switch {
		case next < len(s) && IsDigit(s[next]):
			end = next + 1
		case strings.HasPrefix(s[next:], undecoded):
			end = next + len(undecoded)
		default:
			return end
		}
	}
}
