package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

var requiredText = Rule{
	Name: "required-text", Severity: Error,
	Summary: "A clause that a pack requires is missing",
	Doc: `For house rules and prescribed notices. Any one of the pack's wordings will do, whatever its case, punctuation
and line breaks. A pack may ask for it on certain pages, or only where the tariff says something else. A page with moved
matter gets only a note, since a move within the page needs no word of it.`,
	Citation: "47 CFR 61.54(b)(5), (c)(4) and (f) to (h); 18 CFR 154.102(d)",
	Example: example(threeSheets, "may cancel at any time", "may not cancel").under(`
version: 1
name: House rules
entries:
  - kind: required-text
    citation: Drafting guide, part 3
    any_of: may cancel at any time`),
	run: func(p *pass) {
		sought := 0
		for _, e := range p.binding(law.RequiredText) {
			switch {
			case e.OnPage != "" && p.needAllRead():
				checkTextOnPages(p, e)
			case e.OnPage == "" && p.needWhole():
				checkText(p, e)
			default:
				continue
			}
			sought++
			p.examinedAll(sought, "required clause")
		}
	},
}

func checkText(p *pass, e *law.Entry) {
	if _, found := p.wording().find(e.AnyOf); found {
		return
	}
	at := p.doc.At
	if len(e.IfSays) > 0 {
		cause, found := p.wording().find(e.IfSays)
		if !found {
			return
		}
		at = cause.at
	}
	f := p.finding(at, "The tariff does not say %q", e.AnyOf[0]).fix("Add the clause.").about(e.AnyOf[0])
	if slices.ContainsFunc(p.doc.Blocks, func(b model.Block) bool { return b.At.OCR }) {
		f = f.atMost(Warning)
	}
	p.report(f.under(e))
}

func checkTextOnPages(p *pass, e *law.Entry) {
	var found []Finding
	for _, sheets := range p.pagesOfSort(e.OnPage) {
		g := p.pageOf(sheets...)
		isOwed := len(e.IfSays) == 0 || g.says(e.IfSays...)
		if !isOwed || g.says(e.AnyOf...) {
			continue
		}
		f := p.finding(sheets[0].At, "The %s does not say %q", pageNames[e.OnPage], e.AnyOf[0])
		if g.scanned {
			f = f.atMost(Warning)
		}
		if e.OnPage == law.OnMoved {
			f = f.atMost(Note)
		}
		found = append(found, f.fix("Add the clause.").about(e.AnyOf[0]).under(e))
	}
	if len(found) > 0 {
		p.report(merge(found, plural(len(found), "page")+" lack a clause"))
	}
}

var pageNames = map[law.PageSort]string{
	law.OnTitle:        "title page",
	law.OnRevisedTitle: "revised title page",
	law.OnCheckSheet:   "check sheet",
	law.OnMoved:        "page with moved matter",
}

// pagesOfSort returns the sheets of each page of a sort.
func (p *pass) pagesOfSort(sort law.PageSort) (pages [][]*model.Sheet) {
	isRevised := func(s *model.Sheet) bool { return s.Revision.Int() > 0 && !s.Inferred }
	add := func(sheets ...*model.Sheet) {
		if len(sheets) > 0 && sheets[0] != nil {
			pages = append(pages, sheets)
		}
	}
	switch sort {
	case law.OnTitle:
		add(p.needTitlePage()...)
	case law.OnRevisedTitle:
		if slices.ContainsFunc(p.titleSheets(), isRevised) {
			add(p.needTitlePage()...)
		}
	case law.OnCheckSheet:
		add(p.checkSheetPage())
	case law.OnMoved:
		isMove := func(m model.Mark) bool { return p.doc.MeaningOf(m.Symbol) == model.MeansMoved }
		for _, s := range p.sheets {
			if slices.ContainsFunc(p.marksOn(s), isMove) {
				add(s)
			}
		}
	}
	return pages
}

var forbiddenText = Rule{
	Name: "forbidden-text", Severity: Error,
	Summary: "A wording that a pack forbids",
	Doc: `Each of the pack's wordings is sought whatever its case, punctuation and line breaks, and the first that is
found is reported. Struck text does not count.`,
	Citation: "18 CFR 341.3(b)(6)(iii), for oil pipelines",
	Example:  example(oilTariff, "accepted on equal terms", "transported only by special agreement"),
	run: func(p *pass) {
		p.reportIfBound(law.ForbiddenText, func(e *law.Entry) (Finding, bool) {
			said, found := p.wording().find(e.AnyOf)
			if !found {
				return Finding{}, false
			}
			return p.finding(said.at, "The tariff says %q, which is not allowed", said.phrase).
				fix("Take it out.").about(said.phrase), true
		})
	},
}
