package terms

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	costs = lexicon.Means("discounts.costs")

	oneCall     = scan.NewPattern(`\ban? [^$]{0,50}\bcall\b`)
	closingSum  = scan.NewPattern(`\$ ?(\d*\.\d+|\d+)\.?$`)
	someMiles   = scan.NewPattern(`\b` + count + `[ -]miles?\b`)
	anyDuration = scan.NewPattern(duration)
)

// readChargedCall reads "a 3-minute evening call of 20 miles costs $0.54". A sentence with any other figure or
// condition is left alone.
func (s sentence) readChargedCall() {
	sum := closingSum.Index(s.text)
	if sum == nil || !oneCall.Match(s.text) || !s.lex.Ends(costs, s.text[:sum[0]]) || !s.isPlain() {
		return
	}
	givens := s.text[s.markerLength():sum[0]]
	seconds, rest := lengthIn(givens)
	example := model.WorkedExample{Kind: model.ExampleCharge, Given: []model.Amount{amountOf(seconds)}}
	if m := someMiles.Find(rest); m != nil {
		example.Given = append(example.Given, amountOf(valueOf(m[1])))
		rest = strings.Replace(rest, m[0], "", 1)
	}
	names := s.periodNames(rest)
	isRange := s.lex.Has(overWord, rest) || s.lex.Has(underWord, rest)
	inDoubt := scan.HasDigit(rest) || len(names) > 1 || isRange
	if seconds == 0 || inDoubt {
		return
	}
	if len(names) == 1 {
		example.Period = names[0]
	}
	example.Stated = model.Amount(s.group(sum, 1))
	s.addExample(example, captured(sum))
}

// lengthIn reads the one length of time in a text, which may be in minutes and seconds, and returns the other words.
func lengthIn(text string) (seconds int, rest string) {
	masked := maskDurations(text)
	parts := anyDuration.All(masked)
	if len(parts) == 0 {
		return 0, text
	}
	first, last := parts[0], parts[len(parts)-1]
	between := strings.ReplaceAll(masked[first[0]:last[1]], "@", "")
	if link := strings.Trim(between, " ,"); link != "" && link != "and" {
		return 0, text
	}
	for _, m := range parts {
		seconds += secondsIn(text[m[0]:m[1]])
	}
	return seconds, text[:first[0]] + text[last[1]:]
}
