package docx

import (
	"fmt"
	"strings"
)

const (
	indentStep = inch / 5
	// paragraphGap is the space above a paragraph of the body.
	paragraphGap = 5 * point
	// besideGap parts the body from the text in the margin.
	besideGap = inch / 10
)

var gapAbove = [...]twips{Usual: paragraphGap, Close: 0, Open: usualSize}

// setting is how a paragraph is set, beyond what it says itself.
type setting struct {
	style string
	size  twips
	// room is the width that tabs spread over.
	room twips
	// besideLeft is where the right margin's text starts, from the edge of the paper.
	besideLeft twips
}

func (p Paragraph) sizeIn(f format) twips {
	if p.Note {
		return max(f.size-3*sizeStep, smallestSize)
	}
	return f.size
}

func (p Paragraph) indent() twips { return twips(p.Indent) * indentStep }

func (p Paragraph) height(f format) twips {
	return gapAbove[p.Spacing] + heightOf(textOf(p.Runs), p.sizeIn(f), f.room()-p.indent())
}

func (p Paragraph) write(w *writer, f format) {
	style := bodyStyle
	if p.Heading {
		style = headingStyle
	}
	besideLeft := f.width - rightMargin + besideGap
	w.paragraph(p, setting{style: style, size: p.sizeIn(f), room: f.room(), besideLeft: besideLeft})
}

func (w *writer) paragraph(p Paragraph, s setting) {
	w.printf(`<w:p><w:pPr><w:pStyle w:val="%s"/>`, s.style)
	if p.Leads {
		w.WriteString(`<w:keepNext/>`)
	}
	w.tabStops(p, s)
	if p.Spacing != Usual {
		w.printf(`<w:spacing w:before="%d"/>`, gapAbove[p.Spacing])
	}
	if p.Indent > 0 {
		w.printf(`<w:ind w:left="%d"/>`, p.indent())
	}
	if p.Align != Left {
		w.printf(`<w:jc w:val="%s"/>`, p.Align)
	}
	size := fmt.Sprintf(`<w:sz w:val="%d"/>`, s.size*2/point)
	w.printf(`<w:rPr>%s%s</w:rPr></w:pPr>`, w.mark(p.Change), size)
	if len(p.Margin) > 0 {
		w.marginBox(p, s)
	}
	for _, run := range p.Runs {
		w.run(run, size)
	}
	w.WriteString(`</w:p>`)
}

// tabStops ends the last part of a line at the right margin. The middle one of three is centred if it can be, and
// otherwise the parts are evenly spaced.
func (w *writer) tabStops(p Paragraph, s setting) {
	text := textOf(p.Runs)
	if !strings.Contains(text, "\t") {
		return
	}
	var widths []twips
	for part := range strings.SplitSeq(text, "\t") {
		widths = append(widths, widthOf(part, s.size))
	}
	gaps := len(widths) - 1
	gap := (s.room - p.indent() - sum(widths)) / twips(gaps)
	if gap < 0 {
		return // the line wraps, and Word's own stops will do
	}
	w.WriteString(`<w:tabs>`)
	if gaps == 2 && 2*max(p.indent()+widths[0], widths[2])+widths[1] < s.room {
		w.printf(`<w:tab w:val="center" w:pos="%d"/>`, s.room/2)
	} else {
		at := p.indent()
		for _, width := range widths[:gaps-1] {
			at += width + gap
			w.printf(`<w:tab w:val="left" w:pos="%d"/>`, at)
		}
	}
	w.printf(`<w:tab w:val="right" w:pos="%d"/></w:tabs>`, s.room)
}
