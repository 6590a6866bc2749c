// Package office writes the zip of XML parts that Word and Excel files both are.
package office

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

// RelationSchema is the namespace of the attributes by which one part refers to another.
const RelationSchema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

const (
	packageSchema = "http://schemas.openxmlformats.org/package/2006/"
	relationsKind = "application/vnd.openxmlformats-package.relationships+xml"
)

// Part is one XML file inside a Word or Excel file. Kind is its content type.
type Part struct{ Name, Kind, Content string }

// Link leads from one part to another.
type Link struct{ Kind, Target string }

// Relationships returns the part that lists some links. It numbers them r1, r2 and so on.
func Relationships(name string, links ...Link) Part {
	var content strings.Builder
	content.WriteString(`<Relationships xmlns="` + packageSchema + `relationships">`)
	for i, l := range links {
		fmt.Fprintf(
			&content,
			`<Relationship Id="r%d" Type="%s/%s" Target="%s"/>`,
			i+1,
			RelationSchema,
			l.Kind,
			l.Target,
		)
	}
	return Part{Name: name, Content: content.String() + `</Relationships>`}
}

// Text escapes text for an element or an attribute.
func Text(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a Builder cannot fail
	return out.String()
}

func contentTypes(parts []Part) Part {
	var content strings.Builder
	content.WriteString(`<Types xmlns="` + packageSchema + `content-types">`)
	content.WriteString(`<Default Extension="rels" ContentType="` + relationsKind + `"/>`)
	for _, p := range parts {
		if p.Kind != "" {
			fmt.Fprintf(&content, `<Override PartName="/%s" ContentType="%s"/>`, p.Name, p.Kind)
		}
	}
	return Part{Name: "[Content_Types].xml", Content: content.String() + `</Types>`}
}

// Write zips some parts. The first is the main one.
func Write(w io.Writer, parts []Part) error {
	root := Relationships("_rels/.rels", Link{"officeDocument", parts[0].Name})
	archive := zip.NewWriter(w)
	for _, p := range append([]Part{contentTypes(parts), root}, parts...) {
		file, err := archive.Create(p.Name)
		if err != nil {
			return err
		}
		if _, err := io.WriteString(file, xml.Header+p.Content); err != nil {
			return err
		}
	}
	return archive.Close()
}
