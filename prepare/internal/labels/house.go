package labels

import (
	"iter"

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
}

func newHouse(j *job.Job) *house {
	h := &house{book: j.Book, draft: j.Draft.Sheets, filed: j.Filed.Sheets, index: map[int]int{}}
	for i := range h.draft {
		h.index[h.draft[i].Start.Page] = i
	}
	return h
}

// nearest yields a sheet and then the rest of the draft, nearest first, and those of its own design before others.
func (h *house) nearest(s *model.Sheet) iter.Seq[*model.Sheet] {
	return func(yield func(*model.Sheet) bool) {
		from := h.index[s.Start.Page]
		for _, isSameDesign := range []bool{true, false} {
			for step := range 2 * len(h.draft) {
				i := from + step/2
				if step%2 == 1 {
					i = from - step/2 - 1
				}
				isWanted := i >= 0 && i < len(h.draft) && (h.draft[i].Design == s.Design) == isSameDesign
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
		if at := other.Places.Own.Revision; ordinalEnding.MatchString(words(at)) {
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
