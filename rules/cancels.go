package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

var sheetCancels = Rule{
	Name: "sheet-cancels", Severity: Error,
	Summary: "A revised sheet that cancels another page, a later revision or nothing",
	Doc: `A revised sheet cancels the revision before it, on the same page. A skipped revision is only a note,
since it lawfully follows a rejection or suspension, and a substitute sheet may cancel its own revision
number. A book that seldom prints what its sheets cancel gets one note. A sheet with a serial number cancels
another number by design.

With --previous, a sheet must be the next revision of the one on file, and cancel it. Where the skips show that other
filings came between the two, they are one note.`,
	Citation: "47 CFR 61.54(c)(4) and (5), for FCC tariffs",
	Example: example(`
2nd Revised Page 14
Cancels 1st Revised Page 14
Bills are sent by mail.
Issued: March 2, 2026   Effective: April 1, 2026`, "1st Revised Page 14", "1st Revised Page 41"),
	core: SheetLabels,
	run: func(p *pass) {
		if !p.needSheets() {
			return
		}
		serial, placed := divide(p.readLabels(), func(s *model.Sheet) bool { return s.Serial })
		known := p.keep(placed, wasRead(model.FieldRevision), "could not read a revision on")
		var opening []*model.Sheet
		for i, s := range known {
			if i == 0 || !repeatsLabel(s, known[i-1]) {
				opening = append(opening, s)
			}
		}
		faulted := checkAgainstPrevious(p, slices.Concat(opening, serial))
		revised := filter(opening, func(s *model.Sheet) bool { return s.Revision.Int() > 0 && !faulted[s] })
		seen := p.keep(revised, wasSeen(model.FieldCancels), "could not read what is cancelled on")
		unseen := len(revised) - len(seen)
		p.examined("revision and cancellation read on", len(serial)+len(known)-unseen, len(p.sheets), "sheet")
		cancelling, silent := divide(seen, wasRead(model.FieldCancels))
		reportCancelled(p, cancelling)
		reportSilent(p, silent, len(seen))
	},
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
	var wrong []Finding
	for _, s := range sheets {
		own, cancelled := s.Revision.Int(), s.Cancels.Int()
		switch {
		case cancelsOtherPage(s):
			wrong = append(wrong, p.finding(s.At, "%s cancels sheet %s, a different page", s.Label, s.CancelsNumber).
				fix("It should cancel %s.", predecessor(s)))
		case s.Cancels.IsZero(), cancelled == own && s.Substitute:
		case cancelled >= own:
			wrong = append(
				wrong,
				p.finding(s.At, "%s cancels %s, which is not an earlier revision", s.Label, s.Cancels).
					fix("It should cancel %s.", predecessor(s)),
			)
		case cancelled < own-1:
			f := p.finding(s.At, "%s cancels %s, skipping %s", s.Label, s.Cancels, plural(own-cancelled-1, "revision"))
			p.report(f.atMost(Note).fix("Confirm that what was skipped was rejected, suspended or withdrawn."))
		}
	}
	p.reportEach(wrong, len(sheets), "revised sheets do not cancel their own last revision")
}

func reportSilent(p *pass, silent []*model.Sheet, revised int) {
	var found []Finding
	for _, s := range silent {
		found = append(found, p.finding(s.At, "%s does not say what it cancels", s.Label).
			atMost(Warning).fix(`Add "Cancels %s".`, predecessor(s)))
	}
	switch summary := plural(len(found), "revised sheet") + " do not say what they cancel"; {
	case widespread(len(found), revised):
		p.report(merge(found, summary).atMost(Note))
	case len(found) > 0 && len(found) == revised:
		p.report(merge(found, summary))
	default:
		p.report(found...)
	}
}
