package word

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/internal/charset"
)

// element is a node of a part. Names lose their prefixes, so strict and transitional files read alike.
// Every method works on nil, as an element that is absent.
type element struct {
	name     string
	attrs    []xml.Attr
	children []*element
	text     string
}

// child follows a path of names.
func (e *element) child(path ...string) *element {
	for _, name := range path {
		var next *element
		for _, c := range e.all() {
			if c.name == name {
				next = c
				break
			}
		}
		e = next
	}
	return e
}

func (e *element) all() []*element {
	if e == nil {
		return nil
	}
	return e.children
}

// find returns the first descendant with the name.
func (e *element) find(name string) *element {
	for _, c := range e.all() {
		if c.name == name {
			return c
		}
		if found := c.find(name); found != nil {
			return found
		}
	}
	return nil
}

func (e *element) attr(name string) string {
	if e != nil {
		for _, a := range e.attrs {
			if a.Name.Local == name {
				return a.Value
			}
		}
	}
	return ""
}

func (e *element) val() string { return e.attr("val") }

func (e *element) number(name string) int {
	n, _ := strconv.Atoi(e.attr(name))
	return n
}

// points reads an attribute given in twentieths of a point.
func (e *element) points(name string) float32 { return float32(e.number(name)) / 20 }

// on reads a switch such as <w:b/>, which val can turn off.
func (e *element) on() bool {
	return e != nil && e.val() != "0" && e.val() != "false" && e.val() != "off" && e.val() != "none"
}

// archive parses the parts of a file, within one allowance of unpacked bytes.
type archive struct {
	files  map[string]*zip.File
	parsed map[string]*element
	limits layout.Limits
	room   int64
	// lines and pageBreaks are counted as they are parsed, so that a file with too many is refused before it is built.
	lines, pageBreaks int
}

func (a *archive) count(e *element) error {
	if e.name == "br" && e.attr("type") == "page" {
		a.pageBreaks++
	} else if e.name == "p" || e.name == "br" || e.name == "cr" {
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

// part returns a part's root element, or nil if there is no such part.
func (a *archive) part(name string) (*element, error) {
	file := a.files[name]
	if root, done := a.parsed[name]; done || file == nil {
		return root, nil
	}
	// The zip reader fails if a part turns out larger than it claims.
	if file.UncompressedSize64 > uint64(a.room) {
		return nil, a.limits.TooMuchUnpacked()
	}
	a.room -= int64(file.UncompressedSize64)
	root, err := a.parse(file)
	if limit := (*layout.LimitError)(nil); err != nil && !errors.As(err, &limit) {
		err = fmt.Errorf("the Word file is damaged: %s: %w", name, err)
	}
	a.parsed[name] = root
	return root, err
}

func (a *archive) parse(file *zip.File) (*element, error) {
	packed, err := file.Open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = packed.Close() }()
	text, err := charset.NewReader(packed)
	if err != nil {
		return nil, err
	}
	decoder := xml.NewDecoder(text)
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	stack := []*element{{}}
	for {
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) && len(stack) == 1 && len(stack[0].children) > 0 {
			return stack[0].children[0], nil
		}
		if err != nil {
			return nil, err
		}
		switch top := stack[len(stack)-1]; t := token.(type) {
		case xml.StartElement:
			if len(stack) > a.limits.Depth {
				return nil, a.limits.TooDeep()
			}
			e := &element{name: t.Name.Local, attrs: t.Attr}
			if err := a.count(e); err != nil {
				return nil, err
			}
			top.children, stack = append(top.children, e), append(stack, e)
		case xml.EndElement:
			if len(stack) == 1 || top.name != t.Name.Local {
				return nil, errors.New("mismatched tags")
			}
			stack = stack[:len(stack)-1]
		case xml.CharData:
			if top.name == "t" || top.name == "instrText" || top.name == "posOffset" {
				top.text += string(t)
			}
		}
	}
}
