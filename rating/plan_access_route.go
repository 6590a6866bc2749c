package rating

import (
	"fmt"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/mileage"
)

// Route describes switched access traffic.
type Route struct {
	Direction Direction `yaml:"direction"`
	TollFree  bool      `yaml:"toll_free"`
	// Territory is words from the name of the incumbent's area, and of the zone or rate band.
	Territory string `yaml:"territory"`
	// Direct leaves out the tandem and its transport.
	Direct bool `yaml:"direct"`
	Miles  int  `yaml:"miles"`
	Day    model.Date
	// NonPremium takes the prices for end offices without equal access.
	NonPremium bool `yaml:"non_premium"`
	// Terminations counts the ends of the transport that the carrier provides. Zero stands for both.
	Terminations int `yaml:"terminations"`
}

const bothEnds = 2

// String describes the route in a phrase.
func (route Route) String() string {
	traffic := NotTollFree
	if route.TollFree {
		traffic = TollFree
	}
	text := fmt.Sprintf("%s %s access", route.Direction, traffic)
	if route.NonPremium {
		text = "non-premium " + text
	}
	if route.Territory != "" {
		text += " in the " + route.Territory + " area"
	}
	if route.Direct {
		return text + ", direct to the end office"
	}
	return fmt.Sprintf("%s, through the tandem at %d miles", text, route.Miles)
}

// UnmarshalText accepts originating or terminating.
func (d *Direction) UnmarshalText(text []byte) error {
	*d = Direction(strings.ToLower(string(text)))
	if *d != Originating && *d != Terminating {
		return fmt.Errorf("%q is not originating or terminating", text)
	}
	return nil
}

// carries reports whether a price is for the route's kind of traffic, wherever it is and however far it goes.
func (route Route) carries(r *accessRate) bool {
	if r.Function == Query {
		return route.TollFree && r.Traffic != NotTollFree
	}
	sameWay := r.Direction == "" || r.Direction == route.Direction
	sameTraffic := r.Traffic == "" || (r.Traffic == TollFree) == route.TollFree
	sameGrade := r.grade == anyGrade || (r.grade == nonPremium) == route.NonPremium
	sameTrunks := r.trunks == anyTrunks || (r.trunks == directTrunks) == route.Direct
	return sameWay && sameTraffic && sameGrade && sameTrunks
}

// reaches reports whether a price is for the route's distance.
func (route Route) reaches(r *accessRate) bool {
	if r.atZeroMiles {
		return route.Miles == 0
	}
	return mileage.InBand(r.Band, route.Miles)
}
