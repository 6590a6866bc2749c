package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/internal/words"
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
	TermCancels                        // Cancels, Superseding, Replacing
	TermSubstitute                     // Sub., Substitute, In lieu of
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
	cancelWords = words.Of(`cancels cancel cancelling canceling superseding supersedes supercedes superceding
		replacing replaces`)
	sheetWords = words.Of(`page sheet leaf pg`)
	// sentenceWords give away prose that merely mentions a sheet.
	sentenceWords = words.Of(`the see is are be shall will continued contd cont from example refer formerly
		moved appeared appears found per this that by through thru`)
)

// LabelTerms reads the label phrases of one line, and none from a sentence.
func LabelTerms(_ *lexicon.Lexicon, s string) []LabelTerm {
	if len(s) > 240 || !ContainsAny(s, "page", "sheet", "leaf", "pg", "rev", "original", "cancel", "super", "replac", "lieu", "section") {
		return nil
	}
	var terms []LabelTerm
	for cellStart := 0; cellStart < len(s); {
		cellEnd := len(s)
		if tab := strings.IndexByte(s[cellStart:], '\t'); tab >= 0 {
			cellEnd = cellStart + tab
		}
		if !isSentence(s[cellStart:cellEnd]) {
			terms = appendTerms(terms, s, cellStart, cellEnd)
		}
		cellStart = cellEnd + 1
	}
	return terms
}

func isSentence(cell string) bool {
	list := words.Split(cell)
	if len(list) > 0 && list[0] == "the" && ContainsAny(cell, "company", "inc", "llc", "corporation") {
		list = list[1:]
	}
	return sentenceWords.HasAny(list)
}

// appendTerms reads the terms that start in s[i:end]. One may run on into the next cell.
func appendTerms(terms []LabelTerm, s string, i, end int) []LabelTerm {
	if len(terms) > 0 {
		i = max(i, terms[len(terms)-1].End)
	}
	for i < end {
		if !IsAlnum(s[i]) {
			i++
			continue
		}
		afterRevision := len(terms) > 0 && terms[len(terms)-1].Kind == TermRevision && skip(s, terms[len(terms)-1].End, " \t") == i
		term := termAt(s, i, afterRevision)
		if term.Kind == 0 {
			for i < end && IsAlnum(s[i]) {
				i++
			}
			continue
		}
		term.Start, i = i, term.End
		terms = append(terms, term)
	}
	return terms
}

func termAt(s string, i int, afterRevision bool) LabelTerm {
	if revision, length, ok := RevisionAt(lexicon.Builtin(), s[i:]); ok {
		return LabelTerm{Kind: TermRevision, Revision: revision, End: i + length}
	}
	end := lettersEnd(s, i)
	switch word := s[i:end]; {
	case cancelWords.Has(word):
		return LabelTerm{Kind: TermCancels, End: end}
	case word == "sub" || word == "substitute" || word == "lieu":
		return LabelTerm{Kind: TermSubstitute, Text: word, End: end}
	case word == "preface":
		return LabelTerm{Kind: TermSection, Text: "Preface", End: end}
	case word == "section":
		if number, stop := sheetNumberAt(s, afterNo(s, end)); number != "" {
			return LabelTerm{Kind: TermSection, Text: strings.TrimSuffix(number, ".0"), End: stop}
		}
	case word == "title":
		return titleTerm(s, end)
	case sheetWords.Has(word), afterRevision && (word == "rate" || word == "rule" || word == "rider"):
		return numberTerm(s, afterNo(s, end))
	}
	return LabelTerm{}
}

func titleTerm(s string, end int) LabelTerm {
	start := skip(s, end, " ")
	if end = lettersEnd(s, start); !sheetWords.Has(s[start:end]) {
		return LabelTerm{}
	}
	if number, stop := sheetNumberAt(s, afterNo(s, end)); number != "" && number != "1" {
		return LabelTerm{Kind: TermNumber, Text: string(model.TitleSheet) + " " + number, End: stop}
	}
	return LabelTerm{Kind: TermNumber, Text: string(model.TitleSheet), End: end}
}

func numberTerm(s string, start int) LabelTerm {
	number, end := sheetNumberAt(s, start)
	if number == "" {
		return LabelTerm{}
	}
	if strings.HasPrefix(s[end:], " of ") {
		part, _ := digitsAt(s, start)
		if parts, stop := digitsAt(s, end+len(" of ")); parts > 0 {
			return LabelTerm{Kind: TermPart, Part: part, Parts: parts, Text: number, End: stop}
		}
	}
	return LabelTerm{Kind: TermNumber, Text: number, End: end}
}

// afterNo skips the ". No.:" between a noun and its number.
func afterNo(s string, i int) int {
	const filler = " \t.:#_"
	i = skip(s, i, filler)
	if end := lettersEnd(s, i); s[i:end] == "no" || s[i:end] == "number" || s[i:end] == "num" {
		return skip(s, end, filler)
	}
	return i
}

var sheetNumber = NewPattern(`^(?:title|(?:[a-z]{1,4}[-.]?)?\d{1,6}(?:[a-z]{1,3}\d{0,2})?(?:(?:\.|-| - )\d{1,3}[a-z]?)*(?:[-.][a-z]{1,2}(?:-?\d{1,2})?)?|[ivx]{1,5})\b`)

func sheetNumberAt(s string, i int) (number string, end int) {
	match := sheetNumber.Index(s[i:min(len(s), i+32)])
	if match == nil {
		return "", i
	}
	end = i + match[1]
	switch number = strings.ReplaceAll(s[i:end], " ", ""); {
	case number == "title":
		return string(model.TitleSheet), end
	case !HasDigit(number):
		return number, end
	case HasAnyPrefix(s[end:], "/"), HasAnyPrefix(strings.TrimLeft(number, "0123456789"), "st", "nd", "rd", "th"):
		return "", i
	}
	return strings.ToUpper(number), end
}

// SheetNumber reads text that is a sheet number and nothing else.
func SheetNumber(s string) (model.SheetNumber, bool) {
	number, end := sheetNumberAt(s, 0)
	return model.SheetNumber(number), number != "" && end == len(s)
}

// RevisionAt reads a revision at the start of s. A bare "Revised", as on
// serial-numbered sheets, is a revision whose number is unknown.
func RevisionAt(_ *lexicon.Lexicon, s string) (revision model.Revision, length int, ok bool) {
	end := lettersEnd(s, 0)
	switch word := s[:end]; word {
	case "original", "orig":
		return model.Rev(0), end, true
	case "revision", "rev":
		start := afterNo(s, end)
		if n, stop := digitsAt(s, start); stop > start && stop-start < 4 && !HasAnyPrefix(s[stop:], "/", "-") {
			return model.Rev(n), stop, true
		}
		return model.Revision{}, 0, false
	case "revised":
		return model.Revision{}, end, true
	}
	n, length, isOrdinal := Ordinal(s)
	if !isOrdinal {
		if n, length = digitsAt(s, 0); length == 0 || length > 3 {
			return model.Revision{}, 0, false
		}
		// OCR reads a raised "th" as any small mark.
		for _, mark := range [...]string{"™", `"`, "'", "*", "®", "°", "ʰ"} {
			length = len(s) - len(strings.TrimPrefix(s[length:], mark))
		}
	}
	start := skip(s, length, " \t-")
	end = lettersEnd(s, start)
	switch word := s[start:end]; {
	case word == "revised" && (isOrdinal || s[length-1] > '9' || s[length-1] < '0' || s[start-1] == ' '), word == "amended" && isOrdinal:
		return model.Rev(n), end + len(s[end:]) - len(strings.TrimPrefix(s[end:], " original")), true
	case (word == "rev" || word == "revision") && isOrdinal:
		return model.Rev(n), skip(s, end, "."), true
	case isOrdinal && sheetWords.Has(word):
		return model.Rev(n), length, true
	}
	return model.Revision{}, 0, false
}
