package table

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// draft is a table whose rows are being arranged.
type draft struct {
	lex                 *lexicon.Lexicon
	caption, head, body []*Row
	// lastValued is the latest row of values.
	lastValued *Row
	// columns are those that hold values. Only their edges are set.
	columns []Cell
	// over holds the headings in force: the table's own, or those of the page before.
	over   []*Row
	runsOn bool
	// ditto holds the labels of the latest row, which the next may leave unsaid.
	ditto []Cell
}

var wordsForValue = lexicon.Means("tables.words-for-value")

// split parts a run of rows into tables. One starts at each set of headings, and where the columns change.
func split(lex *lexicon.Lexicon, run []*Row) (drafts []*draft) {
	var d *draft
	run = slices.DeleteFunc(slices.Clone(run), func(r *Row) bool { return len(r.Cells) == 0 })
	for len(run) > 0 {
		next := slices.IndexFunc(run, (*Row).hasValues)
		if next < 0 {
			if d != nil {
				d.body = append(d.body, run[:d.trailing(run, nil)]...)
			}
			break
		}
		loose, valued := run[:next], run[next]
		first, last := headingsAmong(lex, d, loose, zoneOf(run[next:]))
		if d == nil || first < last || d.endsBefore(loose, valued) {
			d = d.successor(lex, loose, first, last)
			drafts = append(drafts, d)
		} else {
			d.body = append(d.body, loose...)
		}
		d.body, d.lastValued = append(d.body, valued), valued
		d.columns = widened(d.columns, valued)
		run = run[next+1:]
	}
	return drafts
}

// successor starts the table whose headings are loose[first:last]. The table before keeps the ends of its last row.
func (d *draft) successor(lex *lexicon.Lexicon, loose []*Row, first, last int) *draft {
	const mostCaptions = 4
	headed := first < last
	if !headed {
		first, last = len(loose), len(loose)
	}
	kept := 0
	if d != nil {
		kept = d.trailing(loose[:first], nil)
		d.body = append(d.body, loose[:kept]...)
	}
	if !headed {
		return &draft{lex: lex, body: slices.Clone(loose[kept:])}
	}
	return &draft{
		lex:     lex,
		caption: loose[max(kept, first-mostCaptions):first:first],
		head:    loose[first:last:last],
		body:    slices.Clone(loose[last:]),
	}
}

// endsBefore reports whether a row of values is no part of the table, although no headings part them.
func (d *draft) endsBefore(loose []*Row, row *Row) bool {
	if row.source != d.lastValued.source {
		return !d.resumesIn(row)
	}
	if row.source != 0 || len(d.head) == 0 {
		return false
	}
	spaced := row.spaced || slices.ContainsFunc(loose, func(r *Row) bool { return r.spaced })
	runIn := isRunIn(row) && !isRunIn(d.lastValued)
	if row.counted() {
		return spaced && runIn && len(d.columns) > len(row.Values)
	}
	fits := func(c Cell) bool { return c.Value != nil && (linesUp(d.columns, &c) || d.headsOnly(&c)) }
	return (spaced || runIn) && !slices.ContainsFunc(row.Cells, fits) || spaced && runIn
}

// resumesIn reports whether a row has the columns of a table whose rules have stopped or started, as they may at a
// group or a total.
func (d *draft) resumesIn(row *Row) bool {
	strays := func(c Cell) bool { return c.Value != nil && !linesUp(d.columns, &c) }
	if slices.ContainsFunc(row.Cells, strays) {
		return false
	}
	if row.source > 0 || d.lastValued.source > 0 {
		// In plain text, a blank line is enough to part the rows of a table that is drawn with bars.
		return !row.measured() && row.exact && d.lastValued.exact && len(row.Cells) == len(d.lastValued.Cells)
	}
	return len(row.Values) > 1 || row.exact && d.lastValued.exact
}

// isRunIn reports whether a row is one phrase, such as "Late fee: $5".
func isRunIn(r *Row) bool { return len(r.first.Cells) == 1 && len(r.Cells) > 1 }

// linesUp reports whether a value stands in one of some columns, and does not just touch it.
func linesUp(columns []Cell, c *Cell) bool {
	const leastShare = 0.6
	i := mostOverlapped(columns, c)
	return i >= 0 && columns[i].overlap(c) >= leastShare*min(c.Right-c.Left, columns[i].Right-columns[i].Left)
}

// headsOnly reports whether a value stands under a heading that has had none under it so far.
func (d *draft) headsOnly(c *Cell) bool {
	return slices.ContainsFunc(d.head, func(r *Row) bool {
		i := mostOverlapped(r.Cells, c)
		return i >= 0 && mostOverlapped(d.columns, &r.Cells[i]) < 0
	})
}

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
		return c.Right > z.left && c.Left > z.labelLeft && !c.Shared || len(r.Cells) > 1 && c.Left >= z.left
	case r.counted():
		return c.Left > 0 && (c.Left >= z.left || z.left == 0) || len(r.Cells) > 1 && z.labelLeft == z.left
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
		foreign := r.source != z.row.source && (r.source > 0 || endsLast || declaresOwn && z.row.source != 0)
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
