package pdf

import (
	"bytes"
	"errors"
	"reflect"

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

// checkCrossReferences refuses an object stream that is said to lie inside an object stream. The
// library would follow such a loop until the stack overflows, which no recover can catch. It does
// not export its table, so this reads it by reflection; a test fails if the table's shape changes.
func checkCrossReferences(reader *lib.Reader) error {
	table := reflect.ValueOf(reader).Elem().FieldByName("xref")
	inStream, _ := table.Type().Elem().FieldByName("inStream")
	stream, _ := table.Type().Elem().FieldByName("stream")
	for i := range table.Len() {
		entry := table.Index(i)
		if !entry.Field(inStream.Index[0]).Bool() {
			continue
		}
		if holder := int(entry.Field(stream.Index[0]).Field(0).Uint()); holder < table.Len() && table.Index(holder).Field(inStream.Index[0]).Bool() {
			return errors.New("the cross-reference table has a loop")
		}
	}
	return nil
}
