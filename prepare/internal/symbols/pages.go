package symbols

import (
	"cmp"

	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// inch is in twentieths of a point, as all measures here are.
const inch = 1440

// pages knows the measures and the styles of a book.
type pages struct {
	// sections holds the properties of the section that each block of the body is in.
	sections map[*docx.Element]*docx.Element
	styles   map[string]*docx.Element
	// defaults holds the properties of text that has no style.
	defaults *docx.Element
	// interval parts the tab stops that follow a paragraph's own.
	interval int
	columns  map[*docx.Element]map[int]column
	// paragraphs holds those of the body by their page.
	paragraphs map[int][]*docx.Element
}

func measure(book *docx.Book) *pages {
	g := &pages{
		sections: map[*docx.Element]*docx.Element{}, styles: map[string]*docx.Element{}, interval: inch / 2,
		columns: map[*docx.Element]map[int]column{}, paragraphs: map[int][]*docx.Element{},
	}
	for _, section := range book.Sections() {
		for _, block := range section.Blocks {
			g.sections[block] = section.Properties
		}
	}
	for _, p := range docx.Find(book.Body, "p") {
		page := book.PageOf(p)
		g.paragraphs[page] = append(g.paragraphs[page], p)
	}
	if settings := book.Main.Related("settings"); settings != nil {
		g.interval = cmp.Or(max(number(docx.Child(settings.Root(), "defaultTabStop"), "val"), 0), g.interval)
	}
	if styles := book.Main.Related("styles"); styles != nil {
		g.readStyles(styles.Root())
	}
	return g
}

func (g *pages) readStyles(root *docx.Element) {
	g.defaults = docx.Child(root, "docDefaults", "rPrDefault")
	for _, style := range docx.Members(root, "style") {
		g.styles[docx.Attr(style, "styleId")] = style
		if docx.Attr(style, "type") == "paragraph" && docx.Attr(style, "default") == "1" {
			g.styles[""] = style
		}
	}
}

// lineage returns a paragraph and the styles that it is based on, the nearest first.
func (g *pages) lineage(p *docx.Element) []*docx.Element {
	const deepest = 16 // ends a circle of styles
	chain := []*docx.Element{p}
	style := g.styles[docx.Attr(docx.Child(p, "pPr", "pStyle"), "val")]
	for style != nil && len(chain) < deepest {
		chain = append(chain, style)
		base := docx.Child(style, "basedOn")
		if base == nil {
			break
		}
		style = g.styles[docx.Attr(base, "val")]
	}
	return chain
}

// inherited returns the nearest of some elements' properties that has an attribute, or nil.
func inherited(chain []*docx.Element, attribute string, path ...string) *docx.Element {
	for _, e := range chain {
		if property := docx.Child(e, path...); docx.Attr(property, attribute) != "" {
			return property
		}
	}
	return nil
}

// paper is the width of a page, and its margins.
type paper struct{ width, left, right int }

func (p paper) textWidth() int { return p.width - p.left - p.right }

// paperOf returns the paper that an element is printed on. What its section does not say is as on US Letter.
func (g *pages) paperOf(e *docx.Element) paper {
	for e != nil && g.sections[e] == nil {
		e = e.Parent()
	}
	size, margins := docx.Child(g.sections[e], "pgSz"), docx.Child(g.sections[e], "pgMar")
	found := paper{width: cmp.Or(number(size, "w"), inch*17/2), left: inch, right: inch}
	if margins != nil {
		found.left, found.right = number(margins, "left")+number(margins, "gutter"), number(margins, "right")
	}
	return found
}

// leftOf returns how far from the left margin the cell that holds an element begins. It is 0 outside a table.
func (g *pages) leftOf(e *docx.Element) int {
	cell := docx.Enclosing(e, "tc")
	if cell == nil {
		return 0
	}
	const allColumns = 64
	table := docx.Enclosing(cell, "tbl")
	left := number(docx.Child(table, "tblPr", "tblInd"), "w")
	spare := g.paperOf(e).textWidth() - gridWidth(table, allColumns)
	switch docx.Attr(docx.Child(table, "tblPr", "jc"), "val") {
	case "center":
		left = spare / 2
	case "right", "end":
		left = spare
	}
	return g.leftOf(table) + left + gridWidth(table, columnOf(cell))
}
