package extract

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/prose"
	"github.com/tariffcheck/tariffcheck/model"
)

// withText returns the document with its outline and what its running text states, and the paragraphs that hold them.
func withText(
	lex *lexicon.Lexicon, doc model.Document, pages [][]*layout.Line, listed map[*layout.Line]bool,
) (model.Document, []outline.Paragraph) {
	paragraphs := grid.Read(lex, pages, listed)
	body := outline.Read(lex, &doc, paragraphs)
	facts := prose.Read(lex, &body)

	doc.Sections, doc.Headings, doc.Blocks = body.Sections, body.Headings, body.Blocks()
	doc.Numbered = body.Numbered
	doc.Definitions, doc.Footnotes, doc.References = facts.Definitions, facts.Footnotes, facts.References
	doc.Numerals, doc.Mentions = facts.Numerals, facts.Mentions
	return doc, body.Paragraphs
}
