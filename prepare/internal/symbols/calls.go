package symbols

import (
	"slices"
	"sort"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// call is the need for one symbol.
type call struct {
	sheet   *job.Sheet
	symbol  model.Symbol
	meaning model.Meaning
	// change is empty for a symbol that no change of the comparison stands behind.
	change *diff.Change
	// lines are those that the symbol goes beside, and reach those where one that is printed speaks for this call.
	lines []model.Position
	reach stretch
	// price is set where the symbol is for one price.
	price *model.Rate
	// below is set where the symbol is for text that stood after the line, and is gone.
	below bool
	// decided is set where the drafter chose the symbol, and answered where the draft already has it.
	decided, answered bool
}

// stretch is the lines from one to another.
type stretch struct{ from, to model.Position }

func (s stretch) holds(at model.Position) bool {
	return s.from.Compare(at) <= 0 && at.Compare(s.to) <= 0
}

// calls lists the symbols that the filing's sheets need, in the order of the book.
func (m *marker) calls() (calls []*call) {
	for i := range m.Changes.Changes {
		change := &m.Changes.Changes[i]
		if change.RequiredSymbol != "" && change.Zone == "" && !change.IsMoveNote(m.Filed, m.Draft) {
			calls = append(calls, m.callFor(change))
		}
	}
	calls = slices.Concat(calls, m.moves(), m.unchangedPrices(calls))
	calls = slices.DeleteFunc(calls, func(c *call) bool { return c == nil || c.sheet == nil })
	slices.SortStableFunc(calls, func(a, b *call) int { return a.lines[0].Compare(b.lines[0]) })
	return calls
}

func (m *marker) callFor(change *diff.Change) *call {
	c := &call{
		sheet: m.SheetAt(change.At), symbol: change.RequiredSymbol, meaning: change.Meaning, change: change,
		lines: []model.Position{change.At}, reach: m.around(change.At, change.Through), price: change.NewRate,
	}
	passage := &m.Changes.Redline[change.Passage]
	switch {
	case c.price != nil && !c.price.InProse:
		c.reach = stretch{change.At, change.At}
	case c.price != nil:
	case change.Kind == diff.Removed && len(passage.New) == 0:
		return m.departure(c, change.Passage)
	case change.Kind == diff.Added, change.Kind == diff.Moved:
		c.lines = m.paragraphs(change.At, change.Through)
	}
	if joined := moveSymbol(m.Draft, true); change.Kind == diff.Moved && joined != "" {
		c.symbol = joined
	}
	return c
}

// blockIndex returns the index of the block that holds a line.
func (m *marker) blockIndex(at model.Position) int {
	blocks := m.Draft.Blocks
	return max(0, sort.Search(len(blocks), func(i int) bool { return blocks[i].At.Compare(at) > 0 })-1)
}

func endOf(block *model.Block) model.Position { return block.Lines[len(block.Lines)-1].At }

// around widens some lines to whole paragraphs.
func (m *marker) around(from, to model.Position) stretch {
	first, last := m.Draft.BlockAt(from), m.Draft.BlockAt(to)
	if first == nil || last == nil {
		return stretch{from, to}
	}
	return stretch{first.At, slices.MaxFunc([]model.Position{endOf(last), to}, model.Position.Compare)}
}

// paragraphs returns the first line of each paragraph and row of a passage.
func (m *marker) paragraphs(from, to model.Position) []model.Position {
	lines := []model.Position{from}
	for _, block := range m.Draft.Blocks[m.blockIndex(from)+1 : m.blockIndex(to)+1] {
		if isText(block.Kind) && m.SheetAt(block.At) != nil {
			lines = append(lines, block.At)
		}
	}
	return lines
}

func isText(kind model.BlockKind) bool {
	return kind != model.BlockRepeat && kind != model.BlockListing
}

// unchangedPrices keeps up the custom of a book that marks even the prices that stay, as pipelines do with [U].
func (m *marker) unchangedPrices(changed []*call) (calls []*call) {
	isUnchanged := func(mark model.Mark) bool { return m.Draft.MeaningOf(mark.Symbol) == model.MeansUnchanged }
	first := slices.IndexFunc(m.Draft.Marks, isUnchanged)
	if first < 0 {
		return nil
	}
	isChanged := map[model.Position]bool{}
	for _, c := range changed {
		if c != nil && c.price != nil {
			isChanged[c.price.At] = true
		}
	}
	for i := range m.Draft.Rates {
		price := &m.Draft.Rates[i]
		if len(price.Symbols) > 0 && !isChanged[price.At] {
			calls = append(calls, &call{
				sheet:   m.SheetAt(price.At),
				symbol:  m.Draft.Marks[first].Symbol,
				meaning: model.MeansUnchanged,
				change:  &diff.Change{},
				lines:   []model.Position{price.At},
				reach:   stretch{price.At, price.At},
				price:   price,
			})
		}
	}
	return calls
}
