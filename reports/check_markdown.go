package reports

import (
	"fmt"
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/reports/internal/ci"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
	"github.com/tariffcheck/tariffcheck/rules"
)

// CheckMarkdown writes findings for a pull request or a job summary.
func CheckMarkdown(w io.Writer, result *rules.Result) error {
	var page strings.Builder
	fmt.Fprintf(&page, "## tariffcheck: %s\n", wording.ClosingLine(result))
	var files []string
	byFile := map[string][][]string{}
	for _, a := range ci.Annotations(result) {
		if byFile[a.Path] == nil {
			files = append(files, a.Path)
			byFile[a.Path] = [][]string{{"Severity", "Where", "Rule", "Finding", "Fix"}}
		}
		line := phrase.Labelled("line", phrase.Positive(a.Line))
		place := phrase.JoinKnown(", ", line, ci.PageOf(a.At), wording.SheetAndSection(a.Place))
		message := phrase.JoinKnown(" ", a.Message+".", phrase.Parenthesized(a.Citation))
		byFile[a.Path] = append(byFile[a.Path], []string{string(a.Severity), place, string(a.Rule), message, a.Fix})
	}
	for _, file := range files {
		markdownTable(&page, wording.TitledRows{Title: file, Rows: byFile[file]})
	}
	for _, t := range []wording.TitledRows{
		{Title: wording.DoubtsTitle, Rows: oneColumn("Doubt", wording.Doubts(result))},
		{Title: wording.AdjustedTitle, Rows: oneColumn("Correction", wording.Adjustments(result))},
		{Title: "Examined in part", Rows: groupRows("How much", wording.GroupCoverage(result, wording.FellShort))},
		{Title: "Not checked", Rows: groupRows("Why", wording.GroupSkips(result))},
	} {
		markdownTable(&page, t)
	}
	_, err := io.WriteString(w, page.String())
	return err
}

func oneColumn(heading string, lines []string) [][]string {
	rows := [][]string{{heading}}
	for _, line := range lines {
		rows = append(rows, []string{line})
	}
	return wording.UnlessBare(rows)
}

func groupRows(heading string, groups []*wording.RuleGroup) [][]string {
	rows := [][]string{{heading, "Rules", "Files"}}
	for _, g := range groups {
		rows = append(rows, []string{g.Text, strings.Join(g.Rules, ", "), g.Where()})
	}
	return wording.UnlessBare(rows)
}
