package rating

import (
	"fmt"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/heading"
	"github.com/tariffcheck/tariffcheck/rating/internal/slip"
)

// Slip is a price that would fit among its siblings with its decimal point moved.
type Slip struct {
	Rate, Sibling *model.Rate
	Meant         model.Amount
}

// SlippedFrom returns what a new price was likely meant to be, if it is a power of ten off the old.
// Unless loose is set, the digits must be the same.
func SlippedFrom(revised, old *model.Rate, loose bool) model.Amount {
	if loose {
		return slip.Near(revised, old, old)
	}
	return slip.Onto(revised, old)
}

// variantWords tell apart prices that are otherwise for one thing, and so are of one size.
var variantWords = words.Of(`interlata intralata residential residence business commercial switched dedicated
	inbound outbound day daytime evening night weekend`)

// Slips compares each price with the same charge for other bands, periods and kinds of call, then each price per
// minute with the rest of its table.
func Slips(doc *model.Document) (slips []Slip) {
	seen := map[*model.Rate]bool{}
	for _, family := range familiesIn(doc) {
		odd, sibling, meant := slip.OddOneOut(family)
		if meant != "" && !seen[odd] {
			seen[odd] = true
			slips = append(slips, Slip{Rate: odd, Sibling: sibling, Meant: meant})
		}
	}
	return slips
}

// familiesIn groups the prices that should be of one size, in the order printed. A price may be in two families.
func familiesIn(doc *model.Document) (families [][]*model.Rate) {
	placeOf := map[string]int{}
	for i := range doc.Rates {
		r := &doc.Rates[i]
		for _, key := range familyKeys(doc, r) {
			if _, known := placeOf[key]; !known {
				placeOf[key] = len(families)
				families = append(families, nil)
			}
			families[placeOf[key]] = append(families[placeOf[key]], r)
		}
	}
	return families
}

func familyKeys(doc *model.Document, r *model.Rate) []string {
	if r.InProse || r.Amount.IsPercent() || !r.Value().IsPositive() {
		return nil
	}
	p, parts := priceOf(r, false)
	table := fmt.Sprint(r.SectionID, r.Bound, r.Kind, r.Unit, r.Effective, p.part, p.seconds)
	charge := fmt.Sprint(table, words.Keywords(heading.Join(parts), variantWords))
	if isTimed(r) && doc.Service != model.ServiceAccess && ElementOf(r).Function == "" {
		return []string{charge, table}
	}
	return []string{charge}
}
