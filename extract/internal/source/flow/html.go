package flow

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// HTML writes a stretch of HTML that starts at an offset of the source. Its elements may stay open for the next.
func (w *Writer) HTML(offset int, source string) {
	tokens := html.NewTokenizer(strings.NewReader(source))
	for w.pages.err == nil {
		kind := tokens.Next()
		raw := source[:min(len(tokens.Raw()), len(source))]
		switch kind {
		case html.ErrorToken:
			w.htmlText(offset, source) // a tag that never closes
			return
		case html.TextToken:
			w.htmlText(offset, raw)
		case html.StartTagToken, html.SelfClosingTagToken, html.EndTagToken:
			w.tag(offset, raw, tokens.Token())
		case html.CommentToken, html.DoctypeToken:
		}
		offset, source = offset+len(raw), source[len(raw):]
	}
}

func (w *Writer) htmlText(offset int, raw string) {
	for line := range strings.Lines(raw) {
		words, ends := strings.CutSuffix(line, "\n")
		if strings.Contains(words, "&") {
			words = Entities(words)
		}
		w.Text(offset, words)
		if ends {
			w.Break()
		}
		offset += len(line)
	}
}

// Entities spells out the character references of a text.
func Entities(s string) string {
	var out strings.Builder
	for s != "" {
		// The marks that are already in the text are ours, and those that a reference spells are not.
		end := strings.IndexAny(s, strikeMarks)
		if end < 0 {
			return out.String() + Unmarked(html.UnescapeString(s))
		}
		out.WriteString(Unmarked(html.UnescapeString(s[:end])))
		out.WriteString(s[end : end+len(StrikeOn)])
		s = s[end+len(StrikeOn):]
	}
	return out.String()
}

func (w *Writer) tag(offset int, raw string, tag html.Token) {
	switch {
	case tag.DataAtom == 0 && !strings.ContainsAny(tag.Data, ":-"):
		w.htmlText(offset, raw) // words in angle brackets, such as <Reserved>
	case tag.Type == html.EndTagToken:
		w.endTag(tag)
	default:
		w.startTag(offset, tag)
	}
}

func (w *Writer) startTag(offset int, tag html.Token) {
	if isBlock(tag.DataAtom) {
		w.Break()
	}
	if tag.DataAtom == atom.P || tag.DataAtom == atom.Li {
		w.Close(tag.Data) // its end tag is optional
	}
	w.startTablePart(tag)
	effect := effectOf(tag)
	// An element with no effect matters only in that its end tag must not close another of its name.
	shadows := slices.ContainsFunc(w.open, func(e element) bool { return e.name == tag.Data })
	isEmpty := tag.Type == html.SelfClosingTagToken || isVoid(tag.DataAtom)
	if !isEmpty && (effect != 0 || shadows) {
		w.Open(tag.Data, effect)
	}
	w.startListPart(offset, tag)
}

func (w *Writer) startTablePart(tag html.Token) {
	const mostRows = 65534 // as in HTML
	if tag.DataAtom == atom.Table {
		w.OpenTable()
	}
	if w.table() == nil {
		return
	}
	switch tag.DataAtom {
	case atom.Thead, atom.Tbody, atom.Tfoot:
		w.startGroup(tag.DataAtom == atom.Thead)
	case atom.Tr:
		w.OpenRow()
	case atom.Td, atom.Th:
		rows := min(number(tag, "rowspan", 1), mostRows)
		if rows == 0 {
			rows = mostRows // to the end of its group
		}
		w.OpenCell(rows, number(tag, "colspan", 1), tag.DataAtom == atom.Th)
	}
}

func (w *Writer) endTag(tag html.Token) {
	if isBlock(tag.DataAtom) {
		w.Break()
	}
	if isList(tag.DataAtom) && len(w.lists) > 0 {
		w.lists = w.lists[:len(w.lists)-1]
	}
	w.Close(tag.Data)
	if w.table() == nil {
		return
	}
	switch tag.DataAtom {
	case atom.Table:
		w.CloseTable()
	case atom.Thead, atom.Tbody, atom.Tfoot:
		w.startGroup(false)
	case atom.Tr:
		w.CloseRow()
	}
}

func isBlock(a atom.Atom) bool {
	switch a {
	case atom.P, atom.Div, atom.Br, atom.Hr, atom.Li, atom.Dt, atom.Dd, atom.Pre, atom.Blockquote, atom.Center,
		atom.Caption, atom.Figcaption, atom.Summary, atom.Section, atom.Header, atom.Footer, atom.Address:
		return true
	}
	return isHeading(a) || isList(a)
}

func isHeading(a atom.Atom) bool {
	return slices.Contains([]atom.Atom{atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6}, a)
}

func isVoid(a atom.Atom) bool {
	return slices.Contains([]atom.Atom{atom.Br, atom.Hr, atom.Img, atom.Input, atom.Col, atom.Meta, atom.Link}, a)
}

func effectOf(tag html.Token) (effect Effect) {
	switch tag.DataAtom {
	case atom.B, atom.Strong, atom.U:
		effect = Strong
	case atom.Sup:
		effect = Raised
	case atom.Del, atom.S, atom.Strike:
		effect = Struck
	case atom.Script, atom.Style, atom.Template:
		effect = Hidden
	case atom.Pre:
		effect = FixedPitch
	}
	if isHeading(tag.DataAtom) {
		effect = Heading
	}
	style, _ := attribute(tag, "style")
	style = strings.ReplaceAll(strings.ToLower(style), " ", "")
	_, hidden := attribute(tag, "hidden")
	if hidden || strings.Contains(style, "display:none") || strings.Contains(style, "visibility:hidden") {
		effect |= Hidden
	}
	if strings.Contains(style, "line-through") {
		effect |= Struck
	}
	return effect
}

func attribute(tag html.Token, name string) (value string, present bool) {
	for _, a := range tag.Attr {
		if a.Key == name {
			return a.Val, true
		}
	}
	return "", false
}

// number reads an attribute that counts something.
func number(tag html.Token, name string, usual int) int {
	value, _ := attribute(tag, name)
	n, err := strconv.ParseUint(strings.TrimSpace(value), 10, 31)
	if err != nil {
		return usual
	}
	return int(n)
}
