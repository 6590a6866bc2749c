package model

// Sheet is one page of the loose-leaf book. Any part of it may be unknown,
// because converters drop headers.
type Sheet struct {
	Label
	// Part and Parts are the 2 and 5 of "Page 2 of 5" within one sheet.
	Part  int `json:"part,omitempty"`
	Parts int `json:"parts,omitempty"`
	// Overflow marks a page that the sheet before it runs on to, with no number to tell the two apart.
	Overflow bool `json:"overflow,omitempty"`
	// Substitute marks a sheet that stands in for one that never took effect.
	Substitute bool `json:"substitute,omitempty"`

	Cancels       Revision    `json:"cancels,omitzero"`
	CancelsNumber SheetNumber `json:"cancels_number,omitempty"`
	// SaysCancels is set by any cancelling line, even one that names no sheet.
	SaysCancels bool `json:"-"`

	// Schedule is the rate schedule, rider or rule that the header names.
	Schedule string `json:"schedule,omitempty"`
	// Series names the schedule or tariff that Number counts within. It is empty where one count runs through the book.
	Series string `json:"series,omitempty"`
	// Division is the 4 of "Part 4, Section 2, Sheet 1", where each part numbers its sections afresh.
	Division string `json:"division,omitempty"`
	// Serial marks a Number that was given in the order of filing, as in California. It says nothing of the sheet's
	// place, and a revised sheet gets a new one. InSchedule is then the sheet's place within its Schedule.
	Serial     bool        `json:"serial,omitempty"`
	InSchedule SheetNumber `json:"in_schedule,omitempty"`
	// Design counts the book's page designs from 1. It is 0 on a page that is like no other.
	Design int `json:"-"`

	Company     string `json:"company,omitempty"`
	Tariff      string `json:"tariff,omitempty"`
	Issued      Date   `json:"issued,omitzero"`
	Effective   Date   `json:"effective,omitzero"`
	Officer     string `json:"officer,omitempty"`
	Transmittal string `json:"transmittal,omitempty"`
	// IssuedMonth and EffectiveMonth are set in place of the date where the sheet names no day.
	IssuedMonth    Month `json:"issued_month,omitzero"`
	EffectiveMonth Month `json:"effective_month,omitzero"`
	Expires        Date  `json:"expires,omitzero"`
	// Superseded is the effective date of the sheet that this one cancels, where it is printed.
	Superseded Date `json:"superseded,omitzero"`
	// Blank lists the fields whose place on the page was found empty. See Evidence.
	Blank []Field `json:"blank,omitempty"`
	// Corrections lists what the user gave in place of what was read.
	Corrections []Correction `json:"corrections,omitempty"`
	// LooseDate marks a header or footer with a date that could not be tied to its caption.
	LooseDate bool `json:"-"`
	// ByOrder marks a sheet that says it was filed under an order or special permission.
	ByOrder bool `json:"by_order,omitempty"`

	// Stamps are what the commission added to the sheet after it was filed.
	Stamps []Stamp `json:"stamps,omitempty"`
	// Inferred marks a label worked out from the check sheet rather than read.
	Inferred bool `json:"inferred,omitempty"`

	// Header and Footer are the lines above and below the body, as they print. Each excerpt is a whole line.
	Header []Position `json:"-"`
	Footer []Position `json:"-"`
	// Standing is what those lines say apart from the particulars of this revision.
	Standing Standing `json:"-"`

	// At is the label, or failing that the dates or the top of the page.
	At          Position `json:"at"`
	Start       Position `json:"-"`
	IssuedAt    Position `json:"-"`
	EffectiveAt Position `json:"-"`
	CompanyAt   Position `json:"-"`
	TariffAt    Position `json:"-"`
	OfficerAt   Position `json:"-"`
	// Places is where the other particulars of this revision are printed.
	Places Places `json:"-"`
}

// Standing is the phrases of a header and footer that are carried from one revision to the next: the company, the
// tariff's number, the officer, a condition. Labels, dates, the authority for the filing and stamps are not among them.
type Standing struct{ Header, Footer []Position }

// StampKind is what a stamp says happened.
type StampKind string

// The kinds of stamp. A suspension or postponement runs to the stamp's date.
const (
	StampReceived  StampKind = "received"
	StampEffective StampKind = "effective"
	StampSuspended StampKind = "suspended"
	StampPostponed StampKind = "postponed"
	StampCancelled StampKind = "cancelled"
)

// Stamp is one event in a sheet's history.
type Stamp struct {
	Kind StampKind `json:"kind"`
	Date Date      `json:"date"`
	// By is the revision that cancelled the sheet, if the stamp names one.
	By Revision `json:"by,omitzero"`
	At Position `json:"at"`
}

// CheckEntry is one sheet as the check sheet lists it.
type CheckEntry struct {
	Label
	// Series is the schedule that the number counts within, where the list names one.
	Series  string `json:"series,omitempty"`
	Starred bool   `json:"starred"`
	Date    Date   `json:"date,omitzero"`
	// FromRange marks a sheet covered only by "pages 1 to 58 inclusive".
	FromRange bool `json:"from_range,omitempty"`
	// Unreadable marks an entry whose number or revision is garbled.
	Unreadable bool     `json:"unreadable,omitempty"`
	At         Position `json:"at,omitzero"`
	// Printed says where its parts are. It is empty for a sheet that only a sentence covers.
	Printed EntryParts `json:"-"`
}

// EntryParts holds the places of an entry's parts, in the text of its position's excerpt.
type EntryParts struct{ Section, Number, Revision, Date Stretch }

// Stretch is the bytes from Start to End of a text. It is zero for something that is not printed.
type Stretch struct{ Start, End int }

// Symbol is a change symbol without its brackets, such as I or R.
type Symbol string

// Mark is one symbol in the margin.
type Mark struct {
	Symbol Symbol `json:"symbol"`
	// At is the line that the symbol stands beside.
	At Position `json:"at"`
	// Through is the last line covered, when a bar joins two symbols.
	Through Position `json:"through,omitzero"`
	// Displaced marks a symbol found away from any text, so At is the likeliest line.
	Displaced bool `json:"displaced,omitempty"`
}

// Meaning is the kind of change that a symbol stands for.
type Meaning string

// The meanings that legends give.
const (
	MeansIncrease     Meaning = "increase"
	MeansReduction    Meaning = "reduction"
	MeansNew          Meaning = "new"
	MeansDiscontinued Meaning = "discontinued"
	MeansChanged      Meaning = "changed"
	MeansText         Meaning = "text"
	MeansMoved        Meaning = "moved"
	MeansReissued     Meaning = "reissued"
	MeansCorrection   Meaning = "correction"
	MeansUnchanged    Meaning = "unchanged"
)

// LegendEntry is the tariff's own explanation of one symbol.
type LegendEntry struct {
	Symbol  Symbol   `json:"symbol"`
	Meaning Meaning  `json:"meaning,omitempty"`
	Text    string   `json:"text"`
	At      Position `json:"at"`
}

var usualMeanings = map[Symbol]Meaning{
	"C": MeansChanged, "D": MeansDiscontinued, "I": MeansIncrease, "K": MeansMoved, "L": MeansMoved, "M": MeansMoved,
	"N": MeansNew, "O": MeansUnchanged, "R": MeansReduction, "S": MeansReissued, "T": MeansText, "Z": MeansCorrection,
}

// MeaningOf returns what the legend says that a symbol means, or else what it usually does.
func (d *Document) MeaningOf(symbol Symbol) Meaning {
	for _, entry := range d.Legend {
		if entry.Symbol == symbol && entry.Meaning != "" {
			return entry.Meaning
		}
	}
	if d.isOilTariff() {
		return oilMeanings[symbol]
	}
	return usualMeanings[symbol]
}

// oilMeanings are those of 18 CFR 341.3(b)(10). C, D and R mean other things in other tariffs.
var oilMeanings = map[Symbol]Meaning{
	"C": MeansDiscontinued, "D": MeansReduction, "I": MeansIncrease, "N": MeansNew, "R": MeansReissued,
	"U": MeansUnchanged, "W": MeansText,
}

func (d *Document) isOilTariff() bool {
	return d.Jurisdiction == Federal && d.Service == ServicePipeline
}

// PrescribedSymbol returns the letter that a federal pipeline tariff has for a meaning, whatever its legend omits.
// Any other change is one of wording. It is empty for other tariffs.
func (d *Document) PrescribedSymbol(meaning Meaning) Symbol {
	if !d.isOilTariff() {
		return ""
	}
	for symbol, prescribed := range oilMeanings {
		if prescribed == meaning {
			return symbol
		}
	}
	return "W"
}
