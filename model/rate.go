package model

import (
	"strings"

	"github.com/shopspring/decimal"
)

// Amount is a number as printed, less currency sign and thousands separators:
// "0.00019100", "-0.09716" or "1.5%". The empty Amount is a price with no number.
type Amount string

// IsPercent reports whether the amount is a percentage.
func (a Amount) IsPercent() bool { return strings.HasSuffix(string(a), "%") }

// Decimal returns the printed number, 1.5 for "1.5%", and zero for no amount.
func (a Amount) Decimal() decimal.Decimal {
	d, err := decimal.NewFromString(strings.TrimSuffix(string(a), "%"))
	if err != nil {
		return decimal.Zero
	}
	return d
}

// Places counts the printed decimal places.
func (a Amount) Places() int {
	_, fraction, _ := strings.Cut(strings.TrimSuffix(string(a), "%"), ".")
	return len(fraction)
}

// RateKind is how a price is billed.
type RateKind string

// The kinds of price.
const (
	Recurring    RateKind = "recurring"
	Nonrecurring RateKind = "nonrecurring"
	Usage        RateKind = "usage"
	PerCall      RateKind = "per-call"
	OtherCharge  RateKind = "other"
)

// Bound tells a price that is charged from the limits on it.
type Bound string

// The bounds.
const (
	Current Bound = "current"
	Maximum Bound = "maximum"
	Minimum Bound = "minimum"
)

// Unit is what a price is charged for each of, such as minute, month or kWh.
type Unit string

// The units that the rating core computes with.
const (
	PerMinute     Unit = "minute"
	PerMinuteMile Unit = "minute-mile"
	PerMonth      Unit = "month"
	PerQuery      Unit = "query"
)

// Purpose marks the charges that the law and the rating core single out.
type Purpose string

// The purposes.
const (
	ForReturnedCheck Purpose = "returned-check"
	ForLatePayment   Purpose = "late-payment"
)

// Band is a range of miles. An open-ended band has no To.
type Band struct {
	From int `json:"from"`
	To   int `json:"to,omitempty"`
	// Over is set when From itself lies outside the band, as in "over 8 to 25".
	Over bool `json:"over,omitempty"`
}

// Rate is one printed price.
type Rate struct {
	Amount Amount `json:"amount,omitempty"`
	// Cents is set when Amount is printed in cents rather than dollars.
	Cents bool `json:"cents,omitempty"`
	// Undenominated is set when nothing says whether Amount is in dollars or in cents. It is then taken as dollars.
	Undenominated bool `json:"undenominated,omitempty"`
	// Text stands in for a missing amount: ICB, N/A, "Note 2".
	Text string `json:"text,omitempty"`
	// Unreadable marks a row whose amount the converter lost.
	Unreadable bool `json:"unreadable,omitempty"`

	Section string `json:"section,omitempty"`
	// Name is built from Caption, RowPath and ColumnPath.
	Name string `json:"name"`
	// Caption holds the headings of the section and then those of the table, from the outside in.
	Caption []string `json:"caption,omitempty"`
	// RowPath holds the row's groups and then its own labels, or the words of the price's sentence.
	RowPath []string `json:"row_path,omitempty"`
	// ColumnPath holds the headings over the price, from the top down.
	ColumnPath []string `json:"column_path,omitempty"`

	Kind       RateKind `json:"kind"`
	Unit       Unit     `json:"unit,omitempty"`
	Bound      Bound    `json:"bound"`
	Purpose    Purpose  `json:"purpose,omitempty"`
	Qualifiers []string `json:"qualifiers,omitempty"`
	Band       *Band    `json:"mileage_band,omitempty"`
	// Effective is set only where the column or a footnote gives the price its own date.
	Effective Date     `json:"effective,omitzero"`
	Symbols   []Symbol `json:"symbols,omitempty"`
	Footnotes []string `json:"footnotes,omitempty"`
	At        Position `json:"at"`

	SectionID SectionID `json:"-"`
	// Headings is the section's part of Caption. Label joins the rest of it and RowPath, and Column joins ColumnPath.
	Headings []string `json:"-"`
	Label    string   `json:"-"`
	Column   string   `json:"-"`
	// InProse marks a price stated in a sentence.
	InProse bool `json:"-"`
	// AfterText counts the paragraphs between earlier prices of its section and this one. Each may set a new condition.
	AfterText int `json:"-"`
}

// Value returns the price in dollars, or the percentage for a percent amount.
func (r *Rate) Value() decimal.Decimal {
	if r.Cents {
		return r.Amount.Decimal().Shift(-2)
	}
	return r.Amount.Decimal()
}

// Price gives the price as a reader would write it: $0.10, 3.28¢, 1.5% or ICB.
func (r *Rate) Price() string {
	switch {
	case r.Unreadable:
		return "unreadable"
	case r.Amount == "":
		return r.Text
	case r.Amount.IsPercent():
		return string(r.Amount)
	case r.Cents:
		return string(r.Amount) + "¢"
	case r.Amount[0] == '-':
		return "-$" + string(r.Amount[1:])
	}
	return "$" + string(r.Amount)
}
