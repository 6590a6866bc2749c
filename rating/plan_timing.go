package rating

import (
	"cmp"
	"fmt"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/heading"
)

const secondsPerMinute = 60

// Timing is how a call's length is billed. A length with no term was assumed, set, or read from the prices' headings.
type Timing struct {
	Initial, Increment         int
	InitialTerm, IncrementTerm *model.Term
	// InitialAssumed and IncrementAssumed are set where the tariff is silent.
	InitialAssumed, IncrementAssumed bool

	rounding     model.Rounding
	roundingTerm *model.Term
}

// String gives "60/6".
func (t Timing) String() string { return fmt.Sprintf("%d/%d", t.Initial, t.Increment) }

// Billed returns the seconds that a call is billed for. An unanswered call has none.
func (t Timing) Billed(seconds int) int {
	if seconds <= t.Initial {
		return t.Initial * min(seconds, 1)
	}
	spare := t.Increment - 1
	switch t.rounding {
	case model.RoundNearest:
		spare = t.Increment / 2
	case model.RoundDown:
		spare = 0
	case model.RoundNone:
		return seconds
	case model.RoundUp:
	}
	return t.Initial + (seconds-t.Initial+spare)/t.Increment*t.Increment
}

// endOfPart returns the second at which the initial period ends, or the call if that is over.
func (t Timing) endOfPart(at, billed int) int {
	if at < t.Initial {
		return t.Initial
	}
	return billed
}

// timing settles a plan's periods: from its terms, then its prices' headings, then what was set.
func (p *Plan) timing() Timing {
	t, set := p.statedTiming(), p.tariff.options.Overrides
	t.takeHeadings(p.prices)
	if set.Initial > 0 {
		t.Initial, t.InitialTerm = set.Initial, nil
	}
	if set.Increment > 0 {
		t.Increment, t.IncrementTerm = set.Increment, nil
	}
	t.InitialAssumed, t.IncrementAssumed = t.Initial == 0, t.Increment == 0
	t.Increment = cmp.Or(t.Increment, min(t.Initial, secondsPerMinute), secondsPerMinute)
	t.Initial = cmp.Or(t.Initial, t.Increment)
	t.rounding, t.roundingTerm = p.timeRounding()
	return t
}

// statedTiming gives the periods that sentences state.
func (p *Plan) statedTiming() Timing {
	s := p.tariff.scopes()
	initial, initialDistance := s.Nearest(p.scope(), model.TermInitialSeconds)
	increment, distance := s.Nearest(p.scope(), model.TermIncrementSeconds)
	if p.unit != nil {
		// A card is used up in whole units, whatever the tariff says further away of other calls.
		_, unitDistance := s.Nearest(p.scope(), model.TermUnitSeconds)
		if distance > unitDistance {
			increment, distance = p.unit, unitDistance
		}
		if initialDistance > unitDistance {
			initial = nil
		}
	}
	// A plan billed by the minute does not inherit a shorter initial period from further away.
	if increment != nil && (initial == nil || initialDistance > distance && initial.Int() < increment.Int()) {
		initial = increment
	}
	t := Timing{InitialTerm: initial, IncrementTerm: increment}
	if initial != nil {
		t.Initial = initial.Int()
	}
	if increment != nil {
		t.Increment = increment.Int()
	}
	return t
}

// takeHeadings applies the nearest statement of all: "Initial 18 seconds" over a price.
// "Additional minute" may be only the unit, and gives way to a sentence.
func (t *Timing) takeHeadings(prices []price) {
	initialUnstated := t.InitialTerm == t.IncrementTerm
	for _, price := range prices {
		switch decisive := price.seconds != secondsPerMinute; {
		case !price.setsLength:
		case price.part == heading.Initial && (decisive || t.Initial == 0 || initialUnstated):
			t.Initial, t.InitialTerm = price.seconds, nil
		case price.part != heading.Initial && (decisive || t.Increment == 0):
			t.Increment, t.IncrementTerm = price.seconds, nil
		}
	}
}

// timeRounding takes "the nearest full minute" at its word, unless the tariff also says that every fraction is rounded
// up.
func (p *Plan) timeRounding() (model.Rounding, *model.Term) {
	term := p.term(model.TermTimeRounding)
	if way := p.tariff.options.RoundTime; way != "" || term == nil {
		return cmp.Or(way, model.RoundUp), nil
	}
	for _, id := range p.around {
		other := p.tariff.scopes().Within(id, p.scope(), model.TermTimeRounding)
		if other != nil && other.Text == string(model.RoundUp) && term.Text == string(model.RoundNearest) {
			term = other
		}
	}
	return model.Rounding(term.Text), term
}
