package rules

import (
	"errors"
	"fmt"

	"github.com/tariffcheck/tariffcheck/internal/yamlfile"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
)

// Scenarios is a file of charges that a tariff is expected to give.
type Scenarios struct {
	Version int `yaml:"version"`
	// Tariff, and With for one that supplies it, are paths from the file's own folder.
	Tariff    string     `yaml:"tariff"`
	With      string     `yaml:"with"`
	Scenarios []Scenario `yaml:"scenarios"`

	file string
}

// Scenario is one request, and what it must cost: after rounding, before it, or both.
type Scenario struct {
	Name string `yaml:"name"`
	rating.Request
	Date      model.Date       `yaml:"date"`
	Set       rating.Overrides `yaml:"set"`
	Total     model.Amount     `yaml:"total"`
	Unrounded model.Amount     `yaml:"unrounded"`
	Line      int
}

// Validate reports a file that could not fail.
func (s *Scenarios) Validate() error {
	if s.Tariff == "" || len(s.Scenarios) == 0 {
		return errors.New("the file needs a tariff and at least one scenario")
	}
	return nil
}

// Validate reports a scenario that asks for nothing, or expects nothing.
func (s *Scenario) Validate() error {
	switch {
	case s.Name == "":
		return errors.New("a scenario needs a name")
	case s.Kinds() != 1:
		return errors.New("a scenario needs exactly one of call, bill, access, late and outage")
	case s.Total == "" && s.Unrounded == "":
		return errors.New("a scenario needs the total that it should cost, or the unrounded amount")
	}
	return nil
}

// ParseScenarios reads a scenario file.
func ParseScenarios(name string, data []byte) (*Scenarios, error) {
	s := &Scenarios{file: name}
	return s, yamlfile.Decode(name, data, 1, s)
}

var scenarioFailed = Rule{
	Name: "scenario-failed", Severity: Error,
	Summary: "A call, bill or credit that no longer costs what a scenario says",
	Doc: `Run by "tariffcheck test". Each scenario is priced from the tariff as it now stands,
so a revision cannot change a charge by accident.`,
	Example: example(withPlan, "six (6) second", "sixty (60) second").expecting(`
version: 1
tariff: tariff.md
scenarios:
  - name: A short call
    plan: Meadow
    call: {seconds: 61}
    total: 0.11`),
}

// Run prices each scenario. The supplement may be nil.
func (s *Scenarios) Run(filing, supplement *model.Filing) *Result {
	result, doc := NewResult(), filing.Tariff()
	p := newPass(filing, doc, &Options{}, result)
	p.rule = &scenarioFailed
	result.Documents, result.Scenarios = []Summary{p.summary()}, len(s.Scenarios)
	result.Corrections = p.corrections()
	for _, scenario := range s.Scenarios {
		options := rating.Options{Day: scenario.Date, Supplement: supplement, Overrides: scenario.Set}
		quote, err := rating.New(filing.File, doc, options).Quote(scenario.Request)
		place := Place{File: s.file, At: model.Position{Line: scenario.Line}}
		f := Finding{Rule: p.rule.Name, Severity: Error, Place: place, subject: scenario.Name}
		differs := func(want, got model.Amount) bool { return want != "" && !want.Decimal().Equal(got.Decimal()) }
		switch {
		case err != nil:
			f.Message = fmt.Sprintf("%q cannot be priced: %s", scenario.Name, firstLine(err))
		case quote.Total == "":
			f.Message = fmt.Sprintf("%q is not rateable from the tariff", scenario.Name)
		case differs(scenario.Total, quote.Total):
			f.Message = fmt.Sprintf("%q costs $%s, not $%s", scenario.Name, quote.Total, scenario.Total)
		case differs(scenario.Unrounded, quote.Unrounded):
			f.Message = fmt.Sprintf("%q costs $%s before rounding, not $%s",
				scenario.Name, quote.Unrounded, scenario.Unrounded)
		default:
			continue
		}
		for i := 0; err == nil && i < len(quote.Working); i++ {
			if line := quote.Working[i]; !line.At.IsZero() {
				f = f.see(Place{File: line.File, At: line.At, Sheet: line.Sheet, Section: line.Section}, line.Text)
			}
		}
		p.report(f.fix("Mend the tariff or, if the change is meant, the scenario."))
	}
	setFingerprints(result.Findings)
	return result
}

func firstLine(err error) string {
	text := err.Error()
	for i, r := range text {
		if r == ';' || r == '\n' {
			return text[:i]
		}
	}
	return text
}
