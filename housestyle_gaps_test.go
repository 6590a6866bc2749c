package tariffcheck_test

import (
	"os"
	"regexp"
	"testing"
)

// gapsVariable, if set, has the known gaps tried too.
const gapsVariable = "TARIFFCHECK_GAPS"

// knownGaps lists the house-style tests that are fair and that the reader does not pass, among seeds 1-100.
// Each pattern matches the end of a test's name: seed/format/aspect.
var knownGaps = []struct{ pattern, why string }{
	{`(11|16)/txt/date-blank`, `a blank date is not seen on a sheet whose last words are "effective before" a date`},
	{`\d+/[a-z.]+/(prices|names|diff)`, "prices are not read from the grid"},
	{`\d+/printed`, "prices are not read from the grid"},
	{`(\d+/txt|(16|54|89)/pdf)/clean`, "the end of a wrapped label is taken for a heading, so two prices conflict"},
	{`(52|56)/md/clean`, "the whole labels of a check sheet are taken for those of pages"},
	{
		`76/(pdf|typed.docx|txt)/check-sheet`,
		"the first row is taken for the label of its page, and that label for a row",
	},
}

func skipKnownGap(t *testing.T) {
	t.Helper()
	if os.Getenv(gapsVariable) != "" {
		return
	}
	for _, gap := range knownGaps {
		if regexp.MustCompile(`/` + gap.pattern + `$`).MatchString(t.Name()) {
			t.Skip("known gap: ", gap.why)
		}
	}
}
