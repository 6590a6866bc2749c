package redline

import "github.com/tariffcheck/tariffcheck/prepare/internal/docx"

// fate is what became of some content. Each but kept is the name of the element that records it.
type fate string

const (
	kept     fate = ""
	inserted fate = "ins"
	deleted  fate = "del"
)

// tracker writes tracked changes. They have no date, so that the same input gives the same bytes.
type tracker struct {
	book   *docx.Book
	author string
}

func (t tracker) change(name string) *element {
	e := docx.New(name)
	docx.Set(e, "id", t.book.NextID())
	docx.Set(e, "author", t.author)
	return e
}

// trackBlock marks the whole of a paragraph, table or row.
func (t tracker) trackBlock(block *element, f fate) {
	switch block.Tag {
	case "p":
		t.trackRuns(docx.Runs(loosened(block)), f)
		t.trackMark(block, f)
		docx.Tighten(block)
	case "tbl":
		for _, row := range docx.Members(block, "tr") {
			t.trackBlock(row, f)
		}
	case "tr":
		docx.Add(docx.Ensure(block, "trPr"), t.change(string(f)))
		for _, cell := range docx.Members(block, "tc") {
			t.trackAll(cell, f)
		}
	default:
		t.book.Fail("a file that is embedded in it has changed")
	}
}

func loosened(p *element) *element {
	docx.Loosen(p)
	return p
}

func (t tracker) trackAll(container *element, f fate) {
	for _, block := range docx.Blocks(container) {
		t.trackBlock(block, f)
	}
}

// trackMark says what became of the mark that ends a paragraph.
func (t tracker) trackMark(p *element, f fate) {
	docx.Remove(docx.Child(p, "pPr", "rPr", string(inserted)))
	docx.Remove(docx.Child(p, "pPr", "rPr", string(deleted)))
	if f != kept {
		docx.Add(docx.Ensure(p, "pPr", "rPr"), t.change(string(f)))
	}
}

// trackRuns wraps runs where they stand, with the text boxes and notes that they hold.
func (t tracker) trackRuns(runs []*element, f fate) {
	var wrapper *element
	for _, run := range runs {
		if wrapper == nil || run.PrevSibling() != wrapper {
			wrapper = t.change(string(f))
			docx.InsertBefore(run, wrapper)
		}
		wrapper.AddChild(run)
		for _, story := range storiesIn(t.book, run) {
			t.trackAll(story.content, f)
		}
		if f == deleted {
			nameAsDeleted(run)
		}
	}
}

func nameAsDeleted(run *element) {
	for _, content := range docx.Contents(run) {
		switch content.Tag {
		case "t":
			content.Tag = "delText"
		case "instrText":
			content.Tag = "delInstrText"
		}
	}
}

// trackFormat records that a paragraph had the format of another, where the two differ.
func (t tracker) trackFormat(p, former *element) {
	was := formatOf(former)
	if docx.Same(was, formatOf(p)) {
		return
	}
	docx.Remove(docx.Child(p, "pPr", "pPrChange"))
	docx.Add(docx.Ensure(p, "pPr"), t.change("pPrChange")).AddChild(was)
}

// formatOf returns a copy of the properties that lay a paragraph out.
func formatOf(p *element) *element {
	format := docx.New("pPr")
	for _, property := range formatProperties(p) {
		format.AddChild(property.Copy())
	}
	return format
}

func formatProperties(p *element) (properties []*element) {
	if all := docx.Child(p, "pPr"); all != nil {
		for property := range all.ChildElementsSeq() {
			if !docx.Is(property, "rPr", "sectPr", "pPrChange") {
				properties = append(properties, property)
			}
		}
	}
	return properties
}

// reformat gives a paragraph the format of another, as a tracked change.
func (t tracker) reformat(p, like *element) {
	former := p.Copy()
	for _, property := range formatProperties(p) {
		docx.Remove(property)
	}
	for _, property := range formatProperties(like) {
		docx.Add(docx.Ensure(p, "pPr"), property.Copy())
	}
	t.trackFormat(p, former)
}

// trackPageNumbers records that a section's pages were numbered from another start, which a PAGE field would show.
func (t tracker) trackPageNumbers(section, former *element) {
	start := func(properties *element) string { return docx.Attr(docx.Child(properties, "pgNumType"), "start") }
	if start(section) == start(former) {
		return
	}
	was := section.Copy()
	for _, property := range docx.Members(was, "headerReference", "footerReference", "pgNumType") {
		docx.Remove(property)
	}
	if numbering := docx.Child(former, "pgNumType"); numbering != nil {
		docx.Add(was, numbering.Copy())
	}
	docx.Add(section, t.change("sectPrChange")).AddChild(was)
}
