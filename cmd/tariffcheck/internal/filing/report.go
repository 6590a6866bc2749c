package filing

import (
	"cmp"

	"github.com/tariffcheck/tariffcheck/reports"
)

// Report returns the account of the filing that a terminal is given.
func (f *Filing) Report() *reports.Prepared {
	report := &reports.Prepared{
		Issued: f.Issued, Effective: f.Effective, Working: f.Working, Notices: f.Notices,
		Check: f.Check, Inherited: f.Inherited, Written: f.Written, Ready: f.Ready(),
	}
	for _, s := range f.Sheets {
		report.Sheets = append(report.Sheets, cmp.Or(s.Printed, s.String()))
	}
	for _, e := range f.Edits {
		edit := reports.PreparedEdit{Sheet: e.Sheet, Kind: string(e.Kind), Old: e.Old, New: e.New, Beside: e.Beside}
		report.Edits = append(report.Edits, edit)
	}
	for _, c := range f.Choices {
		report.Choices = append(report.Choices, reports.PreparedChoice{
			Number:  c.Number,
			Sheet:   c.Sheet,
			Section: c.Section,
			Summary: c.Summary,
			Symbol:  c.Symbol,
			Options: c.Options,
		})
	}
	for _, task := range f.ByHand {
		report.ByHand = append(report.ByHand, reports.PreparedTask{Sheet: task.Sheet, What: task.What})
	}
	return report
}
