package symbols

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
)

// placement is some symbols that are to be set side by side.
type placement struct {
	at      model.Position
	symbols []model.Symbol
	// price is set where they go against one amount, and not in the margin.
	price *model.Rate
	// below is set where they are for text that stood after the line.
	below bool
	// host has no paragraph where the line cannot be edited.
	host host
}

// placements gathers the unanswered calls by the place that their symbols go to.
func (m *marker) placements(calls []*call) (all []*placement) {
	for _, c := range calls {
		if c.answered {
			continue
		}
		for _, at := range c.lines {
			p := &placement{at: at}
			p.host, _ = m.hostAt(at)
			if p.host.paragraph != nil && m.marksAmount(p, c.price) {
				p.price = c.price
			}
			p.below = c.below && m.canOpenLine(p)
			i := slices.IndexFunc(all, func(other *placement) bool {
				return other.at.Compare(at) == 0 && other.price == p.price && other.below == p.below
			})
			if i < 0 {
				i, all = len(all), append(all, p)
			}
			all[i].symbols = with(all[i].symbols, c.symbol)
		}
	}
	return all
}

// habitsFor returns the habits to try for a placement, the likeliest first.
func (m *marker) habitsFor(p *placement) habits { return m.habits.suiting(m.settingOf(p.host, p.at)) }

// marksAmount reports whether a price, which may be nil, gets a symbol of its own and not its line's.
func (m *marker) marksAmount(p *placement, price *model.Rate) bool {
	if price == nil {
		return false
	}
	amount, found := m.amountOf(price)
	if !found {
		return false
	}
	if cell := m.symbolCell(amount.Paragraph, true); cell != nil {
		return cell != m.symbolCell(amount.Paragraph, false)
	}
	likely := m.habitsFor(p)
	return len(likely) > 0 && (likely[0].form == afterAmount || likely[0].form == beforeAmount)
}

// reuse gives a placement's symbols to a stamp that is already in their place, and reports whether there was one.
func (m *marker) reuse(stamps []*stamp, p *placement) bool {
	for _, s := range slices.Backward(stamps) {
		if s.lone || s.isBar() || p.below || s.at.Compare(p.at) != 0 {
			continue
		}
		isPricesOwn := s.isOnAmount() || s.form == inColumn && sibling(docx.Enclosing(s.Paragraph, "tc"), +1) != nil
		isInPlace := !isPricesOwn
		if p.price != nil {
			isInPlace = isPricesOwn && m.isBeside(s, p.price)
		}
		if isInPlace {
			s.kept = with(s.kept, p.symbols...)
			return true
		}
	}
	return false
}

// put sets a placement's symbols in the first of the book's ways that will do, and reports whether it could.
func (m *marker) put(p *placement) bool {
	if p.host.paragraph == nil {
		return false
	}
	if m.putInColumn(p) {
		return true
	}
	for _, h := range m.habitsFor(p) {
		if m.follow(h, p) {
			return true
		}
	}
	return m.putInBox(m.habits.fallback(p.host), p)
}

func (m *marker) follow(h *habit, p *placement) bool {
	isInTable := m.settingOf(p.host, p.at) == tableRow
	isForeign := isInTable != (h.setting == tableRow)
	switch {
	case h.form == afterAmount, h.form == beforeAmount:
		return m.putAtAmount(h, p)
	case isForeign:
		// A place that is measured from a cell means nothing on the page, nor the other way about.
		return false
	case h.form == afterTab:
		return m.putAfterTab(h, p)
	case h.form == afterSpaces:
		return putAfterSpaces(h, p)
	case h.form == inFrame:
		return m.putInFrame(h, p)
	}
	return h.form == inBox && m.putInBox(h, p)
}

func (m *marker) putAtAmount(h *habit, p *placement) bool {
	if p.price == nil {
		return false
	}
	amount, found := m.amountOf(p.price)
	text, gap := h.brackets.spell(p.symbols), strings.ReplaceAll(h.gap, "\t", " ")
	switch {
	case !found:
		return false
	case h.form == beforeAmount:
		signOf(amount).Precede(docx.NewRun(h.look, text+gap))
	default:
		amount.Follow(docx.NewRun(h.look, gap+text))
	}
	return true
}

// putAfterSpaces ends the line with the symbols. Where the book spaces them out to a column, so does it.
func putAfterSpaces(h *habit, p *placement) bool {
	const widestPlainGap = 4
	if p.host.runsOver() {
		return false
	}
	line, gap := p.host.trimmed(), h.gap
	if len(gap) > widestPlainGap {
		gap = strings.Repeat(" ", max(h.column-utf8.RuneCountInString(line.Text()), widestPlainGap))
	}
	line.Follow(docx.NewRun(h.look, gap+h.brackets.spell(p.symbols)))
	return true
}

// putInFrame sets a framed paragraph before the host, level with its first line.
func (m *marker) putInFrame(h *habit, p *placement) bool {
	isTop := p.host.line == 0 && !docx.IsOn(docx.Child(p.host.paragraph, "pPr", "pageBreakBefore"))
	if !isTop {
		return false
	}
	framed := paragraphLike(h.holder)
	framed.AddChild(docx.NewRun(h.look, h.brackets.spell(p.symbols)))
	frame := docx.Child(framed, "pPr", "framePr")
	frame.RemoveAttr("w:yAlign")
	docx.Set(frame, "vAnchor", "text")
	docx.Set(frame, "y", "1") // Word takes 0 for no position at all
	m.Book.InsertOnPageOf(p.host.paragraph, framed)
	return true
}

// paragraphLike returns an empty paragraph in the format of another, without its number and its breaks.
func paragraphLike(p *docx.Element) *docx.Element {
	fresh := docx.New("p")
	if properties := docx.Child(p, "pPr"); properties != nil {
		fresh.AddChild(properties.Copy())
	}
	for _, e := range docx.Find(fresh, "sectPr", "pageBreakBefore", "numPr") {
		docx.Remove(e)
	}
	return fresh
}
