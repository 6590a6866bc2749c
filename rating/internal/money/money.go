// Package money holds amounts exactly, and rounds them to a cent.
package money

import (
	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
)

// Exact is an amount whose division is put off until it is printed or rounded, since a sixtieth has no exact decimal.
// The zero value is no money.
type Exact struct {
	numerator decimal.Decimal
	// divisor is 0 in the zero value, and then counts as 1.
	divisor int64
}

const (
	centPlaces        = 2
	mostPrintedPlaces = 10
)

// Of returns a decimal as an amount.
func Of(d decimal.Decimal) Exact { return Exact{d, 1} }

// Fraction returns a decimal over a positive divisor.
func Fraction(numerator decimal.Decimal, divisor int64) Exact { return Exact{numerator, divisor} }

func (m Exact) denominator() int64 { return max(m.divisor, 1) }

func (m Exact) over() decimal.Decimal { return decimal.NewFromInt(m.denominator()) }

func (m Exact) numeratorTimes(n int64) decimal.Decimal { return m.numerator.Mul(decimal.NewFromInt(n)) }

// Times multiplies by the fraction n/d.
func (m Exact) Times(n, d int) Exact {
	return Exact{m.numeratorTimes(int64(n)), m.denominator() * int64(d)}
}

// Scaled multiplies by a decimal.
func (m Exact) Scaled(factor decimal.Decimal) Exact { return Exact{m.numerator.Mul(factor), m.divisor} }

// Plus adds over the least common divisor, so that a long sum does not overflow it.
func (m Exact) Plus(n Exact) Exact {
	a, b := m.denominator(), n.denominator()
	if a == b {
		return Exact{m.numerator.Add(n.numerator), a}
	}
	common := greatestCommonDivisor(a, b)
	sum := m.numeratorTimes(b / common).Add(n.numeratorTimes(a / common))
	return Exact{sum, a / common * b}
}

func greatestCommonDivisor(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// Minus subtracts.
func (m Exact) Minus(n Exact) Exact { return m.Plus(n.Times(-1, 1)) }

// Compare returns -1, 0 or 1 as m is less than, equal to or more than n.
func (m Exact) Compare(n Exact) int {
	return m.numeratorTimes(n.denominator()).Cmp(n.numeratorTimes(m.denominator()))
}

// IsZero reports whether the amount is nothing.
func (m Exact) IsZero() bool { return m.numerator.IsZero() }

// IsPositive reports whether the amount is more than nothing.
func (m Exact) IsPositive() bool { return m.numerator.IsPositive() }

// Rounded rounds to a cent.
func (m Exact) Rounded(way model.Rounding) Exact {
	switch way {
	case model.RoundNone:
		return m
	case model.RoundNearest:
		return Of(m.Nearest(centPlaces))
	}
	cents, rest := m.numerator.QuoRem(m.over(), centPlaces)
	if way == model.RoundUp && rest.IsPositive() {
		cents = cents.Add(decimal.New(1, -centPlaces))
	}
	return Of(cents)
}

// Nearest returns the nearest decimal of some places.
func (m Exact) Nearest(places int32) decimal.Decimal { return m.numerator.DivRound(m.over(), places) }

// ShareOf returns the amount as a share of a whole that is not zero, to some places.
func (m Exact) ShareOf(whole decimal.Decimal, places int32) decimal.Decimal {
	return m.numerator.DivRound(m.over().Mul(whole), places)
}

// InUnits counts the whole units in the amount, where a unit is one digit at some places, over a divisor.
// It reports whether nothing is left over.
func (m Exact) InUnits(places int32, divisor int64) (count decimal.Decimal, whole bool) {
	count, rest := m.numeratorTimes(divisor).Shift(places).QuoRem(m.over(), 0)
	return count, rest.IsZero()
}

// Amount prints at least two places, and at most ten.
func (m Exact) Amount() model.Amount {
	d := m.Nearest(mostPrintedPlaces)
	if d.Equal(d.Round(centPlaces)) {
		return model.Amount(d.StringFixed(centPlaces))
	}
	return model.Amount(d.String())
}

// String gives the amount with a dollar sign.
func (m Exact) String() string { return "$" + string(m.Amount()) }
