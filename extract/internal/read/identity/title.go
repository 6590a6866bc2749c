package identity

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var (
	bookWords  = lexicon.Means("identity.book")
	titleWords = lexicon.Means("identity.title")
	notTitle   = lexicon.Means("identity.not-title")
)

// title is the first short line of the title page that calls itself a tariff, or failing that a schedule.
func title(lex *lexicon.Lexicon, front []*layout.Line) (fallback string) {
	for _, line := range front {
		if _, pastTitle := scan.RoleOf(lex, line.Lower); pastTitle {
			break
		}
		text := line.Cells[0].Text
		lower := line.Lower[:len(text)]
		if !couldBeTitle(lex, lower) {
			continue
		}
		if lex.Has(bookWords, lower) {
			return text
		}
		if fallback == "" && lex.Has(titleWords, lower) {
			fallback = text
		}
	}
	return fallback
}

func couldBeTitle(lex *lexicon.Lexicon, s string) bool {
	const fewestWords, mostWords = 2, 8
	count := scan.WordCount(s)
	if count < fewestWords || count > mostWords {
		return false
	}
	return !scan.HasVerb(s) && !lex.Has(notTitle, s) && len(scan.Designations(lex, s)) == 0
}
