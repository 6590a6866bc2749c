package word

import (
	"cmp"
	"maps"
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// book is what a field may ask about the whole document.
type book struct {
	pages int
	// passages holds those of each style, in order.
	passages map[string][]passage
}

// section is a run of pages that share their headers and footers.
type section struct {
	properties    *element
	number, pages int
	// parts names the headers and footers, inherited ones included.
	parts map[partRole]string
}

// partRole is a kind of reference, such as headerReference, with the pages that it is for: default, first or even.
type partRole struct{ kind, pages string }

// page is a page's body, and where it stands.
type page struct {
	book *book
	// section is the one at the top of the page. It is nil on a blank put in to reach an odd or even page.
	section *section
	// index counts from 0 through the file, and number is what a PAGE field shows.
	index, number int
	opensSection  bool
	opening       layout.Opening
	// header and footer name its parts.
	header, footer string
	body           []item
	// marked is set once something on it can be seen.
	marked bool
}

// pager cuts the body's items into pages.
type pager struct {
	*reader
	book  *book
	pages []*page
	// open is the page being filled, or nil after a break.
	open *page
	// next holds what is known of the page to come.
	next page
}

func (r *reader) paginate() []*page {
	items := append(r.blocks(r.body), item{section: cmp.Or(r.body.child("sectPr"), &element{})})
	p := pager{reader: r, book: &book{passages: map[string][]passage{}}, next: page{number: 1}}
	s := &section{parts: map[partRole]string{}}
	for len(items) > 0 && r.err == nil {
		end := slices.IndexFunc(items, func(i item) bool { return i.section != nil })
		s = s.followedBy(items[end].section, r.links)
		p.begin(s)
		for _, i := range items[:end] {
			p.add(s, i)
		}
		items = items[end+1:]
	}
	p.book.pages = len(p.pages)
	return p.pages
}

func (s *section) followedBy(properties *element, l links) *section {
	next := &section{properties: properties, number: s.number + 1, parts: maps.Clone(s.parts)}
	for _, e := range properties.all() {
		if e.name == "headerReference" || e.name == "footerReference" {
			next.parts[partRole{e.name, cmp.Or(e.attr("type"), "default")}] = l.byID[e.attr("id")]
		}
	}
	return next
}

// begin starts a section, on a new page unless it is continuous.
func (p *pager) begin(s *section) {
	kind := s.properties.child("type").val()
	numbering := s.properties.child("pgNumType")
	restarts := numbering.attr("start") != ""
	if p.open != nil && (kind == "continuous" || kind == "nextColumn") {
		s.pages++
		if restarts {
			// The shared page keeps its number, and counts as the section's first.
			p.next.number = numbering.number("start") + 1
		}
		return
	}
	p.open = nil
	p.next.opensSection, p.next.opening = true, layout.Afresh
	isEven := p.next.number%2 == 0
	onWrongSide := kind == "oddPage" && isEven || kind == "evenPage" && !isEven
	if onWrongSide && len(p.pages) > 0 {
		p.pages = append(p.pages, &page{index: len(p.pages)})
		p.next.number++
	}
	if restarts {
		p.next.number = numbering.number("start")
	}
}

func (p *pager) add(s *section, i item) {
	switch i.breaks {
	case noBreak:
		p.write(s, i)
	case pageFull:
		// Word also records this at the top of a page that a break began.
		if p.open != nil && p.open.marked {
			p.open = nil
			p.next.opening = layout.Overflowed
		}
	default:
		p.open = nil
	}
}

func (p *pager) write(s *section, i item) {
	if p.open == nil {
		p.turn(s)
	}
	p.open.body = append(p.open.body, i)
	p.open.marked = p.open.marked || i.shows()
	for _, found := range i.passages {
		found.page = p.open.index
		p.book.passages[found.style] = append(p.book.passages[found.style], found)
	}
}

// turn opens a new page.
func (p *pager) turn(s *section) {
	fresh := p.next
	fresh.book, fresh.section, fresh.index = p.book, s, len(p.pages)
	pages := "default"
	switch {
	case fresh.opensSection && s.properties.child("titlePg").on():
		pages = "first"
	case p.evenHeaders && fresh.number%2 == 0:
		pages = "even"
	}
	fresh.header = s.parts[partRole{"headerReference", pages}]
	fresh.footer = s.parts[partRole{"footerReference", pages}]
	if fresh.opening == layout.Afresh && fresh.index > 0 && fresh.isLinkedTo(p.pages[fresh.index-1]) {
		fresh.opening = layout.Linked
	}
	s.pages++
	p.open, p.next = &fresh, page{number: fresh.number + 1}
	p.pages = append(p.pages, p.open)
	if len(p.pages) > p.limits.Pages {
		p.fail(p.limits.TooManyPages())
	}
}

// isLinkedTo is false where the drafter set the page's number back, since a repeated label is then of her making.
func (p *page) isLinkedTo(before *page) bool {
	sharesFurniture := p.header == before.header && p.footer == before.footer
	return p.number != before.number && (sharesFurniture || p.section == before.section)
}

func pagesByParagraph(pages []*page) map[*element]*page {
	found := map[*element]*page{}
	for _, p := range pages {
		for _, i := range p.body {
			for _, source := range i.sources {
				found[source] = p
			}
		}
	}
	return found
}
