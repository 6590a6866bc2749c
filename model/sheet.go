package model

// Sheet is one page of the loose-leaf book. Any part of it may be unknown,
// because converters drop headers.
type Sheet struct {
	Label
	// Part and Parts are the 2 and 5 of "Page 2 of 5" within one sheet.
	Part  int `json:"part,omitempty"`
	Parts int `json:"parts,omitempty"`
	// Substitute marks a sheet that stands in for one that never took effect.
	Substitute bool `json:"substitute,omitempty"`

	Cancels       Revision    `json:"cancels,omitzero"`
	CancelsNumber SheetNumber `json:"cancels_number,omitempty"`
	// SaysCancels is set by any cancelling line, even one that names no sheet.
	SaysCancels bool `json:"-"`

	// Series is the header's words apart from the label. A book may number each of its parts from 1.
	Series      string `json:"-"`
	Tariff      string `json:"tariff,omitempty"`
	Issued      Date   `json:"issued,omitzero"`
	Effective   Date   `json:"effective,omitzero"`
	Officer     string `json:"officer,omitempty"`
	Transmittal string `json:"transmittal,omitempty"`
	// LooseDate marks a header or footer with a date that could not be tied to its caption.
	LooseDate bool `json:"-"`
	// ByOrder marks a sheet that says it was filed under an order or special permission.
	ByOrder bool `json:"by_order,omitempty"`

	// Stamps are what the commission added to the sheet after it was filed.
	Stamps []Stamp `json:"stamps,omitempty"`
	// Inferred marks a label worked out from the check sheet rather than read.
	Inferred bool `json:"inferred,omitempty"`

	// At is the label, or failing that the dates or the top of the page.
	At          Position `json:"at"`
	Start       Position `json:"-"`
	IssuedAt    Position `json:"-"`
	EffectiveAt Position `json:"-"`
}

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
	Starred bool `json:"starred"`
	Date    Date `json:"date,omitzero"`
	// FromRange marks a sheet covered only by "pages 1 to 58 inclusive".
	FromRange bool `json:"from_range,omitempty"`
	// Unreadable marks an entry whose number or revision is garbled.
	Unreadable bool     `json:"unreadable,omitempty"`
	At         Position `json:"at,omitzero"`
}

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
	return usualMeanings[symbol]
}
