package table

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var unitOpening = lexicon.Means("tables.unit-opening")

// joinWrapped gives each line with no value to the row whose cells it is part of. Those left are groups.
func (d *draft) joinWrapped(rows []*Row) (joined []*Row) {
	d.lastValued = nil
	for len(rows) > 0 {
		count := slices.IndexFunc(rows, (*Row).hasValues)
		var next *Row
		if count < 0 {
			count = len(rows)
		} else {
			next = rows[count]
		}
		loose := rows[:count]
		rows = rows[min(count+1, len(rows)):]
		trailing := d.trailing(loose, next)
		for _, r := range loose[:trailing] {
			d.lastValued.absorb(r)
		}
		loose = loose[trailing:]
		if next == nil {
			return append(joined, joinContinued(loose)...)
		}
		if len(loose) == 0 && d.lastValued != nil && isOffsetPart(d.lastValued, next) {
			d.lastValued.absorb(next)
			continue
		}
		own := len(loose) - d.leading(loose, next, rows)
		d.lastValued = gathered(append(slices.Clip(loose[own:]), next))
		joined = append(append(joined, joinContinued(loose[:own])...), d.lastValued)
	}
	return joined
}

func gathered(rows []*Row) *Row {
	for _, r := range rows[1:] {
		rows[0].absorb(r)
	}
	return rows[0]
}

// absorb adds the cells of the line below to a row.
func (r *Row) absorb(below *Row) {
	cells := slices.Clone(r.Cells)
	for _, c := range below.Cells {
		at := owner(cells, &c)
		switch {
		case at >= 0 && c.Shared:
		case at >= 0 && !cells[at].Shared:
			cells[at].extend(c)
		case c.Joined, c.Value != nil && mostOverlapped(cells, &c) >= 0:
			cells = append(cells, c)
		default:
			cells = insertByEdge(cells, c)
		}
	}
	r.setCells(cells)
	r.last, r.closed = below.last, below.closed
}

// owner returns the index of the cell that some text below goes on with, or -1.
func owner(cells []Cell, c *Cell) int {
	if c.Value != nil {
		return -1
	}
	if at := mostOverlapped(cells, c); at >= 0 {
		return at
	}
	// The words after a figure reach past its column.
	return slices.IndexFunc(cells, func(d Cell) bool {
		_, right := edges(d.Pieces[0])
		return d.Value != nil && c.Left >= d.Left && c.Left < right
	})
}

// isOffsetPart reports whether two lines of values are one row, whose cells are centred at different heights.
func isOffsetPart(above, r *Row) bool {
	if above.exact || r.exact || !interlock(above.last, r.first) {
		return false
	}
	return !slices.ContainsFunc(r.Cells, func(c Cell) bool {
		at := mostOverlapped(above.Cells, &c)
		return c.Value != nil && at >= 0 && above.Cells[at].Value != nil
	})
}

// wrappedValues counts the first of some rows that go on with the words after the last row's values.
func (d *draft) wrappedValues(loose []*Row) (count int) {
	row := d.lastValued
	after := row.Cells[len(row.stub()):]
	for ; count < len(loose) && row.measured() && !loose[count].spaced; count++ {
		r := loose[count]
		last := &r.Cells[len(r.Cells)-1]
		at := owner(after, last)
		if at < 0 || !scan.HasLetter(after[at].Text) && !scan.IsLower(last.Text[0]) {
			break
		}
	}
	return count
}

// trailing counts the first of some rows with no values that are the ends of the last row's cells.
func (d *draft) trailing(loose []*Row, next *Row) (count int) {
	row := d.lastValued
	if row == nil || row.exact {
		return 0
	}
	above := row
	for ; count < len(loose); count++ {
		r := loose[count]
		if r.exact || r.source != row.source || r.Marker != nil || !d.trails(row, above, loose[count:], next) {
			break
		}
		above = r
	}
	return count
}

// trails reports whether the first of some loose rows goes on with a row of values. above is the line over it.
func (d *draft) trails(row, above *Row, loose []*Row, next *Row) bool {
	r := loose[0]
	switch {
	case r.counted():
		return above == row && endsLabel(row, r)
	case next != nil && len(loose) == 1 && interlock(r.last, next.first) && isNearer(r, next, above):
		return false
	case interlock(above.last, r.first):
		return true
	case r.spaced && !mayBeTypedWrap(r), looksLikeGroup(r, row), d.hasWordsForValues(r):
		return false
	case len(loose) == 1 && next != nil && d.startsRow(r, next) && !startsMidPhrase(r.text()):
		return false
	}
	at := owner(row.Cells, &r.Cells[0])
	if at < 0 {
		return r.Cells[0].Left > row.Cells[0].Right
	}
	inLaterColumn := at > 0 && !row.Cells[at].Joined
	over := textAbove(above, &r.Cells[0])
	switch {
	case inLaterColumn, continues(over, r.Cells[0].Text), endsBlock(loose):
		return true
	case next != nil && wrapsDown(row, above, loose, next):
		return true
	case next == nil || len(next.stub()) == 0 || len(loose) > 1 && continues(r.text(), loose[1].text()):
		return false
	}
	hangs := r.left() > row.left()+slack && next.left() < r.left()-slack
	return hangs || len(r.Cells) > 1 && len(next.stub()) > 1
}

// wrapsDown reports whether some lines finish a label of three or more, whose values stand on its first line.
// Each keeps within the labels' column, and begins with a word that the line above had no room for.
func wrapsDown(row, above *Row, loose []*Row, next *Row) bool {
	isShort := above == row && len(loose) == 1
	if isShort || !row.measured() || len(row.Cells) < 2 {
		return false
	}
	if len(next.stub()) == 0 || scan.IsLower(next.Cells[0].Text[0]) {
		return false
	}
	if layout.Distance(above.left(), row.left()) >= slack {
		return false // the line above wrapped another cell, so the label had ended
	}
	edge := row.Cells[1].Left
	for _, r := range loose {
		c := &r.Cells[0]
		aligned := len(r.Cells) == 1 && layout.Distance(r.left(), row.left()) < slack
		if !aligned || r.spaced || c.Right > edge {
			return false
		}
		word, _, _ := strings.Cut(c.Text, " ")
		const padding = 3 // letters: a space, and the margins of two cells
		needed := (c.Right - c.Left) * float32(len(word)+padding) / float32(len(c.Text))
		if above.Cells[0].Right+needed < edge {
			return false
		}
		above = r
	}
	return true
}

// mayBeTypedWrap reports whether a paragraph reads as the end of the one above, which a typist broke by hand.
func mayBeTypedWrap(r *Row) bool { return !r.first.Wraps && startsMidPhrase(r.text()) }

// startsRow reports whether a row's label can only be the end of the line above it.
func (d *draft) startsRow(r, row *Row) bool {
	label := textAbove(row, &r.Cells[len(r.Cells)-1])
	return startsMidPhrase(label) && label[0] != '(' && !d.lex.Starts(unitOpening, label)
}

func isNearer(r, next, above *Row) bool {
	return next.first.Top-r.last.Top < r.first.Top-above.last.Top
}

func textAbove(above *Row, c *Cell) string {
	if at := mostOverlapped(above.Cells, c); at >= 0 {
		return above.Cells[at].Text
	}
	return ""
}

// endsBlock reports whether white space comes before the next row of values, so that the loose rows cannot head it.
func endsBlock(loose []*Row) bool {
	end := slices.IndexFunc(loose, func(r *Row) bool { return r.closed })
	return end >= 0 && !strings.HasSuffix(loose[end].text(), ".")
}

// looksLikeGroup reports whether a line is set as a heading is, beside a row of values.
func looksLikeGroup(r, row *Row) bool {
	text := r.text()
	inCapitals := scan.IsCapitals(text) && !scan.IsCapitals(row.Cells[0].Text) && r.left() < row.left()+slack
	stronger := r.first.Strong && !row.first.Strong
	return len(r.Cells) == 1 && (strings.HasSuffix(text, ":") || inCapitals || stronger)
}

// hasWordsForValues reports whether a line has a label, and words of its own in a column of values.
func (d *draft) hasWordsForValues(r *Row) bool {
	return len(r.Cells) > 1 && slices.ContainsFunc(r.Cells[1:], func(c Cell) bool {
		return mostOverlapped(d.columns, &c) >= 0 && !scan.IsLower(c.Text[0])
	})
}

// endsLabel spots, in converted text, the one word and colon that the label above lacks. A plural heads the rows below.
func endsLabel(row, r *Row) bool {
	text, stub := r.text(), row.stub()
	unfinished := len(stub) > 0 && !strings.HasSuffix(stub[len(stub)-1].Text, ":")
	isPlural := strings.HasSuffix(layout.Lower(text), "s:")
	isLastWord := scan.WordCount(text) == 1 && strings.HasSuffix(text, ":") && !isPlural
	return unfinished && isLastWord && r.left() == row.left()
}

// leading counts the last of some rows with no values that are the beginnings of a row's cells.
func (d *draft) leading(loose []*Row, row *Row, after []*Row) (count int) {
	below := row
	for count < len(loose) && !row.exact && below.Marker == nil {
		r := loose[len(loose)-1-count]
		if r.exact || r.source != row.source || !d.leads(r, below, row, after) {
			break
		}
		below = r
		count++
	}
	return count
}

// leads reports whether a line with no values starts the cells of a row. below is the line under it.
func (d *draft) leads(r, below, row *Row, after []*Row) bool {
	label := textOf(below.stub())
	switch {
	case r.counted():
		inBrackets := strings.HasPrefix(label, "(")
		if below != row {
			return r.Marker == nil && inBrackets
		}
		return r.Marker == nil && isUnfinished(r.text()) && !inBrackets
	case interlock(r.last, below.first):
		return true
	case d.hasWordsForValues(r):
		return false
	case below.spaced && !isUnfinished(r.text()) && (below.first.Wraps || !d.startsRow(r, below)):
		return false
	case label == "":
		return len(after) == 0 || len(after[0].stub()) > 0
	case looksLikeGroup(r, row):
		return false
	case isUnfinished(r.text()), len(below.stub()) > 1 && d.startsRow(r, below):
		return true
	case startsMidPhrase(label):
		return !d.lex.Starts(unitOpening, label) && !nextStartsAlike(after)
	}
	inLaterColumn := len(row.stub()) > 1 && r.Cells[len(r.Cells)-1].Left > row.Cells[0].Right
	isCentred := len(after) > 0 && !after[0].hasValues() && !after[0].spaced && isAlone(after)
	return inLaterColumn || isCentred
}

func nextStartsAlike(after []*Row) bool {
	return len(after) > 0 && after[0].hasValues() && startsMidPhrase(textOf(after[0].stub()))
}

// isAlone reports whether white space comes before any more values do.
func isAlone(after []*Row) bool {
	for _, r := range after {
		if r.hasValues() || r.closed {
			return !r.hasValues()
		}
	}
	return false
}
