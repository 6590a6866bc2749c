package margin

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/model"
)

// body is Tie's own list of one page's lines. The lines are the caller's until edit replaces them.
type body []*layout.Line

// edit puts a copy in the place of line i, and returns it.
func (b body) edit(i int) *layout.Line {
	b[i] = new(*b[i])
	return b[i]
}

// place is a line of a page. The zero place is nowhere.
type place struct {
	page body
	i    int
}

func (p place) exists() bool       { return p.page != nil }
func (p place) line() *layout.Line { return p.page[p.i] }

// Tie lists the symbols of the pages, each a run of body lines. In the pages that it returns, a symbol that stood
// alone has moved to the line it most likely belongs to, and its own line is gone.
func Tie(pages [][]*layout.Line) (marks []model.Mark, tied [][]*layout.Line) {
	bodies := make([]body, len(pages)+1) // the last has an empty page after it
	for p, lines := range pages {
		bodies[p] = slices.Clone(lines)
	}
	for p := range pages {
		marks = append(marks, tiePage(bodies[p], bodies[p+1])...)
		tied = append(tied, slices.DeleteFunc(bodies[p], isLone))
	}
	slices.SortStableFunc(marks, func(a, b model.Mark) int { return a.At.Compare(b.At) })
	return slices.CompactFunc(marks, func(a, b model.Mark) bool { return a.Symbol == b.Symbol && a.At == b.At }), tied
}

// isLone reports whether a line held nothing but symbols.
func isLone(line *layout.Line) bool { return len(line.Cells) == 0 }

func tiePage(page, next body) (marks []model.Mark) {
	spans := spanBars(page)
	for i, line := range page {
		var found []model.Mark
		switch {
		case line.Covered:
		case isLone(line):
			found = adopt(place{page, i}, next)
		default:
			found = marksOf(line)
		}
		for _, mark := range found {
			if last, opensSpan := spans[i]; opensSpan {
				mark.Through = page[last].At()
			}
			marks = append(marks, mark)
		}
	}
	return marks
}

func marksOf(line *layout.Line) (marks []model.Mark) {
	offset := 0
	for _, cell := range line.Cells {
		for _, symbol := range cell.Symbols {
			marks = append(marks, model.Mark{Symbol: symbol, At: line.Locate(offset, offset+len(cell.Text))})
		}
		offset += len(cell.Text) + 1
	}
	for _, symbol := range line.Symbols {
		marks = append(marks, model.Mark{Symbol: symbol, At: line.At()})
	}
	return marks
}

// adopt finds a line for each symbol that stands alone at a place.
func adopt(at place, next body) (marks []model.Mark) {
	lone := at.line()
	for _, symbol := range lone.Symbols {
		owner := neighbour(at)
		sure := owner.exists() && sharesRow(lone, owner.line())
		if marksPrice(symbol) && !lone.Geometry.HasRows() {
			owner = nearestPrice(at, next, owner)
		}
		if !owner.exists() {
			marks = append(marks, model.Mark{Symbol: symbol, At: lone.At(), Displaced: true})
			continue
		}
		if own := owner.line().Symbols; !slices.Contains(own, symbol) {
			owner.page.edit(owner.i).Symbols = append(slices.Clip(own), symbol)
		}
		marks = append(marks, model.Mark{Symbol: symbol, At: owner.line().At(), Displaced: !sure})
	}
	return marks
}

func sharesRow(lone, line *layout.Line) bool {
	return lone.Geometry.HasRows() && layout.Distance(line.Top, lone.Top) < lone.Bottom-lone.Top
}

// neighbour returns the line of text nearest to a place.
func neighbour(at place) place {
	// A symbol between two lines usually heads the lower one, so that may be this much further off.
	const pullDown = 1.5
	hasText := func(l *layout.Line) bool { return !isLone(l) }
	before, after := at.seek(-1, hasText), at.seek(+1, hasText)
	if !before.exists() {
		return after
	}
	lone := at.line()
	if !after.exists() || !lone.Geometry.HasRows() {
		return before
	}
	if after.line().Top-lone.Top <= pullDown*(lone.Top-before.line().Top) {
		return after
	}
	return before
}

// nearestPrice looks back through the page, then on into the next, for a line with a price.
func nearestPrice(at place, next body, fallback place) place {
	priced := func(l *layout.Line) bool { return strings.Contains(l.Text, "$") }
	if found := at.seek(-1, priced); found.exists() {
		return found
	}
	if found := at.seek(+1, priced); found.exists() {
		return found
	}
	if i := slices.IndexFunc(next, priced); i >= 0 {
		return place{next, i}
	}
	return fallback
}

// seek steps up or down the page to the first line that passes a test.
func (p place) seek(step int, test func(*layout.Line) bool) place {
	for i := p.i + step; i >= 0 && i < len(p.page); i += step {
		if test(p.page[i]) {
			return place{p.page, i}
		}
	}
	return place{}
}
