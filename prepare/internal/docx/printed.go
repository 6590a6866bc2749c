package docx

import "strings"

// PrintedLines cuts a paragraph where the reader starts a line: at each break, and where Word last turned the page.
func PrintedLines(p *Element) (lines []Span) {
	var reading textReading
	start := 0
	for _, run := range Runs(p) {
		if Is(run.Parent(), "fldSimple") {
			reading.text.WriteString(TextOfRuns([]*Element{run}))
			continue
		}
		for content := range run.ChildElementsSeq() {
			end := reading.text.Len()
			reading.read(content)
			turnsPage := Is(content, "lastRenderedPageBreak") && strings.TrimSpace(reading.text.String()[start:]) != ""
			if turnsPage || Is(content, "br", "cr") {
				lines = append(lines, Span{p, start, end})
				start = reading.text.Len()
			}
		}
	}
	return append(lines, Span{p, start, reading.text.Len()})
}

// Precede puts a run before the span's first letter.
func (s Span) Precede(run *Element) { s.insert(s.Start, run, false) }

// Follow puts a run after the span's last letter.
func (s Span) Follow(run *Element) { s.insert(s.End, run, true) }

// insert puts a run at an offset, outside any link. Of the places there, it takes the first or the last.
func (s Span) insert(offset int, run *Element, first bool) {
	defer Tighten(s.Paragraph)
	at := 0
	for _, group := range (Span{s.Paragraph, offset, offset}).groups() {
		length := len(TextOfRuns(group))
		if !first && length > 0 && at >= offset {
			InsertBefore(s.outermost(group[0]), run)
			return
		}
		at += length
		if first && length > 0 && at >= offset {
			InsertAfter(s.outermost(group[len(group)-1]), run)
			return
		}
	}
	s.Paragraph.AddChild(run)
}

// outermost returns the child of the paragraph that holds a run.
func (s Span) outermost(run *Element) *Element {
	for run.Parent() != s.Paragraph {
		run = run.Parent()
	}
	return run
}

// InsertOnPageOf puts a new paragraph before another, and on its page.
func (b *Book) InsertOnPageOf(next, p *Element) {
	InsertBefore(next, p)
	b.pageOf[p] = b.PageOf(next)
}
