package ci

import (
	"io"

	"github.com/tariffcheck/tariffcheck/rules"
)

var gitlabLevels = map[rules.Severity]string{rules.Error: "major", rules.Warning: "minor", rules.Note: "info"}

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
	for _, a := range Annotations(result) {
		one := issue{Description: a.text, CheckName: a.Rule, Fingerprint: a.fingerprint()}
		one.Severity = gitlabLevels[a.Severity]
		one.Location.Path, one.Location.Lines.Begin = a.Path, max(a.Line, 1)
		issues = append(issues, one)
	}
	return writeIndented(w, issues)
}
