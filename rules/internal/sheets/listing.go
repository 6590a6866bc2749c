package sheets

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// listing matches the sheets of a document with the entries of its check sheet.
type listing struct {
	model.List
	// entries holds those that were read, in the order printed.
	entries []*model.CheckEntry
	// byNumber holds the same by sheet number alone.
	byNumber map[string][]*model.CheckEntry
	// present holds the key of every sheet, if the list divides the book as the headers do.
	present map[model.SheetKey]bool
	entryOf map[*model.Sheet]*model.CheckEntry
	// doubtful holds the sheets whose entry cannot be told, where list and headers divide the book differently.
	doubtful map[*model.Sheet]bool
}

func listingOf(doc *model.Document, n *numbering) *listing {
	l := &listing{
		List:     doc.List(model.RoleCheckSheet),
		byNumber: map[string][]*model.CheckEntry{},
		entryOf:  map[*model.Sheet]*model.CheckEntry{},
		doubtful: map[*model.Sheet]bool{},
	}
	for i := range doc.CheckSheet {
		e := &doc.CheckSheet[i]
		if e.Unreadable {
			l.Extent, l.Unread = model.ListPartial, append(slices.Clip(l.Unread), e.At)
			continue
		}
		number := e.Key().Number
		l.entries, l.byNumber[number] = append(l.entries, e), append(l.byNumber[number], e)
	}
	if slices.ContainsFunc(l.entries, func(e *model.CheckEntry) bool { return e.Key().Count() != model.SheetKey{} }) {
		l.present = map[model.SheetKey]bool{}
		for i := range doc.Sheets {
			l.present[doc.Sheets[i].Key()] = true
		}
	}
	claimed := map[model.SheetKey]*model.Sheet{}
	for i := range doc.Sheets {
		s := &doc.Sheets[i]
		e, sure := l.find(s)
		l.entryOf[s], l.doubtful[s] = e, !sure || n.round[s] > 0
		if e == nil {
			continue
		}
		if rival := claimed[e.Key()]; rival != nil && rival.Key().Count() != s.Key().Count() {
			l.doubtful[rival], l.doubtful[s] = true, true
		}
		claimed[e.Key()] = s
	}
	return l
}

// find returns a sheet's entry, if it has one, and whether that is sure.
func (l *listing) find(s *model.Sheet) (entry *model.CheckEntry, sure bool) {
	key := s.Key().Sheet()
	numbered := l.numbered(key)
	matches := engine.Filter(numbered, func(e *model.CheckEntry) bool { return e.Key().Count() == key.Count() })
	if len(matches) == 0 {
		// An entry that names no section is a front page's, if there is one of that number.
		matches = engine.Filter(
			numbered,
			func(e *model.CheckEntry) bool { return !conflict(e.Key(), key) && !l.present[e.Key()] },
		)
	}
	if len(matches) == 0 {
		return nil, l.reaches(key)
	}
	// A sheet that is listed more than once is held to the last entry, unless another agrees with it.
	entry = matches[len(matches)-1]
	if i := slices.IndexFunc(matches, func(e *model.CheckEntry) bool { return e.Revision == s.Revision }); i >= 0 {
		entry = matches[i]
	}
	elsewhere := func(e *model.CheckEntry) bool { return e.Key().Count() != entry.Key().Count() }
	return entry, !slices.ContainsFunc(matches, elsewhere)
}

// numbered returns the entries with a sheet's number. A list may write 163 as 163.0, and page 5 of section 2 as 2-5.
func (l *listing) numbered(key model.SheetKey) []*model.CheckEntry {
	spellings := []string{key.Number, key.Number + ".0", strings.TrimSuffix(key.Number, ".0")}
	if key.Section != "" && l.byNumber[key.Section+"."+key.Number] != nil && !l.names(key) {
		spellings = []string{key.Section + "." + key.Number}
	}
	for _, number := range spellings {
		if entries := l.byNumber[number]; entries != nil {
			return entries
		}
	}
	return nil
}

// names reports whether some entry names the section that a sheet is in.
func (l *listing) names(key model.SheetKey) bool {
	return slices.ContainsFunc(l.entries, func(e *model.CheckEntry) bool { return e.Key().Section == key.Section })
}

// reaches reports whether the list covers the part of the book that a sheet is in.
func (l *listing) reaches(key model.SheetKey) bool {
	return slices.ContainsFunc(l.entries, func(e *model.CheckEntry) bool { return !conflict(e.Key(), key) })
}

// conflict reports whether two keys name different sections or series. One that names none may be in any.
func conflict(a, b model.SheetKey) bool {
	return differ(a.Section, b.Section) || differ(a.Series, b.Series)
}

// needListing returns the check sheet by sheet, or says why there is nothing to compare.
func (p *pass) needListing() (*listing, bool) {
	l := p.listing()
	return l, p.NeedList(model.RoleCheckSheet, "check sheet", len(l.entries))
}

// placedSheets returns the sheets that surely have an entry or surely have none, and lists the rest as not checked.
func (p *pass) placedSheets(l *listing) []*model.Sheet {
	isPlaced := func(s *model.Sheet) bool { return !l.doubtful[s] }
	return p.Keep(p.ReadLabels(), isPlaced, "could not tell which row of the check sheet belongs to")
}

// listedSheets returns the sheets that have an entry. One with none is check-sheet-unlisted's, if the list is whole.
func (p *pass) listedSheets(l *listing) []*model.Sheet {
	listed, unlisted := engine.Divide(p.placedSheets(l), func(s *model.Sheet) bool { return l.entryOf[s] != nil })
	if l.Extent != model.ListWhole {
		p.SkipSheets(unlisted, rowsUnread)
	}
	return listed
}

const rowsUnread = "could not read all of the check sheet, and found no row for"

// entriesBetween returns the entries printed between those of a sheet's two neighbours, if both are listed.
func (l *listing) entriesBetween(before, after *model.Sheet) ([]*model.CheckEntry, bool) {
	from, to := slices.Index(l.entries, l.entryOf[before]), slices.Index(l.entries, l.entryOf[after])
	if from < 0 || to <= from {
		return nil, false
	}
	return l.entries[from+1 : to], true
}
