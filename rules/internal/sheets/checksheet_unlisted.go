package sheets

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// CheckSheetUnlisted is the rule check-sheet-unlisted.
var CheckSheetUnlisted = engine.Rule{
	Name: "check-sheet-unlisted", Severity: engine.Error,
	Summary: "A sheet that the check sheet does not list",
	Doc: `Every sheet must be listed, or fall within the range of pages that the check sheet states. A list that names
only some sheets by design is not held to this. One that was not read in full gives at most a warning, where the rows
around the sheet's place were read.`,
	Citation: "47 CFR 61.54(c)(3)(i), for FCC tariffs",
	Example:  engine.NewExample(withCheckSheet, "2      Original      1/5/2024\n", ""),
	Core:     engine.CheckSheet,
	Run: inPass(func(p *pass) {
		l, ok := p.needListing()
		if !ok {
			return
		}
		if l.Selective {
			p.Cover("the list does not set out to name every sheet")
			return
		}
		if !p.NeedLabels() {
			return
		}
		placed := p.placedSheets(l)
		unlisted := engine.Filter(placed, func(s *model.Sheet) bool { return l.entryOf[s] == nil && needsEntry(s) })
		suspect := engine.Widespread(len(unlisted), len(placed))
		sure, doubtful := engine.Divide(unlisted, func(s *model.Sheet) bool {
			return !suspect && (l.Extent == model.ListWhole || p.placeWasRead(l, s))
		})
		p.SkipSheets(doubtful, rowsUnread)
		p.Examined("sought on the check sheet:", len(placed)-len(doubtful), len(p.Sheets), "sheet")
		for _, s := range sure {
			p.Report(unlistedFinding(p, l, s))
		}
	}),
}

// needsEntry leaves out the later pages of a sheet, and pages such as Title and ii, which many check sheets omit.
func needsEntry(s *model.Sheet) bool {
	_, counted := styleOf(s.Number)
	return counted && s.Part <= 1
}

func unlistedFinding(p *pass, l *listing, s *model.Sheet) engine.Finding {
	f := p.Finding(s.At, "Sheet %s is not on the check sheet", s.Name()).WithFix("List %s.", s.Label)
	if e := p.misprintOf(l, s); e != nil {
		f = f.WithFix("The check sheet lists %s, which is absent; that entry probably means %s.", e.Name(), s.Name()).
			SeeAlso(p.Place(e.At), "the entry for a sheet that is absent")
	}
	if l.Extent != model.ListWhole {
		return f.AtMost(engine.Warning)
	}
	return f
}

// entriesInPlaceOf returns what is listed where a sheet's entry belongs, or false if that place cannot be told.
func (p *pass) entriesInPlaceOf(l *listing, s *model.Sheet) ([]*model.CheckEntry, bool) {
	i := slices.Index(p.Labelled, s)
	if i == 0 || i == len(p.Labelled)-1 {
		return nil, false
	}
	return l.entriesBetween(p.Labelled[i-1], p.Labelled[i+1])
}

// placeWasRead reports whether a partial list was read in full on the page where a sheet's entry belongs.
func (p *pass) placeWasRead(l *listing, s *model.Sheet) bool {
	between, found := p.entriesInPlaceOf(l, s)
	if !found || len(between) > 1 {
		return false
	}
	page := l.entryOf[p.Labelled[slices.Index(p.Labelled, s)-1]].At.Page
	return !slices.ContainsFunc(l.Unread, func(row model.Position) bool { return row.Page == page })
}

// misprintOf finds the one entry that is listed just where an unlisted sheet stands.
func (p *pass) misprintOf(l *listing, s *model.Sheet) *model.CheckEntry {
	if between, _ := p.entriesInPlaceOf(l, s); len(between) == 1 {
		return between[0]
	}
	return nil
}
