package prices

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// endsWith reports whether a wording ends at the very last byte of s.
func endsWith(lex *lexicon.Lexicon, m lexicon.Meaning, s string) bool {
	return s != "" && scan.IsLetter(s[len(s)-1]) && lex.Ends(m, s)
}
