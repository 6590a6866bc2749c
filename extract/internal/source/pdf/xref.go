package pdf

import (
	"errors"
	"reflect"

	lib "github.com/ledongthuc/pdf"
)

// errLibraryChanged sends every file to PDFium, which is right but slow. TestLibraryInternals fails on it.
var errLibraryChanged = errors.New("ledongthuc/pdf has changed what crossReferences and offsetOf rely on")

// location is where an object lies: at an offset, or packed into the object stream with some number.
type location struct {
	offset     int64
	generation uint16
	packed     bool
	holder     int
}

// crossReferences reads the library's table by reflection, since it does not export it.
func crossReferences(reader *lib.Reader) (table []location, err error) {
	defer func() {
		if recover() != nil {
			table, err = nil, errLibraryChanged
		}
	}()
	rows := reflect.ValueOf(reader).Elem().FieldByName("xref")
	path := func(names ...string) (index []int) {
		within := rows.Type().Elem()
		for _, name := range names {
			field, _ := within.FieldByName(name)
			index, within = append(index, field.Index[0]), field.Type
		}
		return index
	}
	offset, generation, packed, holder := path("offset"), path("ptr", "gen"), path("inStream"), path("stream", "id")
	table = make([]location, rows.Len())
	for i := range table {
		row := rows.Index(i)
		table[i] = location{
			offset:     row.FieldByIndex(offset).Int(),
			generation: uint16(row.FieldByIndex(generation).Uint()),
			packed:     row.FieldByIndex(packed).Bool(),
			holder:     int(row.FieldByIndex(holder).Uint()),
		}
	}
	return table, nil
}

// checkedReferences refuses an object stream that needs another to be read.
// The library would follow such a loop until the stack overflows.
func checkedReferences(reader *lib.Reader, data []byte) (table []location, anyPacked bool, err error) {
	table, err = crossReferences(reader)
	if err != nil {
		return nil, false, err
	}
	checked := map[int]bool{}
	for _, l := range table {
		if !l.packed || checked[l.holder] {
			continue
		}
		if !standsAlone(table, l.holder, data) {
			return nil, false, errors.New("the cross-reference table has a loop")
		}
		checked[l.holder] = true
	}
	return table, len(checked) > 0, nil
}

// standsAlone reports whether neither a stream nor its length is packed.
func standsAlone(table []location, stream int, data []byte) bool {
	isPacked := func(id int) bool { return id < 0 || id >= len(table) || table[id].packed }
	if isPacked(stream) {
		return false
	}
	head, ok := readStreamHead(data, table[stream].offset)
	return ok && (head.lengthObject == 0 || !isPacked(head.lengthObject))
}
