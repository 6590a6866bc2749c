package docx

import "strings"

// afterHighlight lists the properties of a run that the schema puts after its highlight.
var afterHighlight = strings.Fields(`u effect bdr shd fitText vertAlign rtl cs em lang eastAsianLayout specVanish
	oMath rPrChange`)

// Highlight marks the span in yellow.
func (s Span) Highlight() {
	at := 0
	for _, group := range s.groups() {
		if s.Start <= at && at < s.End {
			for _, run := range group {
				highlight(Ensure(run, "rPr"))
			}
		}
		at += len(TextOfRuns(group))
	}
	Tighten(s.Paragraph)
}

func highlight(look *Element) {
	Remove(Child(look, "highlight"))
	mark := Add(look, New("highlight"))
	Set(mark, "val", "yellow")
	if later := Members(look, afterHighlight...); len(later) > 0 {
		InsertBefore(later[0], mark)
	}
}
