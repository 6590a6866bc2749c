package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
)

// table holds the column headings in force, a row of cells for each printed line.
type table struct {
	headings [][]layout.Cell
	// all is every heading in lower case, those over the labels too.
	all string
	// used is set once a priced row has followed, so the next heading starts a new table.
	used bool
	// money marks the columns in which a currency sign has been seen.
	money []layout.Cell
}

func (t *table) addHeadings(cells, stub []layout.Cell) {
	const mostLines = 6
	if t.used || len(t.headings) == mostLines {
		*t = table{}
	}
	t.headings = append(t.headings, cells)
	t.all += " " + layout.Lower(joinCells(stub)+" "+joinCells(cells))
}

// heading returns the headings above value i of a row, from the top down.
func (t *table) heading(lex *lexicon.Lexicon, r *row, i int) string {
	var parts []string
	at := r.values[i].span
	gridded := !r.Sources[0].Geometry.HasColumns()
	for depth, cells := range t.headings {
		best := 0
		for j, c := range cells {
			if c.Overlap(at) > cells[best].Overlap(at) {
				best = j
			}
		}
		lowest := depth == len(t.headings)-1
		switch gap := -cells[best].Overlap(at); {
		case lowest && len(cells) == len(r.values) && (gridded || gap < 30):
			best = i
		case gap < 0, !gridded && gap < 12:
		case lowest || len(cells) >= len(t.headings[len(t.headings)-1]):
			continue
		case gridded:
			// A heading that spans columns sits in the first of them.
			for best > 0 && cells[best].Left > at.Left {
				best--
			}
		case gap > 60:
			continue
		}
		parts = append(parts, ownWord(lex, cells[best], r, i))
	}
	return outline.Title(lex, strings.Join(parts, " "))
}

// noteMoney remembers a column in which a currency sign stands.
func (t *table) noteMoney(span layout.Cell) {
	const mostSpans = 32
	if len(t.money) < mostSpans {
		t.money = append(t.money, span)
	}
}

func (t *table) inMoneyColumn(span layout.Cell) bool {
	return slices.ContainsFunc(t.money, func(money layout.Cell) bool { return money.Overlap(span) > 0 })
}

// ownWord parts headings set so close that they came as one cell: "Day Night" over two values.
func ownWord(lex *lexicon.Lexicon, heading layout.Cell, r *row, i int) string {
	fields := strings.Fields(heading.Text)
	first, n := -1, 0
	for j := range r.values {
		if heading.Overlap(r.values[j].span) > 0 {
			n++
			if first < 0 {
				first = j
			}
		}
	}
	oneWordEach := n >= 2 && len(fields) == n && i >= first && i < first+n
	if !oneWordEach || r.values[first].cell == r.values[first+1].cell {
		return heading.Text
	}
	// Two words are more often one heading over both.
	if n == 2 && !allHeadColumns(lex, fields) {
		return heading.Text
	}
	return fields[i-first]
}

// partBounds gives each word of a heading such as "Minimum Maximum" a column of its own.
func partBounds(lex *lexicon.Lexicon, headings []layout.Cell) (parted []layout.Cell) {
	for _, heading := range headings {
		words := strings.Fields(heading.Text)
		if slices.ContainsFunc(words, func(word string) bool { return !isBoundWord(lex, layout.Lower(word)) }) {
			parted = append(parted, heading)
			continue
		}
		width := (heading.Right - heading.Left) / float32(len(words))
		for i, word := range words {
			left := heading.Left + width*float32(i)
			parted = append(parted, layout.Cell{Text: word, Left: left, Right: left + width})
		}
	}
	return parted
}
