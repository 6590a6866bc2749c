package word

import (
	"strconv"
	"strings"
)

// largestSpelled is the largest number that is given in letters or Roman numerals.
const largestSpelled = 4000

// formatNumber writes a number in one of Word's formats, named as in w:numFmt.
func formatNumber(n int, format string) string {
	const alphabet = 26
	switch {
	case format == "none":
		return ""
	case format == "decimalZero" && n >= 0 && n < 10:
		return "0" + strconv.Itoa(n)
	case n < 1 || n > largestSpelled:
		return strconv.Itoa(n)
	}
	switch format {
	case "upperLetter":
		return strings.Repeat(string(rune('A'+(n-1)%alphabet)), (n-1)/alphabet+1)
	case "lowerLetter":
		return strings.ToLower(formatNumber(n, "upperLetter"))
	case "upperRoman":
		return roman(n)
	case "lowerRoman":
		return strings.ToLower(roman(n))
	case "numberInDash":
		return "- " + strconv.Itoa(n) + " -"
	case "ordinal":
		return strconv.Itoa(n) + ordinalEnding(n)
	case "cardinalText":
		return capitalised(cardinal(n))
	case "ordinalText":
		return capitalised(ordinal(n))
	}
	return strconv.Itoa(n)
}

func roman(n int) string {
	values := [...]int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1}
	var text strings.Builder
	for i, numeral := range strings.Fields("M CM D CD C XC L XL X IX V IV I") {
		text.WriteString(strings.Repeat(numeral, n/values[i]))
		n %= values[i]
	}
	return text.String()
}

func ordinalEnding(n int) string {
	word := ordinal(n)
	return word[len(word)-2:]
}

var (
	units = strings.Fields(`zero one two three four five six seven eight nine ten
		eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen`)
	tens = strings.Fields("zero ten twenty thirty forty fifty sixty seventy eighty ninety")
	// irregular holds the endings that do not simply take "th".
	irregular = [][2]string{
		{"one", "first"}, {"two", "second"}, {"three", "third"}, {"five", "fifth"},
		{"eight", "eighth"}, {"nine", "ninth"}, {"twelve", "twelfth"}, {"ty", "tieth"},
	}
)

func cardinal(n int) string {
	joined := func(head, joint string, rest int) string {
		if rest == 0 {
			return head
		}
		return head + joint + cardinal(rest)
	}
	switch {
	case n < len(units):
		return units[n]
	case n < 100:
		return joined(tens[n/10], "-", n%10)
	case n < 1000:
		return joined(units[n/100]+" hundred", " ", n%100)
	}
	return joined(cardinal(n/1000)+" thousand", " ", n%1000)
}

func ordinal(n int) string {
	word := cardinal(n)
	for _, ending := range irregular {
		if stem, found := strings.CutSuffix(word, ending[0]); found {
			return stem + ending[1]
		}
	}
	return word + "th"
}

func capitalised(text string) string {
	for _, first := range text {
		return strings.Replace(text, string(first), strings.ToUpper(string(first)), 1)
	}
	return text
}
