package diff

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// CheckSheet works out the correct check sheet for a filing. Old may be nil. With it, the stars go to
// the sheets that differ from old's in label, dates or content; without it, to the sheets issued last.
func CheckSheet(old, revised *model.Document) []model.CheckEntry {
	hasOld := old != nil
	if !hasOld {
		old = &model.Document{}
	}
	pairs := pairSheets(old, revised)
	list := checkList{numbering: pairs.numbering, place: map[model.SheetKey]int{}}

	// The sheets that a partial filing leaves out are known only from the lists, and from the old book.
	if revised.Partial || len(pairs.revised) == 0 || hasOld && looksPartial(old, revised, pairs) {
		for _, entry := range slices.Concat(revised.CheckSheet, old.CheckSheet) {
			list.putListed(entry)
		}
		for _, s := range pairs.old {
			list.putSheet(s, false)
		}
	}
	isStarred := starTest(old, revised, pairs)
	for _, s := range pairs.revised {
		list.dropCancelled(s, pairs.predecessor[s])
		list.putSheet(s, isStarred(s))
	}
	if len(pairs.old) > 0 && len(old.CheckSheet) > 0 {
		list.reviseOwnSheet(old.SheetAt(old.CheckSheet[0].At))
	}
	return list.sorted()
}

// starTest returns the test of whether a revised sheet belongs to this filing.
func starTest(old, revised *model.Document, pairs *sheetPairs) func(*model.Sheet) bool {
	if len(pairs.old) == 0 {
		latest := lastIssued(pairs.revised)
		return func(s *model.Sheet) bool { return s.Issued == latest && !latest.IsZero() }
	}
	edited := map[model.SheetKey]bool{}
	for _, pair := range editedPairs(old, revised) {
		edited[pairs.numbering.Key(pair.New).Sheet()] = true
	}
	return func(s *model.Sheet) bool {
		before := pairs.predecessor[s]
		return before == nil || !sameLabel(before, s) || edited[pairs.numbering.Key(s).Sheet()]
	}
}

func lastIssued(sheets []*model.Sheet) (latest model.Date) {
	for _, s := range sheets {
		if latest.Before(s.Issued) {
			latest = s.Issued
		}
	}
	return latest
}

// checkList is a check sheet in the making. A later entry for a sheet replaces an earlier one.
type checkList struct {
	numbering model.Numbering
	rows      []checkRow
	place     map[model.SheetKey]int
	// namesSeries is set if a list that was read says which series its numbers count within.
	namesSeries bool
}

type checkRow struct {
	model.CheckEntry
	key model.SheetKey
	// listed marks a row that no sheet has confirmed yet.
	listed, dropped bool
}

func (l *checkList) put(row checkRow) {
	if i, present := l.place[row.key]; present {
		l.rows[i] = row
		return
	}
	l.place[row.key] = len(l.rows)
	l.rows = append(l.rows, row)
}

func (l *checkList) putListed(e model.CheckEntry) {
	if e.Number == "" || e.Unreadable {
		return
	}
	l.namesSeries = l.namesSeries || e.Series != ""
	entry := model.CheckEntry{Label: e.Label, Series: e.Series, Date: e.Date}
	l.put(checkRow{CheckEntry: entry, key: e.Key(), listed: true})
}

func (l *checkList) putSheet(s *model.Sheet, starred bool) {
	key := l.numbering.Key(s).Sheet()

	// A list names no division, and often no series. The sheet takes over the row that says less of it.
	asListed := key
	asListed.Division = ""
	if !l.namesSeries {
		asListed.Series = ""
	}
	_, hasRow := l.place[key]
	if i, present := l.place[asListed]; present && l.rows[i].listed && !hasRow {
		delete(l.place, asListed)
		l.place[key] = i
	}
	entry := model.CheckEntry{Label: s.Label, Series: l.numbering.Series(s), Date: s.Effective, Starred: starred}
	l.put(checkRow{CheckEntry: entry, key: key})
}

// dropCancelled takes out the row of a sheet that another replaces under a new number or series.
func (l *checkList) dropCancelled(s, before *model.Sheet) {
	key, replaces := l.numbering.CancelledKey(s)
	if before != nil {
		key, replaces = l.numbering.Key(before), true
	}
	if i, present := l.place[key.Sheet()]; present && replaces {
		l.rows[i].dropped = true // until putSheet, if the key is the same
	}
}

// reviseOwnSheet raises the revision of the check sheet itself, which any other revision calls for.
func (l *checkList) reviseOwnSheet(own *model.Sheet) {
	if own == nil || !slices.ContainsFunc(l.rows, func(r checkRow) bool { return r.Starred }) {
		return
	}
	i, present := l.place[l.numbering.Key(own).Sheet()]
	if !present || own.Revision.IsZero() || l.rows[i].Revision != own.Revision {
		return
	}
	row := &l.rows[i]
	row.Revision, row.Starred, row.Date = model.Rev(own.Revision.Int()+1), true, model.Date{}
}

// sorted keeps the runs of numbers in the order first met, and orders the sheets within each.
func (l *checkList) sorted() (entries []model.CheckEntry) {
	rank := map[model.SheetKey]int{}
	for _, row := range l.rows {
		if _, met := rank[row.key.Count()]; !met {
			rank[row.key.Count()] = len(rank)
		}
	}
	rows := slices.DeleteFunc(slices.Clone(l.rows), func(r checkRow) bool { return r.dropped })
	slices.SortStableFunc(rows, func(a, b checkRow) int {
		return cmp.Or(rank[a.key.Count()]-rank[b.key.Count()], a.Number.Compare(b.Number))
	})
	for _, row := range rows {
		entries = append(entries, row.CheckEntry)
	}
	return entries
}
