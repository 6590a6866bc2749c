// Package margin takes change symbols out of the text and ties each to its line.
package margin

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// usualLetters are believed without brackets, or at the end of running text.
const usualLetters = "CDEIKLMNOPRSTXZ"

var (
	twoLetter = words.Of(`AT CP CR CT DR FC MT NR RT`)
	// citing words are followed by a paragraph letter, not a symbol.
	citing = words.Of(`paragraph paragraphs subparagraph section subsection item clause part in and or to
		through of see under column note line rule`)
)

// Strip moves every symbol from the text of the lines to their Symbols.
// A line that held nothing else is left with no cells.
func Strip(_ *lexicon.Lexicon, doc *layout.Document) *layout.Document {
	lowerCase := !hasCapitals(doc)
	for _, page := range doc.Pages {
		markBars(page)
		for i := range page.Lines {
			stripLine(&page.Lines[i], lowerCase)
		}
	}
	return doc
}

func hasCapitals(doc *layout.Document) bool {
	return slices.ContainsFunc(doc.Pages, func(p layout.Page) bool {
		return slices.ContainsFunc(p.Lines, func(l layout.Line) bool { return l.Text != l.Lower })
	})
}

func stripLine(line *layout.Line, lowerCase bool) {
	if namesColumns(line) {
		return
	}
	changed := false
	var ahead []model.Symbol // FERC prints [I] before the amount
	lastAmount := -1
	for i := range line.Cells {
		cell := &line.Cells[i]
		text := cell.Text
		if lowerCase {
			text = strings.ToUpper(text)
		}
		keep, symbols := trailing(text)
		last := i == len(line.Cells)-1
		if symbols == nil && last && inMargin(line, i) {
			keep, symbols = bare(text)
		}
		leads := keep == 0 && !last
		if symbols != nil && leads && i == 0 && text[0] == '(' && !onlySymbols(line.Cells[1:]) {
			continue // a paragraph letter, or a row of the legend
		}
		if symbols != nil && leads && text[0] == '[' && scan.HasDigit(scan.FirstWord(line.Cells[i+1].Text)) {
			ahead, cell.Text, changed = symbols, "", true
			continue
		}
		if symbols != nil && (!leads || i > 0 || text[0] == '(') {
			cell.Right = cell.Left + (cell.Right-cell.Left)*float32(keep)/float32(len(text))
			cell.Text, changed = cell.Text[:min(keep, len(cell.Text))], true
		} else {
			symbols = nil
		}
		if rest, found := leading(cell.Text); found != nil {
			ahead, cell.Text, changed = found, rest, true
		}
		if cell.Text != "" {
			cell.Symbols, ahead = ahead, nil
			if endsInAmount(cell.Text) {
				lastAmount = i
			}
		}
		if lastAmount >= 0 && (!last || hasOwnSymbols(line.Cells[:lastAmount]) || besideAmount(line, lastAmount, i)) {
			line.Cells[lastAmount].Symbols = append(line.Cells[lastAmount].Symbols, symbols...)
		} else {
			line.Symbols = append(line.Symbols, symbols...)
		}
	}
	if changed {
		line.SetCells(line.Cells)
	}
}

// namesColumns spots the "(A) (B) (C)" row above a table.
func namesColumns(line *layout.Line) bool {
	return len(line.Cells) > 1 && strings.Contains(line.Text, "(A)\t(B)")
}

func onlySymbols(cells []layout.Cell) bool {
	return !slices.ContainsFunc(cells, func(c layout.Cell) bool {
		keep, symbols := trailing(c.Text)
		return keep > 0 || symbols == nil
	})
}

func hasOwnSymbols(cells []layout.Cell) bool {
	return slices.ContainsFunc(cells, func(c layout.Cell) bool { return len(c.Symbols) > 0 })
}

// besideAmount tells a symbol set against the last amount from one out in the margin.
func besideAmount(line *layout.Line, amount, symbol int) bool {
	const near = 14
	return line.Geometry.HasColumns() && (amount == symbol || line.Cells[symbol].Left-line.Cells[amount].Right < near) &&
		line.Cells[symbol].Left < 0.88*line.Width
}

func endsInAmount(s string) bool {
	s = strings.TrimRightFunc(s, func(r rune) bool { return layout.IsNoteMark(r) || strings.ContainsRune(") %¢", r) })
	return s != "" && scan.IsDigit(s[len(s)-1]) && strings.ContainsAny(scan.LastWord(s), ".$")
}

// inMargin reports whether a cell stands where a letter with no brackets can only be a symbol.
func inMargin(line *layout.Line, i int) bool {
	if line.Geometry.HasColumns() {
		return line.Cells[i].Left > 0.85*line.Width
	}
	return i > 0 && endsInAmount(line.Cells[i-1].Text)
}

// bare reads a cell such as "I" or "T/N".
func bare(s string) (keep int, symbols []model.Symbol) {
	if len(s) > 8 {
		return len(s), nil
	}
	for letter := range strings.FieldsFuncSeq(s, func(r rune) bool { return r == '/' || r == ',' || r == ' ' }) {
		if len(letter) != 1 || !strings.Contains(usualLetters, letter) {
			return len(s), nil
		}
		symbols = append(symbols, model.Symbol(letter))
	}
	return 0, slices.Compact(symbols)
}

// trailing reads the bracketed symbols that end a cell, and returns the length of the rest.
func trailing(s string) (keep int, symbols []model.Symbol) {
	usual := true
	rest := s
	for {
		rest = strings.TrimRight(rest, " |")
		open := strings.LastIndexAny(rest, "([")
		if open < 0 || len(rest)-open > 9 || !strings.ContainsAny(rest[len(rest)-1:], ")]") {
			break
		}
		found := letters(rest[open+1 : len(rest)-1])
		if found == nil {
			break
		}
		for _, symbol := range found {
			usual = usual && (len(symbol) == 2 || strings.Contains(usualLetters, string(symbol)))
		}
		symbols, rest = append(found, symbols...), rest[:open]
	}
	if symbols == nil {
		return len(s), nil
	}
	attached := rest != "" && s[len(rest)] != ' '
	if rest != "" && !endsInAmount(rest) && (attached || !usual || citing.Has(layout.Lower(scan.LastWord(rest)))) {
		return len(s), nil
	}
	if attached && !strings.Contains(rest, "$") && s[len(rest)] == '(' && scan.HasLetter(rest) {
		return len(s), nil // "Section 2.1(C)"
	}
	return len(rest), symbols
}

// leading reads the "[I]" of "[I] 203.87".
func leading(s string) (rest string, symbols []model.Symbol) {
	if len(s) < 4 || s[0] != '[' || s[2] != ']' {
		return s, nil
	}
	rest = strings.TrimLeft(s[3:], " ")
	if rest == "" || !scan.IsDigit(rest[0]) && rest[0] != '$' {
		return s, nil
	}
	return rest, letters(s[1:2])
}

func letters(inner string) []model.Symbol {
	var symbols []model.Symbol
	for part := range strings.FieldsFuncSeq(inner, func(r rune) bool { return r == '/' || r == ',' || r == ' ' }) {
		if !twoLetter.Has(part) && (len(part) != 1 || part[0] < 'A' || part[0] > 'Z') {
			return nil
		}
		symbols = append(symbols, model.Symbol(part))
	}
	if inner == "N/A" {
		return nil
	}
	return symbols
}
