package checklist

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// add gives a sheet an entry beside that of its neighbour in the book, and like it. It returns nil if it cannot.
func (l *list) add(s *job.Sheet) *entry {
	before, after := l.neighbours(s.Pages[0])
	for _, neighbour := range []*entry{before, after} {
		if neighbour == nil || !l.canEdit(neighbour) {
			continue
		}
		e := l.entryLike(neighbour, s)
		if e != nil && l.insert(e, neighbour, neighbour == before) {
			return e
		}
	}
	return nil
}

// neighbours returns the printed entries of the nearest sheets that have one. Either may be nil.
func (l *list) neighbours(page *model.Sheet) (before, after *entry) {
	for _, e := range l.entries {
		if e.row == nil || !l.countsWith(e, page) {
			continue
		}
		switch order := numberInList(page, e).Compare(e.Number); {
		case order > 0:
			before = e
		case after == nil:
			after = e
		}
	}
	if before != nil || after != nil {
		return before, after
	}
	// It is the first sheet of its section.
	for i := 0; i < len(l.Draft.Sheets) && &l.Draft.Sheets[i] != page; i++ {
		if e := l.listed[&l.Draft.Sheets[i]]; e != nil && e.row != nil {
			before = e
		}
	}
	return before, nil
}

// countsWith reports whether an entry's sheet is numbered in the same run as another sheet.
func (l *list) countsWith(e *entry, page *model.Sheet) bool {
	if page.Serial {
		return false
	}
	listed, key := e.Key(), page.Key()
	if own := l.sheetOf[e]; own != nil {
		return l.numbering.Key(own).Count() == l.numbering.Key(page).Count()
	}
	return listed.Section == key.Section && !differ(listed.Series, key.Series)
}

// numberInList writes a sheet's number as an entry does, which may put the section before it, as in 2-5.
func numberInList(page *model.Sheet, like *entry) model.SheetNumber {
	rest, hasSection := strings.CutPrefix(string(like.Number), page.Section)
	joinsSection := page.Section != "" && like.Section == "" && hasSection && strings.HasPrefix(rest, "-")
	if joinsSection {
		return model.SheetNumber(page.Section) + "-" + page.Number
	}
	return page.Number
}

// entryLike returns an entry for a sheet, with the revision and date of another.
// It is nil if the sheet is in another section, and the entry does not show how to name one.
func (l *list) entryLike(neighbour *entry, s *job.Sheet) *entry {
	e := neighbour.twin()
	page := *s.Pages[0]
	page.Label = s.Label
	e.Number, e.FromRange = numberInList(&page, neighbour), false
	e.set(numberField, string(e.Number))
	if e.Section == "" || !differ(e.Key().Section, page.Key().Section) {
		return e
	}
	named, ok := strings.CutSuffix(e.get(sectionField), e.Section)
	if !ok {
		return nil
	}
	e.Section = page.Section
	e.set(sectionField, named+page.Section)
	return e
}

// insert puts an entry after or before another, and reports whether there was a safe way to.
func (l *list) insert(e, neighbour *entry, isAfter bool) bool {
	beside := func(entries []*entry) []*entry {
		at := slices.Index(entries, neighbour)
		if isAfter {
			at++
		}
		return slices.Insert(entries, at, e)
	}
	b, ok := l.blockOf(neighbour.row)
	if !ok {
		return false
	}
	b.edit(neighbour, beside)
	l.flow(&b)
	l.entries = beside(l.entries)
	return true
}

// remove takes an entry out, and reports whether there was a safe way to.
func (l *list) remove(e *entry) bool {
	if !l.canEdit(e) {
		return false
	}
	b, ok := l.blockOf(e.row)
	if !ok {
		return false
	}
	without := func(entries []*entry) []*entry {
		return slices.DeleteFunc(entries, func(other *entry) bool { return other == e })
	}
	b.edit(e, without)
	l.flow(&b)
	l.entries, l.dropped = without(l.entries), append(l.dropped, e)
	return true
}
