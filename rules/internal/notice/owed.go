package notice

import (
	"cmp"
	"fmt"

	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/engine"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// Notice is the notice that a filing owes. rules.Notice describes the fields.
type Notice struct {
	Days, MostDays                    int
	Counting                          Counting
	Approval                          bool
	Earliest, Latest                  model.Date
	FileFrom, FileBy                  model.Date
	Count                             string
	Citation, Edition, Source, Remark string
	ShortNotice                       string
	Unconfirmed, Perhaps              bool
	DependsOn                         string
}

// Counting is a way to count days of notice.
type Counting string

// Owed returns the most notice that some changes may need if they are filed on a day, or nil if no pack says.
func Owed(changes *diff.Result, filed model.Date, options engine.Options) *Notice {
	doc := changes.New.Tariff()
	if doc == nil {
		return nil
	}
	p := &pass{engine.NewPass(changes.New, options.Describe(*doc), &options, &engine.Record{})}
	p.Comparison = changes
	c := p.noticeCase(nil, filed)
	owed := p.timetable(c, p.Packs...).dutiesOf(c)
	if owed.isFree() {
		return nil
	}
	heaviest := owed.heaviest()
	notice := noticeUnder(cmp.Or(heaviest.approval, heaviest.period), owed.open)
	notice.countFrom(filed)
	return &notice
}

func noticeUnder(e *law.Entry, open []law.Question) Notice {
	n := Notice{
		Approval: e.Kind == law.Approval, Unconfirmed: e.IsUnconfirmed(),
		Citation: e.Citation, Edition: e.Edition, Source: e.Source(), Remark: e.Remark,
		Perhaps: len(open) > 0, DependsOn: engine.AskingFor(open),
	}
	if e.Days != nil {
		n.Days = *e.Days
	}
	if e.MostDays != nil {
		n.MostDays = *e.MostDays
	}
	if e.Counting != law.Calendar {
		n.Counting = Counting(e.Counting)
	}
	if e.ShortNotice != nil {
		n.ShortNotice = e.ShortNotice.Citation
	}
	return n
}

func (n *Notice) counting() law.Counting { return law.Counting(n.Counting) }

func (n *Notice) countFrom(filed model.Date) {
	if n.Approval {
		return
	}
	n.Earliest = n.counting().After(filed, n.Days)
	n.Count = fmt.Sprintf("Filed on %s, plus %s: the earliest effective date is %s.", filed, n.span(), n.Earliest)
	if n.MostDays > 0 {
		n.Latest = n.counting().After(filed, n.MostDays)
		n.Count += fmt.Sprintf(" The latest is %s.", n.Latest)
	}
}

func (n *Notice) countBackFrom(effective model.Date) {
	if n.Approval {
		return
	}
	n.FileBy = n.counting().Before(effective, n.Days)
	n.Count = fmt.Sprintf("Effective on %s, less %s: the latest filing date is %s.", effective, n.span(), n.FileBy)
	if n.MostDays > 0 {
		n.FileFrom = n.counting().Before(effective, n.MostDays)
		n.Count += fmt.Sprintf(" The earliest is %s.", n.FileFrom)
	}
}

const (
	clearDaysHint    = "counting neither the day of filing nor the effective day"
	businessDaysHint = "skipping weekends; holidays are not known, so allow a day for each"
)

// span words the period with its way of counting.
func (n *Notice) span() string {
	switch {
	case n.Days > 0 && n.counting() == law.Clear:
		return fmt.Sprintf("%s (%s)", words.Counted(n.Days, "day"), clearDaysHint)
	case n.Days > 0 && n.counting() == law.Weekdays:
		return fmt.Sprintf("%s (%s)", words.Counted(n.Days, "business day"), businessDaysHint)
	}
	return words.Counted(n.Days, "day")
}

// Demand words what the law asks, to follow "requires".
func (n *Notice) Demand() string {
	switch {
	case n.Approval:
		return "the commission's approval"
	case n.MostDays > 0:
		return fmt.Sprintf("%d to %s", n.Days, daysOfNotice(n.MostDays, n.counting()))
	}
	return daysOfNotice(n.Days, n.counting())
}

// Given words the notice that a filing gives, counted as this law counts it.
func (n *Notice) Given(filed, effective model.Date) string {
	return daysOfNotice(n.counting().Between(filed, effective), n.counting())
}

// Requirement says in sentences what the law asks, and where that was read.
func (n *Notice) Requirement() []string {
	cited := n.Citation
	if n.Source != "" {
		cited += " (" + n.Source + ")"
	}
	sentences := []string{fmt.Sprintf("%s requires %s for these changes.", cited, n.Demand())}
	if n.ShortNotice != "" {
		sentences = append(sentences, fmt.Sprintf("Less notice needs the statement of %s.", n.ShortNotice))
	}
	if n.Remark != "" {
		sentences = append(sentences, n.Remark)
	}
	return sentences
}

func daysOfNotice(days int, counting law.Counting) string {
	unit := "day"
	if counting == law.Weekdays {
		unit = "business day"
	}
	switch {
	case days <= 0:
		return "no advance notice"
	case days == 1:
		return fmt.Sprintf("1 %s's notice", unit)
	}
	return fmt.Sprintf("%d %ss' notice", days, unit)
}
