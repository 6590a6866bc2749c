package prices

import (
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// footnotesOf gives, for each mark on a price, the text of the next footnote on its sheet to bear it, or else the mark.
func footnotesOf(doc *model.Document, p *price, at model.Position) (texts []string) {
	const reach = 12
	notes := doc.Footnotes
	notes = notes[sort.Search(len(notes), func(i int) bool { return notes[i].At.Compare(at) >= 0 }):]
	notes = notes[:min(len(notes), reach)]
	for _, mark := range noteMarks(p) {
		text := mark
		i := slices.IndexFunc(notes, func(f model.Footnote) bool { return f.Mark == mark })
		if i >= 0 && doc.SheetAt(notes[i].At) == doc.SheetAt(at) {
			text = notes[i].Text
		}
		texts = append(texts, text)
	}
	return texts
}

// noteMarks returns the marks on the amount, in its place, and on its label.
func noteMarks(p *price) []string {
	marks := slices.Clip(p.notes)
	if strings.HasPrefix(p.text, "*") || scan.HasDigit(p.text) {
		marks = append(marks, strings.Trim(scan.LastWord(p.text), "()"))
	}
	label := strings.TrimRight(p.label, ": ")
	if plain := strings.TrimRightFunc(label, layout.IsNoteMark); plain != label && !p.inProse() {
		marks = append(marks, layout.PlainMark(label[len(plain):]))
	}
	return marks
}

var effectiveNote = scan.NewPattern(`^rates? (?:is |are )?effective `)

// ownDate returns the date that a footnote, or else the column, gives a price.
func ownDate(column string, footnotes []string) model.Date {
	for _, note := range slices.Backward(footnotes) {
		note = layout.Lower(note)
		if !effectiveNote.Match(note) {
			continue
		}
		if dates := scan.Dates(note); len(dates) > 0 {
			return dates[0].Date
		}
	}
	if dates := scan.Dates(column); len(dates) > 0 {
		return dates[0].Date
	}
	return model.Date{}
}
