package law

import "github.com/tariffcheck/tariffcheck/model"

// The kinds that bear on a tariff's form.
const (
	RequiredParts Kind = "required-parts"
	SymbolTable   Kind = "symbol-table"
	PageElements  Kind = "page-elements"
	RequiredText  Kind = "required-text"
)

var formShapes = map[Kind]shape{
	RequiredParts: {needs: fields("parts"), takes: fields("ordered")},
	SymbolTable:   {needs: fields("symbols")},
	PageElements:  {needs: fields("elements")},
	RequiredText:  {needs: fields("any_of")},
}

// Form holds the details of those.
type Form struct {
	Parts    []Part                         `yaml:"parts"`
	Ordered  bool                           `yaml:"ordered"`
	Symbols  map[model.Symbol]model.Meaning `yaml:"symbols"`
	Elements []Element                      `yaml:"elements"`
	AnyOf    []string                       `yaml:"any_of"`
}

// Part is a required part of a tariff: a model.Role, or one of these.
type Part string

// The parts that are not found by their headings.
const (
	TitlePage Part = "title-page"
	Rates     Part = "rates"
)

// Validate implements yamlfile.Validator.
func (p Part) Validate() error {
	return oneOf(p,
		TitlePage, Part(model.RoleCheckSheet), Part(model.RoleContents), Part(model.RoleCarriers),
		Part(model.RoleSymbols), Part(model.RoleFormat), Part(model.RoleApplication), Part(model.RoleDefinitions), Rates)
}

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

// Validate implements yamlfile.Validator.
func (e Element) Validate() error {
	return oneOf(e, TariffNumber, Issued, Effective, Officer, Transmittal)
}
