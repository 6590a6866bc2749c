package rating

import (
	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
)

// money is an exact amount. Division is put off until it is printed or rounded, since a sixtieth has no exact decimal.
type money struct {
	numerator decimal.Decimal
	// divisor is 0 in the zero value, and then counts as 1.
	divisor int64
}

func exactly(d decimal.Decimal) money { return money{d, 1} }

func (m money) over() decimal.Decimal { return decimal.NewFromInt(max(m.divisor, 1)) }

// times multiplies by the fraction n/d.
func (m money) times(n, d int) money {
	return money{m.numerator.Mul(decimal.NewFromInt(int64(n))), max(m.divisor, 1) * int64(d)}
}

func (m money) plus(n money) money {
	a, b := max(m.divisor, 1), max(n.divisor, 1)
	if a == b {
		return money{m.numerator.Add(n.numerator), a}
	}
	common, rest := a, b
	for rest != 0 {
		common, rest = rest, common%rest
	}
	return money{m.numerator.Mul(decimal.NewFromInt(b / common)).Add(n.numerator.Mul(decimal.NewFromInt(a / common))), a / common * b}
}

func (m money) compare(n money) int { return m.numerator.Mul(n.over()).Cmp(n.numerator.Mul(m.over())) }

// rounded rounds to a cent.
func (m money) rounded(way model.Rounding) money {
	cents, rest := m.numerator.QuoRem(m.over(), 2)
	switch {
	case way == model.RoundNone:
		return m
	case way == model.RoundNearest:
		cents = m.numerator.DivRound(m.over(), 2)
	case way == model.RoundUp && rest.IsPositive():
		cents = cents.Add(decimal.New(1, -2))
	}
	return exactly(cents)
}

// amount prints at least two places, and at most ten.
func (m money) amount() model.Amount {
	d := m.numerator.DivRound(m.over(), 10)
	if d.Equal(d.Round(2)) {
		return model.Amount(d.StringFixed(2))
	}
	return model.Amount(d.String())
}

func (m money) String() string { return "$" + string(m.amount()) }
