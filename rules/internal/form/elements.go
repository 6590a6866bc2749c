package form

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

const oilTariff = `
FERC ICA Oil Tariff   F.E.R.C. No. 4.2.0
(Cancels F.E.R.C. No. 4.1.0)
QUILLON PIPELINE LLC
LOCAL TARIFF
Rates for the interstate transportation of crude petroleum by pipeline
From Alder Station to Birch Terminal, per barrel: $1.25
Shipments are accepted on equal terms.
Issued by: Ada Voss, President, 12 Elm Street, Tulsa, OK 74103
Compiled by: Ben Ruiz, (918) 555-0142
Issued: March 2, 2026   Effective: April 2, 2026`

// TitleElement is the rule title-element.
var TitleElement = engine.Rule{
	Name: "title-element", Severity: engine.Warning,
	Summary: "A title page without something that the pack requires of it",
	Doc: `Such as the carrier's address, the kind of rate or the compiler's phone number. An element is missing only if
the page was read as text and has nothing that could be it. A name, officer, commodity or kind of rate that is not
recognised is listed as not checked, and a blank date is left to date-missing.`,
	Citation: "47 CFR 61.54(b); 18 CFR 341.3(b)(1) and 154.102(d); and state packs",
	Example:  engine.NewExample(oilTariff, ", (918) 555-0142", ""),
	Run: inPass(func(p *pass) {
		p.NeedLaw()
		entries := p.Binding(law.TitleElements)
		if len(entries) == 0 {
			return
		}
		title := p.needTitlePage()
		if title == nil {
			return
		}
		judged, sought := 0, 0
		for _, e := range entries {
			for _, element := range e.Elements {
				sought++
				if checkTitleElement(p, e, element, title) {
					judged++
				}
			}
		}
		p.Examined("judged", judged, sought, "required element")
	}),
}

// needTitlePage returns the title page if all of it was read as text, and otherwise says why not.
func (p *pass) needTitlePage() []*model.Sheet {
	title := p.TitleSheets()
	switch {
	case len(title) == 0 && p.Doc.Partial:
		p.Cover("the filing does not hold the title page")
	case len(title) == 0:
		p.Skip("could not tell which page is the title page")
	case p.PageOf(title...).Scanned:
		p.Skip("the title page is a scan, from which words may be lost")
	case !slices.ContainsFunc(title, hasFurniture):
		p.Skip("could not find the title page's header or footer; check the PDF or Word original")
	case p.NeedAllRead():
		return title
	}
	return nil
}

// hasFurniture is false of a page whose header and footer a converter may have dropped.
func hasFurniture(s *model.Sheet) bool { return len(s.Header)+len(s.Footer) > 0 }

// checkTitleElement reports whether it could judge.
func checkTitleElement(p *pass, e *law.Entry, element law.Element, title []*model.Sheet) bool {
	name := nameOfElement(element)
	switch {
	case p.shows(element, title...):
	case signs[element].open:
		p.Skip("could not find the %s, required by %s, on the title page", name, e.Citation)
		return false
	default:
		p.Report(p.Finding(title[0].Start, "No %s was found on the title page", name).
			WithFix("Add it to the title page.").About(name).Under(e))
	}
	return true
}

func isDateElement(element law.Element) bool {
	return element == law.Issued || element == law.Effective
}

func nameOfElement(element law.Element) string {
	switch {
	case isDateElement(element):
		return engine.InWords(element) + " date"
	case element == law.Carrier:
		return "carrier's name"
	case element == law.Phone:
		return "phone number"
	}
	return engine.InWords(element)
}

// PageElement is the rule page-element.
var PageElement = engine.Rule{
	Name: "page-element", Severity: engine.Warning,
	Summary: "A sheet without something that the pack requires on every page",
	Doc: `Such as the tariff number, the carrier's address or the transmittal number, where the other sheets show how
the book prints it. All sheets that lack one element give one finding. An element that was read on few sheets or none is
listed as not checked, and a blank date is left to date-missing.`,
	Citation: "47 CFR 61.52(a) and 61.54(c)(3)(ii), and state packs",
	Example:  engine.NewExample(engine.FederalTariff, "Transmittal No. 1\n", ""),
	Run: inPass(func(p *pass) {
		p.NeedLaw()
		entries := p.Binding(law.PageElements)
		if len(entries) == 0 || !p.NeedLabels() {
			return
		}
		passedOver := map[*model.Sheet]bool{}
		for _, e := range entries {
			for _, element := range e.Elements {
				unjudged := checkElement(p, e, element)
				p.SkipSheets(unjudged, "could not read the "+nameOfElement(element)+", required by "+e.Citation+", on")
				for _, s := range unjudged {
					passedOver[s] = true
				}
			}
		}
		p.Examined("required elements judged on", len(p.Labelled)-len(passedOver), len(p.Sheets), "sheet")
	}),
}

// checkElement returns the sheets that it could not judge.
func checkElement(p *pass, e *law.Entry, element law.Element) []*model.Sheet {
	if isDateElement(element) {
		_, unseen := engine.Divide(p.Labelled, engine.WasSeen(signs[element].field))
		return unseen
	}
	showing, lacking := engine.Divide(p.Labelled, func(s *model.Sheet) bool { return p.bears(s, element) })
	if len(showing) < len(lacking) {
		return lacking
	}
	scanned, lacking := engine.Divide(lacking, func(s *model.Sheet) bool { return s.At.OCR })
	name := nameOfElement(element)
	var found []engine.Finding
	for _, s := range lacking {
		f := p.Finding(s.At, "No %s was found on sheet %s, though other sheets show one", name, s.Name())
		found = append(found, f.WithFix("Add it to the header or footer.").About(name).Under(e))
	}
	if len(found) > 0 {
		p.Report(engine.Merge(found, words.Counted(len(found), "sheet")+" lack an element"))
	}
	return scanned
}

// bears reports whether a sheet has an element. Any body may have a number or an officer's title, so those count only
// in the header and footer.
func (p *pass) bears(s *model.Sheet, element law.Element) bool {
	n := signs[element]
	if n.isRead(s) {
		return true
	}
	if n.field != "" && element != law.Carrier {
		return false
	}
	inLine := func(at model.Position) bool { return p.isPrinted(element, engine.Page{Text: at.Excerpt.Text}) }
	isInMargins := slices.ContainsFunc(s.Footer, inLine) || slices.ContainsFunc(s.Header, inLine)
	return isInMargins || p.shows(element, s)
}
