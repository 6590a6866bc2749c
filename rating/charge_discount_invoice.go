package rating

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
)

// addDiscounts takes the volume discounts off a month's usage, and then the term discounts off what is left.
// Plans under one schedule count together.
func (s *invoice) addDiscounts() {
	for _, pool := range s.pools() {
		first := pool[0]
		v := monthlyVolume{tiers: first.tariff.forCommitment(&s.notes, first.volumeSchedule())}
		for _, u := range pool {
			v.charge, v.seconds = v.charge.Plus(u.charged), v.seconds+u.seconds
		}
		var lines []discountLine
		if len(v.tiers) > 0 {
			lines = v.lines(&s.notes)
		}
		if term := first.termDiscount(&s.notes); term != nil {
			left := v.charge
			for _, line := range lines {
				left = left.Plus(line.amount)
				s.notes.assume("", "The term discount comes off what the volume discount leaves")
			}
			lines = append(lines, discountLine{discountOn(left, term), term, describeTermDiscount(term)})
		}
		for _, line := range lines {
			first.noteDiscountedSurcharges(&s.notes)
			off := s.line(line.amount, line.amount, first.tariff.termSource(line.term), "%s", line.text)
			s.usage, s.discounted = s.usage.Plus(off), true
		}
	}
}

// pools groups the month's usage by the discounts that govern it.
func (s *invoice) pools() (pools [][]*usage) {
	for _, u := range s.used {
		i := slices.IndexFunc(pools, func(pool []*usage) bool { return pool[0].sharesDiscounts(u.Plan) })
		if i < 0 {
			i, pools = len(pools), append(pools, nil)
		}
		pools[i] = append(pools[i], u)
	}
	return pools
}

func (p *Plan) sharesDiscounts(other *Plan) bool {
	return slices.Equal(p.volumeSchedule(), other.volumeSchedule()) &&
		slices.Equal(p.schedule(model.ByMonths), other.schedule(model.ByMonths))
}
