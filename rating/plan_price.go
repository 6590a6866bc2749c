package rating

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/words"
	"github.com/tariffcheck/tariffcheck/model"
	"github.com/tariffcheck/tariffcheck/rating/internal/heading"
)

// price is a rate with what sets it apart within its plan.
type price struct {
	*model.Rate
	part    heading.Part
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

func pricesCalls(r *model.Rate) bool { return isTimed(r) || isPerUnit(r) }

// pricesTime reports whether a rate may be a plan's. Of one with no unit, its place or its headings must say so.
func pricesTime(r *model.Rate) bool {
	switch {
	case pricesCalls(r):
		return true
	case r.Unit != "" || r.Amount.IsPercent():
		return false
	case r.Kind == model.Usage && r.Amount == "":
		return true
	case r.Kind != model.Usage && r.Kind != model.OtherCharge:
		return false
	}
	h, _, named := heading.PartAmong(r.ColumnPath)
	variesAsCallsDo := r.Band != nil || periodsOf(r) != nil
	return named && h.Part != heading.WholeCall && (variesAsCallsDo || h.Seconds > 0)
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
	for i, text := range headings {
		headings[i] = p.withoutPeriodOrBand(text)
	}
	if h, rest, found := heading.PartAmong(headings); found && (hasBothParts || !h.Bare) {
		p.setPart(h)
		headings = rest
	}
	for i, text := range headings {
		headings[i] = heading.Tidied(text)
	}
	return p, slices.DeleteFunc(headings, func(s string) bool { return s == "" })
}

func (p *price) setPart(h heading.PartHeading) {
	p.part = h.Part
	underPerMinute := h.Bare && h.Seconds == 0 && words.Holds(p.Name, "per minute")
	if underPerMinute || isByTheMinute(p.Rate) {
		p.seconds = secondsPerMinute
		return
	}
	p.seconds, p.setsLength = h.Seconds, h.Seconds > 0
}

// sectionsWithBothParts finds the sections that have prices for both the start of a call and the rest.
func sectionsWithBothParts(rates []*model.Rate) map[string]bool {
	opened, both := map[string]bool{}, map[string]bool{}
	for _, r := range rates {
		switch h, _, _ := heading.PartAmong(r.Path().Parts()); h.Part {
		case heading.Initial:
			opened[r.Section] = true
		case heading.Additional:
			both[r.Section] = opened[r.Section]
		case heading.WholeCall:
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

func (p *price) withoutPeriodOrBand(text string) string {
	if p.periods != nil {
		text = periodWords().ReplaceAllString(text, "")
	}
	if p.Band != nil {
		text = bandWords().ReplaceAllString(text, "")
	}
	return heading.Tidied(text)
}

// rivals reports whether two prices are for the same seconds, and so belong to different plans.
func (p price) rivals(q price) bool {
	sameMiles := p.Band == nil || q.Band == nil || *p.Band == *q.Band
	return p.part == q.part && slices.Equal(p.periods, q.periods) && sameMiles
}

// ownWords returns a rate's row labels and column headings.
func ownWords(r *model.Rate) string {
	path := r.Path()
	return strings.Join(slices.Concat(path.Row, path.Column), " ")
}
