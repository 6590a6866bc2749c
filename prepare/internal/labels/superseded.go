package labels

import (
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
	"github.com/tariffcheck/tariffcheck/prepare/internal/wording"
)

const supersededTask = "Give it the effective date of the sheet that it replaces."

// supersededChange makes a page, which may be another sheet's, give the effective date of the sheet that is replaced.
func (w *writer) supersededChange(p page) change {
	at, onFile := p.Places.Superseded, squeeze(words(w.sheet.Filed.EffectiveAt))
	if shapeOf(onFile) == shapeOf(squeeze(words(at))) {
		return change{at, wording.CaseLike(onFile, words(at))}
	}
	return change{at, w.house.dateText(p.Sheet, at, w.sheet.Filed.Effective)}
}

func (w *writer) setSuperseded(p page) {
	at, filed := p.Places.Superseded, w.sheet.Filed
	switch {
	case at.IsZero(), filed != nil && filed.Effective == p.Superseded:
	case filed == nil && w.remove(p, []change{keep(at)}):
		w.did(job.Cancels, squeeze(words(at)), "")
	case filed == nil:
		w.leave("Take out the date of the sheet that it replaces, since it is a new sheet.")
	default:
		c := w.supersededChange(p)
		edits, found := p.edits(c)
		if !found || filed.Effective.IsZero() {
			w.leave(supersededTask)
			return
		}
		w.plan.add(edits...)
		w.did(job.Cancels, squeeze(words(at)), c.text)
	}
}

// addSuperseded gives a page the date of the sheet that it replaces, if the lender of its cancelling line has one.
func (w *writer) addSuperseded(p, lender page) {
	at := lender.Places.Superseded
	if at.IsZero() || !p.Places.Superseded.IsZero() {
		return
	}
	c := w.supersededChange(lender)
	isCaptioned := cellStart(at.Excerpt.Text, at.Excerpt.Start) < at.Excerpt.Start
	// A line added under a date might come between it and a caption that is below it.
	above := anchors(lender.Sheet)[nearestAnchor(lender.Sheet, at)]
	canBorrow := isCaptioned && at.Line-above.Line <= 1 && !w.sheet.Filed.Effective.IsZero()
	if canBorrow && w.borrow(p, lender, []change{c}) {
		w.did(job.Cancels, "", c.text)
		return
	}
	w.leave(supersededTask)
}
