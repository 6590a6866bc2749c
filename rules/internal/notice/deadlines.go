package notice

import (
	"cmp"
	"errors"
	"slices"

	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// Deadline is what the law asks of one kind of change. rules.Deadline describes the fields.
type Deadline struct {
	Change      string
	Notices     []Notice
	DependsOn   string
	PerhapsNone bool
	Exemption   string
	Working     []string
}

var (
	usualKinds = []law.Change{law.Increase, law.Reduction, law.NewService, law.NewRegulation, law.Terms, law.Text}
	// rareKinds are listed only where a pack names them.
	rareKinds = []law.Change{law.Correction, law.Promotion, law.Adoption}
)

// Deadlines gives the dates that the law allows for each kind of change, to the filer that the options describe.
// It counts on from the day of filing or back from the effective date, of which just one must be given.
func Deadlines(options engine.Options, filed, effective model.Date) ([]Deadline, error) {
	switch {
	case filed.IsZero() == effective.IsZero():
		return nil, errors.New("give either a filing date or an effective date")
	case options.Service == "":
		return nil, errors.New("notice depends on the kind of service, which was not given")
	}
	p := &pass{engine.NewPass(&model.Filing{}, options.Describe(model.Document{}), &options, &engine.Record{})}
	c := p.Case()
	c.Day = cmp.Or(filed, effective)
	count := func(n *Notice) { n.countFrom(filed) }
	if filed.IsZero() {
		count = func(n *Notice) { n.countBackFrom(effective) }
	}
	entries := slices.Concat(p.timetable(c, p.Packs...)...)
	isNamed := func(kind law.Change) bool {
		return slices.ContainsFunc(entries, func(e *law.Entry) bool { return slices.Contains(e.Binds.Changes, kind) })
	}
	var deadlines []Deadline
	for _, kind := range slices.Concat(usualKinds, engine.Filter(rareKinds, isNamed)) {
		deadlines = append(deadlines, p.deadlineFor(kind, withChanges(c, filingOf(kind)), count))
	}
	return deadlines, nil
}

func (p *pass) deadlineFor(kind law.Change, c law.Case, count func(*Notice)) Deadline {
	owed := p.timetable(c, p.Packs...).dutiesOf(c)
	d := Deadline{Change: string(kind), DependsOn: engine.AskingFor(owed.open)}
	if owed.isFree() {
		d.Working = []string{"No notice period is known for these changes."}
		if e := p.exemptionFrom(c); e != nil {
			d.Exemption, d.Working = e.Cite(), []string{"These changes are " + exemptUnder(e) + "."}
		}
		return d
	}
	if d.DependsOn != "" {
		d.Working = []string{"What applies depends on " + d.DependsOn + "."}
	}
	var entries []*law.Entry
	for _, possible := range owed.possible {
		entries = union(entries, []*law.Entry{possible.period, possible.approval})
	}
	for _, e := range engine.Filter(entries, func(e *law.Entry) bool { return e != nil }) {
		notice := noticeUnder(e, owed.open)
		count(&notice)
		d.Notices = append(d.Notices, notice)
		d.Working = append(d.Working, notice.Requirement()...)
		d.Working = append(d.Working, cmp.Or(notice.Count, "No count of days gives the effective date."))
	}
	d.PerhapsNone = owed.lightest() == duty{}
	if d.PerhapsNone {
		d.Working = append(d.Working, "Otherwise the packs set no period.")
	}
	return d
}
