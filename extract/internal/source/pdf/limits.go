package pdf

import (
	"bytes"
	"io"
	"strings"

	"github.com/klauspost/compress/zlib"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// spend counts some bytes of content against the limit on the whole file.
func (d *document) spend(size int64) {
	d.unpacked.Add(size)
	if err := d.checkUnpacked(); err != nil {
		panic(err)
	}
}

func (d *document) checkUnpacked() error {
	if d.unpacked.Load() > d.limits.UnpackedInAll(len(d.data)) {
		return d.limits.TooMuchUnpackedInAll(len(d.data))
	}
	return nil
}

// limitBehind returns the limit that caused an error, or nil if it has some other cause.
func limitBehind(err error, limits layout.Limits) error {
	// The library gives up at this depth. Where the user allows more, the file is left to PDFium.
	const libraryDepth, libraryMessage = 1000, "object nesting exceeds maximum depth"
	switch {
	case err == nil, layout.IsLimit(err):
		return err
	case limits.Depth <= libraryDepth && strings.Contains(err.Error(), libraryMessage):
		return limits.TooDeep()
	}
	return nil
}

// checkStreams bounds a file that our reader cannot open, since PDFium keeps no count of what it unpacks.
// With no structure to go by, it measures every deflated stream that is not an image.
func checkStreams(data []byte, limits layout.Limits) error {
	room := limits.UnpackedInAll(len(data))
	for object := range bytes.SplitSeq(data, []byte("endobj")) {
		dictionary, content, isStream := bytes.Cut(object, []byte("stream"))
		if !isStream || bytes.Contains(dictionary, []byte("/Width")) {
			continue
		}
		inflater, err := zlib.NewReader(bytes.NewReader(afterLineEnd(content)))
		if err != nil {
			continue
		}
		size, _ := io.CopyN(io.Discard, inflater, room+1) // a damaged stream counts as far as it goes
		room -= size
		if room < 0 {
			return limits.TooMuchUnpackedInAll(len(data))
		}
	}
	return nil
}
