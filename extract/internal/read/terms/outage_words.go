package terms

import (
	"slices"
	"strings"

	"github.com/tariffcheck/tariffcheck/extract/internal/lexicon"
	"github.com/tariffcheck/tariffcheck/extract/internal/scan"
	"github.com/tariffcheck/tariffcheck/model"
)

var (
	monthlyCharge = lexicon.Means("credits.monthly-charge")
	majorPart     = lexicon.Means("credits.major-part")
	anyPart       = lexicon.Means("credits.any-part")
	wholePeriod   = lexicon.Means("credits.whole-period")
)

const (
	// outageLength matches a length of time as one group, which minutesOf reads.
	outageLength = `((?:(?:one[- ])?half[- ](?:\(1/2\) )?(?:an )?|1/2 |(?:` + numberWord + `[ -]?)+(?:\(\d+\)[ -]?)?` +
		`|\(?\d+\)?[ -]?)?(?:consecutive |continuous )?(?:minute|hour|day)s?)\b`
	daysInMonth  = 30
	minutesInDay = 24 * minutesPerHour
)

// minutesOf reads what outageLength matched.
func minutesOf(length string) int {
	unit := 1
	switch {
	case strings.Contains(length, "hour"):
		unit = minutesPerHour
	case strings.Contains(length, "day"):
		unit = minutesInDay
	}
	if strings.Contains(length, "half") || strings.HasPrefix(length, "1/2") {
		return unit / 2
	}
	if m := leadingCount.Find(length); m != nil {
		return unit * valueOf(m[1])
	}
	return unit
}

var (
	leadingCount = scan.NewPattern(`^` + count)
	monthLength  = scan.NewPattern(`\bmonth\b[^.]{0,40}\b(?:have|has|contain|be) ` + count + ` (hours|days)\b`)
	// outageFigure is a length, a fraction, a percentage or a sum.
	outageFigure = scan.NewPattern(
		`\b` + count + `[ -]?(?:consecutive )?(?:minute|hour|day)s?\b|\d/\d|\d ?%|\$ ?\d|\bpercent\b`)
	smallestCredit = scan.NewPattern(`\b(?:less than|under|below) (?:` + dollarSum + `|one dollar)`)
	leastCredit    = scan.NewPattern(`\bminimum (?:credit|allowance)[a-z ]{0,30} ` + dollarSum +
		`|\b(?:not be|be no|be not) less than ` + dollarSum)
)

// readOutage reads the words of a credit for interruptions.
func (c *clause) readOutage() {
	c.readMonthLength()
	isOnTopic := c.lex.Has(outageWord, c.paragraph.Lower) || c.under(outageWord)
	if !isOnTopic || outageRow.Match(c.paragraph.Lower) {
		return
	}
	c.readOutageShare()
	if !c.has(outageCredit) {
		return
	}
	c.readOutageThreshold()
	c.readOutageLimits()
	isFormula := strings.Contains(c.text, "=")
	isUnread := func(m []int) bool { return c.isUnread(matched(m)) }
	if !isFormula && slices.ContainsFunc(outageFigure.All(c.text), isUnread) {
		c.quoteAs(model.TermOutageUnread)
	}
}

// readMonthLength reads the hours in the month by which a credit is divided. The usual 30 days need no term.
func (c *clause) readMonthLength() {
	m := monthLength.Index(c.text)
	switch {
	case m == nil || !c.lex.Has(outageCredit, c.paragraph.Lower):
	case c.group(m, 2) == "hours":
		c.take(model.Term{Kind: model.TermMonthHours, Value: amountOf(c.countIn(m))}, matched(m))
	case c.countIn(m) == daysInMonth:
		c.understood = append(c.understood, matched(m))
	}
}

var (
	thresholdHours = scan.NewPattern(
		`\bno (?:credit|allowance)\b.*\bless than ` + count + ` ?(?:consecutive |continuous )?hours\b` +
			`|\binterruptions? of ` + count + ` ?(?:or more (?:consecutive )?hours|hours or (?:more|longer))\b` +
			`|\bmust be ` + count + ` or more\b`)
	// A sentence that denies a credit names the outages that earn none. Any other names those that earn one.
	deniedUnder = scan.NewPattern(`\b(?:less than|shorter than|under) ` + outageLength)
	deniedUpTo  = scan.NewPattern(`\b` + outageLength + ` or less\b`)
	earnedFrom  = scan.NewPattern(`\bat least ` + outageLength + `|\b` + outageLength + ` or (?:more|longer)\b`)
	earnedOver  = scan.NewPattern(`\b(?:more than|longer than|in excess of|exceed(?:s|ing)?) ` + outageLength)
)

// readOutageThreshold reads how long an outage must last to earn a credit.
func (c *clause) readOutageThreshold() {
	if m := thresholdHours.Index(c.text); m != nil {
		at := lexicon.Span{Start: captured(m).Start, End: m[1]}
		c.take(model.Term{Kind: model.TermOutageHours, Value: amountOf(c.countIn(m))}, at)
		return
	}
	from, over := earnedFrom, earnedOver
	if c.has(denial) {
		from, over = deniedUnder, deniedUpTo
	}
	kind, m := model.TermOutageMinutes, from.Index(c.text)
	if m == nil {
		kind, m = model.TermOutageOver, over.Index(c.text)
	}
	if m != nil && c.has(outageWord) {
		c.take(model.Term{Kind: kind, Value: amountOf(minutesOf(c.words(captured(m))))}, matched(m))
	}
}

var exceedsMonth = scan.NewPattern(
	`\b(?:exceed|more than|greater than|limited to) (?:100 ?% of )?(?:an amount equal to )?(?:the|one|a|that)\b` +
		`[a-z' ]{0,40}\b(?:monthly|month's|recurring) (?:[a-z]+ ){0,2}(?:rate|charge|fee)s?\b`)

// readOutageLimits reads the most and the least that is credited.
func (c *clause) readOutageLimits() {
	if m := exceedsMonth.Index(c.text); m != nil && c.has(denial) {
		c.take(model.Term{Kind: model.TermOutageCap}, matched(m))
	}
	if c.takeSum(model.TermOutageLeast, leastCredit) {
		return
	}
	if m := smallestCredit.Index(c.text); m != nil && c.has(denial) {
		sum := model.Amount("1.00") // where it is only in words
		if digits := c.group(m, 1); digits != "" {
			sum = decimalOf(digits)
		}
		c.take(model.Term{Kind: model.TermOutageSmallest, Value: sum}, matched(m))
	}
}

const (
	// creditShare's groups are a fraction's two numbers, a fraction's two in words, and a percentage.
	creditShare = `\b(?:(\d{1,2})/(\d[\d,]*)(?:st|nd|rd|th)?s?|(` + numberWord + `)[- ]([a-z -]{0,30}?(?:th|third))s?` +
		`|(\d{1,3}) ?(?:%|percent))\)? of (?:the|a|one|its|that)\b`
	// daysCredit is a share of a month that is given as a day.
	daysCredit = `\b(?:one|a) (?:\(1\) )?(?:full )?day's (?:credit|charge|service)`
	eachPeriod = `\b(?:for each|per|for every) (?:full |whole |complete )?(?:period of )?` + outageLength
)

var (
	shareOfMonth = scan.NewPattern(creditShare + `|` + daysCredit)
	sharePeriod  = scan.NewPattern(eachPeriod)
)

// readOutageShare reads the share of the monthly charge that each period earns. Either may come first.
func (c *clause) readOutageShare() {
	if !c.has(outageWord, outageCredit) {
		return
	}
	period := sharePeriod.Index(c.text)
	if period == nil {
		return
	}
	share := shareOfMonth.Index(c.text)
	if share == nil {
		return
	}
	step := c.fractionIn(share)
	step.Minutes = minutesOf(c.group(period, 1))
	if min(step.Numerator, step.Denominator, step.Minutes) <= 0 {
		return
	}
	c.add(termOfStep(step), lexicon.Span{Start: min(share[0], period[0]), End: max(share[1], period[1])})
	c.understood = append(c.understood, matched(share), matched(period))
	c.readOutagePart()
}

// fractionIn reads what shareOfMonth matched. It is zero for a share of something other than the monthly charge.
func (c *clause) fractionIn(m []int) model.OutageStep {
	const hundred = 100
	isOfDay := strings.HasPrefix(c.text[m[1]:], " day") || strings.HasPrefix(c.text[m[1]:], " daily")
	followsPoint := strings.HasSuffix(c.text[:m[0]], ".")
	switch {
	case captured(m) == lexicon.Span{}:
		return model.OutageStep{Numerator: 1, Denominator: daysInMonth}
	case isOfDay || followsPoint:
		return model.OutageStep{}
	case c.group(m, 1) != "":
		return model.OutageStep{Numerator: valueOf(c.group(m, 1)), Denominator: valueOf(c.group(m, 2))}
	case c.group(m, 3) != "":
		denominator, _, _ := scan.Ordinal(c.group(m, 4))
		return model.OutageStep{Numerator: valueOf(c.group(m, 3)), Denominator: denominator}
	case c.has(monthlyCharge):
		return model.OutageStep{Numerator: valueOf(c.group(m, 5)), Denominator: hundred}
	}
	return model.OutageStep{}
}

// termOfStep gives a plain share by the hour or the day the form in which it can be compared with a formula.
func termOfStep(step model.OutageStep) model.Term {
	share := model.Term{Kind: model.TermOutageShare, Value: amountOf(step.Denominator)}
	switch {
	case step.Numerator == 1 && step.Minutes == minutesPerHour:
		share.Text = "hour"
	case step.Numerator == 1 && step.Minutes == minutesInDay:
		share.Text = "day"
	default:
		return model.Term{Kind: model.TermOutageStep, Step: &step}
	}
	return share
}

// readOutagePart reads how part of a period counts.
func (c *clause) readOutagePart() {
	for _, way := range []struct {
		words lexicon.Meaning
		part  model.OutagePart
	}{{majorPart, model.PartMajor}, {anyPart, model.PartAny}, {wholePeriod, model.PartNone}} {
		if at, found := c.lex.Find(way.words, c.text); found {
			c.addText(model.TermOutagePart, string(way.part), at)
			return
		}
	}
}
