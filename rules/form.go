package rules

import (
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

const federalTariff = `
Tariff F.C.C. No. 1
Original Title Page
INTERSTATE LONG DISTANCE TARIFF
Transmittal No. 1
Issued: March 2, 2026   Effective: April 1, 2026
Tariff F.C.C. No. 1
Original Page 1
CHECK SHEET
Pages 1 to 1, inclusive, are effective as of the date shown.
TABLE OF CONTENTS
Rates..........1
CONCURRING CARRIERS
There are no concurring carriers in this tariff.
EXPLANATION OF SYMBOLS
(D) To signify a discontinued rate
APPLICATION OF TARIFF
This tariff applies to calls between states.
DEFINITIONS
Call - A connection that is answered.
Long distance, per minute: $0.10
Transmittal No. 1
Issued: March 2, 2026   Effective: April 1, 2026`

var checkSheetMissing = Rule{
	Name: "check-sheet-missing", Severity: Error,
	Summary:  "No check sheet, where the pack requires one",
	Doc:      `An FCC tariff has a check sheet, and every filing that revises a page brings a revised one. A single sheet is left alone.`,
	Citation: "47 CFR 61.54(c)(1)(i) and (c)(3)(i)",
	Example:  example(federalTariff, "CHECK SHEET\nPages 1 to 1, inclusive, are effective as of the date shown.\n", ""),
	run: func(p *pass) {
		p.needLaw()
		for _, e := range p.binding(law.RequiredParts) {
			if _, found := p.locate(law.Part(model.RoleCheckSheet)); slices.Contains(e.Parts, law.Part(model.RoleCheckSheet)) && !found && len(p.doc.Sheets) != 1 {
				p.report(p.finding(p.doc.At, "The filing has no check sheet").fix("Add one.").under(e))
			}
		}
	},
}

var requiredPart = Rule{
	Name: "required-part", Severity: Warning,
	Summary:  "A part that the pack requires is missing or out of order",
	Doc:      `Parts are known by their usual headings, so one under an unusual heading is reported as missing. Partial filings are left alone.`,
	Citation: "47 CFR 61.54(a), and state packs",
	Example:  example(federalTariff, "APPLICATION OF TARIFF\n", ""),
	run: func(p *pass) {
		p.needLaw()
		for _, e := range p.binding(law.RequiredParts) {
			if p.doc.Partial {
				p.skip("the filing holds only part of the tariff")
				return
			}
			var previous law.Part
			var previousAt model.Position
			for _, part := range e.Parts {
				name := strings.ReplaceAll(string(part), "-", " ")
				switch at, found := p.locate(part); {
				case !found && part != law.Part(model.RoleCheckSheet):
					p.report(p.finding(p.doc.At, "The required part %q was not found", name).fix("Add it, under that heading.").about(name).under(e))
				case found && e.Ordered && at.Compare(previousAt) < 0:
					p.report(p.finding(at, "The part %q comes before %q", name, strings.ReplaceAll(string(previous), "-", " ")).
						fix("Put the parts in the required order.").see(p.place(previousAt), "the part that should come first").under(e))
				case found:
					previous, previousAt = part, at
				}
			}
		}
	},
}

// locate finds a part of the tariff. Rates are scattered, so their place is that of the last.
func (p *pass) locate(part law.Part) (model.Position, bool) {
	switch {
	case part == law.TitlePage:
		return p.doc.At, p.doc.Title != "" || len(p.doc.Sheets) > 0 && (p.doc.Sheets[0].Number == model.TitleSheet || p.doc.Sheets[0].Number == "")
	case part == law.Rates && len(p.doc.Rates) > 0:
		return p.doc.Rates[len(p.doc.Rates)-1].At, true
	case part == law.Part(model.RoleCheckSheet) && len(p.doc.CheckSheet) > 0:
		return slices.MinFunc(p.doc.CheckSheet, func(a, b model.CheckEntry) int { return a.At.Compare(b.At) }).At, true
	}
	if i := slices.IndexFunc(p.doc.Sections, func(s model.Section) bool { return law.Part(s.Role) == part }); i >= 0 {
		return p.doc.Sections[i].At, true
	}
	return model.Position{}, false
}

var pageElement = Rule{
	Name: "page-element", Severity: Warning,
	Summary:  "A sheet without something that the pack requires on every page",
	Doc:      `The tariff number, the dates, the issuing officer or the transmittal number. All sheets that lack one element give one finding.`,
	Citation: "47 CFR 61.52(a) and 61.54(c)(3)(ii), and state packs",
	Example:  example(federalTariff, "Transmittal No. 1\n", ""),
	run: func(p *pass) {
		p.needLaw()
		for _, e := range p.binding(law.PageElements) {
			if !p.needLabels() {
				return
			}
			for _, element := range e.Elements {
				name := strings.ReplaceAll(string(element), "-", " ")
				var found []Finding
				for _, s := range p.labelled {
					if !shows(s, element) {
						found = append(found, p.finding(s.At, "Sheet %s does not show its %s", s.Name(), name).fix("Add it to the header or footer.").about(name).under(e))
					}
				}
				// date-missing covers the odd undated sheet.
				if isDate := element == law.Issued || element == law.Effective; len(found) > 0 && (!isDate || len(found)*2 > len(p.labelled)) {
					p.report(merge(found, plural(len(found), "sheet")+" lack an element"))
				}
			}
		}
	},
}

func shows(s *model.Sheet, element law.Element) bool {
	return map[law.Element]bool{
		law.TariffNumber: s.Tariff != "", law.Issued: !s.IssuedAt.IsZero(), law.Effective: !s.EffectiveAt.IsZero(),
		law.Officer: s.Officer != "", law.Transmittal: s.Transmittal != "",
	}[element]
}

var requiredText = Rule{
	Name: "required-text", Severity: Error,
	Summary: "A clause that a pack requires is missing",
	Doc:     `For house rules and prescribed notices. Any one of the pack's wordings will do, whatever its case, punctuation and line breaks.`,
	Example: example(threeSheets, "may cancel at any time", "may not cancel").under(`
version: 1
name: House rules
entries:
  - kind: required-text
    citation: Drafting guide, part 3
    any_of: may cancel at any time`),
	run: func(p *pass) {
		entries := p.binding(law.RequiredText)
		if len(entries) == 0 {
			return
		}
		if p.doc.Partial {
			p.skip("the filing holds only part of the tariff")
			return
		}
		var body strings.Builder
		for _, block := range p.doc.Blocks {
			if block.Kind != model.BlockRepeat {
				body.WriteString(" " + words.Key(block.Text))
			}
		}
		text := body.String() + " "
		for _, e := range entries {
			if !slices.ContainsFunc(e.AnyOf, func(clause string) bool { return strings.Contains(text, " "+words.Key(clause)+" ") }) {
				p.report(p.finding(p.doc.At, "The tariff does not say %q", e.AnyOf[0]).fix("Add the clause.").about(e.AnyOf[0]).under(e))
			}
		}
	},
}

var symbolLegend = Rule{
	Name: "symbol-legend", Severity: Warning,
	Summary:  "A legend that contradicts the pack",
	Doc:      `Where the law reserves letters, the legend may leave some out and add others, but not give one another meaning.`,
	Citation: "47 CFR 61.54(i)(1); WAC 480-80-105(4); ARSD 20:10:13:04",
	Example:  example(federalTariff, "a discontinued rate", "a decreased rate"),
	run: func(p *pass) {
		p.needLaw()
		for _, e := range p.binding(law.SymbolTable) {
			if len(p.doc.Legend) == 0 {
				p.skip("no legend of symbols was found")
			}
			for _, entry := range p.doc.Legend {
				reserved := e.Symbols[entry.Symbol]
				if reserved == "" || entry.Meaning == "" || entry.Meaning == reserved || isWording(entry.Meaning) && isWording(reserved) {
					continue
				}
				f := p.finding(entry.At, "The legend uses (%s) for %q, but that letter is reserved for %q", entry.Symbol, entry.Meaning, reserved).fix("Give the letter its reserved meaning.")
				for _, symbol := range slices.Sorted(maps.Keys(e.Symbols)) {
					if e.Symbols[symbol] == entry.Meaning {
						f = f.fix("Use (%s) for that meaning.", symbol)
					}
				}
				p.report(f.under(e))
			}
		}
	},
}

// isWording covers the two meanings that legends describe in almost the same words.
func isWording(m model.Meaning) bool { return m == model.MeansChanged || m == model.MeansText }
