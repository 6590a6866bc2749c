package markdown

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/ast"
	gfm "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/flow"
)

func (r *reader) inline(node ast.Node) {
	switch n := node.(type) {
	case *ast.Text:
		r.text(n)
	case *ast.Emphasis:
		r.emphasis(n)
	case *gfm.Strikethrough:
		r.within(n, flow.Struck)
	case *noteMark:
		r.within(n, flow.Raised)
	case *ast.RawHTML:
		r.out.HTML(r.joined(n.Segments.Sliced(0, n.Segments.Len())))
	case *ast.AutoLink:
		label, _, _ := strings.Cut(r.source[max(n.Pos(), 0):], ">")
		r.out.Text(n.Pos(), strings.TrimPrefix(label, "<"))
	case *ast.Image:
		// Its words describe a picture, and do not print.
	default:
		r.children(n)
	}
}

func (r *reader) text(n *ast.Text) {
	start, end := n.Segment.Start, n.Segment.Stop
	words := r.source[start:end]
	if !n.IsRaw() {
		if hasLooseMarkup(r.source, start, end) || hasFormula(words) {
			r.fail(ErrNotWellFormed)
		}
		words = unescape(words)
	}
	words, wrapsInCode := strings.CutSuffix(words, "\n")
	r.out.Text(start, words)
	switch {
	case n.HardLineBreak():
		r.out.Break()
	case n.SoftLineBreak(), wrapsInCode:
		r.out.Wrap()
	}
}

func (r *reader) emphasis(n *ast.Emphasis) {
	switch {
	case n.Level > 1:
		r.within(n, flow.Strong)
	case r.out.EndsInWord():
		// The stars of 2*3*4 multiply. Without them it would be one number.
		r.out.Text(n.Pos(), "*")
		r.children(n)
		r.out.Text(n.Pos(), "*")
	default:
		r.children(n)
	}
}

var entity = scan.NewPattern(`^&#?\w{1,32};`)

// unescape reads backslash escapes and character references in one pass, so that neither can spell the other.
func unescape(s string) string {
	if !strings.ContainsAny(s, `\&`) {
		return s
	}
	var out strings.Builder
	for i := 0; i < len(s); i++ {
		if s[i] == '\\' && i+1 < len(s) && util.IsPunct(s[i+1]) {
			i++
		} else if s[i] == '&' {
			if m := entity.Find(s[i:]); m != nil {
				out.WriteString(flow.Entities(m[0]))
				i += len(m[0]) - 1
				continue
			}
		}
		out.WriteByte(s[i])
	}
	return out.String()
}

// joined returns the text of some lines and its offset. Spaces stand for the quote signs and indents between them,
// so that offsets within it hold too.
func (r *reader) joined(lines []text.Segment) (offset int, joined string) {
	if len(lines) == 0 {
		return 0, ""
	}
	offset = lines[0].Start
	var out strings.Builder
	for _, line := range lines {
		out.WriteString(strings.Repeat(" ", max(line.Start-offset-out.Len(), 0)))
		out.WriteString(r.source[line.Start:line.Stop])
	}
	return offset, out.String()
}

// strikeParser strikes only between pairs of tildes. A single one means "about", or a range.
type strikeParser struct{ parser.InlineParser }

func (p strikeParser) Parse(parent ast.Node, block text.Reader, context parser.Context) ast.Node {
	if line, _ := block.PeekLine(); !bytes.HasPrefix(line, []byte("~~")) {
		return nil
	}
	return p.InlineParser.Parse(parent, block, context)
}

// noteMark is the [^1] of a footnote. Goldmark's own footnotes are renumbered and moved to the end of the file,
// away from the sheet that they belong to.
type noteMark struct{ ast.BaseInline }

var kindNoteMark = ast.NewNodeKind("NoteMark")

func (*noteMark) Kind() ast.NodeKind { return kindNoteMark }

func (n *noteMark) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

type noteMarkParser struct{}

var noteLabel = scan.NewPattern(`^\[\^(\w{1,3})\]`)

func (noteMarkParser) Trigger() []byte { return []byte{'['} }

func (noteMarkParser) Parse(parent ast.Node, block text.Reader, _ parser.Context) ast.Node {
	const longest = len("[^123]")
	line, segment := block.PeekLine()
	m := noteLabel.Index(string(line[:min(len(line), longest)]))
	if m == nil || segment.Padding > 0 {
		return nil
	}
	length := m[1]
	opensNote := !parent.HasChildren() || block.PrecendingCharacter() == '\n'
	if opensNote && bytes.HasPrefix(line[length:], []byte(":")) {
		length++
	}
	block.Advance(length)
	mark := &noteMark{}
	mark.AppendChild(mark, ast.NewTextSegment(text.NewSegment(segment.Start+m[2], segment.Start+m[3])))
	return mark
}
