package outline

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// Numbers is a set of section numbers, whatever their case and punctuation.
type Numbers map[string]bool

// Has reports whether the set holds a number, such as "2.1" or "Rule 7".
func (n Numbers) Has(number string) bool { return n[numberKey(number)] }

func (n Numbers) add(number string) { n[numberKey(number)] = true }

func numberKey(number string) string { return strings.Join(model.SheetNumber(number).Parts(), ".") }

// findUnplaced gathers the numbers that may be those of headings which were not read as such:
// in a page's header or title, or run into a paragraph or a table.
func findUnplaced(lex *lexicon.Lexicon, doc *model.Document, paragraphs []Paragraph) Numbers {
	found := Numbers{}
	for i := range doc.Sheets {
		found.add(doc.Sheets[i].Section)
		found.add(doc.Sheets[i].Division)
	}
	for _, line := range doc.Running {
		found.addLeading(lex, strings.ToUpper(line), line)
	}
	for i := range paragraphs {
		p := &paragraphs[i]
		if p.Kind == model.BlockListing || p.Kind == model.BlockRepeat && p.PageTitle == nil {
			continue
		}
		for j, line := range p.Sources {
			if j > 0 || !p.Opens || p.Marker.Level == "" {
				found.addLeading(lex, line.Text, line.Lower)
			}
		}
		found.addRunIn(lex, p)
	}
	return found
}

// addLeading adds the number of a line that looks like "Rule 7 Deposits" or "7 DEPOSITS".
func (n Numbers) addLeading(lex *lexicon.Lexicon, text, lower string) {
	division, hasNoun := scan.DivisionNoun(lex, lower)
	rest := strings.TrimLeft(text[division.End:], " \t")
	if hasNoun && strings.HasPrefix(strings.ToLower(scan.FirstWord(rest)), "no") {
		rest = strings.TrimLeft(rest[len("no"):], ". ")
	}
	division.Number = scan.FirstWord(rest)
	title := strings.TrimLeft(rest[len(division.Number):], " \t-:")
	if division.Number == "" || !hasNoun && !isArabic(division.Number) {
		return
	}
	endsSentence := title == "" && strings.HasSuffix(rest, ".")
	isTitle := title != "" && scan.IsUpper(title[0]) && !scan.HasVerb(lower)
	if !hasNoun && !strings.Contains(division.Number, ".") {
		isTitle = isTitle && scan.IsCapitals(title) // not "6 Months"
	}
	if isTitle || hasNoun && title == "" && !endsSentence {
		n.add(sectionNumber(division))
	}
}

// addRunIn adds each dotted number within a paragraph that no word before it cites.
func (n Numbers) addRunIn(lex *lexicon.Lexicon, p *Paragraph) {
	body := p.Lower[p.Body:]
	for dot := pointInNumber(body, 1); dot >= 0; dot = pointInNumber(body, dot+1) {
		start := strings.LastIndexAny(body[:dot], " \t*)") + 1
		word := scan.FirstWord(body[start:])
		if scan.IsAlnum(word[0]) && !isCited(lex, body[:start]) {
			n.add(word)
		}
		dot = start + len(word)
	}
}

// pointInNumber returns the first point between digits at or after an offset above 0, or -1.
func pointInNumber(s string, from int) int {
	for from < len(s) {
		distance := strings.IndexByte(s[from:len(s)-1], '.')
		if distance < 0 {
			break
		}
		dot := from + distance
		if scan.IsDigit(s[dot-1]) && scan.IsDigit(s[dot+1]) {
			return dot
		}
		from = dot + 1
	}
	return -1
}

// isCited reports whether the text before a number makes it part of a reference.
func isCited(lex *lexicon.Lexicon, before string) bool {
	word := scan.LastWord(strings.TrimRight(before, " \t"))
	return strings.HasSuffix(word, ",") || scan.Cites(lex, word)
}
