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
	{`13/txt/prices`, "a schedule's heading in fixed-pitch capitals is put under the schedule before"},
	{`73/(pdf/prices|docx/diff)`, "the first line of a centred cell, set close under the headings, is taken for one"},
	{`(39|83|94)/docx/diff`, "the wrapped lines of a short key at the foot of a page stay apart"},
	{`(16|37|43|47|52|65|76|80|84)/docx/diff`, "a sideways heading, or a title near a table, makes other paragraphs"},
	{`(52/md|56/md|56/txt)/clean`, "the whole labels of a check sheet are taken for those of pages"},
	{
		`76/(pdf|typed.docx|txt)/check-sheet`,
		"the first row is taken for the label of its page, and that label for a row",
	},

	// TestHouseStyleEdits is listed for seeds 1-20.
	{`4/(pdf|txt)/revised`, "the wrapped lines of a short key at the foot of a page stay apart"},
	{`13/txt/to-word`, "a schedule's heading in fixed-pitch capitals is put under the schedule before"},
	{`16/pdf/to-word`, "a heading on its side makes other paragraphs"},
	{`(8/(md|txt)/revised|(6|12|14)/md/(draft|revised))`, "a header line that only one sheet has is not read as one"},
	{`md/to-word`, "with no page breaks, the name that opens a title page is taken for its header"},

	// TestHouseStylePrepared is listed for seeds 1-40.
	{`39/.*-on-pdf/(sheets|passes)`, "the wrapped lines of a short key at the foot of a page stay apart"},
	{`37/.*-on-pdf/sheets`, "the line of one header that names its schedule is read as part of the body"},
}

func skipKnownGap(t *testing.T) {
	t.Helper()
	if os.Getenv(gapsVariable) != "" {
		return
	}
	for _, gap := range knownGaps {
		if regexp.MustCompile(`/(` + gap.pattern + `)$`).MatchString(t.Name()) {
			t.Skip("known gap: ", gap.why)
		}
	}
}
