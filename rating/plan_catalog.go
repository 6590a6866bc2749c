package rating

import (
	"cmp"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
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
	// Choices is nil unless the plan's prices differ by the kind of call.
	Choices *[]Choice `json:"choices,omitempty"`
	Source
}

// Choice is one of the kinds of call that a plan prices apart.
type Choice struct {
	// Kind holds the words that choose it, as Call.Kind takes them.
	Kind      string `json:"kind"`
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
	isAccess := t.doc.Service == model.ServiceAccess
	for _, p := range wholePlans(t.Plans()) {
		if !isAccess || ElementOf(p.prices[0].Rate).Function == "" {
			c.Plans = append(c.Plans, p.offer())
		}
	}
	if isAccess {
		c.Routes = t.routeOffers(miles)
	}
	return c
}

func (p *Plan) offer() Offer {
	offer := Offer{
		Name: p.Name, Price: priceRange(p.Rates()), Initial: p.Timing.Initial, Increment: p.Timing.Increment,
		Assumed: p.Timing.InitialAssumed || p.Timing.IncrementAssumed, Source: p.tariff.rateSource(p.prices[0].Rate),
	}
	if monthly, _ := p.companion(model.Recurring); monthly != nil {
		offer.Monthly = inDollars(monthly)
	}
	if len(p.variants) == 0 {
		return offer
	}
	var list []Choice
	for _, variant := range p.variants {
		own := variant.offer()
		list = append(list, Choice{
			Kind: variant.label, Price: own.Price, Initial: own.Initial, Increment: own.Increment,
			Assumed: own.Assumed, Monthly: own.Monthly, Source: own.Source,
		})
		if own.Monthly != offer.Monthly {
			offer.Monthly = ""
		}
	}
	offer.Section, offer.Choices = p.Section, &list
	return offer
}

func (t *Tariff) routeOffers(miles int) (offers []Offer) {
	territories := Territories(t.doc)
	if len(territories) < 2 {
		territories = []string{""}
	}
	routes := []Route{{Direction: Originating}, {Direction: Originating, TollFree: true}, {Direction: Terminating}}
	for _, territory := range territories {
		for _, route := range routes {
			route.Territory, route.Miles = territory, miles
			q, err := t.priceAccess(Access{Route: route, Minutes: "1", PIU: "0", PVU: "0"})
			if err != nil {
				continue
			}
			offer := Offer{Name: route.String(), Price: "not rateable"}
			if q.PerMinute != "" {
				offer.Price = "$" + string(q.PerMinute)
			}
			offers = append(offers, offer)
		}
	}
	return offers
}

// inDollars returns a rate's amount as printed, unless that is in cents.
func inDollars(r *model.Rate) model.Amount {
	if r.Cents && r.Amount != "" {
		return money.Of(r.Value()).Amount()
	}
	return r.Amount
}

func priceRange(rates []*model.Rate) string {
	priced := slices.DeleteFunc(slices.Clone(rates), func(r *model.Rate) bool { return r.Amount == "" })
	if len(priced) == 0 {
		return "not rateable: " + cmp.Or(rates[0].Text, rates[0].Price())
	}
	byValue := func(a, b *model.Rate) int { return a.Value().Cmp(b.Value()) }
	low, high := slices.MinFunc(priced, byValue), slices.MaxFunc(priced, byValue)
	if low.Value().Equal(high.Value()) {
		return low.Price()
	}
	return low.Price() + " to " + high.Price()
}
