package terms

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	exampleWord = lexicon.Means("terms.example")
	pvuWord     = lexicon.Means("terms.pvu")
)

func isExampleHeading(lex *lexicon.Lexicon, lower string) bool {
	const longest = 40
	return len(lower) < longest && lex.Starts(exampleWord, lower)
}

// readExamples reads the results that a paragraph works out.
func (s sentence) readExamples(underHeading bool) {
	if underHeading || s.has(exampleWord, pvuWord) {
		s.readPVU()
		s.readEquations()
		s.readBilledCalls()
	}
}

func (s sentence) addExample(e model.WorkedExample, at lexicon.Span) {
	e.SectionID, e.At = s.paragraph.Section, s.locate(at)
	s.examples = append(s.examples, e)
}

const percent = `(\d+(?:\.\d+)?) ?(?:%|percent)`

var (
	pvuFactor = scan.NewPattern(`\b(?:pvu-? ?[abct]|[ct]-?pvu)(?: factor)? (?:is|=|of|equals) ` + percent)
	pvuResult = scan.NewPattern(`(?:\) ?= ?|\beffective pvu(?: factor)? (?:is|will be|equals) |\bwill bill )` +
		percent + `(?:\$?[.,]| of |$)`)
)

// readPVU reads the two factors and their stated result. A first factor of 100% needs no second.
func (s sentence) readPVU() {
	var given []model.Amount
	for _, m := range pvuFactor.All(s.text) {
		given = append(given, model.Amount(s.group(m, 1)))
	}
	if len(given) == 1 && given[0] == "100" {
		given = append(given, "0")
	}
	if len(given) != 2 {
		return
	}
	for _, m := range pvuResult.All(s.text) {
		stated := model.Amount(s.group(m, 1) + "%")
		s.addExample(model.WorkedExample{Kind: model.ExamplePVU, Given: given, Stated: stated}, captured(m))
	}
}

const (
	figure   = `\d*\.?\d[\d,]*(?:\.\d+)?%?`
	operand  = `\(* ?\$?` + figure + ` ?\)*`
	operator = ` ?(?:[+*/x×÷-]|\\times) ?`
	// notMidway keeps a match from starting inside a longer expression.
	notMidway = `(?:^|[^\d\s.,+*/x×)-] ?|[:,.] )`
)

var (
	// equation's groups are its two sides.
	equation = scan.NewPattern(notMidway + `\$?(` + operand + `(?:` + operator + operand + `)+)` +
		` ?= ?\$?(` + figure + `)(?:$|[^\d%])`)
	// goesOn follows a right side that is only a step, as in "= 40% + 6% = 46%", or that changes to cents.
	goesOn = scan.NewPattern(`^ *(?:[+*/×¢]|[x-] |\\times|cents?\b)`)
	signs  = strings.NewReplacer(`\times`, "*", "x", "*", "×", "*", "÷", "/", "$", "", ",", "")
)

func (s sentence) readEquations() {
	for _, m := range equation.All(s.text) {
		if goesOn.Match(s.text[m[5]:]) {
			continue
		}
		result := strings.TrimRight(s.group(m, 2), ",")
		s.addExample(model.WorkedExample{
			Kind:       model.ExampleEquation,
			Expression: signs.Replace(s.group(m, 1)),
			Stated:     model.Amount(strings.ReplaceAll(result, ",", "")),
		}, lexicon.Span{Start: m[4], End: m[4] + len(result)})
	}
}

// billedCall's groups are a call's length, and the length that is billed.
var billedCall = scan.NewPattern(`\bcall (?:of|lasting|that lasts|which lasts) ` + duration +
	` (?:is|will be|would be|shall be) (?:billed|charged|rounded up|rounded|rated) (?:as|for|to|at) ` + duration)

func (s sentence) readBilledCalls() {
	for _, m := range billedCall.All(maskDurations(s.text)) {
		// Only the start of "one minute and six seconds" was matched.
		if scan.HasAnyPrefix(s.text[m[1]:], " and ", ", ") {
			continue
		}
		s.addExample(model.WorkedExample{
			Kind:   model.ExampleCall,
			Given:  []model.Amount{amountOf(secondsIn(s.group(m, 1)))},
			Stated: amountOf(secondsIn(s.group(m, 2))),
		}, lexicon.Span{Start: m[4], End: m[5]})
	}
}
