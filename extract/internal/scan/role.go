package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

// wholeHeadings are the parts that are known by the whole of their heading.
var wholeHeadings = [...]struct {
	role    model.Role
	heading lexicon.Meaning
}{
	{model.RoleCheckSheet, lexicon.Means("outline.check-sheet")},
	{model.RoleContents, lexicon.Means("outline.contents")},
	{model.RoleSymbols, lexicon.Means("outline.legend")},
	{model.RoleFormat, lexicon.Means("outline.format")},
	{model.RoleAbbreviations, lexicon.Means("outline.abbreviations-defined")},
	{model.RoleApplication, lexicon.Means("outline.application")},
}

var (
	symbolsStart      = lexicon.Means("outline.symbols")
	carriersStart     = lexicon.Means("outline.carriers")
	carriersEnd       = lexicon.Means("outline.carriers-end")
	definitionsWord   = lexicon.Means("outline.definitions")
	abbreviationsWord = lexicon.Means("outline.abbreviations")
)

// RoleOf recognises the heading of a standard part of a tariff.
func RoleOf(lex *lexicon.Lexicon, title string) (model.Role, bool) {
	const longestHeading, mostWords = 100, 12
	if title == "" || len(title) > longestHeading || strings.Count(title, " ") >= mostWords || !IsLetter(title[0]) {
		return "", false
	}
	if at := Continued(lex, title); at != nil {
		title = title[:at[0]]
	}
	title = strings.TrimRight(title, ":. ")
	if !isPlainWords(title) {
		return "", false
	}
	role := roleOfWords(lex, title)
	if role == "" || HasVerb(title) {
		return "", false
	}
	return role, true
}

func roleOfWords(lex *lexicon.Lexicon, title string) model.Role {
	for _, part := range wholeHeadings {
		if lex.Is(part.heading, title) {
			return part.role
		}
	}
	switch {
	case lex.Starts(symbolsStart, title) && !strings.Contains(title, "-"):
		return model.RoleSymbols
	case lex.Starts(carriersStart, title) && lex.Ends(carriersEnd, title):
		return model.RoleCarriers
	case isHeadedBy(lex, definitionsWord, title):
		return model.RoleDefinitions
	case isHeadedBy(lex, abbreviationsWord, title):
		return model.RoleAbbreviations
	}
	return ""
}

// isPlainWords reports whether a title has no figures, columns or sentences.
func isPlainWords(title string) bool {
	for i := range len(title) {
		if !IsLetter(title[i]) && strings.IndexByte(" ,'&/-", title[i]) < 0 {
			return false
		}
	}
	return true
}

// isHeadedBy reports whether a title is a wording with only a few words on each side.
func isHeadedBy(lex *lexicon.Lexicon, m lexicon.Meaning, title string) bool {
	const mostWords = 3
	span, found := lex.Find(m, title)
	if !found || strings.Contains(title, "-") {
		return false
	}
	before, after := strings.TrimSpace(title[:span.Start]), strings.TrimSpace(title[span.End:])
	return WordCount(before) <= mostWords && WordCount(after) <= mostWords
}
