package word

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// item is a line, a break between pages, or the end of a section. A line with no cells is a blank one.
type item struct {
	line layout.Line
	cargo
	// indent is how far the line is set in from its margin.
	indent  float32
	breaks  breakKind
	section *element
	// inMargin marks a change symbol that belongs beside the next line, and adrift one whose line is unknown.
	inMargin, adrift bool
}

// cargo is what goes with a line to whichever page it falls on.
type cargo struct {
	struck   []layout.Struck
	notes    []note
	passages []passage
	// sources are the paragraphs that begin in the line.
	sources []*element
	// losses says what could not be read here.
	losses  []string
	picture bool
}

func (c *cargo) add(more cargo) {
	c.struck = append(c.struck, more.struck...)
	c.notes = append(c.notes, more.notes...)
	c.passages = append(c.passages, more.passages...)
	c.sources = append(c.sources, more.sources...)
	c.losses = append(c.losses, more.losses...)
	c.picture = c.picture || more.picture
}

func (i *item) isLine() bool { return i.breaks == noBreak && i.section == nil }

func (i *item) hasText() bool { return len(i.line.Cells) > 0 }

// shows reports whether the item leaves a mark on the page.
func (i *item) shows() bool { return i.hasText() || i.picture || len(i.struck)+len(i.losses) > 0 }

// flow lays out a series of blocks.
type flow struct {
	inline
	items []item
	// joined holds the paragraphs whose text has been gathered and not yet laid out.
	joined []*element
}

// blocks lays out the paragraphs and tables under an element.
func (r *reader) blocks(parent *element) []item {
	f := flow{inline: inline{reader: r}}
	f.read(parent, r.deleted)
	f.flush()
	return settleMargins(f.items)
}

func (f *flow) read(parent *element, deleted bool) {
	for _, e := range parent.all() {
		f.spend(0, 1)
		if f.err != nil {
			return
		}
		switch e.name {
		case "p":
			f.paragraph(e, deleted)
		case "tbl":
			f.flush()
			f.items = append(f.items, f.table(e, deleted)...)
		case "altChunk":
			f.flush()
			f.items = append(f.items, f.chunk(e)...)
		case "sdt", "sdtContent", "customXml":
			f.read(e, deleted)
		case "del", "moveFrom", "ins", "moveTo":
			f.tracked++
			f.read(e, deleted || f.version.omits(e))
		}
	}
}

func (f *flow) paragraph(e *element, deleted bool) {
	f.spend(1, 0)
	f.source = e
	f.joined = append(f.joined, e)
	f.walk(e, deleted)
	// A paragraph whose mark does not print runs on into the next.
	if !f.isMarkDeleted() && !f.isAllHidden() {
		f.end(f.numbering.next(e.child("pPr")))
		if section := e.child("pPr", "sectPr"); section != nil {
			f.items = append(f.items, item{section: section})
		}
	}
}

func (f *flow) isMarkDeleted() bool {
	return f.version.omitsOwner(f.source.child("pPr", "rPr"))
}

func (f *flow) isAllHidden() bool {
	properties := f.source.child("pPr")
	isEmpty := len(f.spans) == 0 && properties.child("sectPr") == nil
	return isEmpty && f.styles.cascade(properties.child("rPr"), properties).toggle("vanish")
}

// flush lays out text that was waiting for a next paragraph, when there is none.
func (f *flow) flush() {
	if len(f.spans) == 0 {
		return
	}
	var number label
	if hasLiveText(f.spans) {
		number = f.numbering.next(f.source.child("pPr"))
	}
	f.end(number)
}

// end lays out the spans gathered so far as one paragraph.
func (f *flow) end(number label) {
	properties := f.source.child("pPr")
	spans := f.take()
	carried := cargo{sources: f.joined, passages: passagesOf(properties.child("pStyle").val(), spans, number)}
	f.joined = nil
	if f.styles.property(properties, "pageBreakBefore").on() {
		f.items = append(f.items, item{breaks: pageTop})
	}
	shape := f.shapeOf(properties, number, spans)
	items := f.lines(shape, numbered(spans, number))
	first := slices.IndexFunc(items, func(i item) bool { return i.hasText() })
	if first < 0 {
		first = slices.IndexFunc(items, func(i item) bool { return i.isLine() })
	}
	if first >= 0 {
		items[first].add(carried)
	}
	f.items = append(f.items, items...)
}

// numbered puts a paragraph's number before its text, and after the page breaks that it opens with.
func numbered(spans []span, number label) []span {
	if number.text == "" || number.text == bullet {
		return spans
	}
	start := slices.IndexFunc(spans, func(s span) bool { return s.text != "" || s.breaks == lineBreak })
	if start < 0 {
		start = len(spans)
	}
	return slices.Insert(spans, start, span{text: number.text + " "})
}

// lines cuts a paragraph at its breaks.
func (r *reader) lines(shape shape, spans []span) (items []item) {
	start, last := 0, noBreak
	for i, s := range spans {
		switch {
		case s.breaks == noBreak:
			continue
		case s.breaks == pageFull && !hasText(spans[start:i]):
			// What came before goes over with the line.
			items = append(items, item{breaks: pageFull})
			continue
		}
		items = append(items, r.line(shape, spans[start:i])...)
		if s.breaks != lineBreak {
			items = append(items, item{breaks: s.breaks})
		}
		start, last = i+1, s.breaks
	}
	rest := r.line(shape, spans[start:])
	// The mark of a paragraph that ends in a page break stays on the old page.
	if last == pageBreak && !slices.ContainsFunc(rest, func(i item) bool { return i.shows() }) {
		return items
	}
	return append(items, rest...)
}

// line lays out one line, with the text boxes that are anchored in it.
func (r *reader) line(shape shape, spans []span) []item {
	i := item{line: shape.line}
	text := liveText(spans)
	i.line.SetCells(r.place(text, shape))
	i.indent = r.indentOf(&i.line, text, shape.alignment)
	styleWords(i.line.Cells, spans)
	i.struck = struckIn(i.line.Text, spans)
	i.inMargin = shape.framed && isSymbols(i.line.Text)
	var before, after []item
	for _, s := range spans {
		if s.note != nil && !s.struck {
			i.notes = append(i.notes, *s.note)
		}
		if s.drawing != nil {
			i.picture = i.picture || isPicture(s.drawing) && !s.struck
			beside, below := r.textBoxes(s.drawing, s.struck)
			before, after = append(before, beside...), append(after, below...)
		}
	}
	return append(append(before, i), after...)
}

// shape is what the lines of a paragraph share.
type shape struct {
	line      layout.Line
	left      float32
	stops     []*element
	alignment string
	framed    bool
}

func (r *reader) shapeOf(properties *element, number label, spans []span) shape {
	const longestHeading = 120
	indent := cmp.Or(
		properties.child("ind"),
		number.definition.child("pPr", "ind"),
		r.styles.property(properties, "ind"),
	)
	left := indent.points("left") + indent.points("start") + indent.points("firstLine") - indent.points("hanging")
	lead, isWhole := leadOf(spans)
	isHeading := r.styles.property(properties, "outlineLvl") != nil && len(liveText(spans)) < longestHeading
	styleStops := r.styles.inherited(properties.child("pStyle").val(), "pPr", "tabs")
	return shape{
		line: layout.Line{
			Strong: isWhole || isHeading,
			Lead:   lead,
			Bullet: number.text == bullet,
			Width:  r.width,
			Gap:    true,
		},
		left:      r.margin + left,
		stops:     slices.Concat(properties.child("tabs").all(), styleStops.all()),
		alignment: r.styles.property(properties, "jc").val(),
		framed:    properties.child("framePr") != nil,
	}
}

// leadOf returns the bold or underlined phrase that opens a paragraph, and whether that is all of it.
func leadOf(spans []span) (lead string, isWhole bool) {
	const longestLead = 200
	isWhole = true
	for _, s := range spans {
		if s.struck || s.style&layout.Raised != 0 || s.text == "\t" {
			continue
		}
		if s.style == 0 && s.shows() {
			isWhole = false
			break
		}
		if len(lead) < longestLead {
			lead += s.text
		}
	}
	return layout.Squeeze(layout.Normalize(lead)), isWhole
}

func liveText(spans []span) string {
	var text strings.Builder
	for i := range spans {
		s := &spans[i]
		switch {
		case s.breaks == lineBreak:
			text.WriteByte(' ')
		case !s.struck:
			text.WriteString(s.text)
		default:
			// A struck tab still moves what follows to its column.
			text.WriteString(strings.Repeat("\t", strings.Count(s.text, "\t")))
		}
	}
	return text.String()
}

func hasText(spans []span) bool {
	return slices.ContainsFunc(spans, func(s span) bool { return strings.TrimSpace(s.text) != "" })
}

func hasLiveText(spans []span) bool {
	return slices.ContainsFunc(spans, func(s span) bool { return s.shows() && !s.code })
}
