package rules

import "github.com/tariffcheck/tariffcheck/model"

var sheetDuplicate = Rule{
	Name: "sheet-duplicate", Severity: Error,
	Summary: "One label on two pages",
	Doc: `Two pages with one number leave it unclear which is in force. The pages of a sheet that runs to
"Page 2 of 5" are not duplicates, nor are those of schedules that each count from 1, nor successive revisions
in a partial filing. A page printed twice is always reported.`,
	Example: example(threeSheets, "Page 3", "Page 2"),
	core:    SheetLabels,
	run: func(p *pass) {
		labelled := p.readLabels()
		n := p.numbering()
		p.skipSheets(n.restarts, "could not read what sets apart the parts whose numbers start afresh on")
		copies := filter(n.repeats, func(r repeat) bool { return r.copied })
		repeats := n.repeats
		if !p.mostlyLabelled() || widespread(len(repeats)-len(copies), len(labelled)) {
			skipUnlike(p, repeats)
			repeats = copies
		}
		var found []Finding
		for _, r := range repeats {
			found = append(found, repeatFinding(p, r).see(p.place(r.first.At), "its first appearance"))
		}
		p.reportEach(found, len(labelled), "sheets repeat an earlier number")
	},
}

// skipUnlike passes over the repeats whose text differs, in a book whose labels may not have been read in full.
func skipUnlike(p *pass, repeats []repeat) {
	var unlike []*model.Sheet
	for _, r := range repeats {
		if !r.copied {
			unlike = append(unlike, r.again)
		}
	}
	p.skipSheets(unlike, "could not read what sets apart the sheets that share a number on")
}

func repeatFinding(p *pass, r repeat) Finding {
	again, first := r.again, r.first
	if again.Revision == first.Revision || again.Revision.IsZero() || first.Revision.IsZero() {
		return p.finding(again.At, "Sheet %s appears twice", again.Name()).fix("Remove one of the pages, or renumber it.")
	}
	return p.finding(again.At, "Sheet %s appears twice, as %s and as %s", again.Name(), first.Revision, again.Revision).
		fix("Remove the cancelled revision, or renumber the page.")
}
