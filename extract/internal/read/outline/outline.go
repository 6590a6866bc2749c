// Package outline joins the body into paragraphs and arranges them under sections.
package outline

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// node is a section that is still open.
type node struct {
	id     model.SectionID
	marker scan.Marker
	style  style
	left   float32
	// filled is set once the section has any text beyond its heading.
	filled bool
	// titled is set on a section opened by a page's title.
	titled bool
}

type builder struct {
	doc   *model.Document
	stack []node
	// numbered finds a division or decimal section by its number.
	numbered map[string]model.SectionID
	// lastChild holds the latest division or decimal section under each parent.
	lastChild map[model.SectionID]model.SectionID
	// restated is how many open sections this page has already repeated.
	restated int
}

// Build fills in the document's sections, headings and blocks.
func Build(doc *model.Document, pages [][]*layout.Line, listed map[*layout.Line]bool) []Paragraph {
	total := 0
	for _, page := range pages {
		total += len(page)
	}
	all := make([]Paragraph, 0, total/2+1)
	for _, page := range pages {
		all = paragraphs(all, page, listed)
	}
	b := builder{doc: doc, numbered: map[string]model.SectionID{}, lastChild: map[model.SectionID]model.SectionID{}}
	doc.Blocks = make([]model.Block, len(all))
	for i := range all {
		p := &all[i]
		if i == 0 || all[i-1].Kind != model.BlockRepeat {
			b.restated = 0
		}
		b.place(p, all[i+1:])
		if (p.Kind == model.BlockRepeat || p.isTitle) && p.pageTop && i+1 < len(all) {
			all[i+1].pageTop = true
		}
		if len(b.stack) > 0 {
			top := &b.stack[len(b.stack)-1]
			top.filled = top.filled || p.Kind != model.BlockHeading
			if p.Section == model.NoSection {
				p.Section = top.id
			}
		}
		doc.Blocks[i] = p.Block
	}
	markLostNumbers(doc, all)
	return all
}

func (b *builder) place(p *Paragraph, ahead []Paragraph) {
	if p.Kind == model.BlockListing || p.Kind == model.BlockFootnote {
		return
	}
	if p.isTitle {
		b.placeTitle(p)
		return
	}
	if p.marker.Level == "" {
		recoverNumber(p)
	}
	if p.marker.Level == "" {
		b.placeCaption(p, ahead)
		return
	}
	if b.inFormatSample(p) {
		p.Body = 0
		return
	}
	h := readHeading(p)
	if p.marker.Level == model.LevelItem && b.headsDecimals(p, h, ahead) {
		p.marker.Level, p.marker.Noun = model.LevelDivision, "section"
	}
	if h.whole {
		p.Kind = model.BlockHeading
	}
	if p.marker.Level == model.LevelItem {
		b.placeItem(p, h, ahead)
	} else {
		b.placeNumbered(p, h)
	}
}

// inFormatSample spots the numbers that a tariff prints to explain its own numbering.
func (b *builder) inFormatSample(p *Paragraph) bool {
	if p.marker.Level == model.LevelDivision {
		return false
	}
	body := p.Lower[p.Body:]
	return body == "" && p.marker.Level != model.LevelItem || b.inRole(model.RoleFormat) && (body == "" || scan.IsDigit(body[0]))
}

func (b *builder) inRole(role model.Role) bool {
	return slices.ContainsFunc(b.stack, func(n node) bool { return b.doc.Section(n.id).Role == role })
}

// headsDecimals tells "2. General Regulations", which 2.1 follows, from the second item of a list.
func (b *builder) headsDecimals(p *Paragraph, h heading, ahead []Paragraph) bool {
	if !h.whole || p.marker.Closer != '.' || !scan.IsDigit(p.marker.Number[0]) {
		return false
	}
	if s := b.doc.Section(b.numbered[p.marker.Number]); s != nil {
		return s.Level == model.LevelDivision && h.title != "" && alike(s.Title, h.title) && (h.continued || p.pageTop)
	}
	for _, next := range ahead[:min(len(ahead), 8)] {
		if next.marker.Level != "" {
			return next.marker.Level == model.LevelDecimal && (next.marker.Number == p.marker.Number+".1" ||
				len(b.stack) == 0 && strings.HasPrefix(next.marker.Number, p.marker.Number+"."))
		}
	}
	return false
}

// placeNumbered handles "SECTION 2" and "2.1.1", whose numbers say where they belong.
func (b *builder) placeNumbered(p *Paragraph, h heading) {
	number := p.marker.Number
	if p.marker.Level == model.LevelDivision {
		number = divisionNumber(p.marker)
	}
	if id := b.numbered[number]; id != model.NoSection {
		s := b.doc.Section(id)
		depth := slices.IndexFunc(b.stack, func(n node) bool { return n.id == id })
		if h.continued || depth >= 0 && h.whole && alike(s.Title, h.title) && (h.title != "" || s.Title == "") {
			if depth < 0 {
				b.reopen(id)
				depth = len(b.stack) - 1
			}
			b.repeat(p, h, depth)
			return
		}
	}
	if p.marker.Level == model.LevelDivision {
		b.closeForDivision(p.marker)
	} else {
		b.closeForDecimal(number)
	}
	ordinal, _ := strconv.Atoi(p.marker.Number[strings.LastIndexByte(p.marker.Number, '.')+1:])
	if ordinal == 0 {
		ordinal = scan.Roman(layout.Lower(p.marker.Number))
	}
	parent := b.top()
	id := b.open(p, h, model.Section{Number: number, Ordinal: ordinal, Previous: b.lastChild[parent]}, style{})
	b.numbered[number], b.lastChild[parent] = id, id
}

// divisionNumber is "2" for Section 2, but "Schedule 89" where the noun is needed to tell it apart.
func divisionNumber(m scan.Marker) string {
	if m.Noun == "section" {
		return m.Number
	}
	return strings.ToUpper(m.Noun[:1]) + m.Noun[1:] + " " + m.Number
}

// closeForDivision keeps a Part or Schedule open around the Sections inside it.
func (b *builder) closeForDivision(m scan.Marker) {
	if len(b.stack) > 0 && m.Noun == "section" && b.stack[0].marker.Level == model.LevelDivision && b.stack[0].marker.Noun != m.Noun &&
		(m.Number == "1" || len(b.stack) > 1 && b.stack[1].marker.Noun == m.Noun) {
		b.stack = b.stack[:1]
		return
	}
	b.closeAll()
}

// closeAll closes everything but a page title, which only another title ends.
func (b *builder) closeAll() {
	if len(b.stack) > 0 && b.stack[0].titled && !b.onTitlePage() {
		b.stack = b.stack[:1]
		return
	}
	b.stack = b.stack[:0]
}

// onTitlePage reports whether the open title is the first heading of all, which names the tariff and no part of it.
func (b *builder) onTitlePage() bool { return b.stack[0].id == 1 && len(b.doc.Sheets) > 1 }

// closeForDecimal leaves open only the sections that a number lies within.
func (b *builder) closeForDecimal(number string) {
	for depth, n := range slices.Backward(b.stack) {
		within := n.marker.Level == model.LevelDecimal && strings.HasPrefix(number, n.marker.Number+".")
		if within || n.marker.Level == model.LevelDivision && b.belongsTo(number, n) {
			b.stack = b.stack[:depth+1]
			return
		}
	}
	b.closeAll()
}

// belongsTo keeps a misnumbered 3.5 inside Section 2, but lets 3.1 start a section whose heading was lost.
func (b *builder) belongsTo(number string, division node) bool {
	first, rest, _ := strings.Cut(number, ".")
	return division.marker.Noun != "section" || first == division.marker.Number || !scan.IsDigit(division.marker.Number[0]) ||
		rest != "1" && !strings.HasPrefix(rest, "1.")
}

func (b *builder) top() model.SectionID {
	if len(b.stack) == 0 {
		return model.NoSection
	}
	return b.stack[len(b.stack)-1].id
}

func (b *builder) open(p *Paragraph, h heading, s model.Section, st style) model.SectionID {
	s.Title, s.Level, s.Parent, s.Depth, s.At = h.title, p.marker.Level, b.top(), len(b.stack)+1, p.At
	if s.Level == "" {
		s.Level = model.LevelCaption
	}
	s.Role, _ = scan.RoleOf(lexicon.Builtin(), layout.Lower(h.title))
	b.doc.Sections = append(b.doc.Sections, s)
	id := model.SectionID(len(b.doc.Sections))
	b.stack = append(b.stack, node{id: id, marker: p.marker, style: st, left: p.Sources[0].Left()})
	b.doc.Headings = append(b.doc.Headings, model.Heading{Section: id, Title: h.title, Continued: h.continued, At: p.At})
	p.Opens = true
	return id
}

// repeat records a heading printed again. Deeper sections stay open, since the page may go on with them.
func (b *builder) repeat(p *Paragraph, h heading, depth int) {
	p.Kind, p.Section, b.restated = model.BlockRepeat, b.stack[depth].id, depth+1
	b.doc.Headings = append(b.doc.Headings, model.Heading{Section: p.Section, Title: h.title, Continued: h.continued, Repeat: true, At: p.At})
}

// reopen makes a closed section the innermost again.
func (b *builder) reopen(id model.SectionID) {
	b.stack = b.stack[:0]
	for ; id != model.NoSection; id = b.doc.Section(id).Parent {
		s := b.doc.Section(id)
		b.stack = append(b.stack, node{id: id, marker: scan.Marker{Level: s.Level, Number: s.Number, Noun: "section"}, filled: true})
	}
	slices.Reverse(b.stack)
}
