package rules

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unique"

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

// NotChecked is a rule that lacked the evidence to pass or fail, on all of a tariff or on some of its pages.
type NotChecked struct {
	Rule   Name   `json:"rule"`
	File   string `json:"file"`
	Reason string `json:"reason"`
	// Tariff is the Tariff of the document's Summary.
	Tariff string `json:"tariff,omitempty"`
	// Where lists every sheet passed over, as "pages 3-9, 12". It is empty if the reason names no sheets.
	Where string `json:"where,omitempty"`
	// Proofread is set when this leaves a gap in a core check.
	Proofread Topic `json:"proofread,omitempty"`
}

// Coverage says how much of a tariff a rule examined. Total is 0 where there was nothing to examine.
type Coverage struct {
	Rule Name   `json:"rule"`
	File string `json:"file"`
	// Tariff is the Tariff of the document's Summary.
	Tariff   string `json:"tariff"`
	Examined int    `json:"examined"`
	Total    int    `json:"total"`
	Unit     string `json:"unit,omitempty"`
	// Summary says it in words: "revision read on 5 of 107 sheets".
	Summary string `json:"summary"`
}

// LeftToProofread lists the topics that the core rules did not cover in full.
func (r *Result) LeftToProofread() (topics []Topic) {
	for _, topic := range []Topic{SheetLabels, CheckSheet, SheetDates, ChangeSymbols} {
		if slices.ContainsFunc(r.NotChecked, func(n NotChecked) bool { return n.Proofread == topic }) {
			topics = append(topics, topic)
		}
	}
	return topics
}

// examined records how much of the document the running rule could look at: "revision read on", 5, 107, "sheet".
// A later call takes the place of an earlier one.
func (p *pass) examined(what string, count, total int, unit string) {
	p.cover(fmt.Sprintf("%s %d of %s", what, count, plural(total, unit)))
	p.coverage.Examined, p.coverage.Total, p.coverage.Unit = count, total, unit
}

// examinedAll is examined, for a rule that looks at all that was read of something.
func (p *pass) examinedAll(count int, unit string) { p.examined("examined", count, count, unit) }

// cover starts the running rule's entry. Alone, it says why the rule has nothing to examine.
func (p *pass) cover(summary string) {
	p.coverage = Coverage{Rule: p.rule.Name, File: p.file, Tariff: p.name, Summary: shared(summary)}
}

// shared returns one copy of a text that many rules and files repeat.
func shared(text string) string { return unique.Make(text).Value() }

// skip records that the running rule could not be checked, in whole or in part.
func (p *pass) skip(format string, args ...any) {
	p.notChecked(NotChecked{Reason: fmt.Sprintf(format, args...), Proofread: p.rule.core})
}

// skipSheets records the sheets that the running rule passed over, if any. Their pages are put after the reason.
func (p *pass) skipSheets(sheets []*model.Sheet, reason string) {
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
	p.notChecked(NotChecked{Reason: reason + " " + named, Where: shared(where), Proofread: p.rule.core})
}

func (p *pass) notChecked(entry NotChecked) {
	entry.Rule, entry.File, entry.Tariff, entry.Reason = p.rule.Name, p.file, p.name, shared(entry.Reason)
	if !slices.Contains(p.result.NotChecked, entry) {
		p.result.NotChecked = append(p.result.NotChecked, entry)
	}
	if p.coverage.Unit == "" {
		p.cover("not checked")
	}
}

// spansOf names sheets as "pages" and "3-9", "12". In a file with no pages it gives the lines at which they start.
func (p *pass) spansOf(sheets []*model.Sheet) (unit string, spans []string) {
	paged := sheets[0].Start.Page > 0
	number := func(s *model.Sheet) int {
		if paged {
			return s.Start.Page
		}
		return s.Start.Line
	}
	order := p.order()
	sheets = slices.SortedFunc(slices.Values(sheets), func(a, b *model.Sheet) int { return order[a] - order[b] })
	for _, run := range runsOf(sheets, func(before, s *model.Sheet) bool { return order[s] <= order[before]+1 }) {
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
