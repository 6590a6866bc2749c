package docx

import (
	"slices"
	"strings"
)

// Contents returns the children of a run other than its properties.
func Contents(run *Element) []*Element {
	return slices.DeleteFunc(run.ChildElements(), func(e *Element) bool { return Is(e, "rPr") })
}

// emptyLike returns a run with the look of another, which may be nil, and nothing in it.
func emptyLike(run *Element) *Element {
	fresh := New("r")
	if look := Child(run, "rPr"); look != nil {
		fresh.AddChild(look.Copy())
	}
	return fresh
}

// NewRun returns a run of text with the look of another, which may be nil. A tab in the text is a Word tab.
func NewRun(like *Element, text string) *Element {
	run := emptyLike(like)
	for i, piece := range strings.Split(text, "\t") {
		if i > 0 {
			run.AddChild(New("tab"))
		}
		if piece != "" {
			setText(Add(run, New("t")), piece)
		}
	}
	return run
}

func setText(t *Element, text string) {
	t.CreateAttr("xml:space", "preserve")
	t.SetText(text)
}

// Loosen gives each thing in a paragraph a run of its own, and spells out its simple fields, so that any stretch of it
// is a series of runs. Tighten undoes what it can of that.
func Loosen(p *Element) {
	for _, run := range Runs(p) {
		if field := run.Parent(); Is(field, "fldSimple") {
			spellOut(field)
		}
	}
	for _, run := range Runs(p) {
		for i, content := range slices.Backward(Contents(run)) {
			if i > 0 {
				own := emptyLike(run)
				own.AddChild(content)
				InsertAfter(run, own)
			}
		}
	}
}

// spellOut turns a simple field into the runs of a complex one, since only runs can be tracked.
func spellOut(field *Element) {
	look := Child(field, "r")
	mark := func(kind string) *Element {
		run := emptyLike(look)
		Set(Add(run, New("fldChar")), "fldCharType", kind)
		return run
	}
	instruction := emptyLike(look)
	setText(Add(instruction, New("instrText")), Attr(field, "instr"))
	for _, run := range []*Element{mark("begin"), instruction, mark("separate")} {
		InsertBefore(field, run)
	}
	InsertAfter(field, mark("end"))
	unwrap(field)
}

// SplitRun cuts a run that holds only text at a byte offset within it, and returns the run that holds the rest.
func SplitRun(run *Element, offset int) *Element {
	t := Child(run, "t")
	text := t.Text()
	rest := emptyLike(run)
	setText(Add(rest, New("t")), text[offset:])
	setText(t, text[:offset])
	InsertAfter(run, rest)
	return rest
}

// IsText reports whether a run holds one piece of text and nothing else.
func IsText(run *Element) bool {
	contents := Contents(run)
	return len(contents) == 1 && Is(contents[0], "t", "delText")
}

// Tighten joins the neighbouring runs of text that look alike.
func Tighten(p *Element) {
	for _, run := range Runs(p) {
		before := run.PrevSibling()
		bothText := Is(before, "r") && IsText(before) && IsText(run)
		if bothText && Same(Child(before, "rPr"), Child(run, "rPr")) {
			t := Contents(before)[0]
			setText(t, t.Text()+Contents(run)[0].Text())
			Remove(run)
		}
	}
}

// FieldLength counts the loosened runs of a field that begins at the first, and is 1 where none does. It is 0 for a
// field that outlasts its paragraph, as a table of contents does, whose result is then ordinary text.
func FieldLength(runs []*Element) int {
	depth := 0
	for i, run := range runs {
		switch Attr(Child(run, "fldChar"), "fldCharType") {
		case "begin":
			depth++
		case "end":
			depth--
		}
		if depth <= 0 {
			return i + 1
		}
	}
	return 0
}
