package prices

import (
	"slices"
	"sort"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	statedPrices = lexicon.Means("prices.stated-prices")
	currencyWord = lexicon.Means("prices.currency-word")
	wholeTariff  = lexicon.Means("prices.whole-tariff")
	wholePage    = lexicon.Means("prices.whole-page")
)

// statement is a caption or sentence that says how the prices around it are stated: "Rates in cents per barrel".
type statement struct {
	currency
	// at is where it stands, and from and through are the first and last places that it reaches.
	at, from, through model.Position
	// inWords is set where the currency is spelled out. "Energy, $/kWh" may only head a few rows.
	inWords bool
}

// statements are those of one document, in order.
type statements struct {
	local, ofTariff []statement
}

// over returns the nearest statement that reaches a place and fits the way that its price is billed.
func (s statements) over(at model.Position, billed cue) statement {
	const reach = 16 // statements, which is more than a page holds
	next := sort.Search(len(s.local), func(i int) bool { return s.local[i].at.Compare(at) > 0 })
	for _, above := range slices.Backward(s.local[max(next-reach, 0):next]) {
		if at.Compare(above.through) <= 0 && above.fits(billed) {
			return above
		}
	}
	for _, below := range s.local[next:min(next+reach, len(s.local))] {
		if below.from.Compare(at) <= 0 && below.fits(billed) {
			return below
		}
	}
	for _, general := range s.ofTariff[:min(reach, len(s.ofTariff))] {
		if general.fits(billed) {
			return general
		}
	}
	return statement{}
}

func readStatements(lex *lexicon.Lexicon, paragraphs []outline.Paragraph) statements {
	var all statements
	var open []scope
	var section scan.Marker
	var top model.Position // of the page, or of the section where there are no pages
	for i := range paragraphs {
		p := &paragraphs[i]
		if p.Opens && p.Marker.Level != "" {
			section = p.Marker
		}
		if p.At.Page != top.Page || p.At.Page == 0 && p.Opens {
			top = p.At
		}
		open = slices.DeleteFunc(open, func(s scope) bool { return s.endsBefore(p) })
		for j := range open {
			open[j].takeIn(p)
			all.local[open[j].index].through = p.At
		}
		c, words := statementIn(lex, p)
		if !c.isStated() {
			continue
		}
		found := statement{currency: c, at: p.At, from: p.At, through: p.At, inWords: lex.Has(currencyWord, words)}
		if lex.Has(wholeTariff, words) {
			all.ofTariff = append(all.ofTariff, found)
		}
		general := lex.Has(wholePage, words)
		// A caption is over what follows. A sentence or a note may be about the table above it.
		if p.Kind == model.BlockFootnote || general && scan.HasVerb(words) {
			found.from = top
		}
		// A statement takes over from the one before it for the same unit.
		open = slices.DeleteFunc(open, func(s scope) bool { return all.local[s.index].cue == c.cue && !s.general })
		open = append(open[max(len(open)-mostOpen, 0):], scope{
			index: len(all.local), section: section, page: p.At.Page, general: general, heads: p.Opens,
		})
		all.local = append(all.local, found)
	}
	return all
}

// mostOpen is more statements than can hold at one place, and bounds the work for each paragraph.
const mostOpen = 8

// statementIn returns what a paragraph says of prices other than its own, and the words that say it.
func statementIn(lex *lexicon.Lexicon, p *outline.Paragraph) (currency, string) {
	text := p.Lower[p.Body:]
	if p.Kind == model.BlockRow && strings.Contains(text, "\t") {
		text = spanningHeading(lex, text)
	}
	if !mentionsMoney(lex, text) {
		return currency{}, ""
	}
	for _, span := range scan.Sentences(text) {
		words := text[span[0]:span[1]]
		named := denominationIn(lex, words)
		if named != scan.Bare && isAboutPrices(lex, words) {
			return currency{named, unitOf(lex, words)}, words
		}
	}
	return currency{}, ""
}

// spanningHeading returns the last cell of a row if it is over all the prices, as "Rates in cents" is.
// Any other cell speaks only for its own row or column.
func spanningHeading(lex *lexicon.Lexicon, row string) string {
	last := strings.LastIndexByte(row, '\t')
	if !lex.Starts(statedPrices, row[last:]) || mentionsMoney(lex, row[:last]) {
		return ""
	}
	return row[last+1:]
}

// isAboutPrices tells a caption, or a sentence whose subject is the prices, from one about some other sum.
func isAboutPrices(lex *lexicon.Lexicon, s string) bool {
	const (
		longestCaption = 20 // words
		longestOpening = 8  // words before the subject, as in "Unless otherwise noted, all rates"
	)
	subject, found := lex.Find(statedPrices, s)
	if !scan.HasVerb(s) {
		return found || scan.WordCount(s) <= longestCaption
	}
	return found && scan.WordCount(s[:subject.Start]) <= longestOpening && !scan.HasVerb(s[:subject.Start])
}

// scope follows a statement down the document: through its section, for as long as each page goes on with figures.
type scope struct {
	index   int
	section scan.Marker
	// page is that of the statement, or of the last figures under it.
	page int
	// general is set on one that speaks of all the rates of its page, and heads on one in its section's heading.
	general, heads bool
	// used is set once figures have come under it.
	used bool
}

func (s *scope) endsBefore(p *outline.Paragraph) bool {
	if p.At.Page > s.page+1 {
		return true
	}
	if !p.Opens || p.Marker.Level == "" {
		return false
	}
	// One that stands before any figures, or speaks for its page, is over the sections that follow there.
	overSeries := p.At.Page == s.page && !s.heads && (s.general || !s.used)
	return !overSeries && !isWithin(p.Marker, s.section)
}

func (s *scope) takeIn(p *outline.Paragraph) {
	if p.Kind == model.BlockRow && scan.HasDigit(p.Lower[p.Body:]) {
		s.page, s.used = p.At.Page, true
	}
}

// isWithin reports whether one numbered heading can open a part of the section that another opened.
func isWithin(inner, outer scan.Marker) bool {
	switch outer.Level {
	case "", model.LevelDivision:
		return inner.Level != model.LevelDivision
	case model.LevelDecimal:
		return inner.Level == model.LevelItem || strings.HasPrefix(inner.Number, outer.Number+".")
	}
	return inner.Level == model.LevelItem && itemStyle(inner) != itemStyle(outer)
}

// itemStyle is the same for the items of one list: "1." and "2.", but not "A." or "(1)".
func itemStyle(m scan.Marker) [3]bool {
	return [...]bool{strings.HasPrefix(m.Number, "("), scan.HasDigit(m.Number), m.Number == strings.ToLower(m.Number)}
}
