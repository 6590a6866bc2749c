package form

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// RequiredText is the rule required-text.
var RequiredText = engine.Rule{
	Name: "required-text", Severity: engine.Error,
	Summary: "A clause that a pack requires is missing",
	Doc: `For house rules and prescribed notices. Any one of the pack's wordings will do, whatever its case, punctuation
and line breaks. A pack may ask for it on certain pages, or only where the tariff says something else. A page with moved
matter gets only a note, since a move within the page needs no word of it.`,
	Citation: "47 CFR 61.54(b)(5), (c)(4) and (f) to (h); 18 CFR 154.102(d)",
	Example: engine.NewExample(engine.ThreeSheets, "may cancel at any time", "may not cancel").Under(`
version: 1
name: House rules
entries:
  - kind: required-text
    citation: Drafting guide, part 3
    any_of: may cancel at any time`),
	Run: inPass(func(p *pass) {
		sought := 0
		for _, e := range p.Binding(law.RequiredText) {
			switch {
			case e.OnPage != "" && p.NeedAllRead():
				checkTextOnPages(p, e)
			case e.OnPage == "" && p.NeedWhole():
				checkText(p, e)
			default:
				continue
			}
			sought++
			p.ExaminedAll(sought, "required clause")
		}
	}),
}

func checkText(p *pass, e *law.Entry) {
	if _, found := p.wording().find(e.AnyOf); found {
		return
	}
	at := p.Doc.At
	if len(e.IfSays) > 0 {
		cause, found := p.wording().find(e.IfSays)
		if !found {
			return
		}
		at = cause.at
	}
	f := p.Finding(at, "The tariff does not say %q", e.AnyOf[0]).WithFix("Add the clause.").About(e.AnyOf[0])
	if slices.ContainsFunc(p.Doc.Blocks, func(b model.Block) bool { return b.At.OCR }) {
		f = f.AtMost(engine.Warning)
	}
	p.Report(f.Under(e))
}

func checkTextOnPages(p *pass, e *law.Entry) {
	var found []engine.Finding
	for _, sheets := range p.pagesOfSort(e.OnPage) {
		g := p.PageOf(sheets...)
		isOwed := len(e.IfSays) == 0 || g.Says(e.IfSays...)
		if !isOwed || g.Says(e.AnyOf...) {
			continue
		}
		f := p.Finding(sheets[0].At, "The %s does not say %q", pageNames[e.OnPage], e.AnyOf[0])
		if g.Scanned {
			f = f.AtMost(engine.Warning)
		}
		if e.OnPage == law.OnMoved {
			f = f.AtMost(engine.Note)
		}
		found = append(found, f.WithFix("Add the clause.").About(e.AnyOf[0]).Under(e))
	}
	if len(found) > 0 {
		p.Report(engine.Merge(found, words.Counted(len(found), "page")+" lack a clause"))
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
		if slices.ContainsFunc(p.TitleSheets(), isRevised) {
			add(p.needTitlePage()...)
		}
	case law.OnCheckSheet:
		add(p.checkSheetPage())
	case law.OnMoved:
		isMove := func(m model.Mark) bool { return p.Doc.MeaningOf(m.Symbol) == model.MeansMoved }
		for _, s := range p.Sheets {
			if slices.ContainsFunc(p.MarksOn(s), isMove) {
				add(s)
			}
		}
	}
	return pages
}

// ForbiddenText is the rule forbidden-text.
var ForbiddenText = engine.Rule{
	Name: "forbidden-text", Severity: engine.Error,
	Summary: "A wording that a pack forbids",
	Doc: `Each of the pack's wordings is sought whatever its case, punctuation and line breaks, and the first that is
found is reported. Struck text does not count.`,
	Citation: "18 CFR 341.3(b)(6)(iii), for oil pipelines",
	Example:  engine.NewExample(oilTariff, "accepted on equal terms", "transported only by special agreement"),
	Run: inPass(func(p *pass) {
		p.reportIfBound(law.ForbiddenText, func(e *law.Entry) (engine.Finding, bool) {
			said, found := p.wording().find(e.AnyOf)
			if !found {
				return engine.Finding{}, false
			}
			return p.Finding(said.at, "The tariff says %q, which is not allowed", said.phrase).
				WithFix("Take it out.").About(said.phrase), true
		})
	}),
}
