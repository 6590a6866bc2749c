package table

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var wordsForValue = lexicon.Means("tables.words-for-value")

// zone is where the values of some rows stand.
type zone struct {
	row *Row
	// labelLeft is where their labels start, and is the same as left if they have none.
	labelLeft, left, right float32
}

// zoneOf measures the first few rows of values.
func zoneOf(rows []*Row) zone {
	const sample = 4
	z := zone{row: rows[0], labelLeft: rows[0].Cells[0].Left, left: rows[0].Cells[len(rows[0].stub())].Left}
	for _, r := range rows[:min(len(rows), sample)] {
		if !r.hasValues() || r.source != z.row.source || r != z.row && isRunIn(r) {
			break
		}
		for _, c := range r.Cells {
			if c.Value != nil {
				z.left, z.right = min(z.left, c.Left), max(z.right, c.Right)
			}
		}
	}
	return z
}

// heads reports whether a cell of a row with no values stands over the values.
func (z zone) heads(r *Row, c *Cell) bool {
	const (
		overhang       = 20  // points by which a heading may end short of its column
		labelShare     = 0.4 // of the way from the labels to the values, within which a cell is a label too
		longestHeading = 12  // words on one line
	)
	switch {
	case r.exact:
		reaches := c.Right > z.left && c.Left > z.labelLeft && !c.Shared
		return reaches || len(r.Cells) > 1 && c.Left >= z.left
	case r.counted():
		pastLabels := c.Left > 0 && (c.Left >= z.left || z.left == 0)
		return pastLabels || len(r.Cells) > 1 && z.labelLeft == z.left
	case scan.WordCount(c.Text) > longestHeading:
		return false
	}
	over := c.Right > z.left-overhang && c.Left < z.right+overhang
	if z.labelLeft >= z.left {
		return over && len(r.Cells) > 1
	}
	return over && c.Left > z.labelLeft+(z.left-z.labelLeft)*labelShare
}

// over returns the cells of a row that stand over the values.
func (z zone) over(r *Row) (cells []Cell) {
	for i := range r.Cells {
		if z.heads(r, &r.Cells[i]) {
			cells = append(cells, r.Cells[i])
		}
	}
	return cells
}

// headingsAmong finds the headings loose[first:last] among the rows before some values. d is the table so far, if any.
func headingsAmong(lex *lexicon.Lexicon, d *draft, loose []*Row, z zone) (first, last int) {
	from := 0
	if d != nil && d.lastValued.source == 0 {
		from = d.wrappedValues(loose)
	}
	declaresOwn := slices.ContainsFunc(loose, func(r *Row) bool { return r.source == z.row.source && len(r.Cells) > 1 })
	for i := len(loose) - 1; i >= from; i-- {
		r := loose[i]
		endsLast := d != nil && r.source != 0 && r.source == d.lastValued.source
		hasOwn := declaresOwn && z.row.source != 0
		foreign := r.source != z.row.source && (r.source > 0 || endsLast || hasOwn)
		switch {
		case !foreign && isHeading(lex, d, loose[:i+1], z):
			first, last = i, max(last, i+1)
		case last > 0 && !foreign && isAmongHeadings(r, loose[i+1]):
			first = i
		case last > 0:
			return first, lastStubHeading(loose, last, z.row)
		}
	}
	return first, lastStubHeading(loose, last, z.row)
}

// isAmongHeadings reports whether a row holds only the headings of labels, and is of a piece with the headings below.
func isAmongHeadings(r, below *Row) bool {
	if r.exact || r.counted() {
		return r.exact && len(r.Cells) > 1
	}
	return interlock(r.last, below.first) || len(r.Cells) > 1 && !below.spaced
}

// lastStubHeading takes in the lines that finish the headings of the labels, under the last heading of values.
func lastStubHeading(loose []*Row, last int, next *Row) int {
	for last > 0 && last < len(loose) && !loose[last].exact {
		above, r := loose[last-1], loose[last]
		finishes := !r.spaced && r.closed && r.measured() && mostOverlapped(above.Cells, &r.Cells[0]) >= 0
		startsBody := last+1 == len(loose) && interlock(r.last, next.first)
		if above.exact || startsBody || !interlock(above.last, r.first) && !finishes {
			break
		}
		last++
	}
	return last
}

// isHeading reports whether the last of some rows heads columns. It may instead have words in the place of values.
func isHeading(lex *lexicon.Lexicon, d *draft, rows []*Row, z zone) bool {
	r := rows[len(rows)-1]
	over := z.over(r)
	if len(over) == 0 {
		return false
	}
	labelled := len(over) < len(r.Cells) && r.Cells[0].Left < over[0].Left
	if slices.ContainsFunc(over, func(c Cell) bool { return standsForValue(lex, c.Text, labelled) }) {
		return false
	}
	inBody := d != nil && len(d.head) > 0 && d.lastValued.source == r.source
	if !inBody || !labelled || r.flagged || r.counted() {
		return true
	}
	return d.repeatsHeading(over) || standsOut(r, d.lastValued) || len(rows) > 1 && setsApart(rows[len(rows)-2], r)
}

// standsForValue reports whether the words in a column of values are a cell of the body, such as "See Rider F".
func standsForValue(lex *lexicon.Lexicon, text string, labelled bool) bool {
	return isBlank(text) || labelled && lex.Starts(wordsForValue, layout.Lower(text))
}

// isBlank reports whether a cell holds only a dash or the like.
func isBlank(text string) bool {
	return !scan.HasLetter(text) && !scan.HasDigit(text) && !hasCurrency(text)
}

func (d *draft) repeatsHeading(cells []Cell) bool {
	return slices.ContainsFunc(d.head, func(r *Row) bool {
		return slices.ContainsFunc(r.Cells, func(c Cell) bool { return c.Text == cells[0].Text })
	})
}

// standsOut reports whether a row is set as a heading would be, after a row of values.
func standsOut(r, valued *Row) bool {
	const leastWhite = 1.2 // lines
	switch {
	case r.first.Strong && !valued.first.Strong:
		return true
	case r.exact:
		return false
	case r.first.Geometry.HasRows():
		return r.first.Top-valued.last.Bottom > leastWhite*height(r.first)
	}
	return r.spaced
}

// setsApart reports whether the row above one makes it the start of another table, as a caption does.
func setsApart(above, r *Row) bool {
	return len(above.Cells) == 1 && len(r.Cells) > 2 && above.Cells[0].Right > r.Cells[1].Left
}
