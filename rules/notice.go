package rules

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/notice"
)

// Notice is the notice that a filing owes.
type Notice struct {
	// Days is the period as the law states it, and MostDays the longest notice that the law allows, if it has one.
	Days     int `json:"days"`
	MostDays int `json:"most_days,omitempty"`
	// Counting is "clear" or "business", or empty for calendar days.
	Counting Counting `json:"counting,omitempty"`
	// Approval is set where the commission must approve the change. There are then no days and no dates.
	Approval bool `json:"approval,omitempty"`
	// Earliest and Latest bound the effective date, where the count runs from the day of filing.
	Earliest model.Date `json:"earliest,omitzero"`
	Latest   model.Date `json:"latest,omitzero"`
	// FileFrom and FileBy bound the day of filing, where the count runs back from the effective date.
	FileFrom model.Date `json:"file_from,omitzero"`
	FileBy   model.Date `json:"file_by,omitzero"`
	// Count shows the counting in words.
	Count string `json:"count,omitempty"`
	// Citation names the provision, Edition the copy that it was read in, and Source how much of it was read.
	Citation string `json:"citation"`
	Edition  string `json:"edition,omitempty"`
	Source   string `json:"source,omitempty"`
	Remark   string `json:"remark,omitempty"`
	// ShortNotice cites the provision that allows less notice to a filing that prints its statement.
	ShortNotice string `json:"short_notice,omitempty"`
	// Unconfirmed is set on law that was not read in its source.
	Unconfirmed bool `json:"unconfirmed,omitempty"`
	// Perhaps is set if too little is known to be sure that this binds. DependsOn then says what would settle it.
	Perhaps   bool   `json:"perhaps,omitempty"`
	DependsOn string `json:"depends_on,omitempty"`
}

// Counting is a way to count days of notice.
type Counting = notice.Counting

// NoticeOwed returns the most notice that some changes may need if they are filed on a day, or nil if no pack says.
func NoticeOwed(changes *diff.Result, filed model.Date, options Options) *Notice {
	return (*Notice)(notice.Owed(changes, filed, options.forEngine()))
}

// Demand words what the law asks, to follow "requires".
func (n *Notice) Demand() string { return (*notice.Notice)(n).Demand() }

// Given words the notice that a filing gives, counted as this law counts it.
func (n *Notice) Given(filed, effective model.Date) string {
	return (*notice.Notice)(n).Given(filed, effective)
}

// Requirement says in sentences what the law asks, and where that was read.
func (n *Notice) Requirement() []string { return (*notice.Notice)(n).Requirement() }

// Deadline is what the law asks of a filing that is all of one kind of change.
type Deadline struct {
	// Change is named as in a pack: increase, reduction, new-service and so on.
	Change string `json:"change"`
	// Notices holds the one period or approval that binds, or each that may, the lightest first.
	// It is empty where none is known, or the filing is exempt.
	Notices []Notice `json:"notices,omitempty"`
	// DependsOn says what would settle which of them binds, and PerhapsNone that it may be none.
	DependsOn   string `json:"depends_on,omitempty"`
	PerhapsNone bool   `json:"perhaps_none,omitempty"`
	// Exemption cites the provision that frees the filing from notice.
	Exemption string `json:"exemption,omitempty"`
	// Working says all this in sentences, with the counting.
	Working []string `json:"working"`
}

// Deadlines gives the dates that the law allows for each kind of change, to the filer that the options describe.
// It counts on from the day of filing or back from the effective date, of which just one must be given.
func Deadlines(options Options, filed, effective model.Date) ([]Deadline, error) {
	found, err := notice.Deadlines(options.forEngine(), filed, effective)
	if err != nil {
		return nil, err
	}
	deadlines := make([]Deadline, len(found))
	for i, d := range found {
		deadlines[i] = Deadline{
			Change: d.Change, DependsOn: d.DependsOn, PerhapsNone: d.PerhapsNone,
			Exemption: d.Exemption, Working: d.Working,
		}
		for _, n := range d.Notices {
			deadlines[i].Notices = append(deadlines[i].Notices, Notice(n))
		}
	}
	return deadlines, nil
}
