package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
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

// listing matches the sheets of a document with its check sheet.
type listing struct {
	entries map[sheetKey]*model.CheckEntry
	// sectioned is set when both sides number their pages by section.
	sectioned  bool
	unreadable int
}

func (l listing) key(label model.Label) sheetKey {
	if !l.sectioned {
		label.Section = ""
	}
	return keyOf(label)
}

// entry finds a sheet's entry. 163 and 163.0 are one sheet, unless both are listed.
func (l listing) entry(s *model.Sheet) *model.CheckEntry {
	key := l.key(s.Label)
	return cmp.Or(l.entries[key], l.entries[sheetKey{key.section, key.number + ".0"}], l.entries[sheetKey{key.section, strings.TrimSuffix(key.number, ".0")}])
}

// needListing returns the check sheet by sheet, or says why the two cannot be compared.
func (p *pass) needListing() (listing, bool) {
	l := listing{entries: map[sheetKey]*model.CheckEntry{}}
	if len(p.doc.CheckSheet) == 0 {
		p.skip("no check sheet was found")
		return l, false
	}
	l.sectioned = slices.ContainsFunc(p.doc.CheckSheet, func(e model.CheckEntry) bool { return e.Section != "" })
	if l.sectioned && len(p.labelled) > 0 && !slices.ContainsFunc(p.labelled, func(s *model.Sheet) bool { return s.Section != "" }) {
		p.skip("the check sheet lists pages by section, but the sheet labels name no section")
		return l, false
	}
	for i := range p.doc.CheckSheet {
		if e := &p.doc.CheckSheet[i]; e.Unreadable {
			l.unreadable++
		} else {
			l.entries[l.key(e.Label)] = e
		}
	}
	return l, true
}

// eachListed visits each sheet whose label was read, with its entry.
func (p *pass) eachListed(visit func(*model.Sheet, *model.CheckEntry)) {
	l, ok := p.needListing()
	if !ok {
		return
	}
	if p.needLabels() && l.unreadable > 0 {
		p.skip("%s of the check sheet could not be read", plural(l.unreadable, "row"))
	}
	for _, s := range p.labelled {
		if e := l.entry(s); e != nil && s.Part <= 1 {
			visit(s, e)
		}
	}
}

var checkSheetRevision = Rule{
	Name: "check-sheet-revision", Severity: Error,
	Summary:  "The listed revision differs from the sheet's",
	Doc:      `The check sheet is the record of which revision of each sheet is current, so the two must agree.`,
	Citation: "47 CFR 61.54(c)(3)(i), for FCC tariffs",
	Example:  example(withCheckSheet, "3      1st Revised", "3      2nd Revised"),
	run: func(p *pass) {
		var found []Finding
		p.eachListed(func(s *model.Sheet, e *model.CheckEntry) {
			if s.Revision.IsZero() || s.Revision == e.Revision {
				return
			}
			f := p.finding(s.At, "Sheet %s is %s, but the check sheet lists it as %s", s.Name(), s.Revision, e.Revision).
				fix("List it as %s.", s.Revision)
			if s.Revision.Int() < e.Revision.Int() {
				f = f.fix("Replace the sheet with the %s, or list it as %s.", e.Revision, s.Revision)
			}
			found = append(found, f.see(p.place(e.At), "the check sheet's entry"))
		})
		p.reportEach(found, len(p.labelled), "sheets differ from the check sheet in revision")
	},
}

var checkSheetDate = Rule{
	Name: "check-sheet-date", Severity: Error,
	Summary: "The listed date differs from the sheet's",
	Doc: `Where a check list gives a date for each sheet, it must be that sheet's own. A sheet listed at the wrong
revision is reported once, under check-sheet-revision.`,
	Example: example(withCheckSheet, "1/5/2024", "1/5/2023"),
	run: func(p *pass) {
		var found []Finding
		dated := slices.ContainsFunc(p.doc.CheckSheet, func(e model.CheckEntry) bool { return !e.Date.IsZero() })
		if len(p.doc.CheckSheet) > 0 && !dated {
			return
		}
		p.eachListed(func(s *model.Sheet, e *model.CheckEntry) {
			if s.Revision == e.Revision && !e.Date.IsZero() && !s.Effective.IsZero() && e.Date != s.Effective && e.Date != s.Issued {
				found = append(found, p.finding(s.EffectiveAt, "Sheet %s is effective %s, but the check sheet says %s", s.Name(), s.Effective, e.Date).
					fix("Correct whichever date is wrong.").see(p.place(e.At), "the check sheet's entry"))
			}
		})
		p.reportEach(found, len(p.labelled), "sheets differ from the check sheet in date")
	},
}

var checkSheetUnlisted = Rule{
	Name: "check-sheet-unlisted", Severity: Error,
	Summary:  "A sheet that the check sheet does not list",
	Doc:      `Every sheet must be listed, or fall within the range of pages that the check sheet states.`,
	Citation: "47 CFR 61.54(c)(3)(i), for FCC tariffs",
	Example:  example(withCheckSheet, "2      Original      1/5/2024\n", ""),
	run: func(p *pass) {
		l, ok := p.needListing()
		if !ok || !p.needLabels() {
			return
		}
		var found []Finding
		for _, s := range p.labelled {
			// Many check sheets leave out the title page.
			if l.entry(s) != nil || s.Number == model.TitleSheet || s.Part > 1 {
				continue
			}
			f := p.finding(s.At, "Sheet %s is not on the check sheet", s.Name()).fix("List it as %s.", s.Revision)
			if e := misprintOf(p, l, s); e != nil {
				f = f.fix("The check sheet lists %s, which is absent; that entry probably means %s.", e.Name(), s.Name()).
					see(p.place(e.At), "the entry for a sheet that is absent")
			}
			if l.unreadable > 0 {
				f = f.atMost(Warning)
			}
			found = append(found, f)
		}
		p.reportEach(found, len(p.labelled), "sheets are not on the check sheet")
	},
}

// misprintOf finds an entry for no sheet, listed just where an unlisted sheet stands.
func misprintOf(p *pass, l listing, s *model.Sheet) *model.CheckEntry {
	i := slices.Index(p.labelled, s)
	if i == 0 || i == len(p.labelled)-1 {
		return nil
	}
	before, after := l.entry(p.labelled[i-1]), l.entry(p.labelled[i+1])
	for j := 1; j+1 < len(p.doc.CheckSheet); j++ {
		if &p.doc.CheckSheet[j-1] == before && &p.doc.CheckSheet[j+1] == after {
			return &p.doc.CheckSheet[j]
		}
	}
	return nil
}

var checkSheetAbsent = Rule{
	Name: "check-sheet-absent", Severity: Error,
	Summary: "A listed sheet that the filing lacks",
	Doc:     `A whole tariff must hold every sheet that it lists. A partial filing must hold every starred one.`,
	Example: example(withCheckSheet, "3      1st Revised*  4/1/2026\n", "3      1st Revised*  4/1/2026\n4      Original*     4/1/2026\n"),
	run: func(p *pass) {
		l, ok := p.needListing()
		if !ok || !p.needLabels() {
			return
		}
		present := map[*model.CheckEntry]bool{}
		for _, s := range p.labelled {
			e := l.entry(s)
			if e == nil {
				e = misprintOf(p, l, s)
			}
			present[e] = true
		}
		unlabelled := len(p.doc.Sheets) - len(p.labelled)
		var found []Finding
		for i := range p.doc.CheckSheet {
			e := &p.doc.CheckSheet[i]
			if e.Unreadable || present[l.entries[l.key(e.Label)]] || p.doc.Partial && !e.Starred || e.Number == model.TitleSheet && p.doc.Sheets[0].Number == "" {
				continue
			}
			found = append(found, p.finding(e.At, "The check sheet lists %s, but the filing has no such sheet", e.Label).
				fix("Add the sheet, or correct the check sheet."))
		}
		if len(found) > 0 && len(found) <= unlabelled && slices.ContainsFunc(p.result.Findings, func(f Finding) bool { return f.Rule == sheetLabelMissing.Name }) {
			p.skip("%s may be among the pages that have no label", plural(len(found), "listed sheet"))
			return
		}
		p.reportEach(found, len(p.doc.CheckSheet), "listed sheets are absent")
	},
}

var checkSheetAsterisk = Rule{
	Name: "check-sheet-asterisk", Severity: Warning,
	Summary: "Stars that disagree with the sheets of this filing",
	Doc: `A star marks each sheet in this filing. Those are the sheets issued on the same day as the check sheet or,
with --previous, those that are new or revised. A check sheet that uses no stars at all is left alone.`,
	Citation: "47 CFR 61.54(c)(3)(i), for FCC tariffs",
	Example:  example(withCheckSheet, "1st Revised*", "1st Revised "),
	run: func(p *pass) {
		l, ok := p.needListing()
		if !ok || !slices.ContainsFunc(p.doc.CheckSheet, func(e model.CheckEntry) bool { return e.Starred }) {
			return
		}
		if !slices.ContainsFunc(p.doc.Sheets, func(s model.Sheet) bool { return s.Inferred }) && !p.needLabels() {
			return
		}
		if p.comparison != nil && len(p.labelled) > 0 && p.standingOf(p.labelled[0]) != unknownSheet {
			checkStarsAgainstPrevious(p, l)
			return
		}
		var found []Finding
		for i := range p.doc.Sheets {
			s := &p.doc.Sheets[i]
			e := l.entry(s)
			if e == nil || s.Revision != e.Revision {
				continue
			}
			list := p.doc.SheetAt(e.At)
			if list == nil || list.Issued.IsZero() || s.Issued.IsZero() {
				p.skip("some sheets have no issue date to compare with the check sheet's")
				continue
			}
			switch inFiling := s.Issued == list.Issued; {
			case inFiling && !e.Starred && !e.FromRange:
				found = append(found, p.finding(e.At, "Sheet %s was issued with this check sheet, on %s, but has no star", s.Name(), s.Issued).
					fix("Star it.").see(p.place(s.IssuedAt), "the sheet's issue date"))
			case !inFiling && e.Starred:
				found = append(found, p.finding(e.At, "Sheet %s is starred, but was issued on %s and this check sheet on %s", s.Name(), s.Issued, list.Issued).
					fix("Remove the star, or correct the sheet's dates.").see(p.place(s.IssuedAt), "the sheet's issue date"))
			}
		}
		p.reportEach(found, len(p.doc.Sheets), "sheets are wrongly starred")
	},
}
