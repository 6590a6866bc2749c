// Package word lays out a Word file: a page for each section or page break, with its own header and footer.
package word

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"path"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// ErrNotWord is returned for a zip archive that holds no Word document.
var ErrNotWord = errors.New("this is a zip archive or a spreadsheet, not a Word document")

// reader holds what paragraphs need from the other parts of the file.
type reader struct {
	archive
	folder    string
	links     map[string]string
	styles    styles
	numbering numbering
	notes     map[string]*element
	// noteCount numbers footnotes, and pendingNotes holds those cited on the current page.
	noteCount    int
	pendingNotes []note
	evenHeaders  bool
	// pageNumber is what a PAGE field shows, and usesPageNumber is set when one is met.
	pageNumber     string
	usesPageNumber bool
	tracked        int
	// width and margin are the current section's, in points.
	width, margin float32
}

type note struct {
	mark    string
	content *element
}

// Read lays out a .docx file.
func Read(files *zip.Reader, limits layout.Limits) (*layout.Document, error) {
	r := &reader{archive: archive{files: map[string]*zip.File{}, parsed: map[string]*element{}, limits: limits, room: limits.Unpacked}}
	for _, file := range files.File {
		r.files[strings.ReplaceAll(file.Name, `\`, "/")] = file
	}
	body, err := r.open()
	if err != nil {
		return nil, err
	}
	pages, err := r.paginate(body)
	if err != nil {
		return nil, err
	}
	doc := &layout.Document{Pages: pages}
	if r.tracked > 0 {
		doc.Problems = append(doc.Problems, model.Problem{Message: fmt.Sprintf("the file has tracked changes (%d), which were read as accepted", r.tracked)})
	}
	return doc, nil
}

// open loads the main part and those that it depends on, and returns the body.
func (r *reader) open() (*element, error) {
	relations, err := r.part("_rels/.rels")
	if err != nil {
		return nil, err
	}
	main := "word/document.xml"
	for _, link := range relations.all() {
		if strings.HasSuffix(link.attr("Type"), "/officeDocument") {
			main = strings.TrimPrefix(link.attr("Target"), "/")
		}
	}
	r.folder = path.Dir(main)
	var parts [7]*element
	for i, name := range [...]string{path.Base(main), "_rels/" + path.Base(main) + ".rels", "styles.xml", "numbering.xml", "settings.xml", "footnotes.xml", "endnotes.xml"} {
		if parts[i], err = r.part(path.Join(r.folder, name)); err != nil {
			return nil, err
		}
	}
	r.links, r.notes = map[string]string{}, map[string]*element{}
	for _, link := range parts[1].all() {
		target, absolute := strings.CutPrefix(link.attr("Target"), "/")
		if r.links[link.attr("Id")] = target; !absolute {
			r.links[link.attr("Id")] = path.Join(r.folder, target)
		}
	}
	r.styles = readStyles(parts[2])
	r.numbering = readNumbering(parts[3], r.styles)
	r.evenHeaders = parts[4].child("evenAndOddHeaders").on()
	for _, list := range parts[5:] {
		for _, n := range list.all() {
			r.notes[n.name+"Reference"+n.attr("id")] = n
		}
	}
	if body := parts[0].child("body"); body != nil {
		return body, nil
	}
	return nil, ErrNotWord
}

// styles finds a paragraph's properties, through the styles that it is based on.
type styles map[string]*element

func readStyles(root *element) styles {
	s := styles{}
	for _, style := range root.all() {
		s[cmp.Or(style.attr("styleId"), "?")] = style
	}
	return s
}

// property returns the named property from a paragraph's own, or else from its style.
func (s styles) property(own *element, path ...string) *element {
	if found := own.child(path...); found != nil {
		return found
	}
	return s.inherited(own.child("pStyle").val(), append([]string{"pPr"}, path...)...)
}

func (s styles) inherited(id string, path ...string) *element {
	const longestChain = 20
	for n := 0; n < longestChain && s[id] != nil; n++ {
		if found := s[id].child(path...); found != nil {
			return found
		}
		id = s[id].child("basedOn").val()
	}
	return nil
}
