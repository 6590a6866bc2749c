package symbols

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// stop is a tab stop. Its alignment is empty if it is one of those that Word supplies after a paragraph's own.
type stop struct {
	position  int
	alignment string
}

func (s stop) isDefault() bool { return s.alignment == "" }

// ruler tells roughly where the text of a paragraph falls. Only its stops are exact.
type ruler struct {
	stops []stop
	// start is where the first line begins, indent where the others do, and end where all must end.
	start, indent, end int
	letter, interval   int
	isFlushLeft        bool
}

func (g *pages) rulerOf(p *docx.Element) ruler {
	const (
		usualSize = 20 // half points
		// A letter is about nine twentieths as wide as its font is high, and three fifths on a typewriter.
		letterTenths, typedTenths = 45, 60
	)
	chain := g.lineage(p)
	indent := func(side string) int { return number(inherited(chain, side, "pPr", "ind"), side) }
	fonts := slices.Concat([]*docx.Element{runAt(docx.Span{Paragraph: p})}, chain, []*docx.Element{g.defaults})
	size, tenths := cmp.Or(number(inherited(fonts, "val", "rPr", "sz"), "val"), usualSize), letterTenths
	if strings.HasPrefix(docx.Attr(inherited(fonts, "ascii", "rPr", "rFonts"), "ascii"), "Courier") {
		tenths = typedTenths
	}
	alignment := docx.Attr(inherited(chain, "val", "pPr", "jc"), "val")
	r := ruler{
		stops: stopsOf(
			chain,
		),
		indent:      indent("left") + indent("start"),
		letter:      size * tenths / 10,
		interval:    g.interval,
		end:         g.paperOf(p).textWidth() - indent("right") - indent("end"),
		isFlushLeft: !slices.Contains([]string{"center", "right", "end"}, alignment),
	}
	r.start = r.indent + indent("firstLine") - indent("hanging")
	return r
}

// stopsOf returns the stops that a paragraph has or inherits, from left to right.
func stopsOf(chain []*docx.Element) []stop {
	set := map[int]stop{}
	for _, e := range slices.Backward(chain) {
		tabs := docx.Child(e, "pPr", "tabs")
		if tabs == nil {
			continue
		}
		for _, tab := range docx.Members(tabs, "tab") {
			s := stop{number(tab, "pos"), docx.Attr(tab, "val")}
			set[s.position] = s
			if s.alignment == "clear" || s.alignment == "bar" {
				delete(set, s.position)
			}
		}
	}
	return slices.SortedFunc(maps.Values(set), func(a, b stop) int { return a.position - b.position })
}

// next returns the stop that a tab goes to from a position.
func (r ruler) next(position int) stop {
	i := slices.IndexFunc(r.stops, func(s stop) bool { return s.position > position })
	switch {
	case position < r.indent && (i < 0 || r.stops[i].position > r.indent):
		return stop{r.indent, "left"}
	case i >= 0:
		return r.stops[i]
	}
	return stop{position: (position/r.interval + 1) * r.interval}
}

// walk returns where a line would end if it did not wrap, and the stop that its last tab goes to.
func (r ruler) walk(text string) (end int, last stop) {
	end, last = r.start, stop{r.start, "left"}
	for i, piece := range strings.Split(text, "\t") {
		width := utf8.RuneCountInString(piece) * r.letter
		if i == 0 {
			end += width
			continue
		}
		last = r.next(end)
		switch last.alignment {
		case "right", "end":
			end = last.position
		case "center", "decimal":
			end = last.position + width/2
		default:
			end = last.position + width
		}
	}
	return end, last
}

// lastStop returns the stop of a symbol that follows some text and its tabs.
func (r ruler) lastStop(text string) stop {
	const margin = 2 * inch // holds the stops that may be for symbols
	_, last := r.walk(text)
	if n := len(r.stops); n > 0 && r.stops[n-1].position > r.end-margin {
		return r.stops[n-1]
	}
	if last.position > r.end {
		return stop{r.end, "right"}
	}
	return last
}

// putAfterTab ends the host's line with a tab and the symbols, unless they would then miss the book's stop.
func (m *marker) putAfterTab(h *habit, p *placement) bool {
	if p.below {
		p.host = openLine(p.host)
	}
	paragraph := p.host.paragraph
	r := m.pages.rulerOf(paragraph)
	text := strings.TrimRight(p.host.span().Text(), blanks)
	end, last := r.walk(text)
	wraps := end > r.end
	// A line that is full may end beyond a stop that is not in the margin.
	mayPassStop := min(end, r.end) > h.stop.position
	if !r.isFlushLeft || p.host.runsOver() || mayPassStop {
		return false
	}
	// A stop of its own would take away those that Word supplies before it.
	needsDefaults := last.isDefault() || h.stop.isDefault() && !wraps
	switch {
	case needsDefaults && wraps:
		return false
	case needsDefaults:
	case wraps, text == "":
		r = m.setStop(paragraph, h.stop, last.position)
		end = h.stop.position - 1
	default:
		r = m.setStop(paragraph, h.stop, h.stop.position)
	}
	tabs := strings.Repeat("\t", r.tabsTo(end, h.stop))
	p.host.trimmed().Follow(docx.NewRun(h.look, tabs+h.brackets.spell(p.symbols)))
	return true
}

// tabsTo counts the tabs that lead from a position to a stop, or as near as they can without passing it.
func (r ruler) tabsTo(position int, goal stop) (tabs int) {
	for {
		next := r.next(position)
		isShort := next.position < goal.position || next.position == goal.position && next.alignment == goal.alignment
		if !isShort {
			return max(tabs, 1)
		}
		position = next.position
		tabs++
	}
}

// setStop gives a paragraph a stop, and clears those between a position and it.
func (m *marker) setStop(p *docx.Element, goal stop, clearFrom int) ruler {
	add := func(s stop) {
		tabs := docx.Ensure(p, "pPr", "tabs")
		for _, tab := range docx.Members(tabs, "tab") {
			if number(tab, "pos") == s.position {
				docx.Remove(tab)
			}
		}
		tab := docx.Add(tabs, docx.New("tab"))
		docx.Set(tab, "val", cmp.Or(s.alignment, "left"))
		docx.Set(tab, "pos", strconv.Itoa(s.position))
	}
	stops := m.pages.rulerOf(p).stops
	for _, s := range stops {
		if clearFrom < s.position && s.position < goal.position {
			add(stop{s.position, "clear"})
		}
	}
	if !slices.Contains(stops, goal) {
		add(goal)
	}
	return m.pages.rulerOf(p)
}

// canOpenLine reports whether a symbol can have a line of its own below the host, where the text that it marks stood.
func (m *marker) canOpenLine(p *placement) bool {
	paragraph := p.host.paragraph
	if paragraph == nil || docx.Enclosing(paragraph, "tc") != nil || docx.BreakIn(paragraph) != nil {
		return false
	}
	likely := slices.DeleteFunc(m.habitsFor(p), func(h *habit) bool { return h.setting == tableRow })
	isLastLine := p.host.line == len(docx.PrintedLines(paragraph))-1
	return isLastLine && len(likely) > 0 && likely[0].form == afterTab
}

// openLine adds an empty line below a host. It has no style, which might number it or make it a heading.
func openLine(above host) host {
	line := docx.New("p")
	if spacing := docx.Child(above.paragraph, "pPr", "spacing"); spacing != nil {
		docx.Ensure(line, "pPr").AddChild(spacing.Copy())
	}
	docx.InsertAfter(above.paragraph, line)
	return host{paragraph: line}
}
