package listings

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// form is how a symbol is set beside its explanation.
type form uint8

const (
	bracketedFirst form = iota
	bareFirst
	// borrowed is a symbol that follows its words or stands apart from them, as any mark in the margin does.
	borrowed
)

// gloss is a symbol and the words beside it, which may or may not explain it.
type gloss struct {
	symbol model.Symbol
	form   form
	text   string
	// line holds the start of the words, and source the symbol if that was taken for a mark in the margin.
	line, source *layout.Line
	// left and right are the edges of the symbol and its words together.
	left, right float32
}

// piece is a stretch of one cell: a symbol, or the words between symbols.
type piece struct {
	layout.Cell
	symbol model.Symbol
	bare   bool
	// inSentence is set on a symbol that follows words which are no part of a legend.
	inSentence bool
}

// legendRow is what one line may give to a legend.
type legendRow struct {
	glosses []gloss
	// words have no symbol, and symbols no words.
	words   []layout.Cell
	symbols []model.Symbol
}

var (
	bracketedSymbol = scan.NewPattern(`[(\[{<] ?"?([A-Za-z]|[A-Z]{2})"? ?[)\]}>]|"([A-Z]{1,2})"`)
	// bareSymbol's groups are the symbol and what parts it from its words.
	bareSymbol = scan.NewPattern(`^([A-Za-z]|[ACDFMNR][TRPC])($| ?[:=] ?| ?-+ | -+|\.? )`)
)

// punctuation parts a symbol from its words, and one entry from the next.
const punctuation = " -:=,;/"

// readLegendRow pairs each symbol of a line with its words.
func readLegendRow(lex *lexicon.Lexicon, line *layout.Line) legendRow {
	var pieces []piece
	for _, cell := range line.Cells {
		pieces = append(pieces, piecesOf(lex, line, cell)...)
	}
	var row legendRow
	if endsInSymbols(lex, line, pieces) {
		row.pairBackward(line, pieces)
	} else {
		row.pairForward(lex, line, pieces)
	}
	for _, symbol := range line.Symbols {
		if !line.Covered && !row.borrow(lex, line, symbol) {
			row.symbols = append(row.symbols, symbol)
		}
	}
	return row
}

func piecesOf(lex *lexicon.Lexicon, line *layout.Line, cell layout.Cell) (pieces []piece) {
	from := 0
	addWords := func(end int) {
		start := end - len(strings.TrimLeft(cell.Text[from:end], punctuation))
		if text := strings.TrimRight(cell.Text[start:end], punctuation); scan.HasLetter(text) {
			pieces = append(pieces, piece{Cell: cell.Slice(start, start+len(text))})
		}
	}
	if m := bareSymbol.Index(cell.Text); m != nil && opensBare(lex, line, cell.Text, m) {
		pieces = append(pieces, piece{Cell: cell.Slice(0, m[3]), symbol: symbolOf(cell.Text[:m[3]]), bare: true})
		from = m[1]
	}
	for _, m := range bracketedSymbol.All(cell.Text) {
		letters := scan.Group(cell.Text, m, 1) + scan.Group(cell.Text, m, 2)
		before, after := cell.Text[from:m[0]], cell.Text[m[1]:]
		if isItemLetter(lex, line, letters, after) || isCited(lex, before, after) {
			continue
		}
		opensList := strings.HasSuffix(strings.TrimSpace(before), ":")
		inSentence := before != "" && !opensList
		if len(pieces) > 0 {
			inSentence = pieces[len(pieces)-1].inSentence
		}
		addWords(m[0])
		pieces = append(pieces, piece{Cell: cell.Slice(m[0], m[1]), symbol: symbolOf(letters), inSentence: inSentence})
		from = m[1]
	}
	addWords(len(cell.Text))
	return pieces
}

func symbolOf(letters string) model.Symbol { return model.Symbol(strings.ToUpper(letters)) }

// opensBare tells the "I" of "I - Increase" from an article, an initial or a paragraph's letter.
func opensBare(lex *lexicon.Lexicon, line *layout.Line, text string, m []int) bool {
	letters, parting, rest := scan.Group(text, m, 1), scan.Group(text, m, 2), layout.Lower(text[m[1]:])
	switch {
	case lex.Starts(signifies, rest):
		return true
	case isItemLetter(lex, line, letters, rest), parting == ". ":
		return false
	case parting == " ":
		return isUsual(symbolOf(letters), meaningOf(lex, rest)) && symbolOf(letters) != "A"
	}
	return true
}

// isItemLetter spots the "(a)" of "(a) New Rates", in text that has capitals and would give a symbol one.
func isItemLetter(lex *lexicon.Lexicon, line *layout.Line, letters, after string) bool {
	return !scan.IsUpper(letters[0]) && line.Text != line.Lower && !lex.Starts(signifies, layout.Lower(after))
}

// isCited spots a symbol that an explanation only mentions, as in "moved from the page that bears (K) beside it".
func isCited(lex *lexicon.Lexicon, before, after string) bool {
	before, after = strings.TrimRight(before, " "), strings.TrimLeft(after, " ")
	if before == "" || after == "" || !scan.IsLetter(before[len(before)-1]) {
		return false
	}
	goesOn := scan.IsLetter(after[0]) && !scan.IsUpper(after[0])
	return goesOn && !lex.Starts(signifies, after) && meaningOf(lex, scan.FirstWord(after)) == ""
}

// endsInSymbols reports whether a line puts each symbol after its explanation.
func endsInSymbols(lex *lexicon.Lexicon, line *layout.Line, pieces []piece) bool {
	if len(pieces) < 2 || pieces[0].symbol != "" || pieces[1].symbol == "" {
		return false
	}
	endsInSymbol := pieces[len(pieces)-1].symbol != "" || len(line.Symbols) > 0
	return endsInSymbol && meaningOf(lex, layout.Lower(pieces[0].Text)) != "" && !isLegendHeading(lex, pieces[0].Text)
}

func (r *legendRow) pairBackward(line *layout.Line, pieces []piece) {
	for _, p := range pieces {
		switch last := len(r.words) - 1; {
		case p.symbol == "":
			r.words = append(r.words, p.Cell)
		case last < 0:
			r.symbols = append(r.symbols, p.symbol)
		default:
			r.glosses = append(r.glosses, glossOf(p.symbol, borrowed, line, r.words[last]))
			r.words = r.words[:last]
		}
	}
}

func (r *legendRow) pairForward(lex *lexicon.Lexicon, line *layout.Line, pieces []piece) {
	var waiting []piece
	for _, p := range pieces {
		switch {
		case p.symbol != "":
			waiting = append(waiting, p)
		case len(waiting) == 0:
			r.words = append(r.words, p.Cell)
		case !lex.Is(eitherSymbol, layout.Lower(p.Text)):
			r.explain(lex, line, waiting, p.Cell)
			waiting = nil
		}
	}
	for _, p := range waiting {
		r.symbols = append(r.symbols, p.symbol)
	}
}

// explain gives some words to the symbols before them.
func (r *legendRow) explain(lex *lexicon.Lexicon, line *layout.Line, symbols []piece, words layout.Cell) {
	lower := layout.Lower(words.Text)
	for i, p := range symbols {
		// In "[N] [I] Increase" the first symbol marks the row as new. In "(L), (M) Moved" both are explained.
		marksRow := i < len(symbols)-1 && !isUsual(p.symbol, meaningOf(lex, lower))
		if marksRow || p.inSentence && !lex.Starts(signifies, lower) {
			r.symbols = append(r.symbols, p.symbol)
			continue
		}
		g := glossOf(p.symbol, bracketedFirst, line, words)
		if p.bare {
			g.form = bareFirst
		}
		g.left = p.Left
		r.glosses = append(r.glosses, g)
	}
}

func glossOf(symbol model.Symbol, f form, line *layout.Line, words layout.Cell) gloss {
	return gloss{symbol: symbol, form: f, text: words.Text, line: line, left: words.Left, right: words.Right}
}

// borrow finds the words for a symbol that was taken for a mark in the margin, and reports whether there were any.
func (r *legendRow) borrow(lex *lexicon.Lexicon, line *layout.Line, symbol model.Symbol) bool {
	suits := func(text string) bool { return isUsual(symbol, meaningOf(lex, layout.Lower(text))) }
	i := slices.IndexFunc(r.words, func(c layout.Cell) bool { return suits(c.Text) && !scan.HasDigit(c.Text) })
	if i < 0 {
		i = slices.IndexFunc(r.words, func(c layout.Cell) bool { return isExplanation(lex, layout.Lower(c.Text)) })
	}
	if i >= 0 && !strings.Contains(line.Text, "$") {
		g := glossOf(symbol, borrowed, line, r.words[i])
		g.source = line
		r.glosses, r.words = append(r.glosses, g), slices.Delete(r.words, i, i+1)
		return true
	}
	// In the three cells "[N]", "[I]" and "Increase", it is the first that is the mark.
	if len(r.glosses) == 1 && r.glosses[0].form == bracketedFirst {
		g := &r.glosses[0]
		if suits(g.text) && isKey(lex, layout.Lower(g.text)) && !g.isUsual(lex) {
			g.symbol, g.source = symbol, line
			return true
		}
	}
	return false
}

func (g gloss) meaning(lex *lexicon.Lexicon) model.Meaning {
	return meaningOf(lex, layout.Lower(g.text))
}

// isUsual reports whether the words give the symbol a meaning that it commonly has, and are no sentence about a rate.
func (g gloss) isUsual(lex *lexicon.Lexicon) bool {
	lower := layout.Lower(g.text)
	return isUsual(g.symbol, meaningOf(lex, lower)) && (lex.Starts(signifies, lower) || !scan.HasVerb(lower))
}

// standsAlone reports whether the words explain the symbol wherever they are printed.
func (g gloss) standsAlone(lex *lexicon.Lexicon) bool {
	lower := layout.Lower(g.text)
	if g.form == borrowed {
		return false
	}
	return lex.Starts(signifies, lower) || g.form == bracketedFirst && isKey(lex, lower)
}
