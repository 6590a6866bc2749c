package terms

import (
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	squareRoot  = lexicon.Means("terms.square-root")
	callWord    = lexicon.Means("terms.call")
	rateWord    = lexicon.Means("terms.rate")
	periodWord  = lexicon.Means("terms.period")
	splitCall   = lexicon.Means("terms.split-call")
	startOfCall = lexicon.Means("terms.start-of-call")
)

// readCallRules reads how distance is measured, and how holidays and calls that cross a boundary are billed.
func (s sentence) readCallRules() {
	if at, ok := s.lex.Find(squareRoot, s.text); ok {
		s.addText(model.TermMileage, "V&H", at)
	}
	if at, ok := s.lex.Find(splitCall, s.text); ok && s.has(periodWord) && s.has(callWord) {
		s.addText(model.TermCrossing, string(model.CrossingSplit), at)
	} else if at, ok := s.lex.Find(startOfCall, s.text); ok && s.has(rateWord) {
		s.addText(model.TermCrossing, string(model.CrossingStart), at)
	}
	s.readHolidayPeriod()
}
