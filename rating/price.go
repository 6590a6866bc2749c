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

// part is the part of a call that a price is for.
type part int

const (
	wholeCall part = iota
	initialPart
	additionalPart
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
}

func isTimed(r *model.Rate) bool {
	bySeconds := r.Unit == "second" || strings.HasSuffix(string(r.Unit), " seconds")
	return r.Kind == model.Usage && (r.Unit == model.PerMinute || bySeconds)
}

var (
	partWords = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)\b(initial|first|1st|(?:each |ea\.? )?(?:additional|add'?l\.?)|each) ` +
			`(?:[a-z]+ \(|billing )?(\d+)?\)?[ -]?(sec|min|period|increment)(?:ond|ute)?s?\b\.?`)
	})
	periodWords = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)\b(?:night ?[/&] ?weekend|day(?:time)?|evening|night|weekend|(?:on-|off-)?peak)\b` +
			`(?: (?:rates?|period)\b)*`)
	})
	bandWords = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)(?:mileage band \d+ ?)?\(?(?:over )?\d+ ?` +
			`(?:(?:-|to|through) ?\d+|\+|and (?:over|up|above)|or more)(?: miles)?\)?` +
			`|(?:mileage band \d+ ?)?\(?over \d+(?: miles)?\)?`)
	})
	partOpeners = words.Of("initial first 1st additional add addl each")
	periodNames = []model.PeriodName{"Day", "Evening", "Night", "Weekend", "Peak", "Off-Peak"}
)

// priceOf reads what sets a rate apart, and returns its path without those words.
func priceOf(r *model.Rate) (price, []string) {
	p, parts := price{Rate: r, seconds: 60}, r.Path().Parts()
	if n, found := strings.CutSuffix(string(r.Unit), " seconds"); found || r.Unit == "second" {
		p.seconds, _ = strconv.Atoi(n)
		p.seconds = max(p.seconds, 1)
	}
	for i, heading := range parts {
		if m := partIn(heading); m != nil {
			parts[i] = strings.Replace(heading, m[0], "", 1)
			perMinute := words.Holds(ownWords(r), "per minute", "per min")
			p.readPart(strings.ToLower(m[1]), m[2], strings.ToLower(m[3]), perMinute)
			break
		}
	}
	for _, q := range r.Qualifiers {
		if slices.Contains(periodNames, model.PeriodName(q)) {
			p.periods = append(p.periods, model.PeriodName(q))
		}
	}
	if last := len(parts) - 1; last > 0 && parts[last] == "Current" {
		parts = parts[:last]
	}
	for i, heading := range parts {
		parts[i] = p.withoutPeriodOrBand(heading)
	}
	return p, slices.DeleteFunc(parts, func(s string) bool { return s == "" })
}

func (p *price) withoutPeriodOrBand(heading string) string {
	if p.periods != nil {
		heading = periodWords().ReplaceAllString(heading, "")
	}
	if p.Band != nil {
		heading = bandWords().ReplaceAllString(heading, "")
	}
	return strings.Trim(strings.Join(strings.Fields(heading), " "), " ,:-/")
}

// joinPath joins the parts of a path as a rate's name does.
func joinPath(parts []string) string { return strings.Join(parts, " / ") }

// ownWords returns a rate's row labels and column headings.
func ownWords(r *model.Rate) string {
	path := r.Path()
	return strings.Join(slices.Concat(path.Row, path.Column), " ")
}

// partIn finds words such as "each additional minute". Few names have them, so the pattern is tried last.
func partIn(name string) []string {
	if !partOpeners.HasAny(words.Split(name)) {
		return nil
	}
	return partWords().FindStringSubmatch(name)
}

func (p *price) readPart(which, digits, unit string, perMinute bool) {
	n, _ := strconv.Atoi(digits)
	switch which {
	case "initial", "first", "1st":
		p.part = initialPart
	case "each":
		p.part = wholeCall
	default:
		p.part = additionalPart
	}
	switch {
	case perMinute:
		p.seconds = 60
	case unit == "min":
		p.seconds, p.setsLength = 60*max(n, 1), true
	case unit == "sec":
		p.seconds, p.setsLength = max(n, 1), true
	default:
		p.seconds = 0
	}
}
