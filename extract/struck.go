package extract

import (
	"slices"
	"sort"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/prices"
	"github.com/tariffcheck/tariffcheck/model"
)

// struckText places what a source found crossed out. It takes the pages as the source gave them, since the
// offsets do not hold in a line that was repaired or has lost its margin symbols.
func struckText(printed *layout.Document) (struck []model.StruckText) {
	for _, page := range printed.Pages {
		if len(page.Struck) == 0 {
			continue
		}
		live := make(map[int]*layout.Line, len(page.Lines))
		for i := range slices.Backward(page.Lines) {
			live[page.Lines[i].Number] = &page.Lines[i]
		}
		for _, s := range page.Struck {
			at := model.Position{Page: page.Number, Line: s.Line, Box: s.Box}
			if line := live[s.Line]; line != nil {
				at.OCR, at.Excerpt = line.OCR, gapAt(line.Text, s.Offset)
			}
			struck = append(struck, model.StruckText{Text: s.Text, At: at})
		}
	}
	return struck
}

// gapAt returns a line with an empty stretch at an offset, or at the nearest place before it that parts no character.
func gapAt(line string, offset int) model.Excerpt {
	offset = min(max(offset, 0), len(line))
	for offset > 0 && offset < len(line) && !utf8.RuneStart(line[offset]) {
		offset--
	}
	return model.Excerpt{Text: line, Start: offset, End: offset}
}

// withStruck gives each stretch of struck text to the document that it stands in.
func withStruck(lex *lexicon.Lexicon, docs []model.Document, struck []model.StruckText) []model.Document {
	docs = slices.Clone(docs)
	for _, s := range struck {
		next := sort.Search(len(docs), func(i int) bool { return docs[i].At.Compare(s.At) > 0 })
		owner := &docs[max(next-1, 0)]
		owner.Struck = append(owner.Struck, s)
	}
	for i := range docs {
		doc := &docs[i]
		doc.SetAside = append(doc.SetAside, prices.Struck(lex, doc.Struck)...)
		slices.SortStableFunc(doc.SetAside, func(a, b model.SetAside) int { return a.At.Compare(b.At) })
	}
	return docs
}
