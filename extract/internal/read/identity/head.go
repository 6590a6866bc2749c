package identity

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var (
	tariffHeading   = lexicon.Means("identity.tariff-heading")
	scheduleHeading = lexicon.Means("identity.schedule-heading")
	otherOpening    = lexicon.Means("identity.other-opening")
	otherEnding     = lexicon.Means("identity.other-ending")
)

// head is what the headings of the first page call the document.
type head struct {
	// tariff is set by the heading of a tariff or a schedule, and tariffWord by any mention of one on the page.
	tariff, tariffWord bool
	// other is the line of the title that names another kind of paper.
	other *layout.Line
}

func readHead(lex *lexicon.Lexicon, e Evidence) (h head) {
	aboveText := true
	for i, line := range e.Front {
		h.tariffWord = h.tariffWord || lex.Has(tariffHeading, line.Lower)
		if continuesSentence(e.Front, i) {
			continue
		}
		// "Term of Contract" is a heading in many a schedule, but only under its title and opening clause.
		named := h.tariff || h.other != nil
		aboveText = aboveText && !opensText(lex, line)
		inTitle := aboveText && i < headLines && !named
		for _, printed := range line.Cells {
			cell := layout.Lower(printed.Text)
			switch {
			case !isHeading(cell), !isTitle(printed.Text):
			case inTitle && namesOtherPaper(lex, cell):
				h.other = line
			case (aboveText || inCapitals(printed.Text)) && namesTariff(lex, cell):
				h.tariff = true
				// "SPECIAL CONTRACT" over "SCHEDULE SC" is one title.
				if i > 0 && e.Front[i-1] == h.other && opensScheduleTitle(lex, h.other, cell) {
					h.other = nil
				}
			}
		}
	}
	return h
}

func inCapitals(text string) bool { return text == strings.ToUpper(text) }

// opensText spots an opening clause or a sentence, which ends the title.
func opensText(lex *lexicon.Lexicon, line *layout.Line) bool {
	sentence := len(line.Cells) == 1 && !isHeading(line.Lower) && !isTitle(line.Text)
	return sentence || opensClause(lex, line.Lower)
}

func opensScheduleTitle(lex *lexicon.Lexicon, above *layout.Line, heading string) bool {
	return !lex.Starts(otherOpening, above.Lower) && lex.Starts(scheduleHeading, heading)
}

var trailingNumber = scan.NewPattern(` (?:no\.?|number|#) ?[a-z-]*\d[\w-]*$`)

func namesOtherPaper(lex *lexicon.Lexicon, heading string) bool {
	if lex.Starts(otherOpening, heading) {
		return true
	}
	unnumbered := trailingNumber.Replace(heading, "")
	return lex.Ends(otherEnding, unnumbered) && !namesTariff(lex, heading) && !lex.Has(cites, heading)
}

func namesTariff(lex *lexicon.Lexicon, heading string) bool {
	return lex.Has(tariffHeading, heading) || lex.Starts(scheduleHeading, heading) && scan.WordCount(heading) > 1
}
