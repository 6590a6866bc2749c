package word

import (
	"cmp"
	"strconv"
	"strings"
)

const levels = 9

// list is one w:num: its levels, with any overrides applied.
type list struct {
	levels [levels]*element
	// counters is shared by every list with the same abstract definition, as in Word.
	counters *[levels]counter
	// restarts holds the start values that apply the first time this list uses a level.
	restarts map[int]int
}

type counter struct {
	value   int
	started bool
}

// numbering works out the numbers that Word shows but does not store.
type numbering struct {
	lists  map[string]*list
	styles styles
}

func readNumbering(root *element, s styles) numbering {
	abstracts, byStyle := map[string]*element{}, map[string]*element{}
	for _, e := range root.all() {
		if e.name == "abstractNum" {
			abstracts[e.attr("abstractNumId")], byStyle[cmp.Or(e.child("styleLink").val(), "?")] = e, e
		}
	}
	n := numbering{map[string]*list{}, s}
	shared := map[*element]*[levels]counter{}
	for _, num := range root.all() {
		if num.name != "num" {
			continue
		}
		abstract := abstracts[num.child("abstractNumId").val()]
		abstract = cmp.Or(byStyle[abstract.child("numStyleLink").val()], abstract)
		shared[abstract] = cmp.Or(shared[abstract], new([levels]counter))
		l := &list{counters: shared[abstract], restarts: map[int]int{}}
		for _, e := range append(abstract.all()[:len(abstract.all()):len(abstract.all())], num.all()...) {
			level := e.number("ilvl")
			switch {
			case level < 0 || level >= levels:
			case e.name == "lvl":
				l.levels[level] = e
			case e.name == "lvlOverride":
				l.levels[level] = cmp.Or(e.child("lvl"), l.levels[level])
				if start := e.child("startOverride"); start != nil {
					l.restarts[level] = start.number("val")
				}
			}
		}
		n.lists[num.attr("numId")] = l
	}
	return n
}

// next advances the paragraph's list, and returns the number shown and its level's definition.
func (n numbering) next(properties *element) (string, *element) {
	l := n.lists[n.styles.property(properties, "numPr", "numId").val()]
	if l == nil {
		return "", nil
	}
	level := min(max(n.styles.property(properties, "numPr", "ilvl").number("val"), 0), levels-1)
	if style := properties.child("pStyle").val(); style != "" && properties.child("numPr", "ilvl") == nil {
		for i, definition := range l.levels {
			if definition.child("pStyle").val() == style {
				level = i
			}
		}
	}
	l.advance(level)
	definition := l.levels[level]
	text := definition.child("lvlText").val()
	if definition.child("numFmt").val() == "bullet" {
		return "•", definition
	}
	for i := range l.levels {
		format := l.levels[i].child("numFmt").val()
		if definition.child("isLgl").on() && format != "none" {
			format = "decimal"
		}
		if placeholder := "%" + strconv.Itoa(i+1); strings.Contains(text, placeholder) {
			text = strings.ReplaceAll(text, placeholder, formatNumber(l.counters[i].value, format))
		}
	}
	return text, definition
}

func (l *list) advance(level int) {
	for i := range level + 1 {
		c := &l.counters[i]
		start, restarts := l.restarts[i]
		switch {
		case restarts:
			c.value = start
			delete(l.restarts, i)
		case !c.started:
			c.value = l.levels[i].child("start").number("val")
		case i == level:
			c.value++
		}
		c.started = true
	}
	for i := level + 1; i < levels; i++ {
		if after := l.levels[i].child("lvlRestart"); after == nil || level < after.number("val") {
			l.counters[i].started = false
		}
	}
}

func formatNumber(n int, format string) string {
	if n < 1 || n > 4000 {
		format = strings.TrimSuffix(format, "Letter")
		format = strings.TrimSuffix(format, "Roman")
	}
	switch format {
	case "none":
		return ""
	case "upperLetter":
		return strings.Repeat(string(rune('A'+(n-1)%26)), (n-1)/26+1)
	case "lowerLetter":
		return strings.ToLower(formatNumber(n, "upperLetter"))
	case "upperRoman":
		return roman(n)
	case "lowerRoman":
		return strings.ToLower(roman(n))
	case "decimalZero":
		if n < 10 {
			return "0" + strconv.Itoa(n)
		}
	}
	return strconv.Itoa(n)
}

func roman(n int) (text string) {
	values := [...]int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1}
	for i, numeral := range strings.Fields("M CM D CD C XC L XL X IX V IV I") {
		text, n = text+strings.Repeat(numeral, n/values[i]), n%values[i]
	}
	return text
}
