package word

import (
	"cmp"
	"maps"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// section is a run of pages that share their headers and footers.
type section struct {
	properties *element
	// parts maps "headerReference first" and the like to a part, inherited ones included.
	parts map[string]string
}

// pager cuts the body's items into pages.
type pager struct {
	*reader
	pages []layout.Page
	body  []layout.Line
	notes []note
	// owner is the section at the top of the current page, and first is set on that section's first page.
	owner  *section
	first  bool
	number int
	// written is the bytes of text so far. A header counts on each page that repeats it.
	written int64
	err     error
}

func (r *reader) paginate(body *element) ([]layout.Page, error) {
	last := cmp.Or(body.child("sectPr"), &element{})
	r.width, r.margin = cmp.Or(last.child("pgSz").points("w"), 612), cmp.Or(last.child("pgMar").points("left"), 72)
	items := append(r.blocks(body), item{section: last})
	p := pager{reader: r}
	parts := map[string]string{}
	for len(items) > 0 && p.err == nil {
		end := slices.IndexFunc(items, func(i item) bool { return i.section != nil })
		s := &section{items[end].section, maps.Clone(parts)}
		for _, e := range s.properties.all() {
			if id := e.attr("id"); id != "" {
				s.parts[e.name+" "+e.attr("type")] = r.links[id]
			}
		}
		p.add(s, items[:end])
		parts, items = s.parts, items[end+1:]
	}
	p.endPage(false)
	return p.pages, p.err
}

func (p *pager) add(s *section, items []item) {
	if kind := s.properties.child("type").val(); kind != "continuous" && kind != "nextColumn" || len(p.body) == 0 {
		p.endPage(false)
		p.owner, p.first = s, true
		if numbering := s.properties.child("pgNumType"); numbering.attr("start") != "" {
			p.number = numbering.number("start") - 1
		}
	}
	for _, i := range items {
		p.notes = append(p.notes, i.notes...)
		switch {
		case len(i.line.Cells) > 0:
			p.body = append(p.body, i.line)
		case i.breaks == pageBreak, i.breaks == softBreak:
			p.endPage(i.breaks == softBreak)
			if len(p.body) == 0 {
				p.owner = s
			}
		}
	}
}

// endPage closes the page, if it has any text. A page that merely ran out is a new
// sheet only when its label counts pages; otherwise one label would seem to be used twice.
func (p *pager) endPage(ranOut bool) {
	if len(p.body) == 0 || p.err != nil {
		return
	}
	p.pageNumber, p.usesPageNumber = formatNumber(p.number+1, p.owner.properties.child("pgNumType").attr("fmt")), false
	header, footer := p.furniture("headerReference", layout.ZoneHeader), p.furniture("footerReference", layout.ZoneFooter)
	if ranOut && !p.usesPageNumber {
		return
	}
	for _, n := range p.notes {
		if lines := linesOf(p.blocks(n.content), layout.ZoneBody); len(lines) > 0 {
			lines[0].Cells[0].Text = n.mark + " " + lines[0].Cells[0].Text
			lines[0].SetCells(lines[0].Cells)
			p.body = append(p.body, lines...)
		}
	}
	page := layout.Page{Number: len(p.pages) + 1, Lines: slices.Concat(header, p.body, footer)}
	for i := range page.Lines {
		page.Lines[i].Page, page.Lines[i].Number, page.Lines[i].Geometry = page.Number, i+1, layout.Ruled
		if p.written += int64(len(page.Lines[i].Text)); len(page.Lines[i].Text) > p.limits.LineLength {
			p.err = p.limits.TooLongLine()
		}
	}
	p.pages, p.body, p.notes, p.first, p.number = append(p.pages, page), nil, nil, false, p.number+1
	switch {
	case len(p.pages) > p.limits.Pages:
		p.err = p.limits.TooManyPages()
	case p.lines > p.limits.Lines:
		p.err = p.limits.TooManyLines()
	case p.written > p.limits.Unpacked:
		p.err = p.limits.TooMuchUnpacked()
	}
}

func (p *pager) furniture(kind string, zone layout.Zone) []layout.Line {
	variant := "default"
	if p.first && p.owner.properties.child("titlePg").on() {
		variant = "first"
	} else if p.evenHeaders && p.number%2 == 1 {
		variant = "even"
	}
	root, err := p.part(p.owner.parts[kind+" "+variant])
	p.err = cmp.Or(p.err, err)
	items := p.blocks(root)
	p.lines += len(items)
	return linesOf(items, zone)
}

func linesOf(items []item, zone layout.Zone) (lines []layout.Line) {
	for _, i := range items {
		if i.line.Zone = zone; len(i.line.Cells) > 0 {
			lines = append(lines, i.line)
		}
	}
	return lines
}
