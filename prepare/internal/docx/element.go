package docx

import (
	"iter"
	"slices"
	"strings"

	"github.com/beevik/etree"
)

// Element is a node of a part. Names without a prefix, here and in arguments, are those of Word's main namespace.
type Element = etree.Element

// prefix is that of Word's main namespace. A file that uses another is refused.
const prefix = "w"

// Is reports whether an element has one of the names.
func Is(e *Element, names ...string) bool {
	return e != nil && e.Space == prefix && slices.Contains(names, e.Tag)
}

// New returns an element that is in no part yet.
func New(name string) *Element { return etree.NewElement(prefix + ":" + name) }

// Child follows a path of names, and returns nil where it ends.
func Child(e *Element, path ...string) *Element {
	for _, name := range path {
		e = firstChild(e, name)
	}
	return e
}

func firstChild(e *Element, name string) *Element {
	if e == nil {
		return nil
	}
	for _, token := range e.Child {
		if child, ok := token.(*Element); ok && child.Tag == name {
			return child
		}
	}
	return nil
}

// Attr returns an attribute by its name without the prefix. It is empty if the element is nil or lacks it.
func Attr(e *Element, name string) string {
	if e == nil {
		return ""
	}
	return e.SelectAttrValue(name, "")
}

// Set sets an attribute of the main namespace.
func Set(e *Element, name, value string) { e.CreateAttr(prefix+":"+name, value) }

// IsOn reads a switch such as <w:titlePg/>.
func IsOn(e *Element) bool {
	return e != nil && !slices.Contains([]string{"0", "false", "off"}, Attr(e, "val"))
}

// childOrder gives the order that the schema demands. What it does not list comes last.
var childOrder = map[string][]string{
	"p":   {"pPr"},
	"r":   {"rPr"},
	"tr":  {"tblPrEx", "trPr"},
	"rPr": {"ins", "del"},
	"pPr": strings.Fields(`pStyle keepNext keepLines pageBreakBefore framePr widowControl numPr suppressLineNumbers
		pBdr shd tabs suppressAutoHyphens kinsoku wordWrap overflowPunct topLinePunct autoSpaceDE autoSpaceDN bidi
		adjustRightInd snapToGrid spacing ind contextualSpacing mirrorIndents suppressOverlap jc textDirection
		textAlignment textboxTightWrap outlineLvl divId cnfStyle rPr sectPr pPrChange`),
	"sectPr": strings.Fields(`headerReference footerReference footnotePr endnotePr type pgSz pgMar paperSrc pgBorders
		lnNumType pgNumType cols formProt vAlign noEndnote titlePg textDirection bidi rtlGutter docGrid
		printerSettings sectPrChange`),
}

// Add puts a child where the schema has it.
func Add(parent, child *Element) *Element {
	order := childOrder[parent.Tag]
	rank := slices.Index(order, child.Tag)
	for sibling := range parent.ChildElementsSeq() {
		if rank >= 0 && !slices.Contains(order[:rank+1], sibling.Tag) {
			InsertBefore(sibling, child)
			return child
		}
	}
	parent.AddChild(child)
	return child
}

// Ensure follows a path of names, and adds the elements that are missing.
func Ensure(e *Element, path ...string) *Element {
	for _, name := range path {
		child := Child(e, name)
		if child == nil {
			child = Add(e, New(name))
		}
		e = child
	}
	return e
}

// InsertBefore puts an element before another, taking it from where it was.
func InsertBefore(next, e *Element) {
	Remove(e)
	next.Parent().InsertChildAt(next.Index(), e)
}

// InsertAfter puts an element after another, taking it from where it was.
func InsertAfter(previous, e *Element) {
	Remove(e)
	previous.Parent().InsertChildAt(previous.Index()+1, e)
}

// Remove takes an element out of its parent. It does nothing to nil, or to one that has no parent.
func Remove(e *Element) {
	if e != nil && e.Parent() != nil {
		e.Parent().RemoveChildAt(e.Index())
	}
}

// unwrap puts an element's children in its place.
func unwrap(e *Element) {
	for _, child := range e.ChildElements() {
		InsertBefore(e, child)
	}
	Remove(e)
}

// Descendants yields an element and all that is under it, in the order of the file. The tree must not change meanwhile.
func Descendants(root *Element) iter.Seq[*Element] {
	return func(yield func(*Element) bool) { descend(root, yield) }
}

func descend(e *Element, yield func(*Element) bool) bool {
	if !yield(e) {
		return false
	}
	for _, token := range e.Child {
		if child, ok := token.(*Element); ok && !descend(child, yield) {
			return false
		}
	}
	return true
}

// Find returns the elements of some names, at any depth.
func Find(root *Element, names ...string) (found []*Element) {
	for e := range Descendants(root) {
		if Is(e, names...) {
			found = append(found, e)
		}
	}
	return found
}

// Members returns the children of some names, looking inside content controls.
func Members(parent *Element, names ...string) (found []*Element) {
	for child := range parent.ChildElementsSeq() {
		switch {
		case Is(child, names...):
			found = append(found, child)
		case Is(child, "sdt", "sdtContent", "customXml"):
			found = append(found, Members(child, names...)...)
		}
	}
	return found
}

// Blocks returns the paragraphs, tables and embedded files of a body, header, cell, note or text box.
func Blocks(container *Element) []*Element { return Members(container, "p", "tbl", "altChunk") }

// Same reports whether two elements, either of which may be nil, have the same XML.
func Same(a, b *Element) bool {
	if a == nil || b == nil {
		return a == b
	}
	sameAttr := func(x, y etree.Attr) bool { return x.Key == y.Key && x.Value == y.Value }
	if a.Tag != b.Tag || !slices.EqualFunc(a.Attr, b.Attr, sameAttr) {
		return false
	}
	return a.Text() == b.Text() && slices.EqualFunc(a.ChildElements(), b.ChildElements(), Same)
}
