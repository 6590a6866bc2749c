package word

import (
	"cmp"
	"slices"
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
	styles *styles
}

const bullet = "•"

// label is the automatic number of a paragraph.
type label struct {
	// text is as it prints, such as "Section 2.", and bare is only its figures.
	text, bare string
	// context is the numbers of the higher levels that text leaves out: the "2.A." of "2.A.(i)".
	context    string
	definition *element
}

func readNumbering(root *element, s *styles) numbering {
	abstracts, byStyle := map[string]*element{}, map[string]*element{}
	for _, e := range root.all() {
		if e.name != "abstractNum" {
			continue
		}
		abstracts[e.attr("abstractNumId")] = e
		if link := e.child("styleLink").val(); link != "" {
			byStyle[link] = e
		}
	}
	n := numbering{lists: map[string]*list{}, styles: s}
	shared := map[*element]*[levels]counter{}
	for _, num := range root.all() {
		if num.name != "num" {
			continue
		}
		abstract := abstracts[num.child("abstractNumId").val()]
		abstract = cmp.Or(byStyle[abstract.child("numStyleLink").val()], abstract)
		shared[abstract] = cmp.Or(shared[abstract], new([levels]counter))
		n.lists[num.attr("numId")] = newList(slices.Concat(abstract.all(), num.all()), shared[abstract])
	}
	return n
}

func newList(definitions []*element, counters *[levels]counter) *list {
	l := &list{counters: counters, restarts: map[int]int{}}
	for _, e := range definitions {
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
	return l
}

// next advances the paragraph's list, and returns its number.
func (n numbering) next(properties *element) label {
	l := n.lists[n.styles.property(properties, "numPr", "numId").val()]
	if l == nil {
		return label{}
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
	if definition.child("numFmt").val() == "bullet" {
		return label{text: bullet, definition: definition}
	}
	pattern := l.pattern(level)
	return label{
		text:       l.fill(pattern, level),
		bare:       l.fill(figuresOf(pattern), level),
		context:    l.context(level),
		definition: definition,
	}
}

func (l *list) pattern(level int) string { return l.levels[level].child("lvlText").val() }

func placeholder(level int) string { return "%" + strconv.Itoa(level+1) }

// figuresOf gives the "%1.%2" of "Rule %1.%2 -".
func figuresOf(pattern string) string {
	first, last := strings.Index(pattern, "%"), strings.LastIndex(pattern, "%")
	if first < 0 {
		return ""
	}
	return pattern[first:min(last+len("%1"), len(pattern))]
}

// fill puts the counters into a level's pattern.
func (l *list) fill(pattern string, level int) string {
	allDecimal := l.levels[level].child("isLgl").on()
	for i, definition := range l.levels {
		if !strings.Contains(pattern, placeholder(i)) {
			continue
		}
		format := definition.child("numFmt").val()
		if allDecimal && format != "none" {
			format = "decimal"
		}
		pattern = strings.ReplaceAll(pattern, placeholder(i), formatNumber(l.counters[i].value, format))
	}
	return pattern
}

func (l *list) context(level int) (text string) {
	shown := l.pattern(level)
	for i := level - 1; i >= 0; i-- {
		if !strings.Contains(shown, placeholder(i)) {
			shown = l.pattern(i)
			text = l.fill(shown, i) + text
		}
	}
	return text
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
