package stated

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// withoutMarks takes footnote marks, conjunctions and the number of an item from the start of a phrase.
func withoutMarks(p phrase) phrase {
	p = p.from(len(p.text) - len(strings.TrimLeftFunc(p.text, layout.IsNoteMark))).trim().withoutFirst(conjunctions)
	if first := scan.FirstWord(p.lower); isEnumerator(first) || isSymbol(first) {
		return p.from(len(first)).trim()
	}
	return p
}

// phraseBreaks returns the offsets at which a text can be cut without parting a noun from its own words.
func phraseBreaks(p phrase) (breaks []int) {
	for _, i := range p.outsideBrackets() {
		next := scan.FirstWord(p.lower[i+1:])
		opensPhrase := joiners.Has(next) && next != "of" && !partsNouns(scan.LastWord(p.lower[:i]))
		if opensPhrase || p.lower[i-1] == ',' {
			breaks = append(breaks, i)
		}
	}
	return breaks
}

// cutWithin returns the length of the longest run of whole phrases that has no more than some words. A comma is a
// better place to stop than a preposition, unless it comes early.
func cutWithin(p phrase, words int) int {
	cut, comma := 0, 0
	for _, i := range phraseBreaks(p) {
		count := scan.WordCount(p.lower[:i])
		if count > words && cut > 0 {
			break
		}
		cut = i
		if p.lower[i-1] == ',' && count >= words/2 {
			comma = i
		}
	}
	switch {
	case comma > 0:
		return comma
	case cut > 0:
		return cut
	}
	return len(p.lower)
}

// shorten drops whole phrases from the end of a text that is too long for a name.
func shorten(p phrase) phrase {
	if scan.WordCount(p.lower) <= mostWords {
		return p
	}
	return p.upTo(cutWithin(p, mostWords)).trim()
}

// shortenMiddle keeps both ends of a text that is too long: its subject, and the name of the charge that ends it.
func shortenMiddle(p phrase) phrase {
	const wordsAtEnd = 8
	if scan.WordCount(p.lower) <= mostWords+wordsAtEnd {
		return p
	}
	cut := cutWithin(p, mostWords-wordsAtEnd)
	breaks := phraseBreaks(p)
	for i := len(breaks) - 1; i >= 0 && breaks[i] > cut; i-- {
		if scan.WordCount(p.lower[breaks[i]:]) >= wordsAtEnd {
			return join(" ... ", p.upTo(cut).trim(), p.from(breaks[i]).trim())
		}
	}
	return p
}

// lowerFirst lets a clause that opened its sentence stand later in a name.
func lowerFirst(p phrase) phrase {
	first := len(scan.FirstWord(p.lower))
	return phrase{p.lower[:first] + p.text[first:], p.lower}
}

// withoutStrayBrackets drops each round bracket whose partner was left out of a name.
func withoutStrayBrackets(name string) string {
	kept := make([]byte, 0, len(name))
	var open []int
	for i := range len(name) {
		switch {
		case name[i] == '(':
			open = append(open, len(kept))
		case name[i] == ')' && len(open) == 0:
			continue
		case name[i] == ')':
			open = open[:len(open)-1]
		}
		kept = append(kept, name[i])
	}
	for _, i := range open {
		kept[i] = ' '
	}
	return string(kept)
}

// tidy gives a name single spaces, paired brackets and a capital.
func tidy(name string) string {
	name = withoutStrayBrackets(name)
	name = strings.Join(strings.Fields(name), " ")
	if name == "" || !scan.IsLower(name[0]) || scan.FirstWord(name) != layout.Lower(scan.FirstWord(name)) {
		return name
	}
	return strings.ToUpper(name[:1]) + name[1:]
}
