package rating

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// ErrNotRateable is wrapped by every error about a price that the tariff leaves to a contract or to another tariff.
var ErrNotRateable = errors.New("not rateable")

// Route describes switched access traffic.
type Route struct {
	Direction Direction `yaml:"direction"`
	TollFree  bool      `yaml:"toll_free"`
	// Territory is words from the name of the incumbent's area.
	Territory string `yaml:"territory"`
	// Direct leaves out the tandem and its transport.
	Direct bool `yaml:"direct"`
	Miles  int  `yaml:"miles"`
	Day    model.Date
}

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
	// Unpriced lists the elements that have no amount here, or none that comes to an exact price for a minute.
	Unpriced []*model.Rate
}

// Territories lists the incumbents' areas that a tariff prices apart.
func Territories(doc *model.Document) (names []string) {
	for i := range doc.Rates {
		r := &doc.Rates[i]
		territory := ElementOf(r).Territory
		isSame := func(name string) bool { return words.Key(name) == words.Key(territory) }
		if r.Kind == model.Usage && territory != "" && !slices.ContainsFunc(names, isSame) {
			names = append(names, territory)
		}
	}
	return names
}

func namesTerritory(name, wanted string) bool {
	want := words.NewSet(words.Split(wanted))
	return words.Shared(want, words.NewSet(words.Split(name))) == len(want)
}

// CompositeOf adds up the per-minute elements of a route.
func CompositeOf(doc *model.Document, route Route) (Composite, error) {
	var c Composite
	territories := Territories(doc)
	matching := slices.DeleteFunc(slices.Clone(territories), func(name string) bool {
		return !namesTerritory(name, route.Territory)
	})
	if len(territories) > 1 && len(matching) != 1 {
		return c, fmt.Errorf("name one of the tariff's territories: %s", strings.Join(territories, "; "))
	}
	for _, r := range InForce(doc, route.Day) {
		e := ElementOf(r)
		elsewhere := len(territories) > 1 && e.Territory != "" && !namesTerritory(e.Territory, route.Territory)
		// A query priced for "all other" territories serves one that has no price of its own.
		isFallback := e.Function == Query && c.Query == nil && words.Holds(e.Territory, "other", "others")
		if elsewhere && !isFallback {
			continue
		}
		switch {
		case e.Function == Query && e.Traffic != NotTollFree && route.TollFree:
			c.Query = r
		case r.Kind != model.Usage || !route.carries(r, e):
		case r.Amount == "" && isIncluded(r):
		default:
			c.add(r, route.Miles)
		}
	}
	if len(c.Components)+len(c.Unpriced) == 0 {
		return c, fmt.Errorf("the tariff has no per-minute %s access rate", route.Direction)
	}
	return c, nil
}

func (c *Composite) add(r *model.Rate, miles int) {
	share, ok := shareOfMinute(r, miles)
	if !ok {
		c.Unpriced = append(c.Unpriced, r)
		return
	}
	c.Components, c.PerMinute = append(c.Components, Component{r, share}), c.PerMinute.Add(share)
}

// shareOfMinute returns what an element costs for one minute, if its amount and unit say so exactly.
func shareOfMinute(r *model.Rate, miles int) (share decimal.Decimal, ok bool) {
	switch {
	case r.Amount == "":
		return share, false
	case r.Unit == model.PerMinute, r.Unit == "":
		return r.Value(), true
	case r.Unit == model.PerMinuteMile:
		return r.Value().Mul(decimal.NewFromInt(int64(miles))), true
	}
	count, noun, _ := strings.Cut(string(r.Unit), " ")
	minutes, err := decimal.NewFromString(count)
	if err != nil || !minutes.IsPositive() {
		return share, false
	}
	price := r.Value()
	switch noun {
	case "minutes":
	case "minute-miles":
		price = price.Mul(decimal.NewFromInt(int64(miles)))
	default:
		return share, false
	}
	share = price.Div(minutes)
	return share, share.Mul(minutes).Equal(price)
}

func (route Route) carries(r *model.Rate, e Element) bool {
	sameWay := e.Direction == "" || e.Direction == route.Direction
	sameTraffic := e.Traffic == "" || (e.Traffic == TollFree) == route.TollFree
	bypassed := e.Function == Tandem && route.Direct
	return sameWay && sameTraffic && !bypassed && inBand(r.Band, route.Miles)
}

// inBand puts zero miles in a band that starts "over 0".
func inBand(band *model.Band, miles int) bool {
	if band == nil {
		return true
	}
	holdsStart := !band.Over || miles == 0
	reachesStart := miles > band.From || miles == band.From && holdsStart
	return reachesStart && (band.To == 0 || miles <= band.To)
}

// isIncluded reports whether an element's footnote says that another rate covers it, or that it is free.
func isIncluded(r *model.Rate) bool {
	note := r.Text + " " + strings.Join(r.Footnotes, " ")
	covered := words.Holds(note, "single", "include", "includes", "included", "composite", "no charge", "n/a")
	return covered && !words.Holds(note, "interstate")
}
