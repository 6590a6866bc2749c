package notice

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// duty is what the law asks of a filing of which everything is known. Either part may be nil.
type duty struct{ period, approval *law.Entry }

// duties is what the law may ask of a filing of which some things are unknown.
type duties struct {
	// possible has a duty for each way that the unknowns can fall, the lightest first.
	possible []duty
	// open holds the questions whose answers change the duty.
	open []law.Question
}

func (d duties) lightest() duty { return d.possible[0] }
func (d duties) heaviest() duty { return d.possible[len(d.possible)-1] }

// isFree reports whether nothing is asked, however the unknowns fall.
func (d duties) isFree() bool { return d.heaviest() == duty{} }

// timetable holds the periods and approvals that may bind a filing, pack by pack.
type timetable [][]*law.Entry

func (p *pass) timetable(c law.Case, packs ...*law.Pack) (t timetable) {
	for _, pack := range packs {
		t = append(t, slices.Concat(p.EntriesOf(pack, law.NoticePeriod, c), p.EntriesOf(pack, law.Approval, c)))
	}
	return t
}

// dutiesOf tries each answer to each open question, so that it asks only what changes the outcome.
func (t timetable) dutiesOf(c law.Case) duties {
	question, cases := t.nextQuestion(c)
	if len(cases) == 0 {
		return duties{possible: []duty{t.dutyOf(c)}}
	}
	byWeight := func(a, b duty) int { return compareDuties(a, b, c.Day) }
	weighsSame := func(a, b duty) bool { return byWeight(a, b) == 0 }
	all := t.dutiesOf(cases[0])
	first := slices.CompactFunc(slices.Clone(all.possible), weighsSame)
	for _, answered := range cases[1:] {
		next := t.dutiesOf(answered)
		all.possible = union(all.possible, next.possible)
		if !slices.EqualFunc(first, slices.CompactFunc(next.possible, weighsSame), weighsSame) {
			all.open = union([]law.Question{question}, all.open)
		}
		all.open = union(all.open, next.open)
	}
	slices.SortStableFunc(all.possible, byWeight)
	return all
}

func union[T comparable](items, more []T) []T {
	for _, item := range more {
		if !slices.Contains(items, item) {
			items = append(items, item)
		}
	}
	return items
}

// dutyOf takes the longest period that surely binds. Within a pack, a special entry displaces the general ones.
func (t timetable) dutyOf(c law.Case) (d duty) {
	for _, entries := range t {
		binding := engine.Filter(entries, func(e *law.Entry) bool { return e.Fits(c) == law.Yes })
		if special := engine.Filter(binding, func(e *law.Entry) bool { return e.Displaces(c) }); len(special) > 0 {
			binding = special
		}
		for _, e := range binding {
			if e.Kind == law.Approval {
				d.approval = cmp.Or(d.approval, e)
			} else if gapOf(e, c.Day) >= gapOf(d.period, c.Day) {
				d.period = e
			}
		}
	}
	return d
}

// compareDuties puts approval above any period.
func compareDuties(a, b duty, filed model.Date) int {
	switch {
	case a.approval == nil && b.approval != nil:
		return -1
	case a.approval != nil && b.approval == nil:
		return 1
	}
	return cmp.Compare(gapOf(a.period, filed), gapOf(b.period, filed))
}

// gapOf gives the calendar days from filing to the earliest effective date, or -1 where there is no period.
func gapOf(period *law.Entry, filed model.Date) int {
	if period == nil {
		return -1
	}
	return filed.DaysUntil(earliestUnder(period, filed))
}

// earliestUnder returns the first day on which a filing can take effect under a period.
func earliestUnder(period *law.Entry, filed model.Date) model.Date {
	return period.Counting.After(filed, *period.Days)
}

// WhetherNewService is what no symbol or comparison tells of new matter.
var WhetherNewService = law.Question{
	Topic: law.OfFact, Fact: law.IsNewService, Whether: "the new matter is a new service, and not a new regulation",
}

// nextQuestion returns an open question, and the case as each answer would leave it.
func (t timetable) nextQuestion(c law.Case) (law.Question, []law.Case) {
	for _, e := range slices.Concat(t...) {
		for _, q := range e.Questions(c) {
			if q.Topic == law.OfChanges && len(c.Changes) > 0 {
				q = WhetherNewService
			}
			if cases := t.answers(q, c); len(cases) > 0 {
				return q, cases
			}
		}
	}
	return law.Question{}, nil
}

func (t timetable) answers(q law.Question, c law.Case) []law.Case {
	switch q.Topic {
	case law.OfService:
		return varied(c, func(c *law.Case, s model.Service) { c.Service = s },
			model.ServiceLocal, model.ServiceInterexchange, model.ServiceAccess)
	case law.OfClass:
		classes := []model.CarrierClass{model.PriceCap, model.RateOfReturn}
		if c.Class == "" {
			classes = append(classes, model.Competitive)
		}
		return varied(c, func(c *law.Case, class model.CarrierClass) { c.Class = class }, classes...)
	case law.OfForm:
		return varied(c, func(c *law.Case, f model.Form) { c.Form = f }, model.FormTariff, model.FormPriceList)
	case law.OfCustomer:
		return varied(c, func(c *law.Case, who law.Customer) { c.Customers = []law.Customer{who} },
			law.Residential, law.Business)
	case law.OfChanges:
		return varied(c, func(c *law.Case, kind law.Change) { *c = withChanges(*c, filingOf(kind)) }, t.kinds()...)
	case law.OfFact:
		return varied(c, func(c *law.Case, holds bool) { *c = withFact(*c, q.Fact, holds) }, true, false)
	case law.OfDay: // notice is always counted from a day
	}
	return nil
}

func varied[T any](c law.Case, set func(*law.Case, T), answers ...T) []law.Case {
	cases := slices.Repeat([]law.Case{c}, len(answers))
	for i, answer := range answers {
		set(&cases[i], answer)
	}
	return cases
}

// kinds lists what a filing of unknown changes may be. It is no adoption notice, which would have said so.
func (t timetable) kinds() []law.Change {
	kinds := []law.Change{law.Increase, law.Reduction, law.New, law.Terms}
	for _, e := range slices.Concat(t...) {
		kinds = union(kinds, e.Binds.Changes)
	}
	return engine.Filter(kinds, func(kind law.Change) bool { return kind != law.Adoption })
}

// filingOf gives the changes of a filing that is all of one kind.
func filingOf(kind law.Change) []law.Change {
	if kind == law.Promotion {
		return []law.Change{law.New, law.Promotion}
	}
	return []law.Change{kind}
}

func withFact(c law.Case, fact law.Fact, holds bool) law.Case {
	facts := map[law.Fact]bool{fact: holds}
	maps.Copy(facts, c.Facts)
	c.Facts = facts
	return withChanges(c, c.Changes)
}

// withChanges sets a case's changes, and says what its new matter is if that is known.
func withChanges(c law.Case, changes []law.Change) law.Case {
	c.Changes = union(nil, changes)
	isService, known := c.Facts[law.IsNewService]
	if i := slices.Index(c.Changes, law.New); i >= 0 && known {
		c.Changes[i] = law.NewRegulation
		if isService {
			c.Changes[i] = law.NewService
		}
	}
	return c
}

// exemptionFrom returns the exemption that surely frees a case from notice, if there is one.
func (p *pass) exemptionFrom(c law.Case) *law.Entry {
	for _, pack := range p.Packs {
		for _, e := range p.EntriesOf(pack, law.Exemption, c) {
			if slices.Contains(e.Exempts, law.NoticePeriod) && e.Fits(c) == law.Yes {
				return e
			}
		}
	}
	return nil
}

func exemptUnder(e *law.Entry) string { return fmt.Sprintf("exempt from notice under %s", e.Cite()) }
