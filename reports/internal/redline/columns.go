package redline

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// column is a stretch of the page that cells line up in.
type column struct {
	model.Edges
	hasFigures bool
}

// columns are in order from the left, and do not overlap.
type columns []column

// overlap is the width that two stretches share, negative for the gap between them.
func overlap(a, b model.Edges) float32 { return min(a.Right, b.Right) - max(a.Left, b.Left) }

// columnsOf finds the columns of some rows. Figures go first and then the narrowest cells, so that a heading or a
// long label finds the columns that it spans already there.
func columnsOf(rows []rowDraft) (found columns) {
	var figures, words []entry
	for _, row := range rows {
		for _, e := range row.entries {
			switch {
			case e.figure:
				figures = append(figures, e)
			case len(row.entries) > 1:
				words = append(words, e)
			}
		}
	}
	byWidth := func(a, b entry) int { return cmp.Compare(a.Right-a.Left, b.Right-b.Left) }
	slices.SortStableFunc(figures, byWidth)
	slices.SortStableFunc(words, byWidth)
	for _, e := range slices.Concat(figures, words) {
		first, end := found.under(e.Edges)
		switch end - first {
		case 0:
			found = slices.Insert(found, first, column{e.Edges, e.figure})
		case 1:
			found[first].take(e.Edges)
		}
	}
	return found.merged(rows)
}

func (c *column) take(e model.Edges) { c.Left, c.Right = min(c.Left, e.Left), max(c.Right, e.Right) }

// under returns the columns that some edges reach over, as the bounds of a slice.
func (cs columns) under(e model.Edges) (first, end int) {
	for first < len(cs) && cs[first].Right < e.Left {
		first++
	}
	end = first
	for end < len(cs) && cs[end].Left <= e.Right {
		end++
	}
	return first, end
}

// nearest returns the column that shares most with some edges, or else is closest to it.
func (cs columns) nearest(e model.Edges) (best int) {
	for i := range cs {
		if overlap(cs[i].Edges, e) > overlap(cs[best].Edges, e) {
			best = i
		}
	}
	return best
}

// merged joins neighbours that no row tells apart: labels at different indents, or a heading set off from its figures.
func (cs columns) merged(rows []rowDraft) (kept columns) {
	// parted[i] is the nearest column to the left of i that a row fills along with i, counted from 1.
	parted := make([]int, len(cs)+1)
	for _, row := range rows {
		for i := 1; i < len(row.entries); i++ {
			left, right := cs.nearest(row.entries[i-1].Edges), cs.nearest(row.entries[i].Edges)
			parted[right] = max(parted[right], min(left+1, right))
		}
	}
	start := 0
	for i, c := range cs {
		if i == 0 || parted[i] > start || c.hasFigures && kept[len(kept)-1].hasFigures {
			kept, start = append(kept, c), i
			continue
		}
		last := &kept[len(kept)-1]
		last.take(c.Edges)
		last.hasFigures = last.hasFigures || c.hasFigures
	}
	return kept
}

// place gives each entry of a row its columns. Words that share a column are joined; figures never are.
func (cs columns) place(entries []entry) (placed []entry) {
	for _, e := range entries {
		home := cs.nearest(e.Edges)
		e.first, e.last = home, home
		if first, end := cs.under(e.Edges); !e.figure && end > first {
			e.first, e.last = first, end-1
		}
		if len(placed) == 0 {
			placed = append(placed, e)
			continue
		}
		before := &placed[len(placed)-1]
		if home <= before.first && !before.figure {
			before.join(e)
			continue
		}
		before.last = max(before.first, min(before.last, home-1))
		e.first = max(e.first, before.last+1)
		e.last = max(e.last, e.first)
		placed = append(placed, e)
	}
	return placed
}

// spreadHeadings widens each heading over the columns whose prices were read under it. A short heading that is
// centred over many columns is printed over only a few.
func spreadHeadings(rows []rowDraft, count int) {
	over := make([][]string, count)
	for _, row := range rows {
		for _, e := range row.entries {
			if over[e.first] == nil {
				over[e.first] = e.headings
			}
		}
	}
	for _, row := range rows {
		if row.HeadsColumns {
			row.spread(over)
		}
	}
}

func (d rowDraft) spread(over [][]string) {
	free := 0
	for i := range d.entries {
		e, end := &d.entries[i], len(over)
		if i+1 < len(d.entries) {
			end = d.entries[i+1].first
		}
		text := e.text.New().String()
		// The printed heading may end in a footnote mark.
		isThis := func(heading string) bool { return strings.HasPrefix(text, heading) }
		for e.first > free && slices.ContainsFunc(over[e.first-1], isThis) {
			e.first--
		}
		for e.last+1 < end && slices.ContainsFunc(over[e.last+1], isThis) {
			e.last++
		}
		free = e.last + 1
	}
}
