package pdf

import (
	"math"
	"strings"

	lib "github.com/ledongthuc/pdf"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/typeface"
)

// undecoded is the text of a glyph whose font says that it has no known meaning.
const undecoded = string(layout.Undecoded)

// unitsPerEm is the scale of a font's widths.
const unitsPerEm = 1000

// font maps character codes to text and widths. It is decoded once and shared by all pages.
type font struct {
	twoByte bool
	bold    bool
	// doubt says why text in this font must go to PDFium, if it must.
	doubt string
	face  typeface.Face
	// ornament is set on picture fonts, whose unmapped glyphs are bullets.
	ornament bool

	// simple holds the codes that fit in a byte. They are most of those in use, even in a two-byte font.
	simple [256]character
	// text and widths serve two-byte fonts.
	text   map[uint16]string
	widths *widthTable
}

// character is a code's text, and its width in ems. The text is empty where we do not know it and PDFium may.
type character struct {
	text  string
	width float32
}

func (f *font) character(code uint16) character {
	if int(code) < len(f.simple) {
		return f.simple[code]
	}
	return f.composite(code)
}

func (f *font) composite(code uint16) character {
	text, width := f.text[code], f.widths.of(code)
	if text == "" && f.face == typeface.Symbol {
		text = symbolGlyph(code, width)
	}
	return character{text, width}
}

// symbolGlyph reads a glyph of Symbol by its number.
// A subset may number its glyphs anew, so the width must bear it out.
func symbolGlyph(number uint16, width float32) string {
	const tolerance = 0.003
	code, known := typeface.SymbolGlyph(number)
	if known && math.Abs(float64(typeface.Symbol.Width(code)-width)) < tolerance {
		return typeface.Symbol.Text(code)
	}
	return undecoded
}

func (d *document) decodeFont(v lib.Value) *font {
	name := strings.ToLower(v.Key("BaseFont").Name())
	face := typeface.Of(name)
	f := &font{
		bold:     strings.Contains(name, "bold") || strings.Contains(name, "black"),
		face:     face,
		ornament: face.IsOrnament(),
	}
	var mapped map[uint16]string
	if cmap := v.Key("ToUnicode"); cmap.Kind() == lib.Stream {
		mapped = readCMap(d.content(nil, cmap))
	}
	switch v.Key("Subtype").Name() {
	case "Type0":
		f.decodeComposite(v, mapped)
	case "Type1", "TrueType", "MMType1", "Type3":
		f.decodeSimple(v, name, mapped)
	default:
		f.doubt = "a font is missing"
	}
	return f
}

// resolve replaces private-use characters by what they print.
func (f *font) resolve(text string) string {
	switch {
	case len(text) <= 1:
		return text
	case text == undecoded && f.ornament:
		return ""
	}
	return strings.Map(f.face.Resolve, text)
}

func (f *font) decodeSimple(v lib.Value, name string, mapped map[uint16]string) {
	scale := f.widthScale(v)
	encoding := encodingOf(v, f.face)
	widths, first := v.Key("Widths"), int(v.Key("FirstChar").Int64())
	for code := range f.simple {
		text := mapped[uint16(code)]
		saysNothing := text == "" || text == undecoded
		if saysNothing && encoding[code] != "" {
			text = encoding[code]
		}
		c := character{text: f.resolve(text)}
		switch {
		case widths.Len() > 0:
			c.width = float32(widths.Index(code-first).Float64() * scale)
		case f.face.HasOwnEncoding():
			c.width = f.face.Width(byte(code))
		default:
			c.width = standardWidth(name, c.text)
		}
		f.simple[code] = c
	}
	if widths.Len() == 0 && f.simple[' '].width == 0 {
		f.doubt = "a font has no widths"
	}
}

// widthScale returns the size in ems of a font's unit. One far from the usual counts pixels, and hides the type size.
func (f *font) widthScale(v lib.Value) float64 {
	const smallest, largest = 0.0004, 0.002
	own := v.Key("FontMatrix")
	if own.Len() != len(identity) {
		return 1.0 / unitsPerEm
	}
	scale := own.Index(0).Float64()
	if scale < smallest || scale > largest {
		f.doubt = "a bitmap font"
	}
	return scale
}

func (f *font) decodeComposite(v lib.Value, mapped map[uint16]string) {
	f.twoByte, f.text = true, mapped
	for code, text := range mapped {
		if len(text) > 1 {
			f.text[code] = f.resolve(text)
		}
	}
	if v.Key("Encoding").Name() != "Identity-H" {
		f.doubt = "a font has an unusual encoding"
	}
	descendant := v.Key("DescendantFonts").Index(0)
	f.widths = &widthTable{usual: 1}
	if width := descendant.Key("DW"); !width.IsNull() {
		f.widths.usual = inEms(width)
	}
	f.widths.read(descendant.Key("W"))
	for code := range f.simple {
		f.simple[code] = f.composite(uint16(code))
	}
}
