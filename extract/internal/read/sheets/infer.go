package sheets

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// Infer returns the sheets with labels from the check sheet, when the two line up one for one
// and agree wherever a label was read.
func Infer(sheets []model.Sheet, listed []model.CheckEntry) []model.Sheet {
	isUnreadable := func(e model.CheckEntry) bool { return e.Unreadable }
	if len(sheets) != len(listed) || len(sheets) < 2 || slices.ContainsFunc(listed, isUnreadable) {
		return sheets
	}
	read := 0
	for i, sheet := range sheets {
		if sheet.Number == "" {
			continue
		}
		if sheet.Number != listed[i].Number {
			return sheets
		}
		read++
	}
	if read*2 > len(sheets) {
		return sheets // the headers survived, so a missing label is missing from the filing itself
	}
	labelled := slices.Clone(sheets)
	for i := range labelled {
		if labelled[i].Number == "" {
			labelled[i].Label, labelled[i].Inferred = listed[i].Label, true
		}
	}
	return labelled
}
