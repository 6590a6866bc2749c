// Package charset turns the bytes of a text file into UTF-8, however it was saved.
package charset

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// ErrBinary is returned for bytes that are not text in any encoding we know.
var ErrBinary = errors.New("this is a binary file, not text")

const sniffLength = 4096

// Decode returns the text of a whole file, with every line ending as "\n".
func Decode(data []byte) (string, error) {
	r, err := NewReader(bytes.NewReader(data))
	if err != nil {
		return "", err
	}
	text := bytes.NewBuffer(make([]byte, 0, len(data)+bytes.MinRead))
	_, err = text.ReadFrom(r)
	return text.String(), err
}

// NewReader is Decode for a stream. It reads UTF-8, UTF-16, UTF-32 and Windows-1252.
func NewReader(r io.Reader) (io.Reader, error) {
	buffered := bufio.NewReaderSize(r, sniffLength)
	head, err := buffered.Peek(sniffLength)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	var source io.Reader = buffered
	if wide := wideEncoding(head); wide != nil {
		source = transform.NewReader(buffered, wide.NewDecoder())
	} else if looksBinary(head) {
		return nil, ErrBinary
	}
	return transform.NewReader(source, repair{}), nil
}

func wideEncoding(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	mostly := func(side int) bool { return zeros[side] > len(head)*2/5 && zeros[1-side] < len(head)/20+1 }
	switch {
	case bytes.HasPrefix(head, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(head, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(head, []byte("\xff\xfe")), mostly(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(head, []byte("\xfe\xff")), mostly(0):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

func looksBinary(head []byte) bool {
	controls := 0
	for _, c := range head {
		if c < '\t' || c > '\r' && c < 0x1a {
			controls++
		}
	}
	return controls > len(head)/50
}

// repair keeps valid UTF-8 and reads any other byte as Windows-1252, so files
// pasted together from both come out right. It also drops byte-order marks.
type repair struct{ transform.NopResetter }

func (repair) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	for read < len(src) {
		if len(dst)-written < utf8.UTFMax {
			return written, read, transform.ErrShortDst
		}
		if c := src[read]; c < utf8.RuneSelf && c != '\r' && c != 0x1a {
			dst[written] = c
			written, read = written+1, read+1
			continue
		}
		rest := src[read:]
		if !atEOF && (!utf8.FullRune(rest) || len(rest) == 1 && rest[0] == '\r') {
			return written, read, transform.ErrShortSrc
		}
		r, size := utf8.DecodeRune(rest)
		read += size
		switch {
		case r == '\ufeff', r == 0x1a, opensLineEnd(rest):
			continue
		case r == '\r':
			r = '\n'
		case r == utf8.RuneError && size == 1:
			r = charmap.Windows1252.DecodeByte(rest[0])
		}
		written += utf8.EncodeRune(dst[written:], r)
	}
	return written, read, nil
}

// opensLineEnd reports whether text starts with a carriage return that only leads up to a line feed.
func opensLineEnd(text []byte) bool {
	return bytes.HasPrefix(text, []byte("\r\n")) || bytes.HasPrefix(text, []byte("\r\r\n"))
}
