package reports

import (
	"encoding/xml"
	"io"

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
	for _, doc := range result.Documents {
		add(doc.File, junitCase{Name: "read as " + describe(doc)})
	}
	for _, a := range annotations(result) {
		c, outcome := junitCase{Name: joinKnown(", ", string(a.Rule), within(a.Place), a.fingerprint()[:8])}, &junitOutcome{Inert(a.Message), string(a.Severity), Inert(where(a.path, a.At)) + ": " + a.text}
		switch {
		case a.Rule == unreadRule:
			c.Error = outcome
		case threshold != "" && a.Severity.AtLeast(threshold):
			c.Failure = outcome
		default:
			c.Output = outcome.Type + ": " + outcome.Text
		}
		add(a.File, c)
	}
	for _, skipped := range result.NotChecked {
		add(skipped.File, junitCase{Name: string(skipped.Rule), Skipped: &junitOutcome{Message: Inert(skipped.Reason)}})
	}
	data, err := xml.MarshalIndent(report, "", "  ")
	if err == nil {
		_, err = io.WriteString(w, xml.Header+string(data)+"\n")
	}
	return err
}
