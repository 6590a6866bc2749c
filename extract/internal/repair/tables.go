package repair

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var tableRepairs = []repair{
	{name: "echoed-amount", mend: dropEchoedAmounts},
	{name: "clipped-heading", mend: completeClippedHeadings},
}

// mendLastCells returns the lines with new text, where there is any, in the last cell of each row of a table.
func mendLastCells(lines []layout.Line, mend func(i int, cell string) string) []layout.Line {
	mended, shared := lines, true
	for i := range lines {
		cells := lines[i].Cells
		last := len(cells) - 1
		if last < 0 || cells[last].Left == 0 {
			continue
		}
		text := mend(i, cells[last].Text)
		if text == cells[last].Text {
			continue
		}
		if shared {
			mended, shared = slices.Clone(lines), false
		}
		cells = slices.Clone(cells)
		cells[last].Text = text
		mended[i].SetCells(cells)
	}
	return mended
}

// dropEchoedAmounts removes an amount that was read twice: in its own row, and at the end of the row above.
func dropEchoedAmounts(lex *lexicon.Lexicon, lines []layout.Line) []layout.Line {
	return mendLastCells(lines, func(i int, cell string) string {
		if i+1 == len(lines) || len(lines[i].Cells) != 2 || len(lines[i+1].Cells) != 2 {
			return cell
		}
		figures, isMoney := strings.CutPrefix(lines[i+1].Cells[1].Text, "$")
		if !isMoney {
			return cell
		}
		// Only the top of the dollar sign lay in the upper row.
		if cell == "¢"+figures {
			return ""
		}
		own, echoes := strings.CutSuffix(cell, " $"+figures)
		if echoes && strings.HasPrefix(own, "$") && namesOnePrice(lex, lines[i].Cells[0].Text) {
			return own
		}
		return cell
	})
}

// namesOnePrice reports whether a label's only colon ends it, and no unit before that ends another label.
func namesOnePrice(lex *lexicon.Lexicon, label string) bool {
	lower := layout.Lower(label)
	return strings.Index(lower, ":") == len(lower)-1 && len(lex.All(perWord, lower)) <= 1
}

var (
	perWord = lexicon.Means("prices.per")
	// clippable holds the column headings that are long enough to be told from all but their last letter.
	clippable = []lexicon.Meaning{lexicon.Means("prices.residential"), lexicon.Means("prices.business")}
)

// completeClippedHeadings restores the last letter of a column heading that ran over the edge of its cell.
func completeClippedHeadings(lex *lexicon.Lexicon, lines []layout.Line) []layout.Line {
	const shortest, longest = 6, 16
	isHeading := func(word string) bool {
		return slices.ContainsFunc(clippable, func(m lexicon.Meaning) bool { return lex.Is(m, word) })
	}
	return mendLastCells(lines, func(_ int, cell string) string {
		if len(cell) < shortest || len(cell) > longest || strings.ContainsFunc(cell, isNoLetter) {
			return cell
		}
		lower := layout.Lower(cell)
		if isHeading(lower) {
			return cell
		}
		for letter := 'a'; letter <= 'z'; letter++ {
			if isHeading(lower + string(letter)) {
				return cell + inCaseOf(cell, string(letter))
			}
		}
		return cell
	})
}

func isNoLetter(r rune) bool { return r > 'z' || !scan.IsLetter(byte(r)) }

func inCaseOf(word, letter string) string {
	if word == strings.ToUpper(word) {
		return strings.ToUpper(letter)
	}
	return letter
}
