package heading

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/words"
)

// Part is the part of a call that a price is for.
type Part int

// The parts of a call.
const (
	WholeCall Part = iota
	Initial
	Additional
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

// PartHeading is what a heading says of the part of a call.
type PartHeading struct {
	Part Part
	// Seconds is 0 where the heading gives no length.
	Seconds int
	// Bare is set on a word such as "Overtime", which alone need not be about a call.
	Bare bool
	// rest is the heading without those words.
	rest string
}

// partIn finds words such as "each additional minute". Few headings have them, so the pattern is tried last.
func partIn(heading string) (PartHeading, bool) {
	if !partOpeners.HasAny(words.Split(heading)) {
		return PartHeading{}, false
	}
	for _, m := range partWords().FindAllStringSubmatch(heading, -1) {
		if h, ok := partOf(heading, m); ok {
			return h, true
		}
	}
	if words.Holds(heading, "thereafter") {
		seconds, rest := leadingLength(Tidied(trailingWords().ReplaceAllString(heading, "")))
		return PartHeading{Part: Additional, Seconds: seconds, Bare: true, rest: rest}, true
	}
	return PartHeading{}, false
}

func partOf(heading string, m []string) (PartHeading, bool) {
	group := func(name string) string { return m[partWords().SubexpIndex(name)] }
	h := PartHeading{Seconds: secondsIn(group("count"), group("unit")), rest: strings.Replace(heading, m[0], "", 1)}
	switch {
	case group("first") != "":
		h.Part = Initial
	case group("later") != "" || words.Holds(heading, "thereafter"):
		h.Part = Additional
	}
	h.Bare = h.Seconds == 0 && group("noun") == ""
	if h.Part == WholeCall {
		return h, !h.Bare
	}
	h.rest = Tidied(trailingWords().ReplaceAllString(h.rest, ""))
	if h.Seconds == 0 {
		h.Seconds, h.rest = leadingLength(h.rest)
	}
	// "First" in "First Choice Plan" is no part of a call.
	return h, !h.Bare || h.rest == ""
}

// leadingLength reads a length of time that opens a heading, and returns the rest.
func leadingLength(heading string) (seconds int, rest string) {
	m := lengthWords().FindStringSubmatch(heading)
	if m == nil {
		return 0, heading
	}
	return secondsIn(m[1], m[2]), Tidied(trailingWords().ReplaceAllString(heading[len(m[0]):], ""))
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

// PartAmong finds the heading that names a part of the call, and returns the headings without its words.
// In two tiers, the length may stand under the name of the part.
func PartAmong(headings []string) (PartHeading, []string, bool) {
	for i, heading := range headings {
		h, found := partIn(heading)
		if !found {
			continue
		}
		rest := slices.Clone(headings)
		rest[i] = h.rest
		if h.Seconds == 0 && i+1 < len(rest) {
			h.Seconds, rest[i+1] = leadingLength(rest[i+1])
		}
		return h, rest, true
	}
	return PartHeading{}, headings, false
}

// LengthIn returns the seconds of the first length of time in a heading, or 0.
func LengthIn(heading string) int {
	for more := true; more; _, heading, more = strings.Cut(heading, " ") {
		if seconds, _ := leadingLength(heading); seconds > 0 {
			return seconds
		}
	}
	return 0
}
