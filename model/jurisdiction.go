package model

import (
	"iter"
	"strings"
)

var states = [...]struct {
	id   Jurisdiction
	name string
}{
	{"AL", "Alabama"}, {"AK", "Alaska"}, {"AZ", "Arizona"}, {"AR", "Arkansas"}, {"CA", "California"},
	{"CO", "Colorado"}, {"CT", "Connecticut"}, {"DE", "Delaware"}, {"DC", "District of Columbia"},
	{"FL", "Florida"}, {"GA", "Georgia"}, {"HI", "Hawaii"}, {"ID", "Idaho"}, {"IL", "Illinois"},
	{"IN", "Indiana"}, {"IA", "Iowa"}, {"KS", "Kansas"}, {"KY", "Kentucky"}, {"LA", "Louisiana"},
	{"ME", "Maine"}, {"MD", "Maryland"}, {"MA", "Massachusetts"}, {"MI", "Michigan"}, {"MN", "Minnesota"},
	{"MS", "Mississippi"}, {"MO", "Missouri"}, {"MT", "Montana"}, {"NE", "Nebraska"}, {"NV", "Nevada"},
	{"NH", "New Hampshire"}, {"NJ", "New Jersey"}, {"NM", "New Mexico"}, {"NY", "New York"},
	{"NC", "North Carolina"}, {"ND", "North Dakota"}, {"OH", "Ohio"}, {"OK", "Oklahoma"}, {"OR", "Oregon"},
	{"PA", "Pennsylvania"}, {"PR", "Puerto Rico"}, {"RI", "Rhode Island"}, {"SC", "South Carolina"},
	{"SD", "South Dakota"}, {"TN", "Tennessee"}, {"TX", "Texas"}, {"UT", "Utah"}, {"VT", "Vermont"},
	{"VA", "Virginia"}, {"WA", "Washington"}, {"WV", "West Virginia"}, {"WI", "Wisconsin"}, {"WY", "Wyoming"},
}

// States yields each state's code and name, with DC and Puerto Rico.
func States() iter.Seq2[Jurisdiction, string] {
	return func(yield func(Jurisdiction, string) bool) {
		for _, s := range states {
			if !yield(s.id, s.name) {
				return
			}
		}
	}
}

// ParseJurisdiction accepts a postal code or state name in any case, US, FCC or federal.
func ParseJurisdiction(s string) (Jurisdiction, bool) {
	s = strings.TrimSpace(s)
	switch strings.ToUpper(s) {
	case "US", "FCC", "FEDERAL":
		return Federal, true
	}
	for id, name := range States() {
		if strings.EqualFold(s, string(id)) || strings.EqualFold(s, name) {
			return id, true
		}
	}
	return "", false
}

// Name gives the state's name, or "federal".
func (j Jurisdiction) Name() string {
	for id, name := range States() {
		if id == j {
			return name
		}
	}
	if j == Federal {
		return "federal"
	}
	return string(j)
}
