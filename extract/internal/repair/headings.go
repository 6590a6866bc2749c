package repair

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var headingRepairs = []repair{
	{"number after its continued heading", restoreHeadingNumbers},
	{"echoed item heading", dropEchoedHeadings},
}

var trailingNumber = scan.NewPattern(`^ (\d{1,2}(?:\.\d{1,2})+)$`)

// restoreHeadingNumbers turns "Plans (Cont'd.) 5.2" back into "5.2 Plans (Cont'd.)".
func restoreHeadingNumbers(lex *lexicon.Lexicon, lines []layout.Line) []layout.Line {
	var mended []layout.Line
	for i := range lines {
		number := displacedNumber(lex, &lines[i])
		if number == "" {
			continue
		}
		if mended == nil {
			mended = slices.Clone(lines)
		}
		cell := lines[i].Cells[0]
		cell.Text = number + " " + strings.TrimSuffix(cell.Text, " "+number)
		mended[i].SetCells([]layout.Cell{cell})
	}
	if mended == nil {
		return lines
	}
	return mended
}

func displacedNumber(lex *lexicon.Lexicon, line *layout.Line) string {
	if len(line.Cells) != 1 || !scan.IsDigit(line.Text[len(line.Text)-1]) {
		return ""
	}
	mark := scan.Continued(lex, line.Lower)
	if _, numbered := scan.MarkerAt(lex, line.Text, line.Lower); numbered || mark == nil {
		return ""
	}
	if m := trailingNumber.Find(line.Lower[mark[1]:]); m != nil {
		return m[1]
	}
	return ""
}

// dropEchoedHeadings removes the second, garbled reading of a short heading that stands over its own list.
func dropEchoedHeadings(lex *lexicon.Lexicon, lines []layout.Line) []layout.Line {
	var kept []layout.Line
	from := 0
	for i := 1; i+1 < len(lines); i++ {
		if isEchoedHeading(lex, &lines[i-1], &lines[i], &lines[i+1]) {
			kept, from = append(kept, lines[from:i]...), i+1
		}
	}
	if from == 0 {
		return lines
	}
	return append(kept, lines[from:]...)
}

func isEchoedHeading(lex *lexicon.Lexicon, heading, echo, next *layout.Line) bool {
	number := shortHeadingNumber(lex, echo)
	if number == "" || number != shortHeadingNumber(lex, heading) || heading.Left() != echo.Left() {
		return false
	}
	first, _ := scan.MarkerAt(lex, next.Text, next.Lower)
	opensList := slices.ContainsFunc(scan.ItemReadings(strings.Trim(first.Number, "()")), func(r scan.Reading) bool {
		return r.Ordinal == 1
	})
	return first.Level == model.LevelItem && opensList && first.Number != number
}

// shortHeadingNumber returns the number of an item that is only a word or two, with no figures.
func shortHeadingNumber(lex *lexicon.Lexicon, line *layout.Line) string {
	const mostWords = 3 // with the number
	if scan.WordCount(line.Text) > mostWords {
		return ""
	}
	marker, _ := scan.MarkerAt(lex, line.Text, line.Lower)
	if marker.Level != model.LevelItem || scan.HasDigit(line.Text[marker.End:]) {
		return ""
	}
	return marker.Number
}
