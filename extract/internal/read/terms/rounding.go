package terms

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	rounded      = lexicon.Means("terms.rounded")
	notRounded   = lexicon.Means("terms.not-rounded")
	moneyStep    = lexicon.Means("terms.money-step")
	timeStep     = lexicon.Means("terms.time-step")
	roundDown    = lexicon.Means("terms.round-down")
	roundUp      = lexicon.Means("terms.round-up")
	roundNearest = lexicon.Means("terms.round-nearest")
	dropped      = lexicon.Means("discounts.dropped")
	raised       = lexicon.Means("discounts.raised")
	fractionWord = lexicon.Means("discounts.fraction")
	halfWord     = lexicon.Means("discounts.half")
)

// readRounding reads which way money, or time, is rounded.
func (s sentence) readRounding() {
	if !s.has(rounded, moneyStep) || s.has(notRounded, exampleWord) {
		return
	}
	var read []model.TermKind
	for _, verb := range s.lex.All(rounded, s.text) {
		kind, end := s.stepAfter(verb.End)
		if kind == "" || slices.Contains(read, kind) {
			continue
		}
		at := lexicon.Span{Start: verb.Start, End: end}
		s.addText(kind, string(s.wayOf(kind, s.words(at))), at)
		read = append(read, kind)
	}
	if !slices.Contains(read, model.TermMoneyRounding) {
		s.readFractionOfCent()
	}
}

// readFractionOfCent reads a sentence that names the fraction first: "fractions of a cent are dropped".
func (s sentence) readFractionOfCent() {
	cent, found := s.lex.Find(moneyStep, s.text)
	if !found || !s.has(fractionWord, halfWord) {
		return
	}
	rest := s.text[cent.End:]
	isRounded := s.lex.Has(rounded, rest)
	goesDown := s.lex.Has(dropped, rest) || isRounded && s.lex.Has(roundDown, rest)
	goesUp := s.lex.Has(raised, rest) || isRounded && s.lex.Has(roundUp, rest)
	var way model.Rounding
	switch {
	case s.has(halfWord) && (goesDown || goesUp), s.lex.Has(roundNearest, rest) && !goesDown:
		way = model.RoundNearest
	case goesDown && !goesUp:
		way = model.RoundDown
	case goesUp && !goesDown:
		way = model.RoundUp
	default:
		return
	}
	s.addText(model.TermMoneyRounding, string(way), cent)
}

// stepAfter finds what is rounded to, in the clause that goes on from an offset, and returns its end.
func (s sentence) stepAfter(from int) (kind model.TermKind, end int) {
	const reach = 60
	clause := s.text[from:]
	if stop := strings.IndexAny(clause, ".;"); stop >= 0 {
		clause = clause[:stop]
	}
	kind = model.TermMoneyRounding
	step, found := s.lex.Find(moneyStep, clause)
	if time, ok := s.lex.Find(timeStep, clause); ok && (!found || time.Start < step.Start) {
		kind, step, found = model.TermTimeRounding, time, true
	}
	if !found || step.Start > reach {
		return "", 0
	}
	return kind, from + step.End
}

// wayOf reads the direction. Where none is given, time goes up and money to the nearest cent.
func (s sentence) wayOf(kind model.TermKind, words string) model.Rounding {
	switch {
	case kind == model.TermMoneyRounding && s.has(halfWord) && s.has(fractionWord):
		return model.RoundNearest
	case s.lex.Has(roundDown, words):
		return model.RoundDown
	case s.lex.Has(roundUp, words):
		return model.RoundUp
	case s.lex.Has(roundNearest, words), kind == model.TermMoneyRounding:
		return model.RoundNearest
	}
	return model.RoundUp
}
