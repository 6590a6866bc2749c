// Package equation works out the sums and products that a tariff prints in its examples.
package equation

import (
	"strings"

	"github.com/shopspring/decimal"
)

// Evaluate works out numbers and percentages joined by + - * / and brackets.
// It reports false for anything else, and for a division by zero.
func Evaluate(expression string) (result decimal.Decimal, ok bool) {
	p := parser{rest: strings.ReplaceAll(expression, " ", "")}
	result = p.sum()
	return result, !p.failed && p.rest == ""
}

// parser evaluates as it reads, and holds the text still to be read.
type parser struct {
	rest   string
	failed bool
}

func (p *parser) take(sign string) (taken bool) {
	p.rest, taken = strings.CutPrefix(p.rest, sign)
	return taken
}

func (p *parser) sum() decimal.Decimal {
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

func (p *parser) product() decimal.Decimal {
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

func (p *parser) operand() decimal.Decimal {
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
