package stated

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
)

// item is the part of a sentence that belongs to one price: the words that lead to it, and those that follow.
type item struct {
	price      *mention
	lead, tail phrase
	// isVariant is set on a price in brackets that gives the one before on another basis: "$5 ($5.35 with tax)".
	isVariant bool
	// isDependent is set on a second price for the same thing: "$5 or the balance times 2%", "$5 (capped at $50)".
	isDependent bool
}

// items shares out the words of a sentence among its prices. Amounts that are no prices count as words.
func (s *sentence) items() (items []item) {
	start := 0
	for i := range s.mentions {
		m := &s.mentions[i]
		if m.Reason != charged {
			continue
		}
		next := item{price: m, lead: s.slice(start, m.from)}
		if len(items) > 0 {
			open := openBracket(next.lead.lower)
			next.isVariant = open >= 0 && !scan.HasLetter(next.lead.lower[open:])
			next.isDependent = open >= 0 || scan.FirstWord(next.lead.trim().lower) == "or"
			items[len(items)-1].tail, next.lead = s.partGap(next.lead)
			next.isDependent = next.isDependent || s.lex.Starts(capping, next.lead.lower)
		}
		items, start = append(items, next), m.to
	}
	if len(items) > 0 {
		items[len(items)-1].tail = s.from(start)
	}
	return items
}

// partGap divides the words between two prices at the strongest break, and at the last of those that are as strong.
func (s *sentence) partGap(gap phrase) (tail, lead phrase) {
	if open := openBracket(gap.lower); open >= 0 {
		return gap.upTo(open), gap.from(open + 1)
	}
	cut, strongest := len(gap.lower), 0
	if start := suffixStart(s.lex, capping, strings.TrimRight(gap.lower, " (")); start >= 0 {
		cut = start // "$5 per line not to exceed $50"
	}
	for _, i := range gap.outsideBrackets() {
		if strength := breakAt(gap.lower[:i], gap.lower[i+1:]); strength > 0 && strength >= strongest {
			cut, strongest = i, strength
		}
	}
	return gap.upTo(cut), gap.from(cut)
}

// The breaks between two items of a list, from the weakest.
const (
	atConjunction = iota + 1
	atComma
	// atOpening is a comma or a conjunction before what can only open an item, such as "a fee of".
	atOpening
	// atBarePrice is one that stands just before the price.
	atBarePrice
	atSemicolon
)

// breakAt says how strongly a space parts the words before it from those after, or 0 if it does not.
func breakAt(before, after string) int {
	isComma, isConjunction := strings.HasSuffix(before, ","), conjunctions.Has(scan.LastWord(before))
	next := scan.FirstWord(after)
	switch {
	case strings.HasSuffix(before, ";"):
		return atSemicolon
	case !isComma && !isConjunction:
		return 0
	case next == "", conjunctions.Has(after):
		return atBarePrice
	case articles.Has(next), next == "for", isEnumerator(next), isComma && conjunctions.Has(next):
		return atOpening
	case isComma:
		return atComma
	}
	return atConjunction
}

var enumerator = scan.NewPattern(`^\(?(?:\d{1,2}|[a-z]|[ivx]{2,4})\)$`)

func isEnumerator(word string) bool { return strings.HasSuffix(word, ")") && enumerator.Match(word) }
