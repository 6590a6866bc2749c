package word

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"path"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/internal/charset"
)

var errChunkFormat = errors.New("its format is not one that can be read")

// chunk lays out a w:altChunk: another file, which Word merges into this one on opening it.
func (r *reader) chunk(e *element) []item {
	name := r.links.byID[e.attr("id")]
	items, err := r.embedded(name)
	if err == nil {
		return items
	}
	if layout.IsLimit(err) {
		r.fail(err)
	}
	loss := fmt.Sprintf("has an embedded part, %q, that was not read: %v; open the file in Word and save it again",
		path.Base(name), err)
	return []item{{cargo: cargo{losses: []string{loss}}}}
}

func (r *reader) embedded(name string) ([]item, error) {
	data, err := r.content(name)
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(data, []byte("PK")) {
		return r.embeddedWord(data)
	}
	text, err := charset.Decode(data)
	if err != nil {
		return nil, errChunkFormat
	}
	var body *element
	switch r.chunkType(name) {
	case "text/html", "application/xhtml+xml":
		body, err = fromHTML(text, r.limits)
	case "text/plain":
		body = fromText(text)
	default:
		err = errChunkFormat
	}
	return r.blocks(body), err
}

var typesByExtension = map[string]string{
	"htm": "text/html", "html": "text/html", "xhtml": "text/html", "txt": "text/plain",
}

// chunkType returns the media type that the file declares for a part, or else that of its extension.
func (r *reader) chunkType(name string) string {
	extension := strings.TrimPrefix(path.Ext(name), ".")
	declared, err := r.part("[content_types].xml")
	r.fail(err)
	found := typesByExtension[extension]
	for _, e := range declared.all() {
		if partName(e.attr("PartName")) == name {
			return e.attr("ContentType")
		}
		if found == "" && strings.EqualFold(e.attr("Extension"), extension) {
			found = e.attr("ContentType")
		}
	}
	return found
}

func (r *reader) embeddedWord(data []byte) ([]item, error) {
	if r.embedding >= r.limits.Depth {
		return nil, r.limits.TooDeep()
	}
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errors.New("it is damaged")
	}
	doc, err := openDocument(files, r.allowance)
	if err != nil {
		return nil, err
	}
	inner := newReader(doc, r.progress)
	inner.setting = r.setting
	inner.embedding++
	items := inner.blocks(doc.body)
	// Its pages print under this file's headers and footers.
	for i := range items {
		if section := items[i].section; section != nil && section.child("type").val() != "continuous" {
			items[i].breaks = pageTop
		}
		items[i].section = nil
	}
	return items, nil
}

func fromText(text string) *element {
	body := &element{}
	for line := range strings.Lines(text) {
		run := node("r", &element{name: "t", text: strings.TrimRight(line, "\r\n")})
		body.children = append(body.children, node("p", run))
	}
	return body
}

func node(name string, children ...*element) *element {
	return &element{name: name, children: children}
}
