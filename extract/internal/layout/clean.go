package layout

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// plain maps typography, and the Cyrillic and Greek look-alikes that OCR emits, to ASCII.
var plain = map[rune]string{
	'‘':      "'",
	'’':      "'",
	'‚':      "'",
	'′':      "'",
	'´':      "'",
	'“':      `"`,
	'”':      `"`,
	'„':      `"`,
	'″':      `"`,
	'‐':      "-",
	'‑':      "-",
	'‒':      "-",
	'–':      "-",
	'—':      "-",
	'―':      "-",
	'−':      "-",
	'…':      "...",
	'∗':      "*",
	'＄':      "$",
	'￠':      "¢",
	'ﬀ':      "ff",
	'ﬁ':      "fi",
	'ﬂ':      "fl",
	'ﬃ':      "ffi",
	'ﬄ':      "ffl",
	'ﬅ':      "st",
	'ﬆ':      "st",
	'А':      "A",
	'В':      "B",
	'С':      "C",
	'Е':      "E",
	'Н':      "H",
	'І':      "I",
	'К':      "K",
	'М':      "M",
	'О':      "O",
	'Р':      "P",
	'Т':      "T",
	'Х':      "X",
	'а':      "a",
	'с':      "c",
	'е':      "e",
	'о':      "o",
	'р':      "p",
	'Α':      "A",
	'Β':      "B",
	'Ε':      "E",
	'Ι':      "I",
	'Μ':      "M",
	'Ν':      "N",
	'Τ':      "T",
	'\uf0b7': "•",
	'\uf0a7': "•",
	'●':      "•",
	'▪':      "•",
	'◦':      "•",
	'│':      "|",
}

// Normalize gives each character one spelling, and removes control and invisible ones.
// Tabs and runs of spaces stay.
func Normalize(s string) string {
	i := 0
	for i < len(s) && (s[i] >= ' ' && s[i] < 0x7f || s[i] == '\t') {
		i++
	}
	if i == len(s) {
		return s
	}
	var out strings.Builder
	out.Grow(len(s))
	for _, r := range norm.NFC.String(s) {
		if r >= ' ' && r < 0x7f || r == '\t' {
			out.WriteByte(byte(r))
			continue
		}
		switch replacement, known := plain[r]; {
		case known:
			out.WriteString(replacement)
		case unicode.IsSpace(r):
			out.WriteByte(' ')
		case !unicode.IsControl(r) && !unicode.Is(unicode.Cf, r):
			out.WriteRune(r)
		}
	}
	return out.String()
}

// Squeeze trims s and reduces each run of spaces and tabs to one space.
func Squeeze(s string) string {
	s = strings.TrimSpace(s)
	if !strings.Contains(s, "  ") && !strings.Contains(s, "\t") {
		return s
	}
	return strings.Join(strings.Fields(s), " ")
}
