package ruletest

import (
	"fmt"
	"slices"
	"testing"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// Subject is a filer that an entry is tried on, on some day.
type Subject struct {
	Options rules.Options
	Day     model.Date
}

// EachEntry tries every built-in entry of some kinds on a filer that it binds, and on one that it must not bind.
func EachEntry(t *testing.T, kinds []law.Kind, try func(t *testing.T, e *law.Entry, bound, free Subject)) {
	t.Helper()
	tried := 0
	for _, pack := range law.All() {
		for i := range pack.Entries {
			e := &pack.Entries[i]
			if !slices.Contains(kinds, e.Kind) {
				continue
			}
			tried++
			t.Run(fmt.Sprint(pack.Name, "/", i+1, "/", e.Citation), func(t *testing.T) {
				bound := subjectOf(t, pack, e)
				try(t, e, bound, freeOf(e, bound))
			})
		}
	}
	if tried == 0 {
		t.Errorf("no built-in entry is of the kinds %v", kinds)
	}
}

var (
	everyService = []model.Service{"local", "interexchange", "access", "electric", "gas", "water", "pipeline"}
	everyClass   = []model.CarrierClass{model.Competitive, model.PriceCap, model.RateOfReturn}
)

// subjectOf finds a filer that an entry binds, and that none of its exemptions frees.
func subjectOf(t *testing.T, pack *law.Pack, e *law.Entry) Subject {
	t.Helper()
	c := law.Case{Form: model.FormTariff, Customers: e.Binds.Customers, Changes: e.Binds.Changes, Facts: factsFor(e)}
	if len(e.Binds.Forms) > 0 {
		c.Form = e.Binds.Forms[0]
	}
	if len(c.Changes) == 0 {
		c.Changes = []law.Change{law.Increase}
	}
	for _, c.Day = range daysFor(e) {
		for _, c.Service = range everyService {
			for _, c.Class = range everyClass {
				if pack.Agency.Regulates(c.Service) && e.Fits(c) == law.Yes {
					options := rules.Options{Jurisdiction: pack.Jurisdiction, Service: c.Service, CarrierClass: c.Class}
					options.Facts = map[rules.Fact]bool{}
					for fact, holds := range c.Facts {
						options.Facts[rules.Fact(fact)] = holds
					}
					return Subject{options, c.Day}
				}
			}
		}
	}
	t.Fatal("it binds nobody")
	return Subject{}
}

func factsFor(e *law.Entry) map[law.Fact]bool {
	facts := map[law.Fact]bool{}
	set := func(names []law.Fact, holds bool) {
		for _, name := range names {
			facts[name] = holds
		}
	}
	for _, exemption := range e.Exemptions() {
		set(exemption.Binds.If, false)
		set(exemption.Binds.Unless, true)
	}
	set(e.Binds.If, true)
	set(e.Binds.Unless, false)
	return facts
}

// daysFor returns days on which an entry may be in force, far enough from its ends to count notice from.
func daysFor(e *law.Entry) (days []model.Date) {
	const margin = 150
	if !e.Until.IsZero() {
		days = append(days, DaysAfter(e.Until, -margin))
	}
	if !e.From.IsZero() {
		days = append(days, e.From)
	}
	recent, _ := model.NewDate(2026, 6, 1)
	former, _ := model.NewDate(2005, 6, 1)
	return append(days, recent, former)
}

// DaysAfter counts calendar days.
func DaysAfter(day model.Date, n int) model.Date { return model.DateOf(day.Time().AddDate(0, 0, n)) }

// freeOf changes the narrowest thing about a filer that takes it out from under an entry.
func freeOf(e *law.Entry, bound Subject) Subject {
	free, b := bound, e.Binds
	fails := func(c law.Case) bool { return e.Fits(c) == law.No }
	class := slices.IndexFunc(everyClass, func(class model.CarrierClass) bool {
		return fails(law.Case{Service: bound.Options.Service, Class: class})
	})
	service := slices.IndexFunc(everyService, func(s model.Service) bool { return fails(law.Case{Service: s}) })
	switch facts := slices.Concat(b.If, b.Unless); {
	case len(facts) > 0:
		free.Options.Facts = map[rules.Fact]bool{rules.Fact(facts[0]): !bound.Options.Facts[rules.Fact(facts[0])]}
	case class >= 0:
		free.Options.CarrierClass = everyClass[class]
	case !e.From.IsZero():
		free.Day = DaysAfter(e.From, -365)
	case service >= 0:
		free.Options.Service = everyService[service]
	case bound.Options.Jurisdiction == model.Federal:
		free.Options.Jurisdiction = "ID"
	default:
		free.Options.Jurisdiction = model.Federal
	}
	return free
}
