package listings

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// run is rows of symbols and words that follow one another.
type run struct {
	glosses []gloss
	lines   []*layout.Line
	// lone holds the symbols that had a line to themselves, and unnamed the explanations that had no symbol.
	// Each waits for the other, in order.
	lone    []looseSymbol
	unnamed []gloss
	// loose holds the other symbols on the run's lines.
	loose []looseSymbol
}

func (r *run) isOpen() bool { return len(r.lines) > 0 }

// add reports whether a line has a part in the run. Half of a row has one only where a legend is expected.
func (r *run) add(lex *lexicon.Lexicon, line *layout.Line, row legendRow, expected bool) bool {
	expected = expected || r.isOpen()
	if len(row.words)+len(row.glosses) == 0 {
		return expected && r.addLone(line, row.symbols)
	}
	used := false
	for i, words := range row.words {
		placed := r.addWords(lex, line, words, expected && i == 0 && len(row.glosses) == 0)
		// Words in the place of a symbol are an abbreviation, and the rest of the line explains that.
		if !placed && len(r.glosses) > 0 && words.Overlap(r.glosses[len(r.glosses)-1].cell()) > 0 {
			break
		}
		used = used || placed
	}
	for _, g := range row.glosses {
		// The wrapped end of an explanation may have a mark in the margin.
		mayBeWrapped := g.source != nil && len(row.glosses) == 1 && !isExplanation(lex, layout.Lower(g.text))
		if !mayBeWrapped || !r.wrap(line, g.cell()) {
			r.glosses = append(r.glosses, g)
		}
		used = true
	}
	if !used && (!expected || !printsSymbol(line, row)) {
		return false
	}
	for _, symbol := range row.symbols {
		r.loose = append(r.loose, looseSymbol{symbol, line})
	}
	r.lines = append(r.lines, line)
	return true
}

// printsSymbol reports whether a symbol stands among a line's words, and not only in its margin.
func printsSymbol(line *layout.Line, row legendRow) bool {
	return len(row.symbols) > len(line.Symbols) && !scan.HasDigit(line.Text)
}

func (r *run) addLone(line *layout.Line, symbols []model.Symbol) bool {
	if len(symbols) == 0 || scan.HasDigit(line.Text) {
		return false
	}
	for _, symbol := range symbols {
		r.lone = append(r.lone, looseSymbol{symbol, line})
	}
	r.lines = append(r.lines, line)
	r.pairHalves()
	return true
}

// addWords finds a place for words that have no symbol on their line.
func (r *run) addWords(lex *lexicon.Lexicon, line *layout.Line, words layout.Cell, mayOpen bool) bool {
	lower := layout.Lower(words.Text)
	suitsLone := len(r.lone) > 0 && isUsual(r.lone[0].symbol, meaningOf(lex, lower)) && !scan.HasDigit(line.Text)
	opens := mayOpen && (suitsLone || lex.Starts(signifies, lower))
	if !opens && r.wrap(line, words) {
		return true
	}
	isWholeKey := mayOpen && len(line.Cells) == 1 && isKey(lex, lower)
	if !opens && !isWholeKey {
		return false
	}
	r.unnamed = append(r.unnamed, glossOf("", borrowed, line, words))
	r.pairHalves()
	return true
}

func (r *run) pairHalves() {
	for len(r.lone) > 0 && len(r.unnamed) > 0 {
		g := r.unnamed[0]
		g.symbol, g.source = r.lone[0].symbol, r.lone[0].line
		r.glosses, r.lone, r.unnamed = append(r.glosses, g), r.lone[1:], r.unnamed[1:]
	}
}

// wrap adds words to the explanation above them, and reports whether they go on with it.
func (r *run) wrap(line *layout.Line, words layout.Cell) bool {
	const mostColumns, longestText = 4, 600
	above := r.glosses
	if len(r.unnamed) > 0 {
		above = r.unnamed
	}
	for i := len(above) - 1; i >= max(len(above)-mostColumns, 0); i-- {
		g := &above[i]
		if line.Geometry.HasColumns() && words.Overlap(g.cell()) <= 0 {
			continue
		}
		if len(g.text) > longestText || !g.goesOnWith(line, words) {
			return false
		}
		g.text += " " + words.Text
		return true
	}
	return false
}

func (g gloss) cell() layout.Cell { return layout.Cell{Text: g.text, Left: g.left, Right: g.right} }

// goesOnWith reports whether words under an explanation hang from it, or take up its sentence.
func (g gloss) goesOnWith(line *layout.Line, words layout.Cell) bool {
	const indent = 3 // points
	hangs := line.Wraps && !line.Gap && words.Left > g.left+indent
	startsSmall := scan.IsLetter(words.Text[0]) && !scan.IsUpper(words.Text[0]) && g.line.Text != g.line.Lower
	isUnfinished := !strings.HasSuffix(g.text, ".")
	return line.Page == g.line.Page && hangs || startsSmall && isUnfinished
}

// count returns how many different symbols have a gloss that passes a test.
func (r *run) count(test func(gloss) bool) int {
	var symbols []model.Symbol
	for _, g := range r.glosses {
		if !slices.Contains(symbols, g.symbol) && test(g) {
			symbols = append(symbols, g.symbol)
		}
	}
	return len(symbols)
}

// isLettered reports whether the run starts as a list of lettered paragraphs does.
func (r *run) isLettered() bool {
	return len(r.glosses) > 0 && r.glosses[0].symbol == "A" && (len(r.glosses) == 1 || r.glosses[1].symbol == "B")
}
