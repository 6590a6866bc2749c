package model

import "time"

// TermKind is a kind of billing term.
type TermKind string

// The terms of payment. The first three count days from the bill.
const (
	TermDueDays     TermKind = "due-days"
	TermPastDueDays TermKind = "past-due-days"
	TermLateFeeDays TermKind = "late-fee-days"
	// TermLateFeeChoice says, in Text, whether the greater or the lesser of two late fees applies.
	TermLateFeeChoice TermKind = "late-fee-choice"
)

// The terms that price a call. The two kinds of rounding have a Rounding in Text.
const (
	TermInitialSeconds   TermKind = "initial-seconds"
	TermIncrementSeconds TermKind = "increment-seconds"
	TermTimeRounding     TermKind = "time-rounding"
	TermMoneyRounding    TermKind = "money-rounding"
	TermRatePeriod       TermKind = "rate-period"
	TermHoliday          TermKind = "holiday"
	// TermHolidayPeriod names the rate period that a holiday's daytime is billed in.
	TermHolidayPeriod TermKind = "holiday-period"
	// TermCrossing has a Crossing in Text.
	TermCrossing TermKind = "crossing"
	// TermMileage marks where the V&H method is given.
	TermMileage TermKind = "mileage"
)

// The terms of a monthly bill. A month of no days means that charges are not prorated.
const (
	TermIncludedMinutes TermKind = "included-minutes"
	TermMonthlyMinimum  TermKind = "monthly-minimum"
	TermMonthDays       TermKind = "month-days"
	TermDefaultPIU      TermKind = "default-piu"
)

// The terms of an outage credit. The share, stated in words, and the formula each have
// a divisor in Value, and in Text what is counted: hour or day.
const (
	TermOutageHours   TermKind = "outage-threshold-hours"
	TermMonthHours    TermKind = "month-hours"
	TermOutageShare   TermKind = "outage-share"
	TermOutageFormula TermKind = "outage-formula"
	TermOutageBand    TermKind = "outage-band"
)

// Term is one billing term, as a sentence states it.
type Term struct {
	Kind      TermKind    `json:"kind"`
	Value     Amount      `json:"value,omitempty"`
	Text      string      `json:"text,omitempty"`
	Period    *Period     `json:"period,omitempty"`
	Outage    *OutageBand `json:"outage,omitempty"`
	Step      *OutageStep `json:"step,omitempty"`
	Discount  *Discount   `json:"discount,omitempty"`
	Proviso   *Proviso    `json:"-"`
	Section   string      `json:"section,omitempty"`
	SectionID SectionID   `json:"-"`
	// Subject is the words of the sentence that say what it is about.
	Subject string   `json:"-"`
	At      Position `json:"at"`
}

// Int returns the term's value as a whole number.
func (t *Term) Int() int { return int(t.Value.Decimal().IntPart()) }

// Rounding is the way that a fraction of a cent, or of an increment, goes.
type Rounding string

// The roundings. Halves go up.
const (
	RoundUp      Rounding = "up"
	RoundNearest Rounding = "nearest"
	RoundDown    Rounding = "down"
	RoundNone    Rounding = "none"
)

// Crossing is how a call that runs from one rate period into another is billed.
type Crossing string

// A call is split between its periods, or billed in the one in which it starts.
const (
	CrossingSplit Crossing = "split"
	CrossingStart Crossing = "start"
)

// PeriodName names a rate period as Rate.Qualifiers does: Day, Evening, Night, Weekend, Peak or Off-Peak.
type PeriodName string

// Period is a stretch of the week that has its own rates.
type Period struct {
	Name PeriodName `json:"name"`
	// Days are those on which it begins, with Sunday as 0.
	Days []time.Weekday `json:"days,omitempty"`
	// DaysAssumed is set when the tariff gives the days only by a chart's layout.
	DaysAssumed bool `json:"days_assumed,omitempty"`
	// From and To are minutes after midnight. A To that is not after From is on the next day.
	From int `json:"from"`
	To   int `json:"to"`
	// Rest is set when the period also takes whatever time no other does.
	Rest bool `json:"rest,omitempty"`
}

// OutageBand is a row of a table of credits: an outage of From minutes, up to To, earns Numerator/Denominator days.
type OutageBand struct {
	From        int `json:"from"`
	To          int `json:"to,omitempty"`
	Numerator   int `json:"numerator"`
	Denominator int `json:"denominator"`
}

// ExampleKind is what a worked example computes.
type ExampleKind string

// The kinds of example. Given holds the two factors of a PVU, or the seconds of a call.
const (
	ExamplePVU      ExampleKind = "pvu"
	ExampleCall     ExampleKind = "billed-seconds"
	ExampleEquation ExampleKind = "equation"
	// ExampleCharge has the seconds of a call in Given, and then its miles if they are stated.
	ExampleCharge ExampleKind = "call-charge"
)

// WorkedExample is a result that the tariff works out for its reader.
type WorkedExample struct {
	Kind  ExampleKind `json:"kind"`
	Given []Amount    `json:"given,omitempty"`
	// Period is the rate period of a call, if one is named.
	Period PeriodName `json:"period,omitempty"`
	// Expression is the left side of an equation, with * and / for its signs.
	Expression string    `json:"expression,omitempty"`
	Stated     Amount    `json:"stated"`
	SectionID  SectionID `json:"-"`
	At         Position  `json:"at"`
}

// Numeral is a number given both in words and in digits: "ten (10)".
type Numeral struct {
	Words, Digits Amount
	At            Position
}

// Mention is a place that names a state's commission, tariff or law, or calls the regulator by a name not its own.
type Mention struct {
	// State is empty where Misnomer is set.
	State    Jurisdiction
	Misnomer *Misnomer
	At       Position
}

// Misnomer is a name for the regulator other than the one that the tariff defines.
type Misnomer struct {
	Used, Defined string
	DefinedAt     Position
}
