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

var months = [...]string{"january", "february", "march", "april", "may", "june", "july", "august", "september", "october", "november", "december"}

// Month returns the number of a month's name or abbreviation, or 0.
func Month(word string) int {
	if len(word) < 3 {
		return 0
	}
	for i, name := range months {
		if word == name || len(word) == 3 && name[:3] == word || word == "sept" && i == 8 {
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
	if end-i <= 2 {
		afterDay := end
		if HasAnyPrefix(s[end:], "st", "nd", "rd", "th") {
			afterDay += 2
		}
		if match, ok := monthFirst(s, i, first, afterDay); ok {
			return match, true
		}
		if match, ok := dayFirst(s, i, first, afterDay); ok {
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
	if month == 0 || end-yearStart != 4 || year < 1900 || year > 2199 {
		return DateMatch{}, false
	}
	date, _ := model.NewDate(year, month, day)
	return DateMatch{date, start, end, true}, true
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
	if end >= len(s) || i > 0 && (IsAlnum(s[i-1]) || i > 1 && IsAlnum(s[i-2]) && strings.IndexByte("-/.", s[i-1]) >= 0) {
		return DateMatch{}, false
	}
	separator := s[end]
	second, middle := digitsAt(s, end+1)
	if separator != '/' && separator != '-' && separator != '.' || middle == end+1 || middle-end > 3 || middle >= len(s) || s[middle] != separator {
		return DateMatch{}, false
	}
	third, last := digitsAt(s, middle+1)
	if last < len(s) && (IsLetter(s[last]) || s[last] == separator && last+1 < len(s) && IsAlnum(s[last+1])) {
		return DateMatch{}, false
	}
	var date model.Date
	switch yearDigits := last - middle - 1; {
	case end-i == 4 && first >= 1900 && first < 2200 && yearDigits >= 1 && yearDigits <= 2:
		date, _ = model.NewDate(first, second, third)
	case end-i <= 2 && (yearDigits == 2 && separator != '.' || yearDigits == 4 && third >= 1900 && third < 2200):
		date, _ = model.NewDate(fullYear(third), first, second)
	default:
		return DateMatch{}, false
	}
	return DateMatch{date, i, last, false}, true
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
