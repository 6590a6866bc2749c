package reports

import (
	"encoding/xml"
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/rules"
)

type junitOutcome struct {
	Message string `xml:"message,attr"`
	Type    string `xml:"type,attr,omitempty"`
	Text    string `xml:",chardata"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	Skipped *junitOutcome `xml:"skipped"`
	Error   *junitOutcome `xml:"error"`
	Failure *junitOutcome `xml:"failure"`
	Output  string        `xml:"system-out,omitempty"`
}

type junitSuite struct {
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Skipped  int         `xml:"skipped,attr"`
	Cases    []junitCase `xml:"testcase"`
}

type junitReport struct {
	XMLName  xml.Name      `xml:"testsuites"`
	Name     string        `xml:"name,attr"`
	Tests    int           `xml:"tests,attr"`
	Failures int           `xml:"failures,attr"`
	Errors   int           `xml:"errors,attr"`
	Suites   []*junitSuite `xml:"testsuite"`
}

// JUnit writes a suite for each file. A finding at or above the threshold is a failure; with no threshold none is.
func JUnit(w io.Writer, result *rules.Result, threshold rules.Severity) error {
	report, suites := junitReport{Name: "tariffcheck"}, map[string]*junitSuite{}
	add := func(file string, c junitCase) {
		c.Class, c.Name = Inert(repositoryPath(file)), Inert(c.Name)
		suite := suites[c.Class]
		if suite == nil {
			suite = &junitSuite{Name: c.Class}
			suites[c.Class], report.Suites = suite, append(report.Suites, suite)
		}
		suite.Cases, suite.Tests, report.Tests = append(suite.Cases, c), suite.Tests+1, report.Tests+1
		switch {
		case c.Failure != nil:
			suite.Failures, report.Failures = suite.Failures+1, report.Failures+1
		case c.Error != nil:
			suite.Errors, report.Errors = suite.Errors+1, report.Errors+1
		case c.Skipped != nil:
			suite.Skipped++
		}
	}
	parts, names := result.ByFile(), subjectsOf(result)
	for _, doc := range result.Documents {
		add(doc.File, junitCase{Name: "read as " + describe(doc), Output: readingOf(doc, parts[doc.File])})
	}
	for _, a := range annotations(result) {
		c := junitCase{Name: joinKnown(", ", string(a.Rule), within(a.Place), a.fingerprint()[:8])}
		outcome := &junitOutcome{Inert(a.Message), string(a.Severity), Inert(where(a.path, a.At)) + ": " + a.text}
		switch {
		case a.Rule == unreadRule:
			c.Error = outcome
		case !a.isNotice() && threshold != "" && a.Severity.AtLeast(threshold):
			c.Failure = outcome
		default:
			c.Output = outcome.Type + ": " + outcome.Text
		}
		add(a.File, c)
	}
	for _, skipped := range oneForEachRule(result.NotChecked) {
		name := joinKnown(", ", string(skipped.Rule), names.tariff(skipped.File, skipped.Tariff))
		add(skipped.File, junitCase{Name: name, Skipped: &junitOutcome{Message: Inert(skipped.Reason)}})
	}
	data, err := xml.MarshalIndent(report, "", "  ")
	if err == nil {
		_, err = io.WriteString(w, xml.Header+string(data)+"\n")
	}
	return err
}

// readingOf says what is in doubt in a tariff's file, how the config changed its reading, and which rules examined
// only part of the tariff.
func readingOf(doc rules.Summary, file *rules.Result) string {
	if doc.Tariff == "" {
		return ""
	}
	var lines []string
	for _, line := range doubts(file) {
		lines = append(lines, Inert(doubtsTitle+": "+line))
	}
	for _, line := range adjustments(file) {
		lines = append(lines, Inert(adjustedTitle+": "+line))
	}
	for _, c := range file.Coverage {
		if c.Tariff == doc.Tariff && fellShort(c) {
			lines = append(lines, Inert(string(c.Rule)+": "+c.Summary))
		}
	}
	return strings.Join(lines, "\n")
}

// oneForEachRule joins a rule's reasons, since CI systems take test cases of one name for the same test.
func oneForEachRule(entries []rules.NotChecked) (joined []rules.NotChecked) {
	for _, n := range entries {
		last := len(joined) - 1
		if last >= 0 && sameCheck(joined[last], n) {
			joined[last].Reason += "; " + n.Reason
		} else {
			joined = append(joined, n)
		}
	}
	return joined
}

func sameCheck(a, b rules.NotChecked) bool {
	return a.Rule == b.Rule && a.File == b.File && a.Tariff == b.Tariff
}
