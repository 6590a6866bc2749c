package reports

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// annotation is a finding, or a notice of how a file was read, as CI systems want it:
// on a line of a file, with all else in the message.
type annotation struct {
	rules.Finding
	// path is from the top of the repository.
	path string
	// line is 0 in a file that has no lines.
	line int
	text string
}

// unreadRule stands for input that could not be read.
const unreadRule rules.Name = "unreadable"

// lineFinder returns a function that gives a place's line in its file, or 0 for a PDF or Word file.
func lineFinder(result *rules.Result) func(rules.Place) int {
	paged := map[string]bool{}
	for _, doc := range result.Documents {
		paged[doc.File] = doc.Format != model.FormatText
	}
	return func(p rules.Place) int {
		if paged[p.File] {
			return 0
		}
		return p.At.Line
	}
}

func pageOf(at model.Position) string { return labelled("page", positive(at.Page)) }

func annotations(result *rules.Result) (list []annotation) {
	findings, lineOf := slices.Clone(result.Findings), lineFinder(result)
	for _, p := range result.Problems {
		if p.Lost {
			findings = append(findings, rules.Finding{
				Rule:        unreadRule,
				Severity:    rules.Error,
				Message:     "Not read: " + p.Message,
				Place:       rules.Place{File: p.File, At: p.At},
				Fingerprint: p.At.String() + p.Message,
			})
		}
	}
	for _, file := range redlines(result) {
		findings = append(findings, rules.Finding{
			Rule:        redlineRule,
			Severity:    rules.Note,
			Message:     redlineNotice,
			Place:       rules.Place{File: file},
			Fingerprint: string(redlineRule),
		})
	}
	paths := map[string]string{}
	for _, f := range findings {
		if paths[f.File] == "" {
			paths[f.File] = repositoryPath(f.File)
		}
		place := parenthesized(joinKnown(", ", pageOf(f.At), within(f.Place)))
		text := joinKnown(" ", f.Message+".", place, labelled("Fix:", f.Fix), labelled("Law:", f.Citation))
		list = append(list, annotation{f, paths[f.File], lineOf(f.Place), Inert(text)})
	}
	return list
}

// isNotice reports whether an annotation tells how a file was read, and is no rule's finding.
func (a *annotation) isNotice() bool { return a.Rule == unreadRule || a.Rule == redlineRule }

// fingerprint is unique across files. It takes the path from the working folder, as in the reports that users keep.
func (a *annotation) fingerprint() string { return a.fingerprintAt(workingPath(a.File)) }

// lineHash is what GitHub tells alerts apart by. Left to hash the line itself, it would merge all those of a PDF.
func (a *annotation) lineHash() string { return a.fingerprintAt(a.path) + ":1" }

func (a *annotation) fingerprintAt(path string) string {
	sum := sha256.Sum256([]byte(path + "\n" + a.Fingerprint))
	return hex.EncodeToString(sum[:16])
}

var (
	commandData     = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	commandProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

var (
	githubLevels = map[rules.Severity]string{rules.Error: "error", rules.Warning: "warning", rules.Note: "notice"}
	gitlabLevels = map[rules.Severity]string{rules.Error: "major", rules.Warning: "minor", rules.Note: "info"}
)

// GitHub writes workflow commands that annotate a pull request.
func GitHub(w io.Writer, result *rules.Result) error {
	var out strings.Builder
	for _, a := range annotations(result) {
		place := "file=" + commandProperty.Replace(Inert(a.path))
		if a.line > 0 {
			place += ",line=" + positive(a.line)
		}
		fmt.Fprintf(&out, "::%s %s,title=%s::%s\n", githubLevels[a.Severity], place, a.Rule, commandData.Replace(a.text))
	}
	_, err := fmt.Fprintf(w, "%stariffcheck: %s\n", out.String(), counts(result))
	return err
}

// GitLab writes a code quality report.
func GitLab(w io.Writer, result *rules.Result) error {
	type issue struct {
		Description string     `json:"description"`
		CheckName   rules.Name `json:"check_name"`
		Fingerprint string     `json:"fingerprint"`
		Severity    string     `json:"severity"`
		Location    struct {
			Path  string `json:"path"`
			Lines struct {
				Begin int `json:"begin"`
			} `json:"lines"`
		} `json:"location"`
	}
	issues := []issue{}
	for _, a := range annotations(result) {
		one := issue{Description: a.text, CheckName: a.Rule, Fingerprint: a.fingerprint()}
		one.Severity = gitlabLevels[a.Severity]
		one.Location.Path, one.Location.Lines.Begin = a.path, max(a.line, 1)
		issues = append(issues, one)
	}
	return indented(w, issues)
}

func indented(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

// CheckMarkdown writes findings for a pull request or a job summary.
func CheckMarkdown(w io.Writer, result *rules.Result) error {
	var page strings.Builder
	fmt.Fprintf(&page, "## tariffcheck: %s\n", counts(result))
	var files []string
	byFile := map[string][][]string{}
	for _, a := range annotations(result) {
		if byFile[a.path] == nil {
			files, byFile[a.path] = append(files, a.path), [][]string{{"Severity", "Where", "Rule", "Finding", "Fix"}}
		}
		place := joinKnown(", ", labelled("line", positive(a.line)), pageOf(a.At), within(a.Place))
		message := joinKnown(" ", a.Message+".", parenthesized(a.Citation))
		byFile[a.path] = append(byFile[a.path], []string{string(a.Severity), place, string(a.Rule), message, a.Fix})
	}
	for _, file := range files {
		markdownTable(&page, titledRows{file, byFile[file]})
	}
	markdownTable(&page, titledRows{doubtsTitle, oneColumn("Doubt", doubts(result))})
	markdownTable(&page, titledRows{adjustedTitle, oneColumn("Correction", adjustments(result))})
	markdownTable(&page, titledRows{"Examined in part", groupRows("How much", groupCoverage(result, fellShort))})
	markdownTable(&page, titledRows{"Not checked", groupRows("Why", groupSkips(result))})
	_, err := io.WriteString(w, page.String())
	return err
}

func oneColumn(heading string, lines []string) [][]string {
	rows := [][]string{{heading}}
	for _, line := range lines {
		rows = append(rows, []string{line})
	}
	return unlessBare(rows)
}

func groupRows(heading string, groups []*ruleGroup) [][]string {
	rows := [][]string{{heading, "Rules", "Files"}}
	for _, g := range groups {
		rows = append(rows, []string{g.Text, strings.Join(g.Rules, ", "), g.Where()})
	}
	return unlessBare(rows)
}

// FindingsCSV writes one row for each finding.
func FindingsCSV(w io.Writer, result *rules.Result) error { return findingsTable(result).csv(w) }

func findingsTable(result *rules.Result) *table {
	t := newTable("Findings", "severity", "rule", "file", "page#", "line#", "sheet", "section",
		"message", "text", "fix", "citation", "fingerprint")
	for _, a := range annotations(result) {
		if a.isNotice() {
			a.Fingerprint = ""
		}
		t.add(string(a.Severity), string(a.Rule), a.File, positive(a.At.Page), positive(a.line), a.Sheet, a.Section,
			a.Message, a.Text, a.Fix, a.Citation, a.Fingerprint)
	}
	return t
}
