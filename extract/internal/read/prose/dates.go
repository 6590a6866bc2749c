package prose

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var dateCue = scan.NewPattern(`\b(?:effective|issued|issue|dated?|filed|after|before|until|through|on|from|since|as of|expires)[:\t ]*$`)

// ImpossibleDates finds dates such as February 30, anywhere on the pages.
func ImpossibleDates(_ *lexicon.Lexicon, lines []*layout.Line) (found []model.Position) {
	for _, line := range lines {
		for _, date := range scan.Dates(line.Lower) {
			// Docket and statute numbers look like 28-22-10, so digits alone need a cue.
			numbered := strings.Contains(line.Lower[date.Start:date.End], "/") && date.End-date.Start > 7 && strings.LastIndexByte(line.Lower[:date.End], '/') == date.End-5
			if date.Date.IsZero() && (date.Spelled || numbered || dateCue.Match(line.Lower[max(0, date.Start-16):date.Start])) {
				found = append(found, line.Locate(date.Start, date.End))
			}
		}
	}
	return found
}
