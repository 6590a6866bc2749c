package labels

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// cellEnds are what parts one column or line of a paragraph from the next.
var cellEnds = []string{"\t", "\n", "   ", docx.PageBreak}

func cellEnd(text string, from int) int {
	end := len(text)
	for _, mark := range cellEnds {
		if at := strings.Index(text[from:end], mark); at >= 0 {
			end = from + at
		}
	}
	return end
}

func cellStart(text string, to int) (start int) {
	for _, mark := range cellEnds {
		if at := strings.LastIndex(text[:to], mark); at >= 0 {
			start = max(start, at+len(mark))
		}
	}
	return start
}

// phrase is the part of one paragraph that a cancelling line takes up.
type phrase struct {
	docx.Span
	// joint is where the space or comma begins that ties it to what is before it.
	joint int
}

// phrases returns the text of some positions, as one phrase for each paragraph.
func (p page) phrases(changes []change) (phrases []phrase, ok bool) {
	var spans []docx.Span
	for _, c := range slices.SortedFunc(slices.Values(changes), func(a, b change) int { return compare(a.at, b.at) }) {
		if c.at.IsZero() {
			continue
		}
		span, found := p.find(c.at)
		if !found {
			return nil, false
		}
		if last := len(spans) - 1; last >= 0 && spans[last].Paragraph == span.Paragraph {
			spans[last].End = max(spans[last].End, span.End)
		} else {
			spans = append(spans, span)
		}
	}
	for _, span := range spans {
		phrases = append(phrases, p.widen(span))
	}
	return phrases, len(phrases) > 0
}

// widen takes in the rest of a span's cell, such as its brackets, but not the sheet's own label and dates.
func (p page) widen(span docx.Span) phrase {
	text := docx.Text(span.Paragraph)
	start, end := cellStart(text, span.Start), cellEnd(text, span.End)
	for _, at := range anchors(p.Sheet) {
		switch own, _ := p.find(at); {
		case own.Paragraph != span.Paragraph:
		case own.End <= span.Start:
			start = max(start, own.End)
		case own.Start >= span.End && own.Start < end:
			end = span.End
		}
	}
	joint := len(strings.TrimRight(text[:start], " \t\n"))
	return phrase{docx.Span{Paragraph: span.Paragraph, Start: start, End: end}, joint}
}

func (f phrase) before() string { return docx.Text(f.Paragraph)[:f.Start] }
func (f phrase) after() string  { return docx.Text(f.Paragraph)[f.End:] }

// remove takes some phrases off a page.
func (w *writer) remove(p page, changes []change) bool {
	phrases, found := p.phrases(changes)
	for _, f := range phrases {
		if strings.HasSuffix(strings.TrimRight(f.before(), " \t"), "\n") {
			f.Start = f.joint
		}
		w.plan.add(edit{Span: f.Span, part: p.place(p.Places.Own.Number).Part})
	}
	return found
}

// borrow copies some phrases of another sheet, with changes, to the same place on a page.
func (w *writer) borrow(p, lender page, changes []change) bool {
	phrases, found := lender.phrases(changes)
	edits, canEdit := lender.edits(changes...)
	n := nearestAnchor(lender.Sheet, changes[0].at)
	own, its := anchors(p.Sheet)[n], anchors(lender.Sheet)[n]
	anchor, hasAnchor := p.find(own)
	itsAnchor, _ := lender.find(its)
	to, from := p.place(own), lender.place(changes[0].at)
	isPlaced := hasAnchor && itsAnchor.Paragraph != nil && lender.place(its) == from
	if !found || !canEdit || !isPlaced {
		return false
	}
	edits = w.withOrdinals(lender, edits)
	for _, f := range phrases {
		copied := f.copyWith(edits, to, from)
		if host, isShared := p.hostFor(f, lender); isShared {
			w.join(host, copied, to.Part)
			continue
		}
		copied.standAlone()
		w.plan.insert(copied.Paragraph, counterpart(f.Paragraph, itsAnchor.Paragraph, anchor.Paragraph), to.Part)
	}
	return true
}

// nearestAnchor returns the index of the anchor that a position is under, or level with.
func nearestAnchor(s *model.Sheet, at model.Position) (nearest int) {
	line := 0
	for i, anchor := range anchors(s) {
		if anchor.Line > line && anchor.Line <= at.Line {
			nearest, line = i, anchor.Line
		}
	}
	return nearest
}

// copyWith returns a phrase in a copy of its paragraph, with those of some edits made that are to it.
func (f phrase) copyWith(edits []edit, to, from docx.Place) phrase {
	rest := len(f.after())
	var own []edit
	copied := to.Adopt(f.Paragraph, from)
	for _, e := range edits {
		if e.Paragraph == f.Paragraph {
			e.Paragraph = copied
			own = append(own, e)
		}
	}
	applyAll(own)
	f.Paragraph, f.End = copied, len(docx.Text(copied))-rest
	return f
}

// hostFor finds the text of a page that a phrase shares its paragraph with on the sheet that lends it.
func (p page) hostFor(f phrase, lender page) (host docx.Span, found bool) {
	own := anchors(p.Sheet)
	for i, at := range anchors(lender.Sheet) {
		neighbour, _ := lender.find(at)
		span, has := p.find(own[i])
		if has && neighbour.Paragraph == f.Paragraph && (!found || span.End > host.End) {
			host, found = span, true
		}
	}
	rest := f.before() + f.after()
	if found || strings.TrimSpace(rest) == "" {
		return host, found
	}
	at := p.Places.Own.Number
	for line := range p.book.Pages[at.Page-1].Lines {
		at.Line = line + 1
		for _, paragraph := range p.paragraphs(at) {
			if text := docx.Text(paragraph); isSameText(text, rest) {
				return docx.Span{Paragraph: paragraph, End: len(strings.TrimRight(text, " \t"))}, true
			}
		}
	}
	return host, false
}

// join sets a copied phrase in a paragraph that has other text, on the side of it where the lender has it.
func (w *writer) join(host docx.Span, copied phrase, part *docx.Part) {
	text, taken := docx.Text(host.Paragraph), copied.Span
	at := cellEnd(text, host.End)
	if strings.TrimSpace(copied.before()) != "" {
		taken.Start = copied.joint
	} else {
		at = 0
		after := copied.after()
		if !strings.HasPrefix(text, "\t") {
			taken.End += len(after) - len(strings.TrimLeft(after, " \t\n"))
		}
	}
	if stops := docx.Child(
		copied.Paragraph,
		"pPr",
		"tabs",
	); stops != nil &&
		docx.Child(host.Paragraph, "pPr", "tabs") == nil {
		docx.Add(docx.Ensure(host.Paragraph, "pPr"), stops.Copy())
	}
	if strings.Contains(taken.Text(), "\n") {
		w.plan.makeRoom(host.Paragraph)
	}
	w.plan.add(edit{Span: docx.Span{Paragraph: host.Paragraph, Start: at, End: at}, runs: taken.Stretch(), part: part})
}

// standAlone takes all else out of a phrase's paragraph, but for the tabs that bring it to its column.
func (f phrase) standAlone() {
	p, before := f.Paragraph, f.before()
	docx.Span{Paragraph: p, Start: f.End, End: len(docx.Text(p))}.Replace("")
	before = before[strings.LastIndexAny(before, "\n"+docx.PageBreak)+1:]
	indent := before
	if strings.TrimSpace(before) != "" {
		indent = strings.Repeat("\t", strings.Count(before, "\t"))
		// Spaces, or tabs with no stops, reach the column only with the text that is going.
		const stopsOfHeader = 2
		hasStops := docx.Child(p, "pPr", "tabs") != nil || len(indent) <= stopsOfHeader
		if strings.HasSuffix(before, "   ") || !hasStops {
			indent = ""
			docx.Set(docx.Ensure(p, "pPr", "jc"), "val", "right")
		}
	}
	if indent != f.before() {
		docx.Span{Paragraph: p, End: f.Start}.Replace(indent)
	}
	for _, e := range slices.Collect(docx.Descendants(p)) {
		if e.Tag == "AlternateContent" || docx.Is(e, "drawing", "pict", "object", "sectPr", "pageBreakBefore") {
			docx.Remove(e)
		}
	}
}

// addUnder sets a line of text under a page's label, and like it.
func (w *writer) addUnder(p page, label docx.Span, text string) {
	place, whole := p.place(lastOf(p.Places.Own)), docx.Text(label.Paragraph)
	if rest := strings.Index(whole[label.End:], "\n"); rest >= 0 {
		line := whole[strings.LastIndex(whole[:label.End], "\n")+1 : label.Start]
		label.Start, label.End = label.End+rest, label.End+rest
		text = "\n" + strings.Repeat("\t", strings.Count(line, "\t")) + text
		w.plan.makeRoom(label.Paragraph)
		w.add(p, []edit{{Span: label, text: text, part: place.Part}})
		return
	}
	if opening, _ := p.find(firstOf(p.Places.Own)); opening.Paragraph == label.Paragraph {
		label.Start = opening.Start
	}
	label.Start = cellStart(whole, label.Start)
	copied := phrase{Span: label}.copyWith(w.withOrdinals(p, []edit{{Span: label, text: text}}), place, place)
	copied.standAlone()
	closeUp(label.Paragraph, copied.Paragraph)
	w.plan.insert(copied.Paragraph, slot{after: label.Paragraph}, place.Part)
}

// firstOf returns the phrase of a label that is printed first.
func firstOf(label model.LabelPlace) model.Position {
	return slices.MinFunc([]model.Position{label.Revision, label.Number}, compare)
}

// closeUp takes away the space between two paragraphs that were one.
func closeUp(upper, lower *docx.Element) {
	if spacing := docx.Child(upper, "pPr", "spacing"); docx.Attr(spacing, "after") != "" {
		docx.Set(spacing, "after", "0")
	}
	if spacing := docx.Child(lower, "pPr", "spacing"); docx.Attr(spacing, "before") != "" {
		docx.Set(spacing, "before", "0")
	}
}
