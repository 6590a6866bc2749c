package pdf

import (
	"strconv"
	"strings"
	"sync"

	lib "github.com/ledongthuc/pdf"
	"golang.org/x/text/encoding/charmap"

	"github.com/tariffcheck/tariffcheck/extract/internal/source/typeface"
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

// standard is Adobe's standard encoding, as far as tariffs use it. It agrees with ASCII, but for its quotes.
var standard = sync.OnceValue(func() encoding {
	e := encoding{0xa2: "¢", 0xa7: "§", 0xaa: `"`, 0xae: "fi", 0xaf: "fl", 0xb1: "-", 0xb7: "•", 0xba: `"`, 0xd0: "-"}
	ascii := winAnsi()
	copy(e[:0x7f], ascii[:])
	return e
})

// encodingOf returns a font's base encoding with its differences applied.
func encodingOf(font lib.Value, face typeface.Face) encoding {
	declared := font.Key("Encoding")
	e := baseEncoding(font, declared.Name()+declared.Key("BaseEncoding").Name(), face)
	differences, code := declared.Key("Differences"), 0
	for i := range differences.Len() {
		item := differences.Index(i)
		if item.Kind() != lib.Name {
			code = int(item.Int64())
			continue
		}
		if code >= 0 && code < len(e) {
			e[code] = glyphText(item.Name(), face)
		}
		code++
	}
	return e
}

func baseEncoding(font lib.Value, name string, face typeface.Face) (e encoding) {
	const symbolic = 1 << 2
	switch {
	case face.HasOwnEncoding():
		// Such a font has no Latin letters to show, whatever encoding it declares.
		for code := range e {
			e[code] = face.Text(byte(code))
		}
	case name == "WinAnsiEncoding":
		e = winAnsi()
	case name == "MacRomanEncoding":
		e = macRoman()
	case font.Key("FontDescriptor").Key("Flags").Int64()&symbolic == 0:
		e = standard()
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

func glyphText(name string, face typeface.Face) string {
	if len(name) == 1 && name[0] >= 'A' {
		return name
	}
	if digits, ok := strings.CutPrefix(name, "uni"); ok {
		if r, err := strconv.ParseUint(digits, 16, 16); err == nil {
			return string(rune(r))
		}
	}
	if text, known := glyphNames()[name]; known {
		return text
	}
	return face.Named(name)
}
