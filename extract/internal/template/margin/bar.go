package margin

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

// changeBars holds a page's change bars, by the drawing that measures them: each direction of writing has its own.
type changeBars map[*layout.Drawing][]model.Box

// findBars returns the upright rules in the margin that start or end at a symbol, which a table's border does not.
func findBars(lex *lexicon.Lexicon, lines []layout.Line) changeBars {
	bars := changeBars{}
	for i := range lines {
		drawing := lines[i].Drawing
		if _, seen := bars[drawing]; seen || drawing == nil {
			continue
		}
		bars[drawing] = slices.DeleteFunc(marginRules(&lines[i]), func(rule model.Box) bool {
			return !isCapped(lex, lines[i:], rule)
		})
	}
	return bars
}

// isCapped reports whether a rule of the first line's drawing has a symbol at one end.
func isCapped(lex *lexicon.Lexicon, lines []layout.Line, rule model.Box) bool {
	for i := range lines {
		if lines[i].Drawing == lines[0].Drawing && caps(lex, &lines[i], rule) {
			return true
		}
	}
	return false
}

// marginRules returns the upright rules in the right margin of a line's page.
func marginRules(line *layout.Line) (rules []model.Box) {
	const (
		start    = 0.8 // of the page's width
		shortest = 6   // points
		most     = 400 // is more than any margin holds, and bounds the search
	)
	for _, rule := range line.Drawing.Rules {
		height := rule.Bottom - rule.Top
		if rule.Left > start*line.Width && height > max(shortest, rule.Right-rule.Left) {
			rules = append(rules, rule)
		}
	}
	return rules[:min(len(rules), most)]
}

// caps reports whether a line ends in a symbol that stands at one end of a bar.
func caps(lex *lexicon.Lexicon, line *layout.Line, bar model.Box) bool {
	const (
		reach       = 14 // points
		longestCell = 12
	)
	atEnd := layout.Distance(bar.Top, line.Bottom) < reach || layout.Distance(bar.Bottom, line.Top) < reach
	if !atEnd || len(line.Cells) == 0 {
		return false
	}
	cell := line.Cells[len(line.Cells)-1]
	inLine := bar.Left >= cell.Left-1 && bar.Right <= cell.Right+1
	if !inLine || len(cell.Text) > longestCell {
		return false
	}
	_, bracketed := trailing(lex, cell.Text)
	return bracketed != nil || bare(cell.Text) != nil
}

func isBeside(line *layout.Line, bars []model.Box) bool {
	middle := (line.Top + line.Bottom) / 2
	return slices.ContainsFunc(bars, func(bar model.Box) bool { return middle > bar.Top && middle < bar.Bottom })
}

// cutTypedBar takes a "|" from the end of a working copy of a line, and reports whether there was one.
func cutTypedBar(line *layout.Line) bool {
	if len(line.Cells) == 0 {
		return false
	}
	last := &line.Cells[len(line.Cells)-1]
	if last.Text == "|" {
		line.Cells = line.Cells[:len(line.Cells)-1]
		return true
	}
	text, found := strings.CutSuffix(last.Text, " |")
	if found {
		*last = last.Slice(0, len(text))
	}
	return found
}

// spanBars gives the symbol at the head of each bar to the lines that the bar covers.
// It returns the index of the last line covered, by that of the line that opens the span.
func spanBars(lines body) map[int]int {
	var spans map[int]int
	for i, head := range lines {
		if len(head.Symbols) == 0 || head.Covered {
			continue
		}
		end := i + 1
		for ; end < len(lines) && lines[end].Barred && len(lines[end].Symbols) == 0; end++ {
			covered := lines.edit(end)
			covered.Symbols, covered.Covered = head.Symbols, true
		}
		if end == i+1 {
			continue
		}
		if end < len(lines) && slices.Equal(lines[end].Symbols, head.Symbols) {
			end++
		}
		if spans == nil {
			spans = map[int]int{}
		}
		spans[i] = end - 1
	}
	return spans
}
