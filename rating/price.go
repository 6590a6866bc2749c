package rating

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
)

// price is a rate with what sets it apart within its plan.
type price struct {
	*model.Rate
	part    part
	periods []model.PeriodName
	// seconds is the time that the amount buys, or 0 for one period of whatever length.
	seconds int
	// setsLength is true where the heading also tells how long the period is.
	setsLength bool
	// perCall is set on a price that does not depend on the call's length.
	perCall bool
}

func isTimed(r *model.Rate) bool {
	bySeconds := r.Unit == "second" || strings.HasSuffix(string(r.Unit), " seconds")
	return r.Kind == model.Usage && (r.Unit == model.PerMinute || bySeconds)
}

// pricesTime reports whether a rate may be a plan's. Of one with no unit, its place or its headings must say so.
func pricesTime(r *model.Rate) bool {
	switch {
	case isTimed(r), isPerUnit(r):
		return true
	case r.Unit != "" || r.Amount.IsPercent():
		return false
	case r.Kind == model.Usage && r.Amount == "":
		return true
	case r.Kind != model.Usage && r.Kind != model.OtherCharge:
		return false
	}
	h, _, named := partAmong(r.ColumnPath)
	variesAsCallsDo := r.Band != nil || periodsOf(r) != nil
	return named && h.part != wholeCall && (variesAsCallsDo || h.seconds > 0)
}

func isByTheMinute(r *model.Rate) bool { return words.Holds(ownWords(r), "per minute", "per min") }

var (
	periodWords = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)\b(?:night ?(?:[/&]|and) ?weekend|day(?:time)?|evening|night|weekend` +
			`|(?:on-|off-)?peak)\b(?: (?:rates?|period)\b)*`)
	})
	bandWords = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)(?:(?:mileage )?band (?:\d+|[a-z])\b:? ?)?\(?(?:(?:over )?\d+ ?` +
			`(?:(?:[-–]|to|through) ?(?:\d+|over|up)|\+|(?:and|&) (?:over|up|above)|or more)|over \d+)(?: miles)?\)?`)
	})
	periodNames = []model.PeriodName{"Day", "Evening", "Night", "Weekend", "Peak", "Off-Peak"}
)

// priceOf reads what sets a rate apart, and returns its path without those words.
// A bare "Initial" or "Overtime" names a part of the call only where its section prices both parts.
func priceOf(r *model.Rate, hasBothParts bool) (price, []string) {
	p, headings := price{Rate: r, seconds: secondsOf(r.Unit), periods: periodsOf(r)}, r.Path().Parts()
	if last := len(headings) - 1; last > 0 && headings[last] == "Current" {
		headings = headings[:last]
	}
	for i, heading := range headings {
		headings[i] = p.withoutPeriodOrBand(heading)
	}
	if h, rest, found := partAmong(headings); found && (hasBothParts || !h.bare) {
		p.setPart(h)
		headings = rest
	}
	for i, heading := range headings {
		headings[i] = tidied(heading)
	}
	return p, slices.DeleteFunc(headings, func(s string) bool { return s == "" })
}

func (p *price) setPart(h partHeading) {
	p.part = h.part
	underPerMinute := h.bare && h.seconds == 0 && words.Holds(p.Name, "per minute")
	if underPerMinute || isByTheMinute(p.Rate) {
		p.seconds = secondsPerMinute
		return
	}
	p.seconds, p.setsLength = h.seconds, h.seconds > 0
}

// sectionsWithBothParts finds the sections that have prices for both the start of a call and the rest.
func sectionsWithBothParts(rates []*model.Rate) map[string]bool {
	opened, both := map[string]bool{}, map[string]bool{}
	for _, r := range rates {
		switch h, _, _ := partAmong(r.Path().Parts()); h.part {
		case initialPart:
			opened[r.Section] = true
		case additionalPart:
			both[r.Section] = opened[r.Section]
		case wholeCall:
		}
	}
	return both
}

// secondsOf gives the time that a price buys by its unit alone.
func secondsOf(unit model.Unit) int {
	count, found := strings.CutSuffix(string(unit), " seconds")
	if !found && unit != "second" {
		return secondsPerMinute
	}
	n, _ := strconv.Atoi(count)
	return max(n, 1)
}

func periodsOf(r *model.Rate) (periods []model.PeriodName) {
	for _, q := range r.Qualifiers {
		if slices.Contains(periodNames, model.PeriodName(q)) {
			periods = append(periods, model.PeriodName(q))
		}
	}
	return periods
}

func (p *price) withoutPeriodOrBand(heading string) string {
	if p.periods != nil {
		heading = periodWords().ReplaceAllString(heading, "")
	}
	if p.Band != nil {
		heading = bandWords().ReplaceAllString(heading, "")
	}
	return tidied(heading)
}

// rivals reports whether two prices are for the same seconds, and so belong to different plans.
func (p price) rivals(q price) bool {
	sameMiles := p.Band == nil || q.Band == nil || *p.Band == *q.Band
	return p.part == q.part && slices.Equal(p.periods, q.periods) && sameMiles
}

// joinPath joins the parts of a path as a rate's name does.
func joinPath(parts []string) string { return strings.Join(parts, " / ") }

// ownWords returns a rate's row labels and column headings.
func ownWords(r *model.Rate) string {
	path := r.Path()
	return strings.Join(slices.Concat(path.Row, path.Column), " ")
}
