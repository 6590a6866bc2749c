package rating

import (
	"cmp"

	"github.com/tariffcheck/tariffcheck/model"
)

// Offer is a line of a tariff's list of plans and routes.
type Offer struct {
	Name string `json:"name"`
	// Price is the lowest and highest of the plan's prices, or says why there is none.
	Price     string `json:"price"`
	Initial   int    `json:"initial_seconds,omitempty"`
	Increment int    `json:"increment_seconds,omitempty"`
	// Assumed is set where the tariff does not state the increments.
	Assumed bool         `json:"assumed,omitempty"`
	Monthly model.Amount `json:"monthly,omitempty"`
	Source
}

// Catalog is what a tariff can price.
type Catalog struct {
	File  string  `json:"file"`
	Plans []Offer `json:"plans"`
	// Routes gives the composite rate of each kind of switched access traffic.
	Routes []Offer `json:"routes,omitempty"`
}

// Catalog lists the plans, and for an access tariff its routes at some distance.
func (t *Tariff) Catalog(miles int) *Catalog {
	c := &Catalog{File: t.file, Plans: []Offer{}}
	for _, p := range t.Plans() {
		if t.doc.Service == model.ServiceAccess && ElementOf(p.prices[0].Rate).Function != "" {
			continue
		}
		offer := Offer{Name: p.Name, Price: p.priceRange(), Initial: p.Timing.Initial, Increment: p.Timing.Increment,
			Assumed: p.Timing.InitialAssumed || p.Timing.IncrementAssumed, Source: t.rateSource(p.prices[0].Rate)}
		if monthly, _ := p.companion(model.Recurring); monthly != nil {
			offer.Monthly = inDollars(monthly)
		}
		c.Plans = append(c.Plans, offer)
	}
	if t.doc.Service != model.ServiceAccess {
		return c
	}
	territories := Territories(t.doc)
	if len(territories) < 2 {
		territories = []string{""}
	}
	for _, territory := range territories {
		for _, route := range []Route{{Direction: Originating}, {Direction: Originating, TollFree: true}, {Direction: Terminating}} {
			route.Territory, route.Miles = territory, miles
			if q, err := t.priceAccess(Access{Route: route, Minutes: "1", PIU: "0", PVU: "0"}); err == nil {
				c.Routes = append(c.Routes, Offer{Name: route.String(), Price: map[bool]string{true: "not rateable", false: "$" + string(q.PerMinute)}[q.PerMinute == ""]})
			}
		}
	}
	return c
}

// inDollars returns a rate's amount as printed, unless that is in cents.
func inDollars(r *model.Rate) model.Amount {
	if r.Cents && r.Amount != "" {
		return exactly(r.Value()).amount()
	}
	return r.Amount
}

func (p *Plan) priceRange() string {
	if r := p.unpriced(); r != nil {
		return "not rateable: " + cmp.Or(r.Text, r.Price())
	}
	var low, high *model.Rate
	for _, price := range p.prices {
		if price.Amount != "" && (low == nil || price.Value().LessThan(low.Value())) {
			low = price.Rate
		}
		if price.Amount != "" && (high == nil || price.Value().GreaterThan(high.Value())) {
			high = price.Rate
		}
	}
	if low.Value().Equal(high.Value()) {
		return low.Price()
	}
	return low.Price() + " to " + high.Price()
}
