package scan

import (
	"strings"

	"github.com/tariffcheck/tariffcheck/model"
)

// DateMatch is text in the form of a date. Date is zero when the calendar has no such day.
type DateMatch struct {
	Date       model.Date
	Start, End int
	// Spelled is set when the month is a word.
	Spelled bool
}

var months = [...]string{
	"january", "february", "march", "april", "may", "june",
	"july", "august", "september", "october", "november", "december",
}

// Month returns the number of a month's name or abbreviation, or 0.
func Month(word string) int {
	if len(word) < 3 {
		return 0
	}
	for i, name := range months {
		if word == name || word == name[:3] || word == "sept" && name == "september" {
			return i + 1
		}
	}
	return 0
}

// Dates finds every date in any US spelling: "June 17, 2019", "Jun. 17th 2019",
// "17 June 2019", "17-Jun-19", "6/17/19", "6-17-2019" and "2019-06-17".
func Dates(s string) []DateMatch {
	var found []DateMatch
	for i := 0; i < len(s); i++ {
		if !IsDigit(s[i]) {
			continue
		}
		match, ok := dateAround(s, i)
		ok = ok && !figureTouchesUndecoded(s, match.Start, match.End)
		if ok && (len(found) == 0 || match.Start >= found[len(found)-1].End) {
			found, i = append(found, match), match.End
			continue
		}
		_, i = digitsAt(s, i)
	}
	return found
}

// dateAround reads the date whose first digit is at i.
func dateAround(s string, i int) (DateMatch, bool) {
	first, end := digitsAt(s, i)
	// A third digit makes no day, but it is a slip that a proofreader wants to hear of.
	if end-i <= 3 {
		afterDay := end
		if HasAnyPrefix(s[end:], "st", "nd", "rd", "th") {
			afterDay += 2
		}
		if match, ok := monthFirst(s, i, first, afterDay); ok {
			return match, true
		}
		if match, ok := dayFirst(s, i, first, afterDay); ok && end-i <= 2 {
			return match, true
		}
	}
	return numericDate(s, i, first, end)
}

func monthFirst(s string, i, day, afterDay int) (DateMatch, bool) {
	wordEnd := len(strings.TrimRight(s[:i], " .,\t"))
	start := wordEnd
	for start > 0 && IsLetter(s[start-1]) {
		start--
	}
	if strings.HasPrefix(s[start:wordEnd], "date") {
		start += len("date") // typed hard against its printed caption
	}
	month := Month(s[start:wordEnd])
	yearStart := skip(s, afterDay, " ,.\t")
	year, end := digitsAt(s, yearStart)
	if month == 0 || !isYear(year, end-yearStart) {
		return DateMatch{}, false
	}
	date, exists := model.NewDate(year, month, day)
	// Without its comma, "June 45 2000" is likelier a row of a table than a date.
	punctuated := strings.HasPrefix(s[afterDay:], ",") && !strings.Contains(s[start:end], "\t")
	return DateMatch{date, start, end, true}, exists || punctuated || day <= longestMonth
}

func dayFirst(s string, i, day, afterDay int) (DateMatch, bool) {
	start := skip(s, afterDay, " -")
	if strings.HasPrefix(s[start:], "day of ") {
		start += len("day of ")
	}
	wordEnd := lettersEnd(s, start)
	month := Month(s[start:wordEnd])
	yearStart := skip(s, wordEnd, " ,.-")
	year, end := digitsAt(s, yearStart)
	if month == 0 || end-yearStart != 4 && (end-yearStart != 2 || s[yearStart-1] != '-') {
		return DateMatch{}, false
	}
	date, _ := model.NewDate(fullYear(year), month, day)
	return DateMatch{date, i, end, true}, true
}

func numericDate(s string, i, first, end int) (DateMatch, bool) {
	if end >= len(s) || continuesNumber(s[:i]) {
		return DateMatch{}, false
	}
	separator := s[end]
	second, middle := digitsAt(s, end+1)
	secondDigits := middle - end - 1
	if !isDateSeparator(separator) || secondDigits < 1 || secondDigits > 2 {
		return DateMatch{}, false
	}
	if middle >= len(s) || s[middle] != separator {
		return DateMatch{}, false
	}
	third, last := digitsAt(s, middle+1)
	if runsOn(s[last:], separator) {
		return DateMatch{}, false
	}
	firstDigits, thirdDigits := end-i, last-middle-1
	// With points, two digits are the end of a section number such as 2.10.12.
	shortYear := thirdDigits == 2 && separator != '.'
	var date model.Date
	switch {
	case isYear(first, firstDigits) && thirdDigits >= 1 && thirdDigits <= 2:
		date, _ = model.NewDate(first, second, third)
	case firstDigits <= 2 && (shortYear || isYear(third, thirdDigits)):
		date, _ = model.NewDate(fullYear(third), first, second)
	default:
		return DateMatch{}, false
	}
	return DateMatch{date, i, last, false}, true
}

const longestMonth = 31

func isYear(year, digits int) bool { return digits == 4 && year >= 1900 && year < 2200 }

func isDateSeparator(c byte) bool { return c == '/' || c == '-' || c == '.' }

// continuesNumber reports whether digits that follow a text belong to a docket or section number in it.
func continuesNumber(before string) bool {
	if n := len(before); n > 1 && isDateSeparator(before[n-1]) {
		before = before[:n-1]
	}
	return before != "" && IsAlnum(before[len(before)-1])
}

// runsOn reports whether the text after a date makes it part of a longer number.
func runsOn(after string, separator byte) bool {
	if len(after) > 1 && after[0] == separator {
		return IsAlnum(after[1])
	}
	return after != "" && IsLetter(after[0])
}

// MonthMatch is a month and year with no day.
type MonthMatch struct {
	Month      model.Month
	Start, End int
}

// Months finds "April 2026" and "Apr., 2026". A date that puts its day first ends in one, too.
func Months(s string) (found []MonthMatch) {
	for start := 0; start < len(s); start++ {
		end := lettersEnd(s, start)
		if month := Month(s[start:end]); month > 0 {
			yearStart := skip(s, end, " .,")
			year, stop := digitsAt(s, yearStart)
			if isYear(year, stop-yearStart) {
				first, _ := model.NewDate(year, month, 1)
				found = append(found, MonthMatch{model.MonthOf(first), start, stop})
			}
		}
		start = end
	}
	return found
}

// fullYear reads a two-digit year by a fixed pivot, so results never depend on the clock.
func fullYear(year int) int {
	switch {
	case year >= 100:
		return year
	case year < 60:
		return 2000 + year
	}
	return 1900 + year
}
