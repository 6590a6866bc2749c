package model

// The terms that lower a charge, and the sentences that may change one.
const (
	// TermDiscount has its percentage in Value, and what earns it in Discount.
	TermDiscount TermKind = "discount"
	// TermProviso is a sentence on discounts, minimums, rounding or surcharges that no other term holds in full.
	// Text quotes it.
	TermProviso TermKind = "proviso"
)

// DiscountBasis is what earns a discount.
type DiscountBasis string

// A discount goes by the rate period of a call, a month's usage in dollars or minutes, or the months of a commitment.
const (
	ByPeriod  DiscountBasis = "period"
	ByDollars DiscountBasis = "dollars"
	ByMinutes DiscountBasis = "minutes"
	ByMonths  DiscountBasis = "months"
)

// IsVolume reports whether the basis is a month's usage.
func (b DiscountBasis) IsVolume() bool { return b == ByDollars || b == ByMinutes }

// DiscountReach is the part of a charge that a discount comes off.
type DiscountReach string

// A volume discount is on all usage or on that within its tier. A period's may leave out the initial period.
const (
	OnAllUsage   DiscountReach = "all"
	OnTier       DiscountReach = "tier"
	OnAdditional DiscountReach = "additional"
)

// Discount says when a percentage comes off.
type Discount struct {
	Basis  DiscountBasis `json:"basis"`
	Period PeriodName    `json:"period,omitempty"`
	// Months is the commitment that it takes, if any.
	Months int `json:"months,omitempty"`
	// From and To bound the dollars or minutes. Over is set where From itself is too little.
	From Amount `json:"from,omitempty"`
	To   Amount `json:"to,omitempty"`
	Over bool   `json:"over,omitempty"`
	// Reach is empty where the tariff does not say.
	Reach DiscountReach `json:"reach,omitempty"`
}

// Proviso says what a sentence bears on.
type Proviso struct {
	// OnlySurcharge is set where all but a surcharge was understood.
	OnlySurcharge bool
	// OnAccess is set where it speaks of access minutes, and OnBill where it bears on a month and not on one call.
	OnAccess, OnBill bool
}
