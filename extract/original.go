package extract

import (
	"context"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// version is which state of a redline is read.
type version bool

const (
	current  version = false
	original version = true
)

// isRedline reports whether a file shows changes. A struck point or comma is only a slip that was left in a clean copy.
func isRedline(pages *layout.Document) bool {
	isWord := func(s layout.Struck) bool { return scan.HasLetter(s.Text) || scan.HasDigit(s.Text) }
	strikesWords := func(p layout.Page) bool { return slices.ContainsFunc(p.Struck, isWord) }
	return pages.Tracked || slices.ContainsFunc(pages.Pages, strikesWords)
}

// readOriginal reads a redline as it was before the changes that it shows.
func readOriginal(ctx context.Context, lex *lexicon.Lexicon, data []byte, options Options) (*model.Filing, error) {
	options.AssumeTariff, options.Progress = true, nil
	pages, format, err := layOutVersion(ctx, data, options, original)
	if err != nil {
		return nil, err
	}
	if lines, _ := linesOf(pages); len(lines) == 0 {
		// All of the text is new.
		return &model.Filing{Format: format, Documents: []model.Document{{Kind: model.KindTariff}}}, nil
	}
	for i := range pages.Pages {
		pages.Pages[i].Struck = nil // it is the new text
	}
	filing, err := interpret(lex, pages, format, options)
	if err != nil {
		return nil, err
	}
	filing.Problems = nil // the current reading tells of them
	return filing, nil
}
