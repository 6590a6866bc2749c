package reports

import (
	"fmt"
	"strings"

	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
)

// markdownText keeps a filing's text from becoming markup, a link, a formula or a mention.
func markdownText(text string) string {
	var out strings.Builder
	for _, r := range strings.ReplaceAll(phrase.Inert(strings.ReplaceAll(text, "\n", " ")), "://", ":\u200b//") {
		switch {
		case r == '@':
			out.WriteString("@\u200b")
		case strings.ContainsRune("\\`*_[]<>|$#&~!", r):
			out.WriteString(`\` + string(r))
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}

func markdownTable(page *strings.Builder, t wording.TitledRows) {
	if t.Rows == nil {
		return
	}
	fmt.Fprintf(page, "\n### %s\n\n", markdownText(t.Title))
	for i, row := range t.Rows {
		for _, cell := range row {
			page.WriteString("| " + markdownText(cell) + " ")
		}
		page.WriteString("|\n")
		if i == 0 {
			page.WriteString(strings.Repeat("|---", len(row)) + "|\n")
		}
	}
}
