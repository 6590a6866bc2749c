package sheets

import (
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// SheetDuplicate is the rule sheet-duplicate.
var SheetDuplicate = engine.Rule{
	Name: "sheet-duplicate", Severity: engine.Error,
	Summary: "One label on two pages",
	Doc: `Two pages with one number leave it unclear which is in force. The pages of a sheet that runs to
"Page 2 of 5" are not duplicates, nor are those of schedules that each count from 1, nor successive revisions
in a partial filing. A page printed twice is always reported.`,
	Example: engine.NewExample(engine.ThreeSheets, "Page 3", "Page 2"),
	Core:    engine.SheetLabels,
	Run: inPass(func(p *pass) {
		labelled := p.ReadLabels()
		n := p.numbering()
		p.SkipSheets(n.restarts, "could not read what sets apart the parts whose numbers start afresh on")
		copies := engine.Filter(n.repeats, func(r repeat) bool { return r.copied })
		repeats := n.repeats
		if !p.MostlyLabelled() || engine.Widespread(len(repeats)-len(copies), len(labelled)) {
			skipUnlike(p, repeats)
			repeats = copies
		}
		var found []engine.Finding
		for _, r := range repeats {
			found = append(found, repeatFinding(p, r).SeeAlso(p.Place(r.first.At), "its first appearance"))
		}
		p.ReportEach(found, len(labelled), "sheets repeat an earlier number")
	}),
}

// skipUnlike passes over the repeats whose text differs, in a book whose labels may not have been read in full.
func skipUnlike(p *pass, repeats []repeat) {
	var unlike []*model.Sheet
	for _, r := range repeats {
		if !r.copied {
			unlike = append(unlike, r.again)
		}
	}
	p.SkipSheets(unlike, "could not read what sets apart the sheets that share a number on")
}

func repeatFinding(p *pass, r repeat) engine.Finding {
	again, first := r.again, r.first
	if again.Revision == first.Revision || again.Revision.IsZero() || first.Revision.IsZero() {
		return p.Finding(again.At, "Sheet %s appears twice", again.Name()).
			WithFix("Remove one of the pages, or renumber it.")
	}
	return p.Finding(again.At, "Sheet %s appears twice, as %s and as %s", again.Name(), first.Revision, again.Revision).
		WithFix("Remove the cancelled revision, or renumber the page.")
}
