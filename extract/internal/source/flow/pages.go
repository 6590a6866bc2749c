// Package flow sets the words of a text file into lines and pages. It is what the readers of plain text and of
// Markdown share: source positions, cells, struck text and HTML.
package flow

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// longestPrinted is more bytes than fit on a printed line. A longer line is a whole paragraph.
const longestPrinted = 200

// Pages collects the lines of one source, each placed by its offset in that source.
type Pages struct {
	// Wraps is set where the source wraps its paragraphs, and Fixed where it lays out columns with spaces.
	Wraps, Fixed bool

	source string
	limits layout.Limits
	// newlines and feeds are the offsets at which lines and pages end.
	newlines, feeds []int
	pages           []layout.Page
	lines, tables   int
	// striking counts the strikes that are open. One may run over many cells and lines.
	striking int
	// gap is set when a line that followed a gap turned out to hold no live text.
	gap bool
	// reached is the offset of the last line added, and disordered is set once one has come before it.
	reached    int
	disordered bool
	err        error
}

// NewPages prepares the pages of a source, or says which limit it is past.
func NewPages(source string, limits layout.Limits) (*Pages, error) {
	// A form feed at the very end closes the last page and opens no other.
	trimmed := strings.TrimRight(source, "\n ")
	if strings.Count(strings.TrimSuffix(trimmed, "\f"), "\f") >= limits.Pages {
		return nil, limits.TooManyPages()
	}
	p := &Pages{source: source, limits: limits, newlines: offsetsOf(source, '\n'), feeds: offsetsOf(source, '\f')}
	p.Wraps, p.Fixed = measure(source)
	for text := range strings.SplitSeq(source, "\f") {
		for line := range strings.Lines(text) {
			if len(line) > limits.LineLength {
				return nil, limits.TooLongLine()
			}
		}
		// About a third of a file's lines are blank.
		page := layout.Page{Lines: make([]layout.Line, 0, min(strings.Count(text, "\n")*2/3, limits.Lines)+1)}
		if len(p.feeds) > 0 {
			page.Number = len(p.pages) + 1
		}
		p.pages = append(p.pages, page)
	}
	return p, nil
}

func offsetsOf(s string, c byte) (offsets []int) {
	for from := 0; ; {
		i := strings.IndexByte(s[from:], c)
		if i < 0 {
			return offsets
		}
		offsets = append(offsets, from+i)
		from += i + 1
	}
}

// measure tells whether paragraphs are wrapped, and whether spaces lay out columns.
func measure(source string) (wraps, fixed bool) {
	// One line in so many is enough to show each.
	const longShare, spacedShare = 50, 25
	var lines, long, spaced int
	for line := range strings.Lines(source) {
		line = strings.TrimSpace(line)
		if line == "" {
			continue
		}
		lines++
		if IsSpaced(line) {
			spaced++
		} else if len(line) > longestPrinted {
			long++
		}
	}
	return long*longShare <= lines, spaced*spacedShare > lines
}

// IsSpaced reports whether spaces set a trimmed line in columns.
func IsSpaced(line string) bool { return strings.Contains(line, "     ") && line[0] != '|' }

// At returns the position of an offset in the source.
func (p *Pages) At(offset int) model.Position {
	linesBefore, _ := slices.BinarySearch(p.newlines, offset)
	return model.Position{Page: p.pageAt(offset).Number, Line: linesBefore + 1}
}

func (p *Pages) pageAt(offset int) *layout.Page {
	i, _ := slices.BinarySearch(p.feeds, offset)
	return &p.pages[i]
}

// FollowsGap reports whether the source line that holds an offset opens a page or comes after a blank line.
func (p *Pages) FollowsGap(offset int) bool {
	start := 0
	if i, _ := slices.BinarySearch(p.newlines, offset); i > 0 {
		start = p.newlines[i-1]
	}
	if i, _ := slices.BinarySearch(p.feeds, offset); i > 0 && p.feeds[i-1] >= start {
		return true
	}
	// A line of a block quote is blank with its sign still on it.
	above := strings.TrimRight(p.source[:start], " \t>")
	return above == "" || above[len(above)-1] == '\n' || above[len(above)-1] == '\f'
}

// NextTable returns the number of a new table.
func (p *Pages) NextTable() int {
	p.tables++
	return p.tables
}

// Add sets a line whose text starts at an offset of the source. What its cells mark as struck is kept apart.
func (p *Pages) Add(offset int, line layout.Line, cells []layout.Cell) {
	if p.err != nil {
		return
	}
	p.disordered = p.disordered || offset < p.reached
	p.reached = offset
	page, at := p.pageAt(offset), p.At(offset)
	line.Page, line.Number = at.Page, at.Line
	struck := p.takeStruck(cells)
	line.SetCells(cells)
	for _, s := range struck {
		s.Line, s.Offset, s.Alone = at.Line, min(s.Offset, len(line.Text)), line.Text == ""
		page.Struck = append(page.Struck, s)
	}
	line.Gap, p.gap = line.Gap || p.gap, false
	if line.Text == "" {
		p.gap = line.Gap && len(struck) > 0
		return
	}
	p.lines++
	if p.lines > p.limits.Lines {
		p.err = p.limits.TooManyLines()
	}
	page.Lines = append(page.Lines, line)
}

// InOrder reports whether the lines were added in the order of the source.
func (p *Pages) InOrder() bool { return !p.disordered }

// Err returns the first limit that the lines so far are past.
func (p *Pages) Err() error { return p.err }

// Document returns what was added.
func (p *Pages) Document() (*layout.Document, error) {
	if p.err != nil {
		return nil, p.err
	}
	pages := p.pages
	if last := len(pages) - 1; last > 0 && len(pages[last].Lines)+len(pages[last].Struck) == 0 {
		pages = pages[:last]
	}
	for _, page := range pages {
		setWidth(page.Lines)
	}
	return &layout.Document{Pages: pages, Converted: true}, nil
}

// setWidth gives the fixed-pitch lines of a page the width of the longest.
func setWidth(lines []layout.Line) {
	var width float32
	for i := range lines {
		if lines[i].Geometry.HasColumns() {
			width = max(width, lines[i].Right())
		}
	}
	for i := range lines {
		if lines[i].Geometry.HasColumns() {
			lines[i].Width = width
		}
	}
}
