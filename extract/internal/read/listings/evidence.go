package listings

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// account records how the reading of one list went.
type account struct {
	// heading is the list's first heading, and first its first row.
	heading, first *layout.Line
	// promise is a heading that says the list goes on, until a row follows it.
	promise *layout.Line
	unread  []*layout.Line
}

func (a *account) head(lex *lexicon.Lexicon, heading *layout.Line) {
	a.heading = cmp.Or(a.heading, heading)
	if scan.Continued(lex, heading.Lower) == nil {
		return
	}
	if a.promise != nil {
		a.miss(a.promise)
	}
	a.promise = heading
}

// take notes a row that was read.
func (a *account) take(row *layout.Line) {
	a.first, a.promise = cmp.Or(a.first, row), nil
}

// miss notes a row that was not read, or not all of it.
func (a *account) miss(row *layout.Line) { a.unread = append(a.unread, row) }

// missRun notes the lines that look like rows and were not read, if there are enough to show that the list runs on.
func (a *account) missRun(lines []*layout.Line, read map[*layout.Line]bool, isRow func(*layout.Line) bool) {
	const fewestRows = 3
	run := slices.DeleteFunc(slices.Clone(lines), func(l *layout.Line) bool { return read[l] || !isRow(l) })
	if len(run) >= fewestRows {
		a.unread = append(a.unread, run...)
	}
}

// list gives the evidence for a list with some number of entries.
func (a *account) list(role model.Role, entries int) model.List {
	if entries == 0 && a.heading == nil {
		return model.List{Role: role, Extent: model.ListNotFound}
	}
	list := model.List{Role: role, Extent: model.ListWhole, At: cmp.Or(a.heading, a.first).At(), Unread: a.unreadRows()}
	switch {
	case entries == 0:
		list.Extent = model.ListUnread
	case len(list.Unread) > 0:
		list.Extent = model.ListPartial
	}
	return list
}

func (a *account) unreadRows() (rows []model.Position) {
	for _, line := range a.unread {
		rows = append(rows, line.At())
	}
	if a.promise != nil {
		rows = append(rows, a.promise.At())
	}
	slices.SortStableFunc(rows, model.Position.Compare)
	return slices.Compact(rows)
}
