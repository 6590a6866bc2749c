package rules

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

var contentsMismatch = Rule{
	Name: "contents-mismatch", Severity: Warning,
	Summary: "A contents entry and the body disagree in title, page or revision",
	Doc: `Each numbered entry must name a section that exists, by its title, on the page where it starts. An entry may
shorten a title. Where the contents give revisions, they must be the sheets' own.`,
	Citation: "47 CFR 61.54(d), for FCC tariffs",
	Example: example(`
Original Page 1
TABLE OF CONTENTS
Section 1 - Regulations..........2
Issued: March 2, 2026   Effective: April 1, 2026
Original Page 2
SECTION 1 - REGULATIONS
1.1 Deposits
The Company may require a deposit.
Issued: March 2, 2026   Effective: April 1, 2026`, "..2", "..3"),
	run: func(p *pass) {
		if len(p.doc.Contents) == 0 {
			p.skip("no table of contents was found")
			return
		}
		sections, sheets := map[string]*model.Section{}, map[model.SheetKey]*model.Sheet{}
		for i := range slices.Backward(p.doc.Sections) {
			if s := &p.doc.Sections[i]; s.Level == model.LevelDivision || s.Level == model.LevelDecimal {
				sections[s.Number] = s
			}
		}
		for _, s := range slices.Backward(p.labelled) {
			sheets[s.Label.Key()] = s
		}
		numbered := p.needOutline()
		var found []Finding
		for _, entry := range p.doc.Contents {
			if sheet := sheets[model.Label{Number: entry.Page}.Key()]; sheet != nil && !entry.Revision.IsZero() && !sheet.Revision.IsZero() && entry.Revision != sheet.Revision {
				found = append(found, p.finding(entry.At, "The contents list sheet %s as %s, but it is %s", entry.Page, entry.Revision, sheet.Revision).
					fix("List it as %s.", sheet.Revision).see(p.place(sheet.At), "the sheet"))
			} else if numbered && entry.Section != "" && entry.Section[0] <= '9' {
				found = append(found, checkEntry(p, entry, sections[entry.Section])...)
			}
		}
		p.reportEach(found, len(p.doc.Contents), "contents entries disagree with the body")
	},
}

func checkEntry(p *pass, entry model.ContentsEntry, s *model.Section) []Finding {
	if s == nil {
		implied := slices.ContainsFunc(p.doc.Sections, func(o model.Section) bool { return strings.HasPrefix(o.Number, entry.Section+".") })
		if p.doc.Partial || implied {
			return nil
		}
		return []Finding{p.finding(entry.At, "The contents list section %s, which the tariff lacks", entry.Section).fix("Remove the entry, or add the section.")}
	}
	if !sameWording(singulars(s.Title), singulars(entry.Title)) {
		return []Finding{p.finding(entry.At, "The contents call section %s %q, but its heading is %q", s.Number, entry.Title, s.Title).
			fix("Use one title in both places.").see(p.place(s.At), "the heading")}
	}
	sheet := p.doc.SheetAt(s.At)
	if sheet == nil || sheet.Number == "" || entry.Page == "" || p.doc.Partial {
		return nil
	}
	// Where each section counts its own pages, the contents may give 4, 1 or 4-1.
	listed := model.Label{Number: entry.Page}.Key().Number
	if own := sheet.Label.Key(); listed == own.Number || sheet.Section != "" && (listed == own.Section || listed == own.Section+"."+own.Number) || strings.HasPrefix(own.Number, listed+".") {
		return nil
	}
	return []Finding{p.finding(entry.At, "The contents put section %s on page %s, but it starts on %s", s.Number, entry.Page, sheet.Name()).
		fix("List page %s.", sheet.Number).see(p.place(s.At), "the heading")}
}

func singulars(title string) string {
	list := titleWords(title)
	for i, word := range list {
		list[i] = words.Singular(word)
	}
	return strings.Join(list, " ")
}
