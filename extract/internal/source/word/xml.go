package word

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/charset"
)

// element is a node of a part. Names lose their prefixes, so strict and transitional files read alike.
// Every method works on nil, as an element that is absent.
type element struct {
	name     string
	attrs    []xml.Attr
	children []*element
	text     string
	// index is a paragraph's count in its part, where those that do not print count too.
	index int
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
	return e != nil && !slices.Contains([]string{"0", "false", "off", "none"}, e.val())
}

// flag reads an attribute that is a switch.
func (e *element) flag(name string) bool {
	return slices.Contains([]string{"1", "true", "on"}, e.attr(name))
}

// parse reads a part and returns its root.
func parse(content io.Reader, allowed *allowance) (*element, error) {
	text, err := charset.NewReader(content)
	if err != nil {
		return nil, err
	}
	decoder := xml.NewDecoder(text)
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	top := &element{}
	t := tree{allowance: allowed, open: []*element{top}}
	for {
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) && len(t.open) == 1 && len(top.children) > 0 {
			return top.children[0], nil
		}
		if err != nil {
			return nil, err
		}
		if err := t.add(token); err != nil {
			return nil, err
		}
	}
}

// tree builds elements from tokens.
type tree struct {
	*allowance
	open       []*element
	paragraphs int
}

func (t *tree) add(token xml.Token) error {
	last := len(t.open) - 1
	current := t.open[last]
	switch token := token.(type) {
	case xml.StartElement:
		if len(t.open) > t.limits.Depth {
			return t.limits.TooDeep()
		}
		e := &element{name: token.Name.Local, attrs: token.Attr}
		if e.name == "p" {
			e.index = t.paragraphs
			t.paragraphs++
		}
		t.open = append(t.open, e)
		return t.count(e)
	case xml.EndElement:
		if last == 0 || current.name != token.Name.Local {
			return errors.New("mismatched tags")
		}
		t.open = t.open[:last]
		parent := t.open[last-1]
		if current.name == "AlternateContent" {
			parent.children = append(parent.children, chosen(current).all()...)
		} else {
			parent.children = append(parent.children, current)
		}
	case xml.CharData:
		switch current.name {
		case "t", "delText", "instrText", "posOffset":
			current.text += string(token)
		}
	}
	return nil
}

// understood lists, by their usual prefixes, the extensions whose text this package can find.
var understood = strings.Fields("w w14 w15 wp14 wps wpg wpc a14 v")

// chosen returns the one branch of alternate content that prints.
func chosen(alternatives *element) *element {
	isUnknown := func(prefix string) bool { return !slices.Contains(understood, prefix) }
	for _, branch := range alternatives.all() {
		if branch.name == "Choice" && !slices.ContainsFunc(strings.Fields(branch.attr("Requires")), isUnknown) {
			return branch
		}
	}
	return cmp.Or(alternatives.child("Fallback"), alternatives.child("Choice"))
}
