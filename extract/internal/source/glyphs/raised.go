package glyphs

import (
	"bytes"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// smallerType is the share of its line's size below which type may be a superscript.
const smallerType = 0.88

// Distances in ems.
const (
	leastRise = 0.15
	// markGap is how far a mark may stand from its word.
	markGap = 0.35
)

// The most glyphs in a raised word, and in a list of note marks.
const longestRaisedWord, longestMarks = 8, 24

// isMarkOn reports whether a run is a note mark raised against the end of another, even in type of the same size.
func (v *view) isMarkOn(word, mark *run) bool {
	rise, gap := (word.y-mark.y)/word.size, (mark.left-word.right)/word.size
	if rise <= leastRise || rise > raisedReach || abs(gap) > markGap {
		return false
	}
	return mark.size < word.size*(1+runDrift) && v.spellsMarks(mark)
}

// isRaised reports whether the run at an index of a line is a superscript.
func (v *view) isRaised(line []run, i int, base *run) bool {
	r := &line[i]
	if r.noteMark || i > 0 && v.isMarkOn(&line[i-1], r) {
		return true
	}
	if r.size >= smallerType*base.size || base.y-r.y <= leastRise*base.size {
		return false
	}
	// Other small type, such as that of a neighbouring cell, is raised only against a word.
	touches := i > 0 && r.left-line[i-1].right < wordGap*base.size
	return touches && r.length() <= longestRaisedWord || v.spellsMarks(r)
}

func (v *view) spellsMarks(r *run) bool {
	return r.length() <= longestMarks && layout.SpellsNoteMarks(textOf(v.glyphsOf(r)))
}

func textOf(glyphs []Glyph) string {
	var text strings.Builder
	for i := range glyphs {
		text.WriteRune(glyphs[i].Rune)
	}
	return text.String()
}

// spellRaised returns the spelling of a raised text that is printed against the word before it, which may be empty.
func spellRaised(word []byte, raised string, isUnderlined bool) string {
	dollars, hasPoint := bytes.CutSuffix(word, []byte("."))
	if isWholeDollars(dollars) && len(raised) == 2 && strings.Trim(raised, digits) == "" {
		switch {
		case hasPoint:
			return raised
		case isUnderlined || raised[0] != '1': // a page has notes in the teens at most
			return "." + raised
		}
	}
	if len(word) > 0 && len(raised) == 1 {
		raised = layout.Lower(raised) // a bare capital is a change symbol only when it stands apart
	}
	spelled := layout.Superscript(raised)
	if len(word) > 0 && isDigit(rune(word[len(word)-1])) && isDigit(rune(spelled[0])) {
		return " " + spelled
	}
	return spelled
}

const digits = "0123456789"

func isWholeDollars(word []byte) bool {
	const mostDigits = 15
	number, hasSign := bytes.CutPrefix(word, []byte("$"))
	return hasSign && len(number) > 0 && len(number) <= mostDigits && len(bytes.Trim(number, digits+",")) == 0
}
