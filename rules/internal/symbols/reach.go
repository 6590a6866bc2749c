package symbols

import (
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// symbolsOn returns the symbols that can be speaking of a change. priced holds the lines with a changed price.
func (p *pass) symbolsOn(c *diff.Change, priced map[[2]int]bool) (symbols []model.Symbol) {
	if c.NewRate != nil && len(c.NewRate.Symbols) > 0 {
		return c.NewRate.Symbols
	}
	for _, m := range p.marksBetween(p.surroundings(c)) {
		belongsToOtherPrice := c.Kind == diff.Rate && priced[lineOf(m.At)] && !p.coversParagraph(m, c)
		if !belongsToOtherPrice {
			symbols = append(symbols, m.Symbol)
		}
	}
	isBare := len(symbols) == 0
	for _, m := range p.MarksOn(p.SheetOf(c)) {
		if m.Displaced || isBare && p.speaksFromAfar(m, c, priced) {
			symbols = append(symbols, m.Symbol)
		}
	}
	return symbols
}

// speaksFromAfar reports whether a mark elsewhere on the sheet is one of the usual ways to mark a change.
func (p *pass) speaksFromAfar(m model.Mark, c *diff.Change, priced map[[2]int]bool) bool {
	meaning := p.Doc.MeaningOf(m.Symbol)
	switch {
	case meaning == c.Meaning && !priced[lineOf(m.At)] && headsPrice(m, c.NewRate):
		return true
	case c.Kind == diff.Rate:
		return false
	case marksDeparture(meaning, c), p.brackets(m, c), p.headsNewSection(m, c):
		return true
	}
	return meaning == c.Meaning && isHalfALineOff(m, c)
}

// coversParagraph reports whether a mark beside running text also speaks for a price that moved the same way in it.
func (p *pass) coversParagraph(m model.Mark, c *diff.Change) bool {
	block := p.Doc.BlockAt(m.At)
	if block == nil || block.Kind != model.BlockProse || block != p.Doc.BlockAt(c.At) {
		return false
	}
	// A line that ends in its price is an item of a list, and each item needs its own symbol.
	line := m.At.Excerpt.Text
	endsInFigure := strings.TrimRight(line, engine.Digits) != line
	return !endsInFigure && p.Doc.MeaningOf(m.Symbol) == c.Meaning
}

// headsPrice reports whether a mark stands beside the heading of a price's column, or of its group of rows.
func headsPrice(m model.Mark, r *model.Rate) bool {
	if r == nil || m.At.Compare(r.At) >= 0 {
		return false
	}
	path := r.Path()
	for cell := range strings.SplitSeq(m.At.Excerpt.Words(), "\t") {
		key := words.Key(cell)
		names := func(heading string) bool { return words.Key(heading) == key }
		if key != "" && slices.ContainsFunc(slices.Concat(path.Row, path.Column), names) {
			return true
		}
	}
	return false
}

// headsNewSection reports whether a mark for new matter opens a section that is new from there down to an addition.
func (p *pass) headsNewSection(m model.Mark, c *diff.Change) bool {
	if c.Kind != diff.Added || p.Doc.MeaningOf(m.Symbol) != model.MeansNew {
		return false
	}
	head, own := p.Doc.BlockAt(m.At), p.Doc.BlockAt(c.At)
	if head == nil || own == nil {
		return false
	}
	opensSection := head.Kind == model.BlockHeading || head.Body > 0
	if !opensSection || !p.Doc.Within(own.Section, head.Section) {
		return false
	}
	for _, passage := range slices.Backward(p.Comparison.Redline[:c.Passage]) {
		if len(passage.Old) > 0 && len(passage.New) > 0 {
			return false
		}
		if slices.Contains(passage.New, head) {
			return true
		}
	}
	return false
}

// isHalfALineOff reports whether a mark on the line before or after a change may stand between the two. Footnotes are
// set so close that the margin's lines do not keep step with theirs.
func isHalfALineOff(m model.Mark, c *diff.Change) bool {
	const widestGap = 1.5 // points
	if c.IsPrice() || m.At.Box == (model.Box{}) {
		return false
	}
	switch lineOf(m.At) {
	case [2]int{c.At.Page, c.At.Line - 1}:
		return c.At.Box.Top-m.At.Box.Bottom < widestGap
	case [2]int{c.Through.Page, c.Through.Line + 1}:
		return m.At.Box.Top-c.Through.Box.Bottom < widestGap
	}
	return false
}

// marksDeparture reports whether a meaning fits a removal or a move, whose symbol may stand anywhere on the sheet.
func marksDeparture(meaning model.Meaning, c *diff.Change) bool {
	return meaning == c.Meaning && (c.Kind == diff.Removed || c.Kind == diff.Moved)
}

// brackets reports whether a mark opens a pair around the change. The bar between a pair is often not in the text.
func (p *pass) brackets(open model.Mark, c *diff.Change) bool {
	meaning := p.Doc.MeaningOf(open.Symbol)
	marks := p.MarksOn(p.Doc.SheetAt(open.At))
	i := slices.IndexFunc(marks, func(m model.Mark) bool { return m.At.Compare(open.At) > 0 })
	closed := i >= 0 && marks[i].Symbol == open.Symbol && marks[i].At.Compare(c.At) > 0
	return !isPriceWise(meaning) && open.At.Compare(c.At) < 0 && closed
}

// surroundings widens a change to its paragraph and the headings straight above it, and a removal to the text
// that follows it.
func (p *pass) surroundings(c *diff.Change) (from, to model.Position) {
	blocks := p.Doc.Blocks
	index := func(at model.Position) int {
		return max(0, sort.Search(len(blocks), func(i int) bool { return blocks[i].At.Compare(at) > 0 })-1)
	}
	first, last := index(c.At), index(c.Through)
	sheet := p.Doc.SheetAt(c.At)
	for first > 0 && blocks[first-1].Kind == model.BlockHeading && p.Doc.SheetAt(blocks[first-1].At) == sheet {
		first--
	}
	if c.Kind == diff.Removed {
		last = nextText(blocks, last)
	}
	return blocks[first].At, engine.EndOf(&blocks[last])
}

// nextText returns the index of the block after block i, past any running titles.
func nextText(blocks []model.Block, i int) int {
	next := i + 1
	for next < len(blocks) && blocks[next].Kind == model.BlockRepeat {
		next++
	}
	return min(next, len(blocks)-1)
}

// marksBetween returns the marks that stand beside, or whose bar reaches, any line from one place to another.
func (p *pass) marksBetween(from, to model.Position) (found []model.Mark) {
	marks := p.Doc.Marks
	end := sort.Search(len(marks), func(i int) bool { return marks[i].At.Compare(to) > 0 })
	sheet := p.Doc.SheetAt(from)
	for _, m := range slices.Backward(marks[:end]) {
		if m.At.Compare(from) >= 0 || m.Through.Compare(from) >= 0 {
			found = append(found, m)
		} else if p.Doc.SheetAt(m.At) != sheet {
			break
		}
	}
	return found
}

func lineOf(at model.Position) [2]int { return [2]int{at.Page, at.Line} }
