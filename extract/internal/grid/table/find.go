package table

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// Figures returns the stretches of a line that are values, in order. It looks only at Text[from:].
type Figures func(line *layout.Line, from int) []scan.AmountMatch

// Part is what a line is, as far as that can be told without finding the tables.
type Part uint8

// The parts. A declared table overrules Text and Aside.
const (
	// Loose is a line that may be a row or a heading of a table.
	Loose Part = iota
	// Wording is a line of words that may belong to a cell, and holds no value.
	Wording
	// Opening is a numbered heading. It ends a table, and may be the first row of the next.
	Opening
	// Text is running text, which ends a table.
	Text
	// Aside is a footnote or a repeated title. It is in no table and ends none.
	Aside
	// Taken is a line that another reader has used. It ends a table.
	Taken
)

// Line is a line with what is known of it.
type Line struct {
	*layout.Line
	Part Part
	// Body is where the text starts after the number of its paragraph.
	Body int
	// turned is the line as it is printed, where Line has been stood up.
	turned *layout.Line
}

// Find returns the tables among some lines, any of which may be a row.
func Find(lex *lexicon.Lexicon, lines []*layout.Line, figures Figures) []*Table {
	loose := make([]Line, len(lines))
	for i, line := range lines {
		loose[i].Line = line
	}
	return NewFinder(lex, figures).Page(loose)
}

// Finder finds the tables of one page after another, since a table may run on.
type Finder struct {
	lex     *lexicon.Lexicon
	figures Figures
	// open is the table that no text has followed yet, and groups are the labels in force at its end.
	open   *draft
	groups groups
	// sources counts the ruled tables.
	sources int
}

// NewFinder returns a finder of tables whose values are the given figures.
func NewFinder(lex *lexicon.Lexicon, figures Figures) *Finder {
	return &Finder{lex: lex, figures: figures}
}

// Page returns the tables of the next page.
func (f *Finder) Page(lines []Line) (tables []*Table) {
	if !f.mayHoldValues(lines) {
		f.close()
		return nil
	}
	var run []*Row
	for _, step := range f.steps(lines) {
		if step.ends {
			tables = append(tables, f.tablesOf(run)...)
			run = headingsAhead(run, step)
			f.close()
		}
		if step.row != nil {
			run = append(run, step.row)
		}
	}
	return append(tables, f.tablesOf(run)...)
}

func (f *Finder) close() { f.open, f.groups = nil, nil }

// mayHoldValues spares the many pages of text the work of making rows.
func (f *Finder) mayHoldValues(lines []Line) bool {
	for _, line := range lines {
		mayBeRow := line.Part == Loose || line.Part == Opening || len(line.Cells) > 1
		if mayBeRow && line.Part != Taken && len(f.figures(line.Line, line.Body)) > 0 {
			return true
		}
	}
	return false
}

// headingsAhead keeps the headings that end a run of converted text. A converter often puts them before the
// paragraph that they stood beside, so they still head the rows after it.
func headingsAhead(run []*Row, next step) []*Row {
	start := len(run)
	for start > 0 && run[start-1].isConvertedHeading() {
		start--
	}
	if next.opens {
		return nil
	}
	return run[start:len(run):len(run)]
}

// tablesOf makes tables of some rows that no text parts.
func (f *Finder) tablesOf(run []*Row) (tables []*Table) {
	for i, d := range split(f.lex, run) {
		d.shareCentred()
		d.body = d.joinWrapped(d.body)
		d.caption = joinContinued(d.caption)
		d.columns = valueColumns(d.body)
		if i == 0 && d.continues(f.open) {
			d.inherit(f.open)
		} else {
			d.arrangeHeadings()
			f.groups = f.groups.enter(d)
		}
		table := d.table()
		f.groups = d.name(table, f.groups)
		f.open = d
		tables = append(tables, table)
	}
	return tables
}
