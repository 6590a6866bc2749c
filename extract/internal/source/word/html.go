package word

import (
	"encoding/xml"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

var (
	htmlBlocks = strings.Fields("p div li dt dd h1 h2 h3 h4 h5 h6 pre blockquote caption section article center hr")
	htmlUnseen = strings.Fields("head script style template")
	htmlSpace  = regexp.MustCompile(`\s+`)
	// htmlTags and htmlStyles give the run property that a tag or a style sets.
	htmlTags = map[string]string{
		"b": "b", "strong": "b", "th": "b", "h1": "b", "h2": "b", "h3": "b", "h4": "b", "h5": "b", "h6": "b",
		"u": "u", "s": "strike", "del": "strike", "strike": "strike", "sup": "vertAlign",
	}
	htmlStyles = [][2]string{
		{"line-through", "strike"}, {"display:none", "vanish"}, {"visibility:hidden", "vanish"},
		{"font-weight:bold", "b"}, {"vertical-align:super", "vertAlign"},
	}
)

// fromHTML rewrites HTML as Word's own elements, as Word does.
func fromHTML(text string, limits layout.Limits) (*element, error) {
	root, err := html.Parse(strings.NewReader(text))
	if err != nil {
		return nil, err
	}
	c := converter{body: &element{}}
	c.children(root, nil)
	if depthOf(c.body) > limits.Depth {
		return nil, limits.TooDeep()
	}
	return c.body, nil
}

func depthOf(e *element) (depth int) {
	for _, child := range e.children {
		depth = max(depth, depthOf(child)+1)
	}
	return depth
}

// converter fills a body or a table cell.
type converter struct {
	body *element
	// paragraph is nil between blocks.
	paragraph *element
	verbatim  bool
}

func (c *converter) children(parent *html.Node, format []*element) {
	for n := range parent.ChildNodes() {
		switch {
		case n.Type == html.TextNode:
			c.text(n.Data, format)
		case n.Type == html.ElementNode && !slices.Contains(htmlUnseen, n.Data):
			c.tag(n, formatOf(n, format))
		}
	}
}

func (c *converter) tag(n *html.Node, format []*element) {
	switch {
	case n.Data == "br":
		c.run(node("br"), format)
	case n.Data == "img":
		c.run(node("pict", node("imagedata")), format)
	case n.Data == "table":
		c.table(n, format)
	case slices.Contains(htmlBlocks, n.Data):
		outer := c.verbatim
		c.paragraph, c.verbatim = nil, outer || n.Data == "pre"
		c.children(n, format)
		c.paragraph, c.verbatim = nil, outer
	default:
		c.children(n, format)
	}
}

func (c *converter) text(text string, format []*element) {
	if c.verbatim {
		for line := range strings.Lines(text) {
			c.run(&element{name: "t", text: line}, format)
			if strings.HasSuffix(line, "\n") {
				c.paragraph = nil
			}
		}
		return
	}
	text = htmlSpace.ReplaceAllString(text, " ")
	if c.paragraph != nil || text != " " {
		c.run(&element{name: "t", text: text}, format)
	}
}

func (c *converter) run(content *element, format []*element) {
	if c.paragraph == nil {
		c.paragraph = node("p")
		c.body.children = append(c.body.children, c.paragraph)
	}
	c.paragraph.children = append(c.paragraph.children, node("r", node("rPr", format...), content))
}

func (c *converter) table(n *html.Node, format []*element) {
	converted := node("tbl")
	for group := range n.ChildNodes() {
		if group.Data == "caption" {
			c.tag(group, format)
			continue
		}
		var merged [mostColumns]merge
		for row := range group.ChildNodes() {
			if row.Type == html.ElementNode && row.Data == "tr" {
				converted.children = append(converted.children, htmlRow(row, formatOf(row, format), &merged))
			}
		}
	}
	c.body.children = append(c.body.children, converted)
	c.paragraph = nil
}

// merge is what is left of a cell that spans rows.
type merge struct{ rows, columns int }

func htmlRow(source *html.Node, format []*element, merged *[mostColumns]merge) *element {
	row := node("tr")
	if source.Parent.Data == "thead" {
		row.children = append(row.children, node("trPr", node("tblHeader")))
	}
	column := 0
	add := func(span int, properties []*element, content []*element) {
		properties = append(properties, valued("gridSpan", strconv.Itoa(span)))
		row.children = append(row.children, node("tc", append(content, node("tcPr", properties...))...))
		column += span
	}
	continueMerged := func() {
		for column < mostColumns && merged[column].rows > 0 {
			merged[column].rows--
			add(merged[column].columns, []*element{node("vMerge")}, []*element{node("p")})
		}
	}
	for cell := range source.ChildNodes() {
		if cell.Type != html.ElementNode {
			continue
		}
		continueMerged()
		inner := converter{body: &element{}}
		inner.children(cell, formatOf(cell, format))
		span := htmlSpan(cell, "colspan")
		if column < mostColumns {
			merged[column] = merge{rows: htmlSpan(cell, "rowspan") - 1, columns: span}
		}
		add(span, nil, inner.body.children)
	}
	continueMerged()
	return row
}

func htmlSpan(cell *html.Node, name string) int {
	n, _ := strconv.Atoi(htmlAttr(cell, name))
	return min(max(n, 1), mostColumns)
}

func htmlAttr(n *html.Node, name string) string {
	for _, a := range n.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

// formatOf adds the run properties of a tag to those around it.
func formatOf(n *html.Node, outer []*element) []*element {
	format := slices.Clip(outer)
	set := func(property string) {
		switch property {
		case "":
		case "vertAlign":
			format = append(format, valued(property, "superscript"))
		default:
			format = append(format, node(property))
		}
	}
	set(htmlTags[n.Data])
	style := strings.ToLower(strings.ReplaceAll(htmlAttr(n, "style"), " ", ""))
	for _, known := range htmlStyles {
		if strings.Contains(style, known[0]) {
			set(known[1])
		}
	}
	return format
}

func valued(name, value string) *element {
	return &element{name: name, attrs: []xml.Attr{{Name: xml.Name{Local: "val"}, Value: value}}}
}
