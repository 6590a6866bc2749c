package listings

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// legend gathers the explanations of symbols.
type legend struct {
	account
	lex     *lexicon.Lexicon
	entries []model.LegendEntry
	// last is the last line of the latest row.
	last *layout.Line
	// run counts the rows that have followed one another.
	run int
	// setOut is set once rows have stood under a heading, or in a run too long for one page's own key.
	setOut bool
}

// shortestRun is how many rows with no heading make a legend of the whole tariff.
const shortestRun = 4

var (
	// legendRow's groups are a symbol in brackets, a symbol without them, and the explanation.
	legendRow = scan.NewPattern(`^(?:[(\["]([A-Za-z]{1,2})[)\]"]|([A-Za-z]|[ACDFMNR][TRPC]))` +
		`(?:[ \t]*[-:=][ \t]*|[ \t]+)(\S.*)$`)
	bracketed = scan.NewPattern(`[(\[]([a-z])[)\]]`)
	// rowStart is anything that may be a symbol, set apart at the start of a line.
	rowStart = scan.NewPattern(`^(?:[(\[] ?[A-Z]{1,3} ?[)\]]|[A-Z](?:\t| [-=] ))`)
)

// read returns the number of lines, from line i of a page, that explain symbols.
func (l *legend) read(page []*layout.Line, i int, underHeading bool) int {
	line := page[i]
	follows := i > 0 && page[i-1] == l.last
	start := l.afterOwnHeading(line)
	if start > 0 {
		l.head(l.lex, line)
		underHeading = true
	}
	entries, used := l.readKeys(line, start), 1
	if len(entries) == 0 || underHeading && start == 0 && len(entries) == 1 {
		entries, used = l.readRow(page[i:], underHeading)
	}
	if len(entries) == 0 {
		if start > 0 || (underHeading || follows) && l.looksLikeRow(line) {
			l.miss(line)
		}
		return 0
	}
	if !follows {
		l.run = 0
		if i > 0 && l.looksLikeRow(page[i-1]) {
			l.miss(page[i-1])
		}
	}
	if hidesRow(line, entries) {
		l.miss(line)
	}
	l.add(entries)
	l.take(line)
	l.last, l.run = page[i+used-1], l.run+1
	l.setOut = l.setOut || underHeading || l.run >= shortestRun
	return used
}

// afterOwnHeading returns the offset of the first symbol in "Symbols: [N] New", and 0 for any other line.
func (l *legend) afterOwnHeading(line *layout.Line) int {
	heading, rest, found := strings.Cut(line.Lower, ":")
	rest = strings.TrimLeft(rest, " \t")
	if !found || !scan.HasAnyPrefix(rest, "(", "[") {
		return 0
	}
	if role, _ := roleOf(l.lex, heading); role != model.RoleSymbols {
		return 0
	}
	return len(line.Lower) - len(rest)
}

// readKeys reads a line of short keys, such as "(I) Increase  (D) Decrease". Their words tell them anywhere.
func (l *legend) readKeys(line *layout.Line, start int) (keys []model.LegendEntry) {
	if first := line.Lower[start]; first != '(' && first != '[' {
		return nil
	}
	marks := bracketed.All(line.Lower)
	if len(marks) == 0 || marks[0][0] != start {
		return nil
	}
	for n, mark := range marks {
		end := len(line.Text)
		if n+1 < len(marks) {
			end = marks[n+1][0]
		}
		text := strings.Trim(line.Text[mark[1]:end], " \t-:=,;")
		if !isKey(l.lex, layout.Lower(text)) || isItemLetter(line, mark) {
			return nil
		}
		keys = append(keys, l.entry(scan.Group(line.Lower, mark, 1), text, line))
	}
	return keys
}

// isItemLetter spots the "(a)" of "(a) New Rates", in text that has capitals and would give a symbol one.
func isItemLetter(line *layout.Line, mark []int) bool {
	return line.Text != line.Lower && line.Text[mark[2]] == line.Lower[mark[2]]
}

// readRow reads one symbol and its explanation, which may wrap. Away from a heading it must say "to signify".
func (l *legend) readRow(lines []*layout.Line, underHeading bool) (entries []model.LegendEntry, used int) {
	const longestRow, symbolRoom = 300, 24
	line := lines[0]
	if len(line.Text) > longestRow {
		return nil, 0
	}
	if !underHeading && !l.lex.Has(signifies, line.Lower[:min(len(line.Lower), symbolRoom)]) {
		return nil, 0
	}
	m := legendRow.Find(line.Text)
	if m == nil {
		return nil, 0
	}
	inBrackets, bare, text := m[1], m[2], m[3]
	for used = 1; used < len(lines) && wrapsFrom(line, lines[used]); used++ {
		text += " " + lines[used].Text
	}
	entry := l.entry(inBrackets+bare, text, line)
	says := l.lex.Starts(signifies, layout.Lower(text))
	isArticle := strings.HasPrefix(line.Lower, "a ") && scan.IsLetter(line.Text[2])
	isPlausible := inBrackets != "" || entry.Meaning != "" && !isArticle
	if !says && (!underHeading || !isPlausible) {
		return nil, 0
	}
	return []model.LegendEntry{entry}, used
}

func wrapsFrom(row, next *layout.Line) bool {
	return next.Wraps && !next.Gap && next.Left() > row.Left() && !legendRow.Match(next.Text)
}

func (l *legend) entry(symbol, text string, line *layout.Line) model.LegendEntry {
	return model.LegendEntry{
		Symbol:  model.Symbol(strings.ToUpper(symbol)),
		Meaning: meaningOf(l.lex, layout.Lower(text)),
		Text:    text,
		At:      line.At(),
	}
}

// add keeps the first explanation of each symbol.
func (l *legend) add(entries []model.LegendEntry) {
	for _, entry := range entries {
		if !slices.ContainsFunc(l.entries, func(e model.LegendEntry) bool { return e.Symbol == entry.Symbol }) {
			l.entries = append(l.entries, entry)
		}
	}
}

// looksLikeRow reports whether a line is a symbol with some words, or an explanation that has lost its symbol.
func (l *legend) looksLikeRow(line *layout.Line) bool {
	return rowStart.Match(line.Text) || l.lex.Starts(signifies, line.Lower) || isKey(l.lex, line.Lower)
}

// hidesRow reports whether a line read as one row has a second beside it.
func hidesRow(line *layout.Line, entries []model.LegendEntry) bool {
	if len(entries) > 1 {
		return false
	}
	// The second row's symbol is still in the text, or was taken for a mark in the margin.
	const ownCells = 3
	hasSecondSymbol := slices.ContainsFunc(line.Cells[1:], func(c layout.Cell) bool { return rowStart.Match(c.Text) })
	return hasSecondSymbol || len(line.Cells) >= ownCells && len(line.Symbols) > 0 && line.Cells[1].Text != "-"
}

// evidence never calls a page's own key whole, since it explains only the symbols of that page.
func (l *legend) evidence() model.List {
	list := l.list(model.RoleSymbols, len(l.entries))
	if list.Extent == model.ListWhole && !l.setOut {
		list.Extent = model.ListPartial
	}
	return list
}
