package symbols

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// moves returns the calls of moved text that no change makes: one at each place that text left, and one for text that
// passed to another sheet and kept its place in the tariff.
func (m *marker) moves() (calls []*call) {
	joined, left := moveSymbol(m.Draft, true), moveSymbol(m.Draft, false)
	if joined == "" {
		return nil
	}
	reordered := map[*model.Block]bool{}
	for _, change := range m.Changes.Changes {
		if change.Kind == diff.Moved && change.RequiredSymbol != "" {
			reordered[m.Filed.BlockAt(change.OldAt)] = true
		}
	}
	moved := func(symbol model.Symbol) *call {
		return &call{symbol: symbol, meaning: model.MeansMoved, change: &diff.Change{Kind: diff.Moved}}
	}
	var arrival *call
	for i := range m.Changes.Redline {
		passage := &m.Changes.Redline[i]
		if len(passage.New) == 0 && len(passage.Old) > 0 && reordered[passage.Old[0]] {
			calls = append(calls, m.departure(moved(left), i))
		}
		if !m.changesSheet(passage) {
			arrival = nil
			continue
		}
		at, end := passage.New[0].At, endOf(passage.New[len(passage.New)-1])
		if arrival == nil || arrival.sheet != m.SheetAt(at) {
			arrival = moved(joined)
			arrival.sheet, arrival.reach.from = m.SheetAt(at), at
			calls = append(calls, arrival, m.departure(moved(left), i))
		}
		arrival.lines, arrival.reach.to = append(arrival.lines, at), end
	}
	return calls
}

// changesSheet reports whether a passage passed from one sheet of the filing to another.
func (m *marker) changesSheet(passage *diff.Passage) bool {
	isOnBothSides := len(passage.Old) > 0 && len(passage.New) > 0
	if !isOnBothSides || passage.Repeated || !isText(passage.Kind) {
		return false
	}
	from, to := m.heirs[passage.OldSheet], m.SheetAt(passage.New[0].At)
	return from != nil && to != nil && from != to
}

// heirsOf returns the sheet of the filing that replaces each page on file.
func heirsOf(j *job.Job) map[*model.Sheet]*job.Sheet {
	heirs := map[*model.Sheet]*job.Sheet{}
	for _, pair := range j.Changes.Pairs {
		if pair.Old != nil && pair.New != nil {
			heirs[pair.Old] = j.SheetAt(pair.New.Start)
		}
	}
	return heirs
}

// departure puts a call where a passage of the redline stood, on the sheet that it has left.
// It returns nil if that sheet is gone.
func (m *marker) departure(c *call, passage int) *call {
	// A page with no label is paired with none, so there the call stays on the page of the nearest text.
	if old := m.Changes.Redline[passage].OldSheet; old != nil && (old.Number != "" || m.heirs[old] != nil) {
		c.sheet = m.heirs[old]
	}
	if c.sheet == nil {
		return nil
	}
	above, below := m.nearestText(c.sheet, passage, -1), m.nearestText(c.sheet, passage, +1)
	switch {
	case above != nil && below != nil:
		c.lines, c.reach = []model.Position{endOf(above)}, stretch{above.At, endOf(below)}
	case above != nil:
		c.lines, c.reach = []model.Position{endOf(above)}, stretch{above.At, endOf(above)}
	case below != nil:
		c.lines, c.reach = []model.Position{below.At}, stretch{below.At, endOf(below)}
	default:
		m.Leave(c.sheet, "Put (%s) where the text stood, since no text is left on the sheet.", c.symbol)
		return nil
	}
	c.below = above != nil
	return c
}

// nearestText steps through the redline from a passage to the first text of the draft that is on a sheet.
func (m *marker) nearestText(sheet *job.Sheet, passage, step int) *model.Block {
	redline, pages := m.Changes.Redline, sheet.Range()
	for i := passage + step; i >= 0 && i < len(redline); i += step {
		blocks := redline[i].New
		if len(blocks) == 0 || blocks[0].Kind == model.BlockListing {
			continue
		}
		block := blocks[0]
		if step < 0 {
			block = blocks[len(blocks)-1]
		}
		switch page := block.At.Page; {
		case step < 0 && page < pages.First, step > 0 && page > pages.Last:
			return nil
		case pages.First <= page && page <= pages.Last:
			return block
		}
	}
	return nil
}
