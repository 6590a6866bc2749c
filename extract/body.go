package extract

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/prose"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// withText returns the document with its outline and what its running text states, and the paragraphs that hold them.
func withText(_ *lexicon.Lexicon, doc model.Document, pages [][]*layout.Line, listed map[*layout.Line]bool) (model.Document, []outline.Paragraph) {
	paragraphs := outline.Build(&doc, pages, listed)
	prose.Read(&doc, paragraphs)
	if doc.Numbered = isNumbered(&doc); doc.Numbered {
		prose.DescribeReferences(&doc, paragraphs)
	}
	return doc, paragraphs
}

// isNumbered tells one outline from a book of schedules that each number their own paragraphs.
func isNumbered(doc *model.Document) bool {
	inOutline := make([]bool, len(doc.Sections)+1)
	seen := map[string]bool{}
	decimals := 0
	for i, s := range doc.Sections {
		if inOutline[i+1] = inOutline[s.Parent] || s.Level == model.LevelDecimal || s.Level == model.LevelDivision && scan.IsDigit(s.Number[0]); s.Level == model.LevelDecimal {
			decimals, seen[s.Number] = decimals+1, true
		}
	}
	var prose, inside int
	for _, b := range doc.Blocks {
		if b.Kind == model.BlockProse {
			if prose++; inOutline[b.Section] {
				inside++
			}
		}
	}
	const frontMatter = 25
	return decimals > 0 && decimals-len(seen) <= 4+decimals/20 && prose-inside <= frontMatter+prose/10
}
