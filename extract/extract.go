// Package extract reads the bytes of a filing into the model.
//
// A reader for the file's format turns it into one shared layout of pages, lines
// and cells. Every later stage works on that layout and is blind to the format.
package extract

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/parts"
	"github.com/tariffcheck/tariffcheck/extract/internal/repair"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/margin"
	"github.com/tariffcheck/tariffcheck/model"
)

// ErrNotTariff is returned, wrapped, for a readable file that the reader judges to be no tariff.
// Options.AssumeTariff overrules it.
var ErrNotTariff = errors.New("this does not look like a tariff to tariffcheck, " +
	"which could not find sheet labels, dated footers, a check sheet, or terms and rates in it")

// Read extracts a filing from a file's content. The name is used only in results and errors.
func Read(ctx context.Context, name string, data []byte, options Options) (*model.Filing, error) {
	filing, err := read(ctx, data, options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	filing.File = name
	if filing.Original != nil {
		filing.Original.File = name
	}
	return filing, nil
}

func read(ctx context.Context, data []byte, options Options) (*model.Filing, error) {
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, errors.New("the file is empty")
	}
	lex, err := options.lexicon()
	if err != nil {
		return nil, err
	}
	for _, correction := range options.Corrections {
		if err := correction.Validate(); err != nil {
			return nil, err
		}
	}
	pages, format, err := layOut(ctx, data, options)
	if err != nil {
		return nil, err
	}
	if err := checkAmounts(pages, options.Limits.withDefaults()); err != nil {
		return nil, err
	}
	filing, err := interpret(lex, pages, format, options)
	if err == nil && options.Original && isRedline(pages) {
		filing.Original, err = readOriginal(ctx, lex, data, options)
	}
	return filing, err
}

// interpret runs the format-blind stages.
func interpret(lex *lexicon.Lexicon, pages *layout.Document, format model.Format, opts Options) (*model.Filing, error) {
	struck := struckText(pages)
	pages = margin.Strip(lex, repair.Apply(lex, pages))
	lines, lastPage := linesOf(pages)
	if len(lines) == 0 && len(struck) > 0 {
		return nil, errors.New("all of the file's text is struck out")
	}
	if len(lines) == 0 {
		return nil, errors.New("the file holds no text")
	}
	divided := parts.Split(lex, lines)
	if opts.AssumeTariff && !slices.ContainsFunc(divided, func(p parts.Part) bool { return !p.Letter }) {
		divided = []parts.Part{{Lines: lines}}
	}
	ofSheets, ofPrices := byKind(opts.Corrections)
	opts.Corrections = ofSheets
	docs, problems := readParts(lex, divided, opts)

	// Only the whole file shows whether a correction names one sheet. One that names several is taken back.
	review := reviewCorrections(opts.Corrections, divided, docs)
	if review.overreached {
		opts.Corrections = review.sound
		docs, problems = readParts(lex, divided, opts)
	}
	filing := model.Filing{
		Format:     format,
		Pages:      lastPage,
		Documents:  withStruck(lex, docs, struck),
		Problems:   slices.Concat(pages.Problems, problems, review.problems),
		AddedWords: opts.addedWords(),
	}
	if filing.Tariff().Kind != model.KindTariff {
		return nil, refusal(filing.Problems)
	}
	return withPricesCorrected(filing, ofPrices), nil
}

func linesOf(pages *layout.Document) (lines []*layout.Line, lastPage int) {
	for _, page := range pages.Pages {
		lastPage = max(lastPage, page.Number)
		for i := range page.Lines {
			lines = append(lines, &page.Lines[i])
		}
	}
	return lines, lastPage
}

func readParts(
	lex *lexicon.Lexicon,
	divided []parts.Part,
	options Options,
) (docs []model.Document, all []model.Problem) {
	for _, p := range divided {
		doc, problems := readDocument(lex, p, options)
		if options.AssumeTariff && !p.Letter {
			doc.Kind = model.KindTariff
		}
		docs = append(docs, doc)
		all = append(all, problems...)
	}
	return docs, all
}

// refusal says why a file gave no tariff. One that was not read whole may be a tariff all the same.
func refusal(problems []model.Problem) error {
	for _, problem := range problems {
		if problem.Lost {
			return errors.New(problem.Message)
		}
	}
	return ErrNotTariff
}
