package labels

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// revisionTail is what belongs to a revision, and comes and goes with it: "Orig." and "First Revision of".
var revisionTail = regexp.MustCompile(`(?i)^(\.| of\b)`)

// withTail widens the place of a revision to the rest of its phrase.
func withTail(at model.Position) model.Position {
	tail := revisionTail.FindString(at.Excerpt.Text[at.Excerpt.End:])
	if tail != "." || strings.EqualFold(words(at), "orig") {
		at.Excerpt.End += len(tail)
	}
	return at
}

// revisionChange words a revision for a place that now has another. It follows the words that are there if it can,
// and else those of the nearest sheet that can be followed.
func (h *house) revisionChange(s *model.Sheet, at model.Position, now, wanted model.Revision) change {
	at = withTail(at)
	if now == wanted {
		return change{at, words(at)}
	}
	if text, ok := reworded(words(at), now, wanted); ok && wanted.Int() > 0 {
		return change{at, text}
	}
	for other := range h.examples(s) {
		text, ok := reworded(words(withTail(other.Places.Own.Revision)), other.Revision, wanted)
		if !ok {
			text, ok = reworded(words(withTail(other.Places.Cancelled.Revision)), other.Cancels, wanted)
		}
		if ok {
			return change{at, inCaseOf(words(at), text)}
		}
	}
	return change{at, usualRevision(words(at), wanted)}
}

// captioned matches a revision that follows its caption: "Revision No. 3", "Revision: Original".
var captioned = regexp.MustCompile(`(?i)^(rev.*[\s:.#])\w+$`)

// usualRevision words a revision for a book that has no example of its kind.
func usualRevision(old string, wanted model.Revision) string {
	if found := captioned.FindStringSubmatch(old); found != nil {
		return found[1] + strconv.Itoa(wanted.Int())
	}
	return inCaseOf(old, wanted.String())
}

// reworded turns the words for one revision into those for another. An Original is only worded by an Original.
func reworded(text string, from, to model.Revision) (string, bool) {
	switch {
	case text == "" || from.IsZero():
		return "", false
	case from == to:
		return text, true
	case to.Int() == 0:
		return "", false
	}
	// A hyphen and a space are all one within a number.
	plain := strings.ReplaceAll(strings.ToLower(text), "-", " ")
	for _, spell := range spellings {
		old := strings.ReplaceAll(strings.ToLower(spell(from.Int())), "-", " ")
		if at := strings.Index(plain, old); at >= 0 && len(plain) == len(text) {
			end := at + len(old)
			return text[:at] + inCaseOf(text[at:end], spell(to.Int())) + text[end:], true
		}
	}
	return "", false
}

// spellings are the ways to write a count, each before any that is part of it.
var spellings = []func(int) string{
	ordinalFigures,
	func(n int) string { return strconv.Itoa(n) + " " + ordinalSuffix(n) },
	func(n int) string {
		return strconv.Itoa(n) + strings.NewReplacer("nd", "d", "rd", "d").Replace(ordinalSuffix(n))
	},
	ordinalWords,
	cardinalWords,
	func(n int) string { return fmt.Sprintf("%02d", n) },
	strconv.Itoa,
}

func ordinalFigures(n int) string { return strconv.Itoa(n) + ordinalSuffix(n) }

func ordinalSuffix(n int) string {
	word := ordinalWords(n)
	return word[len(word)-2:]
}

var (
	units = strings.Fields(`Zero One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve Thirteen Fourteen
		Fifteen Sixteen Seventeen Eighteen Nineteen`)
	tens = strings.Fields("Twenty Thirty Forty Fifty Sixty Seventy Eighty Ninety")
	// irregular holds the endings of the numbers whose ordinal does not just add "th".
	irregular = [][2]string{
		{"One", "First"}, {"Two", "Second"}, {"Three", "Third"}, {"Five", "Fifth"}, {"Eight", "Eighth"},
		{"Nine", "Ninth"}, {"Twelve", "Twelfth"}, {"ty", "tieth"},
	}
)

func cardinalWords(n int) string {
	switch {
	case n < len(units):
		return units[n]
	case n < 100 && n%10 == 0:
		return tens[n/10-2]
	case n < 100:
		return tens[n/10-2] + "-" + units[n%10]
	case n%100 == 0:
		return cardinalWords(n/100) + " Hundred"
	}
	return cardinalWords(n-n%100) + " " + cardinalWords(n%100)
}

func ordinalWords(n int) string {
	cardinal := cardinalWords(n)
	for _, ending := range irregular {
		if stem, has := strings.CutSuffix(cardinal, ending[0]); has {
			return stem + ending[1]
		}
	}
	return cardinal + "th"
}

// inCaseOf sets text all in capitals, or all in small letters, if an example is.
func inCaseOf(example, text string) string {
	upper, lower := strings.ToUpper(example), strings.ToLower(example)
	switch {
	case upper == lower:
		return text
	case example == upper:
		return strings.ToUpper(text)
	case example == lower:
		return strings.ToLower(text)
	}
	return text
}
