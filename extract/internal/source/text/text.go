// Package text reads plain text and Markdown.
//
// Much text only resembles Markdown: emphasis is unbalanced, heading levels are
// arbitrary and tables are tab-separated. It is therefore read a line at a time,
// which also keeps every source line number.
package text

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/internal/charset"
)

const (
	// charWidth turns a column of fixed-pitch text into points.
	charWidth = 6
	// longestPrinted is more bytes than fit on a printed line. A longer line is a whole paragraph.
	longestPrinted = 200
)

// Mend rewrites a line before its inline markup is read. Where it puts a newline, the line is read as several.
type Mend func(line string) string

// Read lays out a text file.
func Read(data []byte, limits layout.Limits, mends ...Mend) (*layout.Document, error) {
	source, err := charset.Decode(data)
	if err != nil {
		return nil, err
	}
	// A form feed at the very end closes the last page and opens no other.
	trimmed := strings.TrimRight(source, "\n ")
	if strings.Count(strings.TrimSuffix(trimmed, "\f"), "\f") >= limits.Pages {
		return nil, limits.TooManyPages()
	}
	r := reader{limits: limits, mends: mends, number: 1, room: limits.Lines}
	r.wraps, r.fixed = measure(source)
	doc := &layout.Document{Converted: true}
	paged := strings.Contains(trimmed, "\f")
	for i, pageText := range strings.Split(source, "\f") {
		var page layout.Page
		if paged {
			page.Number = i + 1
		}
		page.Lines, err = r.readPage(pageText, page.Number)
		if err != nil {
			return nil, err
		}
		doc.Pages = append(doc.Pages, page)
	}
	if last := len(doc.Pages) - 1; last > 0 && len(doc.Pages[last].Lines) == 0 {
		doc.Pages = doc.Pages[:last]
	}
	return doc, nil
}

type reader struct {
	limits       layout.Limits
	mends        []Mend
	wraps, fixed bool
	// number is that of the source line being read, and room how many more lines the limits allow.
	number, room int
}

func (r *reader) readPage(text string, page int) ([]layout.Line, error) {
	// About a third of a file's lines are blank.
	lines := make([]layout.Line, 0, min(strings.Count(text, "\n")*2/3, r.room)+1)
	gap := true
	for raw := range strings.Lines(text) {
		if len(raw) > r.limits.LineLength {
			return nil, r.limits.TooLongLine()
		}
		before := len(lines)
		lines = r.appendLines(lines, strings.TrimSuffix(raw, "\n"))
		r.room -= len(lines) - before
		if r.room < 0 {
			return nil, r.limits.TooManyLines()
		}
		for j := before; j < len(lines); j++ {
			line := &lines[j]
			line.Page, line.Number = page, r.number
			line.Wraps, line.Gap = r.wraps, gap || j > before
		}
		gap = strings.TrimSpace(raw) == ""
		if strings.HasSuffix(raw, "\n") {
			r.number++
		}
	}
	if r.fixed {
		setWidth(lines)
	}
	return lines, nil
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
		if strings.Contains(line, "     ") && line[0] != '|' {
			spaced++
		} else if len(line) > longestPrinted {
			long++
		}
	}
	return long*longShare <= lines, spaced*spacedShare > lines
}

func setWidth(lines []layout.Line) {
	var width float32
	for i := range lines {
		width = max(width, lines[i].Right())
	}
	for i := range lines {
		lines[i].Width, lines[i].Geometry = width, layout.Ruled
	}
}

// appendLines adds the one or more lines that a source line holds.
func (r *reader) appendLines(lines []layout.Line, raw string) []layout.Line {
	raw = strings.TrimRight(layout.Normalize(raw), " ")
	if isRule(raw) {
		return lines
	}
	body, indent, heading, bullet := stripBlockMarkup(raw)
	if !r.fixed {
		indent = 0
	}
	for _, mend := range r.mends {
		body = mend(body)
	}
	for part := range strings.SplitSeq(body, "\n") {
		lead, strong := emphasis(part)
		line := layout.Line{Strong: heading || strong, Lead: lead, Bullet: bullet}
		line.SetCells(splitCells(part, indent))
		if len(line.Cells) > 0 {
			lines = append(lines, line)
		}
	}
	return lines
}

// isRule reports whether a line is blank, a horizontal rule or a table's divider.
func isRule(raw string) bool {
	rest := strings.Trim(raw, " \t-=_|:+`~")
	return rest == "" && strings.TrimSpace(raw) != "|" || strings.TrimSpace(raw) == "***"
}
