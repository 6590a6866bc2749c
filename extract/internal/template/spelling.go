package template

import (
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
)

// speller mends a slip such as "Fortey-Second Revised" or "Efective", from the words that the other pages use.
type speller struct {
	lex *lexicon.Lexicon
	// words holds the months, the numbers, and what the book's headers and footers repeat. Numbers come first.
	words []string
	known map[string]bool
	// nearest remembers each word's mending, since a book repeats its words.
	nearest map[string]string
}

// shortestMended keeps short words, which are all near each other, as they are.
const shortestMended = 4

var calendarAndCount = strings.Fields(`twenty thirty forty fifty sixty seventy eighty ninety hundred
	first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth
	sixteenth seventeenth eighteenth nineteenth twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth
	ninetieth original revised january february march april june july august september october november december`)

func newSpeller(lex *lexicon.Lexicon, leaves []*leaf) *speller {
	const rarest = 4 // a word must stand on one page in this many
	uses := map[string]int{}
	for _, l := range leaves {
		for i, line := range l.lines {
			if l.parts[i] != body && l.cue(i).Facts.Any(cue.Label|cue.Dated) {
				countWords(uses, line.Lower)
			}
		}
	}
	s := &speller{
		lex:     lex,
		words:   slices.Clone(calendarAndCount),
		known:   map[string]bool{},
		nearest: map[string]string{},
	}
	for _, word := range slices.Sorted(maps.Keys(uses)) {
		if n := uses[word]; n > 1 && n*rarest >= len(leaves) && nearestOf(calendarAndCount, word) == word {
			s.words = append(s.words, word)
		}
	}
	for _, word := range s.words {
		s.known[word] = true
	}
	return s
}

func countWords(uses map[string]int, s string) {
	for word := range strings.FieldsFuncSeq(s, isNoLetter) {
		if len(word) >= shortestMended {
			uses[word]++
		}
	}
}

func isNoLetter(r rune) bool { return r < 'a' || r > 'z' }

// mend returns the line read again with its slips mended, if that reads more of it.
func (s *speller) mend(line *cue.Line) *cue.Line {
	if line.Facts.Any(cue.Stamp) || !scan.HasDigit(line.Lower) && len(line.Terms) == 0 {
		return line
	}
	var cells []layout.Cell
	for i, cell := range line.Cells {
		if text := s.respell(cell.Text); text != cell.Text {
			if cells == nil {
				cells = slices.Clone(line.Cells)
			}
			cells[i].Text = text
		}
	}
	if cells == nil {
		return line
	}
	respelt := *line.Line
	respelt.SetCells(cells)
	mended := cue.Read(s.lex, &respelt)
	mended.Printed = line.Line
	if lengthRead(mended) > lengthRead(line)+shortestMended/2 {
		return mended
	}
	return line
}

// lengthRead measures how much of a line the grammar understood.
func lengthRead(line *cue.Line) (n int) {
	for _, term := range line.Terms {
		n += term.End - term.Start
	}
	for _, date := range line.Dates {
		n += date.End - date.Start
	}
	for _, caption := range line.Captions {
		n += caption.End - caption.Start
	}
	return n
}

func (s *speller) respell(text string) string {
	for start := 0; start < len(text); start++ {
		end := start
		for end < len(text) && scan.IsLetter(text[end]) {
			end++
		}
		if word := layout.Lower(text[start:end]); len(word) >= shortestMended && !s.known[word] {
			if mended := s.nearestTo(word); mended != word {
				text, end = text[:start]+strings.ToUpper(mended)+text[end:], start+len(mended)
			}
		}
		start = end
	}
	return text
}

func (s *speller) nearestTo(word string) string {
	mended, met := s.nearest[word]
	if !met {
		if mended = word; !scan.IsNumberWord(word) && scan.Month(word) == 0 {
			mended = nearestOf(s.words, word)
		}
		s.nearest[word] = mended
	}
	return mended
}

// nearestOf returns the first of some words that is one slip away from a word, or else that word.
func nearestOf(words []string, word string) string {
	i := slices.IndexFunc(words, func(w string) bool { return isOneSlip(w, word) })
	if i >= 0 && !slices.Contains(words, word) {
		return words[i]
	}
	return word
}

// isOneSlip reports whether two words differ by a letter added, dropped or changed, or by two swapped.
func isOneSlip(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	isSwap := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return max(len(a), len(b)) == 1 || isSwap
}
