package repair

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// markupRepairs need the markup itself, which is gone once a line is laid out.
var markupRepairs = [...]struct {
	name string
	mend func(line string) string
}{
	{"fused-headings", partFusedHeadings},
	{"run-on-headings", partRunOnHeadings},
	{"stray-bold", dropStrayBold},
	{"word-after-tag", partWordAfterTag},
	{"escaped-superscript", restoreSuperscript},
}

// Markup returns a line of text with its markup repaired. Newlines part the lines that a converter ran together.
func Markup(line string) string {
	for _, r := range markupRepairs {
		line = r.mend(line)
	}
	return line
}

// HasDamagedMarkup reports whether Markup would change any line of a text, which a converter must then have written.
func HasDamagedMarkup(source string) bool {
	for line := range strings.Lines(source) {
		line = strings.TrimLeft(strings.TrimSpace(line), "# ")
		if Markup(line) != line {
			return true
		}
	}
	return false
}

// longestHeading is how far into a line a second heading may start, in bytes.
const longestHeading = 160

var boldNumber = scan.NewPattern(`^\*\*+(\d+(\.\d+)+|[A-Za-z]\.) `)

// partFusedHeadings parts `SECTION 2**2.1 General****A. Scope**` into its headings.
func partFusedHeadings(s string) string {
	done := ""
	for at := fusedAt(s); at >= 0; at = fusedAt(s) {
		done += "**" + strings.TrimLeft(strings.TrimRight(s[:at], "* "), "*") + "**\n"
		s = "**" + strings.TrimLeft(s[at:], "*")
	}
	return done + s
}

// fusedAt finds the stars that open a numbered heading hard against the words before it.
func fusedAt(s string) int {
	const numberRoom = 24
	for from := 1; from < len(s); {
		i := strings.Index(s[from:], "**")
		if i < 0 {
			break
		}
		i += from
		before := strings.TrimRight(s[:i], "* ")
		if len(before) >= longestHeading {
			break
		}
		touches := s[i-1] != '\\' && (s[i-1] != ' ' || strings.HasSuffix(s[:i], "** "))
		if before != "" && touches && boldNumber.Match(s[i:min(len(s), i+numberRoom)]) {
			return i
		}
		from = i + len("**")
	}
	return -1
}

var (
	numberedLine = scan.NewPattern(`^(?:SECTION \d|Section \d|\d+(?:\.\d+)+\.? [A-Z])`)
	runOnHeading = scan.NewPattern(`(?:[A-Za-z]{3}|\))(\d+(?:\.\d+)+\.? [A-Z][A-Za-z])`)
	// citation ends a text whose number lost only the space before it.
	citation = scan.NewPattern(`(?i)\b(?:section|paragraph)s?$`)
)

// partRunOnHeadings parts `SECTION 2 - RULES2.1 General`, where the markup between them is gone too.
func partRunOnHeadings(s string) string {
	done := ""
	for startsWithHeading(s) {
		m := runOnHeading.Index(s[:min(len(s), longestHeading)])
		if m == nil || citation.Match(s[:m[2]]) {
			break
		}
		done, s = done+s[:m[2]]+"\n", s[m[2]:]
	}
	return done + s
}

func startsWithHeading(s string) bool {
	const longestRun = 400
	if s == "" || len(s) >= longestRun {
		return false
	}
	return (s[0] == 'S' || scan.IsDigit(s[0])) && numberedLine.Match(s)
}

var strayBold = scan.NewPattern(`(^|\t|\| ?)(\d+(?:\.\d+)+\.?|[A-Za-z]\.)\*\* `)

// dropStrayBold removes the stars of "2.1** General", which close a number whose opening stars were dropped.
func dropStrayBold(s string) string {
	if !strings.Contains(s, "** ") {
		return s
	}
	return strayBold.Replace(s, "$1$2 ")
}

var wordAfterTag = scan.NewPattern(`([a-z]</[ubi]>)([A-Z])`)

// partWordAfterTag puts back the space of "<u>Deposits</u>The Company".
func partWordAfterTag(s string) string {
	if !strings.Contains(s, "</") {
		return s
	}
	return wordAfterTag.Replace(s, "$1 $2")
}

// restoreSuperscript mends a tag that was escaped, and whose ampersand was then raised.
func restoreSuperscript(s string) string {
	return strings.ReplaceAll(s, "<sup>&</sup>lt;sup>", "<sup>")
}
