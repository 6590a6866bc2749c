package outline

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Paragraph is a block of the body, with the layout that later stages still need.
type Paragraph struct {
	model.Block
	Lower string
	// Sources are the lines joined here, matching Block.Lines.
	Sources []*layout.Line
	// Opens is set on the paragraph that starts its section.
	Opens bool

	marker scan.Marker
	// pageTop is set until the first text of a page that is not a repeated heading.
	pageTop bool
	isTitle bool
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

// narrowestColumn keeps a page of short lines from seeming wrapped at its longest, in points.
const narrowestColumn = 340

// paragraphs joins the wrapped lines of one page.
func paragraphs(out []Paragraph, lines []*layout.Line, listed map[*layout.Line]bool) []Paragraph {
	right := float32(narrowestColumn)
	for _, line := range lines {
		if line.Wraps && isRunningText(line) && len(line.Text) > 50 {
			right = max(right, line.Right())
		}
	}
	title := titleLines(lines, listed)
	if title > 0 {
		p := join(lines[:title])
		p.Kind, p.pageTop, p.isTitle = model.BlockHeading, true, true
		out = append(out, p)
	}
	for i := title; i < len(lines); {
		end := i + 1
		// In a table flattened to a cell a line, 11.47 under another figure is no section number.
		alone := listed[lines[i]] || i > 0 && isFigure(lines[i-1].Text) && isFigure(lines[i].Text)
		for !alone && end < len(lines) && !listed[lines[end]] && runsOn(lines[end-1], lines[end], right) {
			end++
		}
		p := join(lines[i:end])
		p.pageTop = i == 0
		if listed[lines[i]] {
			p.Kind = model.BlockListing
		} else {
			p.marker, _ = scan.MarkerAt(lexicon.Builtin(), p.Text, p.Lower)
			p.Body = p.marker.End
			p.Kind = classify(&p)
		}
		out, i = append(out, p), end
	}
	return out
}

func isFigure(s string) bool {
	return s == "$" || len(s) > 3 && s[len(s)-3] == '.' && strings.Count(s, ".") == 1 && strings.Trim(s, "$0123456789,.") == ""
}

func join(lines []*layout.Line) Paragraph {
	p := Paragraph{Sources: lines, Lower: lines[0].Lower}
	p.Text, p.Lines = lines[0].Text, make([]model.BlockLine, len(lines))
	p.Lines[0].At = lines[0].At()
	if len(lines) > 1 {
		var text strings.Builder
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

func endsInHyphen(s string) bool {
	return len(s) > 1 && s[len(s)-1] == '-' && scan.IsLetter(s[len(s)-2])
}

// isRunningText reports whether a line is words in one column, rather than a table row.
func isRunningText(line *layout.Line) bool {
	cells := line.Cells
	if len(cells) > 1 && len(cells[0].Text) <= 12 {
		cells = cells[1:] // a hanging number or term
	}
	if len(cells) > 1 && scan.WordCount(line.Text) <= 4*len(cells) && line.Left() > line.Width*0.3 {
		return false // column headings
	}
	if len(cells) > 4 && scan.WordCount(cells[0].Text) > 2 && !slices.ContainsFunc(cells[1:], func(c layout.Cell) bool { return c.Text[0] >= 'a' }) {
		return false // a stub, then headings over narrow columns
	}
	// Justified text opens gaps that look like columns, but small ones.
	for i := 1; i < len(cells); i++ {
		if cells[i].Left-cells[i-1].Right > 26 || !line.Geometry.HasColumns() || !scan.HasLetter(cells[i].Text) {
			return false
		}
	}
	return true
}

// leadsOn holds the words after which a number is a reference, not a new paragraph.
var leadsOn = words.Of(`section sections subsection paragraph paragraphs rule in to of under see and or with
	through no. sheet page schedule the than`)

// runsOn reports whether next continues the paragraph that line is in.
func runsOn(line, next *layout.Line, right float32) bool {
	if marker, ok := scan.MarkerAt(lexicon.Builtin(), line.Text, line.Lower); ok && marker.End == len(line.Text) {
		_, another := scan.MarkerAt(lexicon.Builtin(), next.Text, next.Lower)
		return !another && scan.HasLetter(next.Text) && (next.Wraps || marker.Level != model.LevelDivision) && scan.WordCount(next.Text) > 1 &&
			(marker.Level != model.LevelDivision || scan.WordCount(next.Text) < 10) && (marker.Level != model.LevelDecimal || !isStandardPart(next))
	}
	if !line.Wraps || next.Bullet || next.Strong != line.Strong || !isRunningText(line) || !isRunningText(next) || isNote(next.Lower) || isStandardPart(next) {
		return false
	}
	ends := strings.IndexByte(".:;?!", line.Text[len(line.Text)-1]) >= 0
	if marker, numbered := scan.MarkerAt(lexicon.Builtin(), next.Text, next.Lower); numbered && (marker.Level != model.LevelDivision || ends || next.Gap || isCapitals(next.Text)) {
		citing := leadsOn.Has(scan.LastWord(line.Lower)) && !scan.ContainsAny(line.Lower[max(0, len(line.Lower)-6):], "; ", ", and", ", or")
		if next.Gap || len(next.Cells) > 1 || !citing && !scan.IsNumberWord(scan.LastWord(strings.ReplaceAll(line.Lower, "-", " "))) {
			return false
		}
	}
	if end := RunInEnd(next.Text); ends && end > 0 && scan.WordCount(next.Text[:end]) <= 4 {
		return false // the next entry of a list of terms
	}
	if endsInPrice(line.Lower) && (endsInPrice(next.Lower) || !scan.HasVerb(line.Lower) && !scan.HasVerb(next.Lower)) {
		return false
	}
	// The line was wrapped if the next word would not have fitted on it.
	perByte := (line.Right() - line.Left()) / float32(len(line.Text))
	full := line.Right()+perByte*float32(len(scan.FirstWord(next.Text))+4) > right*0.93
	long := scan.WordCount(line.Text) >= 7
	lowerStart := next.Text[0] >= 'a' && next.Text[0] <= 'z' && line.Text != line.Lower
	if next.Gap {
		return !ends && long && full && !line.Strong && (lowerStart || scan.HasVerb(line.Lower) && !endsInPrice(next.Lower))
	}
	return long && full && (!ends || next.Left() <= line.Left()+perByte*12) || lowerStart && !ends && long
}

func isStandardPart(line *layout.Line) bool {
	role, _ := scan.RoleOf(lexicon.Builtin(), line.Lower)
	return role != "" && (role != model.RoleDefinitions || isCapitals(line.Text))
}

func endsInPrice(s string) bool {
	return strings.Contains(s[max(0, len(s)-24):], "$") && !strings.HasSuffix(s, ".")
}

var noteWord = scan.NewPattern(`^note ?\(?\d\)?(?: ?[:.-]|\t)`)

// NoteMark returns the length of the footnote mark that starts s, or 0.
func NoteMark(lower string) int {
	if strings.HasPrefix(lower, "note") {
		if m := noteWord.Index(lower); m != nil {
			return m[1]
		}
	}
	return max(0, strings.IndexFunc(lower, func(r rune) bool { return !layout.IsNoteMark(r) }))
}

func isNote(lower string) bool { return NoteMark(lower) > 0 && scan.WordCount(lower) > 2 }

func classify(p *Paragraph) model.BlockKind {
	body := p.Lower[p.Body:]
	count := scan.WordCount(body)
	tabbed := strings.Contains(body, "\t") && (len(p.Sources) > 1 || !isRunningText(p.Sources[0]) || count < 9)
	switch {
	case isNote(p.Lower) && (!tabbed || scan.HasVerb(body)):
		return model.BlockFootnote
	case tabbed:
		return model.BlockRow
	case count > 24 && strings.Count(body, "$")*6 < count, count >= 5 && scan.HasVerb(body) && !strings.HasSuffix(body, ")") && (count > 12 || !endsInPrice(body) || !strings.Contains(body, ":")),
		count >= 5 && strings.ContainsAny(body[len(body)-1:], ".;") && scan.Continued(lexicon.Builtin(), body) == nil && !scan.HasAnyPrefix(scan.LastWord(body), "inc.", "min.", "mo.", "co."):
		return model.BlockProse
	}
	return model.BlockRow
}
