package terms

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	callTiming    = lexicon.Means("terms.call-timing")
	notCallTiming = lexicon.Means("terms.not-call-timing")
)

const (
	// linking joins the name of a period to its length.
	linking = `(?:,? for (?:billing|rating) purposes,?)?` +
		`(?: (?:for|on|per) (?:each |a |all )?(?:completed |connected )?calls?)?` +
		`(?::|\t| -| of| is| are| will be| shall be| equal to)?[ \t]+`
	periodNoun = `(?: (?:billing|billable|billed|chargeable|call|calling|connect|usage|time` +
		`|period|periods|duration|increment|increments|length|charge|interval|unit))`
	measured = `(?:billed|charged|timed|measured)`
)

// Each of these captures one length of time.
var (
	bothPeriods = anyOf(
		`\b(?:initial|minimum)`+periodNoun+`* and (?:each |all )?(?:additional|subsequent)`+periodNoun+`+`+
			linking+`(?:each |an? )?`+duration,
		duration+` (?:initial|minimum) and (?:additional|subsequent)\b`,
	)
	initialPeriod = anyOf(
		`\b(?:initial|minimum|first)`+periodNoun+`*`+linking+`(?:an? )?`+duration,
		duration+` (?:initial|minimum)\b`,
		`\b(?:initial|first) (minute)\b`,
	)
	increment = anyOf(
		duration+`[ -](?:billing |additional |timing )*(?:increments?|intervals?|units?|periods?|thereafter|billing)\b`,
		`\b(?:increments?|intervals?|(?:additional|subsequent|overtime)`+periodNoun+`*)(?: thereafter)?`+
			linking+`(?:billed in )?`+duration,
		`\b(?:next|nearest)(?: higher| highest)? (?:`+duration+`|(minute|second)\b)`,
		`\b(?:`+measured+` (?:by the|to the)|each additional) (minute|second)\b`,
		`\b`+measured+` in `+duration,
	)
)

// "18/6 billing" is an initial period and an increment.
var slashed = scan.NewPattern(`\b(1|6|12|18|24|30|60)/(1|6|30|60)(?: second)? (?:billing|increments?)\b`)

func anyOf(forms ...string) *scan.Pattern { return scan.NewPattern(strings.Join(forms, "|")) }

// readTiming reads the initial period and the increment.
func (s sentence) readTiming() {
	isPriceRow := s.paragraph.Kind == model.BlockRow && strings.Contains(s.text, "$")
	if isPriceRow || !s.has(callTiming) || s.has(notCallTiming, exampleWord, outageWord) {
		return
	}
	if m := slashed.Index(s.text); m != nil {
		s.addSeconds(model.TermInitialSeconds, valueOf(s.group(m, 1)), m)
		s.addSeconds(model.TermIncrementSeconds, valueOf(s.group(m, 2)), m)
		return
	}
	rest := maskDurations(s.text)
	if m := bothPeriods.Index(rest); m != nil {
		s.addDuration(model.TermInitialSeconds, m)
		s.addDuration(model.TermIncrementSeconds, m)
		return
	}
	// The words of the initial period must not be read again, as in "an initial increment of 30 seconds".
	if m := initialPeriod.Index(rest); m != nil {
		s.addDuration(model.TermInitialSeconds, m)
		rest = without(rest, m)
	}
	if m := increment.Index(rest); m != nil {
		s.addDuration(model.TermIncrementSeconds, m)
	}
}

// without overwrites a match, and keeps the offsets of the rest.
func without(text string, m []int) string {
	return text[:m[0]] + strings.Repeat("#", m[1]-m[0]) + text[m[1]:]
}

func (s sentence) addDuration(kind model.TermKind, m []int) {
	s.addSeconds(kind, secondsIn(s.words(captured(m))), m)
}

func (s sentence) addSeconds(kind model.TermKind, seconds int, m []int) {
	const longest = 5 * secondsPerMinute
	if seconds > 0 && seconds <= longest {
		s.addCount(kind, seconds, matched(m))
	}
}
