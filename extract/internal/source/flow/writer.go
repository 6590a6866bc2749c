package flow

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// Effect is what an element does to the text within it.
type Effect uint8

// The effects, which combine.
const (
	Strong Effect = 1 << iota
	Heading
	Raised
	Struck
	Hidden
	FixedPitch
)

// MarkerRoom is how far into a line, in bytes, its leading phrase may start: room for a paragraph's number.
const MarkerRoom = 16

// element is one that is open.
type element struct {
	name   string
	effect Effect
	// from is where its text starts in the line or cell being written.
	from int
}

// Writer turns a stream of text and of elements that open and close, from Markdown or HTML, into lines.
type Writer struct {
	pages *Pages
	clean Clean
	open  []element
	// effect is that of all the open elements together.
	effect Effect
	tables []*table
	lists  []list
	line   draft
	// text is that of the line or, in a table, of the cell.
	text []byte
	// lastAt is the source line of the last line written.
	lastAt int
}

// draft is what is known of the line being written.
type draft struct {
	// started is set by the first character that prints, which is at offset.
	started bool
	offset  int
	// effect is that of any of its text.
	effect Effect
	bullet bool
	lead   []byte
	// plain is set once it has live text that is not strong, and leadEnded once no more can join its lead.
	plain, leadEnded bool
}

// NewWriter returns a writer that adds to some pages.
func NewWriter(pages *Pages, clean Clean) *Writer { return &Writer{pages: pages, clean: clean} }

// Open starts an element.
func (w *Writer) Open(name string, effect Effect) {
	if len(w.open) >= w.pages.limits.Depth {
		w.pages.err = w.pages.limits.TooDeep()
		return
	}
	w.open = append(w.open, element{name, effect, len(w.text)})
	w.effect |= effect
}

// Close ends the innermost element of a name, if one is open.
func (w *Writer) Close(name string) {
	for i, e := range slices.Backward(w.open) {
		if e.name == name {
			w.closeAt(i)
			return
		}
	}
}

// Depth counts the open elements.
func (w *Writer) Depth() int { return len(w.open) }

// CloseTo ends the elements that were opened past a depth, except those with an effect to keep.
func (w *Writer) CloseTo(depth int, keep Effect) {
	for i := len(w.open) - 1; i >= depth; i-- {
		if w.open[i].effect&keep == 0 {
			w.closeAt(i)
		}
	}
}

func (w *Writer) closeAt(i int) {
	if e := w.open[i]; e.effect&Raised != 0 {
		w.raise(min(e.from, len(w.text)))
	}
	w.open = slices.Delete(w.open, i, i+1)
	w.effect = 0
	for _, e := range w.open {
		w.effect |= e.effect
	}
}

// raise spells the end of the text as a superscript. One that stays level must not lengthen the number before it.
func (w *Writer) raise(from int) {
	mark := layout.Superscript(string(w.text[from:]))
	if from > 0 && scan.IsDigit(w.text[from-1]) && mark != "" && scan.IsDigit(mark[0]) {
		mark = " " + mark
	}
	w.text = append(w.text[:from], mark...)
}

// Under reports whether an open element has any of some effects.
func (w *Writer) Under(effect Effect) bool { return w.effect&effect != 0 }

// Bullet marks the line being written as a list item.
func (w *Writer) Bullet() { w.line.bullet = true }

// EndsInWord reports whether the text so far ends in a letter or digit.
func (w *Writer) EndsInWord() bool { return len(w.text) > 0 && scan.IsAlnum(w.text[len(w.text)-1]) }

// Text writes some of one source line, which starts at an offset.
func (w *Writer) Text(offset int, s string) {
	if w.Under(Hidden) {
		return
	}
	s = layout.Normalize(s)
	prints := strings.TrimSpace(s) != ""
	if prints && !w.line.started {
		w.line.started, w.line.offset = true, offset
	}
	if prints {
		w.line.effect |= w.effect
	}
	if w.Under(Struck) {
		s = StrikeOn + s + StrikeOff
	} else {
		w.noteLead(s, prints)
	}
	w.text = append(w.text, s...)
}

func (w *Writer) noteLead(s string, prints bool) {
	d := &w.line
	switch {
	case !w.Under(Strong):
		d.plain = d.plain || prints
		d.leadEnded = d.leadEnded || len(d.lead) > 0 || len(w.text)+len(s) > MarkerRoom
	case !d.leadEnded:
		d.lead = append(d.lead, s...)
	}
}

// Break ends a line. In a table's row, which is one line, it only parts two words.
func (w *Writer) Break() { w.endLine(w.pages.Wraps) }

// Wrap ends a line whose paragraph goes on.
func (w *Writer) Wrap() { w.endLine(true) }

func (w *Writer) endLine(wraps bool) {
	if w.inRow() {
		w.text = append(w.text, ' ')
		return
	}
	d, text := w.line, w.takeText()
	// A bullet waits for its item's first words.
	w.line = draft{bullet: d.bullet && !d.started}
	if !d.started {
		return
	}
	line := layout.Line{Wraps: wraps, Gap: w.gapBefore(d.offset), Lead: Live(w.clean(string(d.lead)))}
	line.Strong = d.effect&Heading != 0 || line.Lead != "" && !d.plain
	if d.effect&FixedPitch != 0 {
		line.Geometry = layout.Ruled
	} else {
		text = strings.TrimSpace(text)
	}
	text, typedBullet := strings.CutPrefix(text, "•")
	line.Bullet = d.bullet || typedBullet
	if typedBullet {
		text = strings.TrimSpace(text)
	}
	w.pages.Add(d.offset, line, Cells(strings.TrimRight(text, " "), 0, w.clean))
}

// gapBefore also parts the paragraphs that HTML puts on one source line.
func (w *Writer) gapBefore(offset int) bool {
	last := w.lastAt
	w.lastAt = w.pages.At(offset).Line
	return last == w.lastAt || w.pages.FollowsGap(offset)
}

func (w *Writer) takeText() string {
	for i, e := range slices.Backward(w.open) {
		if e.effect&Raised != 0 {
			w.raise(min(e.from, len(w.text)))
		}
		w.open[i].from = 0
	}
	text := string(w.text)
	w.text = w.text[:0]
	return text
}

// End writes whatever is unfinished.
func (w *Writer) End() {
	for len(w.tables) > 0 {
		w.CloseTable()
	}
	w.Break()
}
