package rules

import (
	"errors"
	"fmt"

	"github.com/tariffcheck/tariffcheck/internal/yamlfile"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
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

var scenarioFailed = engine.Rule{
	Name: "scenario-failed", Severity: engine.Error,
	Summary: "A call, bill or credit that no longer costs what a scenario says",
	Doc: `Run by "tariffcheck test". Each scenario is priced from the tariff as it now stands,
so a revision cannot change a charge by accident.`,
	Example: engine.NewExample(engine.WithPlan, "six (6) second", "sixty (60) second").Expecting(`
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
	p := engine.NewPass(filing, filing.Tariff(), &engine.Options{}, &engine.Record{})
	for _, scenario := range s.Scenarios {
		options := rating.Options{Day: scenario.Date, Supplement: supplement, Overrides: scenario.Set}
		quote, err := rating.New(filing.File, p.Doc, options).Quote(scenario.Request)
		if err != nil {
			p.Report(s.failure(&scenario, "cannot be priced: "+firstLine(err)))
		} else if fault := scenario.faultIn(quote); fault != "" {
			p.Report(withWorking(s.failure(&scenario, fault), quote))
		}
	}
	result := NewResult()
	result.Scenarios = len(s.Scenarios)
	result.addDocument(p)
	result.publish(p.Record)
	return result
}

// faultIn says how a quote differs from what was expected, to follow the scenario's name. It is empty if they agree.
func (s *Scenario) faultIn(quote *rating.Quote) string {
	differs := func(want, got model.Amount) bool { return want != "" && !want.Decimal().Equal(got.Decimal()) }
	switch {
	case quote.Total == "":
		return "is not rateable from the tariff"
	case differs(s.Total, quote.Total):
		return fmt.Sprintf("costs $%s, not $%s", quote.Total, s.Total)
	case differs(s.Unrounded, quote.Unrounded):
		return fmt.Sprintf("costs $%s before rounding, not $%s", quote.Unrounded, s.Unrounded)
	}
	return ""
}

func (s *Scenarios) failure(scenario *Scenario, fault string) engine.Finding {
	return engine.Finding{
		Rule: scenarioFailed.Name, Severity: scenarioFailed.Severity, Subject: scenario.Name,
		Message: fmt.Sprintf("%q %s", scenario.Name, fault),
		Fix:     "Mend the tariff or, if the change is meant, the scenario.",
		Place:   engine.Place{File: s.file, At: model.Position{Line: scenario.Line}},
	}
}

// withWorking adds the lines of the tariff that a quote rests on.
func withWorking(f engine.Finding, quote *rating.Quote) engine.Finding {
	for _, line := range quote.Working {
		if !line.At.IsZero() {
			place := engine.Place{File: line.File, At: line.At, Sheet: line.Sheet, Section: line.Section}
			f = f.SeeAlso(place, line.Text)
		}
	}
	return f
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
