package extract

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/parts"
)

// part is the lines of one document within a file.
type part struct {
	lines  []*layout.Line
	letter bool
}

// split divides a file into its letters and tariffs.
func split(lex *lexicon.Lexicon, lines []*layout.Line) (all []part) {
	for _, p := range parts.Split(lex, lines) {
		all = append(all, part{p.Lines, p.Letter})
	}
	return all
}
