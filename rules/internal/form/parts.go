package form

import (
	"regexp"
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// CheckSheetMissing is the rule check-sheet-missing.
var CheckSheetMissing = engine.Rule{
	Name:     "check-sheet-missing",
	Severity: engine.Warning,
	Summary:  "No check sheet, where the pack requires one",
	Doc: `An FCC tariff has a check sheet, and every filing that revises a page brings a revised one. It is known by its
heading or its rows, so a person should confirm that there is none. A single sheet is left alone.`,
	Citation: "47 CFR 61.54(c)(1)(i) and (c)(3)(i)",
	Example: engine.NewExample(
		engine.FederalTariff,
		"CHECK SHEET\nPages 1 to 1, inclusive, are effective as of the date shown.\n",
		"",
	),
	Run: inPass(func(p *pass) {
		p.Cover(engine.NoProvision)
		p.NeedLaw()
		for _, e := range p.Binding(law.RequiredParts) {
			isOwed := slices.Contains(e.Parts, checkSheetPart) && p.isLongEnough(e)
			if !isOwed || len(p.Doc.Sheets) == 1 || !p.NeedAllRead() {
				continue
			}
			p.ExaminedAll(1, "required part")
			if _, found := p.locate(checkSheetPart); !found {
				p.Report(p.Finding(p.Doc.At, "No check sheet was found").WithFix("Add one, if there is none.").Under(e))
			}
		}
	}),
}

const checkSheetPart = law.Part(model.RoleCheckSheet)

// RequiredPart is the rule required-part.
var RequiredPart = engine.Rule{
	Name: "required-part", Severity: engine.Warning,
	Summary: "A part that the pack requires is missing or out of order",
	Doc: `Parts are known by their usual headings, so one under an unusual heading is reported as not found.
Partial filings are left alone. A check sheet on the wrong page, or without its range of pages, gets a note.`,
	Citation: "47 CFR 61.54(a) and (c)(1); 18 CFR 341.3(b)(2) and 154.103(a); and state packs",
	Example:  engine.NewExample(engine.FederalTariff, "APPLICATION OF TARIFF\n", ""),
	Run: inPass(func(p *pass) {
		p.NeedLaw()
		sought := 0
		for _, e := range p.Binding(law.RequiredParts) {
			if !p.NeedWhole() {
				return
			}
			if p.isLongEnough(e) {
				checkParts(p, e)
				checkCheckSheet(p, e)
				sought += len(e.Parts)
			}
			p.ExaminedAll(sought, "required part")
		}
	}),
}

// isLongEnough reports whether the tariff has the pages from which an entry's parts are needed.
func (p *pass) isLongEnough(e *law.Entry) bool { return len(p.Doc.Sheets) >= e.FromPages }

func checkParts(p *pass, e *law.Entry) {
	var previous law.Part
	var previousAt model.Position
	for _, part := range e.Parts {
		name := engine.InWords(part)
		switch at, found := p.locate(part); {
		case !found && part != checkSheetPart:
			p.Report(p.Finding(p.Doc.At, "The required part %q was not found", name).
				WithFix("Add it, under that heading.").About(name).Under(e))
		case !found, at.IsZero():
		case e.Ordered && at.Compare(previousAt) < 0:
			p.Report(p.Finding(at, "The part %q comes before %q", name, engine.InWords(previous)).
				WithFix("Put the parts in the required order.").
				SeeAlso(p.Place(previousAt), "the part that should come first").Under(e))
		case part != law.Rates: // the rules that follow the rates have prices too
			previous, previousAt = part, at
		}
	}
}

// locate finds a part of the tariff. Rates are scattered, so their place is that of the last.
// A part that is only named has no place.
func (p *pass) locate(part law.Part) (model.Position, bool) {
	switch {
	case part == law.TitlePage:
		return p.Doc.At, hasTitlePage(p.Doc)
	case part == law.Rates && len(p.Doc.Rates) > 0:
		return p.Doc.Rates[len(p.Doc.Rates)-1].At, true
	case part == checkSheetPart && len(p.Doc.CheckSheet) > 0:
		return slices.MinFunc(p.Doc.CheckSheet, func(a, b model.CheckEntry) int { return a.At.Compare(b.At) }).At, true
	case partNames[part] != nil:
		return p.locateByName(partNames[part])
	}
	if i := slices.IndexFunc(p.Doc.Sections, func(s model.Section) bool { return law.Part(s.Role) == part }); i >= 0 {
		return p.Doc.Sections[i].At, true
	}
	if part == law.Part(model.RoleCarriers) {
		// An empty list is a word or two, which may be read as one line with its heading.
		_, found := p.wording().find([]string{"concurring carriers none", "no concurring carriers"})
		return model.Position{}, found
	}
	// A list whose rows could not be read is there all the same.
	list := p.Doc.List(model.Role(part))
	return list.At, list.Extent != model.ListNotFound && !list.At.IsZero()
}

// partNames holds the names of the parts that the reader gives no role.
var partNames = map[law.Part][]string{
	law.Rules: {
		"general terms and conditions",
		"rules and regulations",
		"terms and conditions",
		"rules",
		"regulations",
	},
	law.Routing:       {"routing", "route", "routes"},
	law.Preliminary:   {"preliminary statement", "preliminary statements"},
	law.Map:           {"map", "maps"},
	law.Forms:         {"sample forms", "forms", "form of", "service agreement"},
	law.RateSchedules: {"rate schedules", "rate schedule"},
}

// locateByName places a part only by an outermost heading that is its name and no more, and that no other repeats.
func (p *pass) locateByName(names []string) (model.Position, bool) {
	headings := engine.Filter(p.Doc.Sections, func(s model.Section) bool {
		return s.Depth == 1 && slices.Contains(names, words.Key(s.Title))
	})
	if len(headings) == 1 && !slices.Contains(p.TitleSheets(), p.Doc.SheetAt(headings[0].At)) {
		return headings[0].At, true
	}
	_, found := p.wording().find(names)
	return model.Position{}, found
}

// checkSheetPage returns the page on which the check sheet starts, or nil.
func (p *pass) checkSheetPage() *model.Sheet {
	if at, found := p.locate(checkSheetPart); found {
		return p.Doc.SheetAt(at)
	}
	return nil
}

var pageRange = regexp.MustCompile(`(?i)\binclusive\b|\b(pages?|sheets?)\b.{0,30}(\b(to|through|thru)\b|[-–]).{0,12}\d`)

// checkCheckSheet gives only notes, since a check sheet does its work wherever it stands and however it opens.
func checkCheckSheet(p *pass, e *law.Entry) {
	s := p.checkSheetPage()
	if s == nil || s.At.OCR {
		return
	}
	isNumbered := s.Evidence(model.FieldNumber) == model.Read
	if e.CheckSheetOn != "" && isNumbered && s.Number != e.CheckSheetOn {
		p.Report(p.Finding(s.At, "The check sheet is on page %s, not page %s", s.Number, e.CheckSheetOn).
			WithFix("Put it there when the tariff is next reissued.").
			About("check sheet page").AtMost(engine.Note).Under(e))
	}
	if e.StatesRange && !pageRange.MatchString(p.PageOf(s).Text) {
		p.Report(p.Finding(s.At, "The check sheet does not state the range of pages").
			WithFix("Name the first page and the last.").About("page range").AtMost(engine.Note).Under(e))
	}
}

func hasTitlePage(doc *model.Document) bool {
	if doc.Title != "" {
		return true
	}
	return len(doc.Sheets) > 0 && (doc.Sheets[0].Number == model.TitleSheet || doc.Sheets[0].Number == "")
}
