// Package grid arranges the lines of the body as tables, and the paragraphs between them.
package grid

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid/table"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Paragraph is a block of the body, with the layout that later stages still need.
type Paragraph struct {
	model.Block
	Lower string
	// Sources are the lines joined here, matching Block.Lines.
	Sources []*layout.Line
	// Marker is the number that opens the paragraph. Its Level is empty if there is none.
	Marker scan.Marker
	// StartsPage is set on the first paragraph of a page.
	StartsPage bool
	// PageTitle holds the centred text of each line of a page's title, and is nil on any other paragraph.
	PageTitle []string
	// Values are those of a table's row, and Labels the captions and groups that the paragraph prints.
	Values []Value
	Labels []*table.Label
	// Opens is set on the paragraph that starts its section. Like Section, it is left to the outline.
	Opens bool
}

// Value is a value of a table, at Text[Start:End] of its paragraph.
type Value struct {
	*table.Value
	Start, End int
}

// Locate returns the position of Text[start:end], with a box around just those words.
func (p *Paragraph) Locate(start, end int) model.Position {
	line, offset := p.Source(start)
	at := line.Locate(min(start-offset, len(line.Text)), min(end-offset, len(line.Text)))
	at.Excerpt = model.Excerpt{Text: p.Text, Start: start, End: end}
	return at
}

// Source returns the line that holds an offset, and that line's own offset.
func (p *Paragraph) Source(offset int) (*layout.Line, int) {
	i := len(p.Lines) - 1
	for i > 0 && p.Lines[i].Offset > offset {
		i--
	}
	return p.Sources[i], p.Lines[i].Offset
}

// Read returns the paragraphs of the pages in order. Each listed line, a row of the check sheet or contents, is one.
func Read(lex *lexicon.Lexicon, pages [][]*layout.Line, listed map[*layout.Line]bool) []Paragraph {
	lines := 0
	for _, page := range pages {
		lines += len(page)
	}
	all := make([]Paragraph, 0, lines/2+1)
	for _, lines := range pages {
		all = newPage(lex, lines, listed).appendTo(all)
	}
	dropStrayNumbers(all)
	for i := range all {
		if p := &all[i]; p.Kind == "" {
			p.Body = p.Marker.End
			p.Kind = classify(lex, p)
		}
	}
	return withTables(lex, all)
}

// appendTo adds the page's paragraphs. It gives a kind only to titles and listed rows.
func (pg page) appendTo(all []Paragraph) []Paragraph {
	title := pg.title()
	if title != nil {
		p := join(pg.lines[:len(title)])
		p.Kind, p.StartsPage, p.PageTitle = model.BlockHeading, true, title
		all = append(all, p)
	}
	for start := len(title); start < len(pg.lines); {
		end := pg.paragraphEnd(start)
		p := join(pg.lines[start:end])
		p.StartsPage = start == 0
		if pg.listed[pg.lines[start]] {
			p.Kind = model.BlockListing
		} else if marker, ok := scan.MarkerAt(pg.lex, p.Text, p.Lower); ok && !spansColumns(p.Text, marker) {
			p.Marker = marker
		}
		all, start = append(all, p), end
	}
	return all
}

// spansColumns spots a row of headings whose first two cells read as a division's name, such as "Schedule" and "A".
func spansColumns(text string, marker scan.Marker) bool {
	number := strings.TrimRight(text[:marker.End], " \t")
	return marker.Level == model.LevelDivision && strings.Contains(number, "\t") && strings.Count(text, "\t") > 1
}

func join(lines []*layout.Line) Paragraph {
	p := Paragraph{Sources: lines, Lower: lines[0].Lower}
	p.Text, p.Lines = lines[0].Text, make([]model.BlockLine, len(lines))
	p.Lines[0].At = lines[0].At()
	if len(lines) > 1 {
		var text strings.Builder
		text.Grow(joinedLength(lines))
		for i, line := range lines {
			if i > 0 && !endsInHyphen(lines[i-1].Text) {
				text.WriteByte(' ')
			}
			p.Lines[i] = model.BlockLine{Offset: text.Len(), At: line.At()}
			text.WriteString(line.Text)
		}
		p.Text = text.String()
		if isRunningText(lines[len(lines)-1]) {
			p.Text = strings.ReplaceAll(p.Text, "\t", " ")
		}
		p.Lower = layout.Lower(p.Text)
	}
	p.At = p.Lines[0].At
	p.At.Excerpt = model.Excerpt{Text: p.Text, End: len(p.Text)}
	return p
}

// joinedLength is the room that some lines need, with a space after each.
func joinedLength(lines []*layout.Line) (length int) {
	for _, line := range lines {
		length += len(line.Text) + len(" ")
	}
	return length
}

func endsInHyphen(s string) bool {
	return len(s) > 1 && s[len(s)-1] == '-' && scan.IsLetter(s[len(s)-2])
}
