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

var gravestFirst = []rules.Severity{rules.Error, rules.Warning, rules.Note}

// mostPictured is how many of a finding's related places get a picture.
const mostPictured = 3

// PagesToDraw lists the pages of a file that the HTML report would show, the most needed first.
func PagesToDraw(result *rules.Result, file string) (pages []int) {
	for _, severity := range gravestFirst {
		var related []int
		for _, f := range result.Findings {
			if f.File != file || f.Severity != severity || f.At.Page == 0 {
				continue
			}
			pages = append(pages, f.At.Page)
			for _, r := range f.Related[:min(len(f.Related), mostPictured)] {
				if r.File == file && r.At.Page > 0 {
					related = append(related, r.At.Page)
				}
			}
		}
		pages = append(pages, related...)
	}
	return pages
}

func ceilingWords(c rules.Ceiling) string {
	if c.Citation == "" {
		return "maximum " + c.Price
	}
	return "cap " + c.Price + " (" + c.Citation + ")"
}

// starredSheets returns the sheets that the check sheet marks as part of this filing.
func starredSheets(doc *model.Document) map[*model.Sheet]bool {
	listed := map[model.SheetKey]bool{}
	for _, entry := range doc.CheckSheet {
		listed[entry.Key()] = listed[entry.Key()] || entry.Starred
	}
	starred := map[*model.Sheet]bool{}
	for i := range doc.Sheets {
		s := &doc.Sheets[i]
		starred[s] = listed[s.Key().Sheet()] || listed[s.Label.Key()]
	}
	return starred
}
