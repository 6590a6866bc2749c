package word

import (
	"archive/zip"
	"maps"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// Detail says how much Origins traces.
type Detail bool

// Tracing the lines takes reading every header and footer.
const (
	PagesOnly Detail = false
	WithLines Detail = true
)

// Origins lays out a file as Read does, and returns the paragraphs behind each page and line.
func Origins(files *zip.Reader, limits layout.Limits, detail Detail) ([]model.WordPage, error) {
	doc, err := openDocument(files, &allowance{limits: limits, room: limits.Unpacked})
	if err != nil {
		return nil, err
	}
	r, pages := layOut(doc, current)
	printouts := make([]printout, len(pages))
	for i, p := range pages {
		if detail == WithLines {
			printouts[i] = r.setPage(p)
		}
	}
	if r.err != nil {
		return nil, r.err
	}
	t := tracer{partOf: doc.partsByParagraph()}
	t.numbers = t.numbersOf(doc, pages)
	origins := make([]model.WordPage, len(pages))
	for i, p := range pages {
		origins[i] = model.WordPage{
			Number:     p.number,
			Overflow:   p.opening == layout.Overflowed,
			Paragraphs: t.paragraphs(p),
			Lines:      t.lines(printouts[i]),
		}
	}
	return origins, nil
}

// tracer leads from what was laid out back to the file.
type tracer struct {
	// partOf lacks the paragraphs of embedded files.
	partOf  map[*element]string
	numbers map[*element]model.WordNumber
}

func (a *archive) partsByParagraph() map[*element]string {
	partOf := map[*element]string{}
	var visit func(e *element, part string)
	visit = func(e *element, part string) {
		if e.name == "p" {
			partOf[e] = part
		}
		for _, child := range e.children {
			visit(child, part)
		}
	}
	for part, root := range a.parsed {
		visit(root, part)
	}
	return partOf
}

// numbersOf counts through the body again, since the layout keeps a number only as text.
func (t tracer) numbersOf(doc *document, pages []*page) map[*element]model.WordNumber {
	inFileOrder := func(a, b *element) int { return a.index - b.index }
	counting := readNumbering(doc.lists, doc.styles)
	numbers := map[*element]model.WordNumber{}
	for _, p := range slices.SortedFunc(maps.Keys(pagesByParagraph(pages)), inFileOrder) {
		if t.partOf[p] == "" || p.child("pPr", "rPr", "del") != nil {
			continue
		}
		if number := counting.next(p.child("pPr")); number.text != "" && number.text != bullet {
			numbers[p] = number.asTyped()
		}
	}
	return numbers
}

func (l label) asTyped() model.WordNumber {
	indent := l.definition.child("pPr", "ind")
	typed := model.WordNumber{
		Text:    l.text,
		Left:    indent.number("left") + indent.number("start"),
		Hanging: indent.number("hanging") - indent.number("firstLine"),
	}
	switch l.definition.child("suff").val() {
	case "nothing":
	case "space":
		typed.Text += " "
	default:
		typed.Text += "\t"
	}
	return typed
}

func (t tracer) paragraphs(p *page) (found []model.WordParagraph) {
	for _, i := range p.body {
		for _, source := range i.sources {
			if t.partOf[source] != "" {
				found = append(found, model.WordParagraph{Index: source.index, Number: t.numbers[source]})
			}
		}
	}
	return found
}

func (t tracer) lines(out printout) []model.WordLine {
	lines := make([]model.WordLine, len(out.Lines))
	for i := range lines {
		line := &lines[i]
		line.Text = out.Lines[i].Text
		if len(out.sources[i]) == 0 && i > 0 {
			// No paragraph begins in a line that follows a line break.
			line.Part, line.Paragraphs = lines[i-1].Part, lines[i-1].Paragraphs
		}
		for _, source := range out.sources[i] {
			if part := t.partOf[source]; part != "" {
				line.Part = part
				line.Paragraphs = append(line.Paragraphs, source.index)
			}
		}
	}
	return lines
}
