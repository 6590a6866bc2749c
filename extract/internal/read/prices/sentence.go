package prices

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	moneyWord   = lexicon.Means("prices.money")
	rateSection = lexicon.Means("prices.rate-section")
)

// sentences reads the prices that running text states.
type sentences struct {
	lex   *lexicon.Lexicon
	doc   *model.Document
	found []*price
	aside []model.SetAside
}

// readSentences returns the prices of a paragraph of text, and its other amounts.
func readSentences(lex *lexicon.Lexicon, doc *model.Document, p *outline.Paragraph) ([]*price, []model.SetAside) {
	const longestReferral = 400
	r := sentences{lex: lex, doc: doc}
	mayState := scan.HasDigit(p.Lower) && !r.lex.Starts(exampleWord, p.Lower[p.Body:])
	mayRefer := p.Kind == model.BlockProse && !p.Opens && len(p.Text) < longestReferral && r.inRateSection(p.Section)
	for _, span := range scan.Sentences(p.Lower) {
		start, end := max(span[0], min(p.Body, span[1])), span[1]
		if mayState {
			r.readSentence(p, start, end)
		}
		if mayRefer {
			r.readReferral(p, start, end)
		}
	}
	return r.found, r.aside
}

func (r *sentences) readSentence(p *outline.Paragraph, start, end int) {
	// Amounts this close share the clause before the first, as in "$3.00 or 1.5%".
	const sameClause = 40
	text, lower := p.Text[start:end], p.Lower[start:end]
	amounts := scan.Amounts(r.lex, lower, false)
	if len(amounts) == 0 || !statesPrices(r.lex, lower) {
		return
	}
	lead, from := "", 0
	for i, m := range amounts {
		limit := len(lower)
		if i+1 < len(amounts) {
			limit = amounts[i+1].Start
		}
		v := value{AmountMatch: m}
		after := v.readSuffix(r.lex, text[:limit], lower[:limit])
		if !isStatedPrice(r.lex, lower, &v) {
			continue
		}
		if lead == "" || m.Start-amounts[i-1].End > sameClause && m.Denomination != scan.Percent {
			lead = clauseBefore(r.lex, text[from:m.Start])
		}
		from = after
		v.Start, v.End = v.Start+start, v.End+start
		label := sentenceLabel(lead, v.unit, clauseAfter(text[after:limit]))
		r.found = append(r.found, &price{value: v, paragraph: p, section: r.sectionOf(p), label: label, leadIn: lower})
	}
}

// sectionOf returns the section that names a paragraph's prices. A footnote serves the whole table, not its last item.
func (r *sentences) sectionOf(p *outline.Paragraph) model.SectionID {
	id := p.Section
	for p.Kind == model.BlockFootnote && id != model.NoSection && r.doc.Section(id).Level == model.LevelItem {
		id = r.doc.Section(id).Parent
	}
	return id
}

// sentenceLabel gives the words around an amount, with dots in its place.
func sentenceLabel(before, unit, after string) string {
	after = strings.TrimSpace(strings.TrimSuffix(unit, ".") + " " + after)
	return strings.TrimSuffix(strings.TrimSpace(before+" ... "+after), " ...")
}

// clauseBefore returns the last few words before an amount.
func clauseBefore(lex *lexicon.Lexicon, s string) string {
	const mostWords, shortestClause = 12, 5
	s = strings.TrimRight(s, " (,")
	if i := strings.LastIndexAny(s, ",;"); i >= 0 && scan.WordCount(s[i:]) >= shortestClause {
		s = s[i+1:]
	}
	fields := trimSpelledAmount(lex, strings.Fields(s))
	return strings.TrimSuffix(strings.Join(fields[max(0, len(fields)-mostWords):], " "), " .")
}

// trimSpelledAmount takes "five dollars and ten cents" from the end of some words.
func trimSpelledAmount(lex *lexicon.Lexicon, fields []string) []string {
	for i, field := range slices.Backward(fields) {
		word := layout.Lower(field)
		first, _, _ := strings.Cut(word, "-")
		if !scan.IsNumberWord(first) && !lex.Is(moneyWord, word) && word != "and" {
			return fields[:i+1]
		}
	}
	return nil
}

// clauseAfter returns the first few words after an amount.
func clauseAfter(s string) string {
	const mostWords = 7
	s = strings.TrimLeft(s, " )")
	if i := strings.IndexAny(s, ",;.("); i >= 0 {
		s = s[:i]
	}
	fields := strings.Fields(s)
	fields = fields[:min(len(fields), mostWords)]
	for len(fields) > 0 && continues(fields[len(fields)-1], "") {
		fields = fields[:len(fields)-1]
	}
	return strings.Join(fields, " ")
}

// referral's groups are a pointer to the interstate tariff, and one to a price set case by case.
var referral = scan.NewPattern(`\b(?:assessed|billed|charged|priced|provided|offered|rated)\b[^.]{0,60}?\b` +
	`(?:(at (?:the )?interstate rates` +
	`|at the rates (?:set forth|specified|contained) in [^.]{0,40}\b(?:interstate|federal|fcc))` +
	`|on an? (individual case basis))\b`)

// readReferral keeps "assessed at interstate rates" as a price with no amount.
func (r *sentences) readReferral(p *outline.Paragraph, start, end int) {
	m := referral.Index(p.Lower[start:end])
	if m == nil {
		return
	}
	v := value{text: "at interstate rates"}
	if m[4] >= 0 {
		v.text = "ICB"
	}
	v.Start, v.End = start+max(m[2], m[4]), start+max(m[3], m[5])
	r.found = append(r.found, &price{value: v, paragraph: p, section: p.Section})
}

func (r *sentences) inRateSection(id model.SectionID) bool {
	for s := r.doc.Section(id); s != nil; s = r.doc.Section(s.Parent) {
		title := layout.Lower(s.Title)
		// A division called "Services and Rates" is mostly descriptions.
		if r.lex.Starts(rateSection, title) || s.Level != model.LevelDivision && r.lex.Ends(rateSection, title) {
			return true
		}
	}
	return false
}
