package ci

import (
	"encoding/xml"
	"io"
	"strings"

	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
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

	byFile map[string]*junitSuite
}

// JUnit writes a suite for each file. A finding at or above the threshold is a failure; with no threshold none is.
func JUnit(w io.Writer, result *rules.Result, threshold rules.Severity) error {
	report := junitReport{Name: "tariffcheck", byFile: map[string]*junitSuite{}}
	parts, names := result.ByFile(), wording.SubjectsOf(result)
	for _, doc := range result.Documents {
		name := "read as " + wording.Describe(doc)
		report.add(doc.File, junitCase{Name: name, Output: readingOf(doc, parts[doc.File])})
	}
	for _, a := range Annotations(result) {
		report.add(a.File, junitCaseOf(&a, threshold))
	}
	for _, skipped := range oneForEachRule(result.NotChecked) {
		name := phrase.JoinKnown(", ", string(skipped.Rule), names.Tariff(skipped.File, skipped.Tariff))
		report.add(skipped.File, junitCase{Name: name, Skipped: &junitOutcome{Message: phrase.Inert(skipped.Reason)}})
	}
	data, err := xml.MarshalIndent(report, "", "  ")
	if err != nil {
		return err
	}
	_, err = io.WriteString(w, xml.Header+string(data)+"\n")
	return err
}

// add puts a case in the suite of its file, and counts it.
func (r *junitReport) add(file string, c junitCase) {
	suite := r.suiteOf(file)
	c.Class, c.Name = suite.Name, phrase.Inert(c.Name)
	suite.Cases = append(suite.Cases, c)
	suite.Tests++
	r.Tests++
	switch {
	case c.Failure != nil:
		suite.Failures++
		r.Failures++
	case c.Error != nil:
		suite.Errors++
		r.Errors++
	case c.Skipped != nil:
		suite.Skipped++
	}
}

func (r *junitReport) suiteOf(file string) *junitSuite {
	name := phrase.Inert(repositoryPath(file))
	if r.byFile[name] == nil {
		r.byFile[name] = &junitSuite{Name: name}
		r.Suites = append(r.Suites, r.byFile[name])
	}
	return r.byFile[name]
}

func junitCaseOf(a *Annotation, threshold rules.Severity) junitCase {
	c := junitCase{Name: phrase.JoinKnown(", ", string(a.Rule), wording.SheetAndSection(a.Place), a.fingerprint()[:8])}
	outcome := &junitOutcome{
		Message: phrase.Inert(a.Message),
		Type:    string(a.Severity),
		Text:    phrase.Inert(phrase.Where(a.Path, a.At)) + ": " + a.text,
	}
	switch {
	case a.Rule == unreadRule:
		c.Error = outcome
	case !a.IsNotice() && threshold != "" && a.Severity.AtLeast(threshold):
		c.Failure = outcome
	default:
		c.Output = outcome.Type + ": " + outcome.Text
	}
	return c
}

// readingOf says what is in doubt in a tariff's file, how the config changed its reading, and which rules examined
// only part of the tariff.
func readingOf(doc rules.Summary, file *rules.Result) string {
	if doc.Tariff == "" {
		return ""
	}
	var lines []string
	for _, line := range wording.Doubts(file) {
		lines = append(lines, phrase.Inert(wording.DoubtsTitle+": "+line))
	}
	for _, line := range wording.Adjustments(file) {
		lines = append(lines, phrase.Inert(wording.AdjustedTitle+": "+line))
	}
	for _, c := range file.Coverage {
		if c.Tariff == doc.Tariff && wording.FellShort(c) {
			lines = append(lines, phrase.Inert(string(c.Rule)+": "+c.Summary))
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
