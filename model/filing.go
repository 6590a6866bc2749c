// Package model holds what was read from a tariff filing, as plain data.
package model

import (
	"slices"
	"sort"
)

// Filing is one file: perhaps a cover letter, and one or more tariffs.
type Filing struct {
	File      string     `json:"file"`
	Format    Format     `json:"format"`
	Pages     int        `json:"pages,omitempty"`
	Documents []Document `json:"documents"`
	// Problems lists whatever could not be read with certainty.
	Problems []Problem `json:"problems,omitempty"`
	// AddedWords names the meanings of the lexicon to which the user added wordings.
	AddedWords []string `json:"added_words,omitempty"`
	// Original is a redline as it was before the changes that it shows. It is read only on request.
	Original *Filing `json:"-"`
}

// Format is the kind of file, as told by its content.
type Format string

// The formats that are read. Text includes Markdown.
const (
	FormatText Format = "text"
	FormatPDF  Format = "pdf"
	FormatWord Format = "word"
)

// Problem is something in the file that was not read, or not with certainty.
type Problem struct {
	Message string `json:"message"`
	// Lost is set when content is missing, so that a check cannot be called clean.
	Lost bool `json:"lost,omitempty"`
	// Correction is set when the problem is a correction of the user's that could not be made.
	Correction bool     `json:"correction,omitempty"`
	At         Position `json:"at,omitzero"`
}

// DocumentKind tells tariffs from the papers filed with them.
type DocumentKind string

// The kinds of document.
const (
	KindTariff      DocumentKind = "tariff"
	KindCoverLetter DocumentKind = "cover-letter"
	KindOther       DocumentKind = "other"
)

// Jurisdiction is a state's postal code, or US for a federal filing.
type Jurisdiction string

// Federal is the jurisdiction of FCC and FERC tariffs.
const Federal Jurisdiction = "US"

// Service is the kind of service that a tariff prices.
type Service string

// The kinds of service. ServiceTelephone is telephone service of no narrower kind.
const (
	ServiceAccess        Service = "access"
	ServiceLocal         Service = "local"
	ServiceInterexchange Service = "interexchange"
	ServiceTelephone     Service = "telephone"
	ServiceElectric      Service = "electric"
	ServiceGas           Service = "gas"
	ServiceWater         Service = "water"
	ServicePipeline      Service = "pipeline"
)

// IsTelephone reports whether telephone law can apply to the service.
func (s Service) IsTelephone() bool {
	return s == ServiceAccess || s == ServiceLocal || s == ServiceInterexchange || s == ServiceTelephone
}

// CarrierClass is a telephone carrier's standing under the rules.
type CarrierClass string

// Price-cap and rate-of-return carriers are the two kinds of incumbent.
const (
	Competitive  CarrierClass = "competitive"
	Incumbent    CarrierClass = "incumbent"
	PriceCap     CarrierClass = "price-cap"
	RateOfReturn CarrierClass = "rate-of-return"
)

// Form tells a tariff from a price list, which some states hold to lighter rules.
type Form string

// The forms.
const (
	FormTariff    Form = "tariff"
	FormPriceList Form = "price-list"
)

// Incomplete reports whether some of the file's content could not be read.
func (f *Filing) Incomplete() bool {
	return slices.ContainsFunc(f.Problems, func(p Problem) bool { return p.Lost })
}

// Redline reports whether the file has struck text, which is no part of what was read.
func (f *Filing) Redline() bool {
	return slices.ContainsFunc(f.Documents, func(d Document) bool { return len(d.Struck) > 0 })
}

// Tariff returns the filing's first tariff.
func (f *Filing) Tariff() *Document {
	for i := range f.Documents {
		if f.Documents[i].Kind == KindTariff {
			return &f.Documents[i]
		}
	}
	return &Document{}
}

// Document is one tariff or letter, with its own numbering, legend and check sheet.
type Document struct {
	Kind         DocumentKind `json:"kind"`
	Title        string       `json:"title,omitempty"`
	Issuer       string       `json:"issuer,omitempty"`
	TariffNumber string       `json:"tariff_number,omitempty"`
	Replaces     string       `json:"replaces,omitempty"`
	Jurisdiction Jurisdiction `json:"jurisdiction,omitempty"`
	Service      Service      `json:"service,omitempty"`
	CarrierClass CarrierClass `json:"carrier_class,omitempty"`
	Form         Form         `json:"form,omitempty"`
	// Partial marks a filing that holds only some of the tariff's sheets.
	Partial bool `json:"partial,omitempty"`
	// Numbered is set when one decimal outline (1, 1.1, 1.1.1) runs through the whole tariff.
	Numbered bool     `json:"-"`
	At       Position `json:"at"`

	Sheets      []Sheet         `json:"sheets,omitempty"`
	CheckSheet  []CheckEntry    `json:"check_sheet,omitempty"`
	Contents    []ContentsEntry `json:"contents,omitempty"`
	Legend      []LegendEntry   `json:"legend,omitempty"`
	Lists       []List          `json:"lists,omitempty"`
	Marks       []Mark          `json:"margin_symbols,omitempty"`
	Sections    []Section       `json:"sections,omitempty"`
	Rates       []Rate          `json:"rates,omitempty"`
	SetAside    []SetAside      `json:"set_aside,omitempty"`
	Definitions []Definition    `json:"definitions,omitempty"`
	Footnotes   []Footnote      `json:"footnotes,omitempty"`
	References  []Reference     `json:"references,omitempty"`
	Struck      []StruckText    `json:"struck,omitempty"`
	Terms       []Term          `json:"terms,omitempty"`
	Examples    []WorkedExample `json:"examples,omitempty"`
	// Corrections lists what the user gave in place of the prices that were read.
	Corrections []Correction `json:"corrections,omitempty"`

	Numerals []Numeral `json:"-"`
	Mentions []Mention `json:"-"`
	// Headings lists each printing of a numbered heading, repeats included.
	Headings []Heading `json:"-"`
	// Blocks is the body in reading order, without headers, footers and stamps.
	Blocks []Block `json:"-"`
	// Running holds the words of each distinct header and footer line.
	Running []string `json:"-"`
	// Standing holds the standing phrases of every page of a document that has no Sheets.
	Standing Standing `json:"-"`
	// ImpossibleDates are the places that name a day the calendar lacks.
	ImpossibleDates []Position `json:"-"`

	// WordBoxes says where each word prints, if the reader was asked.
	WordBoxes WordBoxes `json:"-"`
}

// TermsOf returns the terms of some kinds, in the order stated.
func (d *Document) TermsOf(kinds ...TermKind) (found []*Term) {
	for i := range d.Terms {
		if slices.Contains(kinds, d.Terms[i].Kind) {
			found = append(found, &d.Terms[i])
		}
	}
	return found
}

// SheetAt returns the sheet that holds a position, or nil.
func (d *Document) SheetAt(at Position) *Sheet {
	n := sort.Search(len(d.Sheets), func(i int) bool { return d.Sheets[i].Start.Compare(at) > 0 })
	if n == 0 || at.Page != d.Sheets[n-1].Start.Page {
		return nil
	}
	return &d.Sheets[n-1]
}

// BlockAt returns the last block that starts at or before a position on its page, or nil.
func (d *Document) BlockAt(at Position) *Block {
	n := sort.Search(len(d.Blocks), func(i int) bool { return d.Blocks[i].At.Compare(at) > 0 })
	if n == 0 || at.Page != d.Blocks[n-1].At.Page {
		return nil
	}
	return &d.Blocks[n-1]
}

// Section returns the section with the given ID, or nil for NoSection.
func (d *Document) Section(id SectionID) *Section {
	if id <= NoSection || int(id) > len(d.Sections) {
		return nil
	}
	return &d.Sections[id-1]
}

// SectionNumber returns the number of a section, or of the nearest numbered one around it.
func (d *Document) SectionNumber(id SectionID) string {
	for s := d.Section(id); s != nil; s = d.Section(s.Parent) {
		if s.Number != "" {
			return s.Number
		}
	}
	return ""
}

// Within reports whether section id is outer or lies inside it.
func (d *Document) Within(id, outer SectionID) bool {
	for id > outer {
		id = d.Sections[id-1].Parent
	}
	return id == outer
}
