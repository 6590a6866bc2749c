package form_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/form"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
	"github.com/tariffcheck/tariffcheck/rules/internal/ruletest"
)

// bareBook is a tariff of bare sheets, the first a revised title page, each with one paragraph.
func bareBook(day model.Date, pages int, text string) *model.Document {
	doc := &model.Document{Kind: model.KindTariff, Form: model.FormTariff, At: model.Position{Page: 1, Line: 1}}
	for i := range pages {
		top, body := model.Position{Page: i + 1, Line: 1}, model.Position{Page: i + 1, Line: 2}
		s := model.Sheet{At: top, Start: top, Header: []model.Position{top}, Issued: day, Effective: day}
		s.Number = model.SheetNumber(strings.Repeat("1", i))
		doc.Sheets = append(doc.Sheets, s)
		doc.Blocks = append(doc.Blocks, model.Block{Text: text, At: body, Lines: []model.BlockLine{{At: body}}})
	}
	doc.Sheets[0].Number, doc.Sheets[0].Revision = model.TitleSheet, model.Rev(1)
	return doc
}

// breaking makes a tariff that breaks an entry.
func breaking(e *law.Entry, day model.Date) *model.Document {
	text := "Bills are sent by mail."
	if e.Kind == law.ForbiddenText {
		text = e.AnyOf[0]
	}
	if len(e.IfSays) > 0 {
		text = e.IfSays[0]
	}
	doc := bareBook(day, max(3, e.FromPages), text)
	if len(e.Binds.Forms) > 0 {
		doc.Form = e.Binds.Forms[0]
	}
	last := doc.Blocks[len(doc.Blocks)-1].At
	switch {
	case e.Kind == law.SymbolTable:
		for symbol, meaning := range e.Symbols {
			wrong := model.MeansNew
			if meaning == wrong {
				wrong = model.MeansIncrease
			}
			doc.Legend = append(doc.Legend, model.LegendEntry{Symbol: symbol, Meaning: wrong, At: last})
		}
	case e.Kind == law.RequiredParts:
		doc.Sheets[0].Number = "2"
	case e.Kind == law.PageElements:
		for i := range doc.Sheets[1:] {
			s := &doc.Sheets[i]
			s.Tariff, s.Company, s.Officer, s.Transmittal, s.Revision = "1", "Quillon", "Ada Voss", "4", model.Rev(1)
			doc.Blocks[i].Text = "12 Elm Street"
		}
	case e.OnPage == law.OnMoved:
		doc.Marks = []model.Mark{{Symbol: "M", At: last}}
	case e.OnPage == law.OnCheckSheet:
		doc.CheckSheet = []model.CheckEntry{{At: last}}
	}
	return doc
}

// isOnlyDates is true of an entry whose blanks are left to date-missing.
func isOnlyDates(e *law.Entry) bool {
	return e.Kind == law.PageElements &&
		!slices.ContainsFunc(e.Elements, func(el law.Element) bool { return !form.IsDateElement(el) })
}

func TestEachEntryOfForm(t *testing.T) {
	ruleOf := map[law.Kind]rules.Name{
		law.RequiredParts: "required-part",
		law.SymbolTable:   "symbol-legend",
		law.PageElements:  "page-element",
		law.TitleElements: "title-element",
		law.RequiredText:  "required-text",
		law.ForbiddenText: "forbidden-text",
		law.LeftBlank:     "date-not-blank",
		law.Exemption:     "tariff-forbidden",
	}
	ruletest.EachEntry(t, slices.Collect(maps.Keys(ruleOf)), func(t *testing.T, e *law.Entry, bound, free ruletest.Subject) {
		fires := func(s ruletest.Subject) bool {
			doc := breaking(e, s.Day)
			if isOnlyDates(e) {
				doc.Sheets[1].Issued, doc.Sheets[1].Effective = model.Date{}, model.Date{}
			}
			result := rules.Check(&model.Filing{Documents: []model.Document{*doc}}, s.Options)
			if isOnlyDates(e) {
				return slices.ContainsFunc(result.NotChecked, func(n rules.NotChecked) bool {
					return n.Rule == "page-element" && strings.Contains(n.Reason, "required by "+e.Citation)
				})
			}
			return slices.ContainsFunc(result.Findings, func(f rules.Finding) bool {
				return f.Rule == ruleOf[e.Kind] && f.Citation == e.Cite()
			})
		}
		if want := e.Kind != law.Exemption || e.Tariffing == law.Forbidden; fires(bound) != want {
			t.Errorf("for %+v, want a finding: %v", bound, want)
		}
		if fires(free) {
			t.Errorf("it bound %+v", free)
		}
	})
}
