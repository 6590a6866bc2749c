package reports

import (
	"fmt"

	"github.com/tariffcheck/tariffcheck/rules"
)

// grade is a verdict in one word, and its class in the style sheet.
type grade string

const (
	gradeError     grade = "error"
	gradeWarning   grade = "warning"
	gradeUnchecked grade = "unchecked"
	gradeClean     grade = "clean"
)

var worstFirst = []grade{gradeError, gradeWarning, gradeUnchecked, gradeClean}

// verdict is the first thing that the HTML report says.
type verdict struct {
	Class         grade
	Title, Counts string
	// Proofread is what the core checks did not cover.
	Proofread string
}

// verdictOf is clean only when nothing was found and the core checks covered the filing.
func verdictOf(r *rules.Result) verdict {
	v := verdict{Counts: severityCounts(r), Proofread: leftToProofread(r)}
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
	for _, severity := range gravestFirst {
		parts = append(parts, count(r.Count(severity), string(severity)))
	}
	return joinKnown(", ", parts...)
}

// counts is the closing line of a report: what was found, and what that leaves open.
func counts(result *rules.Result) string {
	found := severityCounts(result)
	if result.Scenarios > 0 {
		found = fmt.Sprintf("%d of %s passed", result.Scenarios-len(result.Findings), count(result.Scenarios, "scenario"))
	}
	parts := []string{
		found,
		counted(len(result.Accepted), "waived or in the baseline"),
		skippedRules(result),
		fileCounts(result),
		labelled("left to proofread:", leftToProofread(result)),
	}
	if len(result.Corrections) > 0 {
		parts = append(parts, count(len(result.Corrections), "correction")+" applied")
	}
	if result.Incomplete() {
		parts = append(parts, "INCOMPLETE: part of the input could not be read")
	}
	return joinKnown("; ", parts...)
}

func skippedRules(result *rules.Result) string {
	skipped := map[rules.Name]bool{}
	for _, entry := range result.NotChecked {
		skipped[entry.Rule] = true
	}
	if len(skipped) == 0 {
		return ""
	}
	return count(len(skipped), "rule") + " not fully checked"
}

// fileCounts is empty for the plain run on one file.
func fileCounts(result *rules.Result) string {
	files := result.Files
	passedOver := files.Skipped+files.Unchanged > 0
	if !passedOver && (files.Checked == 1 || result.Scenarios > 0) {
		return ""
	}
	return joinKnown(", ", count(files.Checked, "file")+" checked",
		counted(files.Unchanged, "unchanged"), counted(files.Skipped, "skipped as no tariff"))
}

func counted(n int, what string) string {
	if n == 0 {
		return ""
	}
	return fmt.Sprint(n, " ", what)
}
