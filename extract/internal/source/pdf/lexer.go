package pdf

import (
	"bytes"
	"math"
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
			if c <= '9' && (c >= '0' || c == '-' || c == '.' || c == '+') {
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

func (l *lexer) word() []byte {
	start := l.pos
	for l.pos < len(l.data) && classes[l.data[l.pos]] == regular {
		l.pos++
	}
	return l.data[start:l.pos]
}

func (l *lexer) number() float64 {
	value, scale := 0.0, 1.0
	fraction := false
	for ; l.pos < len(l.data); l.pos++ {
		switch c := l.data[l.pos]; {
		case c >= '0' && c <= '9':
			if value = value*10 + float64(c-'0'); fraction {
				scale *= 10
			}
		case c == '.':
			fraction = true
		case c == '-':
			scale = -math.Abs(scale)
		case c != '+':
			return finite(value / scale)
		}
	}
	return finite(value / scale)
}

func finite(value float64) float64 {
	if !(math.Abs(value) < 1e12) {
		value = 0
	}
	return value
}

func (l *lexer) literal() []byte {
	out := l.data[l.pos:l.pos]
	for depth := 1; l.pos < len(l.data); {
		c := l.data[l.pos]
		l.pos++
		switch c {
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return out
			}
		case '\\':
			var ok bool
			if c, ok = l.escape(); !ok {
				continue
			}
		}
		out = append(out, c)
	}
	return out
}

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
		if l.pos++; c == '>' {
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

// skipImage moves past the data of an inline image, to the EI that is followed by text.
func (l *lexer) skipImage() {
	for {
		i := bytes.Index(l.data[l.pos:], []byte("EI"))
		if i < 0 {
			l.pos = len(l.data)
			return
		}
		l.pos += i + 2
		after := l.data[l.pos:min(len(l.data), l.pos+8)]
		binary := bytes.ContainsFunc(after, func(r rune) bool { return r > '~' || r < '\t' })
		if classes[l.data[l.pos-3]] == space && (len(after) == 0 || classes[after[0]] == space) && !binary {
			return
		}
	}
}
