package word

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// Word stores the character with code n in a symbol font either as n or as privateBase+n.
const (
	privateBase = 0xF000
	lastCode    = 0xFF
)

// symbolFont maps the codes of the Symbol font, in two stretches.
var symbolFont = codes(map[rune]string{
	0x20: " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼",
	0xA0: "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑",
})

// wingdings maps the bullets, boxes, ticks and arrows of that font.
var wingdings = codes(map[rune]string{
	0x20: " ",
	0x28: "☎",
	0x6C: "●○■□☐❑❒⬧⧫◆❖⬥☒",
	0x9E: "·•▪○",
	0xA7: "▪☐",
	0xAB: "★",
	0xD8: "➢",
	0xDF: "←→↑↓",
	0xE7: "←→↑↓",
	0xEF: "⇦⇨⇧⇩",
	0xFB: "✗✓☒☑",
})

// codes numbers the characters of each stretch from its key.
func codes(stretches map[rune]string) map[rune]rune {
	table := map[rune]rune{}
	for code, characters := range stretches {
		for _, character := range characters {
			table[code] = character
			code++
		}
	}
	return table
}

// symbolTable returns the codes of a font that prints symbols in place of letters. It is false for any other font.
func symbolTable(font string) (map[rune]rune, bool) {
	switch strings.ToLower(font) {
	case "symbol", "symbolmt", "symbol mt":
		return symbolFont, true
	case "wingdings":
		return wingdings, true
	case "wingdings 2", "wingdings 3", "webdings", "zapfdingbats", "zapf dingbats", "monotype sorts":
		return nil, true
	}
	return nil, false
}

// decode returns the characters that text prints as in a font.
func decode(text, font string) string {
	table, isSymbolic := symbolTable(font)
	return strings.Map(func(r rune) rune {
		code := r
		if r >= privateBase && r <= privateBase+lastCode {
			code -= privateBase
		}
		switch {
		case r == '\n' || r == '\r' || code == ' ':
			return ' '
		case r == '\t':
			return r
		case isSymbolic && code <= lastCode:
			if character, known := table[code]; known {
				return character
			}
			return layout.Undecoded
		case r > lastCode && unicode.Is(unicode.Co, r) && layout.Normalize(string(r)) != bullet:
			return layout.Undecoded
		}
		return r
	}, text)
}

// insertedSymbol returns the character of a w:sym.
func insertedSymbol(sym *element) string {
	code, err := strconv.ParseUint(sym.attr("char"), 16, 16)
	if err != nil {
		return string(layout.Undecoded)
	}
	return symbolAt(rune(code), sym.attr("font"))
}

// symbolAt returns the character at a code of any font. A text font is taken to hold Latin-1.
func symbolAt(code rune, font string) string {
	_, isSymbolic := symbolTable(font)
	isTextFont := !isSymbolic && !strings.HasPrefix(font, "WP ") // WordPerfect's have codes of their own
	switch {
	case !isSymbolic && !isTextFont, unicode.IsControl(code):
		return string(layout.Undecoded)
	case isTextFont && code&^lastCode == privateBase && isCommonFont(font):
		return symbolAt(code-privateBase, font)
	}
	return decode(string(code), font)
}

func isCommonFont(font string) bool {
	switch font {
	case "Arial", "Calibri", "Cambria", "Courier New", "Times New Roman":
		return true
	}
	return false
}
