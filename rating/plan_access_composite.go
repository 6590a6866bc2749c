package rating

import (
	"errors"
	"fmt"
	"slices"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// ErrNotRateable is wrapped by every error about a price that the tariff leaves to a contract or to another tariff.
var ErrNotRateable = errors.New("not rateable")

// Component is one element's share of a per-minute rate.
type Component struct {
	Rate      *model.Rate
	PerMinute decimal.Decimal
}

// Composite is the whole per-minute price of a route.
type Composite struct {
	Components []Component
	PerMinute  decimal.Decimal
	// Query is the database query charge, if the tariff has one for the route.
	Query *model.Rate
	// Unpriced lists the elements that have no amount here, or no one amount that gives an exact price for a minute.
	Unpriced []*model.Rate

	// leftOut lists the prices that might be thought to apply, and are not in the sum.
	leftOut []*model.Rate
	// reasons explains those, and any of Unpriced whose own words do not.
	reasons map[*model.Rate]string
}

// CompositeOf adds up the per-minute elements of a route.
func CompositeOf(doc *model.Document, route Route) (Composite, error) {
	return accessRatesOf(doc, route.Day).composite(route)
}

func (rates accessRates) composite(route Route) (Composite, error) {
	c := Composite{reasons: map[*model.Rate]string{}}
	carried, err := rates.where(route.carries).within(route.Territory, rates)
	if err != nil {
		return c, err
	}
	elements, queries := c.sift(carried)
	c.chooseQuery(queries, numberedIn(route.Territory)[byPlace], len(rates.names(byPlace)) > 1)
	for len(elements) > 0 {
		key := elements[0].key
		isSame := func(r *accessRate) bool { return r.key == key }
		c.addElement(elements.where(isSame), route)
		elements = slices.DeleteFunc(elements, isSame)
	}
	if len(c.Components)+len(c.Unpriced) == 0 {
		return c, fmt.Errorf("the tariff has no per-minute %s access rate", route.Direction)
	}
	return c, nil
}

// sift parts the elements of a minute from the prices of a query, and records why any other price is left out.
func (c *Composite) sift(carried accessRates) (elements, queries accessRates) {
	for _, r := range carried {
		switch {
		case r.Function == Query:
			queries = append(queries, r)
		case r.apart != "":
			c.leaveOut(r.Rate, r.apart)
		case r.Traffic == "" && r.Function == Tandem && slices.ContainsFunc(carried, isJointTollFree):
			c.leaveOut(r.Rate, "the joint 8YY rate takes its place")
		case !r.isIncluded():
			elements = append(elements, r)
		}
	}
	return elements, queries
}

func (rates accessRates) where(keep func(*accessRate) bool) (kept accessRates) {
	for _, r := range rates {
		if keep(r) {
			kept = append(kept, r)
		}
	}
	return kept
}

// isJointTollFree finds the one rate that stands for all the tandem's elements on toll-free calls.
func isJointTollFree(r *accessRate) bool {
	return r.Function == Tandem && r.Traffic == TollFree && words.Holds(r.Name, "joint")
}

// addElement adds the one price that applies, of those for an element.
func (c *Composite) addElement(prices accessRates, route Route) {
	reached := prices.where(route.reaches)
	if len(reached) == 0 && route.Miles > 0 {
		c.cannotPlace(prices[0].Rate, fmt.Sprintf("no mileage band holds %d miles", route.Miles))
		return
	}
	narrowest := 0
	for _, r := range reached {
		narrowest = max(narrowest, r.narrowness())
	}
	var rivals accessRates
	for _, r := range reached {
		switch {
		case r.Amount == "":
			c.Unpriced = append(c.Unpriced, r.Rate)
		case r.narrowness() < narrowest:
			c.leaveOut(r.Rate, "a price for just this traffic takes its place")
		case !r.restatesOneOf(reached):
			rivals = append(rivals, r)
		}
	}
	if len(rivals) == 1 {
		c.add(rivals[0].Rate, route)
		return
	}
	for _, r := range rivals {
		c.cannotPlace(r.Rate, r.Price()+" is one of several prices for this element, and nothing says which applies")
	}
}

// restatesOneOf reports whether a sentence only repeats a price in a table.
func (r *accessRate) restatesOneOf(others accessRates) bool {
	isTabled := func(other *accessRate) bool {
		return !other.InProse && other.narrowness() >= r.narrowness() && other.Value().Equal(r.Value())
	}
	return r.InProse && slices.ContainsFunc(others, isTabled)
}

func (c *Composite) add(r *model.Rate, route Route) {
	share, ok := shareOfMinute(r, route)
	if !ok {
		c.Unpriced = append(c.Unpriced, r)
		return
	}
	c.Components = append(c.Components, Component{r, share})
	c.PerMinute = c.PerMinute.Add(share)
}

func (c *Composite) leaveOut(r *model.Rate, reason string) {
	c.leftOut, c.reasons[r] = append(c.leftOut, r), reason
}

func (c *Composite) cannotPlace(r *model.Rate, reason string) {
	c.Unpriced, c.reasons[r] = append(c.Unpriced, r), reason
}

// chooseQuery takes the basic query charge of a place, and names any others.
func (c *Composite) chooseQuery(queries accessRates, place string, dividedByPlace bool) {
	if dividedByPlace {
		queries = queriesIn(queries, place)
	}
	if len(queries) == 0 {
		return
	}
	isBasic := func(r *accessRate) bool { return words.Holds(r.Name, "basic") }
	c.Query = queries[max(slices.IndexFunc(queries, isBasic), 0)].Rate
	for _, r := range queries {
		if r.Rate != c.Query {
			c.leaveOut(r.Rate, "a query is billed at one price")
		}
	}
}

// queriesIn falls back on the prices for "all other" places where one has none of its own.
func queriesIn(queries accessRates, place string) accessRates {
	own := queries.where(func(r *accessRate) bool {
		return len(words.Split(place)) > 0 && namesTerritory(r.Territory, place)
	})
	if len(own) > 0 {
		return own
	}
	return queries.where(func(r *accessRate) bool {
		return r.Territory == "" || words.Holds(r.Territory, "other", "others")
	})
}
