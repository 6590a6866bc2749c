package docx

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/tariffcheck/tariffcheck/reports/internal/office"
)

const (
	namespaces = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" ` +
		`xmlns:r="` + office.RelationSchema + `"`
	contentType = "application/vnd.openxmlformats-officedocument.wordprocessingml."
	// endGap parts a header or footer from the body.
	endGap = 4 * point
)

// writer writes one part of a file.
type writer struct {
	strings.Builder
	*file
}

// file is what the parts share.
type file struct {
	author    string
	revisions int
	boxes     int
	parts     []office.Part
	links     []office.Link
}

// Write writes the file. It has no dates in it, so that the same document gives the same bytes.
func (d Document) Write(out io.Writer) error {
	f := &file{author: office.Text(printable(d.Author))}
	f.add("styles", "styles", "styles", styles())
	f.add("settings", "settings", "settings", settings)
	body := &writer{file: f}
	for i, section := range d.Sections {
		body.section(section, i == len(d.Sections)-1)
	}
	main := office.Part{
		Name:    "word/document.xml",
		Kind:    contentType + "document.main+xml",
		Content: `<w:document ` + namespaces + `><w:body>` + body.String() + `</w:body></w:document>`,
	}
	links := office.Relationships("word/_rels/document.xml.rels", f.links...)
	return office.Write(out, append([]office.Part{main, links}, f.parts...))
}

// add adds a part, and returns the ID by which the body refers to it.
func (f *file) add(name, kind, root, content string) string {
	f.parts = append(f.parts, office.Part{
		Name:    "word/" + name + ".xml",
		Kind:    contentType + kind + "+xml",
		Content: fmt.Sprintf(`<w:%[1]s %s>%s</w:%[1]s>`, root, namespaces, content),
	})
	f.links = append(f.links, office.Link{Kind: kind, Target: name + ".xml"})
	return fmt.Sprintf("r%d", len(f.links))
}

func (w *writer) printf(format string, args ...any) { fmt.Fprintf(&w.Builder, format, args...) }

func (w *writer) section(s Section, last bool) {
	f := s.format()
	for _, block := range s.Body {
		block.write(w, f)
	}
	orientation := "portrait"
	if f.width > f.height {
		orientation = "landscape"
	}
	properties := `<w:sectPr>` + w.pageEnd(header, s.Header, f) + w.pageEnd(footer, s.Footer, f) +
		fmt.Sprintf(`<w:pgSz w:w="%d" w:h="%d" w:orient="%s"/>`, f.width, f.height, orientation) +
		fmt.Sprintf(`<w:pgMar w:top="%[1]d" w:right="%[2]d" w:bottom="%[1]d" w:left="%[3]d" `+
			`w:header="%[4]d" w:footer="%[4]d" w:gutter="0"/></w:sectPr>`,
			endMargin, rightMargin, f.left, headerMargin)
	if last {
		w.spacer(point, Kept, "")
		w.WriteString(properties)
		return
	}
	w.spacer(point, s.Change, properties)
}

// end is the top or the bottom of a page. Its side is the one that faces the body.
type end struct{ kind, root, style, side string }

var (
	header = end{kind: "header", root: "hdr", style: headerStyle, side: "bottom"}
	footer = end{kind: "footer", root: "ftr", style: footerStyle, side: "top"}
)

// pageEnd adds a header or footer, and returns the reference to it. An empty one is added too, or Word would
// repeat that of the section before.
func (f *file) pageEnd(e end, lines []Paragraph, page format) string {
	w := &writer{file: f}
	if e == footer {
		w.divider(e, len(lines) > 0)
	}
	for _, line := range lines {
		w.paragraph(line, setting{style: e.style, size: page.endSize(), room: page.room()})
	}
	if e == header {
		w.divider(e, len(lines) > 0)
	}
	id := f.add(fmt.Sprint(e.kind, len(f.parts)/2), e.kind, e.root, w.String())
	return fmt.Sprintf(`<w:%sReference w:type="default" r:id="%s"/>`, e.kind, id)
}

// divider writes the space between the body and a header or footer, with a rule if there is text to set off.
func (w *writer) divider(e end, ruled bool) {
	w.WriteString(`<w:p><w:pPr>`)
	if ruled {
		w.printf(`<w:pBdr><w:%s w:val="single" w:sz="6" w:space="0" w:color="000000"/></w:pBdr>`, e.side)
	}
	w.printf(`<w:spacing w:line="%d" w:lineRule="exact"/></w:pPr></w:p>`, endGap)
}

// spacer writes an empty paragraph, which may carry the properties of the section that it ends.
func (w *writer) spacer(height twips, change Change, section string) {
	w.printf(`<w:p><w:pPr><w:spacing w:line="%d" w:lineRule="exact"/><w:rPr>%s</w:rPr>%s</w:pPr></w:p>`,
		height, w.mark(change), section)
}

var trackedTag = [...]string{Inserted: "w:ins", Deleted: "w:del"}

// revision returns the name and attributes of a new tracked change.
func (f *file) revision(change Change) string {
	f.revisions++
	return fmt.Sprintf(`%s w:id="%d" w:author="%s"`, trackedTag[change], f.revisions, f.author)
}

// mark returns the property that tracks a row or the end of a paragraph.
func (f *file) mark(change Change) string {
	if change == Kept {
		return ""
	}
	return "<" + f.revision(change) + "/>"
}

func (w *writer) run(run Run, properties string) {
	textTag := "w:t"
	if run.Change == Deleted {
		textTag = "w:delText"
	}
	if run.Change != Kept {
		w.printf(`<%s>`, w.revision(run.Change))
	}
	w.printf(`<w:r><w:rPr>%s</w:rPr>`, properties)
	for i, text := range strings.Split(run.Text, "\t") {
		if i > 0 {
			w.WriteString(`<w:tab/>`)
		}
		w.printf(`<%[1]s xml:space="preserve">%s</%[1]s>`, textTag, office.Text(printable(text)))
	}
	w.WriteString(`</w:r>`)
	if run.Change != Kept {
		w.printf(`</%s>`, trackedTag[run.Change])
	}
}

// printable replaces the characters that would hide or reorder text.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Cc, unicode.Bidi_Control) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
