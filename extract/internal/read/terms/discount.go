package terms

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	discountWord = lexicon.Means("discounts.discount")
	takenOff     = lexicon.Means("discounts.taken-off")
	reducedBy    = lexicon.Means("discounts.reduced-by")
	restricted   = lexicon.Means("discounts.restricted")
	plainWord    = lexicon.Means("discounts.plain")
)

// offer is a percentage with each thing that earns it.
type offer struct {
	share
	earnedBy []model.Discount
}

func hasPercent(text string) bool {
	return strings.Contains(text, "%") || strings.Contains(text, "percent") || strings.Contains(text, "per cent")
}

// speaksOfDiscount also knows "25% off" and "reduced by 25%".
func (s sentence) speaksOfDiscount() bool {
	if s.has(discountWord) {
		return true
	}
	lowers := func(one share) bool {
		return s.lex.Starts(takenOff, s.text[one.End:]) || s.lex.Ends(reducedBy, s.text[:one.Start])
	}
	return hasPercent(s.text) && slices.ContainsFunc(sharesIn(s.text), lowers)
}

// readDiscounts reads all the discounts of a sentence, or none.
func (s sentence) readDiscounts() {
	if !hasPercent(s.text) || !s.speaksOfDiscount() || s.has(exampleWord) || s.isRestricted(s.text) {
		return
	}
	shares := sharesIn(s.text)
	isCeiling := func(one share) bool { return s.lex.Ends(underWord, s.text[:one.Start]) }
	if slices.ContainsFunc(shares, isCeiling) {
		return
	}
	for _, clausesOf := range []func([]share) []string{s.wordsBefore, s.wordsAfter, s.wordsInOrder} {
		var offers []offer
		for i, clause := range clausesOf(shares) {
			offers = append(offers, offer{shares[i], s.earnedBy(clause, s.text)})
		}
		if s.addOffers(offers, s.text) {
			return
		}
	}
}

// isRestricted reports whether some words put a condition on a discount that rating cannot test.
func (s sentence) isRestricted(text string) bool {
	return s.lex.Has(restricted, s.without(onTier, s.without(noTerm, text)))
}

// without blanks out the wordings of a meaning.
func (s sentence) without(m lexicon.Meaning, text string) string {
	rest := []byte(text)
	for _, at := range s.lex.All(m, text) {
		copy(rest[at.Start:], strings.Repeat(" ", at.End-at.Start))
	}
	return string(rest)
}

// wordsBefore gives each percentage the words before it, and the last also those after it.
func (s sentence) wordsBefore(shares []share) (clauses []string) {
	start := 0
	for i, one := range shares {
		clause := s.text[start:one.Start]
		if i == len(shares)-1 {
			clause += s.text[one.End:]
		}
		clauses, start = append(clauses, clause), one.End
	}
	return clauses
}

// wordsAfter gives each percentage the words after it.
func (s sentence) wordsAfter(shares []share) (clauses []string) {
	for i, one := range shares {
		end := len(s.text)
		if i+1 < len(shares) {
			end = shares[i+1].Start
		}
		clauses = append(clauses, s.text[one.End:end])
	}
	return clauses
}

// wordsInOrder pairs a list of periods with a list of as many percentages.
func (s sentence) wordsInOrder(shares []share) (clauses []string) {
	for _, discount := range s.discountedPeriods(s.text, "") {
		clauses = append(clauses, layout.Lower(string(discount.Period)))
	}
	if len(clauses) != len(shares) {
		return nil
	}
	return clauses
}

// addOffers adds some discounts if each was understood, and reports whether it did.
func (s sentence) addOffers(offers []offer, subject string) bool {
	inDoubt := func(o offer) bool { return len(o.earnedBy) == 0 || !o.isDiscount() }
	if len(offers) == 0 || slices.ContainsFunc(offers, inDoubt) {
		return false
	}
	for _, o := range offers {
		for _, discount := range o.earnedBy {
			if discount.Basis.IsVolume() {
				discount.Reach = s.reachIn(subject)
			}
			term := model.Term{Kind: model.TermDiscount, Value: o.value, Discount: &discount}
			term.Text, term.Subject = s.printed(), subject
			s.add(term, o.Span)
		}
	}
	return true
}

// isPlain reports whether the sentence has only figures, the words of its headings, and words that add no condition.
func (s sentence) isPlain() bool {
	var known []string
	for section := s.doc.Section(s.paragraph.Section); section != nil; section = s.doc.Section(section.Parent) {
		known = append(known, strings.FieldsFunc(layout.Lower(section.Title), isNoLetter)...)
	}
	body := s.text[s.markerLength():]
	for word := range strings.FieldsFuncSeq(s.without(plainWord, body), isNoLetter) {
		if !scan.IsNumberWord(word) && !slices.Contains(known, word) {
			return false
		}
	}
	return true
}

func isNoLetter(r rune) bool { return r < 'a' || r > 'z' }
