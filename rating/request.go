package rating

import (
	"cmp"
	"errors"

	"github.com/tariffcheck/tariffcheck/model"
)

// Request asks for one charge: a call, a month's calls, access traffic, a late fee or an outage credit.
type Request struct {
	// Plan picks the plan of a call or a bill, or the one whose monthly charge an outage is credited from.
	Plan   string       `yaml:"plan"`
	Call   *Call        `yaml:"call"`
	Bill   *Statement   `yaml:"bill"`
	Access *Access      `yaml:"access"`
	Late   model.Amount `yaml:"late"`
	Outage *Seconds     `yaml:"outage"`
}

// Statement is the calls of a bill, and the days of service if the month was not whole.
type Statement struct {
	Calls []Call `yaml:"calls"`
	Days  int    `yaml:"days"`
}

// Kinds counts the charges that are asked for. Quote needs exactly one.
func (r *Request) Kinds() (n int) {
	for _, asked := range [...]bool{r.Call != nil, r.Bill != nil, r.Access != nil, r.Late != "", r.Outage != nil} {
		if asked {
			n++
		}
	}
	return n
}

// Quote answers a request.
func (t *Tariff) Quote(r Request) (*Quote, error) {
	if r.Kinds() != 1 {
		return nil, errors.New("ask for one thing: a call, a bill, access minutes, a late fee or an outage")
	}
	var plan *Plan
	if r.Plan != "" || r.Call != nil || r.Bill != nil {
		var err error
		if plan, err = t.Plan(r.Plan); err != nil {
			return nil, err
		}
	}
	switch {
	case r.Call != nil:
		return plan.Price(*r.Call)
	case r.Bill != nil:
		return t.quoteBill(plan, r.Bill)
	case r.Access != nil:
		return t.PriceAccess(*r.Access)
	case r.Outage != nil:
		return t.OutageCredit(*r.Outage, plan)
	}
	return t.LateFee(r.Late)
}

func (t *Tariff) quoteBill(plan *Plan, s *Statement) (*Quote, error) {
	biller := t.NewBiller(s.Days)
	for _, call := range s.Calls {
		if _, err := biller.Add(plan, call, ""); err != nil {
			return nil, err
		}
	}
	bill, err := biller.Finish(plan)
	if err != nil {
		return nil, err
	}
	q := &Quote{Title: "A bill under " + plan.String(), Assumptions: bill.Assumptions, BilledSeconds: &bill.BilledSeconds, Unrounded: bill.Unrounded, Total: bill.Total}
	for _, month := range bill.Months {
		q.Working = append(q.Working, month.Lines...)
	}
	return q, nil
}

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
			offer.Monthly = monthly.Amount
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
			if q, err := t.PriceAccess(Access{Route: route, Minutes: "1", PIU: "0", PVU: "0"}); err == nil {
				c.Routes = append(c.Routes, Offer{Name: route.String(), Price: map[bool]string{true: "not rateable", false: "$" + string(q.PerMinute)}[q.PerMinute == ""]})
			}
		}
	}
	return c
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
