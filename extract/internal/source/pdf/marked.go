package pdf

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"

	lib "github.com/ledongthuc/pdf"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/glyphs"
)

// properties is what a sequence of marked content says about itself.
type properties struct {
	// hidden is set on a watermark, and on a layer that does not print.
	hidden bool
	// actual is the text that the marks stand for, where the file gives it.
	actual string
}

// sequence is marked content that has begun, and how much had been painted before it.
type sequence struct {
	properties
	glyphs, phrases, patches int
}

// sequences is the stack of marked content.
type sequences struct {
	open []sequence
	// floor is how many were open before the current form, which cannot end them.
	floor int
}

func (s *sequences) hidden() bool { return len(s.open) > 0 && s.open[len(s.open)-1].hidden }

const mostSequences = 1 << 16

func (p *painter) beginSequence(res *resources) {
	if len(p.sequences.open) == mostSequences {
		panic(doubt("marked content is nested too deeply"))
	}
	s := sequence{p.properties(res), len(p.page.Glyphs), len(p.canvas.phrases), len(p.canvas.patches)}
	p.amended = p.amended || s.hidden
	s.hidden = s.hidden || p.sequences.hidden()
	p.sequences.open = append(p.sequences.open, s)
}

// properties reads the operands of a sequence: its tag, and then a dictionary or the name of one.
func (p *painter) properties(res *resources) properties {
	if string(p.name(0)) == "Watermark" {
		return properties{hidden: true}
	}
	if len(p.operands) == 2 {
		return res.properties.get(p.name(1), func(key string) properties {
			v := res.find("Properties", key)
			hidden := v.Key("Subtype").Name() == "Watermark" || !p.layerPrints(v)
			return properties{hidden: hidden, actual: textOf(v.Key("ActualText"))}
		})
	}
	return properties{
		hidden: string(p.entry("Subtype")[0].text) == "Watermark",
		actual: decodeText(p.entry("ActualText")[0].text),
	}
}

func (p *painter) endSequence() {
	n := len(p.sequences.open)
	if n == p.sequences.floor {
		return
	}
	s := p.sequences.open[n-1]
	p.sequences.open = p.sequences.open[:n-1]
	if s.hidden || strings.TrimSpace(s.actual) == "" {
		return
	}
	p.spend(len(p.page.Glyphs) - s.glyphs + len(p.canvas.patches) - s.patches)
	if len(p.page.Glyphs) > s.glyphs {
		p.respell(s)
	} else {
		p.spellDrawing(s)
	}
}

func (p *painter) endSequences() {
	for len(p.sequences.open) > p.sequences.floor {
		p.endSequence()
	}
}

// respell puts a sequence's actual text in the place of its glyphs.
func (p *painter) respell(s sequence) {
	drawn, actual := p.page.Glyphs[s.glyphs:], []rune(s.actual)
	undecoded := slices.ContainsFunc(drawn, func(g glyphs.Glyph) bool { return g.Rune == layout.Undecoded })
	figures := slices.ContainsFunc(drawn, func(g glyphs.Glyph) bool { return unicode.IsDigit(g.Rune) })
	if figures && !undecoded && !slices.ContainsFunc(actual, unicode.IsDigit) {
		return // the figures are spelt out for a screen reader
	}
	if len(actual) == len(drawn) {
		for i, r := range actual {
			drawn[i].Rune = printable(r)
		}
		return
	}
	first, last, lead := drawn[0], drawn[len(drawn)-1], p.canvas.phrases[s.phrases]
	dx, dy := last.X-first.X, last.Y-first.Y
	forward, aside := dx*lead.along.x+dy*lead.along.y, dy*lead.along.x-dx*lead.along.y
	if oneLine := forward >= 0 && max(aside, -aside) < first.Size/2; !oneLine {
		return // nothing says where the text breaks
	}
	p.page.Glyphs = p.page.Glyphs[:s.glyphs]
	line := baselineFrom(first, lead.along)
	p.spread(&line, s.actual, 0, float64(forward+last.Width))
	lead.bounds = reach(p.page.Glyphs[s.glyphs:], lead.along)
	p.canvas.phrases = append(p.canvas.phrases[:s.phrases], lead)
}

// spellDrawing sets a sequence's actual text over the shapes or images that draw it, if they are one line high.
func (p *painter) spellDrawing(s sequence) {
	const capitalHeight, tallestLine = 0.72, 24
	bounds := nowhere
	for _, drawn := range p.canvas.patches[s.patches:] {
		bounds = bounds.union(drawn.area)
	}
	if bounds.empty() || bounds.height() <= thickestLine || bounds.height() > tallestLine {
		return
	}
	along := point{1, 0}
	line := baselineFrom(glyphs.Glyph{X: bounds.Left, Y: bounds.Bottom, Size: bounds.height() / capitalHeight}, along)
	p.spread(&line, s.actual, 0, float64(bounds.width()))
	p.canvas.patches = p.canvas.patches[:s.patches]
	p.canvas.phrases = append(p.canvas.phrases, phrase{first: s.glyphs, bounds: bounds, along: along, order: s.patches})
}

// baselineFrom starts a baseline at a glyph.
func baselineFrom(g glyphs.Glyph, along point) baseline {
	toPage := matrix{float64(along.x), float64(along.y), 0, 0, float64(g.X), float64(g.Y)}
	return baseline{toPage: toPage, unit: 1, along: along, model: g}
}

func textOf(v lib.Value) string { return decodeText([]byte(v.RawString())) }

// pdfDocHigh holds the characters from 0x80 on in which PDFDocEncoding differs from Latin-1.
var pdfDocHigh = []rune("•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\uFFFD€")

// decodeText reads a text string: UTF-16 or UTF-8 after a byte order mark, and otherwise PDFDocEncoding.
func decodeText(raw []byte) string {
	if len(raw) == 0 {
		return ""
	}
	if rest, ok := bytes.CutPrefix(raw, []byte("\uFEFF")); ok {
		return string(rest)
	}
	if rest, ok := bytes.CutPrefix(raw, []byte("\xfe\xff")); ok {
		var units []uint16
		for pair := range slices.Chunk(rest, 2) {
			units = append(units, codeOf(pair))
		}
		return string(utf16.Decode(units))
	}
	text := make([]rune, len(raw))
	for i, c := range raw {
		text[i] = rune(c)
		if high := int(c) - 0x80; high >= 0 && high < len(pdfDocHigh) {
			text[i] = pdfDocHigh[high]
		}
	}
	return string(text)
}
