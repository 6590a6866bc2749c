package rules

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
)

// Topic is a part of a filing that the core rules look after. A filing is not ready while one is left unchecked.
type Topic = engine.Topic

// The topics, worded to follow "proofread".
const (
	SheetLabels   Topic = engine.SheetLabels
	CheckSheet    Topic = engine.CheckSheet
	SheetDates    Topic = engine.SheetDates
	ChangeSymbols Topic = engine.ChangeSymbols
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
