package pdf

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// unpackedFile shows the library a file in which every object stands alone. Left to itself, the library
// inflates a whole object stream each time that it wants one object from it. Here each is inflated once.
//
// The file is the real one, then a slot for each object, then a new cross-reference stream.
type unpackedFile struct {
	versionless
	table   []location
	streams map[int]unpacker
	tail    []byte
}

// unpacker returns the objects of one object stream, by number.
type unpacker func() (map[int][]byte, error)

const slotSize = 1 << 24

func (f *unpackedFile) slot(id int) int64 { return f.Size() + int64(id)*slotSize }

func (f *unpackedFile) length() int64 { return f.slot(len(f.table)) + int64(len(f.tail)) }

func (d *document) unpack(table []location, trailer string) *unpackedFile {
	f := &unpackedFile{versionless: newVersionless(d.data), table: table, streams: map[int]unpacker{}}
	var rows []byte
	for id, l := range table {
		if l.packed && f.streams[l.holder] == nil {
			offset := table[l.holder].offset
			f.streams[l.holder] = sync.OnceValues(func() (map[int][]byte, error) { return d.objectStream(offset) })
		}
		if l.packed {
			l.offset = f.slot(id)
		}
		const inUse = 1
		rows = append(rows, inUse)
		rows = binary.BigEndian.AppendUint64(rows, uint64(l.offset))
		rows = binary.BigEndian.AppendUint16(rows, l.generation)
	}
	_, root, _ := strings.Cut(trailer, "/Root ")
	root, _, _ = strings.Cut(root, " R")
	const tail = "0 0 obj\n<< /Type /XRef /Size %d /W [1 8 2] /Root %s R /Length %d >>\n" +
		"stream\n%s\nendstream\nendobj\nstartxref\n%d\n%%%%EOF"
	f.tail = fmt.Appendf(nil, tail, len(table), root, len(rows), rows, f.slot(len(table)))
	return f
}

func (f *unpackedFile) ReadAt(p []byte, offset int64) (int, error) {
	if offset < f.Size() {
		return f.versionless.ReadAt(p, offset)
	}
	id := int((offset - f.Size()) / slotSize)
	if id >= len(f.table) {
		return bytes.NewReader(f.tail).ReadAt(p, offset-f.slot(len(f.table)))
	}
	if !f.table[id].packed {
		return 0, io.EOF
	}
	objects, err := f.streams[f.table[id].holder]()
	if layout.IsLimit(err) {
		panic(err) // the library would hide which limit it was
	}
	if err != nil {
		return 0, err
	}
	opening := strings.NewReader(fmt.Sprint(id, " 0 obj "))
	whole := io.MultiReader(opening, bytes.NewReader(objects[id]), strings.NewReader("\nendobj\n"))
	if skip := offset - f.slot(id); skip > 0 {
		_, _ = io.CopyN(io.Discard, whole, skip) // a short skip shows as a short read
	}
	return io.ReadFull(whole, p)
}

// streamHead is the plain entries of a stream's dictionary, and where its data starts.
type streamHead struct {
	numbers map[string]int
	// lengthObject is the object that holds the length, if it is not given directly.
	lengthObject int
	names        []string
	start        int
}

func readStreamHead(data []byte, offset int64) (h streamHead, ok bool) {
	const longest = 1024
	head := data[min(max(offset, 0), int64(len(data))):]
	end := bytes.Index(head[:min(len(head), longest)], []byte("stream"))
	if end < 0 {
		return h, false
	}
	h.numbers = map[string]int{}
	h.start = len(data) - len(afterLineEnd(head[end+len("stream"):]))
	key, l := "", lexer{data: bytes.Clone(head[:end])}
	for t := l.next(); t.kind != tokenEnd; t = l.next() {
		_, known := h.numbers[key]
		switch {
		case t.kind == tokenName:
			key, h.names = string(t.text), append(h.names, string(t.text))
		case t.kind == tokenNumber && !known:
			h.numbers[key] = int(t.number)
		case key == "Length" && string(t.text) == "R":
			h.lengthObject = h.numbers[key]
		}
	}
	return h, true
}

func afterLineEnd(text []byte) []byte {
	return bytes.TrimPrefix(bytes.TrimPrefix(text, []byte("\r")), []byte("\n"))
}

func (h streamHead) has(name string) bool { return slices.Contains(h.names, name) }

// objectStream returns the objects in the stream at an offset, by number.
func (d *document) objectStream(offset int64) (objects map[int][]byte, err error) {
	defer recovered(&err)
	head, ok := readStreamHead(d.data, offset)
	content := d.data[head.start:]
	switch {
	case !ok || !head.has("ObjStm") || head.has("Predictor"):
		return nil, errors.New("an object stream is damaged or unusual")
	case head.has("Filter"):
		content = d.inflate(nil, content)
	default:
		content = untilEnd(content)
	}
	first := head.numbers["First"]
	objects, l := map[int][]byte{}, lexer{data: bytes.Clone(content[:first])}
	id, start := -1, 0
	for t := l.next(); t.kind == tokenNumber; t = l.next() {
		next := int(l.next().number)
		objects[id] = content[first+start : first+next]
		id, start = int(t.number), next
	}
	objects[id] = content[first+start:]
	return objects, nil
}
