// Package labels gives the sheets of a filing their labels, their cancelling lines and their dates.
//
// The reader says where each of those words is printed. All edits are planned on the book as it was read, since one
// sheet is the model for another, and only then made.
package labels

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// Write labels and dates each sheet of the filing, in the book's own wording.
func Write(j *job.Job) {
	isolate(j)
	house := newHouse(j)
	edits := &plan{book: j.Book, latest: map[*docx.Element]*docx.Element{}}
	for _, s := range j.Sheets {
		w := &writer{job: j, sheet: s, house: house, plan: edits, said: map[string]bool{}}
		for _, p := range w.pages() {
			w.label(p)
			w.date(p)
		}
	}
	edits.apply()
	leaveUnknowns(j)
}

// isolate gives headers and footers of their own to the sheets that have a label or a date in one.
func isolate(j *job.Job) {
	var ranges []docx.PageRange
	isInFurniture := func(at model.Position) bool {
		part := j.Book.Line(at).Part
		return part != nil && part != j.Book.Main
	}
	for _, s := range j.Sheets {
		if slices.ContainsFunc(
			s.Pages,
			func(p *model.Sheet) bool { return slices.ContainsFunc(anchors(p), isInFurniture) },
		) {
			ranges = append(ranges, s.Range())
		}
	}
	if len(ranges) > 0 {
		j.Book.Isolate(ranges)
	}
}

// anchors lists the places that every sheet of a design has, whether or not it is an Original.
func anchors(s *model.Sheet) []model.Position {
	return []model.Position{s.Places.Own.Revision, s.Places.Own.Number, s.IssuedAt, s.EffectiveAt}
}

// writer plans the edits to one sheet of the filing.
type writer struct {
	job   *job.Job
	sheet *job.Sheet
	house *house
	plan  *plan
	// said holds what was recorded, since the pages of one sheet repeat it.
	said map[string]bool
}

func (w *writer) isFirstTime(what string) bool {
	isFirst := !w.said[what]
	w.said[what] = true
	return isFirst
}

func (w *writer) did(kind job.EditKind, old, revised string) {
	if old != revised && w.isFirstTime(string(kind)+old+revised) {
		w.job.Did(w.sheet, job.Edit{Kind: kind, Old: old, New: revised})
	}
}

func (w *writer) leave(task string) {
	if w.isFirstTime(task) {
		w.job.Leave(w.sheet, "%s", task)
	}
}
