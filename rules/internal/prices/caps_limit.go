package prices

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/shopspring/decimal"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// limit is what one cap comes to for one price.
type limit struct {
	entry *law.Entry
	most  model.Amount
	// yields is set where the tariff charges the lesser of this price and something lawful.
	yields bool
	// assumed says what was taken for granted in holding the price to the cap.
	assumed string
}

// limitOn works out a cap for a price. Some cannot be compared, such as a flat fee and a percentage.
func limitOn(doc *model.Document, price *regulated, e *law.Entry) (l limit, ok bool) {
	if !slices.Contains(price.charges, e.Charge) {
		return l, false
	}
	l = limit{entry: e, most: amountLike(price.Rate, e)}
	if l.most == "" || price.Purpose == "" {
		return l, l.most != ""
	}
	text := keyedOf(price.Name, paragraphAt(doc, price.At))
	switch period := periodOf(price.Rate, text); {
	case e.Per == "" || isBan(e):
	case period == "" && e.Per == law.Monthly:
		l.assumed = "taken as monthly"
	case period != "" && period != e.Per:
		return l, false
	}
	if price.Purpose == model.ForReturnedCheck && !price.Amount.IsPercent() {
		l.most = mostForCheck(e, smallestCheck(doc, price.Rate, e))
	}
	if e.PlusBankFees && !text.has("plus", "in addition") {
		l.assumed = "taken not to include the bank's fee"
	}
	l.yields = takesLesser(text) && (text.has("law", "lawful", "lawfully") || hasLawfulPartner(doc, price.Rate, e))
	return l, true
}

func isBan(e *law.Entry) bool { return e.Max.Decimal().IsZero() && e.OrPercent == "" }

// amountLike returns the side of a cap that is in a price's own terms, flat or percent, if it has one.
func amountLike(r *model.Rate, e *law.Entry) model.Amount {
	switch {
	case isBan(e) || e.Max.IsPercent() == r.Amount.IsPercent():
		return e.Max
	case r.Amount.IsPercent() && e.OrPercent != "":
		return model.Amount(strings.TrimSuffix(string(e.OrPercent), "%") + "%")
	}
	return ""
}

// periodOf says how often a fee is charged on one bill, if the tariff does.
func periodOf(r *model.Rate, text keyed) law.Period {
	switch {
	case r.Unit == model.PerMonth || r.Unit == perYear:
		return law.Monthly
	case text.has("one time", "onetime", "once"):
		return law.Once
	case text.has("per month", "a month", "each month"):
		return law.Monthly
	}
	return ""
}

func takesLesser(text keyed) bool {
	return text.has("lesser", "whichever is less", "whichever is lower", "lower of")
}

// hasLawfulPartner reports whether a fee's paragraph offers another, of the other form, that is within the cap.
func hasLawfulPartner(doc *model.Document, r *model.Rate, e *law.Entry) bool {
	return slices.ContainsFunc(feesBeside(doc, r), func(other *model.Rate) bool {
		most := amountLike(other, e)
		isOtherForm := other.Amount.IsPercent() != r.Amount.IsPercent()
		return isOtherForm && most != "" && !other.Value().GreaterThan(most.Decimal())
	})
}

// feesBeside returns the other prices for the same purpose in a price's paragraph.
func feesBeside(doc *model.Document, r *model.Rate) []*model.Rate {
	block := doc.BlockAt(r.At)
	return engine.Filter(currentRates(doc), func(other *model.Rate) bool {
		return other != r && other.Purpose == r.Purpose && doc.BlockAt(other.At) == block
	})
}

// checkFloor finds where a range of checks starts: "over $50", or "$50.01 to". Its first group catches "not over".
var checkFloor = regexp.MustCompile(`(?i)(\bnot? )?\b(?:over|above|exceed(?:s|ing)?|(?:more|greater) than) ` +
	`\$(\d[\d,]*(?:\.\d+)?)|\$(\d[\d,]*(?:\.\d+)?) ?(?:(?:to|-|–|through) ?\$|or more|and (?:over|above|up))`)

// smallestCheck returns the least check that a fee covers. Where a paragraph gives several ranges, it is not known
// which is this fee's, and the highest is taken.
func smallestCheck(doc *model.Document, r *model.Rate, e *law.Entry) (size decimal.Decimal) {
	if len(e.Tiers) == 0 && e.OrPercent == "" {
		return size
	}
	cent := decimal.New(1, -2)
	for _, m := range checkFloor.FindAllStringSubmatch(r.Name+" "+paragraphAt(doc, r.At), -1) {
		negated, above, from := m[1] != "", m[2], m[3]
		floor := model.Amount(strings.ReplaceAll(cmp.Or(above, from), ",", "")).Decimal()
		if above != "" {
			floor = floor.Add(cent)
		}
		if !negated {
			size = decimal.Max(size, floor)
		}
	}
	return size
}

// mostForCheck returns the cap on a check of some size.
func mostForCheck(e *law.Entry, size decimal.Decimal) model.Amount {
	most := e.Max
	if i := slices.IndexFunc(e.Tiers, func(t law.Tier) bool { return !size.GreaterThan(t.UpTo.Decimal()) }); i >= 0 {
		most = e.Tiers[i].Max
	}
	if share := size.Mul(e.OrPercent.Decimal()).Shift(-2); share.GreaterThan(most.Decimal()) {
		return model.Amount(share.StringFixed(2))
	}
	return most
}

func (l limit) isExceededBy(price *regulated) bool {
	return !l.yields && price.value.GreaterThan(l.most.Decimal())
}

// compare puts the looser cap last. Of two that are equal, that is the one that can claim less.
func (l limit) compare(other limit) int {
	weakness := func(e *law.Entry) int {
		if e.IsUnconfirmed() {
			return 1
		}
		return 0
	}
	return cmp.Or(l.most.Decimal().Cmp(other.most.Decimal()), weakness(l.entry)-weakness(other.entry))
}

func (l limit) price() string { return (&model.Rate{Amount: l.most}).Price() }

func (l limit) advice() string {
	advice := "Lower it to " + l.price() + " or less."
	if isBan(l.entry) && l.entry.Charge == law.LateFee {
		advice = "Remove the fee, or exempt the customers whom the law protects."
	}
	if len(l.entry.Tiers) > 0 || l.entry.OrPercent != "" && !l.most.IsPercent() {
		advice += " More is lawful only on larger amounts."
	}
	if l.entry.PlusBankFees {
		advice += " The bank's own fee may be added."
	}
	return advice
}
