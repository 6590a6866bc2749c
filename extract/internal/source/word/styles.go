package word

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
)

// styles finds properties through the styles that paragraphs and runs are based on.
type styles struct {
	byID map[string]*element
	// idByName is keyed in lower case.
	idByName map[string]string
	// normal is the style of a paragraph that names none, and defaults the run properties under every style.
	normal   string
	defaults *element
	known    map[styleQuestion]*element
}

// styleQuestion asks for a run property of a style.
type styleQuestion struct{ id, property string }

func readStyles(root *element) *styles {
	s := &styles{
		byID:     map[string]*element{},
		idByName: map[string]string{},
		defaults: root.child("docDefaults", "rPrDefault", "rPr"),
		known:    map[styleQuestion]*element{},
	}
	for _, style := range root.all() {
		id := style.attr("styleId")
		if id == "" {
			continue
		}
		s.byID[id] = style
		s.idByName[strings.ToLower(cmp.Or(style.child("name").val(), id))] = id
		if style.attr("type") == "paragraph" && style.flag("default") {
			s.normal = id
		}
	}
	return s
}

// named returns the ID of the style that a field names. A lone digit names a heading.
func (s *styles) named(name string) string {
	lower := strings.ToLower(name)
	if _, err := strconv.Atoi(name); err == nil {
		return cmp.Or(s.idByName["heading "+name], "Heading"+name)
	}
	return cmp.Or(s.idByName[lower], strings.ReplaceAll(name, " ", ""))
}

// property returns the named property from a paragraph's own, or else from its style.
func (s *styles) property(own *element, path ...string) *element {
	if found := own.child(path...); found != nil {
		return found
	}
	return s.inherited(own.child("pStyle").val(), "pPr", path...)
}

// inherited looks in one group of a style's properties, and then in the styles that it is based on.
func (s *styles) inherited(id, group string, path ...string) *element {
	const longestChain = 20
	for range longestChain {
		style := s.byID[id]
		if style == nil {
			break
		}
		if found := style.child(group).child(path...); found != nil {
			return found
		}
		id = style.child("basedOn").val()
	}
	return nil
}

func (s *styles) runProperty(id, name string) *element {
	if id == "" {
		return nil
	}
	question := styleQuestion{id, name}
	found, asked := s.known[question]
	if !asked {
		found = s.inherited(id, "rPr", name)
		s.known[question] = found
	}
	return found
}

// look is how a run prints.
type look struct {
	style          layout.Style
	characterStyle string
	font           string
	// lift and size are in half points.
	lift, size     int
	struck, hidden bool
	// restored is set on struck text in a redline that is read as it was.
	restored bool
	// white is set on text that takes up room but cannot be seen.
	white bool
}

// cascade is the places that a run's properties come from.
type cascade struct {
	*styles
	own                  *element
	character, paragraph string
}

func (s *styles) cascade(own, paragraph *element) cascade {
	return cascade{s, own, own.child("rStyle").val(), cmp.Or(paragraph.child("pStyle").val(), s.normal)}
}

func (c cascade) get(name string) *element {
	return cmp.Or(
		c.own.child(name),
		c.runProperty(c.character, name),
		c.runProperty(c.paragraph, name),
		c.defaults.child(name),
	)
}

// toggle reads a property that a character style reverses where the paragraph's style has it too (ECMA-376, 17.7.3).
func (c cascade) toggle(name string) bool {
	reversed := c.runProperty(c.character, name).on() && c.runProperty(c.paragraph, name).on()
	if reversed && c.own.child(name) == nil {
		return false
	}
	return c.get(name).on()
}

// look works out how the run prints. It is told whether anything behind the run is shaded.
func (c cascade) look(shaded bool) look {
	const usualSize = 20
	fonts := c.get("rFonts")
	l := look{
		characterStyle: c.character,
		font:           cmp.Or(fonts.attr("ascii"), fonts.attr("hAnsi")),
		lift:           c.get("position").number("val"),
		size:           cmp.Or(c.get("sz").number("val"), usualSize),
		struck:         c.toggle("strike") || c.get("dstrike").on(),
		hidden:         c.toggle("vanish"),
	}
	if !shaded && isWhite(c.get("color").val()) {
		highlight := c.get("highlight")
		isHighlighted := highlight.on() && !isWhite(highlight.val())
		l.white = !isHighlighted && !isShading(c.get("shd"))
	}
	if c.toggle("b") {
		l.style |= layout.Bold
	}
	if c.get("u").on() {
		l.style |= layout.Underlined
	}
	if c.get("vertAlign").val() == "superscript" {
		l.style |= layout.Raised
	}
	return l
}

func isWhite(colour string) bool {
	return strings.EqualFold(colour, "FFFFFF") || strings.EqualFold(colour, "white")
}

// isShading reports whether a w:shd colours the page.
func isShading(shading *element) bool {
	switch shading.val() {
	case "nil":
		return false
	case "", "clear":
		fill := shading.attr("fill")
		return fill != "" && fill != "auto" && !isWhite(fill)
	}
	return !isWhite(shading.attr("color"))
}
