package symbols

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/prepare/internal/docx"
	"github.com/tariffcheck/tariffcheck/prepare/internal/job"
)

// keep settles which of a sheet's printed symbols stay, and which calls they answer.
func (m *marker) keep(sheet *job.Sheet, stamps []*stamp, calls []*call) {
	var head *stamp
	for _, s := range stamps {
		if s.isBar() {
			s.keepsBar = head != nil && len(head.kept) > 0 && m.answer(sheet, s, head.kept, calls) != nil
			continue
		}
		s.kept = m.answer(sheet, s, s.symbols, calls)
		m.answerBetween(head, s, calls)
		head = s
	}
}

// answer gives the symbols at a stamp's place to the calls that they suit, and returns those that stay.
func (m *marker) answer(sheet *job.Sheet, s *stamp, symbols []model.Symbol, calls []*call) (kept []model.Symbol) {
	for _, symbol := range symbols {
		stays := m.isNoChangeSymbol(symbol)
		for _, c := range calls {
			if m.speaksFor(sheet, s, symbol, c) && m.suits(sheet, s, symbol, c) {
				stays = true
				c.accept(symbol)
			}
		}
		if stays {
			kept = append(kept, symbol)
		}
	}
	return kept
}

func (c *call) accept(symbol model.Symbol) {
	if !c.answered {
		c.symbol, c.answered = symbol, true
	}
}

// isNoChangeSymbol spots a letter that neither the legend nor custom explains, which may call a note.
func (m *marker) isNoChangeSymbol(symbol model.Symbol) bool {
	return len(symbol) == 1 && m.Draft.MeaningOf(symbol) == "" && !inLegend(m.Draft, symbol)
}

// answerBetween lets two like symbols that both stay speak for what lies between them, as the ends of a bar do.
// A price that moved needs its own.
func (m *marker) answerBetween(open, shut *stamp, calls []*call) {
	if open == nil {
		return
	}
	between := stretch{open.at, shut.at}
	for _, c := range calls {
		isPair := slices.Contains(open.kept, c.symbol) && slices.Contains(shut.kept, c.symbol)
		if isPair && c.meaning == model.MeansNew && between.holds(c.lines[0]) {
			c.accept(c.symbol)
		}
	}
}

// speaksFor reports whether a symbol stands where a call's may.
func (m *marker) speaksFor(sheet *job.Sheet, s *stamp, symbol model.Symbol, c *call) bool {
	switch {
	case c.reach.holds(s.at):
		return c.price == nil || m.isBeside(s, c.price)
	case sheet.Filed == nil:
		// One symbol will do for a new sheet.
		return c.meaning == model.MeansNew && symbol == c.symbol
	}
	return c.price == nil && m.heads(s, c) && !m.isOnFile(sheet, s, symbol, c)
}

// heads reports whether a stamp is beside the heading straight above a change.
func (m *marker) heads(s *stamp, c *call) bool {
	block := m.Draft.BlockAt(s.at)
	isHeading := block != nil && block.Kind == model.BlockHeading
	return isHeading && c.change.Kind == diff.Text && m.blockIndex(s.at)+1 == m.blockIndex(c.reach.from)
}

// suits reports whether a symbol will do for a call. The drafter has some latitude, and the last filing has none.
func (m *marker) suits(sheet *job.Sheet, s *stamp, symbol model.Symbol, c *call) bool {
	switch {
	case symbol == c.symbol:
		return true
	case c.decided:
		return false
	}
	return isFair(m.Draft.MeaningOf(symbol), c) && !m.isOnFile(sheet, s, symbol, c)
}

// isFair reports whether a meaning is one that a drafter may give a change.
func isFair(meaning model.Meaning, c *call) bool {
	isPriceWise := meaning == model.MeansIncrease || meaning == model.MeansReduction
	switch {
	case meaning == c.meaning:
		return true
	case meaning == model.MeansUnchanged, c.meaning == model.MeansUnchanged, c.meaning == model.MeansMoved:
		return false
	case meaning == "", meaning == model.MeansCorrection:
		return true
	case c.change.Kind == diff.Rate:
		return c.change.Difference == "" || isPriceWise && c.change.IsCredit()
	case c.price != nil, c.meaning == model.MeansIncrease, c.meaning == model.MeansReduction:
		return meaning == model.MeansChanged
	case c.change.Kind == diff.Added:
		return !isPriceWise && meaning != model.MeansDiscontinued
	case c.change.Kind == diff.Removed:
		return !isPriceWise && meaning != model.MeansNew
	}
	return !isPriceWise
}

// isOnFile reports whether a symbol is left from the last filing, which has it beside the same text or beside what a
// change replaced. A drafter who has given the sheet its next revision is taken to have seen to its symbols.
func (m *marker) isOnFile(sheet *job.Sheet, s *stamp, symbol model.Symbol, c *call) bool {
	isRelabelled := !sheet.Drafted.Revision.IsZero() && sheet.Drafted.Revision == sheet.Label.Revision
	if sheet.Filed == nil || isRelabelled {
		return false
	}
	own := m.Draft.BlockAt(s.at)
	return slices.ContainsFunc(m.Filed.Marks, func(mark model.Mark) bool {
		block := m.Filed.BlockAt(mark.At)
		if mark.Symbol != symbol || block == nil {
			return false
		}
		wasReplaced := !c.change.OldAt.IsZero() && block == m.Filed.BlockAt(c.change.OldAt)
		return wasReplaced || own != nil && words.Key(block.Text) == words.Key(own.Text)
	})
}

// isBeside reports whether a stamp on a price's line is for the whole line, or else for that very price.
func (m *marker) isBeside(s *stamp, price *model.Rate) bool {
	amount, found := m.amountOf(price)
	switch {
	case !found:
		return true
	case s.form == inColumn:
		cell := m.symbolCell(amount.Paragraph, true)
		return cell == nil || cell == docx.Enclosing(s.Paragraph, "tc")
	case s.form == afterAmount:
		return s.Paragraph == amount.Paragraph && s.Start-len(s.gap) == amount.End
	case s.form == beforeAmount:
		sign := signOf(amount)
		return s.Paragraph == sign.Paragraph && s.End+len(s.gap) == sign.Start
	}
	return true
}
