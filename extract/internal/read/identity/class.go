package identity

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	priceList     = lexicon.Means("identity.price-list")
	thisPriceList = lexicon.Means("identity.this-price-list")
	thisTariff    = lexicon.Means("identity.this-tariff")

	actsCompetitive = lexicon.Means("identity.acts-competitive")
	incumbent       = lexicon.Means("identity.incumbent")
	territory       = lexicon.Means("identity.territory")

	statedClasses = []struct {
		class model.CarrierClass
		words lexicon.Meaning
	}{
		{model.Competitive, lexicon.Means("identity.competitive")},
		{model.PriceCap, lexicon.Means("identity.price-cap")},
		{model.RateOfReturn, lexicon.Means("identity.rate-of-return")},
		{model.Incumbent, lexicon.Means("identity.is-incumbent")},
	}
)

// form tells a price list from a tariff by what the document calls itself.
func form(lex *lexicon.Lexicon, title string, front []*layout.Line) model.Form {
	lead := 0
	for _, line := range front {
		lead += len(lex.All(thisPriceList, line.Lower)) - len(lex.All(thisTariff, line.Lower))
	}
	if lead > 0 || lex.Has(priceList, layout.Lower(title)) {
		return model.FormPriceList
	}
	return model.FormTariff
}

// carrierClass is left unknown unless the filing says, or shows, which it is.
func carrierClass(lex *lexicon.Lexicon, e Evidence) model.CarrierClass {
	for _, line := range e.Front {
		for _, stated := range statedClasses {
			if lex.Has(stated.words, line.Lower) {
				return stated.class
			}
		}
	}
	competes := func(line *layout.Line) bool {
		return lex.Has(actsCompetitive, line.Lower) || namesIncumbentTerritory(lex, line.Lower)
	}
	if slices.ContainsFunc(e.All, competes) {
		return model.Competitive
	}
	return ""
}

// namesIncumbentTerritory spots "the incumbent carrier's service area", which only another carrier would write.
func namesIncumbentTerritory(lex *lexicon.Lexicon, s string) bool {
	const mostBytesBetween = 30
	return slices.ContainsFunc(lex.All(incumbent, s), func(at lexicon.Span) bool {
		area, found := lex.Find(territory, s[at.End:])
		return found && area.Start <= mostBytesBetween
	})
}
