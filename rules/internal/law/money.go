package law

import "github.com/tariffcheck/tariffcheck/model"

// The kinds that bear on prices and bills.
const (
	RateCap Kind = "rate-cap"
	// SetAmount is a charge or credit that must be one of some amounts.
	SetAmount    Kind = "set-amount"
	Benchmark    Kind = "benchmark"
	MaximumRates Kind = "maximum-rates"
	// PaymentPeriod is the least days to pay, and LateFeePeriod the least before a late fee.
	PaymentPeriod Kind = "payment-period"
	LateFeePeriod Kind = "late-fee-period"
)

var moneyShapes = map[Kind]shape{
	RateCap:       {needs: fields("charge max"), takes: fields("tiers or_percent plus_bank_fees per sum")},
	SetAmount:     {needs: fields("charge amounts")},
	Benchmark:     {},
	MaximumRates:  {},
	PaymentPeriod: {needs: fields("days")},
	LateFeePeriod: {needs: fields("days")},
}

// Money holds the details of caps.
type Money struct {
	Charge Charge `yaml:"charge"`
	// Max is the cap, or that above the last tier. A cap of 0 is a ban.
	Max   model.Amount `yaml:"max"`
	Tiers []Tier       `yaml:"tiers"`
	// OrPercent may be charged instead, if it comes to more.
	OrPercent    model.Amount `yaml:"or_percent"`
	PlusBankFees bool         `yaml:"plus_bank_fees"`
	Per          Period       `yaml:"per"`
	// Sum puts the cap on the elements of a charge together.
	Sum     bool           `yaml:"sum"`
	Amounts []model.Amount `yaml:"amounts"`
}

// Tier is the cap where a check or a bill is no more than some amount.
type Tier struct {
	UpTo model.Amount `yaml:"up_to"`
	Max  model.Amount `yaml:"max"`
}

// Period is how often a late fee may be charged on one bill.
type Period string

// The periods.
const (
	Once    Period = "once"
	Monthly Period = "month"
)

// Validate implements yamlfile.Validator.
func (p Period) Validate() error { return oneOf(p, Once, Monthly) }

// Charge is a kind of price that the law caps.
type Charge string

// The charges of switched access.
const (
	TerminatingEndOffice Charge = "terminating-end-office"
	// TerminatingOwnTandem is terminating traffic through a tandem that the carrier or an affiliate owns.
	TerminatingOwnTandem Charge = "terminating-own-tandem"
	TollFreeEndOffice    Charge = "8yy-end-office"
	TollFreeTandem       Charge = "8yy-tandem"
	// DatabaseQuery is any query, and TollFreeQuery one that routes a toll-free call.
	DatabaseQuery Charge = "database-query"
	TollFreeQuery Charge = "8yy-query"
)

// The charges and credits on an end user's telephone bill.
const (
	// SingleLineCharge is the federal line charge on a primary residence or a single-line business.
	SingleLineCharge     Charge = "line-charge-single"
	NonPrimaryLineCharge Charge = "line-charge-non-primary"
	MultiLineCharge      Charge = "line-charge-multi-line"
	// LifelineCredit is the federal credit, and TribalLifelineCredit what is added to it on Tribal lands.
	LifelineCredit       Charge = "lifeline-credit"
	TribalLifelineCredit Charge = "lifeline-tribal-credit"
	ElectronicPICChange  Charge = "pic-change-electronic"
	ManualPICChange      Charge = "pic-change-manual"
	InmateAudio          Charge = "inmate-audio"
	InmateVideo          Charge = "inmate-video"
)

// The charges of any utility.
const (
	ReturnedCheck Charge = "returned-check"
	LateFee       Charge = "late-fee"
)

// Validate implements yamlfile.Validator.
func (c Charge) Validate() error {
	return oneOf(c,
		TerminatingEndOffice, TerminatingOwnTandem, TollFreeEndOffice, TollFreeTandem, DatabaseQuery, TollFreeQuery,
		SingleLineCharge, NonPrimaryLineCharge, MultiLineCharge, LifelineCredit, TribalLifelineCredit,
		ElectronicPICChange, ManualPICChange, InmateAudio, InmateVideo, ReturnedCheck, LateFee)
}
