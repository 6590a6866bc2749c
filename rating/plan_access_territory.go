package rating

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/heading"
)

// The ways in which a tariff divides its ground. One price may be for a zone within a place.
const (
	byPlace = iota
	byZone
	byRateBand
	divisions
)

// areas names where a price applies, in each division. An empty name is everywhere.
type areas [divisions]string

const areaLabel = `[ /:-]+(\d{1,2}|[a-z]|i{2,3}|iv)\b`

// numberedAreas match "Zone 2" and "Rate Band C".
var numberedAreas = [divisions]*regexp.Regexp{
	byZone:     regexp.MustCompile(`(?i)\b(zone)` + areaLabel),
	byRateBand: regexp.MustCompile(`(?i)\b(rate band|rate group|band)` + areaLabel),
}

var (
	accessWords = words.Of(`switched transport tandem local switching rate charge originating terminating minute
	mile band mileage common line carrier 8yy 8xx query effective competing usage port multiplexing access service
	end office surcharge interconnection information facility termination per trunk feature toll free composite
	blended direct element base data database connect maximum current general monthly recurring nonrecurring
	shared fixed basic premium nonpremium zone usoc mou orig ccl cclc price indirect interstate intrastate`)
	areaWords = words.Of(`area territory region`)
)

// isPlaceName reports whether part of a name has words, and none of those that access rates use.
// One that calls itself an area needs only a word of its own, as in "Alder Service Area".
func isPlaceName(part string) bool {
	keywords := words.Keywords(part, nil)
	if len(keywords) == 0 || part[0] <= '9' || words.Holds(part, otherServices...) {
		return false
	}
	ofAccess, ofArea := words.Shared(keywords, accessWords), words.Shared(keywords, areaWords)
	isNamedArea := ofArea > 0 && ofAccess+ofArea < len(keywords) && functionIn(part) == ""
	return ofAccess == 0 || isNamedArea
}

func areasOf(r *model.Rate, e Element) areas {
	found := numberedIn(heading.Join(r.Path().Parts()))
	if r.Band != nil {
		found[byRateBand] = "" // the band is one of miles
	}
	found[byPlace] = e.Territory
	return found
}

// numberedIn reads the zone and band of some words, and leaves the rest as the place.
func numberedIn(s string) (found areas) {
	for division := byZone; division < divisions; division++ {
		pattern := numberedAreas[division]
		for _, m := range pattern.FindAllStringSubmatch(s, -1) {
			found[division] = m[1] + " " + m[2]
		}
		s = pattern.ReplaceAllString(s, "")
	}
	found[byPlace] = s
	return found
}

// Territories lists the incumbents' areas, zones and rate bands that a tariff prices apart.
func Territories(doc *model.Document) (names []string) {
	var all []areas
	for i := range doc.Rates {
		if r := &doc.Rates[i]; r.Kind == model.Usage {
			all = append(all, areasOf(r, ElementOf(r)))
		}
	}
	for _, a := range all {
		isWithin := func(b areas) bool { return a.isWiderThan(b) }
		if !slices.ContainsFunc(all, isWithin) {
			names = withName(names, strings.Join(strings.Fields(strings.Join(a[:], " ")), " "))
		}
	}
	return names
}

// isWiderThan reports whether b names all that a does, and more.
func (a areas) isWiderThan(b areas) bool {
	for division, name := range a {
		if name != "" && name != b[division] {
			return false
		}
	}
	return a != b
}

func withName(names []string, name string) []string {
	isSame := func(other string) bool { return other == name || words.Key(other) == words.Key(name) }
	if name == "" || slices.ContainsFunc(names, isSame) {
		return names
	}
	return append(names, name)
}

// names lists the areas of one division that have prices for minutes.
func (rates accessRates) names(division int) (names []string) {
	for _, r := range rates {
		if r.Function != Query && r.apart == "" {
			names = withName(names, r.areas[division])
		}
	}
	return names
}

// within keeps those of a route's prices that apply in a territory, which must be one among all that have prices.
func (rates accessRates) within(territory string, all accessRates) (accessRates, error) {
	wanted := numberedIn(territory)
	for division := range divisions {
		names := all.names(division)
		if len(names) < 2 || len(rates.names(division)) == 0 {
			continue
		}
		chosen := matchingAreas(names, wanted, division)
		if len(chosen) != 1 {
			return nil, fmt.Errorf("name one of the tariff's territories: %s", strings.Join(names, "; "))
		}
		isElsewhere := func(r *accessRate) bool {
			name := r.areas[division]
			return name != "" && r.Function != Query && words.Key(name) != words.Key(chosen[0])
		}
		rates = slices.DeleteFunc(slices.Clone(rates), isElsewhere)
		all = slices.DeleteFunc(slices.Clone(all), isElsewhere)
	}
	return rates, nil
}

// matchingAreas returns the name that is just what is wanted, or else all that hold its words.
func matchingAreas(names []string, wanted areas, division int) (matching []string) {
	want := wanted[division]
	if want == "" {
		want = wanted[byPlace] // a bare "2" may name a zone
	}
	for _, name := range names {
		if words.Key(name) == words.Key(want) {
			return []string{name}
		}
		if namesTerritory(name, want) {
			matching = append(matching, name)
		}
	}
	return matching
}

func namesTerritory(name, wanted string) bool {
	want := words.NewSet(words.Split(wanted))
	return words.Shared(want, words.NewSet(words.Split(name))) == len(want)
}
