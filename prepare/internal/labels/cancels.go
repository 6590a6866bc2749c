package labels

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

func (w *writer) replacesSheet() bool {
	return w.sheet.Filed != nil && w.sheet.Label.Revision.Int() > 0
}

// cancelled returns the label of the sheet that is replaced.
func (w *writer) cancelled() model.Label {
	label := w.sheet.Filed.Label
	if label.Revision.IsZero() {
		label.Revision = model.Rev(w.sheet.Label.Revision.Int() - 1)
	}
	return label
}

// cancel corrects, adds or removes the line that says what a page cancels.
func (w *writer) cancel(p page) {
	hasLine := p.Places.Cancelled != model.LabelPlace{}
	switch {
	case !w.replacesSheet():
		if hasLine && !w.removeCancels(p) {
			w.leave("Take out the line that says what it cancels, since it is a new sheet.")
		}
	case hasLine && w.correctCancels(p):
	case !hasLine && w.addCancels(p):
	default:
		w.leave(fmt.Sprintf("Say that it cancels %s.", w.cancelled()))
	}
}

// cancelsChanges makes the cancelling line of a page, which may be another sheet's, name the sheet that is replaced.
func (w *writer) cancelsChanges(p page) []change {
	places, label := p.Places.Cancelled, w.cancelled()
	return []change{
		keep(p.Places.Verb),
		w.house.revisionChange(p.Sheet, places.Revision, p.Cancels, label.Revision),
		numberChange(places.Number, label.Number),
	}
}

func (w *writer) correctCancels(p page) bool {
	changes := w.cancelsChanges(p)
	edits, found := p.edits(changes...)
	if found {
		w.add(p, edits)
		old, revised := reading(changes...)
		w.did(job.Cancels, old, revised)
	}
	return found
}

func (w *writer) removeCancels(p page) bool {
	changes := []change{keep(p.Places.Verb), keep(p.Places.Cancelled.Revision), keep(p.Places.Cancelled.Number)}
	if !w.remove(p, changes) {
		return false
	}
	old, _ := reading(changes...)
	w.did(job.Cancels, old, "")
	return true
}

// addCancels writes the line for a page that has none: in a blank that is left for it, as a revised sheet has it, or
// else under the label and like it.
func (w *writer) addCancels(p page) bool {
	label, found := p.find(lastOf(p.Places.Own))
	if !found {
		return false
	}
	if w.fillCancels(p) || w.house.omitsCancels() || !w.plan.isFirstUnder(label.Paragraph) {
		return true
	}
	if example := first(w.house.nearest(p.Sheet), w.canLend(p)); example != nil {
		lender := newPage(w.job.Book, example)
		changes := w.cancelsChanges(lender)
		if w.borrow(p, lender, changes) {
			_, text := reading(changes...)
			w.did(job.Cancels, "", text)
			w.addSuperseded(p, lender)
			return true
		}
	}
	text := w.house.verb(p.Sheet) + " " + w.cancelledLikeLabel(p)
	w.addUnder(p, label, text)
	w.did(job.Cancels, "", text)
	return true
}

// canLend finds the sheets whose cancelling line suits a page: those whose label is worded alike.
func (w *writer) canLend(p page) func(*model.Sheet) bool {
	return func(s *model.Sheet) bool {
		isAlike := w.house.kinship(s, p.Sheet) != unrelated || isLaidOutAlike(s, p.Sheet)
		return namesCancelled(s) && !s.Substitute && isAlike
	}
}

// isLaidOutAlike finds one design whose revised sheets turn the label round: "Original Sheet 4", "Sheet 5, Revision 2".
func isLaidOutAlike(a, b *model.Sheet) bool {
	return a.Design > 0 && a.Design == b.Design && captionOf(a.Places.Own.Number) == captionOf(b.Places.Own.Number)
}

// lastOf returns the phrase of a label that is printed last.
func lastOf(label model.LabelPlace) model.Position {
	return slices.MaxFunc([]model.Position{label.Revision, label.Number}, compare)
}

// cancelledLikeLabel words the sheet that is replaced as a page words its own label. Where the revision is a line of
// its own under the number, it is enough.
func (w *writer) cancelledLikeLabel(p page) string {
	own, label := p.Places.Own, w.cancelled()
	changes := []change{w.house.revisionChange(p.Sheet, own.Revision, p.Revision, label.Revision)}
	if own.Revision.Compare(own.Number) <= 0 {
		changes = append(changes, numberChange(own.Number, label.Number))
	}
	_, text := reading(changes...)
	return text
}

// fillCancels completes a line that a form prints on every sheet, such as "Superseding Revision:" or
// "Cancels ____ Sheet No. ____". One that says more, such as "Cancels Tariff No. 2", is about something else.
func (w *writer) fillCancels(p page) bool {
	verb, found := p.find(p.Places.Verb)
	if !found {
		return false
	}
	rest := docx.Span{Paragraph: verb.Paragraph, Start: verb.End, End: cellEnd(docx.Text(verb.Paragraph), verb.End)}
	text := w.cancelledLikeLabel(p)
	for word := range strings.FieldsSeq(strings.ToLower(rest.Text())) {
		if !strings.Contains(strings.ToLower(text)+" revised", strings.Trim(word, "_:.")) {
			return false
		}
	}
	w.add(p, []edit{{Span: rest, text: " " + text, part: p.place(p.Places.Verb).Part}})
	w.did(job.Cancels, squeeze(verb.Text()+rest.Text()), verb.Text()+" "+text)
	return true
}
