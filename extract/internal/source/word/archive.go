package word

import (
	"archive/zip"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/url"
	"path"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// allowance is what a file and all those embedded in it may still unpack to.
type allowance struct {
	limits layout.Limits
	room   int64
	// lines and pageBreaks are counted as they are parsed, so that a file with too many is refused before it is built.
	lines, pageBreaks int
}

func (a *allowance) count(e *element) error {
	switch {
	case e.name == "br" && e.attr("type") == "page":
		a.pageBreaks++
	case e.name == "p", e.name == "br", e.name == "cr":
		a.lines++
	}
	switch {
	case a.pageBreaks > a.limits.Pages:
		return a.limits.TooManyPages()
	case a.lines > a.limits.Lines:
		return a.limits.TooManyLines()
	}
	return nil
}

// archive holds the parts of a file. Their names are in lower case, since Word ignores case.
type archive struct {
	*allowance
	files  map[string]*zip.File
	parsed map[string]*element
}

func newArchive(files *zip.Reader, a *allowance) *archive {
	named := make(map[string]*zip.File, len(files.File))
	for _, file := range files.File {
		named[partName(file.Name)] = file
	}
	return &archive{allowance: a, files: named, parsed: map[string]*element{}}
}

func partName(name string) string {
	if plain, err := url.PathUnescape(name); err == nil {
		name = plain
	}
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// unpack opens a part. The zip reader fails if it turns out larger than it claims.
func (a *archive) unpack(file *zip.File) (io.ReadCloser, error) {
	if file.UncompressedSize64 > uint64(a.room) {
		return nil, a.limits.TooMuchUnpacked()
	}
	a.room -= int64(file.UncompressedSize64)
	return file.Open()
}

// part returns a part's root element, or nil if there is no such part.
func (a *archive) part(name string) (*element, error) {
	file := a.files[name]
	if root, done := a.parsed[name]; done || file == nil {
		return root, nil
	}
	content, err := a.unpack(file)
	if err != nil {
		return nil, damaged(name, err)
	}
	defer func() { _ = content.Close() }()
	root, err := parse(content, a.allowance)
	if err != nil {
		return nil, damaged(name, err)
	}
	a.parsed[name] = root
	return root, nil
}

// content returns the bytes of a part.
func (a *archive) content(name string) ([]byte, error) {
	file := a.files[name]
	if file == nil {
		return nil, errors.New("it is missing")
	}
	content, err := a.unpack(file)
	if err != nil {
		return nil, err
	}
	defer func() { _ = content.Close() }()
	return io.ReadAll(content)
}

func damaged(name string, err error) error {
	if layout.IsLimit(err) {
		return err
	}
	return fmt.Errorf("the Word file is damaged: %s: %w", name, err)
}

// links names the parts that one part refers to.
type links struct {
	// byKind is keyed by the last word of a relationship's type, such as "styles".
	byID, byKind map[string]string
}

// linksOf reads the relationships of a part, or of the whole file if the name is empty.
func (a *archive) linksOf(name string) (links, error) {
	folder, base := path.Split(name)
	root, err := a.part(folder + "_rels/" + base + ".rels")
	found := links{byID: map[string]string{}, byKind: map[string]string{}}
	for _, link := range root.all() {
		target := link.attr("Target")
		if !strings.HasPrefix(target, "/") {
			target = path.Join(folder, target)
		}
		found.byID[link.attr("Id")] = partName(target)
		found.byKind[path.Base(link.attr("Type"))] = partName(target)
	}
	return found, err
}

// document is a main part, with those that it depends on.
type document struct {
	*archive
	links       links
	body, lists *element
	styles      *styles
	// notes is keyed by the name of the element that cites a note, and its ID.
	notes       map[string]*element
	evenHeaders bool
	// bookmarks is nil until one is asked for.
	bookmarks map[string]bool
}

func openDocument(files *zip.Reader, allowed *allowance) (*document, error) {
	a := newArchive(files, allowed)
	top, err := a.linksOf("")
	if err != nil {
		return nil, err
	}
	name := cmp.Or(top.byKind["officeDocument"], "word/document.xml")
	main, err := a.part(name)
	if err != nil {
		return nil, err
	}
	doc := &document{archive: a, body: main.child("body"), notes: map[string]*element{}}
	if doc.body == nil {
		return nil, ErrNotWord
	}
	doc.links, err = a.linksOf(name)
	if err != nil {
		return nil, err
	}
	return doc, doc.loadRelated()
}

func (d *document) loadRelated() error {
	related := map[string]*element{}
	for _, kind := range []string{"styles", "numbering", "settings", "footnotes", "endnotes"} {
		root, err := d.part(d.links.byKind[kind])
		if err != nil {
			return err
		}
		related[kind] = root
	}
	d.styles = readStyles(related["styles"])
	d.lists = related["numbering"]
	d.evenHeaders = related["settings"].child("evenAndOddHeaders").on()
	for _, kind := range []string{"footnotes", "endnotes"} {
		for _, n := range related[kind].all() {
			d.notes[n.name+"Reference"+n.attr("id")] = n
		}
	}
	return nil
}
