// Package job holds what the stages of preparing a filing share: the book being edited, the sheets that are in the
// filing, and the record of what was done.
package job

import (
	"cmp"
	"fmt"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// Job is one filing in the making.
type Job struct {
	// Book is the draft, with its tracked changes accepted. The positions in Draft lead into it.
	Book *docx.Book
	// Draft is the tariff as it was read, except that a page which is no sheet yet has the number that it will get.
	Draft *model.Document
	// Filed is the tariff on file, and Changes their comparison.
	Filed   *model.Document
	Changes *diff.Result
	// Sheets are those of this filing, in the order of the book.
	Sheets            []*Sheet
	Issued, Effective model.Date

	Edits []Edit
	Tasks []Task
}

// Sheet is a sheet of the filing.
type Sheet struct {
	// Pages point into Job.Draft. There are several where a sheet runs over several pages.
	Pages []*model.Sheet
	// Drafted is the label that the draft prints on it, which is empty if it prints none.
	Drafted model.Label
	// Filed is the sheet that it replaces. It is nil for a new one.
	Filed *model.Sheet
	// Label is the one that it must bear. Its revision is unknown in a book that counts none.
	Label model.Label
	// Printed is that label in the book's own wording, once it has been written.
	Printed string
}

// Name gives the sheet without its revision, or its page if it has no label.
func (s *Sheet) Name() string { return cmp.Or(s.Label.Name(), s.Pages[0].Start.String()) }

// Range returns the pages of the draft that a sheet is on.
func (s *Sheet) Range() docx.PageRange {
	return docx.PageRange{First: s.Pages[0].Start.Page, Last: s.Pages[len(s.Pages)-1].Start.Page}
}

// SheetAt returns the sheet of the filing that holds a position in the draft, or nil.
func (j *Job) SheetAt(at model.Position) *Sheet {
	for _, s := range j.Sheets {
		if pages := s.Range(); pages.First <= at.Page && at.Page <= pages.Last {
			return s
		}
	}
	return nil
}

// EditKind says what an edit is to.
type EditKind string

// The kinds of edit.
const (
	Label      EditKind = "label"
	Cancels    EditKind = "cancels"
	Issued     EditKind = "issued"
	Effective  EditKind = "effective"
	Symbol     EditKind = "symbol"
	CheckSheet EditKind = "check-sheet"
)

// Edit is one thing that was done to the draft. Old is empty for text that was added, and New for text removed.
type Edit struct {
	Sheet string   `json:"sheet"`
	Kind  EditKind `json:"kind"`
	Old   string   `json:"old,omitempty"`
	New   string   `json:"new,omitempty"`
	// Beside is the line that a symbol or an entry of the check sheet is for.
	Beside string `json:"beside,omitempty"`
}

// Task is an edit that could not be made safely, and is left to do by hand.
type Task struct {
	Sheet string `json:"sheet,omitempty"`
	What  string `json:"what"`
}

// Did records an edit to a sheet.
func (j *Job) Did(s *Sheet, edit Edit) {
	edit.Sheet = s.Name()
	j.Edits = append(j.Edits, edit)
}

// Leave records what the drafter must do to a sheet, which may be nil. It is a sentence that begins with a verb.
func (j *Job) Leave(s *Sheet, format string, args ...any) {
	task := Task{What: fmt.Sprintf(format, args...)}
	if s != nil {
		task.Sheet = s.Name()
	}
	j.Tasks = append(j.Tasks, task)
}
