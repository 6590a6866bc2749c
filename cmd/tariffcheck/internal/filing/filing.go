// Package filing puts together all that is filed, for the command and the local page alike.
package filing

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/cmd/tariffcheck/internal/review"
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare"
	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

// Request is what the drafter gives.
type Request struct {
	Draft, Filed prepare.Source
	// Reading and Rules are those of the draft, and are used on the result too.
	Reading extract.Options
	Rules   rules.Options
	// Issued is required. Without Effective, the earliest day that the packs allow is taken.
	Issued, Effective model.Date
	// Symbols overrides choices by their number.
	Symbols map[int]model.Symbol
	// Author is the name on the tracked changes, and LetterTemplate a Word file to fill in, if any.
	Author         string
	LetterTemplate []byte
	// Render asks for the PDFs, and for the look at the pages that they allow.
	Render bool
}

// File is one file of the filing.
type File struct {
	Name    string
	Content []byte
}

// The Word files of a filing. Each may have a PDF of the same name.
const (
	tariffFile = "tariff.docx"
	sheetsFile = "sheets.docx"
	markedFile = "marked.docx"
	letterFile = "letter.docx"
)

func pdfName(wordName string) string { return strings.TrimSuffix(wordName, ".docx") + ".pdf" }

// IsFileName reports whether a filing can have a file of some name.
func IsFileName(name string) bool {
	names := []string{tariffFile, sheetsFile, markedFile, letterFile}
	return slices.ContainsFunc(names, func(word string) bool { return name == word || name == pdfName(word) })
}

// Filing is the result.
type Filing struct {
	*prepare.Revision
	Issued    model.Date `json:"issued"`
	Effective model.Date `json:"effective"`
	// Notice is what the packs require, if any says.
	Notice *rules.Notice `json:"notice,omitempty"`
	// Working says, a sentence at a time, how the effective date was worked out or what notice it gives.
	Working []string `json:"working"`
	// Check holds the prepared tariff against the one on file. Inherited has the findings that were taken out of it
	// because the tariff on file has them too, on sheets that are not in this filing.
	Check     *rules.Result   `json:"check"`
	Inherited []rules.Finding `json:"inherited,omitempty"`
	// Notices say what was left out, such as the PDFs.
	Notices []string `json:"notices,omitempty"`
	// Written lists the files, if any were written.
	Written []string `json:"written,omitempty"`
	// Changes is the comparison of the prepared tariff with the one on file.
	Changes *diff.Result `json:"-"`
	Files   []File       `json:"-"`
}

// Ready reports whether nothing is left to do by hand, and the check found no error.
func (f *Filing) Ready() bool { return len(f.ByHand) == 0 && !f.Check.Fails(rules.Error) }

// Assemble prepares a draft, and checks the result.
func Assemble(ctx context.Context, request Request) (*Filing, error) {
	f, err := revise(request)
	if err != nil {
		return nil, err
	}
	prepared, err := extract.Read(ctx, tariffFile, f.Tariff, f.readingOfResult(request))
	if err != nil {
		return nil, err
	}
	f.Changes = diff.Compare(request.Filed.Filing, prepared, diff.Options{})
	f.check(request)
	marked, err := f.markedCopy(request)
	if err != nil {
		return nil, err
	}
	letter, err := f.letter(request)
	if err != nil {
		return nil, err
	}
	f.Files = []File{{tariffFile, f.Tariff}, {sheetsFile, f.Extract}, {markedFile, marked}, {letterFile, letter}}
	f.render(ctx, request)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return f, nil
}

// revise settles the dates, and edits the draft.
func revise(request Request) (*Filing, error) {
	draft, err := prepare.Open(request.Draft, request.Filed, request.Reading.Limits)
	if err != nil {
		return nil, err
	}
	if !draft.Changes.Differs() {
		return nil, prepare.ErrNoChanges
	}
	f := &Filing{}
	if err := f.settleDates(draft.Changes, request); err != nil {
		return nil, err
	}
	f.Revision, err = draft.Revise(prepare.Options{Issued: f.Issued, Effective: f.Effective, Symbols: request.Symbols})
	if err != nil {
		return nil, err
	}
	// JSON gives an empty list for these, and not null.
	f.Edits, f.Choices, f.ByHand = orEmpty(f.Edits), orEmpty(f.Choices), orEmpty(f.ByHand)
	return f, nil
}

func orEmpty[T any](list []T) []T { return append([]T{}, list...) }

func (f *Filing) note(format string, args ...any) {
	f.Notices = append(f.Notices, fmt.Sprintf(format, args...))
}

func (f *Filing) leave(sheet, format string, args ...any) {
	f.ByHand = append(f.ByHand, prepare.Task{Sheet: sheet, What: fmt.Sprintf(format, args...)})
}

// markedCopy returns the filing's sheets with tracked changes against those on file.
func (f *Filing) markedCopy(request Request) ([]byte, error) {
	if request.Filed.Filing.Format != model.FormatWord {
		f.note("The marked copy is retyped, without the book's formatting, as the tariff on file is not a Word file.")
	}
	var marked bytes.Buffer
	err := review.WordRedline{
		Changes: f.Changes,
		Files:   func() (old, revised []byte, err error) { return request.Filed.Content, f.Tariff, nil },
		Options: reports.WordOptions{Author: request.Author, ChangedOnly: true},
		Limits:  request.Reading.Limits,
		Rebuilt: func(why error) { f.note("In the marked copy, %v.", why) },
	}.Write(&marked)
	return marked.Bytes(), err
}

// hasPage reports whether a page of the prepared tariff is in the filing.
func (f *Filing) hasPage(page int) bool {
	return slices.ContainsFunc(f.Sheets, func(s prepare.Sheet) bool { return slices.Contains(s.Pages, page) })
}
