package law

import "github.com/tariffcheck/tariffcheck/model"

// The kinds that bear on a tariff's form.
const (
	RequiredParts Kind = "required-parts"
	SymbolTable   Kind = "symbol-table"
	// PageElements are asked of every page, and TitleElements of the title page alone.
	PageElements  Kind = "page-elements"
	TitleElements Kind = "title-page"
	// LeftBlank names the dates that the commission fills in.
	LeftBlank     Kind = "left-blank"
	RequiredText  Kind = "required-text"
	ForbiddenText Kind = "forbidden-text"
)

var formShapes = map[Kind]shape{
	RequiredParts: {needs: fields("parts"), takes: fields("ordered from_pages check_sheet_on states_range")},
	SymbolTable:   {needs: fields("symbols")},
	PageElements:  {needs: fields("elements")},
	TitleElements: {needs: fields("elements")},
	LeftBlank:     {needs: fields("dates")},
	RequiredText:  {needs: fields("any_of"), takes: fields("on_page if_says")},
	ForbiddenText: {needs: fields("any_of")},
}

// Form holds the details of those.
type Form struct {
	Parts   []Part `yaml:"parts"`
	Ordered bool   `yaml:"ordered"`
	// FromPages is the length of the shortest tariff that needs the parts.
	FromPages int `yaml:"from_pages"`
	// CheckSheetOn is the check sheet's page, and StatesRange has it name the tariff's first and last pages.
	CheckSheetOn model.SheetNumber `yaml:"check_sheet_on"`
	StatesRange  bool              `yaml:"states_range"`

	Symbols  map[model.Symbol]model.Meaning `yaml:"symbols"`
	Elements []Element                      `yaml:"elements"`
	Dates    []SheetDate                    `yaml:"dates"`
	AnyOf    []string                       `yaml:"any_of"`
	// OnPage asks for the text on each page of a sort, and not just somewhere in the tariff.
	OnPage PageSort `yaml:"on_page"`
	// IfSays asks for the text only where the tariff, or the page, has one of these wordings.
	IfSays []string `yaml:"if_says"`
}

// Part is a required part of a tariff: a model.Role, or one of these.
type Part string

// The parts that are not found by their headings.
const (
	TitlePage Part = "title-page"
	Rates     Part = "rates"
)

// The parts that only some commissions ask for.
const (
	Rules         Part = "rules"
	Routing       Part = "routing"
	Preliminary   Part = "preliminary-statement"
	Map           Part = "map"
	Forms         Part = "forms"
	RateSchedules Part = "rate-schedules"
)

// Validate implements yamlfile.Validator.
func (p Part) Validate() error {
	return oneOf(p,
		TitlePage, Part(model.RoleCheckSheet), Part(model.RoleContents), Part(model.RoleCarriers),
		Part(model.RoleSymbols), Part(model.RoleFormat), Part(model.RoleApplication), Part(model.RoleDefinitions),
		Rates, Rules, Routing, Preliminary, Map, Forms, RateSchedules)
}

// Element is something that a page must show.
type Element string

// The elements of a header or footer.
const (
	TariffNumber Element = "tariff-number"
	Issued       Element = "issued"
	Effective    Element = "effective"
	Officer      Element = "officer"
	Transmittal  Element = "transmittal"
	Carrier      Element = "carrier"
	Address      Element = "address"
	SheetNumber  Element = "sheet-number"
	Revision     Element = "revision"
)

// The elements that are mostly asked of a title page.
const (
	// CancelledNumber is owed only by a tariff that says it cancels another.
	CancelledNumber Element = "cancelled-number"
	// Contact is the compiler, or whoever answers questions.
	Contact   Element = "contact"
	Phone     Element = "phone"
	Email     Element = "email"
	Commodity Element = "commodity"
	// RateKind is local, joint or proportional.
	RateKind Element = "kind-of-rate"
	Volume   Element = "volume"
)

// Validate implements yamlfile.Validator.
func (e Element) Validate() error {
	return oneOf(e,
		TariffNumber, Issued, Effective, Officer, Transmittal, Carrier, Address, SheetNumber, Revision,
		CancelledNumber, Contact, Phone, Email, Commodity, RateKind, Volume)
}

// SheetDate is one of a sheet's two dates.
type SheetDate Element

// Validate implements yamlfile.Validator.
func (d SheetDate) Validate() error { return oneOf(Element(d), Issued, Effective) }

// PageSort is a sort of page that must bear some text.
type PageSort string

// The sorts of page. OnMoved is one with a symbol for moved matter.
const (
	OnTitle        PageSort = "title"
	OnRevisedTitle PageSort = "revised-title"
	OnCheckSheet   PageSort = "check-sheet"
	OnMoved        PageSort = "moved"
)

// Validate implements yamlfile.Validator.
func (s PageSort) Validate() error { return oneOf(s, OnTitle, OnRevisedTitle, OnCheckSheet, OnMoved) }
