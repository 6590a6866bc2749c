package rating

import (
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
)

// Recompute works out one of the tariff's examples.
// It returns the right result, or nothing if the stated one agrees or cannot be checked.
func (t *Tariff) Recompute(e *model.WorkedExample) (right model.Amount) {
	var result decimal.Decimal
	switch e.Kind {
	case model.ExamplePVU:
		result = effectivePVU(e.Given[0].Decimal(), e.Given[1].Decimal())
	case model.ExampleCall:
		timing := t.planAround(&model.Rate{SectionID: e.SectionID, At: e.At}).timing()
		if timing.IncrementAssumed {
			return ""
		}
		result = decimal.NewFromInt(int64(timing.Billed(int(e.Given[0].Decimal().IntPart()))))
	case model.ExampleCharge:
		q := t.quoteExample(e)
		if q == nil || agrees(q.Unrounded.Decimal(), e.Stated) || agrees(q.Total.Decimal(), e.Stated) {
			return ""
		}
		return q.Total
	case model.ExampleEquation:
		p := arithmetic{rest: strings.ReplaceAll(e.Expression, " ", "")}
		result = p.sum()
		if p.failed || p.rest != "" {
			return ""
		}
		if e.Stated.IsPercent() {
			result = result.Shift(2)
		}
	}
	if agrees(result, e.Stated) {
		return ""
	}
	right = model.Amount(result.Round(int32(max(e.Stated.Places(), 2))).String())
	if e.Stated.IsPercent() {
		right += "%"
	}
	return right
}

// agrees allows for the tariff to have rounded its last digit either way.
func agrees(result decimal.Decimal, stated model.Amount) bool {
	lastDigit := decimal.New(1, -int32(stated.Places()))
	return result.Sub(stated.Decimal()).Abs().LessThan(lastDigit)
}

// arithmetic evaluates sums and products of printed numbers.
type arithmetic struct {
	rest   string
	failed bool
}

func (p *arithmetic) take(sign string) (taken bool) {
	p.rest, taken = strings.CutPrefix(p.rest, sign)
	return taken
}

func (p *arithmetic) sum() decimal.Decimal {
	for total := p.product(); ; {
		switch {
		case p.take("+"):
			total = total.Add(p.product())
		case p.take("-"):
			total = total.Sub(p.product())
		default:
			return total
		}
	}
}

func (p *arithmetic) product() decimal.Decimal {
	for total := p.operand(); ; {
		switch {
		case p.take("*"):
			total = total.Mul(p.operand())
		case p.take("/"):
			divisor := p.operand()
			p.failed = p.failed || divisor.IsZero()
			if !p.failed {
				total = total.Div(divisor)
			}
		default:
			return total
		}
	}
}

func (p *arithmetic) operand() decimal.Decimal {
	if p.take("(") {
		inner := p.sum()
		p.failed = !p.take(")") || p.failed
		return inner
	}
	rest := strings.TrimLeft(p.rest, "0123456789.")
	n, err := decimal.NewFromString(p.rest[:len(p.rest)-len(rest)])
	p.rest, p.failed = rest, p.failed || err != nil
	if p.take("%") {
		return n.Shift(-2)
	}
	return n
}
