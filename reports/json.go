// Package reports writes results for people and for programs. It computes nothing.
package reports

import (
	"bytes"
	"encoding/json"
	"io"
)

// schemaVersion changes only when a field is removed or changes its meaning.
const schemaVersion = "1"

// JSON writes a result as one object, with "schema" as its first field.
func JSON(w io.Writer, result any) error {
	var body bytes.Buffer
	encoder := json.NewEncoder(&body)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	if err := encoder.Encode(result); err != nil {
		return err
	}
	if _, err := io.WriteString(w, "{\n  \"schema\": "+schemaVersion+","); err != nil {
		return err
	}
	_, err := w.Write(body.Bytes()[1:])
	return err
}
