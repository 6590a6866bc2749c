package model

// AsideReason says why a printed amount is no price.
type AsideReason string

// The reasons.
const (
	// AsideStruck is an amount that is crossed out.
	AsideStruck AsideReason = "struck"
	// AsideExample is an amount in a worked example or a formula.
	AsideExample AsideReason = "example"
	// AsideThreshold is an amount that says when a price applies, such as the bound of a tier or a commitment.
	AsideThreshold AsideReason = "threshold"
	// AsideLimit is an amount that is held or capped and not charged, such as a limit of liability or a bond.
	AsideLimit AsideReason = "limit"
	// AsideNotUnderstood is an amount that may be a price, which the reader could not tell.
	AsideNotUnderstood AsideReason = "not-understood"
	// AsideCorrected is an amount that the user says is no price.
	AsideCorrected AsideReason = "corrected"
)

// SetAside is a printed amount of money that did not become a Rate.
type SetAside struct {
	Amount Amount `json:"amount,omitempty"`
	// Printed is the amount with its signs, as the page has it.
	Printed string      `json:"printed"`
	Reason  AsideReason `json:"reason"`
	At      Position    `json:"at"`
}
