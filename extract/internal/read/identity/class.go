package identity

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/layout"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// form tells a price list from a tariff by what the document calls itself.
func form(doc *model.Document, e Evidence) model.Form {
	if strings.Contains(layout.Lower(doc.Title), "price list") {
		return model.FormPriceList
	}
	lists := 0
	for _, line := range e.Front {
		lists += strings.Count(line.Lower, "this price list") - strings.Count(line.Lower, "this tariff")
	}
	if lists > 0 {
		return model.FormPriceList
	}
	return model.FormTariff
}

var (
	saysCompetitive = scan.NewPattern(`competitive (?:local|access|carrier|telecom|exchange|service)|\bclec\b|\bresale of|\bresell|non-?dominant|resold`)
	// Only a competitor serves an incumbent's territory, or bills for calls that no one ordered.
	actsCompetitive = scan.NewPattern(`competing ilec|served by the following (?:incumbent|ilec)|incumbent.{0,30}(?:territor|service area)|constructive order`)
	saysIncumbent   = scan.NewPattern(`\b(?:is|as) (?:an?|the) (price[- ]cap |rate[- ]of[- ]return )?(?:incumbent|ilec)|\b(price[- ]cap|rate[- ]of[- ]return) (?:carrier|company|lec)`)
)

// carrierClass is left unknown unless the filing says, or shows, which it is.
func carrierClass(doc *model.Document, e Evidence) model.CarrierClass {
	if !doc.Service.IsTelephone() {
		return ""
	}
	for _, line := range e.Front {
		if saysCompetitive.Match(line.Lower) {
			return model.Competitive
		}
		switch m := saysIncumbent.Find(line.Lower); {
		case m == nil:
		case strings.HasPrefix(m[1]+m[2], "price"):
			return model.PriceCap
		case strings.HasPrefix(m[1]+m[2], "rate"):
			return model.RateOfReturn
		default:
			return model.Incumbent
		}
	}
	for _, line := range e.All {
		if actsCompetitive.Match(line.Lower) {
			return model.Competitive
		}
	}
	return ""
}
