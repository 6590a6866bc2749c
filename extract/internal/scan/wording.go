package scan

import "github.com/tariffcheck/tariffcheck/extract/internal/lexicon"

// StartsWith reports whether a wording starts at the very first byte of s. The lexicon by itself takes no notice of
// punctuation, and some words count only hard against an amount.
func StartsWith(lex *lexicon.Lexicon, m lexicon.Meaning, s string) bool {
	return s != "" && IsLetter(s[0]) && lex.Starts(m, s)
}
