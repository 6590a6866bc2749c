// Package wording words a revision or a date as a sample from the book words its own.
package wording

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tariffcheck/tariffcheck/internal/lazy"
)

var (
	ordinalWords = strings.Fields(`First Second Third Fourth Fifth Sixth Seventh Eighth Ninth Tenth Eleventh Twelfth
		Thirteenth Fourteenth Fifteenth Sixteenth Seventeenth Eighteenth Nineteenth`)
	cardinalWords = strings.Fields(`One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve
		Thirteen Fourteen Fifteen Sixteen Seventeen Eighteen Nineteen`)
	// tensStems take "y" in a cardinal and "ieth" in an ordinal.
	tensStems = strings.Fields(`Twent Thirt Fort Fift Sixt Sevent Eight Ninet`)

	numberWord = `(?:` + strings.Join(ordinalWords, "|") + `|` + strings.Join(cardinalWords, "|") +
		`|(?:` + strings.Join(tensStems, "|") + `)(?:y|ieth)|Hundred(?:th)?)`
	count = lazy.Regexp(`(?i)(\d+)(\s?(?:st|nd|rd|th|d)\b)?|\b` +
		numberWord + `(?:[\s\pZ\pPd]+` + numberWord + `)*\b`)
	ordinalEnding = lazy.Regexp(`(?i)(first|second|third|th)$`)
	original      = lazy.Regexp(`(?i)^\s*orig(inal|\.)?\s*$`)
)

// Revision words revision n as a sample words its own, such as "2nd Rev.", "SECOND REVISED", "Revision No. 2" or "2".
// The sample holds no sheet number.
// It is false if the sample cannot show how, as "Original" cannot for a revised sheet.
func Revision(n int, sample string) (string, bool) {
	if original().MatchString(sample) {
		return sample, n == 0
	}
	at := count().FindStringSubmatchIndex(strings.ReplaceAll(sample, "_", " "))
	if at == nil {
		return "", false
	}
	counted := sample[at[0]:at[1]]
	inFigures, isOrdinal := at[2] >= 0, at[4] >= 0 || ordinalEnding().MatchString(counted)
	var worded string
	switch {
	case n == 0 && (isOrdinal || !inFigures):
		// The small letters of "1st" say nothing of the book's capitals.
		return CaseLike("Original", strings.TrimPrefix(sample, strings.ToLower(counted))), true
	case inFigures && isOrdinal:
		worded = strconv.Itoa(n) + CaseLike(ordinalSuffix(n), sample[at[4]:at[5]])
	case inFigures:
		worded = figuresLike(n, counted)
	default:
		worded = CaseLike(spell(n, isOrdinal), counted)
	}
	return sample[:at[0]] + worded + sample[at[1]:], true
}

// CaseLike puts a text in capitals or in small letters if the sample is wholly so.
func CaseLike(text, sample string) string {
	upper, lower := strings.ToUpper(sample), strings.ToLower(sample)
	switch {
	case upper == lower:
		return text
	case sample == upper:
		return strings.ToUpper(text)
	case sample == lower:
		return strings.ToLower(text)
	}
	return text
}

// figuresLike keeps the leading zeros of a sample.
func figuresLike(n int, sample string) string {
	if strings.HasPrefix(sample, "0") {
		return fmt.Sprintf("%0*d", len(sample), n)
	}
	return strconv.Itoa(n)
}

func ordinalSuffix(n int) string {
	word := spell(n, true)
	return word[len(word)-2:]
}

// spell words a number from 1 on.
func spell(n int, isOrdinal bool) string {
	small, tensEnding, hundred := cardinalWords, "y", " Hundred"
	if isOrdinal {
		small, tensEnding, hundred = ordinalWords, "ieth", " Hundredth"
	}
	switch {
	case n <= len(small):
		return small[n-1]
	case n%100 == 0:
		return spell(n/100, false) + hundred
	case n > 100:
		return spell(n-n%100, false) + " " + spell(n%100, isOrdinal)
	case n%10 == 0:
		return tensStems[n/10-2] + tensEnding
	}
	return spell(n-n%10, false) + "-" + small[n%10-1]
}
