package checklist

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// block is rows that stand together, in one or more groups of columns.
type block struct {
	rows []*row
	// full is a row that has an entry in every group, as it was before any moved.
	full row
	// across is set where the entries run along the rows, and not down each group.
	across bool
}

func (b block) groups() int { return len(b.full.entries) }

// blockOf returns the rows that share their entries with a row. It is false if entries cannot move among them.
func (l *list) blockOf(r *row) (b block, ok bool) {
	first := slices.Index(l.rows, r)
	end := first + 1
	for first > 0 && l.rows[first].follows(l.rows[first-1]) {
		first--
	}
	for end < len(l.rows) && l.rows[end].follows(l.rows[end-1]) {
		end++
	}
	b.rows = slices.Clone(l.rows[first:end])
	widest := slices.MaxFunc(b.rows, func(a, b *row) int { return len(a.entries) - len(b.entries) })
	if len(widest.entries) == 1 {
		return block{rows: []*row{r}, full: *r}, r.isPlain()
	}
	b.full = *widest
	if len(b.rows) > 1 && len(b.rows[0].entries) > 1 {
		along, below := b.rows[0].entries[1], b.rows[1].entries[0]
		b.across = along.Key().Count() == below.Key().Count() && along.Number.Compare(below.Number) < 0
	}
	return b, !slices.ContainsFunc(b.rows, func(r *row) bool { return !r.isLaidOutLike(widest) })
}

// follows reports whether only blank lines part a row from one above it on its page.
func (r *row) follows(above *row) bool {
	if r.at.Page != above.at.Page {
		return false
	}
	for e := above.elements()[0].NextSibling(); e != nil; e = e.NextSibling() {
		if e == r.elements()[0] {
			return true
		}
		if slices.ContainsFunc(docx.Find(e, "p"), func(p *docx.Element) bool { return !docx.IsBlank(p) }) {
			break
		}
	}
	return false
}

// isLaidOutLike reports whether a row has its entries in the same cells as another, from the first group on.
func (r *row) isLaidOutLike(full *row) bool {
	if !r.isPlain() || len(r.paragraphs) != len(full.paragraphs) {
		return false
	}
	for i, e := range r.entries {
		sameStart := cellsIn(r.gaps[i]) == cellsIn(full.gaps[i])
		if !sameStart || cellsIn(e.text()) != cellsIn(full.entries[0].text()) {
			return false
		}
	}
	return true
}

func cellsIn(text string) int { return strings.Count(text, cellBreak) }

// entries returns those of a block in the order of reading.
func (b block) entries() (entries []*entry) {
	if b.across {
		for _, r := range b.rows {
			entries = append(entries, r.entries...)
		}
		return entries
	}
	for group := range b.groups() {
		for _, r := range b.rows {
			if group < len(r.entries) {
				entries = append(entries, r.entries[group])
			}
		}
	}
	return entries
}

// flow sets entries in a block, which grows by a row if it must and loses those that are left empty.
func (l *list) flow(b block, entries []*entry) {
	for len(entries) > len(b.rows)*b.groups() {
		last := b.rows[len(b.rows)-1]
		added := last.repeat()
		b.rows, l.rows = append(b.rows, added), slices.Insert(l.rows, slices.Index(l.rows, last)+1, added)
	}
	dealt := make([][]*entry, len(b.rows))
	for i, e := range entries {
		at := i % len(b.rows)
		if b.across {
			at = i / b.groups()
		}
		dealt[at] = append(dealt[at], e)
	}
	for i, r := range b.rows {
		switch {
		case len(dealt[i]) == 0:
			r.erase()
			l.rows = slices.DeleteFunc(l.rows, func(other *row) bool { return other == r })
		case !slices.Equal(dealt[i], r.entries):
			r.fill(dealt[i], &b.full)
		}
	}
}

// fill gives a row other entries, with the gaps of a full row between them.
func (r *row) fill(entries []*entry, full *row) {
	r.entries, r.changed = entries, true
	r.gaps, r.widths = slices.Clone(full.gaps[:len(entries)]), full.widths[:len(entries)]
	blankCells := len(r.paragraphs) - 1
	for i, e := range entries {
		e.row = r
		blankCells -= cellsIn(r.gaps[i] + e.text())
	}
	r.gaps = append(r.gaps, strings.Repeat(cellBreak, blankCells))
}
