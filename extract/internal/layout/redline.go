package layout

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// Ink is how a redline marks one byte of a line.
type Ink uint8

// The inks.
const (
	Unmarked Ink = iota
	CrossedOut
	Underscored
)

// Stretch is the bytes of a line from Start to End.
type Stretch struct{ Start, End int }

// Insertions finds the new text of a redline that is marked by hand, a line at a time.
// Underlining marks it, but also marks headings and links, which are told apart by their shape.
type Insertions struct {
	// open is set when the last line ended in new text, in the middle of a sentence.
	open bool
}

// In returns the new text of the next line, which has a tab between its cells and an ink for each byte.
func (n *Insertions) In(text string, inks []Ink) (inserted []Stretch) {
	line := inkedLine{text, inks}
	underlined := line.stretches(Underscored)
	for _, s := range underlined {
		goesOn := n.open && strings.TrimSpace(text[:s.Start]) == ""
		if goesOn || line.isNew(s) {
			inserted = append(inserted, s)
		}
	}
	if len(inserted) > 0 && !line.hasUnmarkedLetters() {
		inserted = underlined // the label of a new row is as new as its price
	}
	n.open = len(inserted) > 0 && line.breaksOffAt(inserted[len(inserted)-1])
	return append(inserted, line.replacedAmounts()...)
}

type inkedLine struct {
	text string
	inks []Ink
}

// stretches returns those of one ink. A space does not end one, and the end of a cell does.
func (l inkedLine) stretches(ink Ink) (found []Stretch) {
	open := false
	for i := range len(l.text) {
		switch {
		case l.text[i] == ' ':
		case l.text[i] == '\t' || l.inks[i] != ink:
			open = false
		case open:
			found[len(found)-1].End = i + 1
		default:
			found, open = append(found, Stretch{i, i + 1}), true
		}
	}
	return found
}

func (l inkedLine) hasUnmarkedLetters() bool {
	for i, r := range l.text {
		if l.inks[i] == Unmarked && unicode.IsLower(r) {
			return true
		}
	}
	return false
}

func (l inkedLine) breaksOffAt(s Stretch) bool {
	endsLine := strings.TrimSpace(l.text[s.End:]) == ""
	return endsLine && !strings.Contains(l.text, "\t") && !strings.ContainsAny(l.text[s.End-1:s.End], ".:")
}

var (
	figure = regexp.MustCompile(`^\$? ?\d[\d,]*(\.\d+)?`)
	link   = regexp.MustCompile(`@|^(https?:|www\.)`)
	// A pipeline sets a symbol in square brackets ahead of what it changed.
	symbolAtEnd   = regexp.MustCompile(`\[[NW]\] ?$`)
	symbolAtStart = regexp.MustCompile(`^\[[NW]\]`)
)

// isNew reports whether some underlined text is an insertion.
func (l inkedLine) isNew(s Stretch) bool {
	text := l.text[s.Start:s.End]
	before := l.text[strings.LastIndexByte(l.text[:s.Start], '\t')+1 : s.Start]
	switch {
	case l.touchesStrike(s):
		return true
	case symbolAtEnd.MatchString(before), symbolAtStart.MatchString(text):
		return true
	case link.MatchString(text), l.isRunInHeading(s) && !hasSmallWords(before, 1):
		return false
	case figure.FindString(text) == text:
		return strings.ContainsAny(text, "$.") && s.Start > 0 || hasSmallWords(before, 1)
	}
	const wordsOfProse = 2
	return hasSmallWords(text, wordsOfProse) || hasSmallWords(before, 1) && !strings.HasSuffix(before, `"`)
}

// isRunInHeading reports whether a few words are set off from what follows, as a term is from its meaning.
func (l inkedLine) isRunInHeading(s Stretch) bool {
	const mostWords, stops = 10, `.:-"`
	text, rest := l.text[s.Start:s.End], strings.TrimLeft(l.text[s.End:], " \t")
	if rest == "" || len(strings.Fields(text)) > mostWords {
		return false
	}
	return strings.ContainsAny(text[len(text)-1:]+rest[:1], stops) || strings.HasPrefix(rest, "–")
}

func (l inkedLine) touchesStrike(s Stretch) bool {
	before := len(strings.TrimRight(l.text[:s.Start], " \t")) - 1
	after := len(l.text) - len(strings.TrimLeft(l.text[s.End:], " "))
	return before >= 0 && l.inks[before] == CrossedOut || after < len(l.text) && l.inks[after] == CrossedOut
}

// titleWords stay in lower case in a heading.
var titleWords = strings.Fields("and the for per from with into upon under")

// hasSmallWords reports whether a text has at least some words that a heading would give a capital.
func hasSmallWords(text string, least int) bool {
	const shortest = 3
	for word := range strings.FieldsSeq(text) {
		isSmall := word[0] >= 'a' && word[0] <= 'z' && len(strings.TrimRight(word, ".)")) >= shortest
		if isSmall && !slices.Contains(titleWords, word) {
			least--
		}
	}
	return least <= 0
}

// replacedAmounts returns each unmarked amount that comes straight after a struck one, and so takes its place.
func (l inkedLine) replacedAmounts() (found []Stretch) {
	for _, s := range l.stretches(CrossedOut) {
		if old := l.text[s.Start:s.End]; figure.FindString(old) != old {
			continue
		}
		start := len(l.text) - len(strings.TrimLeft(l.text[s.End:], " "))
		amount := figure.FindString(l.text[start:])
		if amount != "" && l.inks[start] == Unmarked {
			found = append(found, Stretch{start, start + len(amount)})
		}
	}
	return found
}

// Holds reports whether any of some stretches holds an offset.
func Holds(stretches []Stretch, offset int) bool {
	return slices.ContainsFunc(stretches, func(s Stretch) bool { return s.Start <= offset && offset < s.End })
}
