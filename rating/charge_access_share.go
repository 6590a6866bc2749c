package rating

import (
	"github.com/shopspring/decimal"

	"github.com/tariffcheck/tariffcheck/model"
)

var hundred = decimal.NewFromInt(100)

// effectivePVU is A + B x (1 - A), in percent.
func effectivePVU(a, b decimal.Decimal) decimal.Decimal {
	return a.Add(b.Mul(hundred.Sub(a)).Shift(-2))
}

// volume is an amount of access traffic.
type volume struct{ minutes, queries decimal.Decimal }

func (t *Tariff) isInterstate() bool { return t.doc.Jurisdiction == model.Federal }

// divide parts the traffic that this tariff bills from the rest. Intrastate VoIP minutes take interstate rates.
func (t *Tariff) divide(q *Quote, a Access) (own, rest volume) {
	all := volume{a.Minutes.Decimal(), decimal.NewFromInt(int64(a.Queries))}
	intrastate := hundred.Sub(t.piu(q, a)).Shift(-2)
	notVoIP := decimal.NewFromInt(1)
	if intrastate.IsPositive() {
		notVoIP = hundred.Sub(pvu(q, a)).Shift(-2)
	}
	state := volume{all.minutes.Mul(intrastate).Mul(notVoIP), all.queries.Mul(intrastate)}
	federal := volume{all.minutes.Sub(state.minutes), all.queries.Sub(state.queries)}
	if t.isInterstate() {
		q.step("", Source{}, "This interstate tariff bills the interstate and VoIP share: %s minutes", federal.minutes)
		return federal, state
	}
	q.step("", Source{}, "This tariff bills the intrastate share that is not VoIP: %s minutes", state.minutes)
	return state, federal
}

// restName says which traffic this tariff does not bill, and which tariff does.
func (t *Tariff) restName() (traffic, tariff string) {
	if t.isInterstate() {
		return "intrastate", "state"
	}
	return "interstate and VoIP", "interstate"
}

// billsRest reports whether the supplement is the tariff for the traffic that this one does not bill.
func (t *Tariff) billsRest() bool {
	return t.other != nil && (!t.isInterstate() || !t.other.isInterstate())
}

// piu returns the interstate percentage. With nothing to go by, all the traffic is this tariff's.
func (t *Tariff) piu(q *Quote, a Access) decimal.Decimal {
	if a.PIU != "" {
		q.step("", Source{}, "A PIU of %s%% is interstate", a.PIU.Decimal())
		return a.PIU.Decimal()
	}
	if term := t.first(model.TermDefaultPIU); term != nil {
		q.step("", t.termSource(term), "The default PIU of %s%% is interstate", term.Value.Decimal())
		return term.Value.Decimal()
	}
	q.assume("piu", "No minutes are billed under another jurisdiction's tariff")
	if t.isInterstate() {
		return hundred
	}
	return decimal.Zero
}

// pvu returns the percentage of the intrastate traffic that is VoIP.
func pvu(q *Quote, a Access) decimal.Decimal {
	switch {
	case a.PVU != "":
		q.step("", Source{}, "A PVU of %s%% of the rest is VoIP", a.PVU.Decimal())
		return a.PVU.Decimal()
	case a.PVUA != "" || a.PVUB != "":
		const working = "A PVU of %[1]s%% + %[2]s%% x (100%% - %[1]s%%) = %[3]s%% of the rest is VoIP"
		share := effectivePVU(a.PVUA.Decimal(), a.PVUB.Decimal())
		q.step("", Source{}, working, a.PVUA.Decimal(), a.PVUB.Decimal(), share)
		return share
	}
	q.assume("pvu", "No minutes are VoIP")
	return decimal.Zero
}
