package prose

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var dateCues = lexicon.Means("prose.date-cue")

// ImpossibleDates finds dates such as February 30, anywhere on the pages.
func ImpossibleDates(lex *lexicon.Lexicon, lines []*layout.Line) (found []model.Position) {
	for _, line := range lines {
		for _, date := range scan.Dates(line.Lower) {
			if !date.Date.IsZero() {
				continue
			}
			// Docket and statute numbers look like 28-22-10, so digits alone need a cue.
			cued := lex.Ends(dateCues, line.Lower[:date.Start])
			if date.Spelled || cued || hasSlashedYear(line.Lower[date.Start:date.End]) {
				found = append(found, line.Locate(date.Start, date.End))
			}
		}
	}
	return found
}

func hasSlashedYear(date string) bool {
	slash := strings.LastIndexByte(date, '/')
	return slash > 0 && len(date)-slash == len("/2026")
}
