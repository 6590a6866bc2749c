package pdf

import (
	"bytes"
	"io"
	"sync"

	"github.com/klauspost/compress/zlib"
	lib "github.com/ledongthuc/pdf"
)

// content appends a stream's decoded bytes to buffer. Most are plainly deflated, and skip the library's slower reader.
func (d *document) content(buffer []byte, stream lib.Value) []byte {
	if !d.encrypted && stream.Key("Filter").Name() == "FlateDecode" && stream.Key("DecodeParms").IsNull() && stream.Key("Length").Int64() > 0 {
		return append(d.inflate(buffer, d.data[offsetOf(stream):]), '\n')
	}
	return append(d.readAll(buffer, stream.Reader()), '\n')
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
	if err != nil {
		panic(doubt("a stream is damaged: " + err.Error()))
	}
	return out.Bytes()
}
