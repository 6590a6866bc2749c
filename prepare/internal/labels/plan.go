package labels

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// edit is other text for a span. With no text and no runs, it removes the span, and its paragraph if that is all.
type edit struct {
	docx.Span
	part *docx.Part
	text string
	// raised sets the ending of an ordinal above the line.
	raised bool
	// date is the day that the text names, for a date control to hold.
	date model.Date
	// runs are set in place of the text.
	runs []*docx.Element
}

// plan holds edits until all are known, since each one outdates the spans after it.
type plan struct {
	book  *docx.Book
	edits []edit
	// additions are made before the edits, and disturb no span.
	additions []func()
	// latest holds what was last added under each label, in each cell and after each row.
	latest map[*docx.Element]*docx.Element
	boxes  []box
}

// add passes over an edit that another page of the sheet has asked for, in the header that they share.
func (p *plan) add(edits ...edit) {
	for _, e := range edits {
		if !slices.ContainsFunc(p.edits, func(other edit) bool { return other.Span == e.Span }) {
			p.edits = append(p.edits, e)
			p.touch(e.Paragraph, e.part)
		}
	}
}

func (p *plan) apply() {
	for _, add := range p.additions {
		add()
	}
	applyAll(p.edits)
	for _, b := range p.boxes {
		b.mirror()
	}
}

// applyAll works from the end of each paragraph, so that the spans still to do hold good.
func applyAll(edits []edit) {
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Or(b.Start-a.Start, b.End-a.End) })
	for _, e := range edits {
		e.apply()
	}
}

func (e edit) apply() {
	releaseControl(e.Span, e.date)
	switch {
	case len(e.runs) > 0:
		e.insertRuns()
	case e.text == "":
		e.Replace("")
		dropIfEmpty(e.Paragraph)
	default:
		e.Replace(e.text)
		e.finishText()
	}
	docx.Tighten(e.Paragraph)
}

func (e edit) insertRuns() {
	const holder = "?"
	e.Replace(holder)
	held := docx.Span{Paragraph: e.Paragraph, Start: e.Start, End: e.Start + len(holder)}.Stretch()[0]
	for _, run := range e.runs {
		docx.InsertBefore(held, run)
	}
	docx.Remove(held)
}

var ordinalEnding = lazy.Regexp(`(?i)\d(st|nd|rd|th|d)\b`)

// finishText sets the new text on the line, but for the ending of an ordinal that the book raises.
func (e edit) finishText() {
	stretch := func(start, end int) []*docx.Element {
		return docx.Span{Paragraph: e.Paragraph, Start: e.Start + start, End: e.Start + end}.Stretch()
	}
	for _, run := range stretch(0, len(e.text)) {
		docx.Remove(docx.Child(run, "rPr", "vertAlign"))
	}
	if ending := ordinalEnding().FindStringSubmatchIndex(e.text); ending != nil && e.raised {
		for _, run := range stretch(ending[2], ending[3]) {
			raise(run)
		}
	}
	if at := strings.Index(e.text, "\n"); at >= 0 {
		run := stretch(at, at+1)[0]
		docx.Remove(docx.Child(run, "t"))
		run.AddChild(docx.New("br"))
	}
}

func raise(run *docx.Element) {
	look, raised := docx.Ensure(run, "rPr"), docx.New("vertAlign")
	docx.Set(raised, "val", "superscript")
	look.AddChild(raised)
	// The schema has these after it.
	for _, later := range docx.Members(look, "rtl", "cs", "em", "lang", "eastAsianLayout", "specVanish") {
		docx.Remove(later)
		look.AddChild(later)
	}
}

// isRaised reports whether any of a span is set above the line.
func isRaised(span docx.Span) bool {
	span.Paragraph = span.Paragraph.Copy()
	return slices.ContainsFunc(span.Stretch(), func(run *docx.Element) bool {
		return docx.Attr(docx.Child(run, "rPr", "vertAlign"), "val") == "superscript"
	})
}

// dropIfEmpty removes a paragraph that has lost its text, unless it does some other work.
func dropIfEmpty(p *docx.Element) {
	if isSpacer(p) && (docx.Is(p.PrevSibling(), "p") || docx.Is(p.NextSibling(), "p")) {
		docx.Remove(p)
	}
}

// isSpacer reports whether a block is a paragraph that only takes up a line.
func isSpacer(block *docx.Element) bool {
	if !docx.Is(block, "p") || !docx.IsBlank(block) {
		return false
	}
	duties := []string{"sectPr", "pBdr", "pageBreakBefore", "br", "bookmarkStart", "bookmarkEnd", "fldChar", "numPr"}
	return len(docx.Find(block, duties...)) == 0
}
