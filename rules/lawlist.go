package rules

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// Law is what the packs hold for one jurisdiction, less what cannot bind the filer who asks.
type Law struct {
	// ID is a postal code, US, FCC or FERC.
	ID           string             `json:"id"`
	Name         string             `json:"name"`
	Service      model.Service      `json:"service,omitempty"`
	CarrierClass model.CarrierClass `json:"carrier_class,omitempty"`
	// Covered is set if the jurisdiction has a pack of its own.
	Covered bool `json:"covered"`
	// InForce is the day on which the provisions are in force. Without it, they are those of any day.
	InForce model.Date `json:"in_force,omitzero"`
	// Checked is the jurisdiction's own law and any house rules, and Federal the federal law that reaches a state.
	Checked    []Provision `json:"checked"`
	Federal    []Provision `json:"federal"`
	Exemptions []Provision `json:"exemptions"`
	// Reminders are law that is not checked.
	Reminders []Provision `json:"reminders"`
	Facts     []LawFact   `json:"facts"`
	// Dates is set if a day was given.
	Dates []LawDates `json:"dates,omitempty"`
}

// Provision is one entry of a pack, in words.
type Provision struct {
	Kind string `json:"kind"`
	// Says tells what it requires, of whom, from when, and the most severe finding that it can give.
	Says     string `json:"says"`
	Citation string `json:"citation"`
	// Edition names the copy that was read, and says if it was read in part or is unconfirmed.
	Edition string     `json:"edition,omitempty"`
	From    model.Date `json:"from,omitzero"`
	Until   model.Date `json:"until,omitzero"`
	// Severity is empty where it gives no finding.
	Severity Severity `json:"severity,omitempty"`
}

// LawFact is a fact that some provision turns on.
type LawFact struct {
	Name Fact `json:"name"`
	// Whether says what it is, in words to follow "whether".
	Whether string `json:"whether"`
	// Holds is nil if it was not given.
	Holds *bool `json:"holds,omitempty"`
}

// LawOf lists the law of a state, named by its postal code or name, or of US, FCC or FERC. It goes by the options'
// service, class, facts, packs and severities. Given a day of filing in the options, or an effective day, it lists
// what is then in force, and works out the other day for each kind of change.
func LawOf(id string, options Options, effective model.Date) (*Law, error) {
	var agency law.Agency
	var known bool
	options.Jurisdiction, agency, known = placeNamed(id)
	if !known {
		return nil, fmt.Errorf("there is no jurisdiction %q; the known ones are %s", id, knownPlaces())
	}
	if stray := strayFact(options); stray != "" {
		return nil, errors.New(stray)
	}
	q := newInquiry(options, agency)
	q.filer.Day = cmp.Or(effective, options.Filed)
	answer := &Law{
		Service: options.Service, CarrierClass: options.CarrierClass, Covered: q.covered, InForce: q.filer.Day,
		Checked: []Provision{}, Federal: []Provision{}, Exemptions: []Provision{}, Reminders: []Provision{},
		Facts: q.facts(),
	}
	answer.ID, answer.Name = q.place()
	for _, pack := range q.packs {
		for i := range pack.Entries {
			if e := &pack.Entries[i]; q.mayBind(pack, e, q.filer) {
				list := answer.listFor(e, q.isFromAbove(pack))
				*list = append(*list, q.provisionOf(pack, e))
			}
		}
	}
	if answer.InForce.IsZero() {
		return answer, nil
	}
	dates, err := q.dates(effective)
	if err != nil {
		return nil, err
	}
	answer.Dates = dates
	return answer, nil
}

func (l *Law) listFor(e *law.Entry, fromAbove bool) *[]Provision {
	switch {
	case e.Kind == law.Exemption:
		return &l.Exemptions
	case kindWordings[e.Kind].rule == "":
		return &l.Reminders
	case fromAbove:
		return &l.Federal
	}
	return &l.Checked
}

func placeNamed(id string) (place model.Jurisdiction, agency law.Agency, known bool) {
	agency = law.Agency(strings.ToLower(strings.TrimSpace(id)))
	if agency.Validate() == nil {
		return model.Federal, agency, true
	}
	place, known = model.ParseJurisdiction(id)
	return place, "", known
}

func knownPlaces() string {
	ids := []string{"US", "FCC", "FERC"}
	for id := range model.States() {
		ids = append(ids, string(id))
	}
	return strings.Join(ids, ", ")
}

// inquiry is a question about the law, asked with no filing in hand.
type inquiry struct {
	options Options
	agency  law.Agency
	packs   []*law.Pack
	covered bool
	filer   law.Case
}

func newInquiry(options Options, agency law.Agency) *inquiry {
	q := &inquiry{options: options, agency: agency}
	q.packs, q.covered = engine.PacksFor(options.Jurisdiction, options.Service, lawsOf(options.Packs))
	q.filer = law.Case{Service: options.Service, Class: options.CarrierClass, Facts: map[law.Fact]bool{}}
	for fact, holds := range options.Facts {
		q.filer.Facts[law.Fact(fact)] = holds
	}
	return q
}

func (q *inquiry) place() (id, name string) {
	switch place := q.options.Jurisdiction; {
	case q.agency == law.FCC:
		return "FCC", "Federal Communications Commission"
	case q.agency == law.FERC:
		return "FERC", "Federal Energy Regulatory Commission"
	case place == model.Federal:
		return string(place), "Federal"
	default:
		return string(place), place.Name()
	}
}

// isFromAbove reports whether a pack is federal, and the question is about a state.
func (q *inquiry) isFromAbove(pack *law.Pack) bool {
	return pack.Jurisdiction != "" && pack.Jurisdiction != q.options.Jurisdiction
}

// services returns the filer's kind of service, or each that it could be.
func (q *inquiry) services() []model.Service {
	possible := []model.Service{model.ServiceTelephone, model.ServiceElectric, model.ServiceGas, model.ServicePipeline}
	if q.options.Jurisdiction != model.Federal {
		possible = append(possible, model.ServiceWater)
	}
	if q.options.Service != "" {
		possible = []model.Service{q.options.Service}
	}
	return engine.Filter(possible, q.agency.Regulates)
}

// mayBind reports whether an entry binds a case, or would if more were known.
func (q *inquiry) mayBind(pack *law.Pack, e *law.Entry, c law.Case) bool {
	if q.isFromAbove(pack) && !e.Binds.States {
		return false
	}
	return slices.ContainsFunc(q.services(), func(service model.Service) bool {
		c.Service = service
		return pack.Agency.Regulates(service) && e.Fits(c) != law.No
	})
}

// facts lists those that could matter to the filer, whatever has been said of them so far.
func (q *inquiry) facts() []LawFact {
	undecided := law.Case{Class: q.filer.Class}
	meanings := map[Fact]string{}
	for _, pack := range q.packs {
		maps.Copy(meanings, factsOf(pack, func(e *law.Entry) bool { return q.mayBind(pack, e, undecided) }))
	}
	facts := []LawFact{}
	for _, name := range slices.Sorted(maps.Keys(meanings)) {
		fact := LawFact{Name: name, Whether: meanings[name]}
		if holds, given := q.options.Facts[name]; given {
			fact.Holds = &holds
		}
		facts = append(facts, fact)
	}
	return facts
}

func (q *inquiry) provisionOf(pack *law.Pack, e *law.Entry) Provision {
	severity := q.severityOf(e)
	var lifting []string
	for _, exemption := range e.Exemptions() {
		if q.mayBind(pack, exemption, q.filer) && !slices.Contains(lifting, exemption.Citation) {
			lifting = append(lifting, exemption.Citation)
		}
	}
	return Provision{
		Kind: string(e.Kind), Says: describeEntry(pack, e, lifting, severity),
		Citation: e.Citation, Edition: e.Source(), From: e.From, Until: e.Until, Severity: severity,
	}
}

// severityOf returns that of the worst finding that an entry can give, or nothing.
func (q *inquiry) severityOf(e *law.Entry) Severity {
	name := kindWordings[e.Kind].rule
	if e.Tariffing == law.Forbidden {
		name = "tariff-forbidden"
	}
	rule, checked := Lookup(name)
	set := q.options.Severities[rule.Name]
	if !checked || set == Off {
		return ""
	}
	worst := engine.Finding{Severity: engine.Severity(rule.Severity)}.Under(e)
	return cmp.Or(set, Severity(worst.Severity))
}
