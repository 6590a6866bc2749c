package table

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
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
	over []*Row
	// ditto holds the labels of the latest row, which the next may leave unsaid.
	ditto []Cell
}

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
	if spaced && runIn {
		return true
	}
	return (spaced || runIn) && !slices.ContainsFunc(row.Cells, fits)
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
