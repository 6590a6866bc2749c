// Package typeface knows the fonts whose codes are not letters: Symbol, ZapfDingbats and the Wingdings family.
package typeface

import (
	"strings"
	"sync"
	"unicode"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// Face is a kind of font.
type Face uint8

// The faces.
const (
	// Letters is any ordinary font.
	Letters Face = iota
	// SymbolLike has "symbol" in its name. It keeps its declared encoding, and may stand in for Symbol.
	SymbolLike
	Symbol
	Dingbats
	// Pictures is Wingdings and its kin, which a tariff uses for bullets.
	Pictures
)

const bullet = '•'

// Of tells a face by the font's name, which may carry a subset's tag and a style: "ABCDEF+SymbolMT,Bold".
func Of(name string) Face {
	name = strings.ToLower(name[strings.IndexByte(name, '+')+1:])
	family, _, _ := strings.Cut(strings.ReplaceAll(name, ",", "-"), "-")
	switch family {
	case "symbol", "symbolmt", "symbolps", "symbolstd", "standardsymbolsps", "standardsyml":
		return Symbol
	}
	switch {
	case strings.Contains(name, "dingbat"):
		return Dingbats
	case strings.Contains(name, "wingdings"), strings.Contains(name, "webdings"):
		return Pictures
	case strings.Contains(name, "symbol"):
		return SymbolLike
	}
	return Letters
}

// HasOwnEncoding reports whether Text says what the face's codes mean.
func (f Face) HasOwnEncoding() bool { return f >= Symbol }

// IsOrnament reports whether the face has only pictures, so that none of its glyphs is a letter or a digit.
func (f Face) IsOrnament() bool { return f == Dingbats || f == Pictures }

// The tables skip the codes from the end of ASCII to the upper half.
const (
	firstUpper = 160
	lastUpper  = 254
	asciiCodes = '~' - ' ' + 1
)

// place returns a code's index in the tables.
func place(code byte) (int, bool) {
	if code >= firstUpper {
		return int(code) - firstUpper + asciiCodes, code <= lastUpper
	}
	return int(code) - ' ', code >= ' ' && code <= '~'
}

func codeAt(place int) byte {
	if place >= asciiCodes {
		return byte(place - asciiCodes + firstUpper)
	}
	return byte(place + ' ')
}

// Text returns what a code prints in the face's own encoding, or nothing.
func (f Face) Text(code byte) string {
	i, listed := place(code)
	switch {
	case code == ' ':
		return " "
	case f == Pictures:
		return string(bullet)
	case !listed:
		return ""
	case f == Dingbats:
		return string(dingbat(code))
	}
	return string(symbolText[i])
}

// Width returns a code's width in ems, for a font that lists none.
func (f Face) Width(code byte) float32 {
	const space, picture = 0.278, 0.79
	i, listed := place(code)
	switch {
	case f == Symbol && listed:
		return float32(symbolWidths[i]) / 1000
	case code == ' ':
		return space
	}
	return picture
}

// dingbat maps the ZapfDingbats that mean something: ticks, crosses, asterisks and numerals. The rest are bullets.
func dingbat(code byte) rune {
	switch {
	case code >= 0x33 && code <= 0x38:
		return '✓' + rune(code-0x33)
	case code >= 0x51 && code <= 0x53:
		return '*'
	case code >= 0xac && code <= 0xb5:
		return '①' + rune(code-0xac)
	case code >= 0xb6 && code <= 0xd3:
		return '❶' + rune(code-0xb6)
	}
	return bullet
}

// SymbolGlyph returns the code of a glyph of Microsoft's Symbol font, for a file that gives only the glyph's number.
func SymbolGlyph(number uint16) (code byte, ok bool) {
	const spaceGlyph = 3
	i := int(number) - spaceGlyph
	if i >= asciiCodes {
		i++ // that font has no euro sign
	}
	return codeAt(i), i >= 0 && i < len(symbolText)
}

var named = sync.OnceValue(func() map[string]string {
	text := map[string]string{}
	for i, name := range strings.Fields(symbolNames) {
		text[name] = Symbol.Text(codeAt(i))
	}
	for i, name := range strings.Fields(dingbatNames) {
		text[name] = Dingbats.Text(codeAt(i))
	}
	delete(text, ".notdef")
	return text
})

// Named returns the text of a glyph name of Symbol or ZapfDingbats, or nothing.
// Bitmap fonts name their letters as ZapfDingbats does its pictures, "a65", so those count only in that face.
func (f Face) Named(name string) string {
	numbered := len(name) > 1 && name[0] == 'a' && unicode.IsDigit(rune(name[1]))
	if numbered && f != Dingbats {
		return ""
	}
	return named()[name]
}

// Windows puts a symbol font's codes in one page of the private use area, and Adobe puts old-style figures in another.
const (
	symbolPage  = 0xf0
	variantPage = 0xf7
)

// Resolve returns what a character of the private use area prints, or layout.Undecoded. Any other is left as it is.
func (f Face) Resolve(r rune) rune {
	if r < 0xe000 || !unicode.Is(unicode.Co, r) {
		return r
	}
	page, code := r>>8, byte(r)
	switch {
	case page == variantPage && code > ' ' && code <= 'z':
		return unicode.ToUpper(rune(code))
	case page == symbolPage && f != Letters:
		for _, known := range f.Text(code) {
			return known
		}
	case f.IsOrnament():
		return bullet
	case page == symbolPage && code == ' ':
		return ' '
	case page == symbolPage && strings.IndexByte(wordBullets, code) >= 0:
		return bullet
	}
	return layout.Undecoded
}

// wordBullets are the codes that word processors offer for a list's bullets. They are trusted in a font of any name.
const wordBullets = "\xb7\xa7\xa8\xd8\xfc"
