// Package wording puts results into the words and rows that several formats share, so that all say the same.
package wording

import (
	"fmt"

	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/rules"
)

// Grade is a verdict in one word, and its class in the style sheet.
type Grade string

const (
	gradeError     Grade = "error"
	gradeWarning   Grade = "warning"
	gradeUnchecked Grade = "unchecked"
	gradeClean     Grade = "clean"
)

// WorstFirst orders the grades.
var WorstFirst = []Grade{gradeError, gradeWarning, gradeUnchecked, gradeClean}

// Verdict is the first thing that the HTML report says.
type Verdict struct {
	Class         Grade
	Title, Counts string
	// Proofread is what the core checks did not cover.
	Proofread string
}

// VerdictOf is clean only when nothing was found and the core checks covered the filing.
func VerdictOf(r *rules.Result) Verdict {
	v := Verdict{Counts: severityCounts(r), Proofread: leftToProofread(r)}
	switch {
	case r.Fails(rules.Error):
		v.Class, v.Title = gradeError, "Not ready to file"
	case r.Incomplete():
		v.Class, v.Title = gradeError, "Could not be read in full"
	case r.Fails(rules.Warning):
		v.Class, v.Title = gradeWarning, "Needs a look before filing"
	case v.Proofread != "" || len(r.Coverage) == 0:
		v.Class, v.Title = gradeUnchecked, "No fault found, but not fully checked"
	default:
		v.Class, v.Title = gradeClean, "Ready to file, as far as could be checked"
	}
	return v
}

func severityCounts(r *rules.Result) string {
	var parts []string
	for _, severity := range GravestFirst {
		parts = append(parts, phrase.Count(r.Count(severity), string(severity)))
	}
	return phrase.JoinKnown(", ", parts...)
}

// ClosingLine is the closing line of a report: what was found, and what that leaves open.
func ClosingLine(result *rules.Result) string {
	found := severityCounts(result)
	if result.Scenarios > 0 {
		passed := result.Scenarios - len(result.Findings)
		found = fmt.Sprintf("%d of %s passed", passed, phrase.Count(result.Scenarios, "scenario"))
	}
	parts := []string{
		found,
		phrase.Counted(len(result.Accepted), "waived or in the baseline"),
		SkippedRules(result),
		fileCounts(result),
		phrase.Labelled("left to proofread:", leftToProofread(result)),
	}
	if len(result.Corrections) > 0 {
		parts = append(parts, phrase.Count(len(result.Corrections), "correction")+" applied")
	}
	if result.Incomplete() {
		parts = append(parts, "INCOMPLETE: part of the input could not be read")
	}
	return phrase.JoinKnown("; ", parts...)
}

// SkippedRules counts the rules that were not fully checked, or says nothing.
func SkippedRules(result *rules.Result) string {
	skipped := map[rules.Name]bool{}
	for _, entry := range result.NotChecked {
		skipped[entry.Rule] = true
	}
	if len(skipped) == 0 {
		return ""
	}
	return phrase.Count(len(skipped), "rule") + " not fully checked"
}

// fileCounts is empty for the plain run on one file.
func fileCounts(result *rules.Result) string {
	files := result.Files
	passedOver := files.Skipped+files.Unchanged > 0
	if !passedOver && (files.Checked == 1 || result.Scenarios > 0) {
		return ""
	}
	return phrase.JoinKnown(", ", phrase.Count(files.Checked, "file")+" checked",
		phrase.Counted(files.Unchanged, "unchanged"), phrase.Counted(files.Skipped, "skipped as no tariff"))
}

// GravestFirst orders the severities.
var GravestFirst = []rules.Severity{rules.Error, rules.Warning, rules.Note}
