package grid

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

var (
	tierBefore = lexicon.Means("prices.tier-before")
	tierAfter  = lexicon.Means("prices.tier-after")
	unitWord   = lexicon.Means("tables.unit-opening")
)

// figures finds what may be prices in the lines of a table. It remembers a page's, since each line is asked for twice.
type figures struct {
	lex   *lexicon.Lexicon
	known map[*layout.Line][]scan.AmountMatch
}

// in returns the amounts of a line that stand as values do, and the words that stand in for one.
func (f *figures) in(line *layout.Line, from int) []scan.AmountMatch {
	if found, known := f.known[line]; known {
		return found
	}
	s := line.Lower[from:]
	var found []scan.AmountMatch
	amounts := scan.Amounts(f.lex, s, true)
	for i, m := range amounts {
		if (f.standsAsValue(s, m) || hasSymbol(line, from, m)) && !f.boundsTier(s, amounts, i) {
			found = append(found, m)
		}
	}
	found = append(found, standIns(f.lex, s, found)...)
	slices.SortFunc(found, func(a, b scan.AmountMatch) int { return cmp.Compare(a.Start, b.Start) })
	for i := range found {
		found[i].Start += from
		found[i].End += from
	}
	f.known[line] = found
	return found
}

// standsAsValue reports whether a number is money by its sign, or else sits in a cell as a price would.
func (f *figures) standsAsValue(s string, m scan.AmountMatch) bool {
	rest := strings.TrimLeft(s[m.End:scan.CellEnd(s, m.End)], " ")
	hasUnit := strings.HasPrefix(rest, "/") || scan.StartsWith(f.lex, unitWord, rest)
	endsCell := !scan.HasLetter(rest) || hasUnit
	switch m.Denomination {
	case scan.Dollars, scan.Cents:
		return !strings.HasSuffix(s[:m.Start], "per ")
	case scan.Percent:
		inLabel := !opensCell(s, m) && strings.Contains(s[m.End:], "\t")
		return endsCell && !inLabel
	}
	return endsCell && (opensCell(s, m) || followsFigure(s[:m.Start]) || f.leadsFigures(s, m))
}

// hasSymbol reports whether a decimal ends a cell that a change symbol stood in, which only a price has.
func hasSymbol(line *layout.Line, from int, m scan.AmountMatch) bool {
	i, start := line.CellAt(from + m.Start)
	cell := &line.Cells[i]
	rest := cell.Text[min(from+m.End-start, len(cell.Text)):]
	return len(cell.Symbols) > 0 && !scan.HasLetter(rest)
}

// opensCell reports whether a number starts its cell. A short one alone on its line is a paragraph's number.
func opensCell(s string, m scan.AmountMatch) bool {
	const shortest = 4
	if m.Start > 0 {
		return s[m.Start-1] == '\t'
	}
	return len(m.Amount) >= shortest || strings.Contains(s[m.End:], "\t")
}

// followsFigure reports whether a text ends in a decimal, or in words that a figure in the same cell may follow.
func followsFigure(before string) bool {
	word := scan.LastWord(strings.TrimRight(before, " "))
	return strings.Contains(word, ".") && scan.IsDigit(word[len(word)-1])
}

// leadsFigures spots the first of a row of like figures, set so close to its label that the two came as one cell.
func (f *figures) leadsFigures(s string, m scan.AmountMatch) bool {
	const fewestPlaces = 3
	rest, tabbed := strings.CutPrefix(s[m.End:], "\t")
	if !tabbed || m.Amount.Places() < fewestPlaces {
		return false
	}
	next := scan.Amounts(f.lex, rest, true)
	return len(next) > 0 && next[0].Start == 0 && next[0].Amount.Places() == m.Amount.Places()
}

// boundsTier spots the $500 of "Over $500", "$500 or more" and "$100 - $500", in a label that a value follows.
func (f *figures) boundsTier(s string, amounts []scan.AmountMatch, i int) bool {
	m := amounts[i]
	cellStart, cellEnd := strings.LastIndexByte(s[:m.Start], '\t')+1, scan.CellEnd(s, m.End)
	before, after := strings.TrimSpace(s[cellStart:m.Start]), strings.TrimSpace(s[m.End:cellEnd])
	if f.lex.Ends(tierBefore, before) || strings.HasSuffix(before, "<") || strings.HasSuffix(before, ">") {
		return cellEnd < len(s) || i+1 < len(amounts)
	}
	if cellEnd == len(s) {
		return false
	}
	isRangeEnd := IsRange(scan.LastWord(before)) && scan.HasDigit(before) ||
		IsRange(scan.FirstWord(after)) && len(after) > 2
	if isRangeEnd {
		// A range of prices has a label before it, or no value after it.
		return cellStart == 0 && scan.HasDigit(s[cellEnd:])
	}
	return strings.HasPrefix(after, "+") || scan.StartsWith(f.lex, tierAfter, after)
}

// IsRange reports whether the text between two amounts makes them the ends of a range.
func IsRange(between string) bool { return between == "-" || strings.EqualFold(between, "to") }
