package rules

import "github.com/tariffcheck/tariffcheck/model"

const threeSheets = `
Original Page 1
Service is furnished by the month.
Issued: March 2, 2026   Effective: April 1, 2026
Original Page 2
Bills are sent by mail.
Issued: March 2, 2026   Effective: April 1, 2026
Original Page 3
The Customer may cancel at any time.
Issued: March 2, 2026   Effective: April 1, 2026`

var sheetLabelMissing = Rule{
	Name: "sheet-label-missing", Severity: Warning,
	Summary: "An unlabelled page among labelled ones",
	Doc: `A page with no number and revision cannot be cited, listed or cancelled. It is reported when it is laid out
like the labelled pages and the label's place is empty. The pages before the first label are left alone,
and a long run of such pages gets only a note.`,
	Example: example(threeSheets, "Original Page 2\n", ""),
	core:    SheetLabels,
	run: func(p *pass) {
		if !p.needSheets() {
			return
		}
		seen := p.keep(p.sheets, wasSeen(model.FieldNumber), p.whyUnlabelled())
		p.examined("label or its empty place seen on", len(seen), len(p.sheets), "sheet")
		if len(p.labelled) == 0 {
			return
		}
		isBlank := func(s *model.Sheet) bool { return s.Evidence(model.FieldNumber) == model.Blank }
		var found []Finding
		for _, run := range runsOf(seen, func(before, s *model.Sheet) bool { return isBlank(before) && isBlank(s) }) {
			if isBlank(run[0]) && run[0].Start.Compare(p.labelled[0].Start) > 0 {
				found = append(found, unlabelledRun(p, run))
			}
		}
		p.reportEach(found, len(seen), "sheets have no label")
	},
}

func unlabelledRun(p *pass, run []*model.Sheet) Finding {
	var found []Finding
	for _, s := range run {
		found = append(found, p.finding(s.Start, "This page has no sheet label, though the pages like it do").
			fix(`Add its number and revision, such as "Original Page 7".`))
	}
	f := merge(found, "A label is missing "+plural(len(found), "time"))
	if len(run) > few {
		return f.atMost(Note) // an appendix or a set of forms
	}
	return f
}
