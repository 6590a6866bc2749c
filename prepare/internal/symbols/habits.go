package symbols

import (
	"slices"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// habit is one way in which the book sets a symbol, with copies of what it takes to do the same.
type habit struct {
	setting  setting
	form     form
	uses     int
	brackets brackets
	gap      string
	// look is a run in the symbol's font.
	look *docx.Element
	// holder is the paragraph of a cell or a frame, or the run of a text box.
	holder *docx.Element
	// stop is where a tab takes the symbol, and column is how many letters precede one that follows spaces.
	stop   stop
	column int
	// betweenPrices is set where a table has a column of symbols that is not its last.
	betweenPrices bool
}

// habits has the commonest first.
type habits []*habit

// learn studies the book's symbols, before any is cleared.
func (m *marker) learn(stamps []*stamp) (learnt habits) {
	for _, s := range stamps {
		beside, found := m.hostAt(s.at)
		if !found || s.isBar() || s.form == alone {
			continue
		}
		in := m.settingOf(beside, s.at)
		i := slices.IndexFunc(learnt, func(h *habit) bool { return h.setting == in && h.form == s.form })
		if i < 0 {
			i, learnt = len(learnt), append(learnt, m.habitOf(s, in))
		}
		learnt[i].uses++
		if s.form == inColumn && sibling(docx.Enclosing(s.Paragraph, "tc"), +1) != nil {
			learnt[i].betweenPrices = true
		}
	}
	slices.SortStableFunc(learnt, func(a, b *habit) int { return b.uses - a.uses })
	return learnt
}

func (m *marker) habitOf(s *stamp, in setting) *habit {
	h := &habit{setting: in, form: s.form, brackets: bracketsOf(s.Text()), gap: s.gap, look: runAt(s.Span).Copy()}
	before := docx.Span{Paragraph: s.Paragraph, End: s.Start}
	for _, line := range docx.PrintedLines(s.Paragraph) {
		if line.Start <= s.Start {
			before.Start = line.Start
		}
	}
	switch s.form {
	case inColumn, inFrame:
		h.holder = s.Paragraph.Copy()
	case inBox:
		h.holder = patternBox(s.Paragraph)
	case afterTab:
		h.stop = m.pages.rulerOf(s.Paragraph).lastStop(before.Text())
	case afterSpaces:
		h.column = utf8.RuneCountInString(before.Text())
	case afterAmount, beforeAmount, alone:
	}
	return h
}

// runAt returns the run that holds the first letter of a span.
func runAt(span docx.Span) *docx.Element {
	runs := docx.Runs(span.Paragraph)
	for i, run := range runs {
		if len(docx.TextOfRuns(runs[:i+1])) > span.Start {
			return run
		}
	}
	return docx.New("r")
}

// suiting returns the habits to try for a kind of text: its own, and then those of the others.
func (all habits) suiting(in setting) habits {
	own := slices.DeleteFunc(slices.Clone(all), func(h *habit) bool { return h.setting != in })
	others := slices.DeleteFunc(slices.Clone(all), func(h *habit) bool { return h.setting == in })
	return append(own, others...)
}

// fallback is for where none of the book's habits will do. It has the book's brackets and the font of some text.
func (all habits) fallback(beside host) *habit {
	h := &habit{form: inBox, brackets: round, look: docx.New("r")}
	if len(all) > 0 && all[0].brackets != bare {
		h.brackets = all[0].brackets
	}
	font := docx.Child(runAt(beside.span()), "rPr")
	for _, name := range []string{"rFonts", "sz", "szCs"} {
		if property := docx.Child(font, name); property != nil {
			docx.Ensure(h.look, "rPr").AddChild(property.Copy())
		}
	}
	return h
}
