package reports

import (
	"cmp"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/reports/internal/phrase"
	"github.com/tariffcheck/tariffcheck/reports/internal/tabular"
	"github.com/tariffcheck/tariffcheck/reports/internal/xlsx"
)

// UsageCSV writes every line of an access bill, with the user's own columns beside the charge.
func UsageCSV(w io.Writer, a *rating.UsageAudit) error {
	t := usageTable("Lines", a, a.Lines, verdictField, chargeField, differenceField, sourcesField, problemField)
	// The user's headings are text from outside too.
	header := tabular.Table{Numeric: make([]bool, len(t.Columns))}
	t.Columns = header.Defused(t.Columns)
	return t.WriteCSV(w)
}

// UsageWorkbook writes the audit of an access bill, to attach to a dispute.
func UsageWorkbook(w io.Writer, a *rating.UsageAudit) error {
	disputed := linesJudged(a, rating.Overcharged, rating.Undercharged)
	outcome := []usageField{verdictField, chargeField, differenceField, sourcesField}
	return xlsx.Write(w,
		usageSummary(a),
		usageTable("Disputed lines", a, disputed, outcome...),
		usageWorking(disputed),
		usageTable("Not rated", a, linesJudged(a, rating.NotRated), problemField),
		usageAssumptions(a),
		usageTable("All lines", a, a.Lines, outcome...))
}

// usageField is a column that the audit adds to the user's own.
type usageField struct {
	title   string
	numeric bool
	of      func(rating.UsageLine) string
}

var (
	verdictField    = usageField{"verdict", false, func(l rating.UsageLine) string { return string(l.Verdict) }}
	chargeField     = usageField{"tariff_charge", true, func(l rating.UsageLine) string { return string(l.Charge) }}
	differenceField = usageField{"difference", true, func(l rating.UsageLine) string { return string(l.Difference) }}
	sourcesField    = usageField{"tariff_reference", false, usageSources}
	problemField    = usageField{"problem", false, func(l rating.UsageLine) string { return l.Problem }}
)

// usageSources cites each sheet and section once.
func usageSources(line rating.UsageLine) string {
	var places []string
	for _, step := range line.Working {
		place := phrase.JoinKnown(", ", phrase.Labelled("sheet", step.Sheet), phrase.Labelled("section", step.Section))
		if place != "" && !slices.Contains(places, place) {
			places = append(places, place)
		}
	}
	return strings.Join(places, "; ")
}

func usageTable(name string, a *rating.UsageAudit, lines []rating.UsageLine, fields ...usageField) *tabular.Table {
	t := tabular.New(name, "line#")
	for i, column := range a.Columns {
		t.Columns = append(t.Columns, column.Heading)
		t.Numeric = append(t.Numeric, column.ReadAs != "" && holdsQuantities(lines, i))
	}
	for _, field := range fields {
		t.Columns = append(t.Columns, field.title)
		t.Numeric = append(t.Numeric, field.numeric)
	}
	for _, line := range lines {
		row := append([]string{strconv.Itoa(line.Line)}, line.Cells...)
		for _, field := range fields {
			row = append(row, field.of(line))
		}
		t.Add(row...)
	}
	return t
}

// quantity is a number that a spreadsheet holds as it is. One with a leading zero is a code.
var quantity = regexp.MustCompile(`^(-?(0|[1-9]\d{0,14})(\.\d{1,15})?%?)?$`)

func holdsQuantities(lines []rating.UsageLine, column int) bool {
	return !slices.ContainsFunc(lines, func(l rating.UsageLine) bool { return !quantity.MatchString(l.Cells[column]) })
}

func usageSummary(a *rating.UsageAudit) *tabular.Table {
	t := tabular.New("Summary", "audit of an access bill", "dollars#", "lines#")
	for _, total := range usageTotals(a) {
		t.Add(total.name, string(total.Amount), strconv.Itoa(total.Lines))
	}
	t.Add("", "", "")
	t.Add("Bill: "+a.File, "", "")
	t.Add("Tariff: "+a.Tariff, "", "")
	var whole rating.UsageLine
	for _, line := range a.Lines {
		if line.From.IsZero() || line.Verdict == rating.NotRated {
			continue
		}
		if whole.From.IsZero() || line.From.Before(whole.From) {
			whole.From = line.From
		}
		if whole.To.Before(line.To) {
			whole.To = line.To
		}
	}
	t.Add("Usage rated: "+cmp.Or(usageDays(whole), "not dated"), "", "")
	return t
}

func usageWorking(lines []rating.UsageLine) *tabular.Table {
	t := tabular.New("Working", "line#", "step", "dollars#", "sheet", "section", "tariff")
	for _, line := range lines {
		number := strconv.Itoa(line.Line)
		steps := append(slices.Clone(line.Working),
			rating.Line{Text: "Charge under the tariff", Amount: line.Charge},
			rating.Line{Text: "Billed", Amount: line.Billed},
			rating.Line{Text: "Difference", Amount: line.Difference})
		for _, step := range steps {
			t.Add(number, step.Text, string(step.Amount), step.Sheet, step.Section, step.File)
		}
	}
	return t
}

func usageAssumptions(a *rating.UsageAudit) *tabular.Table {
	t := tabular.New("Assumptions", "assumption")
	t.Add("An amount less than a cent from the exact charge is right")
	for _, assumed := range a.Assumptions {
		t.Add(assumed.Text)
	}
	for _, passage := range a.NotApplied {
		t.Add(phrase.JoinKnown(" ", "Not applied:", passage.Text, phrase.Parenthesized(cite(passage.Source, ""))))
	}
	for _, note := range columnNotes(a) {
		t.Add(note)
	}
	return t
}
