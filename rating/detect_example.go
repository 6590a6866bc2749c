package rating

import (
	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/equation"
)

// Recompute works out one of the tariff's examples.
// It returns the right result, or nothing if the stated one agrees or cannot be checked.
func (t *Tariff) Recompute(e *model.WorkedExample) (right model.Amount) {
	if e.Kind == model.ExampleCharge {
		return t.recomputeCharge(e)
	}
	result, known := t.resultOf(e)
	if !known || agrees(result, e.Stated) {
		return ""
	}
	right = model.Amount(result.Round(int32(max(e.Stated.Places(), 2))).String())
	if e.Stated.IsPercent() {
		right += "%"
	}
	return right
}

// recomputeCharge accepts a charge that is stated either before or after rounding.
func (t *Tariff) recomputeCharge(e *model.WorkedExample) (right model.Amount) {
	q := t.quoteExample(e)
	if q == nil || agrees(q.Unrounded.Decimal(), e.Stated) || agrees(q.Total.Decimal(), e.Stated) {
		return ""
	}
	return q.Total
}

// resultOf works out an example that needs no prices.
func (t *Tariff) resultOf(e *model.WorkedExample) (result decimal.Decimal, known bool) {
	switch e.Kind {
	case model.ExamplePVU:
		return effectivePVU(e.Given[0].Decimal(), e.Given[1].Decimal()), true
	case model.ExampleCall:
		timing := t.planAround(&model.Rate{SectionID: e.SectionID, At: e.At}).timing()
		if timing.IncrementAssumed {
			return result, false
		}
		billed := timing.Billed(int(e.Given[0].Decimal().IntPart()))
		return decimal.NewFromInt(int64(billed)), true
	case model.ExampleEquation:
		result, known = equation.Evaluate(e.Expression)
		if e.Stated.IsPercent() {
			result = result.Shift(2)
		}
		return result, known
	}
	return result, true
}

// agrees allows for the tariff to have rounded its last digit either way.
func agrees(result decimal.Decimal, stated model.Amount) bool {
	lastDigit := decimal.New(1, -int32(stated.Places()))
	return result.Sub(stated.Decimal()).Abs().LessThan(lastDigit)
}
