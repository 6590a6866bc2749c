package reports

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

const (
	packageSchema = "http://schemas.openxmlformats.org/package/2006/"
	relationType  = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
)

// part is one XML file inside a Word or Excel file, with its content type.
type part struct{ name, kind, content string }

type link struct{ kind, target string }

// relationships numbers its links r1, r2 and so on.
func relationships(name string, links ...link) part {
	content := `<Relationships xmlns="` + packageSchema + `relationships">`
	for i, l := range links {
		content += fmt.Sprintf(`<Relationship Id="r%d" Type="%s%s" Target="%s"/>`, i+1, relationType, l.kind, l.target)
	}
	return part{name: name, content: content + `</Relationships>`}
}

func xmlText(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a Builder cannot fail
	return out.String()
}

// writeOffice zips some parts. The first is the main one.
func writeOffice(w io.Writer, parts []part) error {
	types := `<Types xmlns="` + packageSchema + `content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`
	for _, p := range parts {
		if p.kind != "" {
			types += `<Override PartName="/` + p.name + `" ContentType="` + p.kind + `"/>`
		}
	}
	archive := zip.NewWriter(w)
	for _, p := range append([]part{{name: "[Content_Types].xml", content: types + `</Types>`}, relationships("_rels/.rels", link{"officeDocument", parts[0].name})}, parts...) {
		file, err := archive.Create(p.name)
		if err == nil {
			_, err = io.WriteString(file, xml.Header+p.content)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}
