package rating

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/rating/internal/mileage"
)

// Call is one call. Start and the distance matter only to plans that vary by them.
type Call struct {
	Seconds Seconds `yaml:"seconds"`
	Start   Moment  `yaml:"start"`
	Miles   *int    `yaml:"miles"`
	From    *Point  `yaml:"from"`
	To      *Point  `yaml:"to"`
	// Kind holds the words that choose among a plan's prices, such as "InterLATA" or "Zone 2".
	Kind string `yaml:"kind"`
	// Account is whose bill the call goes on.
	Account string `yaml:"account"`
	// Unanswered is set on a call that was busy or not answered. Its Seconds are those of the attempt.
	Unanswered bool `yaml:"unanswered"`
}

func (c *Call) miles() (miles int, known bool) {
	switch {
	case c.Miles != nil:
		return *c.Miles, true
	case c.From != nil && c.To != nil:
		return mileage.Airline(c.From.V-c.To.V, c.From.H-c.To.H), true
	}
	return 0, false
}

// Point is a wire center's V and H coordinates.
type Point struct{ V, H int }

// UnmarshalText reads "V,H".
func (p *Point) UnmarshalText(text []byte) error {
	v, h, _ := strings.Cut(string(text), ",")
	vertical, vErr := strconv.ParseUint(strings.TrimSpace(v), 10, 16)
	horizontal, hErr := strconv.ParseUint(strings.TrimSpace(h), 10, 16)
	if vErr != nil || hErr != nil {
		return fmt.Errorf("%q is not V and H coordinates, such as 5004,1406", text)
	}
	p.V, p.H = int(vertical), int(horizontal)
	return nil
}
