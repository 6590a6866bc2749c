package reports

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// textView is the redline as text, for the template "diff-text".
type textView struct{ Runs []passageRun }

// passageRun is passages shown together. A folded one is unchanged text.
type passageRun struct {
	Folded   bool
	Passages []passageView
}

type passageView struct {
	*diff.Passage
	ID int
	// Place is set on the first changed passage of a section.
	Place         string
	Old, New, All [][]diff.Span
	Class         string
}

func without(spans []diff.Span, op diff.Op) (kept []diff.Span) {
	for _, span := range spans {
		if span.Op != op {
			kept = append(kept, span)
		}
	}
	return kept
}

func viewOf(p *diff.Passage, id int) passageView {
	v := passageView{Passage: p, ID: id, Class: "prose"}
	cut := func(spans []diff.Span) [][]diff.Span { return [][]diff.Span{spans} }
	switch {
	case p.Kind == model.BlockHeading:
		v.Class = "heading"
	case isTableRow(p) && p.Kind != model.BlockFootnote:
		v.Class, cut = "cells", cellsOf
	}
	const mostSideBySide = 5
	if v.All = cut(p.Spans); len(v.All) > mostSideBySide {
		v.Class += " wide"
	}
	if p.Changed() {
		v.Old, v.New = cut(without(p.Spans, diff.Insert)), cut(without(p.Spans, diff.Delete))
	}
	return v
}

func textViewOf(r *diff.Result) (view textView) {
	changed := func(i int) bool { return i >= 0 && i < len(r.Redline) && r.Redline[i].Changed() }
	place := ""
	for i := range r.Redline {
		p := viewOf(&r.Redline[i], i)
		// A short line beside a change, such as a heading or the row above, stays in view.
		folded := !changed(i) && (len(p.Spans[0].Text) > 200 || !changed(i-1) && !changed(i+1) && !changed(i+2))
		if here := joinKnown(
			" · ",
			labelled("Sheet", p.Sheet),
			p.Heading,
		); !folded && here != place &&
			strings.TrimSpace(here) != "" {
			p.Place, place = here, here
		}
		if n := len(view.Runs); n == 0 || view.Runs[n-1].Folded != folded {
			view.Runs = append(view.Runs, passageRun{Folded: folded})
		}
		run := &view.Runs[len(view.Runs)-1]
		run.Passages = append(run.Passages, p)
	}
	return view
}
