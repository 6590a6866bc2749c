package redline

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/sequence"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// token is the least that is marked: a word, a space, a tab, a field, a drawing or a note's mark.
type token struct {
	key  string
	runs []*element
}

// wordPattern parts a word from the stop, star or unit that follows it, so that a changed price takes nothing along.
// A date with slashes is one word.
var wordPattern = regexp.MustCompile(`[\s\p{Zs}]+|` + withinWord + `*` + endingWord + `|[.,;:*/]`)

const (
	withinWord = `(?:[^\s\p{Zs}*/]|/[0-9])`
	endingWord = `(?:[^\s\p{Zs}*/.,;:]|/[0-9])`
)

// tokensOf cuts a paragraph's runs so that each token has its own.
func tokensOf(p *element) (tokens []token) {
	runs := docx.Runs(loosened(p))
	for len(runs) > 0 {
		n := max(docx.FieldLength(runs), lengthOfText(runs), 1)
		group := runs[:n]
		runs = runs[n:]
		if docx.IsText(group[0]) {
			tokens = append(tokens, wordsOf(group)...)
		} else if key := docx.TextOfRuns(group) + objectIn(group[0]); key != "" {
			tokens = append(tokens, token{key, group})
		}
	}
	return tokens
}

func lengthOfText(runs []*element) int {
	n := slices.IndexFunc(runs, func(run *element) bool { return !docx.IsText(run) })
	if n < 0 {
		return len(runs)
	}
	return n
}

// wordsOf cuts runs of text at the edges of their words.
func wordsOf(runs []*element) (tokens []token) {
	for _, word := range wordPattern.FindAllString(docx.TextOfRuns(runs), -1) {
		t := token{key: word}
		for wanted := len(word); wanted > 0; {
			run := runs[0]
			length := len(docx.TextOfRuns(runs[:1]))
			if length > wanted {
				runs[0] = docx.SplitRun(run, wanted)
			} else {
				runs = runs[1:]
			}
			t.runs = append(t.runs, run)
			wanted -= length
		}
		tokens = append(tokens, t)
	}
	return tokens
}

// words marks the differences between two paragraphs.
func (m *marker) words(oldParagraph, p *element) {
	old, revised := tokensOf(oldParagraph), tokensOf(p)
	key := func(t token) string { return t.key }
	matches := withoutStrays(sequence.Common(sequence.Keys(old, key), sequence.Keys(revised, key)), old, revised)
	replace := func(s sequence.Stretch) {
		var restored []*element
		for _, run := range runsOf(old[s.Old:s.OldEnd]) {
			copied := m.to.Adopt(run, m.from)
			if s.New < len(revised) {
				docx.InsertBefore(revised[s.New].runs[0], copied)
			} else {
				p.AddChild(copied)
			}
			restored = append(restored, copied)
		}
		if len(restored) > 0 {
			docx.FitBox(p)
		}
		m.trackRuns(restored, deleted)
		m.trackRuns(runsOf(revised[s.New:s.NewEnd]), inserted)
	}
	pair := func(match sequence.Match) { m.stories(old[match.Old].runs[0], revised[match.New].runs[0]) }
	sequence.Walk(sequence.Stretch{OldEnd: len(old), NewEnd: len(revised)}, matches, replace, pair)
	docx.Tighten(p)
}

func runsOf(tokens []token) (runs []*element) {
	for _, t := range tokens {
		runs = append(runs, t.runs...)
	}
	return runs
}

// stories compares the text boxes or the notes of two runs.
func (m *marker) stories(oldRun, newRun *element) {
	old, revised := storiesIn(m.from.Book, oldRun), storiesIn(m.to.Book, newRun)
	if len(old) != len(revised) {
		restored := m.to.Adopt(oldRun, m.from)
		docx.InsertBefore(newRun, restored)
		m.trackRuns([]*element{restored}, deleted)
		m.trackRuns([]*element{newRun}, inserted)
		return
	}
	for i, s := range revised {
		inner := m.within(cmp.Or(old[i].part, m.from.Part), cmp.Or(s.part, m.to.Part))
		inner.container(old[i].content, s.content)
	}
}

// withoutStrays gives up the spaces and short words that match by chance amid a replacement, and would chop it up.
func withoutStrays(matches []sequence.Match, old, revised []token) (sound []sequence.Match) {
	before := sequence.Match{Old: -1, New: -1}
	for len(matches) > 0 {
		n := 1
		for n < len(matches) && matches[n] == (sequence.Match{Old: matches[0].Old + n, New: matches[0].New + n}) {
			n++
		}
		first, last := matches[0], matches[n-1]
		after := sequence.Match{Old: len(old), New: len(revised)}
		if n < len(matches) {
			after = matches[n]
		}
		if !isStray(old[first.Old:last.Old+1], gapBetween(before, first), gapBetween(last, after)) {
			sound = append(sound, matches[:n]...)
		}
		before, matches = last, matches[n:]
	}
	return sound
}

// gapBetween counts the tokens that differ between two matches, on the side that has more.
func gapBetween(a, b sequence.Match) int { return max(b.Old-a.Old, b.New-a.New) - 1 }

func isStray(shared []token, changedBefore, changedAfter int) bool {
	const (
		longestStray = len("the")
		// twoWords is the tokens of two words with the space between them.
		twoWords = 3
	)
	var text strings.Builder
	for _, t := range shared {
		text.WriteString(t.key)
	}
	word := strings.Trim(text.String(), " ")
	amid := min(changedBefore, changedAfter)
	if word == "" {
		return amid > 0
	}
	return amid >= twoWords && len(word) <= longestStray && !strings.ContainsAny(word, "\t\n\f")
}
