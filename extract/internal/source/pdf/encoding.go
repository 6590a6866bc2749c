package pdf

import (
	"strconv"
	"strings"
	"sync"

	lib "github.com/ledongthuc/pdf"
	"golang.org/x/text/encoding/charmap"
)

// encoding gives the text of each one-byte code, or nothing where it is unknown.
type encoding [256]string

func fromCharmap(m *charmap.Charmap) func() encoding {
	return sync.OnceValue(func() (e encoding) {
		for code := ' '; code < 256; code++ {
			if r := m.DecodeByte(byte(code)); r != '\ufffd' {
				e[code] = string(r)
			}
		}
		e['\t'], e['\n'], e['\r'] = " ", " ", " "
		return e
	})
}

var winAnsi, macRoman = fromCharmap(charmap.Windows1252), fromCharmap(charmap.Macintosh)

func encodingOf(font lib.Value, ornament bool) (e encoding) {
	declared := font.Key("Encoding")
	base := declared.Name() + declared.Key("BaseEncoding").Name()
	const symbolic = 1 << 2
	switch {
	case ornament:
		e[' '] = " "
	case base == "WinAnsiEncoding":
		e = winAnsi()
	case base == "MacRomanEncoding":
		e = macRoman()
	case font.Key("FontDescriptor").Key("Flags").Int64()&symbolic == 0:
		// The standard encoding agrees with ASCII, but for its quotes.
		ascii := winAnsi()
		copy(e[:0x7f], ascii[:])
		e[0xa2], e[0xa7], e[0xaa], e[0xae], e[0xaf], e[0xb1], e[0xb7], e[0xba], e[0xd0] = "¢", "§", `"`, "fi", "fl", "-", "•", `"`, "-"
	}
	differences, code := declared.Key("Differences"), 0
	for i := range differences.Len() {
		if item := differences.Index(i); item.Kind() != lib.Name {
			code = int(item.Int64())
		} else if code >= 0 && code < len(e) {
			e[code], code = glyphText(item.Name()), code+1
		}
	}
	return e
}

// glyphNames covers what tariffs print. A rarer name leaves the page to PDFium, which knows them all.
var glyphNames = sync.OnceValue(func() map[string]string {
	names := map[string]string{"space": " ", "nbspace": " "}
	for pair := range strings.FieldsSeq(`exclam=! quotedbl=" numbersign=# dollar=$ percent=% ampersand=& quotesingle='
		parenleft=( parenright=) asterisk=* plus=+ comma=, hyphen=- period=. slash=/ zero=0 one=1 two=2 three=3 four=4
		five=5 six=6 seven=7 eight=8 nine=9 colon=: semicolon=; less=< equal== greater=> question=? at=@ bracketleft=[
		backslash=\ bracketright=] asciicircum=^ underscore=_ braceleft={ bar=| braceright=} asciitilde=~ quoteleft='
		quoteright=' quotedblleft=" quotedblright=" endash=- emdash=- minus=- bullet=• cent=¢ section=§ paragraph=¶
		dagger=† daggerdbl=‡ degree=° multiply=× divide=÷ plusminus=± onehalf=½ onequarter=¼ threequarters=¾
		registered=® copyright=© trademark=™ ellipsis=... fi=fi fl=fl ff=ff ffi=ffi ffl=ffl f_i=fi f_l=fl f_f=ff`) {
		name, text, _ := strings.Cut(pair, "=")
		names[name] = text
	}
	return names
})

func glyphText(name string) string {
	if len(name) == 1 && name[0] >= 'A' {
		return name
	}
	if digits, ok := strings.CutPrefix(name, "uni"); ok {
		if r, err := strconv.ParseUint(digits, 16, 16); err == nil {
			return string(rune(r))
		}
	}
	return glyphNames()[name]
}
