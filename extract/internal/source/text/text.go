// Package text reads plain text, and text that only resembles Markdown.
//
// In such text emphasis is unbalanced, heading levels are arbitrary and tables are
// tab-separated. It is therefore read a line at a time.
package text

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/source/flow"
	"github.com/tariffcheck/tariffcheck/model"
)

// Mend rewrites a line before its inline markup is read. Where it puts a newline, the line is read as several.
type Mend func(line string) string

// Read lays out a text file.
func Read(source string, limits layout.Limits, mends ...Mend) (*layout.Document, error) {
	source = dropComments(flow.BlankFrontMatter(flow.Unmarked(source)))
	source, unclosed := markStrikes(source)
	pages, err := flow.NewPages(source, limits)
	if err != nil {
		return nil, err
	}
	r := reader{source: source, pages: pages, mends: mends, tableEnds: pairTableTags(source)}
	for offset := 0; offset < len(source) && pages.Err() == nil; {
		offset = r.readAt(offset) + 1
	}
	doc, err := pages.Document()
	if err != nil {
		return nil, err
	}
	for _, offset := range unclosed {
		const message = "a ~~ opens struck text that is never closed, so what follows it was read as live"
		doc.Problems = append(doc.Problems, model.Problem{Message: message, At: pages.At(offset)})
	}
	return doc, nil
}

type reader struct {
	source string
	pages  *flow.Pages
	mends  []Mend
	table  pipeTable
	// tableEnds gives, for the start of each HTML table, the end of its closing tag.
	tableEnds map[int]int
}

// lineEnd returns the end of the line that holds an offset. A form feed ends a line too.
func lineEnd(source string, offset int) int {
	for offset < len(source) && source[offset] != '\n' && source[offset] != '\f' {
		offset++
	}
	return offset
}

// readAt reads the line that starts at an offset, or the whole of an HTML table that starts in it, and returns its end.
func (r *reader) readAt(offset int) (end int) {
	end = lineEnd(r.source, offset)
	if tableEnd, found := r.htmlTableEnd(offset, end); found {
		w := flow.NewWriter(r.pages, stripInline)
		w.HTML(offset, r.source[offset:tableEnd])
		w.End()
		r.table = pipeTable{}
		return tableEnd
	}
	raw := strings.TrimRight(layout.Normalize(r.source[offset:end]), " ")
	if !r.readPipeRow(offset, raw, end) && !flow.IsRule(raw) {
		r.readLine(offset, raw)
	}
	return end
}

// readLine adds the one or more lines that a source line holds.
func (r *reader) readLine(offset int, raw string) {
	body, indent, heading, bullet := stripBlockMarkup(raw)
	if !r.pages.Fixed {
		indent = 0
	}
	for i, part := range r.mended(body) {
		line := r.newLine(offset, part)
		line.Strong, line.Bullet, line.Gap = line.Strong || heading, bullet, line.Gap || i > 0
		r.pages.Add(offset, line, flow.Cells(part, indent, stripInline))
	}
}

func (r *reader) mended(line string) []string {
	for _, mend := range r.mends {
		line = mend(line)
	}
	return strings.Split(line, "\n")
}

// newLine returns a line with all but its cells.
func (r *reader) newLine(offset int, text string) layout.Line {
	line := layout.Line{Wraps: r.pages.Wraps, Gap: r.pages.FollowsGap(offset)}
	line.Lead, line.Strong = emphasis(flow.Live(text))
	if r.pages.Fixed {
		line.Geometry = layout.Ruled
	}
	return line
}
