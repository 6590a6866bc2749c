package outline

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// node is what the builder knows of a section beyond the model.
type node struct {
	id     model.SectionID
	marker scan.Marker
	style  style
	left   float32
	// paragraph is the index of the paragraph that opens it.
	paragraph int
	// continued is set when its first heading says "(Cont'd.)".
	continued bool
	// filled is set once the section has any text beyond its heading.
	filled bool
	// titled is set on a section opened by a page's title.
	titled bool
}

func (n *node) isItem() bool    { return n.marker.Level == model.LevelItem }
func (n *node) isCaption() bool { return n.marker.Level == "" }

// isNumbered reports whether the section is a division or a decimal.
func (n *node) isNumbered() bool { return !n.isItem() && !n.isCaption() }

// series is the divisions of one noun, or the decimals, under one parent.
type series struct {
	parent model.SectionID
	noun   string
}

type builder struct {
	lex *lexicon.Lexicon
	// isBook is set when there are several sheets, so that the first may be a title page.
	isBook bool

	sections []model.Section
	headings []model.Heading
	// nodes matches sections, and stack holds those still open, outermost first.
	nodes, stack []*node
	// numbered finds a division or decimal section by its number.
	numbered map[string]model.SectionID
	latest   map[series]model.SectionID

	// placed counts the paragraphs so far.
	placed int
	// atPageTop is set until the first text of a page that is neither its title nor a repeated heading.
	atPageTop bool
	// restated is how many open sections this page has already repeated.
	restated int
}

func newBuilder(lex *lexicon.Lexicon, isBook bool) *builder {
	return &builder{
		lex:      lex,
		isBook:   isBook,
		numbered: map[string]model.SectionID{},
		latest:   map[series]model.SectionID{},
	}
}

func (b *builder) section(id model.SectionID) *model.Section {
	if id == model.NoSection {
		return nil
	}
	return &b.sections[id-1]
}

func (b *builder) node(id model.SectionID) *node { return b.nodes[id-1] }

func (b *builder) innermost() *node {
	if len(b.stack) == 0 {
		return nil
	}
	return b.stack[len(b.stack)-1]
}

func (b *builder) outermost() *node {
	if len(b.stack) == 0 {
		return nil
	}
	return b.stack[0]
}

// parent is the section that the next one would open under.
func (b *builder) parent() model.SectionID {
	if top := b.innermost(); top != nil {
		return top.id
	}
	return model.NoSection
}

// depthOf returns a section's place in the stack, or -1 if it is closed.
func (b *builder) depthOf(id model.SectionID) int {
	return slices.IndexFunc(b.stack, func(n *node) bool { return n.id == id })
}

func (b *builder) inRole(role model.Role) bool {
	return slices.ContainsFunc(b.stack, func(n *node) bool { return b.section(n.id).Role == role })
}

// open starts a section under the innermost one.
func (b *builder) open(p *Paragraph, h heading, s model.Section) *node {
	s.Title, s.Level, s.At = h.title, p.Marker.Level, p.At
	s.Parent, s.Depth = b.parent(), len(b.stack)+1
	if s.Level == "" {
		s.Level = model.LevelCaption
	}
	s.Role, _ = scan.RoleOf(b.lex, layout.Lower(h.title))
	b.sections = append(b.sections, s)
	n := &node{
		id:        model.SectionID(len(b.sections)),
		marker:    p.Marker,
		left:      p.Sources[0].Left(),
		paragraph: b.placed,
		continued: h.continued,
	}
	b.nodes, b.stack = append(b.nodes, n), append(b.stack, n)
	b.headings = append(b.headings, model.Heading{Section: n.id, Title: h.title, Continued: h.continued, At: p.At})
	p.Opens = true
	return n
}

// repeat records a heading printed again. Deeper sections stay open, since the page may go on with them.
func (b *builder) repeat(p *Paragraph, h heading, depth int) {
	p.Kind, p.Section = model.BlockRepeat, b.stack[depth].id
	b.restated = depth + 1
	b.headings = append(b.headings, model.Heading{
		Section:     p.Section,
		Title:       h.title,
		WrongNumber: h.wrongNumber,
		Continued:   h.continued,
		Repeat:      true,
		At:          p.At,
	})
}

// reopen makes a closed section the innermost again.
func (b *builder) reopen(id model.SectionID) {
	b.stack = b.stack[:0]
	for ; id != model.NoSection; id = b.section(id).Parent {
		b.stack = append(b.stack, b.node(id))
	}
	slices.Reverse(b.stack)
}

// closeAll closes everything but a page title, which only another title ends.
func (b *builder) closeAll() {
	if b.inSchedule() {
		b.stack = b.stack[:1]
		return
	}
	b.stack = b.stack[:0]
}

// inSchedule reports whether a page title is open. The first heading of a book names the tariff, and no part of it.
func (b *builder) inSchedule() bool {
	root := b.outermost()
	if root == nil || !root.titled {
		return false
	}
	return root.id > 1 || !b.isBook
}
