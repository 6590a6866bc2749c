package money

import (
	"math/big"
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"github.com/tariffcheck/tariffcheck/internal/fixture"
	"github.com/tariffcheck/tariffcheck/model"
)

func TestMain(m *testing.M) { fixture.Seeded(m) }

func dollars(text string) Exact { return Of(decimal.RequireFromString(text)) }

func TestRounded(t *testing.T) {
	for _, c := range []struct {
		amount Exact
		way    model.Rounding
		want   model.Amount
	}{
		{dollars("0.121"), model.RoundUp, "0.13"},
		{dollars("0.12"), model.RoundUp, "0.12"},
		{dollars("0.129"), model.RoundDown, "0.12"},
		{dollars("0.125"), model.RoundNearest, "0.13"},
		{dollars("0.1249"), model.RoundNearest, "0.12"},
		{dollars("0.1249"), model.RoundNone, "0.1249"},
		{dollars("2").Times(1, 3), model.RoundNone, "0.6666666667"},
		{dollars("2").Times(1, 3).Times(3, 1), model.RoundUp, "2.00"},
		{Exact{}, model.RoundUp, "0.00"},
	} {
		if got := c.amount.Rounded(c.way).Amount(); got != c.want {
			t.Errorf("%s rounded %s is %s, want %s", c.amount, c.way, got, c.want)
		}
	}
}

func TestInUnitsTellsWhetherAnythingIsLeft(t *testing.T) {
	if count, whole := dollars("0.05").Times(1, 6).InUnits(2, 60); !whole || count.IntPart() != 50 {
		t.Errorf("a sixth of five cents is %s sixtieths of a cent (whole: %t), want 50", count, whole)
	}
	if _, whole := dollars("0.05").Times(1, 7).InUnits(2, 60); whole {
		t.Error("a seventh of five cents is a whole number of sixtieths")
	}
}

func TestArithmeticAgreesWithRationals(t *testing.T) {
	draw := func(t *rapid.T) (Exact, *big.Rat) {
		mills, divisor := rapid.Int64Range(-9999, 9999).Draw(t, "mills"), rapid.Int64Range(1, 720).Draw(t, "divisor")
		return Fraction(decimal.New(mills, -3), divisor), big.NewRat(mills, 1000*divisor)
	}
	rational := func(m Exact) *big.Rat { return new(big.Rat).Quo(m.numerator.Rat(), m.over().Rat()) }
	rapid.Check(t, func(t *rapid.T) {
		a, x := draw(t)
		b, y := draw(t)
		if got, want := rational(a.Plus(b)), new(big.Rat).Add(x, y); got.Cmp(want) != 0 {
			t.Errorf("the sum is %s, want %s", got, want)
		}
		if got, want := rational(a.Minus(b)), new(big.Rat).Sub(x, y); got.Cmp(want) != 0 {
			t.Errorf("the difference is %s, want %s", got, want)
		}
		if got, want := a.Compare(b), x.Cmp(y); got != want {
			t.Errorf("Compare gives %d, want %d", got, want)
		}
	})
}
