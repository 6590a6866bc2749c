package layout

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// The characters of note marks, and their superscripts in the same order. Unicode has no usable raised q.
const (
	level  = "0123456789()abcdefghijklmnoprstuvwxyz"
	raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
)

var raisedRunes = []rune(raised)

// SpellsNoteMarks reports whether a text has the shape of one or more note marks: 1, b, 2a, (a), 1/ or 1,2.
func SpellsNoteMarks(s string) bool {
	isSeparator := func(r rune) bool { return strings.ContainsRune(" ,()[]/*†‡", r) }
	for mark := range strings.FieldsFuncSeq(s, isSeparator) {
		letters := Lower(strings.TrimLeft(mark, "0123456789"))
		if len(letters) > 1 || letters != "" && (letters < "a" || letters > "z") {
			return false
		}
	}
	return strings.TrimSpace(s) != ""
}

// Superscript spells raised text. Note marks become Unicode superscripts, so that they can never be read as digits
// of an amount. An ordinal's "nd" stays plain, and so does a capital, which may be a change symbol.
func Superscript(s string) string {
	if s != Lower(s) || !SpellsNoteMarks(s) {
		return s
	}
	if marks := strings.TrimRight(s, " ,"); len(marks) > 1 && strings.HasSuffix(marks, "/") {
		s = withoutSlashes.Replace(marks[:len(marks)-1]) + s[len(marks):]
	}
	return strings.Map(func(r rune) rune {
		if i := strings.IndexRune(level, r); i >= 0 {
			return raisedRunes[i]
		}
		return r
	}, s)
}

// withoutSlashes respells marks such as "1/ 2/", whose slashes would read as "per".
var withoutSlashes = strings.NewReplacer("/,", ",", "/ ", " ", "/", ",")

// IsNoteMark reports whether r can be part of a footnote mark.
func IsNoteMark(r rune) bool {
	if r < utf8.RuneSelf {
		return r == '*'
	}
	return r == '†' || r == '‡' || slices.Contains(raisedRunes, r)
}

// PlainMark spells a footnote mark without superscripts or brackets.
func PlainMark(mark string) string {
	return strings.Trim(strings.Map(func(r rune) rune {
		if i := slices.Index(raisedRunes, r); i >= 0 {
			return rune(level[i])
		}
		return r
	}, mark), "()")
}
