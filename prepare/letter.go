package prepare

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// Field is what stands for one placeholder of a letter: a table if it has rows, and otherwise its lines.
type Field struct {
	// Lines each get a paragraph where the placeholder has one to itself. Within a sentence they are run together.
	Lines []string
	// Blank marks lines that a person must replace. They are put in brackets and highlighted.
	Blank bool
	// Rows go under Columns.
	Columns []Column
	Rows    [][]string
}

var placeholder = regexp.MustCompile(`\{\{([^{}]*)\}\}`)

// FillLetter replaces each {{name}} in a Word template with its field. Names are in lower case. Those that have no
// field are left highlighted, and returned.
func FillLetter(template []byte, fields map[string]Field, limits extract.Limits) ([]byte, []string, error) {
	if !docx.IsArchive(template) {
		return nil, nil, errors.New("it is not a .docx file")
	}
	book, err := docx.Open(template, limits, docx.Accept)
	if err != nil {
		return nil, nil, err
	}
	var unknown []string
	for _, story := range book.Stories() {
		for _, p := range docx.Find(story.Root(), "p") {
			unknown = append(unknown, fillParagraph(p, fields)...)
		}
	}
	makeDocument(book)
	slices.Sort(unknown)
	letter, err := book.Bytes()
	return letter, slices.Compact(unknown), err
}

// fillParagraph works from the end, so that the earlier places stay true and no value is taken for a placeholder.
func fillParagraph(p *docx.Element, fields map[string]Field) (unknown []string) {
	text := docx.Text(p)
	for _, at := range slices.Backward(placeholder.FindAllStringSubmatchIndex(text, -1)) {
		span := docx.Span{Paragraph: p, Start: at[0], End: at[1]}
		written := text[at[0]:at[1]]
		field, known := fields[strings.ToLower(strings.TrimSpace(text[at[2]:at[3]]))]
		alone := strings.TrimSpace(text) == written
		switch {
		case !known:
			span.Highlight()
			unknown = append(unknown, written)
		case len(field.Rows) > 0:
			field.putTable(span, alone)
		case alone && len(field.Lines) > 1:
			field.putList(span)
		default:
			field.put(span, strings.Join(field.Lines, "; "))
		}
	}
	return unknown
}

func (f Field) put(span docx.Span, text string) {
	if !f.Blank {
		span.Replace(text)
		return
	}
	text = "[" + text + "]"
	span.Replace(text)
	span.End = span.Start + len(text)
	span.Highlight()
}

// putList repeats the placeholder's paragraph, so that each line has its bullet, indent and type.
func (f Field) putList(span docx.Span) {
	last := len(f.Lines) - 1
	for _, line := range f.Lines[:last] {
		p := paragraphLike(span.Paragraph)
		p.AddChild(docx.NewRun(docx.Runs(span.Paragraph)[0], span.Text()))
		docx.InsertBefore(span.Paragraph, p)
		f.put(docx.Span{Paragraph: p, End: span.End - span.Start}, line)
	}
	f.put(span, f.Lines[last])
}

// paragraphLike returns an empty paragraph that is set as another is, but ends no section.
func paragraphLike(other *docx.Element) *docx.Element {
	p := docx.New("p")
	if properties := docx.Child(other, "pPr"); properties != nil {
		p.AddChild(properties.Copy())
		docx.Remove(docx.Child(p, "pPr", "sectPr"))
	}
	return p
}

// makeDocument turns a .dotx file into a document, since Word will not open one under the other's extension.
func makeDocument(book *docx.Book) {
	types := book.Part("[Content_Types].xml")
	if types == nil {
		return
	}
	for entry := range types.Root().ChildElementsSeq() {
		if kind := entry.SelectAttr("ContentType"); kind != nil {
			kind.Value = strings.Replace(kind.Value, ".template.main", ".document.main", 1)
		}
	}
}
