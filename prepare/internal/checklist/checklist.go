// Package checklist brings a book's check sheet up to date.
//
// The printed list is taken apart into rows of entries, the entries are revised, added and dropped as values, and
// only the rows that then read differently are written back.
package checklist

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// list is a check sheet being edited.
type list struct {
	*job.Job
	// entries are in the order of reading, and rows in that of printing.
	entries []*entry
	rows    []*row
	// dropped holds the entries that were taken out.
	dropped []*entry
	star    starStyle
	// listed leads from each sheet of the draft to its entry, and sheetOf back.
	listed    map[*model.Sheet]*entry
	sheetOf   map[*entry]*model.Sheet
	numbering model.Numbering
	// givesIssued is set if the dates in the list are those of issue.
	givesIssued bool
}

// Update makes the check sheet list and star the sheets of the filing, and the table of contents follow them.
func Update(j *job.Job) {
	followInContents(j)
	if len(j.Draft.CheckSheet) == 0 {
		return
	}
	l := readList(j)
	find := l.finder()
	for _, pair := range j.Changes.Pairs {
		if pair.New != nil {
			l.tie(pair.New, find(pair.New, pair.Old))
		}
	}
	l.givesIssued = l.agreesMoreWithIssued()
	l.dropCancelled(find)
	for _, e := range l.entries {
		e.Starred = false
	}
	for _, s := range j.Sheets {
		l.enter(s)
	}
	l.extendRange()
	l.write()
}

// tie notes a sheet's entry, which may be nil.
func (l *list) tie(s *model.Sheet, e *entry) { l.listed[s], l.sheetOf[e] = e, s }

// dropCancelled takes out the entries of the sheets that the draft no longer has.
func (l *list) dropCancelled(find finder) {
	if l.Changes.Partial {
		return
	}
	for _, pair := range l.Changes.Pairs {
		if pair.New != nil || pair.Old.Number == "" {
			continue
		}
		e := find(pair.Old)
		if e == nil || l.sheetOf[e] != nil {
			continue
		}
		l.sheetOf[e] = pair.Old
		if e.FromRange || !l.remove(e) {
			l.Leave(l.SheetAt(e.At), "Take sheet %s, which is cancelled, off the check sheet.", e.Name())
		}
	}
}

// enter lists one sheet of the filing.
func (l *list) enter(s *job.Sheet) {
	if s.Label.Number == "" {
		return
	}
	e := l.listed[s.Pages[0]]
	switch {
	case e == nil && l.Draft.List(model.RoleCheckSheet).Selective && l.isIndex():
		return
	case e == nil || e.isImplied():
		e = l.add(s)
	case e.FromRange:
		e = l.takeFromRun(e)
	}
	if e == nil || !l.canEdit(e) || !l.revise(e, s) {
		l.Leave(s, "List it on the check sheet as %s.", s.Label)
		return
	}
	l.tie(s.Pages[0], e)
	e.Starred = l.star.mark != ""
}

// isIndex reports whether the rows say more than which sheets are in force.
func (l *list) isIndex() bool {
	return !slices.ContainsFunc(l.rows, (*row).isPlain)
}

// canEdit reports whether an entry was found in the file, on a sheet of this filing.
func (l *list) canEdit(e *entry) bool { return e.row != nil && mayChange(l.Job, e.At) }

// mayChange reports whether a place is on a sheet of this filing, or on a page that is no sheet.
func mayChange(j *job.Job, at model.Position) bool {
	sheet := j.Draft.SheetAt(at)
	return j.SheetAt(at) != nil || sheet == nil || sheet.Number == ""
}

// did records an edit to the page that a place is on.
func did(j *job.Job, at model.Position, edit job.Edit) {
	edit.Kind = job.CheckSheet
	sheet := j.SheetAt(at)
	if sheet == nil {
		sheet = &job.Sheet{Pages: []*model.Sheet{{Start: model.Position{Page: at.Page}}}}
	}
	j.Did(sheet, edit)
}

// write puts the entries that changed into the book.
func (l *list) write() {
	for _, e := range l.dropped {
		did(l.Job, e.At, job.Edit{Old: e.was, Beside: e.Name()})
	}
	for _, e := range l.entries {
		switch now := e.words(l.star.mark); {
		case now == e.was:
		case l.canEdit(e):
			e.row.changed = true
			did(l.Job, e.At, job.Edit{Old: e.was, New: now, Beside: e.Name()})
		case !e.FromRange:
			l.Leave(l.SheetAt(e.At), "Take the last filing's star from sheet %s on the check sheet.", e.Name())
		}
	}
	for _, r := range l.rows {
		if r.changed {
			r.write(r.text(l.star))
		}
	}
}
