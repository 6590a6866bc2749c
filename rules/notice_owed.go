package rules

import (
	"github.com/tariffcheck/tariffcheck/diff"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rules/internal/law"
)

// Notice is the notice that a filing owes.
type Notice struct {
	// Days is the longest period that may bind the filing, and Earliest the first day that it allows.
	Days     int        `json:"days"`
	Earliest model.Date `json:"earliest"`
	// Citation names the provision, and Edition the copy that it was read in.
	Citation string `json:"citation"`
	Edition  string `json:"edition,omitempty"`
	Remark   string `json:"remark,omitempty"`
	// Unconfirmed is set on law that was not read in its source.
	Unconfirmed bool `json:"unconfirmed,omitempty"`
	// Perhaps is set if too little is known of the carrier or the changes to be sure that this period binds.
	Perhaps bool `json:"perhaps,omitempty"`
}

// NoticeOwed returns the notice that some changes need if they are filed on a day, or nil if no pack says.
func NoticeOwed(changes *diff.Result, filed model.Date, options Options) *Notice {
	doc := changes.New.Tariff()
	if doc == nil {
		return nil
	}
	p := newPass(changes.New, options.describe(*doc), &options, NewResult())
	p.comparison = changes
	c := p.facts()
	c.Day, c.Changes = filed, p.kindsOfChange(nil)
	var periods []*law.Entry
	for _, pack := range p.packs {
		periods = append(periods, p.entriesOf(pack, law.NoticePeriod, c)...)
	}
	if len(periods) == 0 {
		return nil
	}
	_, period := noticeBounds(periods, c)
	return &Notice{
		Days: *period.Days, Earliest: earliestUnder(period, filed),
		Citation: period.Citation, Edition: period.Edition, Remark: period.Remark,
		Unconfirmed: period.IsUnconfirmed(), Perhaps: period.Fits(c) != law.Yes,
	}
}
