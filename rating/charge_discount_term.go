package rating

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/money"
)

// forCommitment returns the discounts for the longest term that the customer's commitment covers.
// With no commitment given, it notes what is on offer.
func (t *Tariff) forCommitment(q *Quote, schedule []*model.Term) []*model.Term {
	longest := 0
	var offers []string
	for _, term := range schedule {
		months := term.Discount.Months
		if months <= int(t.options.Commitment) {
			longest = max(longest, months)
		}
		offer := fmt.Sprintf("%s for %d months", term.Value, months)
		if term.Discount.Basis.IsVolume() {
			offer = fmt.Sprintf("other volume discounts for %d months", months)
		}
		if months > 0 && !slices.Contains(offers, offer) {
			offers = append(offers, offer)
		}
	}
	if t.options.Commitment == 0 && len(offers) > 0 {
		q.assume("commitment", "There is no term commitment; the tariff offers %s", strings.Join(offers, ", "))
	}
	forAnother := func(term *model.Term) bool { return term.Discount.Months != longest }
	return slices.DeleteFunc(slices.Clone(schedule), forAnother)
}

// termDiscount returns the discount that the customer's commitment earns, or nil.
func (p *Plan) termDiscount(q *Quote) *model.Term {
	earned := p.tariff.forCommitment(q, p.schedule(model.ByMonths))
	if len(earned) > 0 && !earned[0].Value.Decimal().IsZero() {
		return earned[0]
	}
	if months := p.tariff.options.Commitment; months > 0 && len(p.volumeSchedule()) == 0 {
		q.assume("", "A commitment of %d months earns no discount under %s", months, p)
	}
	return nil
}

func describeTermDiscount(term *model.Term) string {
	return fmt.Sprintf("The discount of %s for a term of %d months", term.Value, term.Discount.Months)
}

// lessTermDiscount takes the commitment's discount off one call. A volume discount needs a whole month.
func (m *meter) lessTermDiscount(q *Quote, charge money.Exact) money.Exact {
	if len(m.volumeSchedule()) > 0 {
		q.assume("calls", "The call earns no volume discount, which goes by a month's usage")
	}
	term := m.termDiscount(q)
	if term == nil {
		return charge
	}
	m.noteDiscountedSurcharges(q)
	off := discountOn(charge, term)
	q.step(off.Amount(), m.tariff.termSource(term), "%s", describeTermDiscount(term))
	return charge.Plus(off)
}

func (m *meter) noteDiscountedSurcharges(q *Quote) {
	if len(m.surcharges) > 0 {
		q.assume("", "Volume and term discounts also come off the charges per call")
	}
}
