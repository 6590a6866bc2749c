package terms

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

const (
	percent = `(\d+(?:\.\d+)?) ?(?:%|percent)`
	operand = `\(* ?\$?\d*\.?\d[\d,]*(?:\.\d+)?%? ?\)*`
)

var (
	pvuFactor = scan.NewPattern(`\b(?:pvu-? ?[abct]|[ct]-?pvu)(?: factor)? (?:is|=|of|equals) ` + percent)
	pvuResult = scan.NewPattern(`(?:\) ?= ?|effective pvu(?: factor)? (?:is|will be|equals) |will bill )` + percent + `(?:\$?[.,]| of |$)`)
	equation  = scan.NewPattern(`(?:^|[^\d\s.,+*/x×)-] ?|[:,.] )\$?(` + operand + `(?: ?(?:[+*/x×÷-]|\\times) ?` + operand + `)+) ?= ?\$?(\d*\.?\d[\d,]*(?:\.\d+)?%?)($|[^\d%])`)
	callBill  = scan.NewPattern(`\bcall (?:of|lasting|that lasts|which lasts) ` + duration + ` (?:is|will be|would be|shall be) (?:billed|charged|rounded up|rounded|rated) (?:as|for|to|at) ` + duration)
	signs     = strings.NewReplacer(`\times`, "*", "x", "*", "×", "*", "÷", "/", "$", "", ",", "")
)

func isExampleHeading(lower string) bool {
	return strings.HasPrefix(lower, "example") && len(lower) < 40
}

// readExamples reads the results that a paragraph works out.
func (s sentence) readExamples(underHeading bool) {
	note := func(e model.WorkedExample, start, end int) {
		e.SectionID, e.At = s.paragraph.Section, s.locate(start, end)
		s.doc.Examples = append(s.doc.Examples, e)
	}
	if !underHeading && !scan.ContainsAny(s.text, "example", "e.g.", "pvu", "for instance") {
		return
	}
	if factors := pvuFactor.All(s.text); len(factors) == 2 || len(factors) == 1 && scan.Group(s.text, factors[0], 1) == "100" {
		given := []model.Amount{"0", "0"}
		for i, m := range factors {
			given[i] = model.Amount(scan.Group(s.text, m, 1))
		}
		for _, m := range pvuResult.All(s.text) {
			note(model.WorkedExample{Kind: model.ExamplePVU, Given: given, Stated: model.Amount(scan.Group(s.text, m, 1) + "%")}, m[2], m[3])
		}
	}
	for _, m := range equation.All(s.text) {
		// A right side that goes on, as in "= 40% + 6% = 46%", is only a step.
		if rest := strings.TrimLeft(s.text[m[5]:], " "); !scan.HasAnyPrefix(rest, "+", "*", "/", "x ", "×", `\times`, "- ", "cent", "¢") {
			stated := model.Amount(strings.ReplaceAll(scan.Group(s.text, m, 2), ",", ""))
			note(model.WorkedExample{Kind: model.ExampleEquation, Expression: signs.Replace(scan.Group(s.text, m, 1)), Stated: stated}, m[4], m[4]+len(strings.TrimRight(scan.Group(s.text, m, 2), ",")))
		}
	}
	for _, m := range callBill.All(maskDurations(s.text)) {
		if !scan.HasAnyPrefix(s.text[m[5]:], " and ", ", ") {
			given := []model.Amount{amountOf(secondsIn(s.text, m[:4]))}
			note(model.WorkedExample{Kind: model.ExampleCall, Given: given, Stated: amountOf(secondsIn(s.text, m[2:]))}, m[4], m[5])
		}
	}
}
