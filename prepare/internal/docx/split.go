package docx

import (
	"slices"
	"strconv"
	"strings"
)

// StartSections makes each of some pages the first of a section, so that it can have its own header or be cut out.
// Every page prints as it did.
func (b *Book) StartSections(pages []int) {
	for _, page := range pages {
		if page > 1 && page <= len(b.Pages) {
			b.startSection(page)
		}
	}
}

func (b *Book) startSection(page int) {
	last, first := b.divideAt(page)
	if last == nil || first == nil {
		return
	}
	properties := b.sectionOf(first)
	if BreakIn(last) != nil && !sharesPage(properties) {
		return
	}
	if !dropPageBreak(last, atEnd) {
		dropPageBreak(first, atStart)
	}
	if BreakIn(last) == nil {
		if !Is(last, "p") {
			holder := New("p")
			InsertAfter(last, holder)
			last = holder
		}
		Add(Ensure(last, "pPr"), properties.Copy())
		if numbering := Child(properties, "pgNumType"); numbering != nil {
			numbering.RemoveAttr("w:start")
		}
	}
	Remove(Child(properties, "titlePg"))
	Remove(Child(properties, "type"))
}

// sectionOf returns the properties of the section that a block of the body is in.
func (b *Book) sectionOf(block *Element) *Element {
	blocks := Blocks(b.Body)
	for _, later := range blocks[slices.Index(blocks, block):] {
		if properties := BreakIn(later); properties != nil {
			return properties
		}
	}
	return Child(b.Body, "sectPr")
}

// divideAt returns the blocks on each side of the top of a page, cutting in two one that lies across it.
func (b *Book) divideAt(page int) (last, first *Element) {
	blocks := Blocks(b.Body)
	n, _ := slices.BinarySearch(b.PagesOf(blocks), page)
	if n == 0 {
		return nil, nil
	}
	last = blocks[n-1]
	if n < len(blocks) {
		first = blocks[n]
	}
	var rest *Element
	if Is(last, "tbl") {
		rest = b.splitTable(last, page)
	} else {
		rest = b.splitParagraph(last, page)
	}
	if rest == nil {
		return last, first
	}
	InsertAfter(last, rest)
	return last, rest
}

// splitTable takes the rows that are on a page or after it, and returns them as a table under the same headings.
func (b *Book) splitTable(table *Element, page int) *Element {
	rows := Members(table, "tr")
	n, _ := slices.BinarySearch(b.PagesOf(rows), page)
	if n == len(rows) {
		return nil
	}
	rest := New("tbl")
	for _, e := range table.ChildElements() {
		isRepeated := IsOn(Child(e, "trPr", "tblHeader"))
		if Is(e, "tblPr", "tblGrid") || isRepeated {
			copied := e.Copy()
			b.disown(copied)
			rest.AddChild(copied)
		}
	}
	for _, row := range rows[n:] {
		rest.AddChild(row)
	}
	return rest
}

// splitParagraph takes what follows the last turn of a page within a paragraph, and returns it as a paragraph.
func (b *Book) splitParagraph(p *Element, page int) *Element {
	turns := slices.DeleteFunc(Find(p, "br", "lastRenderedPageBreak"), func(e *Element) bool {
		return Is(e, "br") && Attr(e, "type") != "page" || e.Parent().Parent() != p
	})
	if len(turns) == 0 {
		return nil
	}
	Loosen(p)
	defer Tighten(p)
	runs := Runs(p)
	turn := turns[len(turns)-1].Parent()
	n := slices.Index(runs, turn)
	isAmidText := hasText(runs[:n]) && hasText(runs[n:])
	if !isAmidText {
		return nil
	}
	rest := New("p")
	if properties := Child(p, "pPr"); properties != nil {
		rest.AddChild(properties.Copy())
		Remove(BreakIn(p))
		continueIndent(rest, b.numbers[p].Left)
	}
	for _, e := range p.ChildElements()[slices.Index(p.ChildElements(), turn):] {
		rest.AddChild(e)
	}
	b.pageOf[rest] = page
	return rest
}

func hasText(runs []*Element) bool { return strings.TrimSpace(TextOfRuns(runs)) != "" }

// continueIndent makes a paragraph look like the rest of another: no number, and no indent of its first line.
func continueIndent(p *Element, listIndent int) {
	Remove(Child(p, "pPr", "pageBreakBefore"))
	unnumber(p)
	indent := Ensure(p, "pPr", "ind")
	indent.RemoveAttr("w:hanging")
	Set(indent, "firstLine", "0")
	if Attr(indent, "left") == "" && listIndent != 0 {
		Set(indent, "left", strconv.Itoa(listIndent))
	}
}

type end bool

const atStart, atEnd end = false, true

// dropPageBreak removes a page break from one end of a block, and reports whether there was one.
func dropPageBreak(block *Element, side end) bool {
	if !Is(block, "p") {
		return false
	}
	var contents []*Element
	for _, run := range Runs(block) {
		contents = append(contents, Contents(run)...)
	}
	if side == atEnd {
		slices.Reverse(contents)
	}
	for _, content := range contents {
		text := textOf(content)
		if text == PageBreak {
			Remove(content)
			return true
		}
		if strings.TrimSpace(text) != "" {
			break
		}
	}
	return false
}
