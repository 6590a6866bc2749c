package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

var checkSheetUnlisted = Rule{
	Name: "check-sheet-unlisted", Severity: Error,
	Summary: "A sheet that the check sheet does not list",
	Doc: `Every sheet must be listed, or fall within the range of pages that the check sheet states. A list that names
only some sheets by design is not held to this. One that was not read in full gives at most a warning, where the rows
around the sheet's place were read.`,
	Citation: "47 CFR 61.54(c)(3)(i), for FCC tariffs",
	Example:  example(withCheckSheet, "2      Original      1/5/2024\n", ""),
	core:     CheckSheet,
	run: func(p *pass) {
		l, ok := p.needListing()
		if !ok {
			return
		}
		if l.Selective {
			p.cover("the list does not set out to name every sheet")
			return
		}
		if !p.needLabels() {
			return
		}
		placed := p.placedSheets(l)
		unlisted := filter(placed, func(s *model.Sheet) bool { return l.entryOf[s] == nil && needsEntry(s) })
		suspect := widespread(len(unlisted), len(placed))
		sure, doubtful := divide(unlisted, func(s *model.Sheet) bool {
			return !suspect && (l.Extent == model.ListWhole || p.placeWasRead(l, s))
		})
		p.skipSheets(doubtful, rowsUnread)
		p.examined("sought on the check sheet:", len(placed)-len(doubtful), len(p.sheets), "sheet")
		for _, s := range sure {
			p.report(unlistedFinding(p, l, s))
		}
	},
}

// needsEntry leaves out the later pages of a sheet, and pages such as Title and ii, which many check sheets omit.
func needsEntry(s *model.Sheet) bool {
	_, counted := styleOf(s.Number)
	return counted && s.Part <= 1
}

func unlistedFinding(p *pass, l *listing, s *model.Sheet) Finding {
	f := p.finding(s.At, "Sheet %s is not on the check sheet", s.Name()).fix("List %s.", s.Label)
	if e := p.misprintOf(l, s); e != nil {
		f = f.fix("The check sheet lists %s, which is absent; that entry probably means %s.", e.Name(), s.Name()).
			see(p.place(e.At), "the entry for a sheet that is absent")
	}
	if l.Extent != model.ListWhole {
		return f.atMost(Warning)
	}
	return f
}

// entriesInPlaceOf returns what is listed where a sheet's entry belongs, or false if that place cannot be told.
func (p *pass) entriesInPlaceOf(l *listing, s *model.Sheet) ([]*model.CheckEntry, bool) {
	i := slices.Index(p.labelled, s)
	if i == 0 || i == len(p.labelled)-1 {
		return nil, false
	}
	return l.entriesBetween(p.labelled[i-1], p.labelled[i+1])
}

// placeWasRead reports whether a partial list was read in full on the page where a sheet's entry belongs.
func (p *pass) placeWasRead(l *listing, s *model.Sheet) bool {
	between, found := p.entriesInPlaceOf(l, s)
	if !found || len(between) > 1 {
		return false
	}
	page := l.entryOf[p.labelled[slices.Index(p.labelled, s)-1]].At.Page
	return !slices.ContainsFunc(l.Unread, func(row model.Position) bool { return row.Page == page })
}

// misprintOf finds the one entry that is listed just where an unlisted sheet stands.
func (p *pass) misprintOf(l *listing, s *model.Sheet) *model.CheckEntry {
	if between, _ := p.entriesInPlaceOf(l, s); len(between) == 1 {
		return between[0]
	}
	return nil
}
