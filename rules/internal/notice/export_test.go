package notice

import (
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// EarliestUnder gives the first effective date that an entry allows.
var EarliestUnder = earliestUnder

// Trial is what a filing of one sheet owes under one entry.
type Trial struct {
	p     *pass
	filed model.Date
	owed  duties
}

// TryAlone leaves out the rest of an entry's pack, since a longer period there may bind the same filer.
func TryAlone(e *law.Entry, filing *model.Filing, filer engine.Options, filed model.Date) *Trial {
	doc := filer.Describe(*filing.Tariff())
	doc.Form = append(slices.Clone(e.Binds.Forms), model.FormTariff)[0]
	p := &pass{engine.NewPass(filing, doc, &filer, &engine.Record{})}
	p.Rule = &NoticePeriod
	c := withFact(p.noticeCase(p.Sheets, filed), law.IsNewService, true)
	c.Customers = e.Binds.Customers
	own := engine.Filter(slices.Concat(p.timetable(c, p.Packs...)...), func(o *law.Entry) bool { return o == e })
	return &Trial{p, filed, timetable{own}.dutiesOf(c)}
}

// IsFree reports whether nothing is owed.
func (t *Trial) IsFree() bool { return t.owed.isFree() }

// SurelyOwes reports whether an entry is the least that is owed.
func (t *Trial) SurelyOwes(e *law.Entry) bool {
	least := t.owed.lightest()
	return least.period == e || least.approval == e
}

// EffectiveOn returns what the rule says if the sheet takes effect on a day.
func (t *Trial) EffectiveOn(day model.Date) *engine.Record {
	sheet := t.p.Sheets[0]
	sheet.Effective, t.p.Record = day, &engine.Record{}
	t.p.checkNotice(t.owed, t.filed, sheet)
	return t.p.Record
}
