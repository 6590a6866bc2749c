package pdf

import (
	"strings"
	"unicode/utf8"

	lib "github.com/ledongthuc/pdf"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
)

// The flags of a form field.
const (
	multilineFlag = 1 << 12
	passwordFlag  = 1 << 13
)

// inherited looks for an entry in a field, then in its ancestors, and last in the form.
func (p *painter) inherited(field lib.Value, key string) lib.Value {
	for depth := 0; depth < p.doc.limits.Depth && !field.IsNull(); depth++ {
		if v := field.Key(key); !v.IsNull() {
			return v
		}
		field = field.Key("Parent")
	}
	return p.readCatalog().form.Key(key)
}

// fieldValue returns the text that a field shows.
func (p *painter) fieldValue(widget lib.Value) string {
	value := p.inherited(widget, "V")
	if value.Kind() == lib.Array {
		value = value.Index(0)
	}
	if value.Kind() == lib.Stream {
		return decodeText(p.doc.content(nil, value))
	}
	if p.inherited(widget, "Ff").Int64()&passwordFlag != 0 {
		return ""
	}
	// A choice may be stored under one name and shown under another.
	text, choices := textOf(value), p.inherited(widget, "Opt")
	p.spend(choices.Len())
	for i := range choices.Len() {
		if pair := choices.Index(i); pair.Len() == 2 && textOf(pair.Index(0)) == text {
			return textOf(pair.Index(1))
		}
	}
	return text
}

// isStale reports whether the form asks for a field to be drawn anew from its value.
// One that a script formats keeps its appearance, since the bare value is not what prints.
func (p *painter) isStale(annotation lib.Value) bool {
	if annotation.Key("Subtype").Name() != "Widget" || !p.readCatalog().form.Key("NeedAppearances").Bool() {
		return false
	}
	formatted := !p.inherited(annotation, "AA").Key("F").IsNull()
	return !formatted && p.fieldValue(annotation) != ""
}

// Text with no appearance is set to these measures, in ems but for the size and the padding.
const (
	typedSize    = 10
	typedPadding = 2
	typedWidth   = 0.5
	typedLeading = 1.15
	typedMiddle  = 0.3
)

// typeset sets an annotation's text in its rectangle: from the top if it wraps, and otherwise halfway up.
func (p *painter) typeset(annotation lib.Value, text string, place rectangle, wraps bool) {
	if text == "" || place.empty() {
		return
	}
	p.spend(len(text))
	size := min(statedSize(p.inherited(annotation, "DA").RawString()), place.height())
	room := max(place.width()-2*typedPadding, size)
	lines, y := []string{text}, place[1]+place.height()/2-typedMiddle*size
	if wraps {
		lines, y = wrap(text, int(room/(typedWidth*size))), place[3]-size
	}
	// The alignment counts 0 for left, 1 for centred and 2 for right.
	alignment := float64(min(max(p.inherited(annotation, "Q").Int64(), 0), 2))
	along := point{float32(p.ctm[0]), float32(p.ctm[1])}
	turn := glyphs.TurnOf(p.ctm[0], p.ctm[1])
	p.fill.colour = colour{}
	for _, text := range lines {
		width := min(float64(utf8.RuneCountInString(text))*typedWidth*size, room)
		origin := p.ctm.point(place[0]+typedPadding+(room-width)*alignment/2, y)
		line := baselineFrom(glyphs.Glyph{X: origin.x, Y: origin.y, Size: float32(size), Turn: turn}, along)
		first := len(p.page.Glyphs)
		p.spread(&line, text, 0, width)
		p.addPhrase(first, along)
		y -= typedLeading * size
	}
}

// statedSize finds the font size in a default appearance, such as "/Helv 9 Tf 0 g".
func statedSize(appearance string) float64 {
	l := lexer{data: []byte(appearance)}
	var previous token
	for t := l.next(); t.kind != tokenEnd; t = l.next() {
		if string(t.text) == "Tf" && previous.number > smallestText {
			return previous.number
		}
		previous = t
	}
	return typedSize
}

// wrap breaks text at its own line ends, and between words where a line would pass some length.
func wrap(text string, length int) []string {
	var lines []string
	for _, paragraph := range strings.FieldsFunc(text, func(r rune) bool { return r == '\r' || r == '\n' }) {
		var words []string
		used := 0
		for word := range strings.FieldsSeq(paragraph) {
			if used > 0 && used+len(word) > length {
				lines = append(lines, strings.Join(words, " "))
				words, used = nil, 0
			}
			words, used = append(words, word), used+len(word)+1
		}
		lines = append(lines, strings.Join(words, " "))
	}
	return lines
}
