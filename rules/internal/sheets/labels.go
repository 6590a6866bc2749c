package sheets

import (
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// SheetLabelMissing is the rule sheet-label-missing.
var SheetLabelMissing = engine.Rule{
	Name: "sheet-label-missing", Severity: engine.Warning,
	Summary: "An unlabelled page among labelled ones",
	Doc: `A page with no number and revision cannot be cited, listed or cancelled. It is reported when it is laid out
like the labelled pages and the label's place is empty. The pages before the first label are left alone,
and a long run of such pages gets only a note.`,
	Example: engine.NewExample(engine.ThreeSheets, "Original Page 2\n", ""),
	Core:    engine.SheetLabels,
	Run: inPass(func(p *pass) {
		if !p.NeedSheets() {
			return
		}
		seen := p.Keep(p.Sheets, engine.WasSeen(model.FieldNumber), p.WhyUnlabelled())
		p.Examined("label or its empty place seen on", len(seen), len(p.Sheets), "sheet")
		if len(p.Labelled) == 0 {
			return
		}
		isBlank := func(s *model.Sheet) bool { return s.Evidence(model.FieldNumber) == model.Blank }
		var found []engine.Finding
		bothBlank := func(before, s *model.Sheet) bool { return isBlank(before) && isBlank(s) }
		for _, run := range engine.RunsOf(seen, bothBlank) {
			if isBlank(run[0]) && run[0].Start.Compare(p.Labelled[0].Start) > 0 {
				found = append(found, unlabelledRun(p, run))
			}
		}
		p.ReportEach(found, len(seen), "sheets have no label")
	}),
}

func unlabelledRun(p *pass, run []*model.Sheet) engine.Finding {
	var found []engine.Finding
	for _, s := range run {
		found = append(found, p.Finding(s.Start, "This page has no sheet label, though the pages like it do").
			WithFix(`Add its number and revision, such as "Original Page 7".`))
	}
	f := engine.Merge(found, "A label is missing "+words.Counted(len(found), "time"))
	if len(run) > engine.Few {
		return f.AtMost(engine.Note) // an appendix or a set of forms
	}
	return f
}
