package text

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// ReferenceMissing is the rule reference-missing.
var ReferenceMissing = engine.Rule{
	Name: "reference-missing", Severity: engine.Error,
	Summary: "A reference to a section or paragraph that does not exist",
	Doc: `Each "Section 2.4.1", "A3.2" or "Rule 7.B" must lead somewhere. Citations of statutes, commission rules
and other tariffs are left alone, as is 2.9.1(b) written for 2.9.1.B. A reference is not checked where the list that
would hold it could not be read in order, and gives a warning where other parts of the outline could not.`,
	Example: engine.NewExample(engine.WithReference, "Section 1.2", "Section 1.5"),
	Run: inPass(func(p *pass) {
		var found []engine.Finding
		_, doubtful := countSections(p.Doc)
		for _, ref := range p.checkableReferences() {
			if ref.To != model.NoSection {
				continue
			}
			f := leadsNowhere(p, ref)
			if !isSurelyMissing(p.Doc, ref, len(doubtful)) {
				f = f.AtMost(engine.Warning)
			}
			found = append(found, f)
		}
		const fewestToMerge = 12
		p.ReportEach(found, max(len(p.Doc.References), fewestToMerge), "references lead nowhere")
	}),
}

func leadsNowhere(p *pass, ref model.Reference) engine.Finding {
	f := p.Finding(ref.At, "There is no %s", titled("section", ref.Target)).WithFix("Cite the section that was meant.")
	if nearest := p.Doc.Section(ref.Nearest); nearest != nil {
		f = f.SeeAlso(p.Place(nearest.At), "the nearest section that exists")
	}
	if meant := p.Doc.Section(ref.Describes); meant != nil {
		f = f.WithFix("It probably means %s.", titled("section", numberAndTitle(meant))).
			SeeAlso(p.Place(meant.At), "the section that the sentence describes")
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

// ReferenceSubject is the rule reference-subject.
var ReferenceSubject = engine.Rule{
	Name: "reference-subject", Severity: engine.Warning,
	Summary: "A reference whose sentence plainly describes another section",
	Doc: `The section cited exists but says nothing of the subject, while one other section has that subject as its
title, or is one slip of the number away and discusses it. This is what renumbering leaves behind.`,
	Example: engine.NewExample(engine.WithReference, "Section 1.2", "Section 1.1"),
	Run: inPass(func(p *pass) {
		for _, ref := range p.checkableReferences() {
			cited, meant := p.Doc.Section(ref.To), p.Doc.Section(ref.Describes)
			if cited == nil || meant == nil {
				continue
			}
			f := p.Finding(ref.At, "The sentence cites %s, but describes %s",
				numberAndTitle(cited), numberAndTitle(meant))
			p.Report(f.WithFix("Cite %s.", titled("section", meant.Number)).
				SeeAlso(p.Place(cited.At), "the section cited").
				SeeAlso(p.Place(meant.At), "the section described"))
		}
	}),
}

func numberAndTitle(s *model.Section) string { return strings.TrimSpace(s.Number + " " + s.Title) }

// checkableReferences returns the references whose section was found or is known to be missing, and lists the rest.
func (p *pass) checkableReferences() (checkable []model.Reference) {
	all := p.Doc.References
	if len(all) > 0 && p.Doc.Partial {
		p.Skip("the filing holds only part of the tariff, so the section cited may be on another sheet")
		return nil
	}
	var unverified []model.Position
	for _, ref := range all {
		mayBeUnread := ref.To == model.NoSection && p.Filing.Incomplete()
		if ref.Unverified || mayBeUnread {
			unverified = append(unverified, ref.At)
		} else {
			checkable = append(checkable, ref)
		}
	}
	p.Examined("followed", len(checkable), len(all), "reference")
	p.skipPlaces(unverified, "could not tell which section is cited")
	return checkable
}
