package sheets

import (
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

const sheetAndInsert = `
Original Page 1
Service is furnished by the month.
Issued: March 2, 2026   Effective: April 1, 2026
Original Page 2
Bills are sent by mail to the address that the
Issued: March 2, 2026   Effective: April 1, 2026
Original Page 2.1
customer gave when ordering service.
Issued: March 2, 2026   Effective: April 1, 2026`

// SheetOverflow is the rule sheet-overflow.
var SheetOverflow = engine.Rule{
	Name: "sheet-overflow", Severity: engine.Warning,
	Summary: "A sheet that runs on to a second page",
	Doc: `A sheet is one page. Text that runs past it prints on a second page with the same label, which cannot be
cited or revised apart from the first. This is known where a Word file records that the page ran out, where the next
page shares its header, or where a sentence carries over. Pages counted as "Page 2 of 5" are left alone.`,
	Example: engine.NewExample(sheetAndInsert, "Page 2.1", "Page 2"),
	Core:    engine.SheetLabels,
	Run: inPass(func(p *pass) {
		labelled := p.ReadLabels()
		isOverflow := func(_, s *model.Sheet) bool { return s.Overflow }
		var found []engine.Finding
		for _, pages := range engine.RunsOf(labelled, isOverflow) {
			if len(pages) > 1 {
				found = append(found, overflowFinding(p, pages))
			}
		}
		p.ReportEach(found, len(labelled), "sheets run past their page")
	}),
}

func overflowFinding(p *pass, pages []*model.Sheet) engine.Finding {
	first, second := pages[0], pages[1]
	further := "a second page"
	if len(pages) > 2 {
		further = words.Counted(len(pages)-1, "more page")
	}
	return p.Finding(second.At, "Sheet %s runs on to %s with no label of its own", first.Name(), further).
		WithFix("Fit the sheet on one page, or give each further page its own number. "+
			"In Word, start a new section there and turn off Link to Previous in its header.").
		SeeAlso(p.Place(first.At), "its first page")
}
