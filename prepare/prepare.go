// Package prepare edits the drafter's own Word file, so that what it writes keeps the book's styles, sections,
// tables and text boxes. It makes a draft into a filing, and two revisions into a redline.
package prepare

import (
	"errors"
	"fmt"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/checklist"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
	"github.com/tariffcheck/tariffcheck/prepare/internal/labels"
	"github.com/tariffcheck/tariffcheck/prepare/internal/symbols"
)

// ErrNotWord is returned, wrapped, for a draft in another format.
var ErrNotWord = errors.New("the draft must be a Word file (.docx), since its own formatting is kept; save it as one")

// ErrNoChanges is returned for a draft that says what is on file.
var ErrNoChanges = errors.New("the draft does not differ from the tariff on file, so there is nothing to file")

// Source is a file's content, with what was read from it.
type Source struct {
	Content []byte
	Filing  *model.Filing
}

// Draft is a draft that has been compared with the tariff on file.
type Draft struct {
	// Changes are the drafter's. They tell what notice the filing needs.
	Changes *diff.Result

	book     *docx.Book
	document *model.Document
	filed    Source
	limits   extract.Limits
	// drafted holds the label that each page prints, where that is not the one that it was given for the comparison.
	drafted map[*model.Sheet]model.Label
}

// Open reads a Word draft for editing, and compares it with the tariff on file, which may be in any format.
func Open(draft, filed Source, limits extract.Limits) (*Draft, error) {
	name := draft.Filing.File
	if draft.Filing.Format != model.FormatWord || !docx.IsArchive(draft.Content) {
		return nil, fmt.Errorf("%s: %w", name, ErrNotWord)
	}
	book, err := docx.Open(draft.Content, limits, docx.Accept)
	if err != nil {
		return nil, fmt.Errorf("%s cannot be edited: %w", name, err)
	}
	d := &Draft{book: book, filed: filed, limits: limits, document: draft.Filing.Tariff()}
	d.Changes = diff.Compare(filed.Filing, draft.Filing, diff.Options{})
	return d, nil
}

// Options are the drafter's decisions.
type Options struct {
	Issued, Effective model.Date
	// Symbols overrides the symbol of each Choice that it has the number of.
	Symbols map[int]model.Symbol
}

// The parts of a Revision.
type (
	// Edit is one thing that was done to the draft.
	Edit = job.Edit
	// Task is an edit that is left to do by hand.
	Task = job.Task
	// Choice is a change of wording, which a person may mark otherwise.
	Choice = symbols.Choice
)

// Sheet is a sheet of the filing.
type Sheet struct {
	model.Label
	// Printed is the label in the book's own wording.
	Printed string `json:"printed"`
	// New is set on a sheet that replaces none.
	New bool `json:"new,omitempty"`
	// Pages are those of Revision.Tariff that it is on, counted from 1.
	Pages []int `json:"pages"`
}

// Revision is a draft made ready to file.
type Revision struct {
	Sheets  []Sheet  `json:"sheets"`
	Edits   []Edit   `json:"edits"`
	Choices []Choice `json:"choices"`
	ByHand  []Task   `json:"by_hand"`
	// Tariff is the whole book, and Extract only the sheets of this filing. Both are .docx files.
	Tariff  []byte `json:"-"`
	Extract []byte `json:"-"`
}

// Revise labels, dates and marks the sheets that changed, and updates the check sheet. It may be called only once.
func (d *Draft) Revise(options Options) (*Revision, error) {
	j := &job.Job{
		Book: d.book, Draft: d.document, Filed: d.filed.Filing.Tariff(), Changes: d.Changes,
		Issued: options.Issued, Effective: options.Effective,
	}
	d.chooseSheets(j)
	if len(j.Sheets) == 0 {
		return nil, ErrNoChanges
	}
	choices, err := symbols.Place(j, options.Symbols)
	if err != nil {
		return nil, err
	}
	checklist.Update(j)
	labels.Write(j)

	revision := &Revision{Edits: j.Edits, Choices: choices, ByHand: j.Tasks}
	pages := map[int]bool{}
	for _, s := range j.Sheets {
		sheet := Sheet{Label: s.Label, Printed: s.Printed, New: s.Filed == nil}
		for _, page := range s.Pages {
			sheet.Pages = append(sheet.Pages, page.Start.Page)
			pages[page.Start.Page] = true
		}
		revision.Sheets = append(revision.Sheets, sheet)
	}
	if revision.Tariff, err = d.book.Bytes(); err != nil {
		return nil, err
	}
	d.book.Keep(pages)
	revision.Extract, err = d.book.Bytes()
	return revision, err
}
