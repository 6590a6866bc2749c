package labels

import (
	"fmt"
	"iter"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
	"github.com/tariffcheck/tariffcheck/prepare/internal/wording"
)

// house answers how the book words and sets things, from its sheets.
type house struct {
	book         *docx.Book
	draft, filed []model.Sheet
	// index is the place in draft of the sheet on each page.
	index map[int]int
	// forms holds the form of the label on each page.
	forms map[int]string
}

func newHouse(j *job.Job) *house {
	h := &house{book: j.Book, draft: j.Draft.Sheets, filed: j.Filed.Sheets}
	h.index, h.forms = map[int]int{}, map[int]string{}
	for i := range h.draft {
		page := h.draft[i].Start.Page
		h.index[page], h.forms[page] = i, formOf(newPage(j.Book, &h.draft[i]))
	}
	return h
}

// formOf tells labels apart by what does not change with the revision: the number's caption, the order, and the corner.
func formOf(p page) string {
	own := p.Places.Own
	isRevisionFirst := compare(own.Revision, own.Number) < 0
	isOneLine := own.Revision.Line == own.Number.Line
	label, found := p.find(lastOf(own))
	return fmt.Sprint(captionOf(own.Number), isRevisionFirst, isOneLine, found && isAtLeft(label))
}

// isAtLeft reports whether some text is in the first column. A book printed on both sides mirrors its pages.
func isAtLeft(span docx.Span) bool {
	p := span.Paragraph
	cell := docx.Enclosing(p, "tc")
	isInLaterCell := cell != nil && docx.Is(cell.PrevSibling(), "tc")
	isTabbed := strings.Contains(docx.Text(p)[:span.Start], "\t")
	return !isInLaterCell && !isTabbed && docx.Attr(docx.Child(p, "pPr", "jc"), "val") != "right"
}

// kinship ranks how well one sheet shows how to word another, from the best.
type kinship int

const (
	sameFormAndDesign kinship = iota
	sameForm
	unrelated
	kinships
)

func (h *house) kinship(a, b *model.Sheet) kinship {
	switch {
	case h.forms[a.Start.Page] != h.forms[b.Start.Page]:
		return unrelated
	case a.Design == b.Design:
		return sameFormAndDesign
	}
	return sameForm
}

// nearest yields a sheet and then the rest of the draft, by kinship and then by distance.
func (h *house) nearest(s *model.Sheet) iter.Seq[*model.Sheet] {
	return func(yield func(*model.Sheet) bool) {
		from := h.index[s.Start.Page]
		for kin := range kinships {
			for step := range 2 * len(h.draft) {
				i := from + step/2
				if step%2 == 1 {
					i = from - step/2 - 1
				}
				isWanted := i >= 0 && i < len(h.draft) && h.kinship(s, &h.draft[i]) == kin
				if isWanted && !yield(&h.draft[i]) {
					return
				}
			}
		}
	}
}

// examples yields the sheets to learn wording from: the nearest, and then those on file.
func (h *house) examples(s *model.Sheet) iter.Seq[*model.Sheet] {
	return func(yield func(*model.Sheet) bool) {
		for other := range h.nearest(s) {
			if !yield(other) {
				return
			}
		}
		for i := range h.filed {
			if !yield(&h.filed[i]) {
				return
			}
		}
	}
}

func first(sheets iter.Seq[*model.Sheet], suits func(*model.Sheet) bool) *model.Sheet {
	for s := range sheets {
		if suits(s) {
			return s
		}
	}
	return nil
}

// raisesOrdinals reports whether the "nd" of "2nd" is set above the line on the nearest sheet that has one.
func (h *house) raisesOrdinals(s *model.Sheet) bool {
	for other := range h.nearest(s) {
		if at := other.Places.Own.Revision; ordinalEnding().MatchString(words(at)) {
			span, found := newPage(h.book, other).find(at)
			return found && isRaised(span)
		}
	}
	return false
}

// namesCancelled reports whether a sheet has a whole cancelling line.
func namesCancelled(s *model.Sheet) bool {
	return !s.Places.Verb.IsZero() && s.Places.Cancelled != model.LabelPlace{}
}

// omitsCancels reports whether it is the custom of the book not to say what a revised sheet cancels.
func (h *house) omitsCancels() bool {
	// fewestForCustom is where the check stops taking silent sheets for slips.
	const fewestForCustom = 4
	silent, saying := 0, 0
	for i := range h.filed {
		switch s := &h.filed[i]; {
		case s.Revision.Int() < 1 || s.Part > 1:
		case s.SaysCancels:
			saying++
		default:
			silent++
		}
	}
	return silent >= fewestForCustom && silent > saying
}

// verb returns the book's word for "Cancels".
func (h *house) verb(s *model.Sheet) string {
	if example := first(h.examples(s), namesCancelled); example != nil {
		return words(example.Places.Verb)
	}
	return wording.CaseLike("Cancels", words(s.Places.Own.Revision))
}
