// Package repair undoes the known damage that PDF converters do to text. No other package knows of converters.
package repair

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
)

// repair undoes one kind of damage on a page. It returns new lines where it changes any, and leaves its input alone.
type repair struct {
	name string
	mend func(lex *lexicon.Lexicon, lines []layout.Line) []layout.Line
}

// Apply returns the document with every repair made. Only text can have come through a converter.
func Apply(lex *lexicon.Lexicon, doc *layout.Document) *layout.Document {
	if !doc.Converted {
		return doc
	}
	mended := *doc
	mended.Pages = slices.Clone(doc.Pages)
	for _, r := range slices.Concat(headingRepairs, tableRepairs) {
		for i := range mended.Pages {
			mended.Pages[i].Lines = r.mend(lex, mended.Pages[i].Lines)
		}
	}
	return &mended
}
