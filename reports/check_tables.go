package reports

import (
	"io"
	"strconv"

	"github.com/tariffcheck/tariffcheck/reports/internal/ci"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
	"github.com/tariffcheck/tariffcheck/reports/internal/wording"
	"github.com/tariffcheck/tariffcheck/rules"
)

// FindingsCSV writes one row for each finding.
func FindingsCSV(w io.Writer, result *rules.Result) error { return findingsTable(result).WriteCSV(w) }

func findingsTable(result *rules.Result) *tabular.Table {
	t := tabular.New("Findings", "severity", "rule", "file", "page#", "line#", "sheet", "section",
		"message", "text", "fix", "citation", "fingerprint")
	for _, a := range ci.Annotations(result) {
		if a.IsNotice() {
			a.Fingerprint = ""
		}
		t.Add(string(a.Severity), string(a.Rule), a.File,
			phrase.Positive(a.At.Page), phrase.Positive(a.Line), a.Sheet, a.Section,
			a.Message, a.Text, a.Fix, a.Citation, a.Fingerprint)
	}
	return t
}

func notCheckedTable(result *rules.Result) *tabular.Table {
	t := tabular.New("Not checked", "file", "rule", "reason", "tariff", "where", "proofread")
	for _, n := range result.NotChecked {
		t.Add(n.File, string(n.Rule), n.Reason, n.Tariff, n.Where, string(n.Proofread))
	}
	return t
}

func coverageTable(result *rules.Result) *tabular.Table {
	t := tabular.New("Examined", "file", "tariff", "rule", "examined#", "total#", "summary")
	for _, c := range result.Coverage {
		t.Add(c.File, c.Tariff, string(c.Rule), strconv.Itoa(c.Examined), strconv.Itoa(c.Total), c.Summary)
	}
	return t
}

func adjustmentsTable(result *rules.Result) *tabular.Table {
	t := tabular.New("Corrections", "correction")
	for _, line := range wording.Adjustments(result) {
		t.Add(line)
	}
	return t
}
