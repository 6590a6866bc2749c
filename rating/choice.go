package rating

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tariffcheck/tariffcheck/internal/words"
)

// A dimension is a way in which the prices of one plan differ. Each numbered series, such as "zone", is one too.
type dimension string

const (
	byState    dimension = "state"
	byLATA     dimension = "lata"
	byAccess   dimension = "access"
	byContract dimension = "contract"
)

// choice is one value of a dimension, with the words that name it.
type choice struct {
	dimension dimension
	value     string
	printed   string
}

type choices []choice

var choiceWords = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)\b(?:(?P<side>inter|intra)[-_ ]?(?P<border>lata|state)` +
		`|(?P<access>switched|dedicated)(?: access)?` +
		`|(?:rate )?(?P<series>zone|band|group)(?: /)? ?(?P<member>\d+|\b[a-z]|\b[ivx]+)` +
		`|(?P<untermed>month[- ]to[- ]month|no term|mtm)` +
		`|(?P<count>\d+|one|two|three|four|five)(?: \(\d\))?[- ]?(?P<span>year|yr|month)s?(?: term)?)\b`)
})

// choicesIn finds the choices that a plan's name or a call's kind speaks of.
func choicesIn(text string) (found choices) {
	for _, m := range choiceWords().FindAllStringSubmatch(text, -1) {
		if c := choiceOf(m); !found.has(c) {
			found = append(found, c)
		}
	}
	return found
}

func choiceOf(m []string) choice {
	group := func(name string) string { return strings.ToLower(m[choiceWords().SubexpIndex(name)]) }
	printed := strings.Replace(m[0], " / ", " ", 1)
	switch {
	case group("border") == "state":
		return choice{byState, group("side"), printed}
	case group("border") == "lata":
		return choice{byLATA, group("side"), printed}
	case group("access") != "":
		return choice{byAccess, group("access"), printed}
	case group("series") != "":
		return choice{dimension(group("series")), group("member"), printed}
	case group("untermed") != "":
		return choice{byContract, "none", printed}
	}
	return choice{byContract, monthsIn(group("count"), group("span")), printed}
}

// monthsIn makes "one year" and "12 months" the same term.
func monthsIn(count, span string) string {
	const monthsPerYear = 12
	n, err := strconv.Atoi(count)
	if err != nil {
		n = 1 + slices.Index([]string{"one", "two", "three", "four", "five"}, count)
	}
	if span != "month" {
		n *= monthsPerYear
	}
	return strconv.Itoa(n)
}

func (list choices) has(c choice) bool {
	same := func(own choice) bool { return own.dimension == c.dimension && own.value == c.value }
	return slices.ContainsFunc(list, same)
}

// calledBy returns the choices that some words give by value alone, as a zone column gives "2".
func (list choices) calledBy(bare []string) (found choices) {
	for _, c := range list {
		if slices.Contains(bare, c.value) {
			found = append(found, c)
		}
	}
	return found
}

// contradict reports whether, in some dimension that both speak of, the two have no value in common.
func (list choices) contradict(asked choices) bool {
	for _, c := range asked {
		inDimension := func(own choice) bool { return own.dimension == c.dimension }
		agrees := func(own choice) bool { return inDimension(own) && asked.has(own) }
		if slices.ContainsFunc(list, inDimension) && !slices.ContainsFunc(list, agrees) {
			return true
		}
	}
	return false
}

// agreement scores the choices that were asked for. Leaving the state counts for more than leaving the LATA.
func (list choices) agreement(asked choices) (score int) {
	for _, c := range list {
		if !asked.has(c) {
			continue
		}
		score++
		if c.dimension == byState && c.value == "inter" {
			score++
		}
	}
	return score
}

// label names the choices that set a variant apart.
func (list choices) label(varies func(choice) bool) string {
	var printed []string
	for _, c := range list {
		if varies(c) {
			printed = append(printed, c.printed)
		}
	}
	return cmp.Or(strings.Join(printed, " "), "any other")
}

// withoutChoices takes some choices out of a name.
func withoutChoices(name string, drop func(choice) bool) string {
	name = choiceWords().ReplaceAllStringFunc(name, func(printed string) string {
		if slices.ContainsFunc(choicesIn(printed), drop) {
			return ""
		}
		return printed
	})
	var parts []string
	for part := range strings.SplitSeq(name, " / ") {
		if len(words.Split(part)) > 0 {
			parts = append(parts, tidied(part))
		}
	}
	return joinPath(parts)
}

// tidied clears the spaces and punctuation that are left when words are taken out of a heading.
func tidied(heading string) string {
	heading = strings.ReplaceAll(heading, "()", "")
	return strings.Trim(strings.Join(strings.Fields(heading), " "), " ,:-/")
}
