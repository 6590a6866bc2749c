package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// SectionNoun is the Noun of every division that is cited by its bare number.
const SectionNoun = "section"

// Marker is the number that opens a heading or paragraph.
type Marker struct {
	Level model.Level
	// Noun is a division's word: section, schedule, rule.
	Noun string
	// Named is set on a division whose number is a name and not a count: Schedule 89.
	Named bool
	// Number is "2", "2.1.1", "A2.1", "A" or "(a)", in the case printed.
	Number string
	// Closer is the "." or ")" after an item's number.
	Closer byte
	// End is where the text after the marker starts.
	End int
}

var (
	sectionNouns   = lexicon.Means("outline.section")
	countedNouns   = lexicon.Means("outline.counted-division")
	namedNouns     = lexicon.Means("outline.named-division")
	quantities     = lexicon.Means("outline.quantity")
	speeds         = lexicon.Means("outline.speed")
	afterReference = lexicon.Means("outline.after-reference")
	citingNouns    = lexicon.Means("outline.citing")

	// afterNoun is the number that follows a division's noun, and what parts it from the title.
	afterNoun = NewPattern(`^[ \t]+(?:no\.? ?)?"?` +
		`(\d{1,3}(?:\.0)?[a-z]?|[a-z]\d{1,3}|[a-z]{1,6}(?:-[a-z0-9]{1,4})*)` +
		`"?(?:\(\w\))?(?:[ \t]*[-:.,][ \t]*|[ \t]+|$)`)
	// notTitles follow a section number in a sentence that merely starts with a reference.
	notTitles = words.Of(`of above below following preceding and or for in to herein hereof is shall will
		through states provides`)
	// prepositions and their like cannot end a paragraph, so a number after one is part of the sentence.
	prepositions = words.Of(`in to of under see and or with through the than per by`)
)

// MarkerAt reads the marker at the start of a line, given as printed and in lower case.
func MarkerAt(lex *lexicon.Lexicon, text, lower string) (Marker, bool) {
	if lower == "" {
		return Marker{}, false
	}
	if m, ok := decimalMarker(lex, text, lower); ok {
		return m, true
	}
	if m, ok := itemMarker(text, lower); ok {
		return m, true
	}
	return divisionMarker(lex, text, lower)
}

// Cites reports whether a number that follows a lower-case word is cited in a sentence.
func Cites(lex *lexicon.Lexicon, word string) bool {
	return prepositions.Has(strings.TrimLeft(word, "(")) || IsCitingNoun(lex, word)
}

// IsCitingNoun reports whether a lower-case word is like "section" or "no.", and leaves its sentence open.
func IsCitingNoun(lex *lexicon.Lexicon, word string) bool {
	const longestAbbreviation = len("nos.")
	word = strings.TrimLeft(word, "(")
	if word == "" || word == "§" {
		return word != ""
	}
	open := IsLetter(word[len(word)-1]) || word[len(word)-1] == '.' && len(word) <= longestAbbreviation
	return open && lex.Is(citingNouns, word)
}

// DivisionNoun returns the division whose noun starts a text, with End after the noun and no number yet.
func DivisionNoun(lex *lexicon.Lexicon, lower string) (Marker, bool) {
	if lower == "" || !IsLetter(lower[0]) {
		return Marker{}, false
	}
	if end := lex.Prefix(sectionNouns, lower); end > 0 {
		return Marker{Level: model.LevelDivision, Noun: SectionNoun, End: end}, true
	}
	if end := lex.Prefix(countedNouns, lower); end > 0 {
		return Marker{Level: model.LevelDivision, Noun: lower[:end], End: end}, true
	}
	if end := lex.Prefix(namedNouns, lower); end > 0 {
		return Marker{Level: model.LevelDivision, Noun: lower[:end], Named: true, End: end}, true
	}
	return Marker{}, false
}

func divisionMarker(lex *lexicon.Lexicon, text, lower string) (Marker, bool) {
	const longestHeading = 160
	m, ok := DivisionNoun(lex, lower)
	if !ok || len(lower) > longestHeading {
		return Marker{}, false
	}
	match := afterNoun.Index(lower[m.End:])
	if match == nil {
		return Marker{}, false
	}
	number := Group(text[m.End:], match, 1)
	m.End += match[1]
	rest := lower[m.End:]
	midNumber := rest != "" && IsDigit(rest[0]) && lower[m.End-1] == '.'
	inSentence := notTitles.Has(strings.Trim(FirstWord(rest), ",.")) || HasVerb(rest)
	if !isDivisionNumber(number) || midNumber || inSentence {
		return Marker{}, false
	}
	m.Number = strings.TrimSuffix(number, ".0")
	return m, true
}

// isDivisionNumber tells the 7, IV or GS-1 after a noun from an ordinary word.
func isDivisionNumber(word string) bool {
	const longestCode = 11
	if HasDigit(word) || Roman(word) > 0 {
		return true
	}
	return word == strings.ToUpper(word) && len(word) <= longestCode && !notTitles.Has(strings.ToLower(word))
}

// decimalMarker reads 2.1.1, A2.1, and the divisions 2.0 and "A2.".
func decimalMarker(lex *lexicon.Lexicon, text, lower string) (Marker, bool) {
	end, parts := decimalEnd(text)
	if parts == 0 {
		return Marker{}, false
	}
	after := skip(lower, end, ".")
	start := skip(lower, after, " \t")
	if strings.HasPrefix(lower[start:], "- ") {
		start += len("- ")
	}
	rest := lower[start:]
	runsIntoText := start == after && rest != ""
	if runsIntoText || !opensTitle(rest) {
		return Marker{}, false
	}
	number := text[:end]
	inLowerCase := rest != "" && IsLower(text[start])
	whole := strings.TrimSuffix(number, ".0")
	division := Marker{Level: model.LevelDivision, Noun: SectionNoun, Number: whole, End: start}
	switch {
	case parts == 1:
		titled := rest != "" && !inLowerCase
		if !IsLetter(number[0]) || after == end || !titled {
			return Marker{}, false
		}
		return division, true
	case inLowerCase && lex.Starts(afterReference, rest):
		return Marker{}, false
	case parts == 2 && (lex.Starts(speeds, rest) || inLowerCase && lex.Starts(quantities, rest)):
		return Marker{}, false
	case parts == 2 && whole != number:
		return division, true
	}
	return Marker{Level: model.LevelDecimal, Number: number, End: start}, true
}

// decimalEnd measures a dotted number at the start of a text. One capital letter may stand before its first digit.
func decimalEnd(text string) (end, parts int) {
	const mostDigits = 3
	start := 0
	if IsUpper(text[0]) {
		start = 1
	}
	if start == len(text) || !IsDigit(text[start]) || text[start] == '0' {
		return 0, 0
	}
	for {
		_, end = digitsAt(text, start)
		if end-start > mostDigits {
			return 0, 0
		}
		parts++
		if end+1 >= len(text) || text[end] != '.' || !IsDigit(text[end+1]) {
			return end, parts
		}
		start = end + 1
	}
}

// opensTitle reports whether words, rather than more numbers, follow a marker.
func opensTitle(rest string) bool {
	if rest == "" {
		return true
	}
	cell, _, _ := strings.Cut(rest, "\t")
	return HasLetter(cell) && len(cell) > 2 && !HasAnyPrefix(rest, "%", "/", "$", "¢")
}

func itemMarker(text, lower string) (Marker, bool) {
	bracketed := lower[0] == '('
	start := 0
	if bracketed {
		start = 1
	}
	end := start
	for end < len(lower) && IsAlnum(lower[end]) {
		end++
	}
	if end == len(lower) {
		return Marker{}, false
	}
	closer := lower[end]
	closed := closer == ')' || closer == '.' && !bracketed
	if !closed || ItemReadings(text[start:end]) == nil {
		return Marker{}, false
	}
	after := skip(lower, end+1, ".")
	body := skip(lower, after, " \t")
	if body == after && body < len(lower) {
		return Marker{}, false
	}
	number := text[start:end]
	if bracketed {
		number = "(" + number + ")"
	}
	return Marker{Level: model.LevelItem, Number: number, Closer: closer, End: body}, true
}
