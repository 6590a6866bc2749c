package redline

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// sectionLinks says which sections of the two books each section of the redline stands for.
// A section is known by the element that holds its properties.
type sectionLinks struct {
	old, revised map[*element]*docx.Section
	// before leads from a section of the redline to the old one that ends at the same place.
	before map[*element]*element
	// shared holds the blocks that show text of both books.
	shared map[*element]bool
}

func newSectionLinks() *sectionLinks {
	return &sectionLinks{before: map[*element]*element{}, shared: map[*element]bool{}}
}

// begin takes note of each book's sections before any is added.
func (l *sectionLinks) begin(old, revised *docx.Book) {
	l.old, l.revised = sectionsOf(old), sectionsOf(revised)
	l.pair(docx.Child(old.Body, "sectPr"), docx.Child(revised.Body, "sectPr"))
}

func sectionsOf(book *docx.Book) map[*element]*docx.Section {
	sections := map[*element]*docx.Section{}
	for _, s := range book.Sections() {
		sections[s.Properties] = s
	}
	return sections
}

func (l *sectionLinks) pair(old, inRedline *element) {
	if old != nil && inRedline != nil {
		l.before[inRedline] = old
	}
}

// sides is the sections whose headers one section of the redline shows. One is nil for a sheet that came or went.
type sides struct{ old, revised *docx.Section }

// sidesOf works from the end, since a section whose break is gone is part of the next.
func (l *sectionLinks) sidesOf(sections []*docx.Section) []sides {
	all := make([]sides, len(sections))
	var next sides
	for i, s := range slices.Backward(sections) {
		own := sides{l.old[l.before[s.Properties]], l.revised[s.Properties]}
		next = sides{cmp.Or(own.old, next.old), cmp.Or(own.revised, next.revised)}
		all[i] = own
		if slices.ContainsFunc(s.Blocks, func(block *element) bool { return l.shared[block] }) {
			all[i] = next
		}
	}
	return all
}

// parts is a header or footer of each book. Either may be nil.
type parts struct{ old, revised *docx.Part }

func (s sides) parts(role docx.Role) (p parts) {
	if s.old != nil {
		p.old = s.old.Shown(role)
	}
	if s.revised != nil {
		p.revised = s.revised.Shown(role)
	}
	return p
}

// furniture gives each section the redline of its headers and footers. Sections that share a part in the new book
// may not have in the old, so a part is marked in a copy.
func (m *marker) furniture() {
	sections := m.to.Book.Sections()
	marked := map[parts]*docx.Part{}
	linking := docx.Linked
	for i, s := range m.sections.sidesOf(sections) {
		section := sections[i]
		if s.old != nil && s.old.Uses(docx.FirstHeader) {
			docx.Ensure(section.Properties, "titlePg").RemoveAttr("w:val")
		}
		before := m.sections.before[section.Properties]
		if before == nil || m.sections.revised[section.Properties] == nil {
			linking = docx.Unlinked
		} else {
			m.trackPageNumbers(section.Properties, before)
		}
		for _, role := range docx.Roles {
			p := s.parts(role)
			if !section.Uses(role) {
				continue
			}
			if marked[p] == nil {
				marked[p] = m.markFurniture(p, role)
			}
			section.Parts[role] = marked[p]
		}
	}
	m.to.Book.SetParts(sections, linking)
}

func (m *marker) markFurniture(p parts, role docx.Role) *docx.Part {
	if slices.Equal(linesOf(m.from.Book, p.old), linesOf(m.to.Book, p.revised)) {
		return p.revised
	}
	old, marked := docx.New("hdr"), p.revised
	if p.old != nil {
		old = p.old.Root().Copy()
	}
	if marked == nil {
		marked = m.to.Book.NewFurniture(role.Kind)
	} else {
		marked = m.to.Book.CopyFurniture(marked)
	}
	m.within(p.old, marked).container(old, marked.Root())
	return marked
}
