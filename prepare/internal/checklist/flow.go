package checklist

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// block is rows that stand together, in one or more groups of columns.
type block struct {
	rows []*row
	// full is a row that has an entry in every group, as it was before any moved.
	full row
	// runs holds the entries of each group from the top down, or all in one if they are read across.
	runs   [][]*entry
	across bool
}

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
	b.full = *slices.MaxFunc(b.rows, func(a, b *row) int {
		return cmp.Or(len(a.entries)-len(b.entries), a.cellsFilled()-b.cellsFilled())
	})
	if b.groups() == 1 {
		b.rows, b.full = []*row{r}, *r
	}
	if len(b.rows) > 1 && len(b.rows[0].entries) > 1 {
		along, below := b.rows[0].entries[1], b.rows[1].entries[0]
		b.across = along.Key().Count() == below.Key().Count() && along.Number.Compare(below.Number) < 0
	}
	b.runs = make([][]*entry, b.groups())
	for _, r := range b.rows {
		for i, e := range r.entries {
			group := b.groupOf(r, i)
			b.runs[group] = append(b.runs[group], e)
		}
	}
	return b, !slices.ContainsFunc(b.rows, func(r *row) bool { return !r.isLaidOutLike(&b.full) })
}

func (b *block) groups() int { return len(b.full.entries) }

// groupOf returns the run that a row's entry belongs to. In a row with blanks, that is told by its column.
func (b *block) groupOf(r *row, i int) (group int) {
	if b.across {
		return 0
	}
	distance := func(group int) int {
		return max(r.columnOf(i)-b.full.columnOf(group), b.full.columnOf(group)-r.columnOf(i))
	}
	group = i
	for later := i + 1; later <= i+b.groups()-len(r.entries); later++ {
		if distance(later) < distance(group) {
			group = later
		}
	}
	return group
}

// columnOf counts the tabs and cells up to the end of a row's entry.
func (r *row) columnOf(i int) (column int) {
	for i, e := range r.entries[:i+1] {
		column += len(breaksIn(r.gaps[i] + e.text()))
	}
	return column
}

func (r *row) cellsFilled() (cells int) {
	for _, e := range r.entries {
		cells += cellsIn(e.text())
	}
	return cells
}

func cellsIn(text string) int { return strings.Count(text, cellBreak) }

// breaksIn returns only the tabs and cell breaks of a text.
func breaksIn(text string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(columnBreaks, r) {
			return r
		}
		return -1
	}, text)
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

// isLaidOutLike reports whether a row's entries would fit any group of a full row. Only a section may be left blank.
func (r *row) isLaidOutLike(full *row) bool {
	if !r.isPlain() || len(r.paragraphs) != len(full.paragraphs) {
		return false
	}
	for _, slot := range full.entries {
		for _, e := range r.entries {
			missing := cellsIn(slot.text()) - cellsIn(e.text())
			lacksSection := missing == 1 && slot.get(sectionField) != "" && e.get(sectionField) == ""
			if missing != 0 && !lacksSection {
				return false
			}
		}
	}
	return true
}

// edit changes the run that holds an entry.
func (b *block) edit(e *entry, change func([]*entry) []*entry) {
	for i, run := range b.runs {
		if slices.Contains(run, e) {
			b.runs[i] = change(run)
		}
	}
}

// deal returns the entries of each row by group, with nil for a blank. A group that is too long passes its last
// entries on to the next, and where the last has no room either, all are set afresh with one more row.
func (b *block) deal() (rows [][]*entry) {
	if b.across {
		return slices.Collect(slices.Chunk(b.runs[0], b.groups()))
	}
	height := len(b.rows)
	var runs [][]*entry
	var passed []*entry
	for _, run := range b.runs {
		run = slices.Concat(passed, run)
		kept := min(len(run), height)
		runs, passed = append(runs, run[:kept]), run[kept:]
	}
	if len(passed) > 0 {
		runs = slices.Collect(slices.Chunk(slices.Concat(b.runs...), height+1))
	}
	for group, run := range runs {
		for i, e := range run {
			if i == len(rows) {
				rows = append(rows, make([]*entry, b.groups()))
			}
			rows[i][group] = e
		}
	}
	return rows
}

// flow sets a block's entries in its rows. It grows by a row if it must, and loses any that is left empty.
func (l *list) flow(b *block) {
	dealt := b.deal()
	if last := b.rows[len(b.rows)-1]; len(dealt) > len(b.rows) {
		added := last.repeat()
		b.rows, l.rows = append(b.rows, added), slices.Insert(l.rows, slices.Index(l.rows, last)+1, added)
	}
	for i, r := range b.rows {
		if i < len(dealt) {
			r.fill(dealt[i], &b.full)
			continue
		}
		r.erase()
		l.rows = slices.DeleteFunc(l.rows, func(other *row) bool { return other == r })
	}
}

// fill gives a row its entries by group, with the gaps of a full row between them.
func (r *row) fill(groups []*entry, full *row) {
	entries := slices.DeleteFunc(slices.Clone(groups), func(e *entry) bool { return e == nil })
	if slices.Equal(entries, r.entries) {
		return
	}
	r.entries, r.gaps, r.widths, r.changed = entries, nil, nil, true
	gap, blankCells := "", len(r.paragraphs)-1
	for group, e := range groups {
		gap += full.gaps[group]
		slot := full.entries[group].text()
		if e == nil {
			gap += cmp.Or(breaksIn(slot), strings.Repeat(" ", full.widths[group]))
			continue
		}
		gap += strings.Repeat(cellBreak, cellsIn(slot)-cellsIn(e.text()))
		r.gaps, r.widths = append(r.gaps, gap), append(r.widths, full.widths[group])
		blankCells -= cellsIn(gap + e.text())
		e.row, gap = r, ""
	}
	r.gaps = append(r.gaps, strings.Repeat(cellBreak, blankCells))
}
