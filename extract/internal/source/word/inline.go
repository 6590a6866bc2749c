package word

import (
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// breakKind is what ends a line before its paragraph does.
type breakKind uint8

const (
	noBreak breakKind = iota
	lineBreak
	pageBreak
	// pageTop asks for the top of a page, and does nothing if it is there already.
	pageTop
	// pageFull is where Word last found that a page ran out.
	pageFull
)

// span is a stretch of a paragraph: text with one look, a break, a note's mark or a drawing.
type span struct {
	look
	text   string
	breaks breakKind
	// code is set on the instruction of a field, which never prints.
	code    bool
	note    *note
	drawing *element
}

// shows reports whether the span is live text that leaves a mark.
func (s *span) shows() bool { return !s.struck && strings.TrimSpace(s.text) != "" }

type note struct {
	mark    string
	content *element
}

// inline gathers the spans of a paragraph.
type inline struct {
	*reader
	// source is the paragraph being read.
	source *element
	spans  []span
	// fields holds those that have begun and not ended, which may outlast the paragraph.
	fields []*field
}

func (p *inline) walk(parent *element, deleted bool) {
	for _, e := range parent.all() {
		p.spend(0, 1)
		switch e.name {
		case "pPr", "sdtPr", "rt":
		case "del", "moveFrom", "ins", "moveTo":
			p.tracked++
			p.walk(e, deleted || p.version.omits(e))
		case "r":
			p.run(e, deleted)
		case "fldSimple":
			p.simpleField(e, deleted)
		default:
			p.walk(e, deleted)
		}
	}
}

func (p *inline) lookOf(run *element) look {
	properties := p.source.child("pPr")
	shaded := p.shaded || isShading(p.styles.property(properties, "shd"))
	return p.styles.cascade(run.child("rPr"), properties).look(shaded)
}

func (p *inline) run(run *element, deleted bool) {
	l := p.withDeletion(p.lookOf(run), deleted)
	for _, e := range run.all() {
		p.spend(0, 1+len(e.text))
		switch e.name {
		case "t", "delText":
			p.write(decode(e.text, l.font), l)
		case "sym":
			p.write(insertedSymbol(e), l)
		case "tab", "ptab":
			p.write("\t", l)
		case "noBreakHyphen":
			p.write("-", l)
		case "drawing", "pict", "object":
			p.add(span{look: l, drawing: e})
		default:
			if !deleted {
				p.control(e, l)
			}
		}
	}
}

// control reads the parts of a run that a tracked deletion leaves no trace of.
func (p *inline) control(e *element, l look) {
	switch e.name {
	case "br", "cr":
		kind := lineBreak
		if e.attr("type") == "page" {
			kind = pageBreak
		}
		p.add(span{look: l, breaks: kind})
	case "lastRenderedPageBreak":
		p.add(span{breaks: pageFull})
	case "pgNum":
		p.beginField(e, l)
		p.writeCode("PAGE")
		p.endField()
	case "fldChar":
		p.fieldChar(e, l)
	case "instrText":
		p.writeCode(e.text)
	case "footnoteReference", "endnoteReference":
		p.cite(e, l)
	}
}

func (p *inline) add(s span) {
	if !s.hidden {
		p.spans = append(p.spans, s)
	}
}

func (p *inline) write(text string, l look) {
	if l.white && text != "\t" {
		text = " "
	}
	p.add(span{look: l, text: text})
}

func (p *inline) cite(reference *element, l look) {
	if l.hidden {
		return
	}
	cited := &note{content: p.notes[reference.name+reference.attr("id")]}
	// A custom mark is typed after the reference, and again in the note.
	if !reference.flag("customMarkFollows") {
		p.noteCount++
		cited.mark = layout.Superscript(strconv.Itoa(p.noteCount))
	}
	l.style |= layout.Raised
	p.add(span{look: l, text: cited.mark, note: cited})
}

// take returns the finished spans, and readies p for the next paragraph.
func (p *inline) take() []span {
	p.carryFields()
	spans := p.spans
	p.spans = nil
	if p.version == unmarked {
		strikeInsertions(spans)
	}
	spellRaised(spans)
	return spans
}

// spellRaised turns raised marks into superscripts, whether they were set as such or lifted by hand.
func spellRaised(spans []span) {
	var main span
	for _, s := range spans {
		if len(s.text) > len(main.text) && s.shows() {
			main = s
		}
	}
	for i := range spans {
		s := &spans[i]
		if s.standsAbove(main.look) {
			s.style |= layout.Raised
		}
		if s.style&layout.Raised != 0 {
			s.text = layout.Superscript(s.text)
		}
	}
}

// standsAbove tells a lifted mark from text that was only nudged into line.
func (l look) standsAbove(main look) bool {
	const nudge, smallNudge = 4, 1 // half points
	lift := l.lift - max(main.lift, 0)
	if l.size < main.size {
		return lift > smallNudge
	}
	return lift > nudge
}
