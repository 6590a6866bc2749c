package cue

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// Ref is a stretch of one line in a run of lines.
type Ref struct{ Line, Start, End int }

// Reaches of a caption toward its value.
const (
	// linesBelow allows for the lines of other columns, which fall between a caption and its value.
	linesBelow = 3
	// heightsBelow is the same distance where lines have heights.
	heightsBelow = 3.2
	// sideways is how far right of its caption a value may start, in points.
	sideways = 150
	// mostFooterColumns tells a footer's line from a table's row.
	mostFooterColumns = 3
)

// Value is the date that a caption leads to.
type Value struct {
	// Date is nil if there is none.
	Date *Date
	// Line is the index of the line where the date starts, and Far that of the farthest line that it needs.
	Line, Far int
}

// Tie finds the date of caption c of lines[i]: on its own line, else down its column, else just above it.
func Tie(lex *lexicon.Lexicon, lines []*Line, i int, c Caption) Value {
	if c.Date != nil || !c.Open && !c.RunsOn {
		return Value{c.Date, i, i}
	}
	// The rest of a wrapped caption starts under the start of its cell.
	cellStart, cellEnd := lines[i].Cell(c.Start)
	column := lines[i].Span(cellStart, cellEnd)
	columnEnded := lines[i].Facts.Any(Stamp) // what stands under a stamp is the commission's
	for _, ref := range Around(lines, i, cellStart) {
		line, isBelow := lines[ref.Line], ref.Line > i
		// A colon points forward, though a form's value may be typed a little high.
		isBehind := !isBelow && (c.RunsOn || c.Colon && line.Bottom <= lines[i].Top)
		columnEnded = columnEnded || c.RunsOn && line.Gap && line.Geometry.HasRows()
		if isBehind || isBelow && columnEnded {
			continue
		}
		text := line.Lower[ref.Start:ref.End]
		if date := lines[i].joinDate(lex, c, text); date != nil && isBelow {
			return Value{date, i, ref.Line}
		}
		date := line.dateIn(ref.Start, ref.End)
		if date != nil && line.isValue(lex, date, ref, c) && !isRivalled(lines, i, c, ref) {
			return Value{date, ref.Line, ref.Line}
		}
		// Other words straight under a caption end its column.
		columnEnded = isBelow && line.Span(ref.Start, ref.End).Overlap(column) > 0 && !lex.Only(beforeDate, text)
	}
	if i+1 < len(lines) {
		if date := lines[i].joinDate(lex, c, lines[i+1].Lower); date != nil {
			return Value{date, i, i + 1} // it wrapped to the left margin
		}
	}
	return Value{nil, i, i}
}

// joinDate reads a date that starts in a caption's cell and wraps on to the next.
func (l *Line) joinDate(lex *lexicon.Lexicon, c Caption, next string) *Date {
	if !c.Wraps {
		return nil
	}
	end := scan.CellEnd(l.Lower, c.End)
	start := c.End + brokenDateStart(l.Lower[c.End:end])
	dates := datesIn(lex, l.Lower[start:end]+" "+next)
	if len(dates) == 0 || dates[0].Start > 0 {
		return nil
	}
	return &Date{Day: dates[0].Day, Month: dates[0].Month, Start: start, End: end}
}

// isValue reports whether a date fills its cell, and is free for a caption on another line to take.
func (l *Line) isValue(lex *lexicon.Lexicon, date *Date, cell Ref, c Caption) bool {
	const mostWordsAfter = 3
	lead, tail := l.Lower[cell.Start:date.Start], l.Lower[date.End:max(date.End, cell.End)]
	endsCell := isPhrase(tail, mostWordsAfter) || lex.Starts(expires, tail) || len(l.Captions) > 0
	// Words that start in lower case go on with the caption above them.
	isCaptionsRest := lead != "" && !opensPhrase(l.Line, cell.Start) && isPhrase(lead, mostWordsToDate) &&
		!announcesOtherDate(lex, lead)
	leadsIn := lex.Only(beforeDate, lead) && (!c.RunsOn || len(l.Cells) <= mostFooterColumns) || isCaptionsRest
	return leadsIn && endsCell && !l.owns(date, cell)
}

// owns reports whether a date belongs to a caption on its own line. "On and after" only continues the one above.
func (l *Line) owns(date *Date, cell Ref) bool {
	for _, c := range l.Captions {
		if c.Date == date {
			return c.Start < cell.Start || c.Colon || c.Role != RoleEffective
		}
	}
	return l.Facts.Any(Stamp)
}

// isRivalled reports whether another open caption stands closer over a cell than c does.
func isRivalled(lines []*Line, i int, c Caption, cell Ref) bool {
	value := lines[cell.Line].Span(cell.Start, cell.End)
	own := lines[i].Span(c.Start, c.End).Overlap(value)
	for j := min(i, cell.Line); j <= max(i, cell.Line-1); j++ {
		for _, other := range lines[j].Captions {
			if !other.Open || other.Role.Fact() == c.Role.Fact() {
				continue
			}
			overlap := lines[j].Span(other.Start, other.End).Overlap(value)
			if j == i && overlap > own || j != i && overlap >= min(own, 0) {
				return true
			}
		}
	}
	return false
}

// Around lists the cells that may hold the value of the caption in a cell of lines[i], the likeliest first.
func Around(lines []*Line, i, cellStart int) (refs []Ref) {
	caption := lines[i].Span(lines[i].Cell(cellStart))
	// Text with no columns wraps to the start of the next line, however far right its caption stands.
	wraps := !lines[i].Geometry.HasRows() && len(lines[i].Cells) == 1
	// White space below a caption and none above it shows that its value is above.
	leansUp := i > 0 && !lines[i].Gap && (i+1 == len(lines) || lines[i+1].Gap)
	var above []Ref
	if i > 0 && isNear(lines, i-1, i) {
		above = appendAligned(nil, lines[i-1], i-1, caption)
	}
	if leansUp {
		refs, above = above, nil
	}
	for j := i + 1; j < len(lines) && isNear(lines, i, j); j++ {
		if wraps && j == i+1 && len(lines[j].Cells) == 1 {
			refs = append(refs, Ref{j, 0, len(lines[j].Lower)})
			continue
		}
		refs = appendAligned(refs, lines[j], j, caption)
	}
	return append(refs, above...)
}

func isNear(lines []*Line, upper, lower int) bool {
	a, b := lines[upper], lines[lower]
	if a.Geometry.HasRows() && b.Geometry.HasRows() {
		return a.Turn == b.Turn && b.Bottom > a.Top && b.Top-a.Top <= heightsBelow*(a.Bottom-a.Top)
	}
	return lower-upper <= linesBelow && a.Zone == b.Zone
}

// appendAligned adds the cells of a line that stand under or over a caption, and then the next to their right.
func appendAligned(refs []Ref, line *Line, index int, caption layout.Cell) []Ref {
	start := 0
	for _, cell := range line.Cells {
		end := scan.CellEnd(line.Lower, start)
		if cell.Right > caption.Left && cell.Left < caption.Right+sideways {
			refs = append(refs, Ref{index, start, end})
		}
		if cell.Left > caption.Right {
			break
		}
		start = end + 1
	}
	return refs
}
