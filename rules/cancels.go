package rules

import "github.com/tariffcheck/tariffcheck/model"

var sheetCancels = Rule{
	Name: "sheet-cancels", Severity: Error,
	Summary: "A revised sheet that cancels another page, a later revision or nothing",
	Doc: `A revised sheet cancels the revision before it, on the same page. A skipped revision is only a note,
since it lawfully follows a rejection or suspension, and a substitute sheet may cancel its own revision
number. A book that never prints what its sheets cancel gets one note.`,
	Citation: "47 CFR 61.54(c)(4) and (5), for FCC tariffs",
	Example: example(`
2nd Revised Page 14
Cancels 1st Revised Page 14
Bills are sent by mail.
Issued: March 2, 2026   Effective: April 1, 2026`, "1st Revised Page 14", "1st Revised Page 41"),
	run: func(p *pass) {
		if len(p.labelled) == 0 {
			p.needLabels()
			return
		}
		p.needLabels()
		var silent []Finding
		revised := 0
		for _, s := range p.labelled {
			if checkAgainstPrevious(p, s) || s.Revision.Int() < 1 {
				continue
			}
			if revised++; s.SaysCancels {
				checkCancelled(p, s)
				continue
			}
			silent = append(silent, p.finding(s.At, "%s does not say what it cancels", s.Label).atMost(Warning).
				fix(`Add "Cancels %s".`, predecessor(s)))
		}
		if len(silent) == revised && revised > 3 {
			p.report(merge(silent, "No revised sheet says what it cancels").atMost(Note))
			return
		}
		p.reportEach(silent, revised, "revised sheets do not say what they cancel")
	},
}

func predecessor(s *model.Sheet) model.Label {
	return model.Label{Number: s.Number, Revision: model.Rev(s.Revision.Int() - 1)}
}

func checkCancelled(p *pass, s *model.Sheet) {
	own, cancelled := s.Revision.Int(), s.Cancels.Int()
	switch {
	case s.CancelsNumber != "" && keyOf(model.Label{Number: s.CancelsNumber}) != keyOf(model.Label{Number: s.Number}):
		p.report(p.finding(s.At, "%s cancels sheet %s, a different page", s.Label, s.CancelsNumber).fix("It should cancel %s.", predecessor(s)))
	case s.Cancels.IsZero(), cancelled == own && s.Substitute:
	case cancelled >= own:
		p.report(p.finding(s.At, "%s cancels %s, which is not an earlier revision", s.Label, s.Cancels).fix("It should cancel %s.", predecessor(s)))
	case cancelled < own-1:
		p.report(p.finding(s.At, "%s cancels %s, skipping %s", s.Label, s.Cancels, plural(own-cancelled-1, "revision")).atMost(Note).
			fix("Confirm that what was skipped was rejected, suspended or withdrawn."))
	}
}
