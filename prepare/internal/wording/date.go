package wording

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
	"github.com/tariffcheck/tariffcheck/model"
)

var dateToken = lazy.Regexp(`(?i)(\d+)(st|nd|rd|th)?|([a-z]+)(\.)?`)

// datePart is the day, month or year of a sample, with its place there.
type datePart struct {
	start, end int
	// text is figures or a month's name, and ending the "th" or the full stop after it.
	text, ending string
}

// Date words a day as a sample words its own, such as "March 2, 2026", "2nd day of MAR. 2026" or "03/02/26".
// Other words of the sample are kept. It is false if the sample does not hold a day, a month and a year.
func Date(day model.Date, sample string) (string, bool) {
	parts := partsOf(sample)
	if len(parts) != len("mdy") {
		return "", false
	}
	order := orderOf(parts)
	dayPart, monthPart := parts[strings.IndexByte(order, 'd')], parts[strings.IndexByte(order, 'm')]
	hasZero := strings.HasPrefix(dayPart.text, "0") || strings.HasPrefix(monthPart.text, "0")
	isFullWidth := len(dayPart.text) == 2 && len(monthPart.text) == 2
	twoFigures := func(n int, part datePart) string {
		if len(part.text) == 2 && (hasZero || isFullWidth) {
			return fmt.Sprintf("%02d", n)
		}
		return strconv.Itoa(n)
	}
	year, month, date := day.Time().Date()
	for i, part := range slices.Backward(parts) {
		var worded string
		switch {
		case order[i] == 'y':
			worded = fmt.Sprintf("%04d", year)[max(4-len(part.text), 0):]
		case order[i] == 'd' && part.ending != "":
			worded = strconv.Itoa(date) + CaseLike(ordinalSuffix(date), part.ending)
		case order[i] == 'd':
			worded = twoFigures(date, part)
		case part.isName():
			worded = monthLike(month, part)
		default:
			worded = twoFigures(int(month), part)
		}
		sample = sample[:part.start] + worded + sample[part.end:]
	}
	return sample, true
}

func partsOf(sample string) (parts []datePart) {
	for _, at := range dateToken().FindAllStringSubmatchIndex(sample, -1) {
		textEnd := max(at[3], at[7])
		part := datePart{start: at[0], end: at[1], text: sample[at[0]:textEnd], ending: sample[textEnd:at[1]]}
		if !part.isName() || monthOf(part.text) > 0 {
			parts = append(parts, part)
		}
	}
	return parts
}

func (p datePart) isName() bool { return p.text[0] > '9' }

// orderOf spells the order of the parts. Figures alone put the month before the day, as in the United States.
func orderOf(parts []datePart) string {
	switch {
	case !parts[0].isName() && len(parts[0].text) == 4:
		return "ymd"
	case parts[1].isName():
		return "dmy"
	}
	return "mdy"
}

const shortMonth = 3 // letters

// monthOf returns the month that a word names or abbreviates, or 0.
func monthOf(word string) time.Month {
	for month := time.January; month <= time.December && len(word) >= shortMonth; month++ {
		if strings.HasPrefix(strings.ToLower(month.String()), strings.ToLower(word)) {
			return month
		}
	}
	return 0
}

func monthLike(month time.Month, sample datePart) string {
	name := month.String()
	isShortened := len(sample.text) < len(monthOf(sample.text).String())
	if isShortened && len(name) > shortMonth {
		name = name[:shortMonth] + sample.ending
	}
	return CaseLike(name, sample.text)
}
