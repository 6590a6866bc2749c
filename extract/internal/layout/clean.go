package layout

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// plain maps typography, and the Cyrillic and Greek look-alikes that OCR emits, to ASCII.
var plain = map[rune]string{
	'‘': "'", '’': "'", '‚': "'", '′': "'", '´': "'", '“': `"`, '”': `"`, '„': `"`, '″': `"`,
	'‐': "-", '‑': "-", '‒': "-", '–': "-", '—': "-", '―': "-", '−': "-", '…': "...", '∗': "*", '＄': "$", '￠': "¢",
	'ﬀ': "ff", 'ﬁ': "fi", 'ﬂ': "fl", 'ﬃ': "ffi", 'ﬄ': "ffl", 'ﬅ': "st", 'ﬆ': "st",
	'А': "A", 'В': "B", 'С': "C", 'Е': "E", 'Н': "H", 'І': "I", 'К': "K", 'М': "M", 'О': "O", 'Р': "P", 'Т': "T", 'Х': "X",
	'а': "a", 'с': "c", 'е': "e", 'о': "o", 'р': "p", 'Α': "A", 'Β': "B", 'Ε': "E", 'Ι': "I", 'Μ': "M", 'Ν': "N", 'Τ': "T",
	'\uf0b7': "•", '\uf0a7': "•", '●': "•", '▪': "•", '◦': "•", '│': "|",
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

const (
	level  = "0123456789()abcdefgh"
	raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰ"
)

// Superscript spells raised text. Footnote marks become Unicode superscripts, so
// that they can never be read as digits of an amount; an ordinal's "nd" stays plain.
func Superscript(s string) string {
	mark := strings.TrimSpace(s)
	switch lower := Lower(mark); {
	case lower == "st", lower == "nd", lower == "rd", lower == "th", mark == "":
		return s
	case strings.Trim(mark, "0123456789(), *") != "" && len(strings.Trim(mark, "()")) > 1:
		return s
	}
	runes := []rune(raised)
	return strings.Map(func(r rune) rune {
		if i := strings.IndexRune(level, r); i >= 0 {
			return runes[i]
		}
		return r
	}, s)
}

// IsNoteMark reports whether r can be part of a footnote mark.
func IsNoteMark(r rune) bool {
	return r == '*' || r >= utf8.RuneSelf && (r == '†' || r == '‡' || strings.ContainsRune(raised, r))
}

// PlainMark spells a footnote mark without superscripts or brackets.
func PlainMark(mark string) string {
	runes := []rune(raised)
	return strings.Trim(strings.Map(func(r rune) rune {
		for i, candidate := range runes {
			if r == candidate {
				return rune(level[i])
			}
		}
		return r
	}, mark), "()")
}

// SplitLeaders cuts a cell at each run of dot leaders.
func SplitLeaders(c Cell) []Cell {
	var cells []Cell
	perByte := (c.Right - c.Left) / float32(max(len(c.Text), 1))
	for {
		start, end := findLeader(c.Text)
		if start < 0 {
			return append(cells, c)
		}
		cells = append(cells, Cell{Text: strings.TrimSpace(c.Text[:start]), Left: c.Left, Right: c.Left + perByte*float32(start)})
		c.Text = c.Text[end:]
		// Dots are narrow, so measure what follows from the right edge.
		c.Left = max(c.Left+perByte*float32(end)/2, c.Right-perByte*1.5*float32(len(c.Text)))
	}
}

func findLeader(s string) (start, end int) {
	start = strings.Index(s, "....")
	if spaced := strings.Index(s, ". . . ."); spaced >= 0 && (start < 0 || spaced < start) {
		start = spaced
	}
	if start < 0 {
		return -1, -1
	}
	return start, len(s) - len(strings.TrimLeft(s[start:], ". "))
}
