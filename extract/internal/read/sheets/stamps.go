package sheets

import (
	"strconv"

	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	// laterStamp is what a commission adds after filing. It lands anywhere on the page, over the body too.
	laterStamp   = scan.NewPattern(`^(?:(cancell?ed|withdrawn|rejected)(?: by (?:(\d+)(?:st|nd|rd|th)? rev\S* [a-z]+ no\.? ?\S+|supplement no\.? ?\S+|order[^,]{0,40},?))?(?: effective| on|:)?|(suspended) (?:to|until)|effective date (postponed) (?:to|until)) `)
	receiptStamp = scan.NewPattern(`(?:^|\t)(?:(received)|effective date): `)
	statusStamp  = scan.NewPattern(`(?:^|\t)status: (?:cancell?ed|effective|pending|suspended|withdrawn|rejected)`)
)

// dateAt returns the date that starts at an offset of a line.
func dateAt(c *clue, offset int) (date model.Date, end int) {
	if dates := scan.Dates(c.Lower[offset:]); len(dates) > 0 && dates[0].Start == 0 {
		return dates[0].Date, offset + dates[0].End
	}
	return date, offset
}

// readStamps reads a page's history from its stamps, and takes them out of the body.
func readStamps(page []*clue) (stamps []model.Stamp) {
	var receipt []model.Stamp
	hasStatus := false
	for _, c := range page {
		if m := laterStamp.Index(c.Lower); m != nil {
			stamp := model.Stamp{Kind: model.StampCancelled, At: c.At()}
			if m[6] >= 0 {
				stamp.Kind = model.StampSuspended
			} else if m[8] >= 0 {
				stamp.Kind = model.StampPostponed
			}
			if n, err := strconv.Atoi(scan.Group(c.Lower, m, 2)); err == nil {
				stamp.By = model.Rev(n)
			}
			var end int
			if stamp.Date, end = dateAt(c, m[1]); !stamp.Date.IsZero() && (c.furniture || c.Text[0] < 'a' && !scan.HasAnyPrefix(c.Lower[end:], ",", " and")) {
				stamps, c.furniture = append(stamps, stamp), true
			}
		}
		if !c.furniture {
			continue
		}
		hasStatus = hasStatus || statusStamp.Match(c.Lower)
		for _, m := range receiptStamp.All(c.Lower) {
			stamp := model.Stamp{Kind: model.StampEffective, At: c.At()}
			if m[2] >= 0 {
				stamp.Kind = model.StampReceived
			}
			if stamp.Date, _ = dateAt(c, m[1]); !stamp.Date.IsZero() {
				receipt = append(receipt, stamp)
			}
		}
	}
	// Without a status beside it, "Effective Date" is the sheet's own caption.
	if !hasStatus {
		return stamps
	}
	return append(receipt, stamps...)
}
