package terms

import (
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
)

// readRounding reads which way money, or time, is rounded.
func (s sentence) readRounding() {
	verbs := s.lex.All(rounded, s.text)
	if len(verbs) == 0 || s.has(notRounded, exampleWord) {
		return
	}
	for _, verb := range verbs {
		if kind, end := s.stepAfter(verb.End); kind != "" {
			at := lexicon.Span{Start: verb.Start, End: end}
			s.addText(kind, string(s.wayOf(kind, s.words(at))), at)
			return
		}
	}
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
	case s.lex.Has(roundDown, words):
		return model.RoundDown
	case s.lex.Has(roundUp, words):
		return model.RoundUp
	case s.lex.Has(roundNearest, words), kind == model.TermMoneyRounding:
		return model.RoundNearest
	}
	return model.RoundUp
}
