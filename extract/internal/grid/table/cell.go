package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// lineOf returns the line that a cell starts on, as it stands among the others.
func lineOf(c Cell) *layout.Line { return cmp.Or(c.stood, c.Pieces[0].Line) }

func insertByEdge(cells []Cell, c Cell) []Cell {
	at := slices.IndexFunc(cells, func(d Cell) bool { return !d.Joined && d.Left > c.Left })
	if at < 0 {
		at = len(cells)
	}
	return slices.Insert(slices.Clip(cells), at, c)
}

func textOf(cells []Cell) string {
	texts := make([]string, len(cells))
	for i, c := range cells {
		texts[i] = c.Text
	}
	return strings.Join(texts, " ")
}

func isValue(c Cell) bool { return c.Value != nil }

// overlap is the width that two cells share, negative for the gap between them.
func (c *Cell) overlap(d *Cell) float32 { return min(c.Right, d.Right) - max(c.Left, d.Left) }

func (c *Cell) centre() float32 { return (c.Left + c.Right) / 2 }

// mostOverlapped returns the index of the cell that shares the most width with another, or -1.
func mostOverlapped(cells []Cell, c *Cell) int {
	best, most := -1, float32(0)
	for i := range cells {
		if shared := cells[i].overlap(c); shared > most {
			best, most = i, shared
		}
	}
	return best
}

// extend adds the text of a cell below to this one.
func (c *Cell) extend(below Cell) {
	c.Text += Glue(c.Text, below.Text) + below.Text
	c.Pieces = append(slices.Clip(c.Pieces), below.Pieces...)
	if c.Value == nil {
		c.Left, c.Right = min(c.Left, below.Left), max(c.Right, below.Right)
	}
}

// Glue returns what goes between two lines of a cell: a space, unless a narrow column has broken a word.
func Glue(above, below string) string {
	n := len(above)
	afterHyphen := n > 1 && above[n-1] == '-' && scan.IsAlnum(above[n-2])
	first := scan.FirstWord(below)
	lastLetter := len(first) == 1 && scan.IsLower(first[0]) && first != "a" && first != "x"
	if afterHyphen || lastLetter && n > 0 && scan.IsLower(above[n-1]) {
		return ""
	}
	return " "
}
