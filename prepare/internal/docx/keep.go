package docx

import (
	"slices"
	"strconv"
	"strings"
)

// Keep cuts the book down to some of its pages, counted from 1. Each keeps its header, its footer, its page number
// and the numbers of its paragraphs.
func (b *Book) Keep(kept map[int]bool) {
	var edges []int
	for page := 2; page <= len(b.Pages); page++ {
		if kept[page] != kept[page-1] {
			edges = append(edges, page)
		}
	}
	b.StartSections(edges)
	b.typeNumbers()

	sections := b.Sections()
	pages := b.FirstPages(sections)
	var staying []*Section
	var going []*Element
	followsGap := true
	for i, s := range sections {
		if len(s.Blocks) == 0 {
			continue
		}
		page := pages[i]
		if !kept[page] {
			going = append(going, s.Blocks...)
			followsGap = true
			continue
		}
		if followsGap || !sharesPage(s.Properties) {
			Set(Ensure(s.Properties, "pgNumType"), "start", strconv.Itoa(b.Pages[page-1].Number))
			Remove(Child(s.Properties, "type"))
		}
		staying = append(staying, s)
		followsGap = false
	}
	b.SetParts(staying, Unlinked)
	for _, block := range slices.Backward(going) {
		removeBlock(block)
	}
	b.closeWith(staying)
	b.steadyFirstPage(staying)
	b.dropLooseEnds()
	b.dropComments()
}

// removeBlock also removes a content control that is left empty.
func removeBlock(block *Element) {
	holder := block.Parent()
	Remove(block)
	if Is(holder, "sdtContent") && len(Blocks(holder)) == 0 {
		removeBlock(holder.Parent())
	}
}

// closeWith makes the last of some sections the book's final one, whose properties stand at the end of the body.
func (b *Book) closeWith(sections []*Section) {
	final := Child(b.Body, "sectPr")
	if len(sections) == 0 {
		for _, reference := range Find(final, "headerReference", "footerReference") {
			Remove(reference)
		}
		InsertBefore(final, New("p"))
		return
	}
	if last := sections[len(sections)-1].Properties; last != final {
		InsertBefore(final, last)
		Remove(final)
	}
}

// steadyFirstPage opens the book with a paragraph one point high, where its first header is set in text boxes.
// LibreOffice can otherwise leave those boxes in the corner of the paper.
func (b *Book) steadyFirstPage(sections []*Section) {
	if len(sections) == 0 {
		return
	}
	header, first := sections[0].Shown(FirstHeader), sections[0].Blocks[0]
	if header == nil || len(TextBoxes(header.Root())) == 0 {
		return
	}
	opening := New("p")
	spacing := Ensure(opening, "pPr", "spacing")
	Set(spacing, "before", "0")
	Set(spacing, "after", "0")
	Set(spacing, "line", "20")
	Set(spacing, "lineRule", "exact")
	Remove(Child(first, "pPr", "pageBreakBefore"))
	InsertBefore(first, opening)
	b.pageOf[opening] = b.PageOf(first)
}

// typeNumbers writes each automatic number into its paragraph, since Word would count afresh in what is left.
func (b *Book) typeNumbers() {
	for p, number := range b.numbers {
		var firstText *Element
		for _, run := range Runs(p) {
			if firstText == nil && Child(run, "t") != nil {
				firstText = run
			}
		}
		typed := NewRun(Child(p, "pPr"), number.Text) // a number has the look of the paragraph's mark
		switch {
		case firstText == nil:
			p.AddChild(typed)
		case firstText.Parent() == p:
			InsertBefore(firstText, typed)
		default:
			InsertAfter(Ensure(p, "pPr"), typed)
		}
		unnumber(p)
		indentAsList(Ensure(p, "pPr", "ind"), number.Left, number.Hanging)
	}
	clear(b.numbers)
}

func unnumber(p *Element) {
	Remove(Child(p, "pPr", "numPr"))
	// A style can number its paragraphs too, and list 0 turns that off.
	Set(Ensure(p, "pPr", "numPr", "numId"), "val", "0")
}

// indentAsList gives a paragraph the indents that its list gave it, where it has none of its own.
func indentAsList(indent *Element, left, hanging int) {
	if Attr(indent, "left") == "" && Attr(indent, "start") == "" {
		Set(indent, "left", strconv.Itoa(left))
	}
	switch {
	case Attr(indent, "hanging") != "" || Attr(indent, "firstLine") != "":
	case hanging < 0:
		Set(indent, "firstLine", strconv.Itoa(-hanging))
	default:
		Set(indent, "hanging", strconv.Itoa(hanging))
	}
}

// dropLooseEnds removes the notes that are no longer cited, and the bookmarks that have lost an end.
func (b *Book) dropLooseEnds() {
	cited := map[*Element]bool{}
	for _, reference := range NoteReferences(b.Body) {
		note, _ := b.Note(reference)
		cited[note] = true
	}
	for _, story := range b.Stories() {
		for _, note := range Members(story.Root(), "footnote", "endnote") {
			isSeparator := Attr(note, "type") != "" && Attr(note, "type") != "normal"
			if !cited[note] && !isSeparator {
				Remove(note)
			}
		}
	}
	bookmarks := Find(b.Body, "bookmarkStart", "bookmarkEnd")
	ends := map[string]int{}
	for _, e := range bookmarks {
		ends[Attr(e, "id")]++
	}
	for _, e := range slices.Backward(bookmarks) {
		if ends[Attr(e, "id")] == 1 {
			Remove(e)
		}
	}
}

// dropComments removes the drafters' comments, which are no part of what is sent, and may be about other pages.
func (b *Book) dropComments() {
	for _, story := range b.Stories() {
		for _, anchor := range Find(story.Root(), "commentRangeStart", "commentRangeEnd", "commentReference") {
			Remove(anchor)
		}
	}
	b.dropRelated(func(kind string, _ *Part) bool { return strings.HasPrefix(kind, "comments") || kind == "people" })
}
