package sheets

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// SheetNotRevised is the rule sheet-not-revised.
var SheetNotRevised = engine.Rule{
	Name: "sheet-not-revised", Severity: engine.Error,
	Summary: "Content or dates changed under the same revision",
	Doc: `With --previous, a sheet whose text or prices differ must carry the next revision, and so must a check sheet
whose entries differ. New dates alone are a warning. An edit to the header or footer of many sheets is one finding.`,
	Citation: "47 CFR 61.54(c)(4), for FCC tariffs",
	Example: engine.NewExample(engine.AfterRevision, "1st Revised Page 9\nCancels Original Page 9", "Original Page 9").
		Against(engine.BeforeRevision),
	Core: engine.ChangeSymbols,
	Run: inPass(func(p *pass) {
		if !p.NeedEarlierSheets() {
			return
		}
		edits := unrevisedEdits{pass: p, edited: map[*model.Sheet]bool{}}
		edits.findInBody()
		edits.findInCheckSheet()
		edits.findInFurniture()
		doubtful := slices.Compact(edits.doubtful)
		p.SkipSheets(doubtful, "could not read a revision on")
		p.Examined("compared", len(p.Labelled)-len(doubtful), len(p.Sheets), "sheet")
		edits.groups.Report(p.Pass, "An unrevised sheet was changed")
		edits.reportRedated()
	}),
}

// unrevisedEdits gathers what changed on the sheets that kept their labels.
type unrevisedEdits struct {
	*pass
	groups engine.ByCause
	edited map[*model.Sheet]bool
	// doubtful holds the changed sheets that show no revision, and so may have been revised.
	doubtful []*model.Sheet
}

func (p *pass) keepsLabel(s *model.Sheet) bool {
	return p.StandingOf(s) == engine.Unrevised && !s.Inferred
}

func reissue(f engine.Finding, s *model.Sheet) engine.Finding {
	return f.WithFix("Reissue it as %s, cancelling the %s.", model.Rev(s.Revision.Int()+1), s.Revision)
}

func (e *unrevisedEdits) add(s *model.Sheet, f engine.Finding) {
	e.edited[s] = true
	switch {
	case !s.Revision.IsZero():
		e.groups.Add(s.Name(), reissue(f, s))
	case !s.Effective.IsZero() && s.Effective == e.Comparison.Predecessor(s).Effective:
		// With no revision to go by, only the unchanged date shows that the sheet was not reissued.
		e.groups.Add(s.Name(), f.AtMost(engine.Warning).WithFix("Reissue it as its next revision."))
	default:
		e.doubtful = append(e.doubtful, s)
	}
}

func (e *unrevisedEdits) findInBody() {
	const message = "Sheet %s changed, but is still %s. %s"
	for _, c := range e.Changes() {
		s := e.SheetOf(c)
		if e.keepsLabel(s) {
			e.add(s, e.ChangeFinding(c, message, s.Name(), s.Label, c.Summary))
		}
		if c.Kind != diff.Moved {
			continue
		}
		if left := e.SheetLeftBy(c); left != s && e.keepsLabel(left) {
			f := e.Finding(left.At, message, left.Name(), left.Label, "Text was moved off it")
			e.add(left, f.SeeAlso(e.PlaceBefore(c.OldAt), "as it was"))
		}
	}
}

// findInFurniture gives one finding for all edits to headers and footers, since one edit to a Word section makes them.
func (e *unrevisedEdits) findInFurniture() {
	const cause = "header or footer"
	for i := range e.Comparison.Changes {
		c := &e.Comparison.Changes[i]
		sheets := e.unrevisedWith(c)
		if len(sheets) == 0 {
			continue
		}
		first := sheets[0]
		at, which := first.At, "sheet "+first.Name()
		if e.Doc.SheetAt(c.At) == first {
			at = c.At
		}
		if len(sheets) > 1 {
			which = words.Counted(len(sheets), "sheet")
		}
		f := e.Finding(at, "The %s of %s changed under the same revision. %s", c.Zone, which, c.Summary).
			About(string(c.Zone)+c.Old).
			WithFix("Reissue each sheet as its next revision, or restore its %s.", c.Zone)
		for _, s := range sheets {
			e.edited[s] = true
			if s != first {
				f = f.SeeAlso(e.Place(s.At), "also on sheet "+s.Name())
			}
		}
		if first.Revision.IsZero() {
			f = f.AtMost(engine.Warning)
		}
		e.groups.Add(cause, f)
	}
}

// unrevisedWith returns the sheets that have an edit to the header or footer, and show no sign of being reissued.
func (e *unrevisedEdits) unrevisedWith(c *diff.Change) (sheets []*model.Sheet) {
	if c.Zone == "" {
		return nil
	}
	for _, pair := range e.Comparison.Pairs {
		s := pair.New
		_, isOurs := e.Order()[s]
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
	for _, s := range e.Labelled {
		if e.edited[s] || !e.keepsLabel(s) {
			continue
		}
		before := e.Comparison.Predecessor(s)
		old := e.PreviousAt(before.At)
		at, summary := firstEdit(entriesOn(old, before), entriesOn(e.Doc, s), isListWhole(old) && isListWhole(e.Doc))
		if summary != "" {
			e.add(s, e.Finding(cmp.Or(at, s.At), "The check sheet changed, but is still %s. %s", s.Label, summary).
				SeeAlso(e.PlaceBefore(before.At), "as it was"))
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
	return engine.Filter(entries, func(e model.CheckEntry) bool { return !e.Unreadable && doc.SheetAt(e.At) == s })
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
	var found []engine.Finding
	for _, s := range e.Labelled {
		if e.edited[s] || !e.keepsLabel(s) || s.Revision.IsZero() {
			continue
		}
		before := e.Comparison.Predecessor(s)
		kinds := engine.Filter([]DateKind{effectiveDate, issuedDate}, func(k DateKind) bool {
			order, known := k.compare(s, before)
			return known && order != 0
		})
		if len(kinds) == 0 {
			continue
		}
		k := kinds[0]
		f := e.Finding(cmp.Or(k.At(s), s.At), "Sheet %s is still %s, but its %s date went from %s to %s",
			s.Name(), s.Label, k, k.printed(before), k.printed(s))
		found = append(
			found,
			reissue(f, s).AtMost(engine.Warning).SeeAlso(e.PlaceBefore(cmp.Or(k.At(before), before.At)), "as it was"),
		)
	}
	e.ReportEach(found, len(e.Labelled), "sheets have new dates under the same revision")
}
