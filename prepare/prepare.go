// Package prepare edits the drafter's own Word file, so that what it writes keeps the book's styles, sections,
// tables and text boxes. It makes a draft into a filing, and two revisions into a redline.
package prepare

import (
	"errors"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/checklist"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/inserts"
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
	filed    *model.Document
	// drafted holds the label that each inserted page prints, which is not yet the one that it was given.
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
	if err := checkFit(draft.Filing, filed.Filing); err != nil {
		return nil, err
	}
	d := &Draft{book: book, filed: filed.Filing.Tariff(), drafted: map[*model.Sheet]model.Label{}}
	numbered := *draft.Filing
	numbered.Documents = slices.Clone(numbered.Documents)
	d.document = numbered.Tariff()
	printed := d.document.Sheets
	var inserted []int
	d.document.Sheets, inserted = inserts.Number(book, d.document, d.filed)
	for _, i := range inserted {
		d.drafted[&d.document.Sheets[i]] = printed[i].Label
	}
	d.Changes = diff.Compare(filed.Filing, &numbered, diff.Options{})
	return d, nil
}

// checkFit says why a draft cannot be prepared against a filed tariff, if it cannot.
func checkFit(draft, filed *model.Filing) error {
	for _, filing := range [...]*model.Filing{draft, filed} {
		tariffs := 0
		for i := range filing.Documents {
			if filing.Documents[i].Kind == model.KindTariff {
				tariffs++
			}
		}
		switch {
		case tariffs > 1:
			return fmt.Errorf("%s holds %d tariffs; a filing is prepared for one at a time", filing.File, tariffs)
		case len(filing.Tariff().Sheets) == 0:
			return fmt.Errorf("%s: no sheet labels or dates were read, so its sheets cannot be told apart", filing.File)
		}
	}
	if filed.Tariff().Partial && !draft.Tariff().Partial {
		return fmt.Errorf("%s holds only some of the sheets on file; give the whole tariff", filed.File)
	}
	return nil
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
		Book: d.book, Draft: d.document, Filed: d.filed, Changes: d.Changes,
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
	sortBySheet(revision.Edits, j.Sheets)
	pages := map[int]bool{}
	for _, s := range j.Sheets {
		sheet := Sheet{Label: s.Label, Printed: s.Printed, New: s.Filed == nil}
		for _, page := range s.Pages {
			sheet.Pages = append(sheet.Pages, page.Start.Page)
			pages[page.Start.Page] = true
		}
		revision.Sheets = append(revision.Sheets, sheet)
	}
	revision.Tariff, err = d.book.Bytes()
	if err != nil {
		return nil, err
	}
	d.book.Keep(pages)
	revision.Extract, err = d.book.Bytes()
	return revision, err
}

// sortBySheet puts edits in the order of the book, and those of one sheet in the order made.
func sortBySheet(edits []Edit, sheets []*job.Sheet) {
	place := map[string]int{}
	for i, s := range sheets {
		place[s.Name()] = i
	}
	slices.SortStableFunc(edits, func(a, b Edit) int { return place[a.Sheet] - place[b.Sheet] })
}
