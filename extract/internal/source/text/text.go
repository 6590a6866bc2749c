// Package text reads plain text, Markdown and the output of PDF converters.
//
// Converter output only resembles Markdown: emphasis is unbalanced, heading
// levels are arbitrary and tables are tab-separated. It is therefore read a line
// at a time, which also keeps every source line number.
package text

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/internal/charset"
)

// charWidth turns a column of fixed-pitch text into points.
const charWidth = 6

// Read lays out a text file.
func Read(data []byte, limits layout.Limits) (*layout.Document, error) {
	source, err := charset.Decode(data)
	if err != nil {
		return nil, err
	}
	// A form feed at the very end closes the last page and opens no other.
	if strings.Count(strings.TrimSuffix(strings.TrimRight(source, "\n "), "\f"), "\f") >= limits.Pages {
		return nil, limits.TooManyPages()
	}
	paged := strings.Contains(strings.TrimRight(source, "\f\n "), "\f") || strings.HasSuffix(strings.TrimRight(source, "\n "), "\f")
	wraps, fixed := measure(source)
	doc := &layout.Document{Converted: true}
	number, room := 1, limits.Lines
	for i, pageText := range strings.Split(source, "\f") {
		page := layout.Page{Lines: make([]layout.Line, 0, min(strings.Count(pageText, "\n")*2/3, room)+1)}
		if paged {
			page.Number = i + 1
		}
		gap := true
		for raw := range strings.Lines(pageText) {
			if len(raw) > limits.LineLength {
				return nil, limits.TooLongLine()
			}
			before := len(page.Lines)
			page.Lines = appendLines(page.Lines, strings.TrimSuffix(raw, "\n"), fixed)
			if room -= len(page.Lines) - before; room < 0 {
				return nil, limits.TooManyLines()
			}
			for j := before; j < len(page.Lines); j++ {
				line := &page.Lines[j]
				line.Page, line.Number, line.Wraps, line.Gap = page.Number, number, wraps, gap || j > before
			}
			gap = strings.TrimSpace(raw) == ""
			if strings.HasSuffix(raw, "\n") {
				number++
			}
		}
		if fixed {
			setWidth(page.Lines)
		}
		doc.Pages = append(doc.Pages, page)
	}
	if last := len(doc.Pages) - 1; last > 0 && len(doc.Pages[last].Lines) == 0 {
		doc.Pages = doc.Pages[:last]
	}
	return doc, nil
}

// measure tells whether paragraphs are wrapped, and whether spaces lay out columns.
func measure(source string) (wraps, fixed bool) {
	var lines, long, spaced int
	for line := range strings.Lines(source) {
		line = strings.TrimSpace(line)
		if line == "" {
			continue
		}
		lines++
		if strings.Contains(line, "     ") && line[0] != '|' {
			spaced++
		} else if len(line) > 200 {
			long++
		}
	}
	return long*50 <= lines, spaced*25 > lines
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
func appendLines(lines []layout.Line, raw string, fixed bool) []layout.Line {
	raw = strings.TrimRight(layout.Normalize(raw), " ")
	if isRule(raw) {
		return lines
	}
	body, indent, heading, bullet := stripBlockMarkup(raw)
	for _, part := range splitFusedHeadings(body) {
		line := layout.Line{Strong: heading, Bullet: bullet}
		var strong bool
		line.Lead, strong = emphasis(part)
		line.Strong = line.Strong || strong
		if !fixed {
			indent = 0
		}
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
