package rating

import (
	"errors"

	"github.com/tariffcheck/tariffcheck/model"
)

// Request asks for one charge: a call, a month's calls, access traffic, a late fee or an outage credit.
type Request struct {
	// Plan picks the plan of a call, the plan or line of a bill, or the one whose
	// monthly charge an outage is credited from.
	Plan   string       `yaml:"plan"`
	Call   *Call        `yaml:"call"`
	Bill   *Statement   `yaml:"bill"`
	Access *Access      `yaml:"access"`
	Late   model.Amount `yaml:"late"`
	Outage *Seconds     `yaml:"outage"`
	// DaysLate is how long the Late balance has been overdue. Without it the fee is for one month.
	DaysLate int `yaml:"days_late"`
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
	if r.DaysLate != 0 && r.Late == "" {
		return nil, errors.New("the days late go with a late balance")
	}
	switch {
	case r.Bill != nil:
		return t.quoteBill(r.Plan, r.Bill)
	case r.Outage != nil:
		return t.outageCredit(*r.Outage, r.Plan)
	}
	if r.Plan != "" || r.Call != nil {
		plan, err := t.Plan(r.Plan)
		if err != nil {
			return nil, err
		}
		if r.Call != nil {
			return plan.Price(*r.Call)
		}
	}
	if r.Access != nil {
		return t.quoteAccess(*r.Access)
	}
	return t.lateFee(r.Late, r.DaysLate)
}

// quoteBill bills a plan's calls, or a flat-rate line where there are none.
func (t *Tariff) quoteBill(query string, s *Statement) (*Quote, error) {
	if len(s.Calls) == 0 {
		line, err := t.flatLine(query)
		if err != nil {
			return nil, err
		}
		if line != nil {
			return t.quoteLine(line, s.Days)
		}
	}
	plan, err := t.Plan(query)
	if err != nil {
		return nil, err
	}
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
	q := &Quote{
		Title:         "A bill under " + plan.String(),
		Assumptions:   bill.Assumptions,
		NotApplied:    bill.NotApplied,
		BilledSeconds: &bill.BilledSeconds,
		Unrounded:     bill.Unrounded,
		Total:         bill.Total,
	}
	for _, month := range bill.Months {
		q.Working = append(q.Working, month.Lines...)
	}
	return q, nil
}
