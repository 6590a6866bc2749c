package pdf

import (
	"bytes"
	"errors"
	"reflect"
	"slices"
	"strconv"

	lib "github.com/ledongthuc/pdf"
)

// versionless presents every file as PDF 1.7. The library refuses a 2.0 header, or a space after the version.
type versionless struct{ *bytes.Reader }

func newVersionless(data []byte) versionless { return versionless{bytes.NewReader(data)} }

func (v versionless) ReadAt(p []byte, offset int64) (int, error) {
	const header = "%PDF-1.7\n"
	n, err := v.Reader.ReadAt(p, offset)
	if offset == 0 {
		copy(p[:n], header)
	}
	return n, err
}

// after calls a function with what follows each occurrence of a word, until it returns false.
func after(data []byte, word string, accept func(rest []byte) bool) bool {
	for {
		_, rest, found := bytes.Cut(data, []byte(word))
		if data = rest; !found || !accept(rest) {
			return !found
		}
	}
}

// checkSizes refuses the numbers by which the library would allocate without looking. Running out of memory cannot be recovered from.
func checkSizes(data []byte) error {
	const reach = 2048
	// modest reads the number, or the array of them, at the start of some text.
	modest := func(rest []byte) bool {
		rest = rest[:len(rest)-len(bytes.TrimLeft(rest, "0123456789[+ \t\r\n"))]
		return !slices.ContainsFunc(bytes.FieldsFunc(rest, func(r rune) bool { return r < '0' || r > '9' }), isHuge)
	}
	ok := after(data, "/Columns", modest) && after(data, "/XRef", func(rest []byte) bool {
		at := len(data) - len(rest)
		dictionary := data[max(0, at-reach) : at+min(len(rest), reach)]
		return after(dictionary, "/Size", modest) && after(dictionary, "/Index", modest) && after(dictionary, "/W", modest)
	}) && after(data, "xref", func(rest []byte) bool {
		// In a table, each run of entries follows the number of its first object and a count.
		words := bytes.Fields(rest[:len(rest)-len(bytes.TrimLeft(rest, "0123456789fn \t\r\n"))])
		for i := 0; i+4 < len(words); i++ {
			if words[i+4][0] > '9' && words[i+1][0] <= '9' && words[i+2][0] <= '9' && isHuge(words[i]) {
				return false
			}
		}
		return true
	})
	if !ok {
		return errors.New("the cross-reference table is damaged")
	}
	return nil
}

func isHuge(digits []byte) bool {
	const mostObjects = 4 << 20
	n, err := strconv.Atoi(string(digits))
	return errors.Is(err, strconv.ErrRange) || n > mostObjects
}

// location is where an object lies: at an offset, or packed into the object stream with some number.
type location struct {
	offset     int64
	generation uint16
	packed     bool
	holder     int
}

// crossReferences reads the library's table by reflection, since it does not export it; a test fails if its shape changes.
// It refuses an object stream that needs another to be read. The library would follow such a loop until the stack overflows.
func crossReferences(reader *lib.Reader, data []byte) (table []location, anyPacked bool, err error) {
	rows := reflect.ValueOf(reader).Elem().FieldByName("xref")
	field := func(name string) int {
		f, _ := rows.Type().Elem().FieldByName(name)
		return f.Index[0]
	}
	pointer, packed, holder, offset := field("ptr"), field("inStream"), field("stream"), field("offset")
	table = make([]location, rows.Len())
	for i := range table {
		row := rows.Index(i)
		table[i] = location{row.Field(offset).Int(), uint16(row.Field(pointer).Field(1).Uint()), row.Field(packed).Bool(), int(row.Field(holder).Field(0).Uint())}
	}
	isPacked := func(id int) bool { return id < 0 || id >= len(table) || table[id].packed }
	checked := map[int]bool{}
	for _, l := range table {
		if !l.packed || checked[l.holder] {
			continue
		}
		if checked[l.holder] = true; !isPacked(l.holder) {
			if head, ok := readStreamHead(data, table[l.holder].offset); ok && (head.lengthObject == 0 || !isPacked(head.lengthObject)) {
				continue
			}
		}
		return nil, false, errors.New("the cross-reference table has a loop")
	}
	return table, len(checked) > 0, nil
}

// offsetOf returns where a stream's data starts in the file.
func offsetOf(stream lib.Value) int64 {
	return reflect.ValueOf(stream).FieldByName("data").Elem().FieldByName("offset").Int()
}
