package prices

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/prices/stated"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var rateSection = lexicon.Means("prices.rate-section")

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
	for _, amount := range stated.Read(lex, p.Text[p.Body:], p.Lower[p.Body:]) {
		r.keep(p, amount)
	}
	isPlainText := p.Kind == model.BlockProse && !p.Opens
	if isPlainText && len(p.Text) < longestReferral && r.inRateSection(p.Section) {
		for _, span := range scan.Sentences(p.Lower) {
			r.readReferral(p, max(span[0], min(p.Body, span[1])), span[1])
		}
	}
	return r.found, r.aside
}

// keep files an amount as a price, or as set aside.
func (r *sentences) keep(p *outline.Paragraph, amount stated.Amount) {
	v := value{AmountMatch: amount.AmountMatch}
	v.Start, v.End = p.Body+v.Start, p.Body+v.End
	if amount.Reason != "" {
		r.aside = append(r.aside, model.SetAside{
			Amount: v.Amount, Printed: p.Text[v.Start:v.End], Reason: amount.Reason, At: p.Locate(v.Start, v.End),
		})
		return
	}
	// The unit follows any closing bracket or change symbol, which are no part of the amount's place.
	end, limit := v.End, p.Body+amount.Rest.End
	v.End = p.Body + amount.Rest.Start
	v.readSuffix(r.lex, p.Text[:limit], p.Lower[:limit])
	v.End = end
	if v.Denomination == scan.Bare && cueOf(r.lex, layout.Lower(v.unit)).kind != model.Usage {
		return // with no currency sign, only a unit of use shows a number to be money
	}
	r.found = append(r.found, &price{
		value: v, paragraph: p, section: r.sectionOf(p), label: amount.Label, leadIn: amount.Sentence,
	})
}

// sectionOf returns the section that names a paragraph's prices. A footnote serves the whole table, not its last item.
func (r *sentences) sectionOf(p *outline.Paragraph) model.SectionID {
	id := p.Section
	for p.Kind == model.BlockFootnote && id != model.NoSection && r.doc.Section(id).Level == model.LevelItem {
		id = r.doc.Section(id).Parent
	}
	return id
}

// referral's groups are a pointer to the interstate tariff, and one to a price set case by case.
var referral = scan.NewPattern(`\b(?:assessed|billed|charged|priced|provided|offered|rated)\b[^.]{0,60}?\b` +
	`(?:(at (?:the )?interstate rates` +
	`|at the rates (?:set forth|specified|contained) in [^.]{0,40}\b(?:interstate|federal|fcc|f\.c\.c))` +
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
