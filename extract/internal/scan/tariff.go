package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

var (
	bookWords       = lexicon.Means("identity.book")
	volumeWords     = lexicon.Means("identity.volume")
	numberSigns     = lexicon.Means("identity.number-sign")
	numberQualifier = lexicon.Means("identity.number-qualifier")
)

// Designation is a tariff's number with its caption, such as "P.S.C. Electric No. 13".
type Designation struct {
	// The caption is s[Caption:Start], and the number s[Start:End].
	Caption, Start, End int
	// Regulated is set when the caption names a commission, and Titled when it says "tariff" or the like.
	Regulated, Titled bool
}

// TariffNumbers finds "Tariff No. 4", "F.C.C. No. 1" and the like, as the offsets of each number.
func TariffNumbers(lex *lexicon.Lexicon, s string) [][2]int {
	var found [][2]int
	for _, d := range Designations(lex, s) {
		found = append(found, [2]int{d.Start, d.End})
	}
	return found
}

// Designations finds the tariff numbers in a text, whether they are its own, cancelled or cited.
func Designations(lex *lexicon.Lexicon, s string) (found []Designation) {
	if !mayHoldTariffNumber(lex, s) {
		return nil
	}
	for i := skipToWord(s, 0); i < len(s); i = skipToWord(s, i) {
		caption := readNumberCaption(lex, s, i)
		i = max(caption.end, lettersEnd(s, i), i+1)
		if d, ok := caption.withNumber(lex, s); ok {
			found, i = append(found, d), d.End
		}
	}
	return found
}

var (
	tariffNumberShape = NewPattern(`^(?:[a-z]{1,2}-?)?\d+(?:\.\d+)*[a-z]?(?:-(?:\d{1,2}|[a-z]))*\b`)
	// codeShape is a number that needs no "No." after a commission's initials: U-60, or 1.4.1.
	codeShape = NewPattern(`\b[a-z]-\d|\d\.\d+\.\d`)
	// smallNumber keeps a volume of a book apart from a volume of oil.
	smallNumber = NewPattern(`^\d{1,2}(?:-?[a-z])?(?:$|[^\d,.%]|[,.](?:$|\D))`)
)

// mayHoldTariffNumber spares most lines the search for each regulator.
func mayHoldTariffNumber(lex *lexicon.Lexicon, s string) bool {
	if !HasDigit(s) {
		return false
	}
	return lex.Has(numberSigns, s) || lex.Has(volumeWords, s) || lex.Has(bookWords, s) || codeShape.Match(s)
}

// numberCaption is a run of the words that can lead up to a tariff's number.
type numberCaption struct {
	start, end                int
	regulated, titled, volume bool
	// last is the offset of the run's last wording.
	last int
}

func readNumberCaption(lex *lexicon.Lexicon, s string, start int) numberCaption {
	c := numberCaption{start: start, end: start, last: start}
	for i := start; i < len(s); i = skip(s, c.end, " .,-") {
		rest := s[i:]
		if !IsLetter(rest[0]) {
			break
		}
		regulator := regulatorLength(lex, rest)
		book, volume := lex.Prefix(bookWords, rest), lex.Prefix(volumeWords, rest)
		_, state := stateAt(rest)
		length := max(regulator, book, volume, state, lex.Prefix(numberQualifier, rest))
		if length == 0 {
			break
		}
		c.regulated = c.regulated || regulator > 0
		c.titled = c.titled || book > 0
		c.volume = volume > 0
		c.last, c.end = i, i+length
	}
	return c
}

// withNumber reads the number that follows the caption.
func (c numberCaption) withNumber(lex *lexicon.Lexicon, s string) (Designation, bool) {
	if !c.regulated && !c.titled && !c.volume {
		return Designation{}, false
	}
	const filler = " \t.:-"
	start := skip(s, c.end, filler)
	// A regulator's short form may take in the sign, where the initials alone would be another word.
	signed := lex.Ends(numberSigns, s[c.last:c.end])
	if sign := lex.Prefix(numberSigns, s[start:]); sign > 0 && !strings.Contains(s[c.end:start+sign], "\t") {
		start, signed = skip(s, start+sign, filler), true
	}
	const longestNumber = 24
	rest := s[start:min(len(s), start+longestNumber)]
	match := tariffNumberShape.Index(rest)
	if match == nil || c.numbersSchedule(lex, s) {
		return Designation{}, false
	}
	if !signed && !c.needsNoSign(lex, s, rest, match[1]) {
		return Designation{}, false
	}
	return Designation{c.start, start, start + match[1], c.regulated, c.titled}, true
}

// numbersSchedule spots "Tariff Schedule No. 3", which is one schedule of the book.
func (c numberCaption) numbersSchedule(lex *lexicon.Lexicon, s string) bool {
	return !c.regulated && lex.Is(numberQualifier, s[c.last:c.end])
}

// needsNoSign reports whether the first bytes of rest are a tariff's number even without a "No." before them.
func (c numberCaption) needsNoSign(lex *lexicon.Lexicon, s, rest string, length int) bool {
	if c.volume || c.regulated && lex.Is(bookWords, s[c.last:c.end]) {
		return smallNumber.Match(rest)
	}
	return c.regulated && codeShape.Match(rest[:length])
}

func skipToWord(s string, i int) int {
	for i < len(s) && !IsLetter(s[i]) {
		i++
	}
	return i
}
