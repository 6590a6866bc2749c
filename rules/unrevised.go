package rules

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

var sheetNotRevised = Rule{
	Name: "sheet-not-revised", Severity: Error,
	Summary: "Content or dates changed under the same revision",
	Doc: `With --previous, a sheet whose text or prices differ must carry the next revision, and so must a check sheet
whose entries differ. New dates alone are a warning. An edit to the header or footer of many sheets is one finding.`,
	Citation: "47 CFR 61.54(c)(4), for FCC tariffs",
	Example: example(afterRevision, "1st Revised Page 9\nCancels Original Page 9", "Original Page 9").
		against(beforeRevision),
	core: ChangeSymbols,
	run: func(p *pass) {
		if !p.needEarlierSheets() {
			return
		}
		edits := unrevisedEdits{pass: p, edited: map[*model.Sheet]bool{}}
		edits.findInBody()
		edits.findInCheckSheet()
		edits.findInFurniture()
		doubtful := slices.Compact(edits.doubtful)
		p.skipSheets(doubtful, "could not read a revision on")
		p.examined("compared", len(p.labelled)-len(doubtful), len(p.sheets), "sheet")
		edits.groups.report(p, "An unrevised sheet was changed")
		edits.reportRedated()
	},
}

// unrevisedEdits gathers what changed on the sheets that kept their labels.
type unrevisedEdits struct {
	*pass
	groups grouped
	edited map[*model.Sheet]bool
	// doubtful holds the changed sheets that show no revision, and so may have been revised.
	doubtful []*model.Sheet
}

func (p *pass) keepsLabel(s *model.Sheet) bool { return p.standingOf(s) == unrevised && !s.Inferred }

func reissue(f Finding, s *model.Sheet) Finding {
	return f.fix("Reissue it as %s, cancelling the %s.", model.Rev(s.Revision.Int()+1), s.Revision)
}

func (e *unrevisedEdits) add(s *model.Sheet, f Finding) {
	e.edited[s] = true
	switch {
	case !s.Revision.IsZero():
		e.groups.add(s.Name(), reissue(f, s))
	case !s.Effective.IsZero() && s.Effective == e.comparison.Predecessor(s).Effective:
		// With no revision to go by, only the unchanged date shows that the sheet was not reissued.
		e.groups.add(s.Name(), f.atMost(Warning).fix("Reissue it as its next revision."))
	default:
		e.doubtful = append(e.doubtful, s)
	}
}

func (e *unrevisedEdits) findInBody() {
	const message = "Sheet %s changed, but is still %s. %s"
	for _, c := range e.changes() {
		s := e.sheetOf(c)
		if e.keepsLabel(s) {
			e.add(s, e.changeFinding(c, message, s.Name(), s.Label, c.Summary))
		}
		if c.Kind != diff.Moved {
			continue
		}
		if left := e.sheetLeftBy(c); left != s && e.keepsLabel(left) {
			f := e.finding(left.At, message, left.Name(), left.Label, "Text was moved off it")
			e.add(left, f.see(e.before(c.OldAt), "as it was"))
		}
	}
}

// findInFurniture gives one finding for all edits to headers and footers, since one edit to a Word section makes them.
func (e *unrevisedEdits) findInFurniture() {
	const cause = "header or footer"
	for i := range e.comparison.Changes {
		c := &e.comparison.Changes[i]
		sheets := e.unrevisedWith(c)
		if len(sheets) == 0 {
			continue
		}
		first := sheets[0]
		at, which := first.At, "sheet "+first.Name()
		if e.doc.SheetAt(c.At) == first {
			at = c.At
		}
		if len(sheets) > 1 {
			which = plural(len(sheets), "sheet")
		}
		f := e.finding(at, "The %s of %s changed under the same revision. %s", c.Zone, which, c.Summary).
			about(string(c.Zone)+c.Old).
			fix("Reissue each sheet as its next revision, or restore its %s.", c.Zone)
		for _, s := range sheets {
			e.edited[s] = true
			if s != first {
				f = f.see(e.place(s.At), "also on sheet "+s.Name())
			}
		}
		if first.Revision.IsZero() {
			f = f.atMost(Warning)
		}
		e.groups.add(cause, f)
	}
}

// unrevisedWith returns the sheets that have an edit to the header or footer, and show no sign of being reissued.
func (e *unrevisedEdits) unrevisedWith(c *diff.Change) (sheets []*model.Sheet) {
	if c.Zone == "" {
		return nil
	}
	for _, pair := range e.comparison.Pairs {
		s := pair.New
		_, isOurs := e.order()[s]
		if !isOurs || !pair.Changed || !e.keepsLabel(s) {
			continue
		}
		revisedByDate := s.Revision.IsZero() && s.Effective != pair.Old.Effective
		if !revisedByDate && c.Sheets.Has(s.Name()) {
			sheets = append(sheets, s)
		}
	}
	return sheets
}

// findInCheckSheet reports the first entry that differs on each page of the check sheet.
func (e *unrevisedEdits) findInCheckSheet() {
	for _, s := range e.labelled {
		if e.edited[s] || !e.keepsLabel(s) {
			continue
		}
		before := e.comparison.Predecessor(s)
		old := e.previousAt(before.At)
		at, summary := firstEdit(entriesOn(old, before), entriesOn(e.doc, s), isListWhole(old) && isListWhole(e.doc))
		if summary != "" {
			e.add(s, e.finding(cmp.Or(at, s.At), "The check sheet changed, but is still %s. %s", s.Label, summary).
				see(e.before(before.At), "as it was"))
		}
	}
}

func isListWhole(doc *model.Document) bool {
	return doc.List(model.RoleCheckSheet).Extent == model.ListWhole
}

func entriesOn(doc *model.Document, s *model.Sheet) []model.CheckEntry {
	entries := doc.CheckSheet
	if len(entries) == 0 || s.Start.Compare(entries[len(entries)-1].At) > 0 {
		return nil
	}
	return filter(entries, func(e model.CheckEntry) bool { return !e.Unreadable && doc.SheetAt(e.At) == s })
}

// firstEdit describes a difference between two printings of a list. That an entry is absent counts only if both were
// read whole.
func firstEdit(old, revised []model.CheckEntry, whole bool) (at model.Position, summary string) {
	unmatched := map[model.SheetKey][]model.CheckEntry{}
	for _, e := range old {
		unmatched[e.Key()] = append(unmatched[e.Key()], e)
	}
	for _, e := range revised {
		was := unmatched[e.Key()]
		switch {
		case len(was) == 0 && whole:
			return e.At, "It adds sheet " + e.Name()
		case len(was) == 0:
		case was[0].Revision != e.Revision:
			return e.At, fmt.Sprintf("It lists sheet %s as %s, not %s", e.Name(), e.Revision, was[0].Revision)
		default:
			unmatched[e.Key()] = was[1:]
		}
	}
	for _, e := range old {
		if whole && len(unmatched[e.Key()]) > 0 {
			return model.Position{}, "It drops sheet " + e.Name()
		}
	}
	return model.Position{}, ""
}

// reportRedated reports the sheets on which nothing changed but a date. Where a book prints no revisions, a new date
// is how a sheet is revised.
func (e *unrevisedEdits) reportRedated() {
	var found []Finding
	for _, s := range e.labelled {
		if e.edited[s] || !e.keepsLabel(s) || s.Revision.IsZero() {
			continue
		}
		before := e.comparison.Predecessor(s)
		kinds := filter([]dateKind{effectiveDate, issuedDate}, func(k dateKind) bool {
			order, known := k.compare(s, before)
			return known && order != 0
		})
		if len(kinds) == 0 {
			continue
		}
		k := kinds[0]
		f := e.finding(cmp.Or(k.at(s), s.At), "Sheet %s is still %s, but its %s date went from %s to %s",
			s.Name(), s.Label, k, k.printed(before), k.printed(s))
		found = append(found, reissue(f, s).atMost(Warning).see(e.before(cmp.Or(k.at(before), before.At)), "as it was"))
	}
	e.reportEach(found, len(e.labelled), "sheets have new dates under the same revision")
}
