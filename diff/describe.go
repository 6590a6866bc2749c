package diff

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// describer writes the redline and the list of changes from the links.
type describer struct {
	*comparison
	// last is the latest new text, and spans holds the first and last line of each new sheet's. They place a removal.
	last  model.Position
	spans map[*model.Sheet][2]model.Position
	// open is the change that the next link may extend, counted from 1.
	open int
	// renumberedFrom and renumberedTo are the latest renumbering, which explains those inside it.
	renumberedFrom, renumberedTo string
}

func (c *comparison) describe(links []*link) {
	d := describer{comparison: c, spans: sheetSpans(c.new)}
	if len(c.new.Blocks) > 0 {
		d.last = c.new.Blocks[0].At
	}
	for _, l := range links {
		passage := passageOf(l)
		if l.shown().role == content {
			d.link(l, &passage)
		} else {
			d.aside(l, &passage)
		}
		d.Redline = append(d.Redline, passage)
	}
}

// sheetSpans finds where the text of each sheet starts and ends, without its repeated headings.
func sheetSpans(doc *model.Document) map[*model.Sheet][2]model.Position {
	spans := map[*model.Sheet][2]model.Position{}
	for i := range doc.Blocks {
		b := &doc.Blocks[i]
		if b.Kind == model.BlockRepeat {
			continue
		}
		sheet := doc.SheetAt(b.At)
		span, met := spans[sheet]
		if !met {
			span[0] = b.At
		}
		span[1] = b.Lines[len(b.Lines)-1].At
		spans[sheet] = span
	}
	return spans
}

// placeOfRemoval returns the nearest text that remains, on the sheet that succeeds the one where a unit stood.
func (d *describer) placeOfRemoval(u *unit) model.Position {
	heir := d.successors[u.sheet]
	if heir == nil || d.new.SheetAt(d.last) == heir {
		return d.last
	}
	span, hasText := d.spans[heir]
	switch {
	case !hasText:
		return heir.At
	case d.last.Compare(span[0]) < 0:
		return span[0]
	}
	return span[1]
}

// passageOf returns a link's passage, as yet without its redline.
func passageOf(l *link) Passage {
	shown := l.shown()
	passage := Passage{Kind: shown.first().Kind, Heading: headingOf(shown), Sheet: sheetName(shown.sheet)}
	passage.OldSheet, passage.Old = printedIn(l.old)
	passage.NewSheet, passage.New = printedIn(l.new)
	return passage
}

// link records the changes of a link, and writes its redline.
func (d *describer) link(l *link, passage *Passage) {
	if !l.isPair() {
		passage.place([]edit{{old: tokensOf(l.old), new: tokensOf(l.new)}})
	}
	switch {
	case l.to != nil:
		passage.Spans, passage.Note = []Span{{Delete, plainText(l.old)}}, "moved to "+placeOf(l.to.new[0])
	case l.from != nil:
		passage.Spans, passage.Note = []Span{{Insert, plainText(l.new)}}, "moved from "+placeOf(l.from.old[0])
		d.moved(l)
		d.edited(l)
	case len(l.new) == 0:
		passage.Spans = []Span{{Delete, plainText(l.old)}}
		d.removed(l.old)
		d.prices(l)
	case len(l.old) == 0:
		passage.Spans = []Span{{Insert, plainText(l.new)}}
		d.added(l.new)
		d.prices(l)
	default:
		d.open = 0
		d.renumbered(l)
		spans, edits := d.edited(l)
		passage.Spans = spans
		passage.place(edits)
		d.noteShift(l.old[0].sheet, l.new[0].sheet)
	}
	if len(l.new) > 0 {
		d.last = lastLine(l.new)
	}
}

// noteShift marks both sheets if some text flowed from one to another.
func (d *describer) noteShift(from, to *model.Sheet) {
	if to == nil || d.predecessors[to] == from {
		return
	}
	d.shifted[to] = true
	if heir := d.successors[from]; heir != nil {
		d.shifted[heir] = true
	}
}

func lastLine(units []*unit) model.Position {
	b := units[len(units)-1].last()
	return b.Lines[len(b.Lines)-1].At
}

// add records a change to some units.
func (d *describer) add(change Change, u *unit) {
	change.Section, change.Sheet, change.Passage = u.section, sheetName(u.sheet), len(d.Redline)
	change.Through = cmp.Or(change.Through, change.At)
	if u.first().Kind != model.BlockListing && change.Meaning != "" {
		change.RequiredSymbol = symbolFor(d.new, change.Meaning)
	}
	d.Changes = append(d.Changes, change)
}

// begin records a change that the next links may extend.
func (d *describer) begin(change Change, u *unit) {
	d.add(change, u)
	d.open = len(d.Changes)
}

// extend returns the open change if it is of this kind and the unit is in its section, so that a section is one change.
func (d *describer) extend(kind Kind, u *unit) *Change {
	if d.open == 0 {
		return nil
	}
	c := &d.Changes[d.open-1]
	if c.Kind == kind && c.Sheet == sheetName(u.sheet) && isWithin(u.section, c.Section) {
		return c
	}
	return nil
}

// isWithin reports whether a section number is another, or one of its subsections.
func isWithin(number, outer string) bool {
	if number == outer {
		return true
	}
	return outer != "" && (strings.HasPrefix(number, outer+".") || strings.HasPrefix(number, outer+"("))
}

// added describes new text. A priced row needs no more than its prices say.
func (d *describer) added(units []*unit) {
	u, text := units[0], flatText(units)
	if u.isPricedRow() {
		return
	}
	if open := d.extend(Added, u); open != nil {
		open.New += "\n" + text
		open.Through = lastLine(units)
		return
	}
	d.begin(Change{
		Kind: Added, Meaning: model.MeansNew, New: text, Summary: "Added: " + brief(text),
		At: u.first().At, Through: lastLine(units),
	}, u)
}

// removed describes text that is gone, as added does new text.
func (d *describer) removed(units []*unit) {
	u, text := units[0], flatText(units)
	if u.isPricedRow() {
		return
	}
	if open := d.extend(Removed, u); open != nil {
		open.Old += "\n" + text
		return
	}
	d.begin(Change{
		Kind: Removed, Meaning: model.MeansDiscontinued, Old: text, Summary: "Removed: " + brief(text),
		At: d.placeOfRemoval(u), OldAt: u.first().At,
	}, u)
}

func (d *describer) moved(l *link) {
	before, u := l.from.old[0], l.new[0]
	if open := d.extend(Moved, u); open != nil {
		open.Through = lastLine(l.new)
		return
	}
	d.begin(Change{
		Kind: Moved, Meaning: model.MeansMoved,
		Old: cmp.Or(before.section, placeOf(before)), New: cmp.Or(u.section, placeOf(u)),
		Summary: fmt.Sprintf("Moved from %s: %s", placeOf(before), brief(plainText(l.new))),
		At:      u.first().At, Through: lastLine(l.new), OldAt: before.first().At,
	}, u)
}

func (d *describer) renumbered(l *link) {
	before, u := l.old[0], l.new[0]
	if before.marker == "" || u.marker == "" || strings.EqualFold(before.marker, u.marker) {
		return
	}
	rest, inside := strings.CutPrefix(before.section, d.renumberedFrom+".")
	if inside && u.section == d.renumberedTo+"."+rest {
		return
	}
	d.renumberedFrom, d.renumberedTo = before.section, u.section
	d.add(Change{
		Kind: Renumbered, Meaning: model.MeansText, Old: before.section, New: u.section,
		Summary: fmt.Sprintf("Renumbered from %s: %s", before.section, brief(plainText(l.new))),
		At:      u.first().At, OldAt: before.first().At,
	}, u)
}

// edited describes the differences within a pair, and returns its redline.
func (d *describer) edited(l *link) ([]Span, []edit) {
	if l.readsTheSame() {
		return []Span{{Equal, plainText(l.new)}}, nil
	}
	old := l.source()
	spans, edits := diffWords(tokensOf(old), tokensOf(l.new))
	repriced := d.prices(l)
	renumbered := old[0].marker != "" && l.new[0].marker != ""
	unexplained := slices.DeleteFunc(slices.Clone(edits), func(e edit) bool {
		return e.explainedBy(repriced, renumbered)
	})
	if len(unexplained) > 0 {
		d.add(textChange(old, l.new, unexplained), l.new[0])
	}
	return spans, edits
}

func textChange(old, revised []*unit, edits []edit) Change {
	first, last := edits[0], edits[len(edits)-1]
	change := Change{
		Kind: Text, Meaning: meaningOf(edits), Old: flatText(old), New: flatText(revised), Summary: summarize(edits),
		At: first.near.at(), Through: last.near.at(), OldAt: old[0].first().At,
	}
	if len(edits) == 1 && isClipped(old[0], revised[0]) {
		change.Meaning = ""
		change.Summary += ", where the cell cuts the label short"
	}
	if len(first.old) > 0 {
		change.OldAt = first.old[0].at()
	}
	if len(last.new) > 0 {
		change.Through = last.new[len(last.new)-1].at()
	}
	return change
}

// explainedBy reports whether an edit touches nothing but changed prices and a paragraph's changed number.
func (e edit) explainedBy(prices []*model.Rate, renumbered bool) bool {
	unexplained := func(t token) bool {
		if t.start < t.block.Body {
			return !renumbered
		}
		return !slices.ContainsFunc(prices, t.prints)
	}
	return !slices.ContainsFunc(e.old, unexplained) && !slices.ContainsFunc(e.new, unexplained)
}
