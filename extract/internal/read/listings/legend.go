package listings

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Legend is a tariff's explanation of its symbols.
type Legend struct {
	entries  []model.LegendEntry
	evidence model.List
	rows     map[spot]bool
	// taken holds the symbols that looked like marks in the margin, and are the legend's own.
	taken map[spot][]model.Symbol
}

// spot names a line, of which later stages make copies.
type spot struct{ page, line int }

func spotOf(line *layout.Line) spot { return spot{line.Page, line.Number} }

// ReadLegend reads the legend from all the lines of a document. It may stand in the furniture, or run on past it.
func ReadLegend(lex *lexicon.Lexicon, lines, furniture []*layout.Line) Legend {
	r := legendReader{lex: lex, legend: Legend{rows: map[spot]bool{}, taken: map[spot][]model.Symbol{}}}
	inFurniture := make(map[spot]bool, len(furniture))
	for _, line := range furniture {
		inFurniture[spotOf(line)] = true
	}
	for i, line := range lines {
		if opensLegend(lex, lines, i) {
			r.open(line)
		}
		if !r.read(line, inFurniture[spotOf(line)]) && !inFurniture[spotOf(line)] {
			r.pass(line)
		}
	}
	r.endRun()
	r.legend.evidence = r.evidence()
	return r.legend
}

// Unmark returns the pages without the symbols that the legend prints only to explain them.
func (l Legend) Unmark(pages [][]*layout.Line) [][]*layout.Line {
	if len(l.taken) == 0 {
		return pages
	}
	unmarked := make([][]*layout.Line, len(pages))
	for p, page := range pages {
		unmarked[p] = slices.Clone(page)
		for i, line := range page {
			if taken := l.taken[spotOf(line)]; taken != nil {
				isTaken := func(s model.Symbol) bool { return slices.Contains(taken, s) }
				unmarked[p][i] = new(*line)
				unmarked[p][i].Symbols = slices.DeleteFunc(slices.Clone(line.Symbols), isTaken)
			}
		}
	}
	return unmarked
}

func (l Legend) explains(symbol model.Symbol) bool {
	return slices.ContainsFunc(l.entries, func(e model.LegendEntry) bool { return e.Symbol == symbol })
}

const (
	// headingReach is how many other lines, such as abbreviations, may stand between a heading and its rows.
	headingReach = 40
	// rowReach is how many other lines may stand between two runs of one legend's rows.
	rowReach = 6
	// fewestUnheaded is how many usual explanations in a run make it a legend.
	fewestUnheaded = 3
	// fewestWhole is how many symbols make such a run the legend of the whole tariff.
	fewestWhole = 4
)

// legendReader gathers runs of rows, and keeps those that explain symbols.
type legendReader struct {
	account
	lex    *lexicon.Lexicon
	legend Legend
	run    run
	// reach is how many more lines belong to the latest heading or legend, and fresh is a heading with no rows yet.
	reach int
	fresh *layout.Line
	// loose holds the symbols in and around the legend that were not paired with words.
	loose []looseSymbol
	// setOut is set once rows have stood under a heading, or in a run too long for one page's own key.
	setOut bool
}

type looseSymbol struct {
	symbol model.Symbol
	line   *layout.Line
}

var legendHeading = lexicon.Means("listings.legend-heading")

func isLegendHeading(lex *lexicon.Lexicon, title string) bool {
	role, _ := roleOf(lex, layout.Lower(title))
	return role == model.RoleSymbols
}

// opensLegend reports whether a line, or one cell of it, heads a legend. An entry of the contents does not.
func opensLegend(lex *lexicon.Lexicon, lines []*layout.Line, i int) bool {
	line := lines[i]
	if isMidSentence(line) || isTooLongToHead(line) {
		return false
	}
	title, _ := titleOf(lex, line)
	for cell := range strings.SplitSeq(title, "\t") {
		if end := strings.IndexAny(cell, ":[("); end > 0 && scan.Continued(lex, cell) == nil {
			cell = strings.TrimRight(cell[:end], " -")
		}
		if isLegendHeading(lex, cell) {
			amongContents := i+1 < len(lines) && pointsToPage(lines[i+1]) && !mayHoldSymbol(lines[i+1])
			return !pointsToPage(line) && !amongContents
		}
	}
	return false
}

func (r *legendReader) open(heading *layout.Line) {
	r.endRun()
	r.head(r.lex, heading)
	r.fresh, r.reach = heading, headingReach
}

// mayHoldSymbol is a cheap test that most lines of a tariff fail.
func mayHoldSymbol(line *layout.Line) bool {
	return len(line.Symbols) > 0 || slices.ContainsFunc(line.Cells, func(cell layout.Cell) bool {
		return opensWithLetters(cell.Text) || hasBracketedLetters(cell.Text)
	})
}

// opensWithLetters reports whether a text starts with one letter, or two capitals, and no more.
func opensWithLetters(s string) bool {
	count := 0
	for count < len(s) && scan.IsLetter(s[count]) {
		count++
	}
	return count == 1 || count == 2 && scan.IsUpper(s[1])
}

func hasBracketedLetters(s string) bool {
	const longestSymbol = len(` "AT")`)
	for {
		open := strings.IndexAny(s, `([{<"`)
		if open < 0 {
			return false
		}
		s = s[open+1:]
		if end := strings.IndexAny(s[:min(len(s), longestSymbol)], `)]}>"`); end > 0 && scan.HasLetter(s[:end]) {
			return true
		}
	}
}

// read reports whether a line has a part in a run of rows.
func (r *legendReader) read(line *layout.Line, isFurniture bool) bool {
	const longestRow = 1500 // bytes: a whole legend in one paragraph
	isExpected := r.reach > 0 || r.run.isOpen()
	if len(line.Text) > longestRow || !isExpected && !mayHoldSymbol(line) {
		return false
	}
	row := readLegendRow(r.lex, line)
	if !slices.ContainsFunc(row.glosses, r.tells) {
		if isFurniture || len(scan.Amounts(r.lex, line.Lower, false)) > 0 && len(line.Cells) > 1 {
			return false
		}
		if len(row.glosses) > 0 && r.startsAfresh(row.glosses[0]) {
			r.endRun()
		}
	}
	return r.run.add(r.lex, line, row, r.reach > 0)
}

// startsAfresh spots a lettered paragraph straight after the legend, or a marked line at the top of the next page.
func (r *legendReader) startsAfresh(g gloss) bool {
	return r.run.isOpen() && (g.symbol == "A" || g.line.Page != r.run.lines[len(r.run.lines)-1].Page)
}

func (r *legendReader) tells(g gloss) bool { return g.standsAlone(r.lex) || g.isUsual(r.lex) }

// pass steps over a line of the body that is no row.
func (r *legendReader) pass(line *layout.Line) {
	r.endRun()
	if _, numbered := titleOf(r.lex, line); numbered && r.fresh == nil {
		r.reach = 0
	}
	r.reach = max(r.reach-1, 0)
	if r.reach == 0 {
		r.fresh = nil
	}
}

// endRun keeps all of a run that is a legend, and of any other only the rows that could be nothing else.
func (r *legendReader) endRun() {
	ended := r.run
	if !ended.isOpen() {
		return
	}
	r.run = run{}
	if r.isLegend(ended) {
		r.keepAll(ended)
		return
	}
	for _, g := range ended.glosses {
		switch {
		case g.standsAlone(r.lex):
			r.keep(g)
		case r.reach > 0 && !ended.isLettered():
			r.loose = append(r.loose, looseSymbol{g.symbol, g.line})
		}
	}
	if r.reach > 0 {
		r.noteLoose(ended)
	}
	r.reach = max(r.reach-len(ended.lines), 0)
}

func (r *legendReader) isLegend(ended run) bool {
	telling := ended.count(r.tells)
	hasMeaning := func(g gloss) bool { return g.meaning(r.lex) != "" && !scan.HasVerb(layout.Lower(g.text)) }
	switch {
	case r.fresh != nil && r.reach > 0:
		return telling > 0 || !ended.isLettered() && slices.ContainsFunc(ended.glosses, hasMeaning)
	case telling*2 <= len(ended.glosses):
		return false
	}
	return r.reach > 0 || telling >= fewestUnheaded
}

func (r *legendReader) keepAll(ended run) {
	if r.fresh != nil && !r.setOut {
		r.heading = r.fresh
	}
	for _, g := range ended.glosses {
		r.keep(g)
	}
	for _, line := range ended.lines {
		r.legend.rows[spotOf(line)] = true
	}
	r.noteLoose(ended)
	symbols := ended.count(func(gloss) bool { return true })
	r.setOut = r.setOut || r.fresh != nil || symbols >= fewestWhole
	r.fresh, r.reach = nil, rowReach
}

// keep takes the first explanation of each symbol.
func (r *legendReader) keep(g gloss) {
	r.take(g.line)
	r.legend.rows[spotOf(g.line)] = true
	if g.source != nil {
		r.legend.taken[spotOf(g.source)] = append(r.legend.taken[spotOf(g.source)], g.symbol)
	}
	if !r.legend.explains(g.symbol) {
		entry := model.LegendEntry{Symbol: g.symbol, Meaning: g.meaning(r.lex), Text: g.text, At: g.line.At()}
		r.legend.entries = append(r.legend.entries, entry)
	}
}

// noteLoose records the halves of rows that a run could not pair.
func (r *legendReader) noteLoose(ended run) {
	r.loose = slices.Concat(r.loose, ended.lone, ended.loose)
	for _, g := range ended.unnamed {
		r.miss(g.line)
	}
}

// evidence never calls a page's own key whole, since it explains only the symbols of that page.
func (r *legendReader) evidence() model.List {
	for _, l := range r.loose {
		if !r.legend.explains(l.symbol) {
			r.miss(l.line)
		}
	}
	list := r.list(model.RoleSymbols, len(r.legend.entries))
	if list.Extent == model.ListWhole && !r.setOut {
		list.Extent = model.ListPartial
	}
	return list
}

// isMidSentence spots a full line of running text that starts in lower case, which most lines of a book are.
func isMidSentence(line *layout.Line) bool {
	const shortestFullLine = 60
	isFull := len(line.Cells) == 1 && len(line.Text) > shortestFullLine
	return isFull && line.Wraps && !line.Gap && scan.IsLower(line.Text[0])
}

// isTooLongToHead spots a line that is longer than any heading, and has no colon or bracket to end one early.
func isTooLongToHead(line *layout.Line) bool {
	const longestHeading = 80 // with its number
	return len(line.Text) > longestHeading && !strings.ContainsAny(line.Text[:longestHeading], ":[(\t")
}
