package markdown

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	gfm "github.com/yuin/goldmark/extension/ast"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/flow"
)

// reader walks goldmark's tree, and writes what prints.
type reader struct {
	source string
	limits layout.Limits
	pages  *flow.Pages
	out    *flow.Writer
	depth  int
	err    error
}

func (r *reader) fail(err error) { r.err = cmp.Or(r.err, err) }

func (r *reader) children(parent ast.Node) {
	r.depth++
	if r.depth > r.limits.Depth {
		r.fail(r.limits.TooDeep())
	}
	for n := parent.FirstChild(); n != nil && r.err == nil; n = n.NextSibling() {
		if n.Type() == ast.TypeInline {
			r.inline(n)
		} else {
			r.block(n)
		}
		r.fail(r.pages.Err())
	}
	r.depth--
}

// block writes one block. Rules and link definitions have no children, and so print nothing.
func (r *reader) block(node ast.Node) {
	switch n := node.(type) {
	case *ast.Paragraph, *ast.TextBlock:
		r.paragraph(n, 0)
	case *ast.Heading:
		r.paragraph(n, flow.Heading)
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		r.code(n)
	case *ast.HTMLBlock:
		r.htmlBlock(n)
	case *ast.List:
		r.list(n)
	case *gfm.Table:
		r.table(n)
	default:
		r.children(n)
	}
}

func (r *reader) paragraph(n ast.Node, effect flow.Effect) {
	for i := range n.Lines().Len() {
		line := n.Lines().At(i)
		if isForeignLine(r.source[line.Start:line.Stop], r.pages.Fixed) {
			r.fail(ErrNotWellFormed)
		}
	}
	depth := r.out.Depth()
	r.within(n, effect)
	// A strike that is opened in one paragraph is meant to run until it is closed in another.
	r.out.CloseTo(depth, flow.Struck)
	r.out.Break()
}

// within writes a node's children under an effect.
func (r *reader) within(n ast.Node, effect flow.Effect) {
	// No HTML tag has such a name, so none can close the element.
	name := "#" + n.Kind().String()
	r.out.Open(name, effect)
	r.children(n)
	r.out.Close(name)
}

func (r *reader) code(n ast.Node) {
	const name = "#code"
	r.out.Open(name, flow.FixedPitch)
	for i := range n.Lines().Len() {
		line := n.Lines().At(i)
		text := strings.TrimRight(r.source[line.Start:line.Stop], "\n")
		if n.Kind() == ast.KindCodeBlock && isIndentedProse(text) {
			r.fail(ErrNotWellFormed)
		}
		if !flow.IsRule(text) {
			r.out.Text(line.Start, strings.Repeat(" ", line.Padding)+text)
			r.out.Break()
		}
	}
	r.out.Close(name)
}

// isIndentedProse reports whether a line that its indent makes into code was meant to have its markup read.
func isIndentedProse(line string) bool {
	return strings.Count(line, "**") > 1 || strings.Contains(line, "~~") || strings.Contains(line, "</") ||
		strings.Contains(line, `\$`)
}

func (r *reader) htmlBlock(n *ast.HTMLBlock) {
	lines := n.Lines().Sliced(0, n.Lines().Len())
	if n.HasClosure() {
		lines = append(lines[:len(lines):len(lines)], n.ClosureLine)
	}
	start, html := r.joined(lines)
	unclosedComment := strings.LastIndex(html, "<!--") > strings.LastIndex(html, "-->")
	// Markdown is not read within HTML, though a writer who puts it there means it to be.
	holdsMarkdown := n.HTMLBlockType != ast.HTMLBlockType2 && n.HTMLBlockType != ast.HTMLBlockType1 &&
		isMarkedUp(html)
	if unclosedComment || holdsMarkdown {
		r.fail(ErrNotWellFormed)
	}
	r.out.HTML(start, html)
	r.out.Break()
}

func isMarkedUp(html string) bool {
	return strings.Contains(html, "~~") || strings.Contains(html, `\$`) || strings.Contains(html, "\n|") ||
		strings.Contains(html, "\n# ") || strings.Contains(html, "\n##")
}

func (r *reader) list(list *ast.List) {
	counts := r.repeatsOneNumber(list)
	number := list.Start
	for item := list.FirstChild(); item != nil && r.err == nil; item = item.NextSibling() {
		offset, typed := r.marker(item)
		switch {
		case counts:
			r.out.Text(offset, strconv.Itoa(number)+string(list.Marker)+" ")
		case list.IsOrdered(), isFootnote(list):
			r.out.Text(offset, typed+" ")
		default:
			r.out.Bullet()
		}
		r.children(item)
		r.out.Break()
		number++
	}
}

// marker returns an item's number or bullet as it was typed, and its offset.
func (r *reader) marker(item ast.Node) (offset int, typed string) {
	rest := strings.TrimLeft(r.source[min(max(item.Pos(), 0), len(r.source)):], " \t")
	digits := len(rest) - len(strings.TrimLeft(rest, "0123456789"))
	return len(r.source) - len(rest), rest[:min(digits+1, len(rest))]
}

// repeatsOneNumber reports whether a list is typed "1. 1. 1.", which leaves the counting to Markdown.
// Other numbers are the author's own: the text refers to them, and a slip in them is worth a finding.
func (r *reader) repeatsOneNumber(list *ast.List) bool {
	if !list.IsOrdered() {
		return false
	}
	_, first := r.marker(list.FirstChild())
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		if _, typed := r.marker(item); typed != first {
			return false
		}
	}
	return true
}

// isFootnote reports whether a list is one item of plain words with a star, as in "* Included in this filing."
func isFootnote(list *ast.List) bool {
	if list.Marker != '*' || list.ChildCount() != 1 {
		return false
	}
	words := list.FirstChild().FirstChild()
	return words == nil || words.FirstChild() == nil || words.FirstChild().Kind() == ast.KindText
}

func (r *reader) table(table *gfm.Table) {
	r.out.OpenTable()
	for row := table.FirstChild(); row != nil && r.err == nil; row = row.NextSibling() {
		if r.overflows(row) {
			r.fail(ErrNotWellFormed)
		}
		r.out.OpenRow()
		for cell := row.FirstChild(); cell != nil; cell = cell.NextSibling() {
			r.out.OpenCell(1, 1, row.Kind() == gfm.KindTableHeader)
			r.children(cell)
			if !r.out.InTable() {
				r.fail(ErrNotWellFormed) // a stray </table> in the cell
			}
		}
	}
	r.out.CloseTable()
}

// overflows reports whether a row has text past the last column that its table declares, which Markdown drops.
func (r *reader) overflows(row ast.Node) bool {
	last := row.LastChild()
	if last == nil || last.Lines().Len() == 0 {
		return false
	}
	rest, _, _ := strings.Cut(r.source[last.Lines().At(0).Stop:], "\n")
	return strings.Trim(rest, " \t|") != ""
}
