package model

// The terms of a card that is priced by the unit.
const (
	// TermUnitSeconds is the length of one unit.
	TermUnitSeconds TermKind = "unit-seconds"
	// TermCallUnits is the units that each call uses besides its time.
	TermCallUnits TermKind = "call-units"
	// TermPayphoneUnits is the further units that a call from a payphone uses.
	TermPayphoneUnits TermKind = "payphone-units"
)

// TermUnansweredSeconds is the length from which an unanswered call is billed as if it had been answered.
const TermUnansweredSeconds TermKind = "unanswered-seconds"
