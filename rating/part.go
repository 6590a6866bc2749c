package rating

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/words"
)

// part is the part of a call that a price is for.
type part int

const (
	wholeCall part = iota
	initialPart
	additionalPart
)

const secondsPerMinute = 60

// The pieces of a heading such as "Each additional six (6) seconds or fraction thereof".
const (
	firstWords = `initial|init\b\.?|first|1st`
	laterWords = `(?:(?:each|ea\.?|per) )?(?:additional|add(?:['’]?t?['’]?l)?\b\.?|subsequent|succeeding|overtime)`
	periodNoun = `(?:(?:billing|call) )?(?:period|increment)s?\b`
	timeWords  = `\(?(?P<count>(?:[a-z]+(?:-[a-z]+)? )?\(\d+\)|1/\d+(?:th)?|\d*\.?\d+|` + countWords + `)?` +
		`(?: of)?(?: a)?[ -]?(?:full )?(?P<unit>sec|min)(?:ond|ute)?s?\b\.?\)?`
	countWords = `(?:one[ -])?(?:tenth|half)|one|two|three|four|five|six|ten|twelve|fifteen|eighteen|thirty|sixty`
)

var (
	partWords = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)\b(?:(?P<first>` + firstWords + `)|(?P<later>` + laterWords + `)|each\b|ea\.)` +
			`(?P<noun> ?` + periodNoun + `)?(?:(?: of|:| -|,)? ?` + timeWords + `(?: ` + periodNoun + `)?)?`)
	})
	lengthWords = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)^` + timeWords) })
	// trailingWords add nothing to the name of a part.
	trailingWords = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)\(?\b(?:or (?:any |a )?(?:fraction|part|portion|less)(?: thereof)?|thereafter` +
			`|per min(?:ute)?|rates?|charges?)\b\)?`)
	})
	partOpeners = words.Of(`initial init first 1st additional add addl addtl subsequent succeeding overtime each ea
		thereafter`)
	counts = map[string]float64{
		"tenth": 0.1, "half": 0.5, "one": 1, "two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "ten": 10,
		"twelve": 12, "fifteen": 15, "eighteen": 18, "thirty": 30, "sixty": 60,
	}
)

// partHeading is what a heading says of the part of a call.
type partHeading struct {
	part part
	// seconds is 0 where the heading gives no length.
	seconds int
	// bare is set on a word such as "Overtime", which alone need not be about a call.
	bare bool
	// rest is the heading without those words.
	rest string
}

// partIn finds words such as "each additional minute". Few headings have them, so the pattern is tried last.
func partIn(heading string) (partHeading, bool) {
	if !partOpeners.HasAny(words.Split(heading)) {
		return partHeading{}, false
	}
	for _, m := range partWords().FindAllStringSubmatch(heading, -1) {
		if h, ok := partOf(heading, m); ok {
			return h, true
		}
	}
	if words.Holds(heading, "thereafter") {
		seconds, rest := leadingLength(tidied(trailingWords().ReplaceAllString(heading, "")))
		return partHeading{part: additionalPart, seconds: seconds, bare: true, rest: rest}, true
	}
	return partHeading{}, false
}

func partOf(heading string, m []string) (partHeading, bool) {
	group := func(name string) string { return m[partWords().SubexpIndex(name)] }
	h := partHeading{seconds: secondsIn(group("count"), group("unit")), rest: strings.Replace(heading, m[0], "", 1)}
	switch {
	case group("first") != "":
		h.part = initialPart
	case group("later") != "" || words.Holds(heading, "thereafter"):
		h.part = additionalPart
	}
	h.bare = h.seconds == 0 && group("noun") == ""
	if h.part == wholeCall {
		return h, !h.bare
	}
	h.rest = tidied(trailingWords().ReplaceAllString(h.rest, ""))
	if h.seconds == 0 {
		h.seconds, h.rest = leadingLength(h.rest)
	}
	// "First" in "First Choice Plan" is no part of a call.
	return h, !h.bare || h.rest == ""
}

// leadingLength reads a length of time that opens a heading, and returns the rest.
func leadingLength(heading string) (seconds int, rest string) {
	m := lengthWords().FindStringSubmatch(heading)
	if m == nil {
		return 0, heading
	}
	return secondsIn(m[1], m[2]), tidied(trailingWords().ReplaceAllString(heading[len(m[0]):], ""))
}

// secondsIn reads "thirty (30)" and "sec", or "1/10" and "min". With no unit it gives 0.
func secondsIn(count, unit string) int {
	if unit == "" {
		return 0
	}
	n := countOf(strings.ToLower(count))
	if strings.EqualFold(unit, "min") {
		n *= secondsPerMinute
	}
	return max(1, int(n+0.5))
}

func countOf(count string) float64 {
	list := words.Split(count)
	if len(list) == 0 {
		return 1
	}
	last := strings.TrimSuffix(list[len(list)-1], "th")
	if n, named := counts[list[len(list)-1]]; named {
		return n
	}
	if strings.HasPrefix(count, ".") {
		last = count
	}
	n, err := strconv.ParseFloat(last, 64)
	switch {
	case err != nil || n == 0:
		return 1
	case strings.Contains(count, "/"):
		return 1 / n
	}
	return n
}

// partAmong finds the heading that names a part of the call, and returns the headings without its words.
// In two tiers, the length may stand under the name of the part.
func partAmong(headings []string) (partHeading, []string, bool) {
	for i, heading := range headings {
		h, found := partIn(heading)
		if !found {
			continue
		}
		rest := slices.Clone(headings)
		rest[i] = h.rest
		if h.seconds == 0 && i+1 < len(rest) {
			h.seconds, rest[i+1] = leadingLength(rest[i+1])
		}
		return h, rest, true
	}
	return partHeading{}, headings, false
}

// withLaterParts gives a plan that has only initial prices the one other column of its rows, whatever that is called.
func withLaterParts(plans []*Plan) []*Plan {
	var kept []*Plan
	for i := 0; i < len(plans); i++ {
		plan := plans[i]
		kept = append(kept, plan)
		completes := func(j int) bool { return j < len(plans) && plans[j].completes(plan) }
		if !completes(i+1) || completes(i+2) {
			continue
		}
		i++
		for _, later := range plans[i].prices {
			plan.prices = append(plan.prices, later.asAdditional())
		}
	}
	return kept
}

// completes reports whether a plan's prices stand beside those of one that has only initial prices.
func (p *Plan) completes(opening *Plan) bool {
	isBeside := func(first, later price) bool {
		sameRow := first.Section == later.Section && slices.Equal(first.RowPath, later.RowPath)
		return sameRow && first.part == initialPart && later.part == wholeCall
	}
	return strings.HasPrefix(p.Name, opening.Name) && slices.EqualFunc(opening.prices, p.prices, isBeside)
}

// asAdditional takes a price as that of each increment, unless it says what time it buys.
func (p price) asAdditional() price {
	p.part = additionalPart
	if p.setsLength || isByTheMinute(p.Rate) {
		return p
	}
	p.seconds = 0
	for _, heading := range p.ColumnPath {
		for _, from := range wordStarts(heading) {
			if seconds, _ := leadingLength(heading[from:]); seconds > 0 {
				p.seconds, p.setsLength = seconds, true
				return p
			}
		}
	}
	return p
}

func wordStarts(text string) []int {
	starts := []int{0}
	for i, r := range text {
		if r == ' ' {
			starts = append(starts, i+1)
		}
	}
	return starts
}
