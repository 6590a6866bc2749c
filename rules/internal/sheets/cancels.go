package sheets

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// SheetCancels is the rule sheet-cancels.
var SheetCancels = engine.Rule{
	Name: "sheet-cancels", Severity: engine.Error,
	Summary: "A revised sheet that cancels another page, a later revision or nothing",
	Doc: `A revised sheet cancels the revision before it, on the same page. A skipped revision is only a note,
since it lawfully follows a rejection or suspension, and a substitute sheet may cancel its own revision
number. A book that seldom prints what its sheets cancel gets one note. A sheet with a serial number cancels
another number by design.

With --previous, a sheet must be the next revision of the one on file, and cancel it. Where the skips show that other
filings came between the two, they are one note.`,
	Citation: "47 CFR 61.54(c)(4) and (5), for FCC tariffs",
	Example: engine.NewExample(`
2nd Revised Page 14
Cancels 1st Revised Page 14
Bills are sent by mail.
Issued: March 2, 2026   Effective: April 1, 2026`, "1st Revised Page 14", "1st Revised Page 41"),
	Core: engine.SheetLabels,
	Run: inPass(func(p *pass) {
		if !p.NeedSheets() {
			return
		}
		serial, placed := engine.Divide(p.ReadLabels(), func(s *model.Sheet) bool { return s.Serial })
		known := p.Keep(placed, engine.WasRead(model.FieldRevision), "could not read a revision on")
		var opening []*model.Sheet
		for i, s := range known {
			if i == 0 || !repeatsLabel(s, known[i-1]) {
				opening = append(opening, s)
			}
		}
		faulted := checkAgainstPrevious(p, slices.Concat(opening, serial))
		revised := engine.Filter(opening, func(s *model.Sheet) bool { return s.Revision.Int() > 0 && !faulted[s] })
		seen := p.Keep(revised, engine.WasSeen(model.FieldCancels), "could not read what is cancelled on")
		unseen := len(revised) - len(seen)
		p.Examined("revision and cancellation read on", len(serial)+len(known)-unseen, len(p.Sheets), "sheet")
		cancelling, silent := engine.Divide(seen, engine.WasRead(model.FieldCancels))
		reportCancelled(p, cancelling)
		reportSilent(p, silent, len(seen))
	}),
}

// repeatsLabel reports whether a later page of a sheet says nothing of cancelling that the page before did not.
func repeatsLabel(s, before *model.Sheet) bool {
	agrees := s.Cancels == before.Cancels && s.CancelsNumber == before.CancelsNumber
	return s.Part > 1 && s.Label == before.Label && (agrees || s.Evidence(model.FieldCancels) != model.Read)
}

func predecessor(s *model.Sheet) model.Label {
	return model.Label{Number: s.Number, Revision: model.Rev(s.Revision.Int() - 1)}
}

func cancelsOtherPage(s *model.Sheet) bool {
	return s.CancelsNumber != "" && model.Label{Number: s.CancelsNumber}.Key().Number != s.Key().Number
}

func reportCancelled(p *pass, sheets []*model.Sheet) {
	var wrong []engine.Finding
	for _, s := range sheets {
		own, cancelled := s.Revision.Int(), s.Cancels.Int()
		switch {
		case cancelsOtherPage(s):
			wrong = append(wrong, p.Finding(s.At, "%s cancels sheet %s, a different page", s.Label, s.CancelsNumber).
				WithFix("It should cancel %s.", predecessor(s)))
		case s.Cancels.IsZero(), cancelled == own && s.Substitute:
		case cancelled >= own:
			wrong = append(
				wrong,
				p.Finding(s.At, "%s cancels %s, which is not an earlier revision", s.Label, s.Cancels).
					WithFix("It should cancel %s.", predecessor(s)),
			)
		case cancelled < own-1:
			f := p.Finding(
				s.At,
				"%s cancels %s, skipping %s",
				s.Label,
				s.Cancels,
				words.Counted(own-cancelled-1, "revision"),
			)
			p.Report(
				f.AtMost(engine.Note).WithFix("Confirm that what was skipped was rejected, suspended or withdrawn."),
			)
		}
	}
	p.ReportEach(wrong, len(sheets), "revised sheets do not cancel their own last revision")
}

func reportSilent(p *pass, silent []*model.Sheet, revised int) {
	var found []engine.Finding
	for _, s := range silent {
		found = append(found, p.Finding(s.At, "%s does not say what it cancels", s.Label).
			AtMost(engine.Warning).WithFix(`Add "Cancels %s".`, predecessor(s)))
	}
	switch summary := words.Counted(len(found), "revised sheet") + " do not say what they cancel"; {
	case engine.Widespread(len(found), revised):
		p.Report(engine.Merge(found, summary).AtMost(engine.Note))
	case len(found) > 0 && len(found) == revised:
		p.Report(engine.Merge(found, summary))
	default:
		p.Report(found...)
	}
}
