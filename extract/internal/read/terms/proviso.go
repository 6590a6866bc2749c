package terms

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/read/outline"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	minimumWord    = lexicon.Means("discounts.minimum")
	minimumCharge  = lexicon.Means("discounts.minimum-charge")
	otherMinimum   = lexicon.Means("discounts.other-minimum")
	surchargeWord  = lexicon.Means("discounts.surcharge")
	noneSuch       = lexicon.Means("discounts.none")
	notOffered     = lexicon.Means("discounts.not-offered")
	exception      = lexicon.Means("discounts.exception")
	usualException = lexicon.Means("discounts.usual-exception")
	wholeBill      = lexicon.Means("discounts.whole-bill")
	eachCall       = lexicon.Means("discounts.each-call")
	accessMinutes  = lexicon.Means("discounts.access")
)

// readProvisos reads the discounts, and then records what is said of discounts, minimums, rounding and surcharges
// that no term holds. The other terms must have been read.
func (r *reader) readProvisos(paragraphs []outline.Paragraph) {
	var found []sentence
	for i := range paragraphs {
		whole := r.whole(&paragraphs[i])
		if whole.mayHoldProviso() && !whole.readDiscountRow(paragraphs[:i]) {
			found = append(found, r.sentencesOf(&paragraphs[i])...)
		}
	}
	for _, s := range found {
		s.readDiscounts()
	}
	r.discounts = map[model.SectionID][]model.Term{}
	inParagraph := map[string][]model.Term{}
	for _, term := range r.terms {
		inParagraph[term.At.Excerpt.Text] = append(inParagraph[term.At.Excerpt.Text], term)
		if term.Kind == model.TermDiscount {
			id := r.numberedSection(term.SectionID)
			r.discounts[id] = append(r.discounts[id], term)
		}
	}
	for _, s := range found {
		s.readProviso(s.kindsAmong(inParagraph[s.paragraph.Text]))
	}
}

func (s sentence) mayHoldProviso() bool {
	kind := s.paragraph.Kind
	if kind == model.BlockListing || kind == model.BlockRepeat || s.paragraph.HeadsColumns {
		return false
	}
	return hasPercent(s.text) || s.has(discountWord, minimumWord, rounded, dropped, surchargeWord)
}

// kindsAmong returns the kinds of those of its paragraph's terms that the sentence states.
func (s sentence) kindsAmong(terms []model.Term) (kinds []model.TermKind) {
	for _, term := range terms {
		start := term.At.Excerpt.Start - s.offset
		if start >= 0 && start < len(s.text) {
			kinds = append(kinds, term.Kind)
		}
	}
	return kinds
}

// readProviso records the sentence, unless the terms that were read from it hold all that it says.
func (s sentence) readProviso(read []model.TermKind) {
	if !s.isStatement() {
		return
	}
	hasException := s.lex.Has(exception, s.without(usualException, s.text))
	if !hasException {
		s.text = s.without(noneSuch, s.text)
		if s.deniesAll() {
			return
		}
	}
	onAccess := s.has(accessMinutes)
	inDoubt := hasException || onAccess
	discount := s.speaksOfDiscount()
	if discount {
		s.shareReach()
	}
	discountUnread := discount && !s.isDiscountRead(read)
	minimumUnread := s.speaksOfMinimum() && (inDoubt || !s.isMinimumRead(read))
	roundingUnread := s.speaksOfRounding() && (inDoubt || !s.isRoundingRead(read))
	unread := discountUnread || minimumUnread || roundingUnread
	if unread || s.has(surchargeWord) {
		onBill := s.has(wholeBill) && !s.has(eachCall)
		s.addProviso(s.printed(), model.Proviso{OnlySurcharge: !unread, OnAccess: onAccess, OnBill: onBill})
	}
}

// isStatement tells a sentence, or a row with a figure, from a title or an illustration.
func (s sentence) isStatement() bool {
	body := s.text[s.markerLength():]
	hasFigure := strings.Contains(body, "$") || hasPercent(body)
	isSentence := !s.isTableRow() && (scan.HasVerb(body) || isLongSentence(body))
	return (hasFigure || isSentence) && !s.has(exampleWord)
}

func isLongSentence(text string) bool {
	const longestTitle = 4
	return strings.HasSuffix(text, ".") && scan.WordCount(text) > longestTitle
}

// deniesAll reports whether the sentence says only that something is not offered.
func (s sentence) deniesAll() bool {
	return s.lex.Has(notOffered, s.text) && !scan.HasDigit(s.text[s.markerLength():])
}

// isDiscountRead also holds for plain words that lead to, or explain, the discounts of the section.
func (s sentence) isDiscountRead(read []model.TermKind) bool {
	explains := len(s.discountsBeside()) > 0 && !scan.HasDigit(s.text[s.markerLength():]) && !hasPercent(s.text)
	return (slices.Contains(read, model.TermDiscount) || explains) && s.isPlain()
}

func (s sentence) speaksOfMinimum() bool {
	if !s.has(minimumWord) || s.has(otherMinimum, outageWord) {
		return false
	}
	hasFigure := strings.Contains(s.text, "$") || timeUnit.Match(s.text)
	return s.has(minimumCharge) || hasFigure && (!s.isTableRow() || s.has(eachCall))
}

// isMinimumRead requires a term for each sum of money, and for each minimum.
func (s sentence) isMinimumRead(read []model.TermKind) bool {
	sums := strings.Count(s.text, "$")
	if slices.Contains(read, model.TermMonthlyMinimum) {
		return sums == 1
	}
	return slices.Contains(read, model.TermInitialSeconds) && sums < len(s.lex.All(minimumWord, s.text))
}

// speaksOfRounding leaves out the rounding of miles, which is part of the V&H method, and of percentages.
func (s sentence) speaksOfRounding() bool {
	if s.has(moneyStep) {
		return s.has(rounded, dropped)
	}
	return s.has(rounded) && !s.has(notRounded) && !s.under(notRounded)
}

// isRoundingRead requires a term for the money if the sentence names any, and otherwise for the time.
func (s sentence) isRoundingRead(read []model.TermKind) bool {
	if s.has(moneyStep) {
		return slices.Contains(read, model.TermMoneyRounding)
	}
	return slices.Contains(read, model.TermTimeRounding) || slices.Contains(read, model.TermIncrementSeconds)
}

func (s sentence) addProviso(text string, proviso model.Proviso) {
	term := model.Term{Kind: model.TermProviso, Text: text, Proviso: &proviso}
	s.add(term, lexicon.Span{End: len(s.text)})
}
