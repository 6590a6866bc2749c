package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

// TermKind is one kind of phrase in a sheet label.
type TermKind uint8

// A label is these phrases in almost any order, over one or more lines.
const (
	TermRevision   TermKind = iota + 1 // Original, 2nd Revised, Revision 12
	TermNumber                         // Page 14, Sheet No. 44A, Leaf: 349
	TermPart                           // Page 2 of 5
	TermSection                        // Section 4, Preface
	TermDivision                       // Part 4
	TermCancels                        // Cancels, Superseding, Replacing
	TermSubstitute                     // Sub., Substitute
	TermInLieu                         // In lieu of
)

// LabelTerm is one phrase of a sheet label.
type LabelTerm struct {
	Kind        TermKind
	Revision    model.Revision
	Text        string
	Part, Parts int
	Start, End  int
}

var (
	sheetNoun     = lexicon.Means("sheets.noun")
	numberWord    = lexicon.Means("sheets.number")
	volumeWord    = lexicon.Means("sheets.volume")
	cancelsWord   = lexicon.Means("sheets.cancels")
	substitute    = lexicon.Means("sheets.substitute")
	inLieu        = lexicon.Means("sheets.in-lieu")
	sectionWord   = lexicon.Means("sheets.section")
	namedSection  = lexicon.Means("sheets.named-section")
	divisionWord  = lexicon.Means("sheets.division")
	titleWord     = lexicon.Means("sheets.title")
	effectiveWord = lexicon.Means("sheets.effective")
	pointerWord   = lexicon.Means("sheets.pointer")
	mentionWord   = lexicon.Means("sheets.mention")
)

// longestLabelLine has room for a company's name, a tariff number and two labels.
const longestLabelLine = 240

// LabelTerms reads the label phrases of one line, and none from a sentence that mentions a sheet.
func LabelTerms(lex *lexicon.Lexicon, s string) []LabelTerm {
	if len(s) > longestLabelLine {
		return nil
	}
	var terms []LabelTerm
	for start := 0; start < len(s); {
		end := CellEnd(s, start)
		more := appendTerms(lex, terms, s, start, end)
		if len(more) > len(terms) && !isMention(lex, s[:end], start, more[len(terms):]) {
			terms = more
		}
		start = end + 1
	}
	return terms
}

// CellEnd returns the end of the cell that holds an offset of a line.
func CellEnd(s string, offset int) int {
	if tab := strings.IndexByte(s[offset:], '\t'); tab >= 0 {
		return offset + tab
	}
	return len(s)
}

// isMention reports whether the words around a cell's terms make a sentence of it.
func isMention(lex *lexicon.Lexicon, s string, from int, terms []LabelTerm) bool {
	// A whole label may follow a title. It is mentioned only where a word such as "on" leads up to it,
	// or a verb is near.
	if first := terms[0]; isWholeLabel(terms) {
		lead := s[from:first.Start]
		tail := s[min(len(s), terms[len(terms)-1].End):]
		isLedUp := lex.Ends(mentionWord, lead) && !strings.HasSuffix(lead, ") ")
		isSentence := HasVerb(lead) || HasVerb(tail) && len(Dates(tail)) == 0 ||
			strings.HasSuffix(tail, ".") && lead != ""
		return isLedUp || isSentence || lex.Has(pointerWord, s[from:])
	}
	if strings.HasPrefix(s[from:], "the ") && terms[0].Start > from+len("the ") {
		from += len("the ") // as in a company's name
	}
	for _, term := range terms {
		if lex.Has(mentionWord, s[min(from, term.Start):term.Start]) {
			return true
		}
		from = min(term.End, len(s))
	}
	return lex.Has(mentionWord, s[from:]) && !lex.Has(effectiveWord, s[from:])
}

func isWholeLabel(terms []LabelTerm) bool {
	for i := 1; i < len(terms); i++ {
		if terms[i-1].Kind == TermRevision && terms[i].Kind == TermNumber {
			return true
		}
	}
	return false
}

// appendTerms reads the terms that start in s[i:end]. One may run on into the next cell.
func appendTerms(lex *lexicon.Lexicon, terms []LabelTerm, s string, i, end int) []LabelTerm {
	var previous LabelTerm
	if len(terms) > 0 {
		previous = terms[len(terms)-1]
	}
	for i = max(i, previous.End); i < end; {
		if !IsAlnum(s[i]) {
			i++
			continue
		}
		term := termAt(lex, s, i)
		followsRevision := previous.Kind == TermRevision && skip(s, previous.End, " ") == i
		if term.Kind == 0 && followsRevision {
			term = numberAfterRevision(lex, s, i, previous.Revision)
		}
		isRead := term.Kind != 0 && !figureTouchesUndecoded(s, i, term.End)
		if !isRead || !followsRevision && joinsColumns(s, i, term) {
			i = alnumEnd(s, i)
			continue
		}
		term.Start, i = i, term.End
		terms, previous = append(terms, term), term
	}
	return terms
}

// joinsColumns spots a word that ends one cell and a number that starts the next, as in "Schedule PG   55".
func joinsColumns(s string, start int, term LabelTerm) bool {
	caption, _, crosses := strings.Cut(s[start:term.End], "\t")
	startsCell := start == 0 || s[start-1] == '\t'
	return crosses && term.Kind == TermNumber && !startsCell && !strings.ContainsAny(caption, " .:")
}

func alnumEnd(s string, i int) int {
	for i < len(s) && IsAlnum(s[i]) {
		i++
	}
	return i
}

// wordingAt returns the end of a wording that starts just at offset i, or 0.
func wordingAt(lex *lexicon.Lexicon, meaning lexicon.Meaning, s string, i int) int {
	if i >= len(s) || !IsLetter(s[i]) && s[i] != '#' {
		return 0
	}
	if length := lex.Prefix(meaning, s[i:]); length > 0 {
		return i + length
	}
	return 0
}

func termAt(lex *lexicon.Lexicon, s string, i int) LabelTerm {
	if revision, length, ok := RevisionAt(lex, s[i:]); ok {
		rest := strings.TrimLeft(s[i+length:CellEnd(s, i+length)], " ")
		if wordingAt(lex, volumeWord, rest, 0) > 0 && !lex.Has(sheetNoun, rest) {
			return LabelTerm{} // the revision of a whole volume
		}
		return LabelTerm{Kind: TermRevision, Revision: revision, End: i + length}
	}
	if end := wordingAt(lex, sheetNoun, s, i); end > 0 {
		return numberTerm(s, AfterNumberWord(lex, s, end))
	}
	if end := wordingAt(lex, cancelsWord, s, i); end > 0 {
		return LabelTerm{Kind: TermCancels, End: end}
	}
	if end := wordingAt(lex, substitute, s, i); end > 0 {
		return LabelTerm{Kind: TermSubstitute, End: end}
	}
	if end := wordingAt(lex, inLieu, s, i); end > 0 {
		return LabelTerm{Kind: TermInLieu, End: end}
	}
	if end := wordingAt(lex, titleWord, s, i); end > 0 {
		return titleTerm(lex, s, end)
	}
	return partOfBookAt(lex, s, i)
}

func partOfBookAt(lex *lexicon.Lexicon, s string, i int) LabelTerm {
	if end := wordingAt(lex, namedSection, s, i); end > 0 {
		return LabelTerm{Kind: TermSection, Text: strings.ToUpper(s[i:i+1]) + s[i+1:end], End: end}
	}
	kind, end := TermSection, wordingAt(lex, sectionWord, s, i)
	if end == 0 {
		kind, end = TermDivision, wordingAt(lex, divisionWord, s, i)
	}
	if end == 0 {
		return LabelTerm{}
	}
	start := AfterNumberWord(lex, s, end)
	number, stop := sheetNumberAt(s, start)
	if number == "" && lettersEnd(s, start) == start+1 {
		number, stop = strings.ToUpper(s[start:start+1]), start+1
	}
	if number == "" {
		return LabelTerm{}
	}
	return LabelTerm{Kind: kind, Text: strings.TrimSuffix(number, ".0"), End: stop}
}

func titleTerm(lex *lexicon.Lexicon, s string, afterTitle int) LabelTerm {
	end := wordingAt(lex, sheetNoun, s, skip(s, afterTitle, " "))
	if end == 0 {
		return LabelTerm{}
	}
	if number, stop := sheetNumberAt(s, AfterNumberWord(lex, s, end)); number != "" && number != "1" {
		return LabelTerm{Kind: TermNumber, Text: string(model.TitleSheet) + " " + number, End: stop}
	}
	return LabelTerm{Kind: TermNumber, Text: string(model.TitleSheet), End: end}
}

// numberAfterRevision reads a number that has no noun, or an unknown one: "1st Revised No. 31", "2nd Revised Rate 4B".
func numberAfterRevision(lex *lexicon.Lexicon, s string, i int, revision model.Revision) LabelTerm {
	if revision.IsZero() {
		return LabelTerm{}
	}
	if noun := s[i:lettersEnd(s, i)]; len(noun) > 2 && wordingAt(lex, numberWord, s, i) == 0 && Month(noun) == 0 {
		i = skip(s, i+len(noun), " ")
	}
	// "Original" opens many a phrase that is no label, so it needs the "No.".
	captioned := wordingAt(lex, numberWord, s, i) > 0
	if !captioned && revision.Int() == 0 {
		return LabelTerm{}
	}
	term := numberTerm(s[:CellEnd(s, i)], AfterNumberWord(lex, s[:CellEnd(s, i)], i))
	if !captioned && term.End != CellEnd(s, i) {
		return LabelTerm{}
	}
	return term
}

func numberTerm(s string, start int) LabelTerm {
	if part, parts, length := PageOf(s[start:]); length > 0 {
		_, end := digitsAt(s, start)
		return LabelTerm{Kind: TermPart, Part: part, Parts: parts, Text: s[start:end], End: start + length}
	}
	if number, end := sheetNumberAt(s, start); number != "" {
		return LabelTerm{Kind: TermNumber, Text: number, End: end}
	}
	return LabelTerm{}
}

// PageOf reads "2 of 5" at the start of s. Length is 0 if it is not there.
func PageOf(s string) (part, parts, length int) {
	part, end := digitsAt(s, 0)
	word := skip(s, end, " \t_")
	if end == 0 || s[word:lettersEnd(s, word)] != "of" {
		return 0, 0, 0
	}
	parts, length = digitsAt(s, skip(s, word+len("of"), " \t_"))
	if parts == 0 {
		return 0, 0, 0
	}
	return part, parts, length
}

// AfterNumberWord skips the ". No.:" between a noun and its number.
func AfterNumberWord(lex *lexicon.Lexicon, s string, i int) int {
	const punctuation = " \t.:#_"
	i = skip(s, i, punctuation)
	if end := wordingAt(lex, numberWord, s, i); end > 0 {
		return skip(s, end, punctuation)
	}
	return i
}
