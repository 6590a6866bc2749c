package word

import (
	"slices"
	"strings"
)

// The result of a field nested in another's instruction is set between these, which XML text cannot hold.
const (
	nestedOpen  = '\x01'
	nestedClose = '\x02'
)

// field is one that has begun. Its instruction, and then its stored result, gather in the paragraph's spans.
type field struct {
	look look
	// start is the index of its first span.
	start       int
	instruction string
	inResult    bool
	// fixed is set where the stored result stands: the field is locked, or the result runs over paragraphs.
	fixed bool
}

func (p *inline) fieldChar(e *element, l look) {
	switch e.attr("fldCharType") {
	case "begin":
		p.beginField(e, l)
	case "separate":
		p.endInstruction()
	case "end":
		p.endField()
	}
}

func (p *inline) simpleField(e *element, deleted bool) {
	l := p.lookOf(e.find("r"))
	l = p.withDeletion(l, deleted)
	p.beginField(e, l)
	p.writeCode(e.attr("instr"))
	p.endInstruction()
	p.walk(e, deleted)
	p.endField()
}

// gathersInstruction reports whether what comes next is part of an instruction.
func (p *inline) gathersInstruction() bool {
	return len(p.fields) > 0 && !p.fields[len(p.fields)-1].inResult
}

func (p *inline) writeCode(text string) {
	p.spans = append(p.spans, span{text: text, code: true})
}

func (p *inline) beginField(e *element, l look) {
	if len(p.fields) >= p.limits.Depth {
		p.fail(p.limits.TooDeep())
		return
	}
	if p.gathersInstruction() {
		p.writeCode(string(nestedOpen))
	}
	p.fields = append(p.fields, &field{look: l, start: len(p.spans), fixed: e.flag("fldLock")})
}

func (p *inline) endInstruction() {
	if !p.gathersInstruction() {
		return
	}
	f := p.fields[len(p.fields)-1]
	f.instruction += p.cutText(f.start)
	f.inResult = true
}

// cutText removes the text from a span on, and returns it. Breaks and drawings stay.
func (p *inline) cutText(start int) string {
	var text strings.Builder
	for _, s := range p.spans[start:] {
		text.WriteString(s.text)
	}
	kept := slices.DeleteFunc(p.spans[start:], func(s span) bool { return s.text != "" })
	p.spans = p.spans[:start+len(kept)]
	return text.String()
}

func (p *inline) endField() {
	if len(p.fields) == 0 {
		return
	}
	p.endInstruction()
	f := p.fields[len(p.fields)-1]
	p.fields = p.fields[:len(p.fields)-1]
	if !f.fixed {
		p.update(f)
	}
	if p.gathersInstruction() {
		p.writeCode(string(nestedClose))
	}
}

// update replaces a field's stored result, if its value can be worked out.
func (p *inline) update(f *field) {
	value, known := p.evaluate(parseInstruction(f.instruction))
	if !known {
		return
	}
	l := f.look
	stored := p.spans[f.start:]
	if i := slices.IndexFunc(stored, func(s span) bool { return s.text != "" && !s.code }); i >= 0 {
		l = stored[i].look
	}
	p.cutText(f.start)
	p.spend(0, len(value))
	if p.gathersInstruction() {
		p.writeCode(value)
	} else {
		p.write(value, l)
	}
}

// carryFields takes instructions out of a finished paragraph, and leaves the open fields to go on in the next.
func (p *inline) carryFields() {
	for _, f := range p.fields {
		f.start, f.fixed = 0, true
	}
	p.spans = slices.DeleteFunc(p.spans, func(s span) bool { return s.code })
}
