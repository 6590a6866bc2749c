// Package docx edits a Word file in place. Whatever an edit does not touch keeps its XML, and a part that no edit
// touches keeps its bytes.
package docx

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/beevik/etree"
)

// Package is the zip archive of a Word file.
type Package struct {
	parts []*Part
	// named is keyed in lower case, since Word ignores case.
	named map[string]*Part
	// room is the bytes that may still be unpacked.
	room int64
	err  error
}

// Part is one file of the archive.
type Part struct {
	Name  string
	owner *Package
	// stored is nil for a part that was added, and data is then its content.
	stored *zip.File
	data   []byte
	tree   *etree.Document
	// pristine is the tree as it was written before any edit.
	pristine []byte
}

// IsArchive reports whether a file is a zip archive, as a .docx is and the older Word formats are not.
func IsArchive(data []byte) bool { return bytes.HasPrefix(data, []byte("PK")) }

func openPackage(data []byte, room int64) (*Package, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	p := &Package{named: map[string]*Part{}, room: room}
	for _, file := range archive.File {
		p.add(&Part{Name: file.Name, stored: file})
	}
	return p, p.err
}

func (p *Package) clone() *Package {
	c := &Package{named: map[string]*Part{}, room: p.room, err: p.err}
	for _, part := range p.parts {
		copied := *part
		if part.tree != nil {
			copied.tree = part.tree.Copy()
		}
		c.add(&copied)
	}
	return c
}

func foldName(name string) string {
	if plain, err := url.PathUnescape(name); err == nil {
		name = plain
	}
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// Fail records why the file cannot be edited. Only the first cause is kept, and Bytes returns it.
func (p *Package) Fail(format string, args ...any) {
	if p.err == nil {
		p.err = fmt.Errorf(format, args...)
	}
}

// Err returns what Fail recorded.
func (p *Package) Err() error { return p.err }

// Part returns a part by name, or nil.
func (p *Package) Part(name string) *Part { return p.named[foldName(name)] }

func (p *Package) add(part *Part) *Part {
	if p.Part(part.Name) != nil {
		p.Fail("it holds %s twice", part.Name)
	}
	part.owner = p
	p.parts = append(p.parts, part)
	p.named[foldName(part.Name)] = part
	return part
}

// freeName returns a name like the given one, with a number that no part has.
func (p *Package) freeName(like string) string {
	extension := path.Ext(like)
	stem := strings.TrimRight(strings.TrimSuffix(like, extension), "0123456789")
	for n := len(p.parts); ; n++ {
		if name := fmt.Sprint(stem, n, extension); p.Part(name) == nil {
			return name
		}
	}
}

func (p *Package) remove(part *Part) {
	p.parts = slices.DeleteFunc(p.parts, func(other *Part) bool { return other == part })
	delete(p.named, foldName(part.Name))
}

// Content returns the part's bytes as they were before any edit.
func (part *Part) Content() []byte {
	if part.data != nil || part.stored == nil {
		return part.data
	}
	if part.stored.UncompressedSize64 > uint64(part.owner.room) {
		part.owner.Fail("%s unpacks to more than the limit", part.Name)
		return nil
	}
	part.owner.room -= int64(part.stored.UncompressedSize64)
	content, err := part.stored.Open()
	if err == nil {
		part.data, err = io.ReadAll(content)
	}
	if err != nil {
		part.owner.Fail("%s is damaged: %w", part.Name, err)
	}
	return part.data
}

// Root returns the part's XML. If that cannot be read, the package fails and the element is empty.
func (part *Part) Root() *Element {
	if part.tree != nil {
		return part.tree.Root()
	}
	part.tree = newTree()
	if err := part.tree.ReadFromBytes(part.Content()); err != nil || part.tree.Root() == nil {
		part.owner.Fail("%s is not well-formed XML in UTF-8", part.Name)
		part.tree = newTree()
		part.tree.CreateElement("unread")
	}
	part.pristine = part.written()
	return part.tree.Root()
}

func newTree() *etree.Document {
	tree := etree.NewDocument()
	tree.WriteSettings = etree.WriteSettings{CanonicalText: true, CanonicalAttrVal: true}
	tree.ReadSettings.CharsetReader = func(charset string, _ io.Reader) (io.Reader, error) {
		return nil, fmt.Errorf("it is in %s", charset)
	}
	return tree
}

// newPart adds an XML part.
func (p *Package) newPart(name string, root *Element) *Part {
	tree := newTree()
	tree.CreateProcInst("xml", `version="1.0" encoding="UTF-8" standalone="yes"`)
	tree.SetRoot(root)
	return p.add(&Part{Name: name, tree: tree})
}

func (part *Part) written() []byte {
	if part.tree == nil {
		return part.Content()
	}
	data, _ := part.tree.WriteToBytes() // writing to memory cannot fail
	return data
}

// Bytes returns the file.
func (p *Package) Bytes() ([]byte, error) {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, part := range p.parts {
		if err := part.store(archive); err != nil {
			return nil, err
		}
	}
	if p.err != nil {
		return nil, p.err
	}
	err := archive.Close()
	return file.Bytes(), err
}

func (part *Part) store(archive *zip.Writer) error {
	if part.stored != nil && part.tree == nil {
		return archive.Copy(part.stored)
	}
	data := part.written()
	if part.stored != nil && bytes.Equal(data, part.pristine) {
		return archive.Copy(part.stored)
	}
	w, err := archive.Create(part.Name)
	if err != nil {
		return err
	}
	_, err = w.Write(data)
	return err
}
