package heading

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

// Choice is one value of a dimension, with the words that name it.
type Choice struct {
	dimension dimension
	value     string
	printed   string
}

// Choices are those that one name speaks of.
type Choices []Choice

var choiceWords = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)\b(?:(?P<side>inter|intra)[-_ ]?(?P<border>lata|state)` +
		`|(?P<access>switched|dedicated)(?: access)?` +
		`|(?:rate )?(?P<series>zone|band|group)(?: /)? ?(?P<member>\d+|\b[a-z]|\b[ivx]+)` +
		`|(?P<untermed>month[- ]to[- ]month|no term|mtm)` +
		`|(?P<count>\d+|one|two|three|four|five)(?: \(\d\))?[- ]?(?P<span>year|yr|month)s?(?: term)?)\b`)
})

// ChoicesIn finds the choices that a plan's name or a call's kind speaks of.
func ChoicesIn(text string) (found Choices) {
	for _, m := range choiceWords().FindAllStringSubmatch(text, -1) {
		if c := choiceOf(m); !found.Has(c) {
			found = append(found, c)
		}
	}
	return found
}

func choiceOf(m []string) Choice {
	group := func(name string) string { return strings.ToLower(m[choiceWords().SubexpIndex(name)]) }
	printed := strings.Replace(m[0], " / ", " ", 1)
	switch {
	case group("border") == "state":
		return Choice{byState, group("side"), printed}
	case group("border") == "lata":
		return Choice{byLATA, group("side"), printed}
	case group("access") != "":
		return Choice{byAccess, group("access"), printed}
	case group("series") != "":
		return Choice{dimension(group("series")), group("member"), printed}
	case group("untermed") != "":
		return Choice{byContract, "none", printed}
	}
	return Choice{byContract, monthsIn(group("count"), group("span")), printed}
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

// Has reports whether a choice is among them, however it is printed.
func (list Choices) Has(c Choice) bool {
	same := func(own Choice) bool { return own.dimension == c.dimension && own.value == c.value }
	return slices.ContainsFunc(list, same)
}

// CalledBy returns the choices that some words give by value alone, as a zone column gives "2".
func (list Choices) CalledBy(bare []string) (found Choices) {
	for _, c := range list {
		if slices.Contains(bare, c.value) {
			found = append(found, c)
		}
	}
	return found
}

// Contradict reports whether, in some dimension that both speak of, the two have no value in common.
func (list Choices) Contradict(asked Choices) bool {
	for _, c := range asked {
		inDimension := func(own Choice) bool { return own.dimension == c.dimension }
		agrees := func(own Choice) bool { return inDimension(own) && asked.Has(own) }
		if slices.ContainsFunc(list, inDimension) && !slices.ContainsFunc(list, agrees) {
			return true
		}
	}
	return false
}

// Agreement scores the choices that were asked for. Leaving the state counts for more than leaving the LATA.
func (list Choices) Agreement(asked Choices) (score int) {
	for _, c := range list {
		if !asked.Has(c) {
			continue
		}
		score++
		if c.dimension == byState && c.value == "inter" {
			score++
		}
	}
	return score
}

// Label names the choices that set a variant apart.
func (list Choices) Label(varies func(Choice) bool) string {
	var printed []string
	for _, c := range list {
		if varies(c) {
			printed = append(printed, c.printed)
		}
	}
	return cmp.Or(strings.Join(printed, " "), "any other")
}

// WithoutChoices takes some choices out of a name.
func WithoutChoices(name string, drop func(Choice) bool) string {
	name = choiceWords().ReplaceAllStringFunc(name, func(printed string) string {
		if slices.ContainsFunc(ChoicesIn(printed), drop) {
			return ""
		}
		return printed
	})
	var parts []string
	for part := range strings.SplitSeq(name, " / ") {
		if len(words.Split(part)) > 0 {
			parts = append(parts, Tidied(part))
		}
	}
	return Join(parts)
}

// BesideChoices returns a text with a space in place of each choice.
func BesideChoices(text string) string { return choiceWords().ReplaceAllString(text, " ") }
