package rules

import (
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

// standing is how a sheet relates to its predecessor.
type standing int

const (
	unknownSheet standing = iota // the labels are gone
	unrevised
	consecutive
	inserted
	distant // other revisions came between, so its symbols speak of other changes
)

func (p *pass) standingOf(sheet *model.Sheet) standing {
	if sheet == nil || sheet.Number == "" || !hasLabels(p.options.Previous) {
		return unknownSheet
	}
	switch before := p.comparison.Predecessor(sheet); {
	case before == nil && sheet.Revision.Int() == 0:
		return inserted
	case before == nil:
		return distant
	case sameIssue(before, sheet):
		return unrevised
	case sheet.Revision.IsZero(), sheet.Revision.Int() == before.Revision.Int()+1:
		return consecutive
	case !sheet.Cancels.IsZero() && sheet.Cancels == before.Revision:
		return consecutive
	}
	return distant
}

// sameIssue reports whether two sheets bear the same number and revision.
func sameIssue(a, b *model.Sheet) bool {
	return a.Label.Key() == b.Label.Key() && a.Revision == b.Revision && a.Substitute == b.Substitute
}

// hasLabels samples a filing for sheet labels. It is asked for every change, so it does not look at them all.
func hasLabels(filing *model.Filing) bool {
	return slices.ContainsFunc(filing.Documents, func(d model.Document) bool {
		return len(d.Sheets) > 0 && (d.Sheets[0].Number != "" || d.Sheets[len(d.Sheets)/2].Number != "")
	})
}

// changes returns the changes that lie in this document.
func (p *pass) changes() (own []*diff.Change) {
	if p.comparison == nil || len(p.doc.Blocks) == 0 {
		return nil
	}
	end := endOf(&p.doc.Blocks[len(p.doc.Blocks)-1])
	for i := range p.comparison.Changes {
		if c := &p.comparison.Changes[i]; c.At.Compare(p.doc.At) >= 0 && c.At.Compare(end) <= 0 {
			own = append(own, c)
		}
	}
	return own
}

// sheetOf returns the new sheet that a change belongs to. A removal belongs to the successor of the sheet that lost it.
func (p *pass) sheetOf(c *diff.Change) *model.Sheet {
	if c.Kind != diff.Removed || c.Sheet == "" {
		return p.doc.SheetAt(c.At)
	}
	for i := range p.doc.Sheets {
		// Where each schedule counts its own pages, many sheets have one name.
		before := p.comparison.Predecessor(&p.doc.Sheets[i])
		if before != nil && before.Name() == c.Sheet && (before.Series == "" || before.Start.Page == c.OldAt.Page) {
			return &p.doc.Sheets[i]
		}
	}
	return &model.Sheet{Label: model.Label{Number: model.SheetNumber(c.Sheet)}} // the whole sheet was cancelled
}

// needPrevious reports whether there is a previous filing to compare with, and otherwise says so.
func (p *pass) needPrevious() bool {
	if p.comparison != nil {
		return true
	}
	entry := NotChecked{Reason: "there is no previous filing to compare with; give it with --previous"}
	// A whole tariff of original sheets changes nothing, so nothing is left to proofread.
	_, revised := divide(p.sheets, func(s *model.Sheet) bool { return s.Revision == model.Rev(0) })
	if p.doc.Partial || len(p.sheets) == 0 || len(revised) > 0 {
		entry.Proofread = p.rule.core
	}
	p.notChecked(entry)
	return false
}

// needMargins reports whether there are symbols to audit, and otherwise says why not.
func (p *pass) needMargins() bool {
	hasMarks := func(d model.Document) bool { return len(d.Marks)+len(d.Legend) > 0 }
	switch {
	case !p.needPrevious():
		return false
	case len(p.doc.Marks) > 0:
	case !p.mostlyLabelled():
		p.skip(noMargins)
		return false
	case !hasMarks(*p.doc) && !slices.ContainsFunc(p.options.Previous.Documents, hasMarks):
		p.skip("no margin symbol or legend was found in either revision")
		return false
	}
	isNear := func(s *model.Sheet) bool { return p.standingOf(s) != distant }
	near := p.keep(p.labelled, isNear, "the previous filing lacks the revision just before the one on")
	p.examined("margin audited on", len(p.sheets)-len(p.labelled)+len(near), len(p.sheets), "sheet")
	return true
}

const noMargins = "no margin symbols were found, and converters often drop them"

// marksBetween returns the marks that stand beside, or whose bar reaches, any line from one place to another.
func (p *pass) marksBetween(from, to model.Position) (found []model.Mark) {
	marks := p.doc.Marks
	end := sort.Search(len(marks), func(i int) bool { return marks[i].At.Compare(to) > 0 })
	sheet := p.doc.SheetAt(from)
	for _, m := range slices.Backward(marks[:end]) {
		if m.At.Compare(from) >= 0 || m.Through.Compare(from) >= 0 {
			found = append(found, m)
		} else if p.doc.SheetAt(m.At) != sheet {
			break
		}
	}
	return found
}

// surroundings widens a change to its paragraph and the headings straight above it.
func (p *pass) surroundings(c *diff.Change) (from, to model.Position) {
	blocks := p.doc.Blocks
	index := func(at model.Position) int {
		return max(0, sort.Search(len(blocks), func(i int) bool { return blocks[i].At.Compare(at) > 0 })-1)
	}
	first, last := index(c.At), index(c.Through)
	sheet := p.doc.SheetAt(c.At)
	for first > 0 && blocks[first-1].Kind == model.BlockHeading && p.doc.SheetAt(blocks[first-1].At) == sheet {
		first--
	}
	if c.Kind == diff.Removed {
		last = min(last+1, len(blocks)-1)
	}
	return blocks[first].At, endOf(&blocks[last])
}

// symbolsOn returns the symbols that can be speaking of a change.
func (p *pass) symbolsOn(c *diff.Change, priced map[[2]int]bool) (symbols []model.Symbol) {
	if c.NewRate != nil && len(c.NewRate.Symbols) > 0 {
		return c.NewRate.Symbols
	}
	from, to := p.surroundings(c)
	for _, m := range p.marksBetween(from, to) {
		// A symbol beside another changed price is that price's.
		if c.Kind != diff.Rate || !priced[lineOf(m.At)] {
			symbols = append(symbols, m.Symbol)
		}
	}
	if len(symbols) > 0 || c.Kind == diff.Rate {
		return append(symbols, p.looseSymbols(c, func(m model.Mark) bool { return m.Displaced })...)
	}
	return p.looseSymbols(c, func(m model.Mark) bool {
		return m.Displaced || marksDeparture(p.doc.MeaningOf(m.Symbol), c) || p.brackets(m, c)
	})
}

// marksDeparture reports whether a meaning fits a removal or a move, whose symbol may stand anywhere on the sheet.
func marksDeparture(meaning model.Meaning, c *diff.Change) bool {
	return meaning == c.Meaning && (c.Kind == diff.Removed || c.Kind == diff.Moved)
}

// looseSymbols returns the symbols elsewhere on the change's sheet that pass a test.
func (p *pass) looseSymbols(c *diff.Change, test func(model.Mark) bool) (symbols []model.Symbol) {
	sheet := p.sheetOf(c)
	for _, m := range p.marksOn(sheet) {
		if test(m) {
			symbols = append(symbols, m.Symbol)
		}
	}
	return symbols
}

func (p *pass) marksOn(sheet *model.Sheet) []model.Mark {
	if p.marksBySheet == nil {
		p.marksBySheet = map[*model.Sheet][]model.Mark{}
		for _, m := range p.doc.Marks {
			on := p.doc.SheetAt(m.At)
			p.marksBySheet[on] = append(p.marksBySheet[on], m)
		}
	}
	return p.marksBySheet[sheet]
}

// brackets reports whether a mark opens a pair around the change. The bar between a pair is often not in the text.
func (p *pass) brackets(open model.Mark, c *diff.Change) bool {
	meaning := p.doc.MeaningOf(open.Symbol)
	marks := p.marksOn(p.doc.SheetAt(open.At))
	i := slices.IndexFunc(marks, func(m model.Mark) bool { return m.At.Compare(open.At) > 0 })
	closed := i >= 0 && marks[i].Symbol == open.Symbol && marks[i].At.Compare(c.At) > 0
	return !isPriceWise(meaning) && open.At.Compare(c.At) < 0 && closed
}

func isPriceWise(m model.Meaning) bool { return m == model.MeansIncrease || m == model.MeansReduction }

func lineOf(at model.Position) [2]int { return [2]int{at.Page, at.Line} }

// fits reports whether a symbol is a fair account of a change.
// Drafters and commissions differ over C and T, so either will do.
func (p *pass) fits(symbol model.Symbol, c *diff.Change) bool {
	meaning := p.doc.MeaningOf(symbol)
	priceWise := isPriceWise(meaning)
	switch {
	case meaning == "" || meaning == c.Meaning || symbol == c.RequiredSymbol || meaning == model.MeansCorrection:
		return true
	case c.Kind == diff.Rate && c.Difference != "":
		return priceWise && isCredit(c.NewRate)
	case c.Kind == diff.Text && isPriceWise(c.Meaning):
		return meaning == model.MeansChanged // new increments change the bill, not just the text
	case c.Kind == diff.Added && c.NewRate != nil:
		return meaning == model.MeansChanged || meaning == model.MeansMoved || priceWise
	}
	return meaning != model.MeansUnchanged
}

// isCredit reports whether a price is paid to the customer. In practice a changed credit is marked either way.
func isCredit(r *model.Rate) bool {
	path := r.Path()
	name := strings.ToLower(strings.Join(slices.Concat(path.Row, path.Column), " "))
	return r.Value().IsNegative() || strings.Contains(name, "credit") || strings.Contains(name, "discount")
}

// verdict is the audit of one change.
type verdict struct {
	*diff.Change
	symbols []model.Symbol
	fits    bool
}

// audit compares each change on a sheet that can be audited with the margin beside it.
func (p *pass) audit() []verdict {
	if p.verdicts != nil {
		return p.verdicts
	}
	priced := map[[2]int]bool{}
	changes := p.changes()
	for _, c := range changes {
		priced[lineOf(c.At)] = priced[lineOf(c.At)] || c.Kind == diff.Rate
	}
	for _, c := range changes {
		if s := p.standingOf(p.sheetOf(c)); c.RequiredSymbol == "" || s == unrevised || s == distant {
			continue
		}
		symbols := p.symbolsOn(c, priced)
		fits := slices.ContainsFunc(symbols, func(s model.Symbol) bool { return p.fits(s, c) })
		p.verdicts = append(p.verdicts, verdict{c, symbols, fits})
	}
	return p.verdicts
}

// before returns a place in the previous filing.
func (p *pass) before(at model.Position) Place {
	docs := p.options.Previous.Documents
	i := max(0, sort.Search(len(docs), func(i int) bool { return docs[i].At.Compare(at) > 0 })-1)
	return placeIn(p.options.Previous.File, &docs[i], at)
}
