package html

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/reports/internal/marks"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/redline"
)

// textView is the redline as text, for the template "diff-text".
type textView []folded[textSheet]

// folded is things that are shown together. Those that are Folded are unchanged.
type folded[T any] struct {
	Folded bool
	Items  []T
}

type textSheet struct {
	Title, Dates   string
	Header, Footer []lineView
	// HeaderID and FooterID are what the list of changes links to.
	HeaderID, FooterID string
	Body               []folded[blockView]
}

// blockView is a paragraph, or else the rows of a table.
type blockView struct {
	Paragraph lineView
	Rows      []redline.Row
	// Section is set on the first block shown of a section after a fold.
	Section string
}

type lineView struct {
	redline.Line
	Class string
}

// fold gathers neighbours that are alike in being shown or not.
func fold[T any](items []T, shown func(i int) bool) (runs []folded[T]) {
	for i, item := range items {
		if hidden := !shown(i); i == 0 || runs[len(runs)-1].Folded != hidden {
			runs = append(runs, folded[T]{Folded: hidden})
		}
		run := &runs[len(runs)-1]
		run.Items = append(run.Items, item)
	}
	return runs
}

func textViewOf(r *diff.Result) textView {
	pages := redline.Pages(r)
	numberChanges(pages, len(r.Redline))
	sheets := make([]textSheet, len(pages))
	for i := range pages {
		sheets[i] = textSheetOf(&pages[i])
	}
	return fold(sheets, func(i int) bool { return pages[i].Changed })
}

// numberChanges gives an anchor, from next onward, to each changed line that opens no passage.
func numberChanges(pages []redline.Page, next int) {
	number := func(line *redline.Line) {
		if line.Passage == redline.NoPassage && line.Changed() {
			line.Passage = next
			next++
		}
	}
	for _, page := range pages {
		for _, lines := range [...][]redline.Line{page.Header, page.Footer} {
			for i := range lines {
				number(&lines[i])
			}
		}
		for i := range page.Body {
			block := &page.Body[i]
			number(&block.Paragraph)
			for j := range block.Rows {
				number(&block.Rows[j].Line)
			}
		}
	}
}

func textSheetOf(page *redline.Page) textSheet {
	view := textSheet{Title: redline.Label(cmp.Or(page.New, page.Old))}
	switch page.Op {
	case diff.Insert:
		view.Title = phrase.JoinKnown(" ", view.Title, "(added)")
	case diff.Delete:
		view.Title = phrase.JoinKnown(" ", view.Title, "(cancelled)")
	case diff.Equal:
	}
	if sheet := cmp.Or(page.New, page.Old); sheet != nil {
		issued := phrase.Labelled("Issued", sheet.Issued.String())
		effective := phrase.Labelled("Effective", sheet.Effective.String())
		view.Dates = phrase.JoinKnown(" · ", issued, effective)
	}
	if page.New != nil {
		view.HeaderID = marks.FurnitureAnchor(diff.Header, page.New)
		view.FooterID = marks.FurnitureAnchor(diff.Footer, page.New)
	}
	for _, line := range page.Header {
		view.Header = append(view.Header, lineViewOf(line))
	}
	for _, line := range page.Footer {
		view.Footer = append(view.Footer, lineViewOf(line))
	}
	blocks := make([]blockView, len(page.Body))
	for i, block := range page.Body {
		blocks[i] = blockView{Paragraph: lineViewOf(block.Paragraph), Rows: block.Rows}
	}
	view.Body = fold(blocks, func(i int) bool { return !page.Changed || isShown(page.Body, i) })
	nameSections(view.Body)
	return view
}

// nameSections says which section the text is in where it resumes after a fold.
func nameSections(runs []folded[blockView]) {
	named := ""
	for i, run := range runs {
		first := &run.Items[0]
		line := first.Paragraph.Line
		if first.Rows != nil {
			line = first.Rows[0].Line
		}
		if i == 0 || run.Folded || line.Section == named {
			continue
		}
		named = line.Section
		if line.Text.String() != named {
			first.Section = named
		}
	}
}

// isShown reports whether a block is changed, or is a short line near a change, such as its heading.
func isShown(body []redline.Block, i int) bool {
	const longestContext, before, after = 200, 2, 1
	if isChanged(body[i]) {
		return true
	}
	isShort := body[i].Rows == nil && len(body[i].Paragraph.Text.String()) <= longestContext
	return isShort && slices.ContainsFunc(body[max(i-after, 0):min(i+before+1, len(body))], isChanged)
}

func isChanged(block redline.Block) bool {
	return block.Paragraph.Changed() || slices.ContainsFunc(block.Rows, redline.Row.Changed)
}

func lineViewOf(line redline.Line) lineView {
	const deepestStyled = 6
	class := fmt.Sprintf("align%d indent%d", line.Align, min(line.Indent, deepestStyled))
	switch {
	case line.IsHeading():
		class += " heading"
	case line.Kind == model.BlockFootnote:
		class += " footnote"
	}
	return lineView{Line: line, Class: class}
}
