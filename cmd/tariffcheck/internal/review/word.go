package review

import (
	"fmt"
	"io"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/reports"
)

// WordRedline is what it takes to write a comparison as a Word file.
type WordRedline struct {
	Changes *diff.Result
	// Files returns the content of the two filings. It is called only if both are Word files.
	Files   func() (old, revised []byte, err error)
	Options reports.WordOptions
	Limits  extract.Limits
	// Rebuilt is told why a pair of Word files gets the redline that is built from what was read.
	Rebuilt func(why error)
}

// Write marks up the new file itself where both are Word files, and otherwise builds a redline from what was read.
func (r WordRedline) Write(w io.Writer) error {
	if r.Changes.Old.Format != model.FormatWord || r.Changes.New.Format != model.FormatWord {
		return reports.DiffWordWith(w, r.Changes, r.Options)
	}
	marked, err := r.markUp()
	if err != nil {
		r.Rebuilt(fmt.Errorf("the redline is rebuilt from the text, as the Word file cannot be edited safely: %w", err))
		return reports.DiffWordWith(w, r.Changes, r.Options)
	}
	_, err = w.Write(marked)
	return err
}

func (r WordRedline) markUp() ([]byte, error) {
	old, revised, err := r.Files()
	if err != nil {
		return nil, err
	}
	options := prepare.RedlineOptions{Author: r.Options.Author, ChangedOnly: r.Options.ChangedOnly, Limits: r.Limits}
	return prepare.Redline(old, revised, r.Changes, options)
}
