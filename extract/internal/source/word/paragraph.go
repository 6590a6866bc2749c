package word

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// item is a line, or a break between lines. A line with no cells is a blank one.
type item struct {
	line      layout.Line
	breaks    string
	notes     []note
	section   *element
	inMargin  bool
	unmatched bool
}

// Word stores no positions, so they are estimated from indents, tab stops and an average character.
const (
	charWidth  = 5.2
	defaultTab = 36
)

// blocks lays out the paragraphs and tables under an element.
func (r *reader) blocks(parent *element) (items []item) {
	joined := &inline{reader: r}
	for _, e := range parent.all() {
		switch e.name {
		case "p":
			properties := e.child("pPr")
			joined.style = properties.child("pStyle").val()
			joined.walk(e)
			// A tracked deletion of the paragraph mark joins this paragraph to the next.
			if properties.child("rPr", "del") == nil && properties.child("rPr", "moveFrom") == nil {
				items, joined = append(items, r.paragraph(joined, properties)...), &inline{reader: r, fields: joined.fields}
			}
		case "tbl":
			items = append(items, r.table(e)...)
		case "sdt", "sdtContent", "customXml", "ins", "moveTo":
			items = append(items, r.blocks(e)...)
		}
	}
	return settleMargins(items)
}

func (r *reader) paragraph(p *inline, properties *element) (items []item) {
	text := p.text.String()
	number, level := r.numbering.next(properties)
	bullet := number == "•"
	if body := strings.TrimLeft(text, pageBreak+softBreak); number != "" && !bullet {
		text = text[:len(text)-len(body)] + number + " " + body
	}
	if r.styles.property(properties, "pageBreakBefore").on() {
		text = pageBreak + text
	}
	indent := cmp.Or(properties.child("ind"), level.child("pPr", "ind"), r.styles.property(properties, "ind"))
	left := r.margin + indent.points("left") + indent.points("start") + indent.points("firstLine") - indent.points("hanging")
	template := layout.Line{
		Strong: !p.plain || r.styles.property(properties, "outlineLvl") != nil && len(text) < 120,
		Lead:   layout.Squeeze(layout.Normalize(p.lead)), Bullet: bullet, Width: r.width, Gap: true,
	}
	for more := true; more; {
		end := strings.IndexAny(text, lineBreak+pageBreak+softBreak)
		if more = end >= 0; !more {
			end = len(text)
		}
		line := template
		line.SetCells(r.place(text[:end], left, properties))
		items = append(items, item{line: line, inMargin: properties.child("framePr") != nil && isSymbols(line.Text)})
		if more {
			items, text = append(items, item{breaks: text[end : end+1]}), text[end+1:]
		}
	}
	items = slices.DeleteFunc(items, func(i item) bool { return i.breaks == lineBreak })
	items[0].notes, r.pendingNotes = r.pendingNotes, nil
	items = r.addBoxes(items, p.boxes)
	if section := properties.child("sectPr"); section != nil {
		items = append(items, item{section: section})
	}
	return items
}

// place sets the tab-separated pieces of a line at their tab stops.
func (r *reader) place(text string, x float32, properties *element) (cells []layout.Cell) {
	stops := slices.Concat(properties.child("tabs").all(), r.styles.inherited(properties.child("pStyle").val(), "pPr", "tabs").all())
	first := true
	for piece := range strings.SplitSeq(strings.ReplaceAll(layout.Normalize(text), "     ", " \t"), "\t") {
		piece = layout.Squeeze(piece)
		width := float32(utf8.RuneCountInString(piece)) * charWidth
		if !first {
			x = r.tabTo(x, width, stops)
		}
		// A paragraph wraps at the margin, however long it is.
		right := min(x+width, max(r.width-r.margin, x+charWidth))
		cells, x, first = append(cells, layout.SplitLeaders(layout.Cell{Text: piece, Left: x, Right: right})...), right, false
	}
	if len(cells) == 1 {
		slack := r.width - r.margin - x
		shift := map[string]float32{"center": slack / 2, "right": slack, "end": slack}[r.styles.property(properties, "jc").val()]
		cells[0].Left, cells[0].Right = cells[0].Left+shift, cells[0].Right+shift
	}
	return cells
}

func (r *reader) tabTo(x, width float32, stops []*element) float32 {
	var next *element
	for _, stop := range stops {
		if at := stop.points("pos"); stop.val() != "clear" && r.margin+at > x+1 && (next == nil || at < next.points("pos")) {
			next = stop
		}
	}
	at := r.margin + next.points("pos")
	switch next.val() {
	case "":
		return r.margin + float32(int((x-r.margin)/defaultTab)+1)*defaultTab
	case "right", "end":
		return max(at-width, x)
	case "center", "decimal":
		return max(at-width/2, x)
	}
	return at
}

// isSymbols reports whether text is only change symbols: "(C)", "I", "(T)(M)".
func isSymbols(text string) bool {
	letters := strings.Map(func(r rune) rune {
		if strings.ContainsRune("()[]/| \t", r) {
			return -1
		}
		return r
	}, text)
	return text != "" && len(letters) <= max(1, 2*strings.Count(text, "(")) && strings.Trim(letters, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == ""
}

// addBoxes adds the text boxes anchored to a paragraph.
func (r *reader) addBoxes(items []item, boxes []*element) []item {
	const emusPerPoint = 12700
	for _, box := range boxes {
		inner := slices.DeleteFunc(r.blocks(box.find("txbxContent")), func(i item) bool { return len(i.line.Cells) == 0 })
		if !slices.ContainsFunc(inner, func(i item) bool { return !isSymbols(i.line.Text) }) {
			// Only the first symbol is known to be level with the anchor.
			for i := range inner {
				inner[i].inMargin, inner[i].unmatched = true, i > 0
			}
			if len(inner) > 0 {
				items = slices.Concat(inner[:1], items, inner[1:])
			}
			continue
		}
		var offset int
		if position := box.find("posOffset"); position != nil {
			offset, _ = strconv.Atoi(position.text)
		}
		for _, i := range inner {
			if len(i.line.Cells) == 1 && offset > 0 {
				c := &i.line.Cells[0]
				c.Left, c.Right = float32(offset/emusPerPoint), float32(offset/emusPerPoint)+c.Right-c.Left
			}
		}
		items = append(items, inner...)
	}
	return items
}

// settleMargins puts each framed or boxed symbol in the margin of the line that follows it.
func settleMargins(items []item) []item {
	var waiting []layout.Cell
	kept := items[:0]
	for _, i := range items {
		symbol := layout.Cell{Text: i.line.Text, Left: 0.95 * i.line.Width, Right: 0.98 * i.line.Width}
		switch {
		case i.unmatched:
			i.line.SetCells([]layout.Cell{symbol})
		case i.inMargin:
			waiting = append(waiting, symbol)
			continue
		case len(i.line.Cells) > 0 && len(waiting) > 0:
			i.line.SetCells(append(i.line.Cells, waiting...))
			waiting = nil
		}
		i.inMargin, i.unmatched = false, false
		kept = append(kept, i)
	}
	for _, symbol := range waiting {
		line := layout.Line{Width: symbol.Right}
		line.SetCells([]layout.Cell{symbol})
		kept = append(kept, item{line: line})
	}
	return kept
}
