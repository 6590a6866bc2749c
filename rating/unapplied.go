package rating

import "github.com/tariffcheck/tariffcheck/model"

// extent is how much a result prices.
type extent int

const oneCall extent = iota

// noteUnapplied quotes the sentences in the plan's scope that were not understood.
func (p *Plan) noteUnapplied(q *Quote, of extent) {
	for _, id := range p.around {
		for _, term := range p.statedIn(id, model.TermProviso) {
			if term.Proviso.Read == "" && (of != oneCall || !term.Proviso.OnBill) {
				q.NotApplied = append(q.NotApplied, Line{Text: term.Text, Source: p.tariff.termSource(term)})
			}
		}
	}
}
