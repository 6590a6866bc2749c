package pdf

import (
	"bytes"
	"slices"
	"strings"
)

// The library's Interpret allocates for every token and cannot skip inline images.
// Content streams are most of the work, so they get this lexer, which does neither.

type tokenKind uint8

const (
	tokenEnd tokenKind = iota
	tokenNumber
	tokenString
	tokenName
	tokenOperator
	tokenOpen  // [ or <<
	tokenClose // ] or >>
)

type token struct {
	kind   tokenKind
	number float64
	text   []byte
}

// isConstant tells the three words that are values from the operators.
func (t *token) isConstant() bool {
	const shortest = len("true")
	if len(t.text) < shortest {
		return false
	}
	return string(t.text) == "true" || string(t.text) == "false" || string(t.text) == "null"
}

type lexer struct {
	data []byte
	pos  int
}

const (
	regular = iota
	space
	delimiter
)

var classes = func() (table [256]uint8) {
	for _, c := range []byte("\x00\t\n\f\r ") {
		table[c] = space
	}
	for _, c := range []byte("()<>[]{}/%") {
		table[c] = delimiter
	}
	return table
}()

// next returns the next token. Strings are decoded in place, so data can be lexed only once.
func (l *lexer) next() (t token) {
	t.kind, t.number, t.text = l.scan()
	return t
}

func (l *lexer) scan() (kind tokenKind, number float64, text []byte) {
	for l.pos < len(l.data) {
		c := l.data[l.pos]
		if classes[c] == regular {
			if startsNumber(c) {
				return tokenNumber, l.number(), nil
			}
			return tokenOperator, 0, l.word()
		}
		l.pos++
		switch c {
		case '/':
			return tokenName, 0, unescapeName(l.word())
		case '(':
			return tokenString, 0, l.literal()
		case '[':
			return tokenOpen, 0, nil
		case ']':
			return tokenClose, 0, nil
		case '<', '>':
			if l.pos < len(l.data) && l.data[l.pos] == c {
				l.pos++
				return tokenOpen + tokenKind(c-'<')/2, 0, nil
			}
			if c == '<' {
				return tokenString, 0, l.hex()
			}
		case '%':
			for l.pos < len(l.data) && l.data[l.pos] != '\n' && l.data[l.pos] != '\r' {
				l.pos++
			}
		}
	}
	return tokenEnd, 0, nil
}

func isDigit(c byte) bool { return c-'0' <= 9 }

func startsNumber(c byte) bool { return isDigit(c) || c == '-' || c == '.' || c == '+' }

func (l *lexer) word() []byte {
	rest, n := l.data[l.pos:], 0
	for n < len(rest) && classes[rest[n]] == regular {
		n++
	}
	l.pos += n
	return rest[:n]
}

// number reads a number. One that is too large to mean anything reads as zero.
func (l *lexer) number() float64 {
	const largest = 1e12
	data, i := l.data, l.pos
	value, scale := 0.0, 1.0
	for ; i < len(data) && (data[i] == '-' || data[i] == '+'); i++ {
		if data[i] == '-' {
			scale = -1
		}
	}
	for ; i < len(data) && isDigit(data[i]); i++ {
		value = value*10 + float64(data[i]-'0')
	}
	if i < len(data) && data[i] == '.' {
		for i++; i < len(data) && isDigit(data[i]); i++ {
			value = value*10 + float64(data[i]-'0')
			scale *= 10
		}
	}
	// A stray sign or second point makes the rest of the number meaningless, but starts no new one.
	for i < len(data) && startsNumber(data[i]) {
		i++
	}
	l.pos = i
	value /= scale
	if value > -largest && value < largest {
		return value
	}
	return 0
}

func (l *lexer) literal() []byte {
	// Most strings have nothing to decode.
	rest, n := l.data[l.pos:], 0
	for n < len(rest) && !specialInString(rest[n]) {
		n++
	}
	out := rest[:n]
	l.pos += n
	for depth := 1; l.pos < len(l.data); {
		c := l.data[l.pos]
		l.pos++
		switch c {
		case '(':
			depth++
		case ')':
			depth--
			if depth == 0 {
				return out
			}
		case '\\':
			escaped, ok := l.escape()
			if !ok {
				continue
			}
			c = escaped
		}
		out = append(out, c)
	}
	return out
}

func specialInString(c byte) bool { return c == ')' || c == '(' || c == '\\' }

// escape reads what follows a backslash, and returns false for a line continuation.
func (l *lexer) escape() (byte, bool) {
	if l.pos == len(l.data) {
		return 0, false
	}
	c := l.data[l.pos]
	l.pos++
	if i := bytes.IndexByte([]byte("nrtbf"), c); i >= 0 {
		return "\n\r\t\b\f"[i], true
	}
	if c == '\r' && l.pos < len(l.data) && l.data[l.pos] == '\n' {
		l.pos++
	}
	if c < '0' || c > '7' {
		return c, c != '\r' && c != '\n'
	}
	c -= '0'
	for n := 1; n < 3 && l.pos < len(l.data) && l.data[l.pos]-'0' < 8; n++ {
		c = c<<3 | (l.data[l.pos] - '0')
		l.pos++
	}
	return c, true
}

func hexDigit(c byte) (byte, bool) {
	switch lower := c | 0x20; {
	case c >= '0' && c <= '9':
		return c - '0', true
	case lower >= 'a' && lower <= 'f':
		return lower - 'a' + 10, true
	}
	return 0, false
}

func (l *lexer) hex() []byte {
	out := l.data[l.pos:l.pos]
	for high := true; l.pos < len(l.data); {
		c := l.data[l.pos]
		l.pos++
		if c == '>' {
			break
		}
		if digit, ok := hexDigit(c); ok && high {
			out, high = append(out, digit<<4), false
		} else if ok {
			out[len(out)-1], high = out[len(out)-1]|digit, true
		}
	}
	return out
}

func unescapeName(name []byte) []byte {
	for i := 0; i+2 < len(name); i++ {
		if name[i] == '#' {
			high, _ := hexDigit(name[i+1])
			low, _ := hexDigit(name[i+2])
			name[i] = high<<4 | low
			name = append(name[:i+1], name[i+3:]...)
		}
	}
	return name
}

// skipImage moves past an inline image's data, which has at least some length, and reports whether it found the end.
func (l *lexer) skipImage(length int) bool {
	if length > 0 && length < len(l.data)-l.pos {
		l.pos += length
	}
	for {
		i := bytes.Index(l.data[l.pos:], []byte("EI"))
		if i < 0 {
			return false
		}
		l.pos += i + len("EI")
		if resumesContent(l.data[l.pos:]) {
			return true
		}
	}
}

// afterImage holds the operators that can follow an image.
var afterImage = strings.Fields(`q Q cm w J j M d ri i gs m re n BT ET Tc Tw Tz TL Tf Tr Ts Td TD Tm T* Tj TJ
	CS cs SC SCN sc scn G g RG rg K k sh BI Do MP DP BMC BDC EMC BX EX`)

// resumesContent tells what follows an image's end mark from what follows the same two bytes within its data.
func resumesContent(rest []byte) bool {
	const reach = 128
	if len(rest) > 0 && classes[rest[0]] == regular {
		return false
	}
	l := lexer{data: bytes.Clone(rest[:min(len(rest), reach)])}
	t := l.next()
	for t.kind != tokenOperator && t.kind != tokenEnd {
		t = l.next()
	}
	if t.kind == tokenEnd {
		return !bytes.ContainsFunc(l.data, func(r rune) bool { return r > '~' })
	}
	return slices.Contains(afterImage, string(t.text))
}
