package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/tariffcheck/tariffcheck/reports"
	"github.com/tariffcheck/tariffcheck/rules"
)

func addFindingsOutput(cmd *cobra.Command, more ...string) *output {
	formats := []string{"text", "json", "markdown", "csv", "sarif", "junit", "github", "gitlab"}
	return addOutput(cmd, append(formats, more...)...)
}

func checkWriters(result *rules.Result, threshold rules.Severity) writers {
	return writers{
		"text":     styled(reports.CheckText, result),
		"json":     jsonOf(result),
		"markdown": bound(reports.CheckMarkdown, result),
		"csv":      bound(reports.FindingsCSV, result),
		"github":   bound(reports.GitHub, result),
		"gitlab":   bound(reports.GitLab, result),
		"sarif":    plain(func(w io.Writer) error { return reports.SARIF(w, result, buildVersion()) }),
		"junit":    plain(func(w io.Writer) error { return reports.JUnit(w, result, threshold) }),
	}
}

// maxSummarySize is under the 1 MiB past which GitHub drops a job summary.
const maxSummarySize = 1_000_000

// writeFindings also adds a job summary on GitHub, which shows only ten annotations of each level.
func (o *output) writeFindings(cmd *cobra.Command, result *rules.Result, available writers) error {
	if o.wants("csv", "xlsx", "github", "gitlab") {
		tellDoubts(cmd, result)
	}
	path := os.Getenv("GITHUB_STEP_SUMMARY")
	if err := o.write(cmd, available); err != nil || path == "" || !o.wants("github") {
		return err
	}
	var summary bytes.Buffer
	if err := reports.CheckMarkdown(&summary, result); err != nil {
		return err
	}
	if summary.Len() > maxSummarySize {
		summary.Truncate(bytes.LastIndexByte(summary.Bytes()[:maxSummarySize], '\n') + 1)
		summary.WriteString("\nThe list is cut short here. The log has every finding.\n")
	}
	if err := appendTo(path, summary.Bytes()); err != nil {
		return fmt.Errorf("cannot write the job summary: %w", err)
	}
	return nil
}

func appendTo(path string, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o644)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	return errors.Join(err, file.Close())
}
