package checklist

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// cellBreak parts the paragraphs of a row in its text. No XML can hold it.
const cellBreak = "\x1f"

// row is a line of the list: a paragraph, or one from each cell of a table's row.
type row struct {
	paragraphs []*docx.Element
	// tableRow is set if the paragraphs are all that a table's row holds.
	tableRow *docx.Element
	at       model.Position
	// gaps holds the text before each entry, and that after the last.
	entries []*entry
	gaps    []string
	// widths holds the length of each entry that the gaps were typed for.
	widths  []int
	changed bool
}

// paragraphsOf returns the paragraphs of a line. Where it is a table's row, those of the blank cells are among them.
func paragraphsOf(line docx.Line) (paragraphs []*docx.Element, tableRow *docx.Element) {
	if len(line.Paragraphs) == 0 {
		return nil, nil
	}
	inBox := func(p *docx.Element) bool { return docx.Is(p.Parent(), "txbxContent") }
	own := slices.DeleteFunc(slices.Clone(line.Paragraphs), inBox)
	if len(own) == 0 {
		return line.Paragraphs, nil
	}
	tableRow = own[0].Parent().Parent()
	if !docx.Is(tableRow, "tr") {
		return own, nil
	}
	for _, cell := range docx.Members(tableRow, "tc") {
		all := docx.Members(cell, "p")
		written := slices.DeleteFunc(slices.Clone(all), docx.IsBlank)
		if len(written) > 1 || len(all) == 0 {
			return own, nil
		}
		paragraphs = append(paragraphs, append(written, all[0])[0])
	}
	return paragraphs, tableRow
}

// drafted returns what the row's paragraphs say.
func (r *row) drafted() string {
	texts := make([]string, len(r.paragraphs))
	for i, p := range r.paragraphs {
		texts[i] = docx.Text(p)
	}
	return strings.Join(texts, cellBreak)
}

// text returns what the row should say.
func (r *row) text(star starStyle) string {
	text := r.gaps[len(r.entries)]
	for i, e := range slices.Backward(r.entries) {
		text = star.set(r.gaps[i], e, repad(text, r.widths[i]-len(e.text())))
	}
	return text
}

// repad adds or takes spaces at the start of a text, if they are what sets its column in line.
func repad(text string, more int) string {
	rest := strings.TrimLeft(text, " ")
	if !strings.HasPrefix(text, padding) || rest == "" {
		return text
	}
	return strings.Repeat(" ", max(len(text)-len(rest)+more, len(padding))) + rest
}

// isPlain reports whether a row is one line that holds only entries, so that others could take their places.
func (r *row) isPlain() bool {
	gaps := strings.Join(r.gaps, "")
	return !wordShape().MatchString(gaps) && !strings.ContainsAny(gaps, "\n"+docx.PageBreak)
}

// write makes the row's paragraphs say a text.
func (r *row) write(text string) {
	var look *docx.Element
	for _, p := range r.paragraphs {
		if runs := docx.Runs(p); look == nil && docx.Text(p) != "" {
			look = runs[0]
		}
	}
	for i, wanted := range strings.Split(text, cellBreak) {
		p := r.paragraphs[i]
		if said := docx.Text(p); said != "" || wanted == "" {
			rewrite(p, 0, said, wanted, pieceShapes)
		} else {
			p.AddChild(docx.NewRun(look, wanted))
		}
	}
}

// pieceShapes cut a text ever finer: into lines, at its tabs, and into figures, words and signs.
var pieceShapes = []*regexp.Regexp{
	regexp.MustCompile(`[\n\f][^\n\f]*|[^\n\f]+`),
	regexp.MustCompile(`\t[^\t]*|[^\t]+`),
	regexp.MustCompile(`(?s)\pN+|\pL+|.`),
}

// rewrite replaces the text at an offset piece for piece, so that each keeps its look, as a raised "st" must.
func rewrite(p *docx.Element, offset int, old, wanted string, shapes []*regexp.Regexp) {
	if old == wanted {
		return
	}
	if len(shapes) == 0 || old == "" || wanted == "" {
		docx.Span{Paragraph: p, Start: offset, End: offset + len(old)}.Replace(wanted)
		return
	}
	from, to := shapes[0].FindAllString(old, -1), shapes[0].FindAllString(wanted, -1)
	paired := min(len(from), len(to))
	end := offset + len(strings.Join(from[:paired], ""))
	rewrite(p, end, strings.Join(from[paired:], ""), strings.Join(to[paired:], ""), nil)
	for i, piece := range slices.Backward(from[:paired]) {
		end -= len(piece)
		rewrite(p, end, piece, to[i], shapes[1:])
	}
}

// elements returns what the row takes up in the file.
func (r *row) elements() []*docx.Element {
	if r.tableRow != nil {
		return []*docx.Element{r.tableRow}
	}
	return r.paragraphs
}

// repeat puts a copy of the row under it, with no entries yet.
func (r *row) repeat() *row {
	next := &row{at: r.at, changed: true}
	for _, e := range r.elements() {
		copied := e.Copy()
		originals, copies := docx.Find(e, "p"), docx.Find(copied, "p")
		for i, p := range originals {
			if slices.Contains(r.paragraphs, p) {
				next.paragraphs = append(next.paragraphs, copies[i])
			}
		}
		if r.tableRow != nil {
			next.tableRow = copied
		}
		stripIdentity(copied)
		docx.Remove(docx.Child(e, "pPr", "sectPr")) // The copy ends the section now.
		docx.InsertAfter(e, copied)
	}
	return next
}

// stripIdentity takes from a copy what only its original may have.
func stripIdentity(copied *docx.Element) {
	for _, e := range docx.Find(copied, "bookmarkStart", "bookmarkEnd", "commentRangeStart", "commentRangeEnd",
		"commentReference", "footnoteReference", "endnoteReference", "drawing", "pict", "object",
		"pageBreakBefore", "lastRenderedPageBreak") {
		docx.Remove(e)
	}
	for _, e := range copied.FindElements(".//AlternateContent") {
		docx.Remove(e)
	}
	for e := range docx.Descendants(copied) {
		e.RemoveAttr("w14:paraId")
	}
}

// erase takes the row out of the file. A paragraph that ends a cell or starts or ends a page is only emptied.
func (r *row) erase() {
	for _, e := range r.elements() {
		isAlone := len(docx.Members(e.Parent(), e.Tag)) == 1
		if !isAlone && len(docx.Find(e, "sectPr", "pageBreakBefore")) == 0 {
			docx.Remove(e)
		}
	}
	r.write(strings.Repeat(cellBreak, len(r.paragraphs)-1))
}
