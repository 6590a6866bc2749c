package pdf

import (
	"bytes"
	"io"
	"strconv"
	"strings"
	"sync"

	"github.com/klauspost/compress/zlib"
	lib "github.com/ledongthuc/pdf"
)

const endOfStream = "endstream"

// content appends a stream's decoded bytes to buffer. Like a viewer, it reads to the stream's real end, whatever its
// Length says. Most streams are plainly deflated, and skip the library's slower reader.
func (d *document) content(buffer []byte, stream lib.Value) []byte {
	if stream.Kind() != lib.Stream {
		panic(doubt("a stream is missing"))
	}
	raw, filter := d.data[offsetOf(stream):], stream.Key("Filter")
	switch {
	case endsAt(raw, 0):
	case !d.encrypted && isPlainFlate(filter, stream.Key("DecodeParms")):
		buffer = d.inflate(buffer, raw) // deflated data marks its own end
	case endsAt(raw, stream.Key("Length").Int64()):
		buffer = d.readAll(buffer, stream.Reader())
	case !d.encrypted && filter.IsNull():
		buffer = d.readAll(buffer, bytes.NewReader(untilEnd(raw)))
	default:
		panic(doubt("a stream's length is wrong"))
	}
	return append(buffer, '\n')
}

// offsetOf returns where a stream's data starts in the file. The library tells only by printing it after an @.
func offsetOf(stream lib.Value) int {
	printed := stream.String()
	offset, err := strconv.Atoi(printed[strings.LastIndexByte(printed, '@')+1:])
	if err != nil {
		panic(errLibraryChanged)
	}
	return offset
}

func isPlainFlate(filter, parameters lib.Value) bool {
	if filter.Len() == 1 {
		filter = filter.Index(0)
	}
	return filter.Name() == "FlateDecode" && parameters.IsNull()
}

// endsAt reports whether the stream that starts with raw has a given length.
func endsAt(raw []byte, length int64) bool {
	if length < 0 || length > int64(len(raw)) {
		return false
	}
	return bytes.HasPrefix(bytes.TrimLeft(raw[length:], " \t\r\n"), []byte(endOfStream))
}

func untilEnd(raw []byte) []byte {
	data, _, found := bytes.Cut(raw, []byte(endOfStream))
	if !found {
		panic(doubt("a stream has no end"))
	}
	return data
}

var inflaters sync.Pool

func (d *document) inflate(buffer, deflated []byte) []byte {
	var err error
	inflater, pooled := inflaters.Get().(io.ReadCloser)
	if pooled {
		err = inflater.(zlib.Resetter).Reset(bytes.NewReader(deflated), nil)
	} else {
		inflater, err = zlib.NewReader(bytes.NewReader(deflated))
	}
	if err != nil {
		panic(doubt("a stream is damaged: " + err.Error()))
	}
	defer inflaters.Put(inflater)
	return d.readAll(buffer, inflater)
}

func (d *document) readAll(buffer []byte, source io.Reader) []byte {
	out := bytes.NewBuffer(buffer)
	room := d.limits.Unpacked - int64(len(buffer))
	n, err := out.ReadFrom(io.LimitReader(source, room+1))
	if n > room {
		panic(d.limits.TooMuchUnpacked())
	}
	d.spend(n)
	if err != nil {
		panic(doubt("a stream is damaged: " + err.Error()))
	}
	return out.Bytes()
}
