package word

import (
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// Breaks travel in a paragraph's text as control characters, which XML text cannot hold.
const (
	lineBreak = "\n"
	pageBreak = "\f"
	// softBreak is where Word last found that a page ran out.
	softBreak = "\v"
)

// inline gathers the text of one paragraph.
type inline struct {
	*reader
	style string
	text  strings.Builder
	lead  string
	// plain is set once some text is neither bold nor underlined.
	plain bool
	boxes []*element
	// fields holds the instruction of each open field.
	fields []string
}

func (p *inline) walk(parent *element) {
	for _, e := range parent.all() {
		switch e.name {
		case "pPr":
		case "del", "moveFrom":
			p.tracked++
		case "ins", "moveTo":
			p.tracked++
			p.walk(e)
		case "r":
			p.run(e, e.child("rPr"))
		case "fldSimple":
			if isPageField(e.attr("instr")) {
				p.writePageNumber()
			} else {
				p.walk(e)
			}
		case "AlternateContent":
			p.walk(e.child("Choice"))
		default:
			p.walk(e)
		}
	}
}

func isPageField(instruction string) bool {
	words := strings.Fields(instruction)
	return len(words) > 0 && strings.EqualFold(words[0], "PAGE")
}

func (p *inline) writePageNumber() {
	p.text.WriteString(p.pageNumber)
	p.usesPageNumber = true
}

// format finds a run's property, in the run, its style or the paragraph's style.
func (p *inline) format(own *element, name string) *element {
	if found := own.child(name); found != nil {
		return found
	}
	if found := p.styles.inherited(own.child("rStyle").val(), "rPr", name); found != nil {
		return found
	}
	return p.styles.inherited(p.style, "rPr", name)
}

func (p *inline) run(run, format *element) {
	hidden := p.format(format, "vanish").on()
	for _, e := range run.all() {
		switch e.name {
		case "t":
			if !hidden && (len(p.fields) == 0 || !isPageField(p.fields[len(p.fields)-1])) {
				p.write(e.text, format)
			}
		case "tab", "ptab":
			p.text.WriteString("\t")
		case "br", "cr":
			if e.attr("type") == "page" {
				p.text.WriteString(pageBreak)
			} else {
				p.text.WriteString(lineBreak)
			}
		case "lastRenderedPageBreak":
			p.text.WriteString(softBreak)
		case "noBreakHyphen":
			p.text.WriteString("-")
		case "sym":
			p.text.WriteString("•")
		case "pgNum":
			p.writePageNumber()
		case "fldChar", "instrText":
			p.field(e)
		case "footnoteReference", "endnoteReference":
			p.noteCount++
			mark := layout.Superscript(strconv.Itoa(p.noteCount))
			p.text.WriteString(mark)
			p.pendingNotes = append(p.pendingNotes, note{mark, p.notes[e.name+e.attr("id")]})
		case "AlternateContent":
			p.run(e.child("Choice"), format)
		case "drawing", "pict":
			p.boxes = append(p.boxes, e)
		}
	}
}

func (p *inline) field(e *element) {
	last := len(p.fields) - 1
	switch kind := e.attr("fldCharType"); {
	case kind == "begin":
		p.fields = append(p.fields, "")
	case last < 0:
	case kind == "end":
		if isPageField(p.fields[last]) {
			p.writePageNumber()
		}
		p.fields = p.fields[:last]
	default:
		p.fields[last] += e.text
	}
}

func (p *inline) write(text string, format *element) {
	text = strings.ReplaceAll(text, "\n", " ")
	if p.format(format, "vertAlign").val() == "superscript" {
		p.text.WriteString(layout.Superscript(text))
		return
	}
	p.text.WriteString(text)
	emphasised := p.format(format, "b").on() || p.format(format, "u").on()
	if p.plain = p.plain || !emphasised && strings.TrimSpace(text) != ""; !p.plain && len(p.lead) < 200 {
		p.lead += text
	}
}
