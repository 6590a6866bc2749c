package identity

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	replaces = lexicon.Means("identity.replaces")
	inLieu   = lexicon.Means("identity.in-lieu")
	cites    = lexicon.Means("identity.cites")
	oneSheet = lexicon.Means("identity.one-sheet")
	thisBook = lexicon.Means("identity.this-book")
)

// ownNumber is a tariff number that a document gives as its own.
type ownNumber struct {
	scan.Designation
	line *layout.Line
	// running is set in a header or footer.
	running bool
}

func (n ownNumber) text() string { return strings.ToUpper(n.line.Text[n.Start:n.End]) }

// caption is in lower case, and ends with the number.
func (n ownNumber) caption() string { return n.line.Lower[n.Caption:n.End] }

// numbers is what the title page, and then the headers and footers, say of the tariff's number.
type numbers struct {
	own      []ownNumber
	replaced string
}

func readNumbers(lex *lexicon.Lexicon, e Evidence) (found numbers) {
	for i, line := range e.Front {
		for _, d := range scan.Designations(lex, line.Lower) {
			switch useOf(lex, e.Front, i, d) {
			case useOwn:
				found.own = append(found.own, ownNumber{Designation: d, line: line})
			case useReplaced:
				if found.replaced == "" {
					found.replaced = strings.ToUpper(line.Text[d.Start:d.End])
				}
			case useCited:
			}
		}
	}
	for _, r := range first(e.running, frontLines) {
		for _, d := range scan.Designations(lex, r.Lower) {
			if useOf(lex, e.Furniture, r.index, d) == useOwn {
				found.own = append(found.own, ownNumber{d, r.Line, true})
			}
		}
	}
	return found
}

// ownNumber returns the number that most sheets carry, or else the first that the document claims.
func (n numbers) ownNumber(sheets []model.Sheet) (own string) {
	counts := map[string]int{}
	for i := range sheets {
		number := sheets[i].Tariff
		if number == "" {
			continue
		}
		counts[number]++
		if counts[number] > counts[own] {
			own = number
		}
	}
	if own == "" && len(n.own) > 0 {
		return n.own[0].text()
	}
	return own
}

// use is why a document prints a tariff number.
type use int

const (
	useCited use = iota
	useOwn
	useReplaced
)

// useOf judges a number on line i by the words that lead up to it.
func useOf(lex *lexicon.Lexicon, lines []*layout.Line, i int, d scan.Designation) use {
	line := lines[i].Lower
	_, cellStart := lines[i].CellAt(d.Caption)
	before := line[cellStart:d.Caption]
	after, _, _ := strings.Cut(line[d.End:], "\t")
	carried := ""
	if i > 0 && cellStart == 0 {
		carried = unfinished(lex, lines[i-1])
	}
	switch {
	case lex.Has(replaces, before), lex.Has(replaces, carried), lex.Ends(replaces, line[:d.Caption]):
		if lex.Has(oneSheet, line[d.Caption:]) && isHeading(before+after) {
			return useCited
		}
		return useReplaced
	case lex.Has(inLieu, before):
		return useCited
	case speaksOfItself(lex, before):
		return useOwn
	case isCitation(lex, before, after), carried != "", continuesSentence(lines, i):
		return useCited
	}
	return useOwn
}

// unfinished returns the end of a line that leads up to a number on the next, or nothing.
func unfinished(lex *lexicon.Lexicon, line *layout.Line) string {
	s := line.Lower[strings.LastIndexByte(line.Lower, '\t')+1:]
	if spans := lex.All(replaces, s); len(spans) > 0 {
		rest := s[spans[len(spans)-1].Start:]
		if !scan.HasDigit(rest) && !lex.Has(oneSheet, rest) && !strings.HasSuffix(rest, ".") {
			return rest
		}
	}
	midSentence := !isHeading(s) && line.Wraps && !strings.HasSuffix(s, ".")
	leadsOn := strings.HasSuffix(s, "'s") || scan.WordCount(s) > 1 && lex.Ends(cites, s)
	if midSentence || leadsOn {
		return scan.LastWord(s)
	}
	return ""
}

// speaksOfItself spots "This tariff, Ohio Tariff No. 2," and "This Volume 3".
func speaksOfItself(lex *lexicon.Lexicon, before string) bool {
	return strings.TrimSpace(before) == "this" || lex.Is(thisBook, before)
}

func isCitation(lex *lexicon.Lexicon, before, after string) bool {
	if strings.Contains(before, "'s ") || scan.HasVerb(before+after) {
		return true
	}
	// A name may be as long as it likes, and its "of Ohio" may run into the number's caption.
	if n, found := nameAt(lex, before, before, 0); found {
		before = strings.TrimPrefix(before[n.end:], " of ")
	}
	partOf := strings.HasSuffix(before, " of ")
	return partOf || lex.Has(cites, before) || !isHeading(before+after)
}
