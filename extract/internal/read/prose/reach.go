package prose

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var (
	nearbyWords    = lexicon.Means("prose.nearby")
	inwardWords    = lexicon.Means("prose.inward")
	localWords     = lexicon.Means("prose.local")
	theTariff      = lexicon.Means("prose.the-tariff")
	otherDocuments = lexicon.Means("prose.other-document")
	laws           = lexicon.Means("prose.law")
	codes          = lexicon.Means("prose.code")

	// restOfList is a section's title in brackets, and the numbers cited with it.
	restOfList = scan.NewPattern(`^[.,]? ?(?:\([^)]{3,60}\),? )?` +
		`(?:(?:and|or|through|,) ?(?:sections? )?[a-z]?[\d(][\d.()a-z]*,? )*`)
)

// reach is where the words around a reference place it.
type reach uint8

const (
	// unsaid is a reference with nothing around it, which is taken for this tariff's.
	unsaid reach = iota
	// inward is "of this tariff".
	inward
	// nearby is "above".
	nearby
	// local is "of this schedule".
	local
	// unknown may be of another document, or of a section that the sentence names.
	unknown
	// foreign is of a statute, a contract or another tariff.
	foreign
)

func (r reach) isInward() bool { return r == inward || r == nearby || r == local }

// reachOf reads the start of a reference's sentence, and the text after it.
func reachOf(lex *lexicon.Lexicon, before, after string) reach {
	const window = 160
	after = after[:min(len(after), window)]
	if followsDocument(lex, before) {
		return foreign
	}
	if r := inwardReach(lex, after); r != unsaid {
		if followsNumber(before) {
			return unknown
		}
		return r
	}
	if end := restOfList.Index(after); end != nil {
		after = after[end[1]:]
	}
	if r := inwardReach(lex, after); r != unsaid {
		return r
	}
	if precedesDocument(lex, after) {
		return foreign
	}
	clause, _, _ := strings.Cut(after, ". ")
	citesLaw := lex.Has(laws, before) || lex.Has(codes, before) || lex.Has(laws, clause) || lex.Has(codes, clause)
	if citesLaw || scan.HasAnyPrefix(after, "of ", "thereof") || followsNumber(before) {
		return unknown
	}
	return unsaid
}

func inwardReach(lex *lexicon.Lexicon, after string) reach {
	if scan.HasAnyPrefix(after, ". ", "; ") && !lex.Starts(nearbyWords, after) && !lex.Starts(inwardWords, after) {
		return unsaid
	}
	switch end := lex.Prefix(theTariff, after); {
	case lex.Starts(localWords, after):
		return local
	case lex.Starts(nearbyWords, after):
		return nearby
	case lex.Starts(inwardWords, after):
		return inward
	case end > 0 && !namesTariff(lex, after[end:]):
		return inward
	}
	return unsaid
}

// namesTariff reports whether the words after "the tariff" make it a particular one: "F.C.C. No. 5".
func namesTariff(lex *lexicon.Lexicon, rest string) bool {
	if !strings.HasPrefix(rest, " ") {
		return false
	}
	next := scan.FirstWord(rest[1:])
	isInitials := strings.Count(next, ".") > 1
	return next == "of" || isInitials || scan.IsCitingNoun(lex, next) || lex.Starts(otherDocuments, rest)
}

// followsDocument reports whether a text ends in the name of a document: "Code", "Rule 12," or "Tariff No. 5,".
func followsDocument(lex *lexicon.Lexicon, before string) bool {
	word, start := wordBefore(before, len(before))
	if word == "§" {
		return true
	}
	if scan.HasDigit(word) || scan.Roman(strings.TrimRight(word, ",")) > 0 {
		word, start = wordBefore(before, start)
		if word == "no." {
			return true
		}
	}
	previous, _ := wordBefore(before, start)
	isDocument := lex.Ends(otherDocuments, word) || lex.Ends(codes, word)
	return isDocument && previous != "this" && previous != "these"
}

// followsNumber reports whether a text ends in a number, as "Section 2," does before "paragraph B".
func followsNumber(before string) bool {
	word, _ := wordBefore(before, len(before))
	isLetter := len(word) == len("b,") && strings.HasSuffix(word, ",")
	return scan.HasDigit(word) || isLetter
}

// precedesDocument reports whether a text starts with "of the Public Utilities Act", or with the name of a code.
func precedesDocument(lex *lexicon.Lexicon, after string) bool {
	const mostWordsOfName, mostWordsBeforeCode = 10, 3
	if scan.HasAnyPrefix(after, "of ", "in ") {
		name, _, _ := strings.Cut(firstWords(after, mostWordsOfName), " this ")
		return lex.Has(otherDocuments, name) || lex.Has(codes, name)
	}
	next := firstWords(after, mostWordsBeforeCode)
	return lex.Has(codes, next) || lex.Has(laws, next)
}

// firstWords returns at most n words, from the first sentence of a text.
func firstWords(s string, n int) string {
	if sentences := scan.Sentences(s); len(sentences) > 0 {
		s = s[:sentences[0][1]]
	}
	list := strings.Fields(s)
	return strings.Join(list[:min(len(list), n)], " ")
}
