package law

import "slices"

// The kinds that count the days around a filing.
const (
	// NoticePeriod is the least notice, and perhaps the most.
	NoticePeriod Kind = "notice-period"
	// Approval is needed in place of notice, so no count of days makes a filing effective.
	Approval Kind = "approval"
	// LeastInEffect is how long matter must have been in effect before it is changed.
	LeastInEffect Kind = "least-in-effect"
)

var timingShapes = map[Kind]shape{
	NoticePeriod:  {needs: fields("days"), takes: fields("counting most_days short_notice")},
	Approval:      {},
	LeastInEffect: {needs: fields("days")},
}

// Timing holds the details of periods.
type Timing struct {
	// Days and MostDays are as the law states them, and Counting says how it counts them.
	Days        *int         `yaml:"days"`
	MostDays    *int         `yaml:"most_days"`
	Counting    Counting     `yaml:"counting"`
	ShortNotice *ShortNotice `yaml:"short_notice"`
}

// Counting is a way to count days of notice.
type Counting string

// Calendar, the default, counts the effective day and not the day of filing. Clear counts neither.
// Weekdays is like Calendar without Saturdays and Sundays.
const (
	Calendar Counting = "calendar"
	Clear    Counting = "clear"
	Weekdays Counting = "business"
)

// Validate implements yamlfile.Validator.
func (c Counting) Validate() error { return oneOf(c, Calendar, Clear, Weekdays) }

// ShortNotice allows less notice to a filing that prints a statement, which it must then print.
type ShortNotice struct {
	Citation string `yaml:"citation"`
	// AnyOf holds words by which the statement is known.
	AnyOf []string `yaml:"any_of"`
}

// Change is a kind of change, for notice periods.
type Change string

// The kinds of change. New is anything new, of which NewService is a part.
const (
	Increase   Change = "increase"
	Reduction  Change = "reduction"
	New        Change = "new"
	NewService Change = "new-service"
	Terms      Change = "terms"
	Text       Change = "text"
	Correction Change = "correction"
	Promotion  Change = "promotion"
	Adoption   Change = "adoption"
)

// Validate implements yamlfile.Validator.
func (c Change) Validate() error {
	return oneOf(c, Increase, Reduction, New, NewService, Terms, Text, Correction, Promotion, Adoption)
}

func (b *Binds) changesFit(changes []Change) Fit {
	isOther := func(change Change) bool { return !slices.Contains(b.Changes, change) }
	if b.Only && slices.ContainsFunc(changes, isOther) {
		return No
	}
	return anyFit(b.Changes, changes)
}
