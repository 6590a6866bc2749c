package rating

import (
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
		return t.priceAccess(*r.Access)
	case r.Outage != nil:
		return t.outageCredit(*r.Outage, plan)
	}
	return t.lateFee(r.Late)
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
