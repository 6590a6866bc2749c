package sheets

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

const withCheckSheet = `
1st Revised Page 1
Cancels Original Page 1
CHECK SHEET
Page   Revision      Effective
1      1st Revised*  4/1/2026
2      Original      1/5/2024
3      1st Revised*  4/1/2026
Issued: March 2, 2026   Effective: April 1, 2026
Original Page 2
Bills are sent by mail.
Issued: December 4, 2023   Effective: January 5, 2024
1st Revised Page 3
Cancels Original Page 3
The Customer may cancel at any time.
Issued: March 2, 2026   Effective: April 1, 2026`

// CheckSheetRevision is the rule check-sheet-revision.
var CheckSheetRevision = engine.Rule{
	Name: "check-sheet-revision", Severity: engine.Error,
	Summary:  "The listed revision differs from the sheet's",
	Doc:      `The check sheet is the record of which revision of each sheet is current, so the two must agree.`,
	Citation: "47 CFR 61.54(c)(3)(i), for FCC tariffs",
	Example:  engine.NewExample(withCheckSheet, "3      1st Revised", "3      2nd Revised"),
	Core:     engine.CheckSheet,
	Run: inPass(func(p *pass) {
		l, ok := p.needListing()
		if !ok {
			return
		}
		isGiven := func(s *model.Sheet) bool { return !l.entryOf[s].Revision.IsZero() }
		sheets := p.Keep(p.listedSheets(l), engine.WasRead(model.FieldRevision), "could not read a revision on")
		sheets = p.Keep(sheets, isGiven, "could not read the revision that the check sheet gives for")
		p.Examined("revision read and listed for", len(sheets), len(p.Sheets), "sheet")
		met := map[*model.CheckEntry]bool{}
		for _, s := range sheets {
			met[l.entryOf[s]] = met[l.entryOf[s]] || s.Revision == l.entryOf[s].Revision
		}
		var found []engine.Finding
		for _, s := range sheets {
			// One finding does for all the pages of a sheet, and a cancelled revision left in is sheet-duplicate's.
			if e := l.entryOf[s]; !met[e] {
				met[e] = true
				found = append(found, wrongRevision(p, s, e).SeeAlso(p.Place(e.At), "the check sheet's entry"))
			}
		}
		p.ReportEach(found, len(sheets), "sheets differ from the check sheet in revision")
	}),
}

func wrongRevision(p *pass, s *model.Sheet, e *model.CheckEntry) engine.Finding {
	f := p.Finding(s.At, "Sheet %s is %s, but the check sheet lists it as %s", s.Name(), s.Revision, e.Revision)
	if s.Revision.Int() < e.Revision.Int() {
		return f.WithFix("Replace the sheet with the %s, or list it as %s.", e.Revision, s.Revision)
	}
	return f.WithFix("List it as %s.", s.Revision)
}

// CheckSheetDate is the rule check-sheet-date.
var CheckSheetDate = engine.Rule{
	Name: "check-sheet-date", Severity: engine.Error,
	Summary: "The listed date differs from the sheet's",
	Doc: `Where a check list gives a date for each sheet, it must be that sheet's own. A sheet listed at the wrong
revision is reported once, under check-sheet-revision.`,
	Example: engine.NewExample(withCheckSheet, "1/5/2024", "1/5/2023"),
	Run: inPass(func(p *pass) {
		l, ok := p.needListing()
		if !ok {
			return
		}
		if !slices.ContainsFunc(l.entries, func(e *model.CheckEntry) bool { return !e.Date.IsZero() }) {
			p.Cover("no dates were found on the check sheet")
			return
		}
		listed := engine.Filter(p.listedSheets(l), func(s *model.Sheet) bool { return !l.entryOf[s].Date.IsZero() })
		kind := listedDate(l, listed)
		sheets := p.Keep(listed, kind.HasDay, "could not read the "+string(kind)+" day on")
		p.Examined("date read and listed for", len(sheets), len(p.Sheets), "sheet")
		var found []engine.Finding
		for _, s := range sheets {
			e := l.entryOf[s]
			if s.Part > 1 || s.Revision != e.Revision || bearsDate(s, e.Date) {
				continue
			}
			f := p.Finding(
				kind.At(s),
				"Sheet %s is %s %s, but the check sheet says %s",
				s.Name(),
				kind,
				kind.day(s),
				e.Date,
			)
			found = append(
				found,
				f.WithFix("Correct whichever date is wrong.").SeeAlso(p.Place(e.At), "the check sheet's entry"),
			)
		}
		p.ReportEach(found, len(sheets), "sheets differ from the check sheet in date")
	}),
}

// listedDate tells which of its sheets' dates a check sheet gives, by which agrees more often.
func listedDate(l *listing, listed []*model.Sheet) DateKind {
	agreeing := func(kind DateKind) int {
		agree := engine.Filter(listed, func(s *model.Sheet) bool { return kind.day(s) == l.entryOf[s].Date })
		return len(agree)
	}
	if agreeing(issuedDate) > agreeing(effectiveDate) {
		return issuedDate
	}
	return effectiveDate
}

// bearsDate reports whether a date is one of a sheet's own, or was stamped on it.
func bearsDate(s *model.Sheet, date model.Date) bool {
	stamped := slices.ContainsFunc(s.Stamps, func(stamp model.Stamp) bool { return stamp.Date == date })
	return date == s.Effective || date == s.Issued || stamped
}
