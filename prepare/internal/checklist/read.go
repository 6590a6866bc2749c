package checklist

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// readList finds the draft's entries in the file.
func readList(j *job.Job) *list {
	l := &list{Job: j, listed: map[*model.Sheet]*entry{}, sheetOf: map[*entry]*model.Sheet{}}
	l.numbering = model.NumberingOf(j.Draft)
	rowOf := map[*docx.Element]*row{}
	placed := map[*row][]placedEntry{}
	for _, read := range j.Draft.CheckSheet {
		e := &entry{CheckEntry: read}
		l.entries = append(l.entries, e)
		paragraphs, tableRow := paragraphsOf(j.Book.Line(e.At))
		if e.isImplied() || len(paragraphs) == 0 {
			continue
		}
		r := rowOf[paragraphs[0]]
		if r == nil {
			r = &row{paragraphs: paragraphs, tableRow: tableRow, at: e.At}
			rowOf[paragraphs[0]], l.rows = r, append(l.rows, r)
		}
		if p, found := place(e, wordsOf(r.drafted())); found {
			placed[r] = append(placed[r], p)
		}
	}
	l.rows = slices.DeleteFunc(l.rows, func(r *row) bool { return len(placed[r]) == 0 })
	slices.SortStableFunc(l.rows, func(a, b *row) int { return a.at.Compare(b.at) })
	for _, r := range l.rows {
		r.divide(placed[r])
	}
	l.star = l.takeStars()
	for _, r := range l.rows {
		for _, e := range r.entries {
			r.widths = append(r.widths, len(e.text()))
		}
	}
	for _, e := range l.entries {
		e.was = e.words(l.star.mark)
	}
	return l
}

// placedEntry is an entry with the places of its fields in the text of its row, from left to right.
type placedEntry struct {
	*entry
	model.Stretch
	fields []placedField
}

type placedField struct {
	model.Stretch
	field field
}

func place(e *entry, text wordsIn) (p placedEntry, found bool) {
	excerpt := e.At.Excerpt
	read := wordsOf(excerpt.Text)
	p.entry = e
	p.Stretch, found = text.locate(read, model.Stretch{Start: excerpt.Start, End: excerpt.End})
	for _, printed := range []placedField{
		{e.Printed.Section, sectionField}, {e.Printed.Number, numberField},
		{e.Printed.Revision, revisionField}, {e.Printed.Date, dateField},
	} {
		if printed.Start == printed.End {
			continue
		}
		at, isThere := text.locate(read, printed.Stretch)
		found = found && isThere
		p.fields = append(p.fields, placedField{at, printed.field})
		p.Start, p.End = min(p.Start, at.Start), max(p.End, at.End)
	}
	slices.SortFunc(p.fields, func(a, b placedField) int { return cmp.Compare(a.Start, b.Start) })
	for i := 1; i < len(p.fields); i++ {
		found = found && p.fields[i-1].End <= p.fields[i].Start
	}
	return p, found
}

// divide cuts the text of a row into its entries and what stands around them.
func (r *row) divide(placed []placedEntry) {
	slices.SortStableFunc(placed, func(a, b placedEntry) int { return cmp.Compare(a.Start, b.Start) })
	text, done := r.drafted(), 0
	for _, p := range placed {
		if p.Start < done {
			continue // a later sheet of a run such as "4 through 9"
		}
		r.entries, r.gaps = append(r.entries, p.entry), append(r.gaps, text[done:p.Start])
		p.row, done = r, p.Start
		for _, f := range p.fields {
			p.parts = append(p.parts, part{noField, text[done:f.Start]}, part{f.field, text[f.Start:f.End]})
			done = f.End
		}
		p.parts, done = append(p.parts, part{noField, text[done:p.End]}), p.End
	}
	r.gaps = append(r.gaps, text[done:])
}
