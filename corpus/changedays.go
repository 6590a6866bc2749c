package corpus

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// ChangeDays lists, in order, the days on which a sheet or a price of some books takes effect or is cancelled.
func ChangeDays(books []*Book) []model.Date {
	var days []model.Date
	for _, b := range books {
		for _, c := range b.chains {
			for _, v := range c.versions {
				days = append(days, v.from, v.stampedFrom, v.cancelled)
				for _, r := range v.rates() {
					days = append(days, r.Effective)
				}
			}
		}
	}
	days = slices.DeleteFunc(days, model.Date.IsZero)
	slices.SortFunc(days, model.Date.Compare)
	return slices.Compact(days)
}
