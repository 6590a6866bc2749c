package law

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// Binds says whom an entry binds. An empty list is no restriction.
type Binds struct {
	Services  []model.Service      `yaml:"services"`
	Classes   []model.CarrierClass `yaml:"classes"`
	Forms     []model.Form         `yaml:"forms"`
	Customers []Customer           `yaml:"customers"`
	// Changes binds a filing that has any of them, or with Only, one that has nothing else.
	Changes []Change `yaml:"changes"`
	Only    bool     `yaml:"only"`
	// Each fact of If must hold, and none of Unless.
	If     []Fact `yaml:"if"`
	Unless []Fact `yaml:"unless"`
	// States extends a federal entry to state filings.
	States bool `yaml:"states"`
}

// Customer is a class of customer.
type Customer string

// The classes of customer.
const (
	Residential Customer = "residential"
	Business    Customer = "business"
	Government  Customer = "government"
)

// Validate implements yamlfile.Validator.
func (c Customer) Validate() error { return oneOf(c, Residential, Business, Government) }

// Case is what is known of a filing, or of one price or term in it. Any field may be empty.
type Case struct {
	Service model.Service
	Class   model.CarrierClass
	Form    model.Form
	// Customers are the classes that the price or term is for.
	Customers []Customer
	Changes   []Change
	// Facts lacks those that are unknown.
	Facts map[Fact]bool
	Day   model.Date
}

// Fit is whether an entry binds a filing.
type Fit int

// Perhaps means that the filing does not show something that the entry depends on.
const (
	No Fit = iota
	Perhaps
	Yes
)

// Topic is a kind of thing that an entry can depend on.
type Topic uint8

// The topics.
const (
	OfService Topic = iota
	OfClass
	OfForm
	OfCustomer
	OfChanges
	OfFact
	OfDay
)

// Question is something unknown, on which it depends whether an entry binds.
type Question struct {
	Topic Topic
	// Fact and Whether are set for OfFact: its name, and what it is.
	Fact    Fact
	Whether string
}

// verdict gathers the answers to an entry's conditions.
type verdict struct {
	fit  Fit
	open []Question
}

func (v *verdict) add(fit Fit, q Question) {
	v.fit = min(v.fit, fit)
	if fit == Perhaps && !slices.Contains(v.open, q) {
		v.open = append(v.open, q)
	}
}

// Fits tells whether the entry binds a case. It never binds a filing whose kind of service is
// unknown, so that telephone law cannot reach a gas tariff by accident.
func (e *Entry) Fits(c Case) Fit { return e.judge(c).fit }

// Questions lists what would settle an entry that perhaps binds a case.
func (e *Entry) Questions(c Case) []Question {
	if v := e.judge(c); v.fit == Perhaps {
		return v.open
	}
	return nil
}

func (e *Entry) judge(c Case) verdict {
	v := e.conditions(c)
	if v.fit == No {
		return v
	}
	for _, exemption := range e.Exemptions() {
		switch lifted := exemption.conditions(c); lifted.fit {
		case Yes:
			return verdict{fit: No}
		case Perhaps:
			for _, q := range lifted.open {
				v.add(Perhaps, q)
			}
		case No:
		}
	}
	return v
}

func (e *Entry) conditions(c Case) verdict {
	b, v := &e.Binds, verdict{fit: Yes}
	v.add(b.serviceFit(c.Service), Question{Topic: OfService})
	v.add(b.classFit(c.Class), Question{Topic: OfClass})
	v.add(fitOf(b.Forms, c.Form == "", func(f model.Form) bool { return f == c.Form }), Question{Topic: OfForm})
	v.add(anyFit(b.Customers, c.Customers), Question{Topic: OfCustomer})
	v.add(b.changesFit(c.Changes), Question{Topic: OfChanges})
	v.add(e.dayFit(c.Day), Question{Topic: OfDay})
	for _, fact := range b.If {
		v.add(factFit(c, fact, true), Question{OfFact, fact, e.pack.Explain(fact)})
	}
	for _, fact := range b.Unless {
		v.add(factFit(c, fact, false), Question{OfFact, fact, e.pack.Explain(fact)})
	}
	return v
}

func (b *Binds) serviceFit(service model.Service) Fit {
	mayBeNarrower := service == model.ServiceTelephone && slices.ContainsFunc(b.Services, model.Service.IsTelephone)
	return fitOf(b.Services, mayBeNarrower, func(bound model.Service) bool {
		return bound == service || bound == model.ServiceTelephone && service.IsTelephone()
	})
}

func (b *Binds) classFit(class model.CarrierClass) Fit {
	mayBeNarrower := class == model.Incumbent && slices.ContainsFunc(b.Classes, isIncumbent)
	return fitOf(b.Classes, class == "" || mayBeNarrower, func(bound model.CarrierClass) bool {
		return bound == class || bound == model.Incumbent && isIncumbent(class)
	})
}

func isIncumbent(class model.CarrierClass) bool { return class != "" && class != model.Competitive }

func (e *Entry) dayFit(day model.Date) Fit {
	switch {
	case e.From.IsZero() && e.Until.IsZero():
		return Yes
	case day.IsZero():
		return Perhaps
	case day.Before(e.From) || !e.Until.IsZero() && e.Until.Before(day):
		return No
	}
	return Yes
}

func factFit(c Case, fact Fact, wanted bool) Fit {
	switch holds, known := c.Facts[fact]; {
	case !known:
		return Perhaps
	case holds == wanted:
		return Yes
	}
	return No
}

// anyFit is Yes if a case has any of what is bound, and Perhaps if it is not known what it has.
func anyFit[T comparable](bound, has []T) Fit {
	return fitOf(bound, len(has) == 0, func(item T) bool { return slices.Contains(has, item) })
}

func fitOf[T any](bound []T, unknown bool, matches func(T) bool) Fit {
	switch {
	case len(bound) == 0 || slices.ContainsFunc(bound, matches):
		return Yes
	case unknown:
		return Perhaps
	}
	return No
}
