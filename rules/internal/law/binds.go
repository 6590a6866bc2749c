package law

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// Binds says whom an entry binds. An empty list is no restriction.
type Binds struct {
	Services []model.Service      `yaml:"services"`
	Classes  []model.CarrierClass `yaml:"classes"`
	Forms    []model.Form         `yaml:"forms"`
	Changes  []Change             `yaml:"changes"`
	// States extends a federal entry to state filings.
	States bool `yaml:"states"`
}

// Fit is whether an entry binds a filing.
type Fit int

// Perhaps means that the filing does not show something that the entry depends on.
const (
	No Fit = iota
	Perhaps
	Yes
)

// Case is what is known of a filing. Any field may be empty.
type Case struct {
	Service model.Service
	Class   model.CarrierClass
	Form    model.Form
	Changes []Change
	Day     model.Date
}

// Fits tells whether the entry binds a case. It never binds a filing whose kind of service is
// unknown, so that telephone law cannot reach a gas tariff by accident.
func (e *Entry) Fits(c Case) Fit {
	fit := min(
		fitOf(e.Binds.Services, c.Service == model.ServiceTelephone && slices.ContainsFunc(e.Binds.Services, model.Service.IsTelephone),
			func(s model.Service) bool {
				return s == c.Service || s == model.ServiceTelephone && c.Service.IsTelephone()
			}),
		fitOf(e.Binds.Classes, c.Class == "" || c.Class == model.Incumbent && slices.ContainsFunc(e.Binds.Classes, isIncumbent),
			func(k model.CarrierClass) bool { return k == c.Class || k == model.Incumbent && isIncumbent(c.Class) }),
		fitOf(e.Binds.Forms, c.Form == "", func(f model.Form) bool { return f == c.Form }),
		fitOf(e.Binds.Changes, len(c.Changes) == 0, func(k Change) bool { return slices.Contains(c.Changes, k) }),
	)
	switch {
	case e.From.IsZero() && e.Until.IsZero():
		return fit
	case c.Day.IsZero():
		return min(fit, Perhaps)
	case c.Day.Before(e.From) || !e.Until.IsZero() && e.Until.Before(c.Day):
		return No
	}
	return fit
}

func isIncumbent(class model.CarrierClass) bool { return class != "" && class != model.Competitive }

func fitOf[T any](allowed []T, unknown bool, matches func(T) bool) Fit {
	switch {
	case len(allowed) == 0 || slices.ContainsFunc(allowed, matches):
		return Yes
	case unknown:
		return Perhaps
	}
	return No
}

// Change is a kind of change, for notice periods.
type Change string

// The kinds of change.
const (
	Increase   Change = "increase"
	Reduction  Change = "reduction"
	NewService Change = "new"
	Terms      Change = "terms"
)

// Charge is a kind of price that the law caps.
type Charge string

// The charges that can be recognised.
const (
	TerminatingEndOffice Charge = "terminating-end-office"
	TollFreeEndOffice    Charge = "8yy-end-office"
	TollFreeTandem       Charge = "8yy-tandem"
	DatabaseQuery        Charge = "database-query"
	ReturnedCheck        Charge = "returned-check"
	LateFee              Charge = "late-fee"
)

// Part is a required part of a tariff: a model.Role, or one of these.
type Part string

// The parts that are not found by their headings.
const (
	TitlePage Part = "title-page"
	Rates     Part = "rates"
)

// Element is something that each page must show.
type Element string

// The page elements.
const (
	TariffNumber Element = "tariff-number"
	Issued       Element = "issued"
	Effective    Element = "effective"
	Officer      Element = "officer"
	Transmittal  Element = "transmittal"
)

func oneOf[T ~string](value T, choices ...T) error {
	if slices.Contains(choices, value) {
		return nil
	}
	return fmt.Errorf("%q is not one of %s", value, strings.ReplaceAll(strings.Trim(fmt.Sprint(choices), "[]"), " ", ", "))
}

// Validate implements yamlfile.Validator.
func (k Kind) Validate() error {
	return oneOf(k, NoticePeriod, PaymentPeriod, RateCap, Benchmark, MaximumRates, RequiredParts, SymbolTable, PageElements, RequiredText)
}

// Validate implements yamlfile.Validator.
func (c Change) Validate() error { return oneOf(c, Increase, Reduction, NewService, Terms) }

// Validate implements yamlfile.Validator.
func (c Charge) Validate() error {
	return oneOf(c, TerminatingEndOffice, TollFreeEndOffice, TollFreeTandem, DatabaseQuery, ReturnedCheck, LateFee)
}

// Validate implements yamlfile.Validator.
func (p Part) Validate() error {
	return oneOf(p, TitlePage, Part(model.RoleCheckSheet), Part(model.RoleContents), Part(model.RoleCarriers), Part(model.RoleSymbols),
		Part(model.RoleFormat), Part(model.RoleApplication), Part(model.RoleDefinitions), Rates)
}

// Validate implements yamlfile.Validator.
func (e Element) Validate() error {
	return oneOf(e, TariffNumber, Issued, Effective, Officer, Transmittal)
}
