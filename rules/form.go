package rules

import (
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
	Name: "check-sheet-missing", Severity: Warning,
	Summary: "No check sheet, where the pack requires one",
	Doc: `An FCC tariff has a check sheet, and every filing that revises a page brings a revised one. It is known by its
heading or its rows, so a person should confirm that there is none. A single sheet is left alone.`,
	Citation: "47 CFR 61.54(c)(1)(i) and (c)(3)(i)",
	Example:  example(federalTariff, "CHECK SHEET\nPages 1 to 1, inclusive, are effective as of the date shown.\n", ""),
	run: func(p *pass) {
		p.cover(noProvision)
		p.needLaw()
		for _, e := range p.binding(law.RequiredParts) {
			if !slices.Contains(e.Parts, checkSheetPart) || len(p.doc.Sheets) == 1 || !p.needAllRead() {
				continue
			}
			p.examinedAll(1, "required part")
			if _, found := p.locate(checkSheetPart); !found {
				p.report(p.finding(p.doc.At, "No check sheet was found").fix("Add one, if there is none.").under(e))
			}
		}
	},
}

const checkSheetPart = law.Part(model.RoleCheckSheet)

var requiredPart = Rule{
	Name: "required-part", Severity: Warning,
	Summary: "A part that the pack requires is missing or out of order",
	Doc: `Parts are known by their usual headings, so one under an unusual heading is reported as not found.
Partial filings are left alone.`,
	Citation: "47 CFR 61.54(a), and state packs",
	Example:  example(federalTariff, "APPLICATION OF TARIFF\n", ""),
	run: func(p *pass) {
		p.needLaw()
		sought := 0
		for _, e := range p.binding(law.RequiredParts) {
			if !p.needWhole() {
				return
			}
			checkParts(p, e)
			sought += len(e.Parts)
			p.examinedAll(sought, "required part")
		}
	},
}

func checkParts(p *pass, e *law.Entry) {
	var previous law.Part
	var previousAt model.Position
	for _, part := range e.Parts {
		name := inWords(part)
		switch at, found := p.locate(part); {
		case !found && part != checkSheetPart:
			p.report(p.finding(p.doc.At, "The required part %q was not found", name).
				fix("Add it, under that heading.").about(name).under(e))
		case found && e.Ordered && at.Compare(previousAt) < 0:
			p.report(p.finding(at, "The part %q comes before %q", name, inWords(previous)).
				fix("Put the parts in the required order.").
				see(p.place(previousAt), "the part that should come first").under(e))
		case found:
			previous, previousAt = part, at
		}
	}
}

// locate finds a part of the tariff. Rates are scattered, so their place is that of the last.
func (p *pass) locate(part law.Part) (model.Position, bool) {
	switch {
	case part == law.TitlePage:
		return p.doc.At, hasTitlePage(p.doc)
	case part == law.Rates && len(p.doc.Rates) > 0:
		return p.doc.Rates[len(p.doc.Rates)-1].At, true
	case part == checkSheetPart && len(p.doc.CheckSheet) > 0:
		return slices.MinFunc(p.doc.CheckSheet, func(a, b model.CheckEntry) int { return a.At.Compare(b.At) }).At, true
	}
	if i := slices.IndexFunc(p.doc.Sections, func(s model.Section) bool { return law.Part(s.Role) == part }); i >= 0 {
		return p.doc.Sections[i].At, true
	}
	// A list whose rows could not be read is there all the same.
	list := p.doc.List(model.Role(part))
	return list.At, list.Extent != model.ListNotFound && !list.At.IsZero()
}

func hasTitlePage(doc *model.Document) bool {
	if doc.Title != "" {
		return true
	}
	return len(doc.Sheets) > 0 && (doc.Sheets[0].Number == model.TitleSheet || doc.Sheets[0].Number == "")
}

var pageElement = Rule{
	Name: "page-element", Severity: Warning,
	Summary: "A sheet without something that the pack requires on every page",
	Doc: `The tariff number, the issuing officer or the transmittal number, where the other sheets show how the book
prints it. All sheets that lack one element give one finding. An element that was read on few sheets or none is
listed as not checked, and a blank date is left to date-missing.`,
	Citation: "47 CFR 61.52(a) and 61.54(c)(3)(ii), and state packs",
	Example:  example(federalTariff, "Transmittal No. 1\n", ""),
	run: func(p *pass) {
		p.needLaw()
		entries := p.binding(law.PageElements)
		if len(entries) == 0 || !p.needLabels() {
			return
		}
		passedOver := map[*model.Sheet]bool{}
		for _, e := range entries {
			for _, element := range e.Elements {
				for _, s := range checkElement(p, e, element) {
					passedOver[s] = true
				}
			}
		}
		p.examined("required elements judged on", len(p.labelled)-len(passedOver), len(p.sheets), "sheet")
	},
}

var elementFields = map[law.Element]model.Field{
	law.TariffNumber: model.FieldTariff,
	law.Issued:       model.FieldIssued,
	law.Effective:    model.FieldEffective,
	law.Officer:      model.FieldOfficer,
	law.Transmittal:  model.FieldTransmittal,
}

// checkElement returns the sheets that it could not judge.
func checkElement(p *pass, e *law.Entry, element law.Element) []*model.Sheet {
	name, field := inWords(element), elementFields[element]
	isDate := element == law.Issued || element == law.Effective
	if isDate {
		_, unseen := divide(p.labelled, wasSeen(field))
		p.skipSheets(unseen, "could not read the "+name+" date, required by "+e.Citation+", on")
		return unseen
	}
	showing, lacking := divide(p.labelled, wasRead(field))
	if len(showing) < len(lacking) {
		p.skipSheets(lacking, "could not read the "+name+", required by "+e.Citation+", on")
		return lacking
	}
	var found []Finding
	for _, s := range lacking {
		f := p.finding(s.At, "No %s was found on sheet %s, though other sheets show one", name, s.Name())
		found = append(found, f.fix("Add it to the header or footer.").about(name).under(e))
	}
	if len(found) > 0 {
		p.report(merge(found, plural(len(found), "sheet")+" lack an element"))
	}
	return nil
}

var requiredText = Rule{
	Name: "required-text", Severity: Error,
	Summary: "A clause that a pack requires is missing",
	Doc: `For house rules and prescribed notices. Any one of the pack's wordings will do,
whatever its case, punctuation and line breaks.`,
	Example: example(threeSheets, "may cancel at any time", "may not cancel").under(`
version: 1
name: House rules
entries:
  - kind: required-text
    citation: Drafting guide, part 3
    any_of: may cancel at any time`),
	run: func(p *pass) {
		entries := p.binding(law.RequiredText)
		if len(entries) == 0 || !p.needWhole() {
			return
		}
		p.examinedAll(len(entries), "required clause")
		text := allWords(p.doc)
		says := func(clause string) bool { return strings.Contains(text, " "+words.Key(clause)+" ") }
		scanned := slices.ContainsFunc(p.doc.Blocks, func(b model.Block) bool { return b.At.OCR })
		for _, e := range entries {
			if slices.ContainsFunc(e.AnyOf, says) {
				continue
			}
			f := p.finding(p.doc.At, "The tariff does not say %q", e.AnyOf[0]).fix("Add the clause.").about(e.AnyOf[0])
			if scanned {
				f = f.atMost(Warning)
			}
			p.report(f.under(e))
		}
	},
}

// allWords gives the words of the body, then of the headers and footers, each with a space on both sides.
func allWords(doc *model.Document) string {
	var text strings.Builder
	for _, block := range doc.Blocks {
		if block.Kind != model.BlockRepeat {
			text.WriteString(" " + words.Key(block.Text))
		}
	}
	for _, line := range doc.Running {
		text.WriteString(" " + words.Key(line))
	}
	return text.String() + " "
}
