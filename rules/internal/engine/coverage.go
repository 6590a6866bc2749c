package engine

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unique"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// Topic is a part of a filing that the core rules look after. A filing is not ready while one is left unchecked.
type Topic string

// The topics, worded to follow "proofread".
const (
	SheetLabels   Topic = "sheet numbers and revisions"
	CheckSheet    Topic = "the check sheet"
	SheetDates    Topic = "dates"
	ChangeSymbols Topic = "changes and their symbols"
)

// NotChecked is a rule's reason for neither passing nor failing. rules.NotChecked describes the fields.
type NotChecked struct {
	Rule          Name
	File, Tariff  string
	Reason, Where string
	Proofread     Topic
}

// Coverage is a rule's account of what it examined. rules.Coverage describes the fields.
type Coverage struct {
	Rule            Name
	File, Tariff    string
	Examined, Total int
	Unit, Summary   string
}

// Examined records how much of the document the running rule could look at: "revision read on", 5, 107, "sheet".
// A later call takes the place of an earlier one.
func (p *Pass) Examined(what string, count, total int, unit string) {
	p.Cover(fmt.Sprintf("%s %d of %s", what, count, words.Counted(total, unit)))
	p.coverage.Examined, p.coverage.Total, p.coverage.Unit = count, total, unit
}

// ExaminedAll is examined, for a rule that looks at all that was read of something.
func (p *Pass) ExaminedAll(count int, unit string) { p.Examined("examined", count, count, unit) }

// Cover starts the running rule's entry. Alone, it says why the rule has nothing to examine.
func (p *Pass) Cover(summary string) {
	p.coverage = Coverage{Rule: p.Rule.Name, File: p.File, Tariff: p.TariffName, Summary: shared(summary)}
}

// shared returns one copy of a text that many rules and files repeat.
func shared(text string) string { return unique.Make(text).Value() }

// Skip records that the running rule could not be checked, in whole or in part.
func (p *Pass) Skip(format string, args ...any) {
	p.notChecked(NotChecked{Reason: fmt.Sprintf(format, args...), Proofread: p.Rule.Core})
}

// SkipSheets records the sheets that the running rule passed over, if any. Their pages are put after the reason.
func (p *Pass) SkipSheets(sheets []*model.Sheet, reason string) {
	if len(sheets) == 0 {
		return
	}
	const mostNamed = 8
	unit, spans := p.spansOf(sheets)
	where := unit + " " + strings.Join(spans, ", ")
	named := where
	if len(spans) > mostNamed {
		named = fmt.Sprintf("%s %s and others, %d in all", unit, strings.Join(spans[:mostNamed], ", "), len(sheets))
	}
	p.notChecked(NotChecked{Reason: reason + " " + named, Where: shared(where), Proofread: p.Rule.Core})
}

func (p *Pass) notChecked(entry NotChecked) {
	entry.Rule, entry.File, entry.Tariff, entry.Reason = p.Rule.Name, p.File, p.TariffName, shared(entry.Reason)
	if !slices.Contains(p.Record.NotChecked, entry) {
		p.Record.NotChecked = append(p.Record.NotChecked, entry)
	}
	if p.coverage.Unit == "" {
		p.Cover("not checked")
	}
}

// spansOf names sheets as "pages" and "3-9", "12". In a file with no pages it gives the lines at which they start.
func (p *Pass) spansOf(sheets []*model.Sheet) (unit string, spans []string) {
	paged := sheets[0].Start.Page > 0
	number := func(s *model.Sheet) int {
		if paged {
			return s.Start.Page
		}
		return s.Start.Line
	}
	order := p.Order()
	sheets = slices.SortedFunc(slices.Values(sheets), func(a, b *model.Sheet) int { return order[a] - order[b] })
	for _, run := range RunsOf(sheets, func(before, s *model.Sheet) bool { return order[s] <= order[before]+1 }) {
		first, last := number(run[0]), number(run[len(run)-1])
		span := strconv.Itoa(first)
		if last > first {
			span += "-" + strconv.Itoa(last)
		}
		spans = append(spans, span)
	}
	switch one := len(sheets) == 1; {
	case paged && one:
		return "page", spans
	case paged:
		return "pages", spans
	case one:
		return "the sheet at line", spans
	}
	return "the sheets at lines", spans
}
