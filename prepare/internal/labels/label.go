package labels

import (
	"fmt"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// label gives a page its revision, its number and its cancelling line.
func (w *writer) label(p page) {
	own, wanted := p.Places.Own, w.sheet.Label
	if wanted.Number == "" {
		w.sheet.Printed = "The unnumbered " + w.sheet.Name()
		return
	}
	if own == (model.LabelPlace{}) && w.sheet.Printed != "" {
		return // a later page of the sheet, with no label of its own
	}
	revision, number := keep(withTail(own.Revision)), keep(own.Number)
	isCounted := !wanted.Revision.IsZero() && !p.Serial
	if isCounted {
		revision = w.house.revisionChange(p.Sheet, own.Revision, p.Revision, wanted.Revision)
	}
	if w.needsNumber(p) {
		number = numberChange(own.Number, wanted.Number)
	}
	edits, found := p.edits(revision, number)
	// Some books label an Original with its number alone.
	lacksRevision := isCounted && own.Revision.IsZero() && wanted.Revision.Int() > 0
	if own.Number.IsZero() || lacksRevision || !found {
		w.sheet.Printed = wanted.String()
		w.leave(fmt.Sprintf("Label it %s%s.", wanted, w.cancelling()))
		return
	}
	old, printed := reading(revision, number)
	w.add(p, edits)
	w.did(job.Label, old, printed)
	if w.sheet.Printed == "" {
		w.sheet.Printed = printed
	}
	if p.Substitute && old != printed {
		w.leave("Take out the words that call it a substitute.")
	}
	if isCounted {
		w.cancel(p)
	}
}

func keep(at model.Position) change { return change{at, words(at)} }

// add plans edits to the words of a label.
func (w *writer) add(p page, edits []edit) { w.plan.add(w.withOrdinals(p, edits)...) }

func (w *writer) withOrdinals(p page, edits []edit) []edit {
	for i, e := range edits {
		edits[i].raised = ordinalEnding().MatchString(e.text) && w.house.raisesOrdinals(p.Sheet)
	}
	return edits
}

// cancelling ends the task for a label that could not be written.
func (w *writer) cancelling() string {
	if !w.replacesSheet() || w.house.omitsCancels() {
		return ""
	}
	return ", cancelling " + w.cancelled().String()
}

func (w *writer) needsNumber(p page) bool {
	isBorrowed := len(p.copies) > 0
	return !p.Serial && (isBorrowed || w.sheet.Drafted.Number != w.sheet.Label.Number)
}

// printedNumber matches the number that ends a phrase such as "Sheet No. 14.1" or "Page 3 of 9".
var printedNumber = lazy.Regexp(`(?i)^(.*?(?:no\.|[\s:#_])|)(\w[\w.-]*(?: - \d+)*)(\s+of\s+\d+)?$`)

// captionOf returns the words before a number.
func captionOf(number model.Position) string {
	if found := printedNumber().FindStringSubmatch(words(number)); found != nil {
		return squeeze(found[1])
	}
	return ""
}

// numberChange puts another number in a phrase. A title page keeps its name.
func numberChange(at model.Position, number model.SheetNumber) change {
	found := printedNumber().FindStringSubmatch(words(at))
	if found == nil || number == model.TitleSheet || isSameText(found[2], string(number)) {
		return keep(at)
	}
	return change{at, found[1] + string(number) + found[3]}
}
