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
	"github.com/tariffcheck/tariffcheck/extract/internal/repair"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/margin"
	"github.com/tariffcheck/tariffcheck/model"
)

// ErrNotTariff is returned, wrapped, for a readable file that is plainly no tariff.
var ErrNotTariff = errors.New("this does not look like a tariff: it has no sheet labels, dated footers, check sheet, or numbered terms and rates")

// Read extracts a filing from a file's content. The name is used only in results and errors.
func Read(ctx context.Context, name string, data []byte, options Options) (*model.Filing, error) {
	filing, err := read(ctx, data, options)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	filing.File = name
	return filing, nil
}

func read(ctx context.Context, data []byte, options Options) (*model.Filing, error) {
	if len(bytes.TrimSpace(data)) == 0 {
		return nil, errors.New("the file is empty")
	}
	pages, format, err := layOut(ctx, data, options)
	if err != nil {
		return nil, err
	}
	return interpret(lexicon.Builtin(), pages, format, options)
}

// interpret runs the format-blind stages.
func interpret(lex *lexicon.Lexicon, pages *layout.Document, format model.Format, options Options) (*model.Filing, error) {
	pages = margin.Strip(lex, repair.Apply(lex, pages))
	filing := &model.Filing{Format: format, Problems: pages.Problems}
	var lines []*layout.Line
	for _, page := range pages.Pages {
		filing.Pages = max(filing.Pages, page.Number)
		for i := range page.Lines {
			lines = append(lines, &page.Lines[i])
		}
	}
	if len(lines) == 0 {
		return nil, errors.New("the file holds no text")
	}
	anyTariff := false
	for _, part := range split(lex, lines) {
		doc, problems := readDocument(lex, part, options)
		filing.Documents, filing.Problems = append(filing.Documents, doc), append(filing.Problems, problems...)
		anyTariff = anyTariff || doc.Kind == model.KindTariff
	}
	if i := slices.IndexFunc(filing.Problems, func(p model.Problem) bool { return p.Lost }); !anyTariff && i >= 0 {
		return nil, errors.New(filing.Problems[i].Message)
	}
	if !anyTariff {
		return nil, ErrNotTariff
	}
	return filing, nil
}
