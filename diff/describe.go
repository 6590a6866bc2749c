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
	// last is the latest new text, which is where a removal is placed.
	last model.Position
	// open is the change that the next link may extend, counted from 1.
	open int
	// renumberedFrom and renumberedTo are the latest renumbering, which explains those inside it.
	renumberedFrom, renumberedTo string
}

func (c *comparison) describe(links []*link) {
	d := describer{comparison: c}
	if len(c.new.Blocks) > 0 {
		d.last = c.new.Blocks[0].At
	}
	for _, l := range links {
		d.link(l)
	}
}

func (d *describer) link(l *link) {
	shown := l.shown()
	passage := Passage{Kind: shown.first().Kind, Heading: headingOf(shown), Sheet: sheetName(shown.sheet)}
	passage.OldSheet, passage.Old = printedIn(l.old)
	passage.NewSheet, passage.New = printedIn(l.new)
	if shown.role != content {
		d.aside(l, &passage)
		d.Redline = append(d.Redline, passage)
		return
	}
	if len(l.old) == 0 || len(l.new) == 0 {
		passage.place([]edit{{old: tokensOf(l.old), new: tokensOf(l.new)}})
	}
	switch {
	case l.to != nil:
		passage.Spans, passage.Note = []Span{{Delete, plainText(l.old)}}, "moved to "+placeOf(l.to.new[0])
	case l.from != nil:
		passage.Spans, passage.Note = []Span{{Insert, plainText(l.new)}}, "moved from "+placeOf(l.from.old[0])
		d.moved(l)
		d.edited(l, &Passage{})
	case len(l.new) == 0:
		passage.Spans = []Span{{Delete, plainText(l.old)}}
		d.whole(l, Removed, model.MeansDiscontinued)
	case len(l.old) == 0:
		passage.Spans = []Span{{Insert, plainText(l.new)}}
		d.whole(l, Added, model.MeansNew)
	default:
		d.open = 0
		d.renumbered(l)
		passage.Spans = d.edited(l, &passage)
		if before, after := l.old[0].sheet, l.new[0].sheet; after != nil && d.predecessors[after] != before {
			d.markShifted(before, after)
		}
	}
	if len(l.new) > 0 {
		d.last = lastLine(l.new)
	}
	d.Redline = append(d.Redline, passage)
}

func (d *describer) markShifted(from, to *model.Sheet) {
	d.shifted[to] = true
	for i := range d.new.Sheets {
		if s := &d.new.Sheets[i]; from != nil && d.predecessors[s] == from {
			d.shifted[s] = true
		}
	}
}

func plainText(units []*unit) string {
	if len(units) == 1 && len(units[0].blocks) == 1 {
		return units[0].first().Text
	}
	return textOf(tokensOf(units))
}

func lastLine(units []*unit) model.Position {
	u := units[len(units)-1]
	b := u.blocks[len(u.blocks)-1]
	return b.Lines[len(b.Lines)-1].At
}

func sheetName(s *model.Sheet) string {
	if s == nil {
		return ""
	}
	return s.Name()
}

func headingOf(u *unit) string {
	for s := u.doc.Section(u.first().Section); s != nil; s = u.doc.Section(s.Parent) {
		if s.Level != model.LevelItem && (s.Title != "" || s.Parent == model.NoSection) {
			return strings.TrimSpace(s.Number + " " + s.Title)
		}
	}
	return u.section
}

func placeOf(u *unit) string {
	switch {
	case u.section != "":
		return "section " + u.section
	case sheetName(u.sheet) != "":
		return "sheet " + sheetName(u.sheet)
	}
	return u.first().At.String()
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

// extend returns the open change if it is of this kind and the unit is in its section, so that a section is one change.
func (d *describer) extend(kind Kind, u *unit) *Change {
	if d.open == 0 {
		return nil
	}
	c := &d.Changes[d.open-1]
	if c.Kind == kind && c.Sheet == sheetName(u.sheet) && (u.section == c.Section || c.Section != "" && isInside(u.section, c.Section)) {
		return c
	}
	return nil
}

func isInside(number, outer string) bool {
	return strings.HasPrefix(number, outer+".") || strings.HasPrefix(number, outer+"(")
}

// whole describes text that is on one side only.
func (d *describer) whole(l *link, kind Kind, meaning model.Meaning) {
	units := slices.Concat(l.old, l.new)
	u, text := units[0], strings.ReplaceAll(plainText(units), "\t", " ")
	open := d.extend(kind, u)
	switch {
	case u.first().Kind == model.BlockRow && len(u.rates) > 0: // its prices say it all
	case open != nil && kind == Added:
		open.New, open.Through = open.New+"\n"+text, lastLine(units)
	case open != nil:
		open.Old += "\n" + text
	case kind == Added:
		d.add(Change{Kind: kind, Meaning: meaning, New: text, Summary: "Added: " + brief(text), At: u.first().At, Through: lastLine(units)}, u)
		d.open = len(d.Changes)
	default:
		d.add(Change{Kind: kind, Meaning: meaning, Old: text, Summary: "Removed: " + brief(text), At: d.last, OldAt: u.first().At}, u)
		d.open = len(d.Changes)
	}
	d.prices(l)
}

func (d *describer) moved(l *link) {
	u, before := l.new[0], l.from.old[0]
	if open := d.extend(Moved, u); open != nil {
		open.Through = lastLine(l.new)
		return
	}
	summary := fmt.Sprintf("Moved from %s: %s", placeOf(before), brief(plainText(l.new)))
	d.add(Change{Kind: Moved, Meaning: model.MeansMoved, Old: cmp.Or(before.section, placeOf(before)), New: cmp.Or(u.section, placeOf(u)),
		Summary: summary, At: u.first().At, Through: lastLine(l.new), OldAt: before.first().At}, u)
	d.open = len(d.Changes)
}

func (d *describer) renumbered(l *link) {
	before, u := l.old[0], l.new[0]
	if before.marker == "" || u.marker == "" || strings.EqualFold(before.marker, u.marker) {
		return
	}
	if rest, inside := strings.CutPrefix(before.section, d.renumberedFrom+"."); inside && u.section == d.renumberedTo+"."+rest {
		return
	}
	d.renumberedFrom, d.renumberedTo = before.section, u.section
	d.add(Change{Kind: Renumbered, Meaning: model.MeansText, Old: before.section, New: u.section, At: u.first().At, OldAt: before.first().At,
		Summary: fmt.Sprintf("Renumbered from %s: %s", before.section, brief(plainText(l.new)))}, u)
}

// edited describes the differences within a pair, and returns its redline.
func (d *describer) edited(l *link, passage *Passage) []Span {
	old := l.source()
	if joinedKey(old) == joinedKey(l.new) || isRewrappedRow(old, l.new) {
		return []Span{{Equal, plainText(l.new)}}
	}
	spans, edits := diffWords(tokensOf(old), tokensOf(l.new))
	passage.place(edits)
	repriced := d.prices(l)
	edits = slices.DeleteFunc(edits, func(e edit) bool { return e.explainedBy(repriced, old[0], l.new[0]) })
	if len(edits) == 0 {
		return spans
	}
	first, last := edits[0], edits[len(edits)-1]
	change := Change{
		Kind: Text, Meaning: meaningOf(edits), At: first.near.at(), Through: last.near.at(), OldAt: old[0].first().At,
		Old: strings.ReplaceAll(plainText(old), "\t", " "), New: strings.ReplaceAll(plainText(l.new), "\t", " "), Summary: summarize(edits),
	}
	if len(edits) == 1 && isClipped(old[0], l.new[0]) {
		change.Meaning, change.Summary = "", change.Summary+", where the cell cuts the label short"
	}
	if len(first.old) > 0 {
		change.OldAt = first.old[0].at()
	}
	if len(last.new) > 0 {
		change.Through = last.new[len(last.new)-1].at()
	}
	d.add(change, l.new[0])
	return spans
}

// explainedBy reports whether an edit touches nothing but changed prices and the paragraph's number.
func (e edit) explainedBy(prices []*model.Rate, old, revised *unit) bool {
	explained := func(t token) bool {
		if t.start < t.block.Body {
			return old.marker != "" && revised.marker != ""
		}
		return slices.ContainsFunc(prices, func(r *model.Rate) bool {
			x := r.At.Excerpt
			return x.Text == t.block.Text && t.start < x.End && x.Start < t.start+len(t.text)
		})
	}
	return !slices.ContainsFunc(slices.Concat(e.old, e.new), func(t token) bool { return !explained(t) })
}

func summarize(edits []edit) string {
	const most = 3
	var parts []string
	for _, e := range edits[:min(len(edits), most)] {
		switch before, after := brief(textOf(e.old)), brief(textOf(e.new)); {
		case before == "":
			parts = append(parts, `added "`+after+`"`)
		case after == "":
			parts = append(parts, `removed "`+before+`"`)
		default:
			parts = append(parts, `"`+before+`" became "`+after+`"`)
		}
	}
	if len(edits) > most {
		parts = append(parts, fmt.Sprintf("%d more edits", len(edits)-most))
	}
	text := strings.Join(parts, "; ")
	return strings.ToUpper(text[:1]) + text[1:]
}

func brief(text string) string {
	const most = 12
	fields := strings.Fields(text)
	if len(fields) > most {
		return strings.Join(fields[:most], " ") + "..."
	}
	return strings.Join(fields, " ")
}
