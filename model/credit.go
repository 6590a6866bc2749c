package model

// More terms of an outage credit.
const (
	// TermOutageStep has a Step. It is a share that TermOutageShare cannot hold.
	TermOutageStep TermKind = "outage-step"
	// TermOutagePart has an OutagePart in Text.
	TermOutagePart TermKind = "outage-part"
	// TermOutageMinutes is the shortest outage that earns a credit, and TermOutageOver the longest that earns none.
	TermOutageMinutes TermKind = "outage-threshold-minutes"
	TermOutageOver    TermKind = "outage-over-minutes"
	// TermOutageCap marks where a credit is limited to the monthly charge.
	TermOutageCap TermKind = "outage-cap"
	// A credit under TermOutageSmallest is not given. One under TermOutageLeast is raised to it.
	TermOutageSmallest TermKind = "outage-smallest-credit"
	TermOutageLeast    TermKind = "outage-least-credit"
	// TermOutageUnread has, in Text, a sentence with a figure that no other term accounts for.
	TermOutageUnread TermKind = "outage-unread"
)

// OutageStep is a credit of Numerator/Denominator of the monthly charge for each period of some Minutes.
type OutageStep struct {
	Numerator   int `json:"numerator"`
	Denominator int `json:"denominator"`
	Minutes     int `json:"minutes"`
}

// OutagePart says when part of a period counts as a whole one.
type OutagePart string

// Any part counts, or one of more than half, or none.
const (
	PartAny   OutagePart = "any"
	PartMajor OutagePart = "major"
	PartNone  OutagePart = "none"
)

// The terms of a late fee, beyond its price.
const (
	// TermLateDaily is the share of the balance that each day adds, as a factor or a percentage.
	TermLateDaily TermKind = "late-daily-factor"
	// TermLateCompounding has, in Text, how often the fee joins the balance: day or month.
	TermLateCompounding TermKind = "late-compounding"
	// TermLateLegalLimit marks where the fee is limited to what the law allows.
	TermLateLegalLimit TermKind = "late-legal-limit"
	// TermLateLeast and TermLateMost bound the fee.
	TermLateLeast TermKind = "late-least-fee"
	TermLateMost  TermKind = "late-most-fee"
	// TermLateOver is the largest balance that bears no fee.
	TermLateOver TermKind = "late-over-balance"
	// TermLateUnread has, in Text, a sentence with a condition that no other term accounts for.
	TermLateUnread TermKind = "late-unread"
)

// The limits on credits such as Lifeline. Each is the least that they may leave to pay.
const (
	TermLineFloor TermKind = "line-floor"
	TermBillFloor TermKind = "bill-floor"
	// TermCreditUnread has, in Text, a sentence that limits such credits in some other way.
	TermCreditUnread TermKind = "credit-unread"
)
