package rules

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

const withReference = `
SECTION 1 - REGULATIONS
1.1 Deposits
The Company may require a deposit from a new Customer.
1.2 Interruption Allowances
The Company credits the Customer for an interruption of a day or more.
1.3 Liability
Under this tariff, liability is limited to the interruption allowances in Section 1.2.`

var referenceMissing = Rule{
	Name: "reference-missing", Severity: Error,
	Summary: "A reference to a section or paragraph that does not exist",
	Doc: `Each "Section 2.4.1", "A3.2" or "Rule 7.B" must lead somewhere. Citations of statutes, commission rules
and other tariffs are left alone, as is 2.9.1(b) written for 2.9.1.B. A reference is not checked where the list that
would hold it could not be read in order, and gives a warning where other parts of the outline could not.`,
	Example: example(withReference, "Section 1.2", "Section 1.5"),
	run: func(p *pass) {
		var found []Finding
		_, doubtful := countSections(p.doc)
		for _, ref := range p.checkableReferences() {
			if ref.To != model.NoSection {
				continue
			}
			f := leadsNowhere(p, ref)
			if !isSurelyMissing(p.doc, ref, len(doubtful)) {
				f = f.atMost(Warning)
			}
			found = append(found, f)
		}
		const fewestToMerge = 12
		p.reportEach(found, max(len(p.doc.References), fewestToMerge), "references lead nowhere")
	},
}

func leadsNowhere(p *pass, ref model.Reference) Finding {
	f := p.finding(ref.At, "There is no %s", titled("section", ref.Target)).fix("Cite the section that was meant.")
	if nearest := p.doc.Section(ref.Nearest); nearest != nil {
		f = f.see(p.place(nearest.At), "the nearest section that exists")
	}
	if meant := p.doc.Section(ref.Describes); meant != nil {
		f = f.fix("It probably means %s.", titled("section", numberAndTitle(meant))).
			see(p.place(meant.At), "the section that the sentence describes")
	}
	return f
}

// isSurelyMissing reports whether the whole outline was read well enough to call a lost reference an error.
func isSurelyMissing(doc *model.Document, ref model.Reference, doubtful int) bool {
	const doubtfulOneIn = 20
	// A section that the contents list may be on a sheet that was left out.
	if slices.ContainsFunc(doc.Contents, func(e model.ContentsEntry) bool { return e.Section == ref.Target }) {
		return false
	}
	if doc.Numbered && !ref.Relative {
		return doubtful*doubtfulOneIn <= len(doc.Sections)
	}
	return doubtful == 0
}

var referenceSubject = Rule{
	Name: "reference-subject", Severity: Warning,
	Summary: "A reference whose sentence plainly describes another section",
	Doc: `The section cited exists but says nothing of the subject, while one other section has that subject as its
title, or is one slip of the number away and discusses it. This is what renumbering leaves behind.`,
	Example: example(withReference, "Section 1.2", "Section 1.1"),
	run: func(p *pass) {
		for _, ref := range p.checkableReferences() {
			cited, meant := p.doc.Section(ref.To), p.doc.Section(ref.Describes)
			if cited == nil || meant == nil {
				continue
			}
			f := p.finding(ref.At, "The sentence cites %s, but describes %s",
				numberAndTitle(cited), numberAndTitle(meant))
			p.report(f.fix("Cite %s.", titled("section", meant.Number)).
				see(p.place(cited.At), "the section cited").
				see(p.place(meant.At), "the section described"))
		}
	},
}

func numberAndTitle(s *model.Section) string { return strings.TrimSpace(s.Number + " " + s.Title) }

// checkableReferences returns the references whose section was found or is known to be missing, and lists the rest.
func (p *pass) checkableReferences() (checkable []model.Reference) {
	all := p.doc.References
	if len(all) > 0 && p.doc.Partial {
		p.skip("the filing holds only part of the tariff, so the section cited may be on another sheet")
		return nil
	}
	var unverified []model.Position
	for _, ref := range all {
		mayBeUnread := ref.To == model.NoSection && p.filing.Incomplete()
		if ref.Unverified || mayBeUnread {
			unverified = append(unverified, ref.At)
		} else {
			checkable = append(checkable, ref)
		}
	}
	p.examined("followed", len(checkable), len(all), "reference")
	p.skipPlaces(unverified, "could not tell which section is cited")
	return checkable
}
