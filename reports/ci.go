package reports

import (
	"io"

	"github.com/tariffcheck/tariffcheck/reports/internal/ci"
	"github.com/tariffcheck/tariffcheck/rules"
)

// GitHub writes workflow commands that annotate a pull request.
func GitHub(w io.Writer, result *rules.Result) error { return ci.GitHub(w, result) }

// GitLab writes a code quality report.
func GitLab(w io.Writer, result *rules.Result) error { return ci.GitLab(w, result) }

// SARIF writes findings in version 2.1.0 of that standard.
func SARIF(w io.Writer, result *rules.Result, version string) error {
	return ci.SARIF(w, result, version)
}

// JUnit writes a suite for each file. A finding at or above the threshold is a failure; with no threshold none is.
func JUnit(w io.Writer, result *rules.Result, threshold rules.Severity) error {
	return ci.JUnit(w, result, threshold)
}
