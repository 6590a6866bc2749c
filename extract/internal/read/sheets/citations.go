package sheets

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/extract/internal/template"
	"github.com/tariffcheck/tariffcheck/extract/internal/template/cue"
	"github.com/tariffcheck/tariffcheck/model"
)

var filingNumber = lexicon.Means("sheets.filing-number")

// citationsOf finds the numbers of letters, dockets and orders in a header and footer, each to the end of its cell.
func citationsOf(lex *lexicon.Lexicon, page *template.Page) (found []model.Position) {
	for _, line := range page.Furniture() {
		if line.Facts.Any(cue.Stamp) {
			continue
		}
		for start, end := range cue.Cells(line.Line) {
			caption, isCited := lex.Find(filingNumber, line.Lower[start:end])
			if isCited && scan.HasDigit(line.Lower[start+caption.End:end]) {
				found = append(found, line.Locate(start+caption.Start, end))
			}
		}
	}
	return found
}
