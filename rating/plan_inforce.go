package rating

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// InForce returns the current prices that apply on a day. Of prices that differ only in their own
// effective dates it keeps the latest that has begun, or the latest of all when day is unknown.
func InForce(doc *model.Document, day model.Date) []*model.Rate {
	var rates []*model.Rate
	dated := map[string]int{}
	for i := range doc.Rates {
		r := &doc.Rates[i]
		if r.Bound != model.Current || !day.IsZero() && day.Before(r.Effective) {
			continue
		}
		if r.Effective.IsZero() {
			rates = append(rates, r)
			continue
		}
		key := undatedKey(r)
		at, seen := dated[key]
		if !seen || rates[at].Effective == r.Effective {
			dated[key] = len(rates)
			rates = append(rates, r)
		} else if rates[at].Effective.Before(r.Effective) {
			rates[at] = r
		}
	}
	return rates
}

// undatedKey is the same for a price at each of its dates. The column is left out, since its heading holds the date.
func undatedKey(r *model.Rate) string {
	row := r.Path()
	row.Column = nil
	return r.Section + "\n" + string(row.Key()) + "\n" + strings.Join(r.Qualifiers, " ")
}
