package rules

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	beforeRevision = `
Original Page 9
Home line, per month:       $20.00
Business line, per month:   $30.00
Trunk, per month:           $45.00
Issued: December 4, 2023   Effective: January 5, 2024`
	afterRevision = `
1st Revised Page 9
Cancels Original Page 9
Home line, per month:       $19.00   (R)
Business line, per month:   $32.00   (I)
Trunk, per month:           $45.00
Issued: March 2, 2026   Effective: April 1, 2026`
)

// changeFinding starts a finding about a change, with its old text as the related place.
func (p *pass) changeFinding(c *diff.Change, format string, args ...any) Finding {
	f := p.finding(c.At, format, args...).about(string(c.Kind) + c.Old)
	if !c.OldAt.IsZero() {
		f = f.see(p.before(c.OldAt), "as it was")
	}
	return f
}

var symbolMissing = Rule{
	Name: "symbol-missing", Severity: Error,
	Summary: "A change with no symbol",
	Doc: `With --previous, each change on the next revision of a sheet needs a symbol beside it. An unmarked price is an
error and unmarked text a warning. A new sheet needs only one symbol.`,
	Citation: "47 CFR 61.54(i)(1), for FCC tariffs; WAC 480-80-105(4)",
	Example:  example(afterRevision, "   (I)", "").against(beforeRevision),
	core:     ChangeSymbols,
	run: func(p *pass) {
		if !p.needMargins() {
			return
		}
		var groups grouped
		for _, v := range p.audit() {
			sheet := p.sheetOf(v.Change)
			standing := p.standingOf(sheet)
			marked := v.fits || len(v.symbols) > 0 && !p.sharesSymbol(v)
			markedAsNew := standing == inserted && len(p.marksOn(sheet)) > 0
			if marked || markedAsNew {
				continue
			}
			f := p.changeFinding(v.Change, "This change has no symbol. %s", v.Summary).
				fix("Put (%s) in the margin.", v.RequiredSymbol)
			if v.Kind != diff.Rate || standing != consecutive {
				f = f.atMost(Warning)
			}
			// The prices of one row, or the parts of one added section, want one symbol between them.
			cause := v.At.String() + v.At.Excerpt.Text
			if v.Kind != diff.Rate && (standing == inserted || v.Kind != diff.Text) {
				cause = v.Sheet + string(v.Kind)
			}
			groups.add(cause+string(v.RequiredSymbol), f)
		}
		groups.report(p, "A symbol is missing")
	},
}

// sharesSymbol reports whether the symbols beside a change rightly describe another price on its line.
func (p *pass) sharesSymbol(v verdict) bool {
	return slices.ContainsFunc(p.audit(), func(other verdict) bool {
		samePlace := other.NewRate != nil && lineOf(other.At) == lineOf(v.At)
		sameMarks := len(other.symbols) > 0 && &other.symbols[0] == &v.symbols[0]
		return other.fits && samePlace && sameMarks
	})
}

var symbolWrong = Rule{
	Name: "symbol-wrong", Severity: Error,
	Summary: "A symbol that misstates the change",
	Doc: `With --previous, the symbol on a price must say which way it moved, under the tariff's own legend. A changed
credit may be marked either way, and changed text may be marked C or T.`,
	Citation: "47 CFR 61.54(i)(1), for FCC tariffs",
	Example:  example(afterRevision, "(I)", "(R)").against(beforeRevision),
	core:     ChangeSymbols,
	run: func(p *pass) {
		if !p.needMargins() {
			return
		}
		for _, v := range p.audit() {
			if v.fits || len(v.symbols) == 0 || p.sharesSymbol(v) {
				continue
			}
			f := p.changeFinding(v.Change, "The symbol (%s) misstates this change. %s", v.symbols[0], v.Summary).
				fix("Use (%s).", v.RequiredSymbol)
			onPrice := v.Kind == diff.Rate && len(v.NewRate.Symbols) > 0
			if !onPrice || p.doc.MeaningOf(v.symbols[0]) == model.MeansChanged || p.meaningUnread(v.symbols[0]) {
				f = f.atMost(Warning)
			}
			p.report(f)
		}
	},
}

var symbolStale = Rule{
	Name: "symbol-stale", Severity: Warning,
	Summary: "A symbol on a revised sheet beside nothing that changed",
	Doc: `With --previous, a symbol must have a change beside it.
A stale one is usually left from the last revision.`,
	Example: example(afterRevision, "$45.00", "$45.00   (I)").against(beforeRevision),
	core:    ChangeSymbols,
	run: func(p *pass) {
		if !p.needMargins() {
			return
		}
		bySheet := map[*model.Sheet][]*diff.Change{}
		for _, c := range p.changes() {
			for _, sheet := range slices.Compact([]*model.Sheet{p.sheetOf(c), p.doc.SheetAt(c.Through)}) {
				bySheet[sheet] = append(bySheet[sheet], c)
			}
		}
		for _, sheet := range p.labelled {
			if p.standingOf(sheet) != consecutive {
				continue
			}
			var found []Finding
			for _, m := range p.marksOn(sheet) {
				if !p.explains(bySheet[sheet], sheet, m) {
					found = append(found, p.finding(m.At, "Nothing changed beside the symbol (%s)", m.Symbol).
						about(string(m.Symbol)).fix("Remove the symbol."))
				}
			}
			if len(found) > 0 {
				p.report(merge(found, plural(len(found), "symbol")+" on sheet "+sheet.Name()+" are stale"))
			}
		}
	},
}

// explains reports whether any of a sheet's changes could be what a mark is for.
func (p *pass) explains(changes []*diff.Change, sheet *model.Sheet, m model.Mark) bool {
	meaning, block := p.doc.MeaningOf(m.Symbol), p.doc.BlockAt(m.At)
	switch {
	case meaning == "", meaning == model.MeansReissued, meaning == model.MeansUnchanged:
		return true
	case block == nil, block.Kind == model.BlockListing, block.Kind == model.BlockRepeat:
		return true
	case p.comparison.Shifted(sheet) && (meaning == model.MeansMoved || meaning == model.MeansText):
		return true
	}
	end := m.At
	if !m.Through.IsZero() {
		end = m.Through
	}
	onPrice := strings.ContainsAny(m.At.Excerpt.Text, digits) && block.Kind == model.BlockRow
	mayHeadChanges := !onPrice && block.Kind != model.BlockProse
	return slices.ContainsFunc(changes, func(c *diff.Change) bool {
		if m.Displaced || marksDeparture(meaning, c) || mayHeadChanges && c.At.Compare(m.At) > 0 {
			return true
		}
		from, to := p.surroundings(c)
		return from.Compare(end) <= 0 && m.At.Compare(to) <= 0
	})
}

var sheetNotRevised = Rule{
	Name: "sheet-not-revised", Severity: Error,
	Summary:  "Content changed under the same revision",
	Doc:      `With --previous, a sheet whose text or prices differ must carry the next revision.`,
	Citation: "47 CFR 61.54(c)(4), for FCC tariffs",
	Example: example(afterRevision, "1st Revised Page 9\nCancels Original Page 9", "Original Page 9").
		against(beforeRevision),
	core: ChangeSymbols,
	run: func(p *pass) {
		if !p.needPrevious() || !p.needLabels() {
			return
		}
		if !hasLabels(p.options.Previous) {
			p.skip("could not read the sheet labels of the previous filing")
			p.examined("compared", 0, len(p.sheets), "sheet")
			return
		}
		var groups grouped
		var doubtful []*model.Sheet
		for _, c := range p.changes() {
			s := p.sheetOf(c)
			if p.standingOf(s) != unrevised || s.Inferred {
				continue
			}
			f := p.changeFinding(c, "Sheet %s changed, but is still %s. %s", s.Name(), s.Label, c.Summary)
			switch {
			case !s.Revision.IsZero():
				next := model.Rev(s.Revision.Int() + 1)
				groups.add(s.Name(), f.fix("Reissue it as %s, cancelling the %s.", next, s.Revision))
			case !s.Effective.IsZero() && s.Effective == p.comparison.Predecessor(s).Effective:
				// With no revision to go by, only the unchanged date shows that the sheet was not reissued.
				groups.add(s.Name(), f.atMost(Warning).fix("Reissue it as its next revision."))
			default:
				doubtful = append(doubtful, s)
			}
		}
		doubtful = slices.Compact(doubtful)
		p.skipSheets(doubtful, "could not read a revision on")
		p.examined("compared", len(p.labelled)-len(doubtful), len(p.sheets), "sheet")
		groups.report(p, "An unrevised sheet was changed")
	},
}
