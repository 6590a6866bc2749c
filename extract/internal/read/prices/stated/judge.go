package stated

import (
	"cmp"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	charging        = lexicon.Means("sentences.charging")
	thresholdBefore = lexicon.Means("sentences.threshold-before")
	thresholdAfter  = lexicon.Means("sentences.threshold-after")
	measureBefore   = lexicon.Means("sentences.measure-before")
	capping         = lexicon.Means("sentences.capping")
	aggregate       = lexicon.Means("sentences.aggregate")
	example         = lexicon.Means("sentences.example")
	exampleTitle    = lexicon.Means("sentences.example-title")
	credited        = lexicon.Means("sentences.credited")
	percentOff      = lexicon.Means("sentences.percent-off")
	percentCharge   = lexicon.Means("sentences.percent-charge")
	lateCharge      = lexicon.Means("prices.late-charge")
	lateWord        = lexicon.Means("prices.late")
	perWord         = lexicon.Means("prices.per")
)

// charged is the reason of an amount that is not set aside.
const charged model.AsideReason = ""

// clause is the words on both sides of an amount, in lower case.
type clause struct {
	// before reaches back to the last semicolon, and near only to the last amount.
	before, near string
	after        string
}

func (s *sentence) clauseOf(i int) clause {
	const reach = 400
	m := &s.mentions[i]
	start := max(0, m.from-reach)
	start += strings.LastIndexByte(s.lower[start:m.from], ';') + 1
	nearStart := start
	if i > 0 {
		nearStart = max(start, s.mentions[i-1].to)
	}
	return clause{
		before: strings.TrimRight(s.lower[start:m.from], " ("),
		near:   strings.Trim(s.lower[nearStart:m.from], " ("),
		after:  strings.TrimLeft(s.lower[m.to:s.nextStart(i)], " )"),
	}
}

// governor returns the words that act on the amount: the "exceeds" of "exceeds the lesser of".
func (c clause) governor(lex *lexicon.Lexicon) string {
	return phrase{c.near, c.near}.withoutChoice(lex).withoutLast(articles).lower
}

// judge gives each amount that is no price its reason. Seen holds the paragraph's amounts so far, and gains these.
func (s *sentence) judge(inExample bool, seen map[model.Amount]model.AsideReason) {
	inExample = inExample || s.isFormula()
	// Without a verb, the sentence is a line of a price list.
	charges := s.lex.Has(chargeNoun, s.lower) || s.lex.Has(charging, s.lower) || !scan.HasVerb(s.lower)
	percents := s.percentContext()
	for i := range s.mentions {
		m, c := &s.mentions[i], s.clauseOf(i)
		earlier, isSeen := seen[m.Amount.Amount]
		switch {
		case inExample, s.inBracketedExample(c):
			m.Reason = model.AsideExample
		case isSeen && demonstratives.Has(scan.LastWord(c.near)):
			m.Reason = cmp.Or(earlier, model.AsideExample)
		case m.Denomination == scan.Percent && !percents.charges(s.lex, c):
			m.Reason = model.AsideNotUnderstood
		case m.Denomination == scan.Bare && !isBareRate(m, c):
			m.Reason = model.AsideNotUnderstood
		default:
			m.Reason = s.reasonOf(i, c, charges)
		}
		seen[m.Amount.Amount] = m.Reason
	}
}

var (
	// demonstratives point back to an amount that was stated: "the $25 penalty".
	demonstratives = words.Of("the this that such said")
	// operators make a formula of an equation, where "Fee = $5" states a price.
	operators  = words.Of("x × * / ÷ +")
	rangeWords = words.Of("- – to and or through")
)

func (s *sentence) isFormula() bool {
	return strings.Contains(s.lower, "=") && operators.HasAny(strings.Fields(s.lower))
}

func (s *sentence) inBracketedExample(c clause) bool {
	open := openBracket(c.before)
	return open >= 0 && s.lex.Starts(example, c.before[open:])
}

// reasonOf judges the i-th amount by the nearest words that say anything of it.
func (s *sentence) reasonOf(i int, c clause, sentenceCharges bool) model.AsideReason {
	m := &s.mentions[i]
	isCapped := endsWith(s.lex, capping, c.governor(s.lex))
	if !isCapped && s.isThreshold(i, c) {
		return model.AsideThreshold
	}
	hasUnit := s.startsUnit(c.after)
	about := topicOf(s.lex, c, isCapped)
	switch {
	case isBudget(m, about == charge):
		return model.AsideLimit
	case about == measured:
		return model.AsideThreshold
	case about == held, about == cover && (!hasUnit || isCapped):
		return model.AsideLimit
	case isCapped && (about != charge || s.lex.Has(aggregate, c.near)):
		return model.AsideLimit
	case about == charge, hasUnit, sentenceCharges, m.Denomination == scan.Percent:
		return charged
	case i > 0 && s.mentions[i-1].isMoney():
		return s.mentions[i-1].Reason
	}
	return model.AsideNotUnderstood
}

func (s *sentence) isThreshold(i int, c clause) bool {
	endsRange := i > 0 && s.mentions[i-1].Reason == model.AsideThreshold && rangeWords.Has(c.near)
	return endsRange ||
		endsWith(s.lex, thresholdBefore, c.governor(s.lex)) ||
		endsWith(s.lex, measureBefore, c.near) ||
		scan.StartsWith(s.lex, thresholdAfter, c.after)
}

// isBudget reports whether an amount is on the scale of a budget or of insurance. One that is called a charge may
// have a digit more.
func isBudget(m *mention, calledCharge bool) bool {
	mostWholeDigits := len("99999")
	if calledCharge {
		mostWholeDigits++
	}
	whole, _, _ := strings.Cut(string(m.Amount.Amount), ".")
	return m.isVast || len(whole) > mostWholeDigits
}

var periodic = scan.NewPattern(`^(?:/|each\b|monthly\b|an? (?:month|day|year|minute|hour|call)\b)`)

func (s *sentence) startsUnit(after string) bool {
	return scan.StartsWith(s.lex, perWord, after) || periodic.Match(after)
}

// isBareRate reports whether a number with no currency sign has the places of a rate. After "by" it may be a factor.
func isBareRate(m *mention, c clause) bool {
	const fewestPlaces = 3
	hasUnit := scan.HasAnyPrefix(c.after, "per ", "/")
	return hasUnit && m.Amount.Amount.Places() >= fewestPlaces && scan.LastWord(c.near) != "by"
}

// percentContext is what a sentence says of its percentages.
type percentContext struct{ isCredited, isLate bool }

func (s *sentence) percentContext() percentContext {
	return percentContext{
		isCredited: s.lex.Has(credited, s.lower) && !s.lex.Has(lateWord, s.lower),
		isLate:     s.lex.Has(lateCharge, s.lower),
	}
}

// charges reports whether the percentage in a clause is charged to the customer.
func (p percentContext) charges(lex *lexicon.Lexicon, c clause) bool {
	if scan.StartsWith(lex, percentOff, c.after) {
		return false
	}
	return endsWith(lex, percentCharge, c.near) || p.isLate && !p.isCredited
}
