package labels

import (
	"cmp"
	"fmt"
	"iter"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/tariffcheck/tariffcheck/model"
)

const usualDate = "January 2, 2006"

var (
	numericDate = regexp.MustCompile(`^(\d+)([/.-])(\d+)[/.-](\d+)$`)
	// datePiece is a number with any ordinal ending, or a word with any point.
	datePiece = regexp.MustCompile(`(?i)(\d+)(st|nd|rd|th)?|([a-z]+)(\.?)`)
)

// habits are what one date may not show: "10/12/2024" has no room for a zero, and "May" is never cut short.
type habits struct{ padsMonth, padsDay, shortensMonth, pointsMonth, writesSept answer }

type answer uint8

const (
	unknown answer = iota
	no
	yes
)

func answerOf(is bool) answer {
	if is {
		return yes
	}
	return no
}

// learn fills in what is still unknown from one more date.
func (h *habits) learn(date string) {
	if found := numericDate.FindStringSubmatch(date); found != nil {
		month, day := found[1], found[3]
		if isYear(month) {
			month, day = "01", "01"
		}
		h.padsMonth, h.padsDay = cmp.Or(h.padsMonth, padding(month)), cmp.Or(h.padsDay, padding(day))
		return
	}
	hasDay := false
	for _, piece := range datePiece.FindAllStringSubmatch(date, -1) {
		figures, word, point := piece[1], piece[3], piece[4]
		if figures != "" && !isYear(figures) && !hasDay {
			h.padsDay, hasDay = cmp.Or(h.padsDay, padding(figures)), true
		}
		h.learnMonth(word, point)
	}
}

func (h *habits) learnMonth(word, point string) {
	month := monthOf(word)
	isShort := len(word) < len(month.String())
	// Many who shorten the other months write these out.
	isAnyway := !isShort && month >= time.March && month <= time.July
	if month == 0 || isAnyway {
		return
	}
	h.shortensMonth = cmp.Or(h.shortensMonth, answerOf(isShort))
	h.pointsMonth = cmp.Or(h.pointsMonth, answerOf(point != ""))
	if month == time.September && isShort {
		h.writesSept = cmp.Or(h.writesSept, answerOf(len(word) == len("Sept")))
	}
}

func isYear(figures string) bool { return len(figures) == len("2006") }

func padding(figures string) answer {
	switch {
	case len(figures) == 1:
		return no
	case figures[0] == '0':
		return yes
	}
	return unknown
}

// monthOf returns the month that a word names or begins, or 0.
func monthOf(word string) time.Month {
	for month := time.January; month <= time.December && len(word) >= len("Jan"); month++ {
		if strings.HasPrefix(strings.ToLower(month.String()), strings.ToLower(word)) {
			return month
		}
	}
	return 0
}

// writeDate writes a date in the form of an example. Others of the same kind settle what that leaves open.
func writeDate(date model.Date, example string, others iter.Seq[string]) string {
	var h habits
	h.learn(example)
	isNumeric := numericDate.MatchString(example)
	for other := range others {
		if numericDate.MatchString(other) == isNumeric {
			h.learn(other)
		}
	}
	if isNumeric {
		return h.numeric(date.Time(), numericDate.FindStringSubmatch(example))
	}
	return h.spelled(date.Time(), example)
}

func (h *habits) numeric(t time.Time, example []string) string {
	month := pad(int(t.Month()), cmp.Or(h.padsMonth, h.padsDay, yes))
	day := pad(t.Day(), cmp.Or(h.padsDay, h.padsMonth, yes))
	if isYear(example[1]) {
		return strings.Join([]string{strconv.Itoa(t.Year()), month, day}, example[2])
	}
	return strings.Join([]string{month, day, year(t, example[4])}, example[2])
}

func (h *habits) spelled(t time.Time, example string) string {
	hasDay := false
	return datePiece.ReplaceAllStringFunc(example, func(text string) string {
		piece := datePiece.FindStringSubmatch(text)
		figures, ending, word := piece[1], piece[2], piece[3]
		switch {
		case monthOf(word) != 0:
			return inCaseOf(word, h.month(t.Month()))
		case figures == "":
			return text
		case hasDay || isYear(figures):
			return year(t, figures)
		}
		hasDay = true
		if ending != "" {
			return inCaseOf(ending, ordinalFigures(t.Day()))
		}
		return pad(t.Day(), h.padsDay)
	})
}

func (h *habits) month(month time.Month) string {
	name := month.String()
	switch {
	case h.shortensMonth != yes:
		return name
	case h.pointsMonth != yes && (month != time.September || h.writesSept != yes):
		return name[:len("Jan")]
	case h.pointsMonth != yes:
		return "Sept"
	case len(name) <= len("June"):
		return name
	case month == time.September && h.writesSept != no:
		return "Sept."
	}
	return name[:len("Jan")] + "."
}

func pad(n int, pads answer) string {
	if pads == yes {
		return fmt.Sprintf("%02d", n)
	}
	return strconv.Itoa(n)
}

func year(t time.Time, example string) string {
	if isYear(example) {
		return strconv.Itoa(t.Year())
	}
	return t.Format("06")
}
