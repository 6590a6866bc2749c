package extract

import (
	"context"
	"errors"
	"fmt"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/pdf"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/pdfium"
	"github.com/tariffcheck/tariffcheck/model"
)

// IsPDF reports whether a file's content is a PDF.
func IsPDF(data []byte) bool { return pdf.Start(data) >= 0 }

// Markup is what to add to a PDF.
type Markup struct {
	Annotations []model.Annotation
	// MarkedOnly leaves out the pages that get no annotation.
	MarkedOnly bool
}

// Annotate returns a copy of a PDF with annotations on its pages, whose content stays as it is.
func Annotate(ctx context.Context, data []byte, markup Markup, options Options) ([]byte, error) {
	if !IsPDF(data) {
		return nil, errors.New("only a PDF can be annotated")
	}
	doc, err := pdfium.Open(data[pdf.Start(data):], options.Password)
	if err != nil {
		return nil, err
	}
	defer doc.Close()
	onPage := map[int][]model.Annotation{}
	for _, a := range markup.Annotations {
		if a.Page < 1 || a.Page > doc.Pages {
			return nil, fmt.Errorf("there is no page %d to annotate", a.Page)
		}
		onPage[a.Page] = append(onPage[a.Page], a)
	}
	// From the last page, so that leaving one out renumbers none that is still to come.
	for page := doc.Pages; page >= 1; page-- {
		switch {
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case len(onPage[page]) > 0:
			err = doc.Annotate(page-1, onPage[page])
		case markup.MarkedOnly:
			err = doc.Delete(page - 1)
		}
		if err != nil {
			return nil, fmt.Errorf("page %d could not be annotated: %w", page, err)
		}
	}
	return doc.Save()
}
