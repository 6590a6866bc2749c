package prices

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// The lexicon takes no notice of punctuation. These are for words that count only hard against an amount.

// startsWith reports whether a wording starts at the very first byte of s.
func startsWith(lex *lexicon.Lexicon, m lexicon.Meaning, s string) bool {
	return s != "" && scan.IsLetter(s[0]) && lex.Starts(m, s)
}

// endsWith reports whether a wording ends at the very last byte of s.
func endsWith(lex *lexicon.Lexicon, m lexicon.Meaning, s string) bool {
	return s != "" && scan.IsLetter(s[len(s)-1]) && lex.Ends(m, s)
}
