package identity

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

// IsTariff looks for a tariff's form, or failing that its language with its numbering or prices.
func IsTariff(_ *lexicon.Lexicon, doc *model.Document, e Evidence) bool {
	formal := slices.ContainsFunc(doc.Sheets, func(s model.Sheet) bool {
		return s.Number != "" && (!s.Revision.IsZero() || !s.EffectiveAt.IsZero()) || !s.IssuedAt.IsZero() && !s.EffectiveAt.IsZero()
	})
	if formal || len(doc.CheckSheet) > 1 {
		return true
	}
	var named, parties int
	for _, line := range e.All {
		if scan.ContainsAny(line.Lower, "this tariff", "this price list", "this schedule", "rate schedule", "this rider") ||
			scan.WordCount(line.Lower) <= 8 && scan.ContainsAny(line.Lower+" ", "tariff ", "price list ") {
			named++
		}
		if scan.ContainsAny(line.Lower, "the company", "customer", "subscriber", "the carrier") {
			parties++
		}
	}
	numbered := slices.ContainsFunc(doc.Sections, func(s model.Section) bool {
		return s.Level == model.LevelDecimal || s.Level == model.LevelDivision
	})
	priced := slices.ContainsFunc(doc.Rates, func(r model.Rate) bool { return r.Amount != "" && r.Kind != model.OtherCharge })
	return numbered && (priced && (named > 0 || parties > 0 || doc.Service != "") || named > 0 && parties > 0) || priced && named > 0 && (parties > 0 || doc.Service != "")
}
