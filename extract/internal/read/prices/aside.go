package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/grid"
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// setAside records an amount that is no price. A percentage is no money.
func (r *reader) setAside(p *price, reason model.AsideReason) {
	if p.isMoney() || p.Amount != "" && !p.Amount.IsPercent() {
		r.aside = append(r.aside, asideAt(p.paragraph, p.AmountMatch, reason))
	}
}

func asideAt(p *outline.Paragraph, m scan.AmountMatch, reason model.AsideReason) model.SetAside {
	printed := layout.Squeeze(p.Text[m.Start:m.End])
	return model.SetAside{Amount: m.Amount, Printed: printed, Reason: reason, At: p.Locate(m.Start, m.End)}
}

// readOtherAmounts accounts for the money in a row or heading that is not among its values.
func (r *reader) readOtherAmounts(p *outline.Paragraph) {
	if strings.Count(p.Lower, "$") <= countDollars(p) && !strings.Contains(p.Lower, "¢") &&
		!strings.Contains(p.Lower, "cent") {
		return
	}
	others := slices.DeleteFunc(scan.Amounts(r.lex, p.Lower, true), func(m scan.AmountMatch) bool {
		return m.Denomination != scan.Dollars && m.Denomination != scan.Cents || isValueAt(p, m.Start, m.End)
	})
	if len(others) == 0 {
		return
	}
	if scan.HasVerb(p.Lower) {
		r.readCellSentences(p)
		return
	}
	for _, m := range others {
		reason := model.AsideNotUnderstood
		if len(p.Values) > 0 || p.HeadsColumns || len(p.Labels) > 0 || p.Opens {
			reason = model.AsideThreshold // it names a row or a column
		}
		r.aside = append(r.aside, asideAt(p, m, reason))
	}
}

func countDollars(p *outline.Paragraph) (count int) {
	for _, v := range p.Values {
		count += strings.Count(p.Lower[v.Start:v.End], "$")
	}
	return count
}

func isValueAt(p *outline.Paragraph, start, end int) bool {
	return slices.ContainsFunc(p.Values, func(v grid.Value) bool { return v.Start < end && start < v.End })
}

// readCellSentences reads the sentences that a cell of a table holds.
func (r *reader) readCellSentences(p *outline.Paragraph) {
	found, aside := readSentences(r.lex, r.doc, p)
	for _, stated := range found {
		if !isValueAt(p, stated.Start, stated.End) {
			r.found = append(r.found, stated)
		}
	}
	for _, other := range aside {
		if !isValueAt(p, other.At.Excerpt.Start, other.At.Excerpt.End) {
			r.aside = append(r.aside, other)
		}
	}
}

// Struck returns the amounts in some text that is crossed out.
func Struck(lex *lexicon.Lexicon, texts []model.StruckText) (aside []model.SetAside) {
	const placesOfCents = 2
	for _, struck := range texts {
		for _, m := range scan.Amounts(lex, layout.Lower(struck.Text), false) {
			// A price is often struck without its sign, and then nothing else is struck with it.
			alone := !scan.HasLetter(struck.Text) && m.Amount.Places() >= placesOfCents
			if m.Denomination == scan.Percent || m.Denomination == scan.Bare && !alone {
				continue
			}
			printed := struck.Text[m.Start:m.End]
			aside = append(
				aside,
				model.SetAside{Amount: m.Amount, Printed: printed, Reason: model.AsideStruck, At: struck.At},
			)
		}
	}
	return aside
}
