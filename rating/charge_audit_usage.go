package rating

import (
	"cmp"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// Verdict is what an audit makes of one line of an access bill.
type Verdict string

// A line is only Priced when the file does not say what was billed.
const (
	BilledRightly Verdict = "right"
	Overcharged   Verdict = "overcharged"
	Undercharged  Verdict = "undercharged"
	Priced        Verdict = "priced"
	NotRated      Verdict = "not-rated"
)

// UsageLine is one line of an access bill. An Auditor fills in the fields from Verdict on.
type UsageLine struct {
	Line int `json:"line"`
	// Cells is the row of the user's file.
	Cells   []string `json:"cells"`
	Traffic Access   `json:"-"`
	// From and To are the first and last days of the usage. Both are zero if it has no date.
	From   model.Date   `json:"from,omitzero"`
	To     model.Date   `json:"to,omitzero"`
	Billed model.Amount `json:"billed,omitempty"`
	// Problem says why the line could not be read, or rated.
	Problem string `json:"problem,omitempty"`

	Verdict Verdict      `json:"verdict"`
	Charge  model.Amount `json:"charge,omitempty"`
	// Difference is what was billed less the charge.
	Difference model.Amount `json:"difference,omitempty"`
	// Prorated marks a line whose usage was spread by days over a change of rates.
	Prorated bool   `json:"prorated,omitempty"`
	Working  []Line `json:"working,omitempty"`
}

// UsageColumn is a column of the user's file, and what it was read as, if anything.
type UsageColumn struct {
	Heading string `json:"heading"`
	ReadAs  string `json:"read_as,omitempty"`
}

// LineTally is a number of lines and an amount.
type LineTally struct {
	Lines  int          `json:"lines"`
	Amount model.Amount `json:"amount"`
}

func (t *LineTally) add(amount decimal.Decimal) {
	t.Lines++
	t.Amount = money.Of(t.Amount.Decimal().Add(amount)).Amount()
}

// UsageAudit is an access bill, priced line by line.
type UsageAudit struct {
	File    string        `json:"file"`
	Tariff  string        `json:"tariff"`
	Columns []UsageColumn `json:"columns"`
	Lines   []UsageLine   `json:"lines"`
	// Rated is the tariff's charges for the lines that could be rated, and Billed what was billed for those.
	Rated  LineTally `json:"rated"`
	Billed LineTally `json:"billed"`
	// NotRated is what was billed for the rest.
	NotRated     LineTally `json:"not_rated"`
	Overcharged  LineTally `json:"overcharged"`
	Undercharged LineTally `json:"undercharged"`
	// Net is the overcharges less the undercharges.
	Net         model.Amount `json:"net"`
	Assumptions []Assumption `json:"assumptions,omitempty"`
	// NotApplied quotes the sentences that may bear on the charges, and that were not understood.
	NotApplied []Line `json:"not_applied,omitempty"`
}

// Clean reports whether every line was rated, and none was billed wrongly.
func (a *UsageAudit) Clean() bool {
	return a.NotRated.Lines+a.Overcharged.Lines+a.Undercharged.Lines == 0
}

// Auditor prices the lines of access bills under the rates in force on their dates.
type Auditor struct {
	// Open returns the tariff as it stood on a day. The zero day asks for the latest rates.
	Open func(day model.Date) (Edition, error)
	// Changes lists, in order, the days on which what Open returns may change.
	Changes []model.Date
	// OwnShare says that the amounts billed leave out the minutes that belong under another tariff.
	OwnShare bool
}

// audit is one run of an Auditor.
type audit struct {
	Auditor
	// editions holds what Open returned, by the number of changes that had been made.
	editions map[int]Edition
	notes    Quote
}

// Audit prices each line that has no Problem, and compares the charge with what was billed.
func (a Auditor) Audit(lines []UsageLine) *UsageAudit {
	run := audit{Auditor: a, editions: map[int]Edition{}}
	none := LineTally{Amount: "0.00"}
	result := &UsageAudit{Rated: none, Billed: none, NotRated: none, Overcharged: none, Undercharged: none}
	for _, line := range lines {
		result.add(run.judge(line))
	}
	result.Net = money.Of(result.Overcharged.Amount.Decimal().Sub(result.Undercharged.Amount.Decimal())).Amount()
	result.Assumptions, result.NotApplied = run.notes.Assumptions, run.notes.NotApplied
	return result
}

func (a *UsageAudit) add(line UsageLine) {
	a.Lines = append(a.Lines, line)
	switch line.Verdict {
	case NotRated:
		a.NotRated.add(line.Billed.Decimal())
		return
	case Overcharged:
		a.Overcharged.add(line.Difference.Decimal())
	case Undercharged:
		a.Undercharged.add(line.Difference.Decimal().Neg())
	case BilledRightly, Priced:
	}
	a.Rated.add(line.Charge.Decimal())
	if line.Billed != "" {
		a.Billed.add(line.Billed.Decimal())
	}
}

func (a *audit) judge(line UsageLine) UsageLine {
	line.Verdict = NotRated
	if line.Problem != "" {
		return line
	}
	parts, err := a.priceParts(line)
	if err != nil {
		line.Problem = err.Error()
		return line
	}
	exact, working := prorate(parts)
	charge := exact.Rounded(cmp.Or(parts[0].rounding, model.RoundNearest)).Amount()
	agrees := line.Billed != "" && isRounding(line.Billed, exact)
	line.Working, line.Prorated = working, len(parts) > 1

	// An amount that may cover another tariff's minutes too is no evidence of an overcharge.
	isShare := slices.ContainsFunc(parts, func(p usagePart) bool { return p.isShare })
	mayCoverMore := isShare && !a.OwnShare && line.Billed != ""
	if mayCoverMore && !agrees {
		line.Problem = "this tariff's share is $" + string(charge) + ", and the other minutes belong under another: " +
			"name that with --with, or give --own-share if the amount billed leaves them out"
		return line
	}
	a.note(line, parts, isShare)
	line.Charge = charge
	line.Verdict, line.Difference = verdictOn(line.Billed, charge, agrees)
	return line
}

// verdictOn compares what was billed with the charge. agrees is set if the two differ only by rounding.
func verdictOn(billed, charge model.Amount, agrees bool) (Verdict, model.Amount) {
	difference := money.Of(billed.Decimal().Sub(charge.Decimal()))
	switch {
	case billed == "":
		return Priced, ""
	case agrees:
		return BilledRightly, ""
	case difference.IsPositive():
		return Overcharged, difference.Amount()
	}
	return Undercharged, difference.Amount()
}

// isRounding reports whether an amount is less than a cent from the exact charge.
func isRounding(billed model.Amount, exact money.Exact) bool {
	return billed.Decimal().Sub(exact.Amount().Decimal()).Abs().LessThan(decimal.New(1, -2))
}

// note keeps, once each, what was assumed for a line that was rated.
func (a *audit) note(line UsageLine, parts []usagePart, isShare bool) {
	if line.From.IsZero() {
		a.notes.assume("date", "A line with no date is priced at the latest rates")
	}
	if line.Prorated {
		a.notes.assume("", "Usage in a period that spans a change of rates was the same on each day")
	}
	if isShare {
		a.notes.assume("with", "Minutes that belong under another tariff are in neither the charge nor the bill")
	}
	for _, part := range parts {
		for _, assumed := range part.quote.Assumptions {
			a.notes.assume(assumed.Setting, "%s", assumed.Text)
		}
		for _, doubt := range part.doubts {
			a.notes.assume("", "The sheets at hand are those that were in force, though %s", doubt)
		}
		for _, sentence := range part.quote.NotApplied {
			if !slices.ContainsFunc(a.notes.NotApplied, func(l Line) bool { return l.Text == sentence.Text }) {
				a.notes.NotApplied = append(a.notes.NotApplied, sentence)
			}
		}
	}
}
