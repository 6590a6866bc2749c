package scan

import (
	"regexp"
	"testing"

	"pgregory.net/rapid"
)

func expression(t *rapid.T, depth int) string {
	if depth == 0 {
		return rapid.SampledFrom([]string{"a", "ab", "cab", "bc ", "¢", `\d`, "[a-c]", "[^a]", `\b`, "^", "$", "", "(?i:ab)", "."}).Draw(t, "atom")
	}
	a, b := expression(t, depth-1), expression(t, depth-1)
	return rapid.SampledFrom([]string{a + b, a + b, "(" + a + "|" + b + ")", "(?:" + a + ")?" + b, "(?:" + a + ")+" + b, a + "(?:" + b + "){0,2}", a + "(?:" + b + "){2}"}).Draw(t, "form")
}

func TestPatternsMatchAsPlainExpressionsDo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		expr := expression(t, 3)
		plain, pattern := regexp.MustCompile(expr), NewPattern(expr)
		for _, text := range rapid.SliceOfN(rapid.StringMatching(`(a|ab|cab|bc |¢|7|AB){0,12}`), 30, 30).Draw(t, "texts") {
			if pattern.Match(text) != plain.MatchString(text) {
				t.Fatalf("%s on %q", expr, text)
			}
		}
	})
}
