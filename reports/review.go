package reports

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
)

// Review is what the HTML report and the workbook show of one filing, besides its findings.
type Review struct {
	Filing   *model.Filing
	Ceilings map[*model.Rate][]rules.Ceiling
	// Pictures holds the pages of a PDF that have been drawn.
	Pictures map[int]model.Picture
	// Changes is nil without a previous filing.
	Changes *diff.Result
}
