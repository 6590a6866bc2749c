package model

// TermKind is a kind of billing term.
type TermKind string

// The terms of payment. Each counts days from the bill.
const (
	TermDueDays     TermKind = "due-days"
	TermPastDueDays TermKind = "past-due-days"
	TermLateFeeDays TermKind = "late-fee-days"
)

// Term is one billing term, as a sentence states it.
type Term struct {
	Kind      TermKind  `json:"kind"`
	Value     Amount    `json:"value,omitempty"`
	Section   string    `json:"section,omitempty"`
	SectionID SectionID `json:"-"`
	At        Position  `json:"at"`
}

// Numeral is a number given both in words and in digits: "ten (10)".
type Numeral struct {
	Words, Digits Amount
	At            Position
}

// Mention is a place that names a state's commission, tariff or law.
type Mention struct {
	State Jurisdiction
	At    Position
}
