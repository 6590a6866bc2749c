package model

import (
	"fmt"
	"strings"

	"github.com/shopspring/decimal"
)

// These methods let flags and users' files hold the named types, and reject a misspelling.

func parseChoice[T ~string](target *T, text []byte, what string, choices ...T) error {
	var names []string
	for _, choice := range choices {
		names = append(names, string(choice))
		if strings.EqualFold(string(text), string(choice)) {
			*target = choice
			return nil
		}
	}
	return fmt.Errorf("%q is not %s: use %s", text, what, strings.Join(names, ", "))
}

// UnmarshalText accepts what ParseJurisdiction does.
func (j *Jurisdiction) UnmarshalText(text []byte) error {
	var known bool
	*j, known = ParseJurisdiction(string(text))
	if !known {
		return fmt.Errorf("%q is not a state's postal code or US", text)
	}
	return nil
}

// UnmarshalText accepts the name of a kind of service.
func (s *Service) UnmarshalText(text []byte) error {
	return parseChoice(s, text, "a kind of service", ServiceAccess, ServiceLocal, ServiceInterexchange,
		ServiceTelephone, ServiceElectric, ServiceGas, ServiceWater, ServicePipeline)
}

// UnmarshalText accepts the name of a carrier class.
func (c *CarrierClass) UnmarshalText(text []byte) error {
	return parseChoice(c, text, "a carrier class", Competitive, Incumbent, PriceCap, RateOfReturn)
}

// UnmarshalText accepts tariff or price-list.
func (f *Form) UnmarshalText(text []byte) error {
	return parseChoice(f, text, "a form of filing", FormTariff, FormPriceList)
}

// UnmarshalText accepts the name of a meaning.
func (m *Meaning) UnmarshalText(text []byte) error {
	return parseChoice(m, text, "a symbol's meaning", MeansIncrease, MeansReduction, MeansNew, MeansDiscontinued,
		MeansChanged, MeansText, MeansMoved, MeansReissued, MeansCorrection, MeansUnchanged)
}

// UnmarshalText accepts a plain number or percentage, with or without a dollar sign.
func (a *Amount) UnmarshalText(text []byte) error {
	amount := strings.Replace(strings.TrimSpace(string(text)), "$", "", 1)
	digits := strings.TrimSuffix(amount, "%")
	if _, err := decimal.NewFromString(digits); err != nil || strings.ContainsAny(digits, "eE") || len(digits) > 30 {
		return fmt.Errorf("%q is not an amount such as 0.25 or 1.5%%", text)
	}
	*a = Amount(amount)
	return nil
}

// UnmarshalText accepts up, nearest, down or none.
func (r *Rounding) UnmarshalText(text []byte) error {
	return parseChoice(r, text, "a way to round", RoundUp, RoundNearest, RoundDown, RoundNone)
}

// UnmarshalText accepts split or start.
func (c *Crossing) UnmarshalText(text []byte) error {
	return parseChoice(c, text, "a way to bill across periods", CrossingSplit, CrossingStart)
}
