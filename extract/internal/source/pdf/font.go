package pdf

import (
	"strings"

	lib "github.com/ledongthuc/pdf"
)

// font maps character codes to text and widths. It is decoded once and shared by all pages.
type font struct {
	twoByte bool
	bold    bool
	// doubt says why text in this font must go to PDFium, if it must.
	doubt string
	// ornament is set on symbol fonts, whose unmapped glyphs are bullets.
	ornament bool

	simple [256]character
	// text and widths serve two-byte fonts.
	text         map[uint16]string
	widths       map[uint16]float32
	defaultWidth float32
}

// character is a code's text, and its width in ems.
type character struct {
	text  string
	width float32
}

func (f *font) character(code uint16) character {
	if !f.twoByte {
		return f.simple[code]
	}
	width, known := f.widths[code]
	if !known {
		width = f.defaultWidth
	}
	return character{f.text[code], width}
}

func (d *document) decodeFont(v lib.Value) *font {
	name := strings.ToLower(v.Key("BaseFont").Name())
	f := &font{
		bold:     strings.Contains(name, "bold") || strings.Contains(name, "black"),
		ornament: strings.Contains(name, "symbol") || strings.Contains(name, "dings") || strings.Contains(name, "dingbat"),
	}
	if cmap := v.Key("ToUnicode"); cmap.Kind() == lib.Stream {
		f.text = readCMap(d.content(nil, cmap))
	}
	switch subtype := v.Key("Subtype").Name(); subtype {
	case "Type0":
		f.decodeComposite(v)
	case "Type1", "TrueType", "MMType1", "Type3":
		f.decodeSimple(v, name)
	default:
		f.doubt = "a font is missing"
	}
	return f
}

func (f *font) decodeSimple(v lib.Value, name string) {
	scale := 0.001
	if matrix := v.Key("FontMatrix"); matrix.Len() == 6 {
		if scale = matrix.Index(0).Float64(); scale < 0.0004 || scale > 0.002 {
			f.doubt = "a bitmap font"
		}
	}
	encoding := encodingOf(v, f.ornament)
	widths, first := v.Key("Widths"), int(v.Key("FirstChar").Int64())
	for code := range f.simple {
		c := &f.simple[code]
		if c.text = f.text[uint16(code)]; c.text == "" {
			c.text = encoding[code]
		}
		if widths.Len() > 0 {
			c.width = float32(widths.Index(code-first).Float64() * scale)
		} else if c.width = standardWidth(name, c.text); c.width == 0 {
			f.doubt = "a font has no widths"
		}
	}
	f.text = nil
}

func (f *font) decodeComposite(v lib.Value) {
	f.twoByte, f.defaultWidth, f.widths = true, 1, map[uint16]float32{}
	if v.Key("Encoding").Name() != "Identity-H" {
		f.doubt = "a font has an unusual encoding"
	}
	descendant := v.Key("DescendantFonts").Index(0)
	if width := descendant.Key("DW"); !width.IsNull() {
		f.defaultWidth = float32(width.Float64() / 1000)
	}
	list, budget := descendant.Key("W"), 1<<17
	for i := 0; i+1 < list.Len(); i += 2 {
		first, next := int(list.Index(i).Int64()), list.Index(i+1)
		if next.Kind() == lib.Array {
			for j := range next.Len() {
				f.widths[uint16(first+j)] = float32(next.Index(j).Float64() / 1000)
			}
			continue
		}
		width := float32(list.Index(i+2).Float64() / 1000)
		for code := first; code <= int(next.Int64()) && budget > 0; code, budget = code+1, budget-1 {
			f.widths[uint16(code)] = width
		}
		i++
	}
}
