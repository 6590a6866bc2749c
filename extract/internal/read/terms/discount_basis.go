package terms

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	volumeWord   = lexicon.Means("discounts.volume")
	promised     = lexicon.Means("discounts.promised")
	minutesWord  = lexicon.Means("discounts.minutes")
	overWord     = lexicon.Means("discounts.over")
	underWord    = lexicon.Means("discounts.under")
	noTerm       = lexicon.Means("discounts.no-term")
	onAdditional = lexicon.Means("discounts.on-additional")
	onInitial    = lexicon.Means("discounts.on-initial")
	onTier       = lexicon.Means("discounts.on-tier")
	onAll        = lexicon.Means("discounts.on-all")
)

const quantity = `(\d[\d,]*(?:\.\d+)?)`

var (
	termLength = scan.NewPattern(`\b` + count + `[ -]?(year|yr|month)s?\b`)
	// volumeRange's groups are a dollar sign, the two bounds, and the unit of minutes.
	volumeRange = scan.NewPattern(`(\$ ?)?` + quantity +
		`(?:(?: ?[-–—] ?| to | through | and | but less than |\t)\$? ?` + quantity + `)?((?: or more|\+)? minutes)?`)
)

// earnedBy reads what earns a discount from the words that go with its percentage. The context holds a table's
// headings, or the rest of the sentence. It returns nothing unless the words name exactly one basis.
func (s sentence) earnedBy(words, context string) []model.Discount {
	byPeriod := s.discountedPeriods(words, context)
	months, isTerm := s.monthsIn(words)
	volume, isVolume := s.volumeIn(termLength.Replace(words, ""), context)
	switch {
	case len(byPeriod) > 0 && (isTerm || isVolume):
		return nil
	case isVolume && s.lex.Has(promised, context) && !isTerm:
		return nil
	case isVolume:
		volume.Months = months
		return []model.Discount{volume}
	case isTerm:
		return []model.Discount{{Basis: model.ByMonths, Months: months}}
	}
	return byPeriod
}

// discountedPeriods leaves out the Day period, which is what the others are discounted from.
func (s sentence) discountedPeriods(words, context string) (found []model.Discount) {
	var reach model.DiscountReach
	if s.lex.Has(onAdditional, context) && !s.lex.Has(onInitial, context) {
		reach = model.OnAdditional
	}
	for _, name := range s.periodNames(words) {
		discount := model.Discount{Basis: model.ByPeriod, Period: name, Reach: reach}
		if name != day && name != peak && !slices.Contains(found, discount) {
			found = append(found, discount)
		}
	}
	return found
}

// monthsIn reads the length of a commitment. "In any one month" is none.
func (s sentence) monthsIn(words string) (months int, found bool) {
	const monthsPerYear = 12
	m := termLength.Find(words)
	switch {
	case m == nil:
		return 0, s.lex.Has(noTerm, words)
	case m[2] == "month":
		months = valueOf(m[1])
		return months, months > 1
	}
	return monthsPerYear * valueOf(m[1]), true
}

// volumeIn reads the bounds of a tier. A bare number needs a table whose headings give its unit.
func (s sentence) volumeIn(words, context string) (tier model.Discount, found bool) {
	if !s.lex.Has(volumeWord, context) {
		return tier, false
	}
	inTable := s.isTableRow()
	for _, m := range volumeRange.All(words) {
		switch {
		case scan.Group(words, m, 1) != "":
			tier.Basis = model.ByDollars
		case scan.Group(words, m, 4) != "", inTable && s.lex.Has(minutesWord, context):
			tier.Basis = model.ByMinutes
		default:
			continue
		}
		tier.From, tier.To = plainAmount(scan.Group(words, m, 2)), plainAmount(scan.Group(words, m, 3))
		before := words[:m[0]]
		tier.Over = s.lex.Ends(overWord, before)
		if tier.To == "" && s.lex.Ends(underWord, before) {
			tier.From, tier.To = "0", tier.From
		}
		return tier, true
	}
	return tier, false
}

func plainAmount(figure string) model.Amount {
	return model.Amount(strings.ReplaceAll(figure, ",", ""))
}

// reachIn reads whether a volume discount is on all usage or by tier.
func (s sentence) reachIn(text string) model.DiscountReach {
	switch {
	case s.lex.Has(onTier, text):
		return model.OnTier
	case s.lex.Has(onAll, text):
		return model.OnAllUsage
	}
	return ""
}
